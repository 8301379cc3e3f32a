"""What an import, a download or a run of decisions did to the tests and the rankings."""

import streamlit as st

from shearbench.api.data.effects import Effect
from shearbench.api.judging.studies import Library
from shearbench.dashboard import display, state
from shearbench.specimen.table import BEAM_CLASSES


def show(effect: Effect, key: str, *, at_once: bool = True) -> None:
    """Without `at_once` the rankings, which take seconds, wait until they are asked for."""
    display.paragraphs(effect.tests)
    if not effect.classes:
        return
    if not at_once and not st.toggle("Show what that does to the rankings", key=f"rankings {key}"):
        return
    with st.spinner("Ranking the methods before and after"):
        moved = effect.rankings
    display.paragraphs(effect.ranking_sentences)
    if len(moved):
        display.notes(["Places go by scatter alone. The Overview says which differences are clear, and what is safe."])
        with st.expander("The rankings before and after"):
            display.notes(["On the whole database, without your filters and with the default settings."])
            for name, rows in moved.groupby("beam_class", sort=False):
                display.heading(BEAM_CLASSES[str(name)])
                display.table(rows.drop(columns="beam_class"), "ranking-change", key=f"{key} {name}")


def since(before: Library) -> Effect:
    return state.kept("Counting", Effect, before, state.library())


def note_decision(before: Library) -> None:
    st.session_state.setdefault("before the decisions", before)


def of_decisions(*, at_once: bool) -> None:
    if (before := st.session_state.get("before the decisions")) is None:
        return
    with st.container(border=True):
        display.heading("What has changed since your first decision")
        show(since(before), "decisions", at_once=at_once)
        st.button("Count from now on", type="tertiary", on_click=forget_decisions)


def forget_decisions() -> None:
    """Also after an import or a removal, whose effect would be taken for that of the decisions."""
    st.session_state.pop("before the decisions", None)
