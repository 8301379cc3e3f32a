"""Reading the user's design situations, from any file or DataFrame that could hold specimens."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from shearbench.analysis.reliability.situations import COLUMNS
from shearbench.errors import ShearbenchError, count
from shearbench.ingest.files.cells import converted, decimal_marks, read_numbers
from shearbench.ingest.files.grid import cell_text
from shearbench.ingest.headers.symbols import NO_UNIT, plain, recognise
from shearbench.ingest.recipe import Recipe
from shearbench.ingest.sources import Input, Upload, open_sheet
from shearbench.ingest.table.body import Body, find_body
from shearbench.ingest.table.layout import Header, find_layout
from shearbench.remedies import worded_by
from shearbench.specimen.table import Array, told_apart
from shearbench.specimen.units import DIMENSION, FACTOR, find_unit

_MOST_SITUATIONS = 10_000
_MOST_LISTED = 8
# The other columns go by the names and aliases of the specimens' fields.
_OWN_NAMES = {
    plain(alias): name
    for name, aliases in {
        "situation": ("situation", "case", "name"),
        "strength_MPa": ("strength", "fck", "f'c", "fc"),
        "fyk_MPa": ("fyk", "fy"),
        "chi": ("chi", "χ", "load ratio"),
        "weight": ("weight", "weights"),
    }.items()
    for alias in aliases
}


def read_situations(source: Input) -> tuple[pd.DataFrame, list[str]]:
    """The situations in the file's order, in mm and MPa, and what there is to say of the reading."""
    try:
        # No front end has options that say how these are read.
        with worded_by(lambda _: None):
            table, notes = _read(source)
    except ShearbenchError as error:
        raise ShearbenchError(f"The situations cannot be read. {error}") from None
    return table, [f"Situations: {note}" for note in notes]


def file_name(source: Input) -> str:
    """Without its folder. A DataFrame has none, and is called what a file of it might be."""
    if isinstance(source, Upload):
        return source.name
    return Path(source).name if isinstance(source, str | Path) else "situations.csv"


def _read(source: Input) -> tuple[pd.DataFrame, list[str]]:
    known = {*_OWN_NAMES, *map(plain, COLUMNS)}
    grid = open_sheet(source, Recipe(), known)[0]
    layout = find_layout(grid, known)
    columns, unused = _columns(layout.headers)
    body = find_body(grid, layout, [header.position for name, (header, _) in columns.items() if name in COLUMNS])
    if not 0 < len(body.rows) <= _MOST_SITUATIONS:
        raise ShearbenchError(f"There must be 1 to {_MOST_SITUATIONS:,} rows of them, not {len(body.rows):,}.")
    if body.overlong:
        raise ShearbenchError(f"Row {body.rows[body.overlong[0]]} has more cells than the header.")
    cells = {name: body.columns[header.position] for name, (header, _) in columns.items()}
    labels = [cell_text(cell) for cell in cells.pop("situation", [""] * len(body.rows))]
    values = _values(cells, columns, body)
    table = pd.DataFrame({"dg_mm": np.nan, "weight": 1.0} | values)[list(COLUMNS)]
    table.insert(0, "situation", told_apart(label or str(row) for row, label in enumerate(labels, 1)))
    if not table["weight"].any():
        raise ShearbenchError("Every weight is 0.")
    notes = [*grid.notes, *body.notes, *grid.looks.notes(body.rows, [own.position for own, _ in columns.values()])]
    notes += [f"columns not used: {', '.join(unused)}."] if unused else []
    unstated = [f"{own.name} as {name}" for name, (own, unit) in columns.items() if not unit and name[-3:] in "_mm MPa"]
    return table, notes + ([f"no unit in the header; read {', '.join(unstated)}."] if unstated else [])


def _columns(headers: Sequence[Header]) -> tuple[dict[str, tuple[Header, str | None]], list[str]]:
    """Each column's header and the unit that it states, and the headers that mean nothing here."""
    columns: dict[str, tuple[Header, str | None]] = {}
    unused = []
    for header in headers:
        name, unit = _meaning(header)
        if name is None:
            unused += [header.name] if header.text else []
        elif name in columns:
            raise ShearbenchError(f"Both '{columns[name][0].name}' and '{header.name}' give {name}. Keep one.")
        elif unit and name in COLUMNS and DIMENSION.get(unit) != DIMENSION.get(COLUMNS[name].unit or "", ""):
            raise ShearbenchError(f"The column '{header.name}' gives {name}, which cannot be in '{unit}'.")
        else:
            columns[name] = header, unit
    if lacking := [name for name, column in COLUMNS.items() if not column.optional and name not in columns]:
        needed = ", ".join(name for name, column in COLUMNS.items() if not column.optional)
        optional = ", ".join(["situation", *(name for name, column in COLUMNS.items() if column.optional)])
        raise ShearbenchError(
            f"There is no column for {', '.join(lacking)}. The header needs {needed}, and may have {optional}."
        )
    return columns, unused


def _meaning(header: Header) -> tuple[str | None, str | None]:
    text = header.text
    splits = [
        (text, header.unit_below),
        *((text[: gap.start()], text[gap.start() :]) for gap in re.finditer(r"[\s_,(\[%]", text)),
    ]
    for stem, tail in splits:
        spelled = tail.strip(" _,()[]")
        if plain(stem) in _OWN_NAMES and (find_unit(spelled) or spelled in ("", *NO_UNIT) or stem is text):
            return _OWN_NAMES[plain(stem)], find_unit(spelled) or (None if spelled in NO_UNIT else spelled or None)
    guess = recognise(text, header.unit_below)
    if guess and guess.field and guess.field.name in COLUMNS:
        unit = guess.unreadable_unit or guess.unit
        return guess.field.name, None if unit == "fraction" else unit
    return None, None


def _values(
    cells: dict[str, Sequence[Any]], columns: dict[str, tuple[Header, str | None]], body: Body
) -> dict[str, Array]:
    marks = set[str]().union(*map(decimal_marks, cells.values()))
    mark = marks.pop() if len(marks) == 1 else None
    values, faults = {}, list[tuple[int, str]]()
    for name, own in cells.items():
        column, (header, stated) = COLUMNS[name], columns[name]
        unit = stated or column.unit
        numbers, causes = read_numbers(own, mark, unit)
        values[name] = numbers = converted(numbers, FACTOR.get(unit or "", 1))
        for row in np.flatnonzero(~((numbers >= column.low) & (numbers <= column.high))).tolist():
            if row in causes:
                cause = f"'{cell_text(own[row])}' {causes[row]}"
            elif not np.isnan(numbers[row]):
                in_percent = unit == "fraction" and column.low <= numbers[row] / 100 <= column.high
                cause = f"{numbers[row]:g} is not between {column.low:g} and {column.high:g}"
                cause += f"; if it is in percent, call the column {name}_pct" if in_percent else ""
            elif name not in ("dg_mm", "rho_w"):
                cause = "the cell is empty"
            else:
                continue
            faults.append((body.rows[row], f"{header.name}: {cause}."))
    if faults:
        lines = [f"Row {row}, {text}" for row, text in sorted(faults)[:_MOST_LISTED]]
        more = [f"And {count(len(faults) - _MOST_LISTED, 'more cell')}."] if len(faults) > _MOST_LISTED else []
        raise ShearbenchError("\n".join([*lines, *more]))
    # An empty rho_w means no stirrups, as it does for a specimen.
    return values | {"rho_w": np.nan_to_num(values["rho_w"])}
