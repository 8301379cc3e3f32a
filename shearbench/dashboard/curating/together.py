"""Accepting at once the duplicates that agree after rounding. The list is fixed when the reader opens it."""

from dataclasses import dataclass

import pandas as pd
import streamlit as st

from shearbench.api.data import pairs
from shearbench.api.data.pairs import Decision, LookAlikes
from shearbench.dashboard import display, forms, state
from shearbench.dashboard.curating import access, changes
from shearbench.errors import count


@dataclass(frozen=True)
class _Listed:
    # What the queue was narrowed to.
    dataset: str
    between_datasets: list[Decision]
    also_within: list[Decision]


def offer(specimens: pd.DataFrame, queue: list[LookAlikes], dataset: str) -> None:
    def listing(dataset: str) -> _Listed:
        return _Listed(
            dataset, pairs.agreeing(specimens, queue), pairs.agreeing(specimens, queue, within_datasets=True)
        )

    listed = state.kept("Comparing the pairs", listing, dataset)
    if not listed.also_within:
        return
    with st.container(border=True, gap="xsmall"):
        display.paragraphs([f"In {count(len(listed.also_within), 'pair')}, the values agree after rounding."])
        st.button("List them, to accept together", on_click=_open, args=(listed,), width="stretch")


def _open(listed: _Listed | None) -> None:
    st.session_state["listed pairs"] = listed


def is_open(dataset: str) -> bool:
    listed = st.session_state.get("listed pairs")
    return listed is not None and listed.dataset == dataset


def show() -> None:
    listed: _Listed = st.session_state["listed pairs"]
    display.heading("Pairs that agree after rounding")
    display.paragraphs(
        [
            "Each value that both entries give is the same, or one is the other rounded. "
            "The earlier entry stays, unless only the later one was checked against its source."
        ]
    )
    decisions = listed.between_datasets
    if more := len(listed.also_within) - len(decisions):
        label = f"Also {count(more, 'row')} that equal another row of their own dataset. They may be replicate beams"
        decisions = listed.also_within if st.checkbox(label, key=forms.key("together", "within")) else decisions
    with st.container(horizontal=True, vertical_alignment="bottom"):
        label = "Accept this pair" if len(decisions) == 1 else f"Accept these {len(decisions):,} pairs"
        accepted = st.button(label, f"accept {len(decisions)}", type="primary", disabled=not decisions)
        st.button("Back to single pairs", on_click=_open, args=(None,))
        who = access.curator()
    if decisions:
        display.table(pairs.as_table(decisions), "agreeing-pairs")
    if accepted:
        _accept(decisions, who)


def _accept(decisions: list[Decision], who: str) -> None:
    before = state.library()
    done = pairs.decide(access.database_to_change(), decisions, pairs.AGREED, who)
    changes.note_decision(before)
    for name in ("listed pairs", "pair in view", "last pair"):
        st.session_state.pop(name, None)
    said = f"Left out as duplicates: {count(done, 'test')}. They stand under 'Already decided'."
    if passed_over := len(decisions) - done:
        said += f" Decided or changed meanwhile, and so left alone: {count(passed_over, 'pair')}."
    forms.done("together", said)
