"""The values as they were read, beside the page that they stand on."""

from html import escape
from typing import NamedTuple

import pandas as pd
import streamlit as st

from shearbench.api.data import papers
from shearbench.api.data.importing import Parsed, Reading, Upload
from shearbench.api.data.papers import Table
from shearbench.dashboard import display
from shearbench.dashboard.adding.review import Review
from shearbench.dashboard.controls.inputs import literal
from shearbench.errors import count, shortened
from shearbench.specimen.columns import PREDICTION
from shearbench.specimen.fields import FIELDS, READABLE
from shearbench.specimen.labels import field_label, short_label, usual_unit
from shearbench.specimen.table import told_apart
from shearbench.specimen.units import FACTOR

_MOST_ROWS_AS_TEXT = 60
_MOST_ROWS_SHOWN = 2000
_LONGEST_TEXT = 40


class _Column(NamedTuple):
    label: str
    # What the file calls it.
    source: str
    cells: list[str]
    numeric: bool = False


class _Sheet(NamedTuple):
    """A table of a document, or its part on one page."""

    upload: Upload
    table: Table
    page: int | None


def show(review: Review, parsed: Parsed) -> None:
    sheets = _sheets(review)
    if not sheets:
        _as_read(parsed)
        return
    page, read = st.columns([4, 5])
    with read:
        _as_read(parsed)
    with page.container(gap="xsmall"):
        _in_the_document(review, sheets)


def _sheets(review: Review) -> dict[str, _Sheet]:
    several, found = len(review.uploads) > 1, {}
    for upload in filter(papers.is_document, review.uploads):
        for table in review.document(upload).tables:
            if papers.choice_of(upload.name, table, among_files=several) in review.recipe.tables:
                for page in [*table.pages, *[None] * (not table.pages)]:
                    name = ", ".join(filter(None, [upload.name * several, table.name, f"page {page}" * bool(page)]))
                    found[name + f" ({table.number})" * (name in found)] = _Sheet(upload, table, page)
    return found


def _in_the_document(review: Review, sheets: dict[str, _Sheet]) -> None:
    name = st.pills(
        "Table shown",
        sheets,
        default=next(iter(sheets)),
        format_func=literal,
        required=True,
        key=f"review {review.id} shown {list(sheets)}",
        label_visibility="collapsed",
    )
    upload, table, page = sheets[name]
    if page is None:
        st.dataframe(papers.table_as_read(table), hide_index=True, row_height=28)
        display.notes([*papers.table_notes(table), "A Word file has no picture. Open it in Word to compare."])
        return
    picture = st.container(border=True)
    part = None if st.toggle("Show the whole page", key=f"review {review.id} whole page") else table
    with picture, display.guarded(), st.spinner("Drawing the page"):
        drawn = review.once((upload, page, part and part.number), lambda: papers.page_picture(upload, page, part))
        st.image(drawn, width="stretch", output_format="PNG", alt=f"Page {page} of the document")


def _as_read(parsed: Parsed) -> None:
    table = parsed.given.head(_MOST_ROWS_SHOWN)
    readings = {reading.column: reading for reading in parsed.readings}
    names = [name for name in FIELDS if name in table and table[name].notna().any()]
    names.sort(key=lambda name: name != "specimen" and not FIELDS[name].numeric)
    shown = [_Column("Row", "", list(map(str, table["source_row"])), numeric=True)]
    shown += [column for name in names for column in _field_columns(name, table[name], readings.get(name))]
    for name in (name for name in table if name.startswith(PREDICTION)):
        _, model, unit = name.split(":")
        shown.append(_Column(f"{model} ({unit})", "", _figures(table[name]), numeric=True))
    if len(table) <= _MOST_ROWS_AS_TEXT:
        st.html(_as_html(shown))
        return
    labels = [f"{own.label} ← {own.source}" if own.source else own.label for own in shown]
    st.dataframe(
        dict(zip(told_apart(labels), (own.cells for own in shown), strict=True)), hide_index=True, row_height=28
    )
    if len(table) < len(parsed.given):
        display.notes([f"These are the first {len(table):,} of {len(parsed.given):,} rows."])


def _field_columns(name: str, values: pd.Series, reading: Reading | None) -> list[_Column]:
    """In the file's own unit, so that the digits are those on the page. With a factor, before and after it."""
    field = FIELDS[name]
    source = reading.header.name if reading else ""
    if not field.numeric:
        return [_Column(field_label(field), source, [shortened(text, _LONGEST_TEXT) for text in values.fillna("")])]
    unit = reading.unit if reading and reading.unit in FACTOR else usual_unit(field)
    printed = []
    if reading and (factor := reading.target.partition("*")[2].strip()):
        printed = [_Column(source, "", _figures(values / reading.factor), numeric=True)]
        source = f"{factor} × {source}"
    if reading and reading.basis.endswith("assumed"):
        source = f"{source}, unit assumed"
    return [*printed, _Column(short_label(field, unit), source, _figures(values / FACTOR.get(unit, 1)), numeric=True)]


def _figures(values: pd.Series) -> list[str]:
    return ["" if pd.isna(value) else f"{value:.7g}" for value in values.tolist()]


def _as_html(shown: list[_Column]) -> str:
    def row(tag: str, texts: list[str], kind: str = "") -> str:
        cells = (
            f'<{tag} class="{"number" * own.numeric}">{escape(text)}</{tag}>'
            for own, text in zip(shown, texts, strict=True)
        )
        return f'<tr class="{kind}">{"".join(cells)}</tr>'

    head = row("th", [own.label for own in shown]) + row("th", ["from", *(own.source for own in shown[1:])], "source")
    body = "".join(row("td", list(texts)) for texts in zip(*(own.cells for own in shown), strict=True))
    return f'<div class="scrolls"><table class="wrapped as-read">{head}{body}</table></div>'


def how_they_were_read(parsed: Parsed, *, settled: bool) -> None:
    display.banner(parsed.warnings if settled else [])
    display.notes([" ".join(note for note in parsed.notes if note not in parsed.warnings)])


def bad_cells(review: Review, parsed: Parsed) -> bool:
    """Whether the import can go on."""
    bad = parsed.bad_cells
    if bad.empty:
        return True
    rows = bad["row"].nunique()
    st.error(f"{count(len(bad), 'cell')} cannot be used.")
    names = parsed.table.set_index("source_row")["specimen"]
    fields = [field_label(READABLE[name]) if name in READABLE else name for name in bad["field"]]
    listed = bad.assign(specimen=bad["row"].map(names), field=fields)
    display.table(listed[["row", "specimen", "field", "value", "cause"]], "bad-cells")
    if rows == len(parsed.table):
        display.notes(["No row is left without them. Mend the table, or change how it is read."])
        return False
    if review.base.skip_invalid:
        display.notes([f"The recipe leaves {count(rows, 'row')} out."])
        return True
    return st.checkbox(f"Go on without {count(rows, 'row')}, instead of mending them", **review.setting("skip", False))


def offer_comparison(review: Review, parsed: Parsed) -> None:
    if _sheets(review):
        st.checkbox(
            "I compared these with the page",
            help="Optional. The tests are then recorded as checked, and count even if their values look miscopied.",
            **review.control("compared", review.is_compared(parsed), lambda ticked: review.compare(parsed, ticked)),
        )
