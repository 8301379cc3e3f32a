"""The queue of likely duplicates: one pair at a time, one click each, and a way back."""

import pandas as pd
import streamlit as st

from shearbench.api.data import pairs
from shearbench.api.data.pairs import Decision, LookAlikes, Verdict
from shearbench.dashboard import display, forms, pages, state
from shearbench.dashboard.controls import address, inputs
from shearbench.dashboard.curating import access, changes, pair_table, together
from shearbench.errors import count

# The button, the reason if none is typed, and what is said afterwards.
_DECISIONS: dict[Verdict, tuple[str, str, str]] = {
    "keep first": ("Same test: keep A", "judged to be one test", "{0} stays, and {1} is left out as its duplicate."),
    "keep second": ("Same test: keep B", "judged to be one test", "{1} stays, and {0} is left out as its duplicate."),
    "distinct": ("Two tests: keep both", "judged to be two tests", "{0} and {1} both stay, as two tests."),
}
_VIEWS = {"waiting": "Waiting for a decision", "decided": "Already decided"}


def show() -> None:
    library = state.library()
    left, right = st.columns(2)
    with left:
        view = inputs.choice("Pairs", _VIEWS, "pairs")
    with right:
        names = library.datasets.loc[library.datasets["n"] > 0, "dataset"]
        dataset = inputs.choice("With a test in", {"": "Any dataset"} | {name: name for name in names}, "of")
    with st.container(), display.guarded():
        waiting = _queue(library.specimens, dataset) if view == "waiting" else _decided(library.specimens, dataset)
    changes.of_decisions(at_once=not waiting)


def _dataset(specimen: str) -> str:
    return specimen.partition("/")[0]


def _queue(specimens: pd.DataFrame, dataset: str) -> bool:
    found = state.kept("Looking for duplicates", pairs.waiting, specimens)
    queue = [pair for pair in found if dataset in ("", *pair.datasets)]
    if together.is_open(dataset):
        together.show()
        return True
    # The pair in view stays there until this reader moves on, whatever others decide.
    seen_in, seen = st.session_state.get("pair in view", (None, None))
    named = address.get_all("pair")
    seen = seen if seen_in == dataset and named in ([], _names(seen)) else None
    at = next((at for at, pair in enumerate(queue) if _names(pair) == (_names(seen) if seen else named)), None)
    if seen and at is None:
        _decided_meanwhile(seen)
        return True
    if not queue:
        display.paragraphs(["No likely duplicate waits for a decision."])
        _undo()
        return False
    at = at or 0
    pair, following = queue[at], queue[(at + 1) % len(queue)]
    st.session_state["pair in view"] = (dataset, pair)
    table, controls = st.columns([3, 1])
    with table:
        with st.container(horizontal=True, vertical_alignment="center"):
            display.heading(f"Pair {at + 1:,} of {len(queue):,}: {_how_alike(pair)}")
            for label, other in (("Previous", queue[at - 1]), ("Skip", following)):
                st.button(label, on_click=_go_to, args=(_names(other),), disabled=len(queue) == 1)
        # The flag compares only the main values, and this page shows them all.
        nearly = "nearly " * (pair.evidence.startswith("identical") and bool(pair.differences))
        display.notes([f"Why it is flagged: {nearly}{pair.evidence}."])
        pair_table.show(pair, specimens)
        with st.container(horizontal=True):
            pages.link("specimens", "Open beam A →", beam=pair.first)
            pages.link("specimens", "Open beam B →", beam=pair.second)
    with controls:
        if state.edits_allowed():
            _decide(pair, following)
            together.offer(specimens, queue, dataset)
        else:
            st.info(access.READ_ONLY)
    return True


def _names(pair: LookAlikes) -> list[str]:
    return [pair.first, pair.second]


def _go_to(names: list[str] | None) -> None:
    st.session_state.pop("pair in view", None)
    address.update({"pair": names})


def _decided_meanwhile(pair: LookAlikes) -> None:
    table, controls = st.columns([3, 1])
    with table:
        display.heading("This pair no longer waits for a decision")
        display.notes(["It was decided or changed while you had it open. 'Already decided' says how, and by whom."])
        pair_table.show(pair, state.library().specimens)
    controls.button("Go on to the next pair", type="primary", on_click=_go_to, args=(None,), width="stretch")


def _how_alike(pair: LookAlikes) -> str:
    if not (differing := len(pair.differences)):
        return "identical"
    if pair.agree_after_rounding:
        return "the same after rounding"
    return f"{count(differing, 'value')} {'differs' if differing == 1 else 'differ'}"


def _decide(pair: LookAlikes, following: LookAlikes) -> None:
    form = f"pair {pair.first} {pair.second}"
    # With the pair and its values in their keys, a click counts only for what was in view.
    with st.container(gap="xsmall"):
        clicked = [
            verdict
            for verdict, (label, _, _) in _DECISIONS.items()
            if st.button(label, key=forms.key(form, f"{verdict} {hash(repr(pair.values))}"), width="stretch")
        ]
    with st.container(gap="xsmall"):
        _undo()
    with st.expander("Reason and name (optional)"):
        reason = st.text_input("Reason", key=forms.key(form, "reason")).strip()
        who = access.curator()
    if not clicked:
        return
    _, usual, result = _DECISIONS[clicked[0]]
    before, reason = state.library(), reason or f"{usual} ({_how_alike(pair)})"
    if pairs.decide(access.database_to_change(), [Decision(pair, clicked[0])], reason, who):
        changes.note_decision(before)
        # A message at the top of the page would move the buttons under the pointer.
        st.session_state["last pair"] = (pair.first, pair.second, result.format(pair.first, pair.second))
        _go_to(_names(following) if following is not pair else None)
    st.rerun()


def _undo() -> None:
    if not (last := st.session_state.get("last pair")):
        return
    first, second, result = last
    display.banner([result], "done")
    if st.button("Undo that", key=f"undo {first} {second}"):
        _take_back(first, second, "undone at once", st.session_state.get("curator", ""))


def _take_back(first: str, second: str, reason: str, who: str) -> None:
    before = state.library()
    st.session_state.pop("last pair", None)
    pairs.take_back(access.database_to_change(), first, second, reason, who)
    changes.note_decision(before)
    _go_to([first, second])
    forms.done("take back", f"The decision on {first} and {second} is taken back.")


def _decided(specimens: pd.DataFrame, dataset: str) -> bool:
    decided = state.kept("Reading the decisions", pairs.decided, state.database())
    rows = {
        f"{row.other} and {row.id}": row
        for row in decided.itertuples()
        if dataset in ("", _dataset(row.id), _dataset(row.other))
    }
    if not rows:
        display.paragraphs(["No decision on a pair is in force."])
        return False
    row = rows[st.selectbox(f"{count(len(rows), 'decided pair')}, the newest first", rows, key="decided pair")]
    verdict = "B is left out as a duplicate of A" if row.action == "duplicate" else "Both stay, as two tests"
    display.paragraphs([f"{verdict}. Reason: {row.reason}. Decided by {row.who}, {row.at}."])
    table, controls = st.columns([3, 1])
    with table:
        pair_table.show(pairs.side_by_side(specimens, row.other, row.id), specimens)
    with controls:
        if not state.edits_allowed():
            st.info(access.READ_ONLY)
            return True
        clicked = st.button("Take this decision back", key=f"take back {row.id} {row.other}", width="stretch")
        reason = st.text_input("Reason (optional)", key=forms.key("take back", "reason")).strip()
        who = access.curator()
        if clicked:
            _take_back(row.other, row.id, reason or "to be looked at again", who)
    return True
