"""The three ways to bring tests."""

import streamlit as st

from shearbench.api.data import typed_tests
from shearbench.api.data.importing import Recipe, Upload
from shearbench.dashboard import display, forms, state
from shearbench.dashboard.adding import drafts, ending
from shearbench.dashboard.adding.bringing import files, grid
from shearbench.dashboard.adding.review import Review
from shearbench.dashboard.adding.reviewing import steps
from shearbench.dashboard.controls import address, inputs
from shearbench.dashboard.curating import access

_WAYS = {"file": "Upload a paper or a file", "paste": "Paste a table", "type": "Type them in"}


def show() -> None:
    if not state.edits_allowed():
        st.info(access.READ_ONLY)
        _blank_template()
        return
    with st.container(horizontal=True, vertical_alignment="center"):
        label = "How do you bring the tests?"
        way = inputs.choice(
            label, _WAYS, "way", widget=st.radio, horizontal=True, label_visibility="collapsed", width="content"
        )
        drafts.keep()
    with st.container(), display.guarded():
        {"file": _files, "paste": _pasted, "type": _typed}[way]()


def _files() -> None:
    review = drafts.current().reviews.setdefault("file", Review())
    with st.container():
        readable = files.show(review)
        if not review.uploads:
            _blank_template()
    if readable:
        _go_through("file", review)


def _pasted() -> None:
    draft, key = drafts.current(), forms.key("paste")
    if key not in st.session_state:
        st.session_state[key] = draft.pasted
    text = st.text_area(
        "Copy the table with its header from Excel, Word or a PDF, and paste it here",
        height=180,
        key=key,
        on_change=lambda: setattr(draft, "pasted", st.session_state[key]),
    )
    # Leaving the box is what sends its text, and the button gives a place to go.
    st.button("Read the table")
    if text.strip():
        _go_through("paste", _review_of("paste", Upload("pasted-table.txt", text.encode())))


def _typed() -> None:
    datasets = state.library().datasets
    awaited = [name for name in typed_tests.awaiting_series() if name in set(datasets["dataset"])]
    show_as = {"": "Tests of my own"} | {name: f"The series {name}" for name in awaited}
    series = inputs.choice("Which tests?", show_as, "awaited") or None
    with st.container():
        if series:
            entry = typed_tests.awaiting_series()[series]
            cited = f"{entry['dataset']['citation']}. doi:{entry['dataset']['doi']}"
            display.notes([cited, f"Known of this series: {entry['known_facts']}"])
    grids = drafts.current().grids
    if series not in grids:
        grids[series] = grid.Grid.new(series)
    with st.container(gap="xsmall"):
        upload = grid.show(grids[series])
    if upload is None:
        return
    form = f"type {series}"
    is_new, review = form not in drafts.current().reviews, _review_of(form, upload)
    if is_new:
        review.base, review.offered = Recipe(decimal="point"), {"name": series or ""}
    _go_through(form, review, series=series)


def _review_of(form: str, upload: Upload) -> Review:
    review = drafts.current().reviews.setdefault(form, Review((upload,)))
    first_lines = {table.content.partition(b"\n")[0] for table in (*review.uploads, upload)}
    review.follow((upload,), same_table=len(first_lines) == 1)
    return review


def _go_through(form: str, review: Review, series: str | None = None) -> None:
    typed, draft = form.startswith("type"), drafts.current()
    if stored := steps.show(review, typed=typed):
        del draft.reviews[form]
        if form == "paste":
            draft.pasted = ""
        if typed:
            del draft.grids[series]
            address.update({"awaited": None})
        ending.finish(form, stored)


def _blank_template() -> None:
    display.download("Download a blank template", typed_tests.template, "template.xlsx")
