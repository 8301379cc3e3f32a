"""The real server in a real browser."""

import re
import socket
import subprocess
import sys
import time

import pytest
from playwright.sync_api import expect

import shearbench
from benchmarks import made_up


@pytest.fixture
def address(browser):
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    server = subprocess.Popen([sys.executable, "-m", "shearbench", "dashboard", "--port", str(port), "--no-browser"])
    for _ in range(300):
        with socket.socket() as probe:
            if probe.connect_ex(("127.0.0.1", port)) == 0:
                break
        time.sleep(0.2)
    yield f"http://127.0.0.1:{port}"
    server.kill()
    server.wait()


def settle(page):
    page.wait_for_timeout(700)
    page.wait_for_selector("[data-testid=stApp][data-test-script-state=notRunning]")


def go(page, name):
    settle(page)
    page.get_by_role("link", name=name, exact=True).click()
    settle(page)


def test_browse_filter_open_a_beam_upload_and_see_the_ranking_change(browser, address, tmp_path):
    expect.set_options(timeout=60_000)
    page, requests = browser.new_page(viewport={"width": 1366, "height": 900}), []
    page.set_default_timeout(90_000)
    page.on("request", lambda request: requests.append(request.url))
    page.goto(address)
    expect(page.get_by_text("On the 320 tests that count")).to_be_visible()

    page.get_by_text("Include beams outside a range").click()
    expect(page.get_by_text("On the 393 tests that count")).to_be_visible()
    go(page, "Compare")
    expect(page.get_by_text("On 416 beams")).to_be_visible()
    expect(page).to_have_url(re.compile(r"/compare\?outside=1"))
    colleague = browser.new_page()
    colleague.goto(page.url)
    expect(colleague.get_by_text("On 416 beams")).to_be_visible()
    colleague.close()

    # The T-beam is the one point far from all others.
    go(page, "Method")
    point = page.locator(".js-plotly-plot").first.locator(".point").last.bounding_box()
    page.mouse.move(point["x"] + 3, point["y"] + 3)
    expect(page.locator(".hovertext")).to_contain_text("starishko/B3")
    page.mouse.click(point["x"] + 3, point["y"] + 3)
    expect(page.get_by_text("Beam starishko/B3")).to_be_visible()
    expect(page).to_have_url(re.compile(r"/specimens\?.*outside=1.*beam=starishko"))
    page.get_by_role("button", name="Back to all specimens").click()
    settle(page)
    page.locator(".dvn-scroller").first.click(position={"x": 60, "y": 80})
    expect(page.get_by_text("Beam sarkhosh-2014/2")).to_be_visible()

    made_up.specimens(150).query("rho_w > 0").to_csv(tmp_path / "mine.csv", index=False)
    go(page, "Data")
    page.get_by_role("tab", name="Add tests").click()
    page.locator("input[type=file]").set_input_files(tmp_path / "mine.csv")
    page.get_by_role("textbox", name="Dataset name").fill("mine")
    page.keyboard.press("Enter")
    page.get_by_role("button", name="Commit the import").click()
    expect(page.get_by_text("The import is stored")).to_be_visible()
    go(page, "Overview")
    expect(page.get_by_text("has the least scatter")).to_have_count(2)

    with page.expect_download() as download:
        page.get_by_role("button", name="Download the workbook").click()
    assert download.value.path().read_bytes().startswith(b"PK")
    # A change from elsewhere shows without a click.
    shearbench.import_specimens(shearbench.specimens(dataset="zwoyer"), "another")
    expect(page.get_by_text("Prestressed beams: 2 tests").first).to_be_visible()
    assert [url for url in requests if not url.startswith((address, "data:", "blob:"))] == []
