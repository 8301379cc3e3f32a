"""Saving the assessment on show, and reopening or removing what was saved."""

from dataclasses import replace
from typing import Any

import streamlit as st

from shearbench.analysis.study.request import Request
from shearbench.api.judging import studies, users_methods
from shearbench.dashboard import bar, display, filters, forms, pages, state
from shearbench.dashboard.calculating import formula_files
from shearbench.dashboard.controls import address
from shearbench.dashboard.frame import my_code
from shearbench.errors import count
from shearbench.report.glossary import with_field_labels
from shearbench.report.sentences.request_words import described


def saving() -> None:
    display.notes(
        [
            "An assessment keeps the filters, the settings, the tests and every figure, for all classes of beam. "
            "It reopens at your code and class, with the same numbers, whatever happens to the database. "
            "Saving finds the reliability of each code, which takes some seconds."
        ]
    )
    name = forms.given_name("assessment", "Name of the assessment", "Save the assessment", primary=True, width=300)
    if name is not None:
        shown = {"code": my_code.chosen(state.study().outcomes), "among": address.get("among")}
        on_screen = {key: value for key, value in shown.items() if value}
        study = replace(state.study(), request=replace(state.study().request, on_screen=on_screen))
        state.with_progress("Saving", lambda: studies.save_study(state.location(), name, study))
        forms.done("assessment", f"Saved '{name}': {count(len(study.specimens), 'specimen')}.")


@st.cache_data(show_spinner="Reading what was saved")
def contents(location: str | None, name: str, saved_at: object) -> tuple[int, Request]:
    """An assessment never changes, but a later one may take its name."""
    study = studies.open_study(location, Request(), saved_name=name)
    return len(study.specimens), study.request


def entry(saved: Any) -> None:
    name, kind = saved.name, saved.kind
    display.heading(name)
    display.notes([f"{kind.capitalize()}, saved by {saved.who} on {str(saved.at)[:10]}."])
    if kind == "formula":
        st.text(saved.description)
    elif kind == "assessment" and " --" in saved.description:
        # The description spells its request as options, which a page does not name.
        with display.guarded():
            specimens, request = contents(state.location(), name, saved.at)
            display.notes([described(count(specimens, "specimen"), request, state.library().methods)])
    else:
        display.notes([saved.description])
    with st.container(horizontal=True, vertical_alignment="center"):
        if kind == "assessment":
            st.button("Reopen", key=f"reopen {name}", on_click=bar.reopen, args=(name,))
            st.button("What has moved since", key=f"moved {name}", on_click=address.update, args=({"moved": name},))
        else:
            st.button("Reopen", key=f"reopen {name}", on_click=reopen_method, args=(name,))
            formula_files.download(name, "Download")
        question = f"Remove the {kind} '{name}'? This cannot be undone."
        removing = state.edits_allowed() and forms.confirmed("Remove", question, f"saved {name} {saved.at}")
    if removing:
        users_methods.remove_saved(state.database(), name)
        address.update({key: None for key in ("saved", "moved") if address.get(key) == name})
        forms.done("removing", f"Removed '{name}'.")
    if kind == "assessment" and name == address.get("moved", address.get("saved")):
        moved = state.kept("Comparing with today", studies.changes_since, state.location(), name, state.plugins())
        display.paragraphs(moved.notes)
        if len(moved.table):
            display.table(with_field_labels(moved.table), "moved")


def reopen_method(name: str) -> None:
    pages.go_to("method", code=name, saved=None, moved=None, method=filters.letting_in(name))


st.header("Saved assessments, fits and formulas")
with st.container(), display.guarded():
    if not state.edits_allowed():
        display.notes(["This dashboard is read-only. You can reopen what was saved, but not save or remove."])
    elif not state.saved_name():
        saving()
catalogue = state.kept("Reading what was saved", studies.saved_catalogue, state.database())
if catalogue.empty:
    display.paragraphs(["Nothing is saved yet. Fits are saved on the Method page, and formulas on the Formula page."])
for saved in catalogue[::-1].itertuples():
    with st.container(border=True, gap="xsmall"), display.guarded():
        entry(saved)
