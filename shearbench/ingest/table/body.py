"""Telling the rows that are specimens from titles, footnotes and the like."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby, islice, zip_longest
from typing import Any

import numpy as np
from numpy.typing import NDArray

from shearbench.errors import count, shortened
from shearbench.ingest.files.cells import is_blank, looks_numeric
from shearbench.ingest.files.grid import Grid, Row, cell_text
from shearbench.ingest.headers.symbols import plain
from shearbench.ingest.table.layout import A_HEADER, Layout, named_columns
from shearbench.specimen.units import find_unit

# Only these are never a beam's name, unlike STD, SD or Minimum.
_NO_NAME = re.compile(r"mean|average|avg|total|среднее|итого|всего", re.IGNORECASE)
_SUMMARY = re.compile(
    r"(total|sum|mean|average|avg|median|min|max|minimum|maximum|std?\.? ?dev|std|standard deviation|c\.?o\.?v|"
    r"coefficient of variation|s\.?d|c\.?v|count|итого|всего|среднее|коэффициент вариации)( value| значение)?\W*",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Body:
    # Each specimen's row number in the sheet.
    rows: NDArray[np.int64]
    columns: list[Sequence[Any]]
    notes: list[str]
    # Position in `rows` of the rows that have more cells than the header.
    overlong: list[int]
    # The texts in each row that is not a specimen, by its number.
    remarks: Mapping[int, list[str]] = field(default_factory=dict)
    # The number of the row at which another table begins. Nothing from there on was read.
    second_header: int | None = None


def find_body(grid: Grid, layout: Layout, numeric: list[int]) -> Body:
    """`numeric` are the positions of the columns that hold numbers."""
    if grid.columns is not None:
        return Body(np.arange(2, len(grid.columns[0]) + 2), grid.columns, [], [])
    if grid.joined:
        filled = [number for number, row in enumerate(grid.rows, start=1) if row and number != layout.start]
        beams = [number for number in grid.joined.beams if grid.rows[number - 1]]
        said = {number: grid.rows[number - 1] for number in filled if number not in grid.joined.beams}
        return Body(np.array(beams), list(zip(*(grid.rows[number - 1] for number in beams), strict=True)), [], [], said)
    headers, header_row = layout.headers, max(grid.rows[layout.first : layout.start], key=len)
    own_header = list(map(_plain_row, grid.rows[layout.first : layout.start]))
    kept: list[int] = []
    second_header = None
    skipped = [index for index in range(layout.first) if any(map(cell_text, grid.rows[index]))]
    for index in range(layout.start, len(grid.rows)):
        row = grid.rows[index]
        cells = [row[position] for position in numeric if position < len(row)]
        if any(map(looks_numeric, cells)):
            kept.append(index)
        elif not all(map(is_blank, row)):
            repeats_header = _plain_row(row) in own_header
            if kept and not repeats_header and not grid.exported and _begins_a_table(grid.rows, index, cells):
                second_header = index + 1
                break
            # Text across the numeric columns is a broken specimen, unless it belongs to the header.
            spans_columns = sum(not is_blank(cell) for cell in cells) > max(len(numeric) / 2, 2)
            is_specimen = not numeric or (spans_columns and bool(kept) and not repeats_header)
            (kept if is_specimen else skipped).append(index)
    if kept and _numbers_the_columns(grid.rows[kept[0]]):
        skipped.append(kept.pop(0))
    if not layout.is_export:
        summaries = summary_rows({index: _first_text(grid.rows[index]) for index in kept})
        kept, skipped = [index for index in kept if index not in summaries], [*skipped, *summaries]

    rows = [grid.rows[index] for index in kept]
    # A merged cell repeats its text in each of its columns.
    remarks = {at + 1: list(dict.fromkeys(filter(None, map(cell_text, grid.rows[at])))) for at in sorted(skipped)}
    notes = [
        f"Row {number} is not a specimen and was passed over: {shortened(' | '.join(texts))}"
        for number, texts in remarks.items()
    ]
    named = max((header.position + 1 for header in headers if header.text), default=0)
    if short := [index + 1 for index, row in zip(kept, rows, strict=True) if len(row) < named]:
        notes.append(
            f"{count(len(short), 'row')} (first: {short[0]}) end before the header does; the rest is read as empty."
        )
    # A legend may stand beyond the header; cells pushed there by a stray delimiter may not.
    last_holds_numbers = len(header_row) - 1 in numeric
    overlong = [
        position
        for position, row in enumerate(rows)
        if len(row) > len(header_row)
        and cell_text(row[len(header_row)])
        and (
            looks_numeric(row[len(header_row)]) or (not last_holds_numbers and looks_numeric(row[len(header_row) - 1]))
        )
    ]
    columns: list[Sequence[Any]] = list(zip_longest(*rows, fillvalue=""))
    columns += [[""] * len(rows)] * (len(headers) - len(columns))
    return Body(np.array(kept, dtype=int) + 1, columns, notes, overlong, remarks, second_header)


def is_summary(text: str) -> bool:
    return bool(_SUMMARY.fullmatch(text))


def summary_rows(labels: dict[int, str]) -> set[int]:
    """The rows of statistics under the table or under a series, from each row's first text."""
    found = set()
    for named, run in groupby(labels, lambda row: is_summary(labels[row])):
        rows = list(run)
        if named and (rows[-1] == next(reversed(labels)) or any(_NO_NAME.match(labels[row]) for row in rows)):
            found.update(rows)
    return found


def _plain_row(row: Row) -> dict[int, str]:
    return {position: plain(text) for position, text in enumerate(map(cell_text, row)) if text}


def _begins_a_table(rows: list[Row], index: int, in_numeric_columns: Row) -> bool:
    """A row of column names, known or not, or of units, with numbers under it."""
    units = sum(find_unit(cell_text(cell)) is not None for cell in rows[index])
    names = {cell for cell in in_numeric_columns if type(cell) is str and not is_blank(cell)}
    is_header = (
        max(named_columns(rows[index], ()), units) >= A_HEADER or len(names) == len(in_numeric_columns) > A_HEADER
    )
    return is_header and any(sum(map(looks_numeric, row)) >= A_HEADER for row in islice(rows, index + 1, None))


def _numbers_the_columns(row: Row) -> bool:
    """Russian tables have 1, 2, 3, ... under the header."""
    texts = list(filter(None, map(cell_text, row)))
    return len(texts) > 3 and texts == [str(number) for number in range(1, len(texts) + 1)]


def _first_text(row: Row) -> str:
    return next(filter(None, map(cell_text, row)), "")
