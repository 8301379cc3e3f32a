"""The uploaded files, and which of their tables are read."""

from functools import partial
from pathlib import PurePath

import streamlit as st

from shearbench.api.data import exporting, papers
from shearbench.api.data.importing import Upload
from shearbench.api.data.papers import Document, Table
from shearbench.dashboard import display, state
from shearbench.dashboard.adding.review import Review
from shearbench.dashboard.controls.inputs import literal
from shearbench.errors import count, shortened

_LONGEST_CAPTION = 160
_LONGEST_NAME = 80


def show(review: Review) -> bool:
    """Whether there is something to read."""
    # The box would forget its files at a reload, so the review takes them over and lists them itself.
    key = f"files {st.session_state.get('drops', 0)}"
    st.file_uploader(
        "Drop a paper (PDF or Word) or a spreadsheet here. Tables in several files are joined.",
        accept_multiple_files=True,
        key=key,
        on_change=_take,
        args=(review, key),
        help="PDF, docx, xlsx, xls, ods, CSV, TSV or JSON",
    )
    with st.container(gap=None):
        for number, upload in enumerate(review.uploads):
            with st.container(horizontal=True, vertical_alignment="center"):
                st.text(upload.name)
                others = tuple(own for own in review.uploads if own is not upload)
                remove = partial(review.follow, others, same_table=False)
                st.button("Remove", f"remove {review.id} {number} {upload.name}", on_click=remove, type="tertiary")
    if not review.uploads:
        return False
    review.offered = {"name": _name_after(review.uploads[0])}
    if len(review.uploads) == 1 and not papers.is_document(review.uploads[0]):
        if facts := review.once("dataset", lambda: exporting.dataset_in(review.uploads[0].content)):
            review.offered |= {name: text for name in ("name", "citation", "doi") if (text := getattr(facts, name))}
        return True
    with st.container(gap="xsmall"):
        return _choose_tables(review)


def _name_after(upload: Upload) -> str:
    return PurePath(upload.name).stem[:_LONGEST_NAME].strip()


def _take(review: Review, key: str) -> None:
    """A file of a known name is that file, mended."""
    held = {upload.name: upload for upload in review.uploads}
    dropped = {file.name: Upload(file.name, file.getvalue()) for file in st.session_state[key]}
    review.follow(tuple((held | dropped).values()), same_table=dropped.keys() <= held.keys())
    st.session_state["drops"] = st.session_state.get("drops", 0) + 1


def _choose_tables(review: Review) -> bool:
    st.subheader("Tick the tables", anchor=False)
    documents: dict[Upload, Document] = {}
    for upload in review.uploads:
        with display.guarded(), st.spinner("Looking for tables"):
            documents[upload] = review.document(upload)
    if len(documents) < len(review.uploads):
        return False
    if "tables" not in review.settings:
        review.settings["tables"] = tuple(review.base.tables or papers.joining_tables(list(documents)))
    for upload, document in documents.items():
        if len(documents) > 1:
            display.paragraphs([upload.name])
        for table in document.tables:
            _tick(review, table, papers.choice_of(upload.name, table, among_files=len(documents) > 1))
        if not document.tables:
            display.banner(["No table was found. A table needs a caption or rules, and must be text, not a picture."])
        display.notes(document.notes)
    if in_use := review.in_use:
        review.offered["name"] = _name_after(in_use[0])
        _offer_citation(review, [documents[upload] for upload in in_use])
    if not review.settings["tables"] and any(document.tables for document in documents.values()):
        st.info("Tick the tables that give the beams, their concrete and their results.")
    return bool(review.settings["tables"])


def _tick(review: Review, table: Table, choice: str) -> None:
    def changed(ticked: bool) -> None:
        others = [own for own in review.settings["tables"] if own != choice]
        review.settings["tables"] = (*others, *[choice] * ticked)
        if ticked:
            review.forget_rows()
        else:
            review.start_again()

    caption = shortened(table.caption, _LONGEST_CAPTION)
    facts = [*(f"page {page}" for page in table.pages[:1]), count(sum(len(row) > 1 for row in table.rows), "row")]
    label = f"{table.name if table.sheet else caption or table.name} ({', '.join(facts)})"
    st.checkbox(literal(label), **review.control(f"table {choice}", choice in review.settings["tables"], changed))


def _offer_citation(review: Review, documents: list[Document]) -> None:
    """Not for a dataset that is there already, whose own citation it would replace."""
    cited = {(document.title, document.doi) for document in documents if document.citation}
    if len(cited) == 1 and review.given("name").strip() not in set(state.library().datasets["dataset"]):
        review.offered["citation"], review.offered["doi"] = cited.pop()
