"""The form in which a curator records a decision on one beam."""

from typing import Any

import pandas as pd
import streamlit as st

from shearbench.api.data import curating
from shearbench.dashboard import display, forms, state
from shearbench.dashboard.controls.numbers import read_number
from shearbench.dashboard.curating import access, changes
from shearbench.specimen.fields import FIELDS
from shearbench.specimen.labels import field_label, unit_label, usual_unit
from shearbench.specimen.units import FACTOR, UNITS

_ACTIONS = {
    "correct": "Correct a value",
    "exclude": "Exclude from the statistics",
    "restore": "Count it again",
    "duplicate": "Mark as a duplicate of another",
    "distinct": "Mark as distinct from its look-alike",
    "checked": "Mark as checked against the source",
}
_CORRECTABLE = [name for name in FIELDS if name not in ("specimen", "excluded")]


def show(address: str, look_alike: str = "") -> None:
    form = f"curate {address}"
    action = st.selectbox("Decision", list(_ACTIONS), format_func=_ACTIONS.__getitem__, key="decision")
    values: dict[str, Any] = {}
    hindrance, other = "", None
    with st.container():
        if action == "correct":
            values, hindrance = _correction(form, address)
        if action in ("duplicate", "distinct"):
            other = st.text_input(
                "The other beam", look_alike, help="As DATASET/SPECIMEN", key=forms.key(form, "other")
            )
    reason = st.text_input(
        "Reason", help="It is kept with the decision, and nothing is overwritten", key=forms.key(form, "reason")
    )
    who = access.curator()
    if not st.button("Record the decision", key=forms.key(form, "submit")):
        return
    if hindrance:
        display.banner([f"Nothing is recorded yet. {hindrance}"])
        return
    with display.guarded():
        before = state.library()
        curating.decide(access.database_to_change(), address, action, reason, values, other, who)
        changes.note_decision(before)
        forms.done(form, f"The decision on {address} is recorded. The Data page shows what your decisions changed.")


def _correction(form: str, address: str) -> tuple[dict[str, Any], str]:
    """The new value by its field and unit, and what still stands in its way."""
    field_box, value_box, unit_box = st.columns([3, 2, 1])
    name = field_box.selectbox(
        "Field", _CORRECTABLE, None, lambda name: field_label(FIELDS[name]), key=forms.key(form, "field")
    )
    if name is None:
        return {}, "Choose a field."
    field, unit, key = FIELDS[name], "", forms.key(form, f"value of {name}")
    if units := list(UNITS.get(field.dimension, ())):
        unit = unit_box.selectbox("Unit", units, units.index(usual_unit(field)), unit_label, key=f"{key} unit")
    if field.choices:
        typed = value_box.selectbox("Correct value", field.choices, None, key=key) or ""
    else:
        typed = value_box.text_input("Correct value", key=key).strip()
    now = state.library().specimen(address)[name].item()
    shown = f"{now / FACTOR.get(unit, 1):.6g} {unit_label(unit)}".strip() if field.numeric else now
    display.notes(["No value is stored now." if pd.isna(now) else f"Stored now: {shown}"])
    if not typed and (pd.isna(now) or not st.checkbox("Clear it: the source does not give it", key=f"{key} clear")):
        return {}, "Give the correct value."
    with display.guarded():
        values = {field.named_in(unit): read_number(typed) if field.numeric and typed else typed}
        return values, "" if _vouched_for(address, values, key) else "Mend the value, or tick the box."
    return {}, "Mend the value."


def _vouched_for(address: str, values: dict[str, Any], key: str) -> bool:
    doubts = state.kept(
        "Checking the value", curating.doubts_on_correction, access.database_to_change(), address, values
    )
    display.banner(["Check the value and its unit. With it:", *(f"{doubt}." for doubt in doubts)] if doubts else [])
    return not doubts or st.checkbox("The source does give this value", key=f"{key} vouched {values}")
