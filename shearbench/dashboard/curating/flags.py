"""The doubts that the program raises, and the decisions that curators have made."""

import streamlit as st

from shearbench.api.data import curating
from shearbench.dashboard import display, pages, state
from shearbench.dashboard.controls import inputs
from shearbench.dashboard.curating import changes
from shearbench.report.content import dataset_blocks
from shearbench.report.glossary import with_field_labels

_DUPLICATE = "likely duplicate"


def show() -> None:
    st.subheader("Flags", help="Doubts that the program raises. A flag removes nothing.", anchor=False)
    flags = state.kept("Checking the specimens", curating.flagged, state.database())
    if pairs := int((flags["flag"] == _DUPLICATE).sum()):
        pages.link("data", f"Likely duplicates have a queue of their own: {pairs:,} →", part="duplicates", of=None)
    flags = flags[flags["flag"] != _DUPLICATE]
    if len(flags):
        tally = {"": len(flags)} | flags["flag"].value_counts().to_dict()
        kind = inputs.choice("Kind of flag", {name: f"{name or 'all'} ({n:,})" for name, n in tally.items()}, "flag")
        flags = flags[flags["flag"] == kind] if kind else flags
        display.notes(["Click a row to open the beam and decide on it. Any other beam opens from the Specimens page."])
        display.table(dataset_blocks.flag_table(flags), "flags", opens=list(flags["id"]))
    else:
        display.notes(["There are no other flags." if pairs else "There are no flags."])
    st.subheader("Decisions so far", anchor=False)
    history = state.kept("Reading the history", curating.history, state.database())
    if len(history):
        display.table(with_field_labels(history[::-1]), "history")
    else:
        display.notes(["None yet."])
    changes.of_decisions(at_once=True)
