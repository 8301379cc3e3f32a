"""From a paper to the database in a real browser, with a reload on the way. Every beam here is made up."""

import pandas as pd
from playwright.sync_api import expect

import shearbench
from shearbench.api.data import curating
from shearbench.api.database import open_database
from tests.support import ROOT

PAPERS = ROOT / "tests" / "data" / "papers"
PASTE = """(box, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    box.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
}"""


def type_row(visitor, row, cells):
    """With real keystrokes, and no pause between them. An empty text passes a cell over."""
    visitor.box(f"Beam's name, row {row}").click()
    for text in cells:
        visitor.page.keyboard.type(text)
        visitor.page.keyboard.press("Tab")


def test_thamrins_grid_gives_six_tests_that_count(visit, server):
    me = visit("/specimens?q=Thamrin")
    me.text("Type its tests in →").click()
    expect(me.text("For a test to count, fill in the angle, b, h, d, d2, a, As, As2, fc and V.")).to_be_visible()
    for n in range(6):
        d2 = "" if n == 5 else "171"
        type_row(me, n + 2, [f"T{n}", "", "200", "200", "170", d2, "600", f"4{n}2,5", "400", "30,5", f"4{n}.5"])
    me.click("Review these tests")
    expect(me.text("5 of these 6 tests will count.")).to_be_visible()
    expect(me.text("T5: No. Missing: effective depth on the second axis (d2).")).to_be_visible()

    stranger = visit(me.page.url.removeprefix(server.url))
    expect(stranger.box("Beam's name, row 2")).to_have_value("")
    stranger.box("Beam's name, row 7").evaluate(PASTE, "P1\t45\t150\nP2\t0\t160\n")
    expect(stranger.box("b (mm), row 8")).to_have_value("160")
    stranger.box("Failure mode, row 2").evaluate(PASTE, "shear\tone too many")
    expect(stranger.text("nothing was pasted")).to_be_visible()
    stranger.page.close()

    me.page.reload()
    expect(me.box("Beam's name, row 7")).to_have_value("T5")
    me.box("d2 (mm), row 7").press_sequentially("171")
    expect(me.text("All 6 tests will count.")).to_be_visible()
    me.click("Commit the import")
    expect(me.text("What your last import changed")).to_be_visible()
    typed = shearbench.specimens(dataset="thamrin-2020", db=server.db)
    assert typed[["specimen", "load_angle_deg", "d2_mm", "As_mm2", "fc_MPa", "V_test_kN"]].to_numpy().tolist() == [
        [f"T{n}", 22.5 if n < 3 else 45, 171, 402.5 + 10 * n, 30.5, 40.5 + n] for n in range(6)
    ]
    counted = shearbench.assess(dataset="thamrin-2020", db=server.db).set_index("method")["n"]
    assert list(counted[["aci-2019", "jsce-2007", "klimenko-1984"]]) == [6, 6, 6]


def test_a_pdf_gives_its_expected_specimens(visit, server):
    me = visit("/data?part=add")
    me.page.locator("input[type=file]").set_input_files(PAPERS / "two-columns.pdf")
    picture = me.page.get_by_role("img", name="Page 1 of the document")
    expect(picture).to_be_visible()
    assert me.page.wait_for_function("picture => picture.naturalWidth > 300", arg=picture.element_handle())
    me.idle().text("Table 2: Concrete (page 1").click()
    expect(me.text("no column for the cylinder")).to_be_visible()
    # Whole cells, since 215 beside 2.6 also reads as 52.6.
    strong_mix = me.page.locator(".as-read").get_by_role("cell", name="52.6", exact=True)
    expect(strong_mix).to_have_count(0)
    me.idle().text("Table 2: Concrete (page 1").click()
    expect(strong_mix).to_have_count(3)
    expect(me.page.get_by_role("combobox", name="Answer 1")).to_have_value("")
    me.choose("Answer 1", "The shear is half")
    expect(me.text("All 6 tests will count.")).to_be_visible()
    me.idle().text("I compared these with the page").click()
    me.idle().text("Table 3, page 2").click()
    expect(me.page.get_by_role("img", name="Page 2 of the document")).to_be_visible()

    me.page.reload()
    expect(me.page.locator(".as-read")).to_contain_text("0.5 × Pu (kN)")
    expect(me.page.locator(".as-read tr").nth(2)).to_contain_text("175.287.6")
    expect(me.page.get_by_role("checkbox", name="I compared these with the page")).to_be_checked()
    expect(me.text("Column 'Pcr (kN)': 131.4")).to_be_visible()
    expect(me.text("Commit the import")).to_have_count(0)
    me.idle().text("I have read these lines").click()
    expect(me.box("Citation")).to_have_value("Shear tests on six made-up beams")
    me.click("Commit the import")
    expect(me.text("What your last import changed")).to_be_visible()
    expect(me.text("two-columns.pdf")).to_have_count(0)

    stored = shearbench.specimens(dataset="two-columns", db=server.db)
    expected = pd.read_csv(PAPERS / "two-columns.expected.csv")
    read = stored.assign(rho_l_pct=100 * stored["rho_l"])[list(expected)]
    pd.testing.assert_frame_equal(read, expected, check_dtype=False)
    assert set(stored["reference"]) == {"Shear tests on six made-up beams"}
    assert list(curating.history(open_database(server.db))["action"]) == ["checked"] * 6
