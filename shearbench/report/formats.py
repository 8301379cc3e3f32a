"""A table as CSV, JSON, Markdown, LaTeX or xlsx. In each, users' text stays text."""

import io
import json
import math
import re
import zipfile
from collections.abc import Collection, Iterator, Mapping
from itertools import chain
from typing import Any

import numpy as np
import pandas as pd

from shearbench.report.characters import CONTROLS, in_latex, printable
from shearbench.report.glossary import number_format, rounded, sheet_label, term
from shearbench.specimen.columns import guarded

_SHEET_ROWS = 1_000_000
# In UTF-16 units. Excel does not open a file with more in one cell.
_LONGEST_TEXT = 32_767
_LIKE_AN_ESCAPE = re.compile(r"_(?=x[0-9A-Fa-f]{4})")


def to_csv(frame: pd.DataFrame) -> str:
    def safe(value: Any) -> Any:
        return guarded(value) if isinstance(value, str) else value

    texts = {name: column.map(safe) for name, column in frame.items() if column.dtype.kind not in "fiub"}
    # Only the characters of the line end get a cell quoted, and a carriage return must be one of them.
    parts = frame.assign(**texts).rename(columns=safe).to_csv(index=False, lineterminator="\r\n").split('"')
    parts[::2] = [unquoted.replace("\r\n", "\n") for unquoted in parts[::2]]
    return '"'.join(parts)


def _plain_rows(frame: pd.DataFrame) -> list[list[Any]]:
    return frame.astype(object).where(frame.notna() & ~frame.isin([math.inf, -math.inf]), None).to_numpy().tolist()


def to_json(frame: pd.DataFrame) -> str:
    names = list(frame)
    records = (json.dumps(dict(zip(names, row, strict=True)), ensure_ascii=False) for row in _plain_rows(frame))
    lines = (CONTROLS.sub(lambda found: json.dumps(found[0])[1:-1], record) for record in records)
    return "[\n" + ",\n".join(lines) + "\n]\n"


def markdown_text(text: str) -> str:
    return re.sub(r"([\\`*_\[\]<>|&$~#!])", r"\\\1", printable(" ".join(text.split())))


def latex_text(text: str) -> str:
    return in_latex(CONTROLS.sub("?", re.sub(r"[^\S\u00a0\u202f]+", " ", text)))


def to_markdown(frame: pd.DataFrame) -> str:
    labels, rows, numeric = rounded(frame)
    lines = [list(map(markdown_text, row)) for row in (labels, *rows)]
    lines.insert(1, ["---:" if right else "---" for right in numeric])
    return "".join(f"| {' | '.join(line)} |\n" for line in lines)


def to_latex(frame: pd.DataFrame) -> str:
    labels, rows, numeric = rounded(frame)
    head, *body = (" & ".join(map(latex_text, row)) + r" \\" for row in (labels, *rows))
    begin = r"\begin{tabular}{" + "".join("r" if right else "l" for right in numeric) + "}"
    return "\n".join([begin, r"\hline", head, r"\hline", *body, r"\hline", r"\end{tabular}", ""])


def to_xlsx(sheets: Mapping[str, pd.DataFrame | Iterator[pd.DataFrame]], *, readable: Collection[str] = ()) -> bytes:
    """At full precision. A table may come in pieces, and one too long for a sheet goes on in the next.

    The sheets named in `readable` get headers for people. If there are any, every sheet gets number formats, and a
    last sheet gives each column's name in data.
    """
    import xlsxwriter

    content, texts = io.BytesIO(), _Texts()
    with xlsxwriter.Workbook(content, {"constant_memory": True}) as book:
        columns: dict[str, None] = {}
        for name, table in sheets.items():
            pieces = iter([table]) if isinstance(table, pd.DataFrame) else table
            columns |= dict.fromkeys(_write_table(book, texts, name, pieces, name in readable, bool(readable)))
        if readable:
            key = [(sheet_label(name), name, term(name).help) for name in columns]
            key_table = pd.DataFrame(key, columns=["header", "name_in_data", "meaning"])
            _write_table(book, texts, "Columns", iter([key_table]), labelled=True, styled=True)
    return texts.put_right(content)


class _Texts:
    """xlsx reads _x0041_ as A, unless its first underscore is written as _x005F_. XlsxWriter misses some of them.

    So it gets a null character for each, which no import stores, and its _x0000_ is put right in the finished file.
    """

    marks = 0

    def marked(self, text: str) -> str:
        text, marks = _LIKE_AN_ESCAPE.subn("\0", text)
        self.marks += marks
        return text

    def put_right(self, workbook: io.BytesIO) -> bytes:
        if not self.marks:
            return workbook.getvalue()
        mended, escape = io.BytesIO(), re.compile(rb"_x[0-9A-F]{4}_")
        with zipfile.ZipFile(workbook) as old, zipfile.ZipFile(mended, "w", zipfile.ZIP_DEFLATED) as new:
            for part in old.namelist():
                new.writestr(part, escape.sub(lambda found: found[0].replace(b"0000", b"005F"), old.read(part)))
        return mended.getvalue()


def _write_table(
    book: Any, texts: _Texts, name: str, pieces: Iterator[pd.DataFrame], labelled: bool, styled: bool
) -> list[str]:
    """Returns the names of the columns."""
    first = next(pieces)
    sheet = _new_sheet(book, texts, name, first, labelled, styled)
    for number, cells in enumerate(chain.from_iterable(map(_plain_rows, chain([first], pieces)))):
        part, row = divmod(number, _SHEET_ROWS)
        if part and not row:
            sheet = _new_sheet(book, texts, f"{name} {part + 1}", first, labelled, styled)
        for position, value in enumerate(cells):
            if value is not None:
                _write_cell(sheet, row + 1, position, texts.marked(value) if isinstance(value, str) else value)
    return list(first)


class _AllDigits(float):
    """XlsxWriter has no setting for this: it formats a number with 16 digits, and some need 17 to stay the same."""

    def __format__(self, _: str) -> str:
        return repr(float(self)).upper()


def _write_cell(sheet: Any, row: int, column: int, value: Any) -> None:
    """XlsxWriter's general `write` would turn text such as {=A1} into a formula."""
    if isinstance(value, float):
        sheet.write_number(row, column, _AllDigits(value))
    elif isinstance(value, bool | np.bool_):
        sheet.write_boolean(row, column, bool(value))
    elif isinstance(value, int | np.number):
        sheet.write_number(row, column, value)
    elif text := str(value).encode("utf-16-le", "replace")[: 2 * _LONGEST_TEXT].decode("utf-16-le", "ignore"):
        sheet.write_string(row, column, text)


def _new_sheet(book: Any, texts: _Texts, title: str, sample: pd.DataFrame, labelled: bool, styled: bool) -> Any:
    sheet, bold = book.add_worksheet(title), book.add_format({"bold": True, "bottom": 1})
    labels = [sheet_label(name) if labelled else name for name in sample]
    for position, (name, column) in enumerate(sample.items()):
        longest = 0 if column.dtype.kind in "fiub" else max(map(len, map(str, column.head(200))), default=0)
        width = min(max(len(labels[position]), longest, 8) + 3, 70 if sample.shape[1] > 1 else 160)
        looks = {"num_format": number_format(name), "text_wrap": longest > width, "valign": "top"}
        sheet.set_column(position, position, width, book.add_format(looks) if styled else None)
        sheet.write_string(0, position, texts.marked(labels[position]), bold)
    sheet.freeze_panes(1, 0)
    sheet.autofilter(0, 0, 0, sample.shape[1] - 1)
    return sheet
