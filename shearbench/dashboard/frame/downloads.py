"""The page's one menu of downloads. It appears with the first thing that the page offers."""

from typing import Any

import pandas as pd
import streamlit as st

from shearbench.dashboard.controls import inputs
from shearbench.dashboard.frame import places
from shearbench.report import formats

# Where the file's name would not tell a reader which table it holds.
_TITLES = {
    "depends-on": "What this depends on",
    "left-out": "Left out, and why",
    "lowest": "The lowest tests",
    "moved": "What has moved",
    "own-beam": "Every method's result",
    "results": "Every method's result",
    "steps": "The calculation",
    "values": "The beam's values",
}
_OF_A_CLASS = {"ranking": "The ranking", "unranked": "The methods that are not ranked"}


def begin_run() -> None:
    st.session_state["downloads"] = {}


def documents() -> Any:
    """The part of the menu above the tables."""
    return _menu()["documents"]


def _menu() -> dict[str, Any]:
    if not (menu := st.session_state["downloads"]):
        with places.of("downloads"), st.popover("Downloads", key="downloads menu"):
            menu |= {"documents": st.container(gap="xsmall"), "tables": st.container(gap=None), "names": []}
    return menu


def table(frame: pd.DataFrame, name: str) -> None:
    """In the order of the page. A second table of the same name gets a number."""
    menu = _menu()
    if not menu["names"]:
        menu["tables"].caption("The tables of this page, as CSV")
    menu["names"].append(name)
    number = "" if (times := menu["names"].count(name)) == 1 else f" {times}"
    title = (
        _TITLES.get(name) or _OF_A_CLASS.get(name.partition("-")[0]) or name[:1].upper() + name[1:].replace("-", " ")
    )
    menu["tables"].download_button(
        inputs.literal(title + number),
        lambda: formats.to_csv(frame).encode("utf-8-sig"),
        f"{name}{number}.csv",
        key=f"download table {name}{number}",
        on_click="ignore",
        type="tertiary",
    )
