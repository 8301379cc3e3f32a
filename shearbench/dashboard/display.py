"""Putting blocks, tables and figures on a page. Users' text goes only to elements that render no Markdown."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from html import escape
from itertools import groupby
from typing import Any, Literal

import pandas as pd
import streamlit as st

from shearbench.analysis.findings import Note
from shearbench.analysis.study.classes import classes
from shearbench.analysis.study.study import Study
from shearbench.dashboard import pages, state
from shearbench.dashboard.frame import downloads, my_code
from shearbench.errors import ShearbenchError
from shearbench.report.blocks import Block, Chart, Heading, Table, Text
from shearbench.report.figures.style import with_my_code
from shearbench.report.glossary import cell, holds_numbers, is_overestimate, presentable, term, whose
from shearbench.report.sentences.wording import sentences, worded
from shearbench.report.symbols import as_html
from shearbench.specimen.labels import SHAPE_NAMES
from shearbench.specimen.table import BEAM_CLASSES

_ROW_HEIGHT = 30
_MOST_ROWS_UNSCROLLED = 24
# Streamlit's grid clips long cells, sets no subscripts, and on a phone cuts numbers off.
_MOST_ROWS_AS_TEXT = 80
_MOST_ROWS_LINKED = 1000
# These hold names as a user wrote them, or as a file must spell them.
_NAMES = ("id", "other", "specimen", "series", "dataset", "column", "field", "value")
_KEY = '<p class="wrapped key"><span class="under"></span>Under 1: overestimated</p>'
_METHOD_NAMES = ("method", "short_name")


def heading(text: str) -> None:
    st.html(f'<h4 class="heading">{as_html(text)}</h4>')


def headline(claim: Note, support: Iterable[Note]) -> None:
    title, sentence = as_html(worded(claim)), as_html(" ".join(sentences(support)))
    st.html(f'<h1 class="headline">{title}</h1><p class="support">{sentence}</p>')


def paragraphs(texts: Iterable[Note | None]) -> None:
    """Plain text, with real subscripts."""
    if html := _paragraphs(texts, "plain"):
        st.html(html)


def notes(lines: Iterable[Note | None]) -> None:
    if html := _paragraphs(lines, "note"):
        st.html(html)


def banner(texts: Iterable[str], kind: Literal["caution", "done", "answer"] = "caution") -> None:
    """Like st.warning and st.success, for plain text."""
    if html := _paragraphs(texts, "plain"):
        st.html(f'<div class="banner {kind}" role="status">{html}</div>')


def labelled(texts: Mapping[str, Sequence[Note | None]]) -> None:
    """Paragraphs, each group beside its label."""
    groups = {label: _paragraphs(own, "plain") for label, own in texts.items()}
    rows = "".join(f"<dt>{escape(label)}</dt><dd>{html}</dd>" for label, html in groups.items() if html)
    st.html(f'<dl class="labelled">{rows}</dl>')


def _paragraphs(texts: Iterable[Note | None], kind: str) -> str:
    return "".join(f'<p class="{kind}">{as_html(text)}</p>' for text in sentences(texts))


@contextmanager
def guarded() -> Iterator[None]:
    """Show what the user can put right in this place, and go on with the rest of the page."""
    try:
        yield
    except ShearbenchError as error:
        failure(error)


def failure(error: ShearbenchError) -> None:
    st.error("This cannot be done as it stands:")
    st.text(str(error))


def blocks(items: Sequence[Block], key: str) -> None:
    for (kind, aside), run in groupby(enumerate(items), lambda item: (type(item[1]), getattr(item[1], "aside", False))):
        if kind is Text:
            (notes if aside else paragraphs)(block.text for _, block in run if isinstance(block, Text))
            continue
        for position, block in run:
            if isinstance(block, Heading):
                heading(block.text)
            elif isinstance(block, Table):
                table(block.frame, block.name, key=f"{key} {position}", grouped_by=block.grouped_by)
            elif isinstance(block, Chart):
                chart(block.figure, f"{key} {position}")
            else:
                st.code(block.text, language=None, wrap_lines=True)


def table(
    frame: pd.DataFrame,
    name: str,
    *,
    key: str = "",
    opens: Sequence[str] | None = None,
    as_links: bool = False,
    grouped_by: str = "",
) -> None:
    """`opens` holds, for each row, the beam that it opens. Links serve the keyboard, but cannot be sorted."""
    if len(frame) <= (_MOST_ROWS_LINKED if as_links else _MOST_ROWS_AS_TEXT if opens is None else 0):
        groups = list(frame[grouped_by]) if grouped_by else []
        st.html(_wrapped(presentable(frame.drop(columns=grouped_by or [])), groups, opens or ()))
    else:
        shown = presentable(frame)
        clicks: dict[str, Any] = {}
        if opens is not None:
            clicks = {"selection_mode": "single-cell"} | _opening(
                f"table {key or name}", lambda picked: [opens[row] for row, _ in picked["cells"]]
            )
        st.dataframe(
            _for_the_grid(shown),
            column_config={column: _column(column, shown[column]) for column in shown},
            hide_index=True,
            placeholder="",
            row_height=_ROW_HEIGHT,
            height="content" if len(shown) <= _MOST_ROWS_UNSCROLLED else 430,
            **clicks,
        )
    downloads.table(frame, name)


def _for_the_grid(shown: pd.DataFrame) -> pd.DataFrame:
    """In words and percent. The grid cannot mark a cell, so my code's ratios get a column of words beside it."""
    shown = shown.assign(**{column: 100 * shown[column] for column in shown if term(column).style.endswith("%")})
    for column, names in (("beam_class", BEAM_CLASSES), ("shape", SHAPE_NAMES)):
        if column in shown:
            shown[column] = shown[column].astype(object).replace(names)
    for column in [column for column in shown if whose(column)][:1]:
        words = ["overestimated" * is_overestimate(value, column) for value in shown[column]]
        shown.insert(list(shown).index(column) + 1, "By my code", words)
    return shown


def _column(name: str, values: pd.Series) -> Any:
    label, style, explained = term(name)
    if values.dtype.kind not in "fiu":
        # Streamlit sizes a column by a sample of its rows, and clips a sparse one.
        sparse = (values.isna() | (values.astype(object) == "")).mean() > 0.5
        width = min(7 * int(values.astype("str").str.len().max()) + 20, 230) if sparse else None
        return st.column_config.Column(label.replace("_", ""), help=explained or None, width=width)
    # Streamlit's own percent format cuts digits off where it should round.
    printf = f"%{style[:-1]}f%%" if style.endswith("%") else f"%{style}" if style.endswith("f") else "%.6g"
    return st.column_config.NumberColumn(label.replace("_", ""), help=explained or None, format=printf)


def _wrapped(shown: pd.DataFrame, groups: Sequence[str], opens: Sequence[str]) -> str:
    """`groups` holds each row's sub-heading."""

    def kind(name: str, text: str) -> str:
        numeric = holds_numbers(name, shown[name])
        return "number" if numeric else "short" if len(text) < 26 else ""

    def header(name: str) -> str:
        label, _, explained = term(name)
        marks = kind(name, "") + " mine" * my_code.is_called(whose(name))
        return f'<th class="{marks}" title="{escape(explained)}">{as_html(label)}</th>'

    head = "".join(map(header, shown))
    lines = [f"<tr>{head}</tr>"]
    for position, row in enumerate(shown.to_dict("records")):
        if groups and groups[position] != (groups[position - 1] if position else ""):
            lines.append(f'<tr><td class="group" colspan="{len(row)}">{as_html(groups[position])}</td></tr>')
        texts = {name: cell(value, name) for name, value in row.items()}
        marked = {name: escape(text) if name in _NAMES else as_html(text) for name, text in texts.items()}
        if opens:
            marked["id"] = f'<a href="{escape(pages.url("specimens", beam=opens[position]))}">{marked["id"]}</a>'
        mine = {name for name in _METHOD_NAMES if my_code.is_called(texts.get(name, ""))}
        marks = {name: " mine" * (name in mine) + " under" * is_overestimate(row[name], name) for name in texts}
        cells = (f'<td class="{kind(name, text)}{marks[name]}">{marked[name]}</td>' for name, text in texts.items())
        lines.append(f"<tr>{''.join(cells)}</tr>")
    marked_any = any(is_overestimate(value, name) for name, column in shown.items() for value in column)
    return f'<div class="scrolls"><table class="wrapped">{"".join(lines)}</table>{_KEY * marked_any}</div>'


def chart(figure: Any, key: str, study: Study | None = None) -> None:
    """With `study`, a click on a point opens its beam."""
    clicks: dict[str, Any] = {"key": f"chart {key}"}
    if study is not None:

        def beams(picked: Any) -> list[str]:
            rows = [point["customdata"] for point in picked["points"] if "customdata" in point]
            return list(study.specimens["id"].iloc[rows])

        clicks = {"selection_mode": "points"} | _opening(f"chart {key}", beams)
    if my_code.name():
        figure = with_my_code(figure, my_code.name())
    config = {"displaylogo": False, "toImageButtonOptions": {"filename": "shearbench", "scale": 3}}
    st.plotly_chart(figure, theme=None, height=figure.layout.height, config=config, **clicks)


def wide_chart(figure: Any, key: str, study: Study | None = None) -> None:
    """One that cannot be read at a phone's width, and there scrolls sideways."""
    with st.container(key=f"wide-{key}"):
        chart(figure.update_layout(dragmode=False), key, study)


def in_two_columns(plots: Sequence[Any], study: Study) -> None:
    for position, plot in enumerate(plots):
        if position % 2 == 0:
            places = st.columns(2)
        with places[position % 2]:
            chart(plot, f"plot {position}", study)


def _opening(name: str, beams: Callable[[Any], list[str]]) -> dict[str, Any]:
    # A fresh key after each click clears the selection, so that the same beam can be opened again.
    clicks = st.session_state.get("clicks", 0)
    key = f"{name} {clicks}"

    def open_beam() -> None:
        # On Back the browser sends the old selection again, which is no new click.
        if st.session_state.get("clicks", 0) == clicks and (picked := beams(st.session_state[key]["selection"])):
            st.session_state["clicks"] = clicks + 1
            pages.go_to("specimens", beam=picked[0])

    return {"key": key, "on_select": open_beam}


def download(label: str, content: Callable[[], bytes], file_name: str, key: str = "", **more: Any) -> None:
    """The file is made only when it is asked for."""
    st.download_button(label, content, file_name, key=f"download {key or file_name}", on_click="ignore", **more)


def study_or_stop() -> Study:
    """The filtered study; if it holds nothing to assess, what to loosen instead."""
    study = state.study()
    if not classes(study):
        st.info("No test that counts matches the filters. Loosen them, or clear them.")
        uncounted = "The chosen tests are all excluded or did not fail in shear."
        notes([*study.notes, uncounted if len(study.specimens) else None])
        st.stop()
    return study
