"""Finding the table in a sheet: its header, its row of units, and the rows that are specimens."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from itertools import zip_longest
from typing import Any

from shearbench.errors import ShearbenchError, count
from shearbench.ingest.cells import is_blank, looks_numeric
from shearbench.ingest.grid import Grid, Row, cell_text, column_letter
from shearbench.ingest.headers import NO_UNIT, plain, recognise
from shearbench.specimen.table import told_apart
from shearbench.specimen.units import find_unit

_HEADER_WITHIN = 50
_SUMMARY = re.compile(
    r"(total|sum|mean|average|avg|median|min|max|minimum|maximum|std|st\.? ?dev|standard deviation|cov|"
    r"итого|всего|среднее)\W*",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Header:
    position: int
    text: str
    # The text, made unique; what --map calls the column.
    name: str
    unit_below: str


@dataclass(frozen=True)
class Body:
    numbers: list[int]
    columns: list[Sequence[Any]]
    notes: list[str]
    # Position in `numbers` of the rows that have more cells than the header.
    overlong: list[int]


def _score(row: Row, mapped: Collection[str]) -> int:
    texts = {cell_text(cell) for cell in row if isinstance(cell, str)} - {""}
    return sum(plain(text) in mapped or recognise(text) is not None for text in texts)


def header_score(rows: list[Row], mapped: Collection[str]) -> int:
    """How many columns the best of the first rows names."""
    return max((_score(row, mapped) for row in rows[:_HEADER_WITHIN]), default=0)


def find_headers(grid: Grid, mapped: Collection[str]) -> tuple[list[Header], int, int]:
    """The headers, the index of their row, and the index of the first row after them and their units."""
    rows = grid.rows
    filled = [index for index, row in enumerate(rows[:_HEADER_WITHIN]) if any(map(cell_text, row))]
    if not filled:
        raise ShearbenchError(f"The file is empty, or has no header in its first {_HEADER_WITHIN} rows.")
    at = max(filled, key=lambda index: (_score(rows[index], mapped), _width(rows[index])))
    texts = [" ".join(cell_text(cell).split()) for cell in rows[at]]
    after = next((index for index in filled if index > at), at)
    below = [cell_text(cell) for cell in rows[after]]
    # A header that is merged downwards repeats itself in the row of units.
    units = ["" if " ".join(unit.split()) == text else unit for unit, text in zip_longest(below, texts, fillvalue="")]
    has_units = _is_units_row(units)
    texts += [""] * (max(map(len, rows[at:])) - len(texts))
    names = told_apart(text or f"column {column_letter(position)}" for position, text in enumerate(texts))
    headers = [
        Header(position, text, name, units[position] if has_units and position < len(units) else "")
        for position, (text, name) in enumerate(zip(texts, names, strict=True))
    ]
    return headers, at, (after if has_units else at) + 1


def is_export(headers: list[Header]) -> bool:
    """In our own files every row is a specimen, and an empty series cell means that the series is unknown."""
    return {"specimen", "dataset", "b_mm"} <= {header.text for header in headers}


def _width(row: Row) -> int:
    return sum(isinstance(cell, str) and bool(cell.strip()) and not looks_numeric(cell) for cell in row)


def _is_units_row(cells: list[str]) -> bool:
    filled = [cell for cell in cells if cell.strip("()[] ") not in ("", *NO_UNIT)]
    units = sum(find_unit(cell) is not None for cell in filled)
    return units > 0 and units >= len(filled) / 2 and not any(map(looks_numeric, filled))


def find_body(grid: Grid, headers: list[Header], header_at: int, start: int, numeric: list[int]) -> Body:
    """`numeric` are the positions of the columns that hold numbers."""
    if grid.columns is not None:
        return Body(list(range(2, len(grid.columns[0]) + 2)), grid.columns, [], [])
    width, header_row = len(headers), grid.rows[header_at]
    kept: list[int] = []
    skipped = [index for index in range(header_at) if any(map(cell_text, grid.rows[index]))]
    for index in range(start, len(grid.rows)):
        row = grid.rows[index]
        cells = [row[position] for position in numeric if position < len(row)]
        if any(map(looks_numeric, cells)):
            kept.append(index)
        elif not all(map(is_blank, row)):
            # Text across the numeric columns is a broken specimen, unless it belongs to the header.
            spans_columns = sum(not is_blank(cell) for cell in cells) > max(len(numeric) / 2, 2)
            is_specimen = not numeric or (spans_columns and bool(kept) and row != header_row)
            (kept if is_specimen else skipped).append(index)
    while kept and not is_export(headers) and _SUMMARY.fullmatch(_first_text(grid.rows[kept[-1]])):
        skipped.append(kept.pop())

    rows = [grid.rows[index] for index in kept]
    notes = [
        f"Row {index + 1} is not a specimen and was passed over: {_excerpt(grid.rows[index])}"
        for index in sorted(skipped)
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
    columns += [[""] * len(rows)] * (width - len(columns))
    return Body([index + 1 for index in kept], columns, notes, overlong)


def _first_text(row: Row) -> str:
    return next(filter(None, map(cell_text, row)), "")


def _excerpt(row: Row) -> str:
    text = " | ".join(filter(None, map(cell_text, row)))
    return text if len(text) <= 70 else f"{text[:67]}..."
