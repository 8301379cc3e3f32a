"""Driving the dashboard: under AppTest, and as a visitor in a real browser."""

import html
import os
import re
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from types import SimpleNamespace

import pandas as pd

from tests.support import ROOT

LAPTOP, PHONE = {"width": 1366, "height": 768}, {"width": 390, "height": 844}


def words(app):
    """What a page under AppTest says in plain text, without its tags."""
    bodies = (re.sub(r"</?sub>", lambda tag: "_" * (tag[0] == "<sub>"), part.proto.body) for part in app.get("html"))
    texts = (html.unescape(re.sub(r"<style.*?</style>|<[^>]*>", " ", body, flags=re.DOTALL)) for body in bodies)
    return " ".join([*(text.value for text in (*app.text, *app.code)), *texts])


def tables(app):
    """Those that are set as text, with their cells as shown."""
    found = []
    for part in app.get("html"):
        rows = [re.findall(r"<t[hd] [^>]*>(.*?)</t[hd]>", row) for row in re.findall("<tr>.*?</tr>", part.proto.body)]
        rows = [[html.unescape(re.sub("</?sub>", "", text)) for text in row] for row in rows]
        found += [pd.DataFrame(rows[1:], columns=rows[0])] if rows else []
    return found


def labelled(widgets, label):
    return next(widget for widget in widgets if widget.label == label)


@contextmanager
def serving(db, environment=(), arguments=()):
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    own = {"SHEARBENCH_DB": str(db), "SHEARBENCH_MIRROR": "http://127.0.0.1:9", "PYTHONPATH": str(ROOT)}
    process = subprocess.Popen(
        [sys.executable, "-m", "shearbench", "dashboard", "--port", str(port), "--no-browser", *arguments],
        env=os.environ | own | dict(environment),
    )
    try:
        while process.poll() is None:
            with socket.socket() as probe:
                if probe.connect_ex(("127.0.0.1", port)) == 0:
                    break
            time.sleep(0.2)
        assert process.poll() is None
        yield SimpleNamespace(url=f"http://127.0.0.1:{port}", db=db)
    finally:
        process.kill()
        process.wait()


class Visitor:
    """One tab. Each step waits until the page has run; `page` is Playwright's."""

    def __init__(self, page, url):
        self.page, self.url, self.elsewhere = page, url, []
        page.set_default_timeout(90_000)
        page.on("request", self._note)

    def _note(self, request):
        if not request.url.startswith((self.url, "data:", "blob:")):
            self.elsewhere.append(request.url)

    def settle(self):
        self.page.wait_for_timeout(400)
        return self.idle()

    def idle(self):
        """Until a run has ended, what it will remove is still on the page, and a click on that is lost."""
        self.page.wait_for_selector(
            "[data-testid=stApp][data-test-script-state=notRunning]:not(:has([data-stale=true]))"
        )
        return self

    def open(self, path):
        self.page.goto(self.url + path)
        self.page.locator(".st-key-menu").wait_for()
        return self.settle()

    def go(self, name):
        self.idle().page.locator(".st-key-menu").get_by_role("link", name=name, exact=True).click()
        return self.settle()

    def back(self):
        # A Back within half a second of a choice is followed only a moment later.
        self.page.wait_for_timeout(600)
        self.page.go_back()
        return self.settle()

    def click(self, name, exact=False):
        self.idle().page.get_by_role("button", name=name, exact=exact).first.click()
        return self.settle()

    def box(self, label):
        return self.page.get_by_role("textbox", name=label, exact=True)

    def type(self, label, text):
        self.idle().box(label).fill(text)
        self.box(label).blur()
        return self.settle()

    def choose(self, label, option):
        """In a list of one or of several choices."""
        box = self.idle().page.get_by_role("combobox", name=re.compile(f"{re.escape(label)}$"))
        box.click()
        box.fill(option)
        self.page.get_by_role("option", name=option).first.click()
        self.page.keyboard.press("Tab")
        return self.settle()

    def text(self, text):
        return self.page.get_by_text(text).first

    @contextmanager
    def panel(self, name):
        """Filters, Assumptions or Downloads, unfolded."""
        button = self.idle().page.locator(".st-key-bar").get_by_role("button", name=name).first
        button.click()
        yield self
        self.idle().page.locator("p.product").click()
        self.settle()

    def download(self, name):
        with self.page.expect_download() as download:
            self.page.get_by_role("button", name=name).first.click()
        return download.value.path().read_bytes()
