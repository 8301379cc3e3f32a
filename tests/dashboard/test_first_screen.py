"""The Overview's first screen and my code, in a real browser. The counts are the README's, of the bundled tests."""

import re

import pytest
from playwright.sync_api import expect

from shearbench.dashboard.pages import NAMES
from tests.dashboard.driving import LAPTOP, PHONE

LARGE_BY_SP_63 = re.compile(r"SP 63 \(2018\), d ≥ 600 mm: 29 of 30")


def strip(visitor, name):
    return visitor.page.locator(".picture .tests").get_by_role("row", name=name).locator("svg")


def test_the_answer_stands_on_a_laptop_without_scrolling(visit):
    page = visit("/").page
    expect(page.get_by_role("heading", level=1)).to_have_text(
        "GB 50010 (2010) and SP 63 (2018) overestimate large members"
    )
    parts = ["p.product", ".st-key-among", ".st-key-code", "h1", "p.support", ".picture .tests", ".picture .bands"]
    for part in (*parts, ".st-key-further"):
        box = page.locator(part).bounding_box()
        assert 0 <= box["x"] < box["x"] + box["width"] <= LAPTOP["width"], part
        assert 0 <= box["y"] < box["y"] + box["height"] <= LAPTOP["height"], part
    for name in ("GB 50010 (2010)", "SP 63 (2018)", "ACI 318 (2019)"):
        expect(page.locator(".picture .tests").get_by_role("row", name=name).locator("circle")).to_have_count(416)
    expect(page.get_by_role("combobox", name="Dataset")).to_have_count(0)


def test_a_click_opens_a_beam_or_the_tests_of_a_cell(visit):
    visitor = visit("/")
    page = visitor.page
    strip(visitor, "SP 63 (2018)").locator("circle").first.click(force=True)
    expect(visitor.text("Beam sarkhosh-2014/76")).to_be_visible()
    expect(visitor.settle().back().page.get_by_role("heading", level=1)).to_contain_text("GB 50010 (2010) and SP 63")
    page.get_by_role("button", name=LARGE_BY_SP_63).click()
    expect(visitor.text("SP 63 (2018) on the beams with d ≥ 600 mm")).to_be_visible()
    expect(page.locator("table.wrapped a")).to_have_count(30)
    expect(page.locator("table.wrapped .under")).to_have_count(29)
    expect(visitor.go("Specimens").box("Search")).to_be_visible()


def test_the_keyboard_reaches_a_beam_and_the_tests_of_a_cell(visit):
    visitor = visit("/?code=sp63-2018")
    page, keys = visitor.page, visitor.page.keyboard
    page.locator(".picture .tests").get_by_role("button", name="SP 63 (2018)").focus()
    keys.press("Tab")
    expect(page.locator(".tip")).to_contain_text("sarkhosh-2014/76 failed at 0.31")
    keys.press("ArrowRight")
    keys.press("Enter")
    expect(visitor.text("Beam sarkhosh-2014/21")).to_be_visible()
    visitor.settle().back()
    strip(visitor, "SP 63 (2018)").focus()
    keys.press("Tab")
    expect(page.get_by_role("button", name=LARGE_BY_SP_63)).to_be_focused()
    keys.press("ArrowUp")
    keys.press("Enter")
    expect(visitor.text("GB 50010 (2010) on the beams with d ≥ 600 mm")).to_be_visible()
    visitor.settle().page.locator("table.wrapped a").first.press("Enter")
    expect(page).to_have_url(re.compile(r"code=sp63-2018.*beam=sarkhosh"))
    expect(visitor.text("Beam sarkhosh-2014/")).to_be_visible()


@pytest.mark.parametrize(
    ("typed", "method"), [("ACI 318-19", "aci-2019"), ("EN 1992", "ec2-2004"), ("СП 63", "sp63-2018")]
)
def test_my_code_is_found_by_its_usual_name(visit, typed, method):
    page = visit("/").page
    page.get_by_role("combobox", name="My code").press_sequentially(typed)
    page.get_by_role("option").first.click()
    expect(page).to_have_url(re.compile(f"code={method}$"))


def test_my_code_holds_on_every_page(visit):
    visitor = visit("/").choose("My code", "IS 456")
    page = visitor.page
    expect(page.get_by_role("heading", level=1)).to_contain_text("IS 456 (2000)")
    expect(page.locator(".picture .tests tr.mine")).to_contain_text("IS 456 (2000)")
    for name in NAMES[1:]:
        expect(visitor.go(name.title()).page).to_have_url(re.compile(f"/{name}.*code=is-456"))
        if name in ("method", "compare", "reliability", "formula", "explore"):
            expect(
                page.locator(".wrapped .mine").or_(page.get_by_text("IS 456 (2000) (my code)")).first
            ).to_be_visible()
    expect(visitor.go("Overview").page.get_by_role("heading", level=1)).to_contain_text("IS 456 (2000)")


def test_a_phone_shows_the_dots_and_the_weak_band_without_scrolling_sideways(visit):
    visitor = visit("/", PHONE)
    for part in (strip(visitor, "SP 63 (2018)"), visitor.page.get_by_role("button", name=LARGE_BY_SP_63)):
        box = part.bounding_box()
        assert 0 <= box["x"] < box["x"] + box["width"] <= PHONE["width"]
    assert visitor.page.locator(".stMain").evaluate("main => main.scrollWidth") <= PHONE["width"]


def test_the_dark_theme_follows_the_system(visit):
    visitor = visit("/")
    visitor.page.emulate_media(color_scheme="dark")
    expect(visitor.open("/").page.locator(".stApp")).to_have_css("background-color", "rgb(18, 18, 18)")
    expect(visitor.page.locator("circle.under").first).to_have_css("fill", "rgb(240, 138, 69)")


@pytest.mark.parametrize("name", ["stAppHeader", "stMainBlockContainer"])
def test_the_menu_can_be_used_if_streamlit_renames_a_class(visit, name):
    visitor = visit("/specimens")
    visitor.page.locator(f".{name}").evaluate("(part, name) => part.classList.remove(name)", name)
    expect(visitor.go("Saved").text("Nothing is saved yet")).to_be_in_viewport()
