"""Reading the cells of each column as the numbers, choices or text of its field."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

import pandas as pd

from shearbench.ingest.columns.mapping import Reading, extra_column
from shearbench.ingest.files import cells
from shearbench.ingest.files.grid import Grid, Unreadable, cell_text
from shearbench.ingest.recipe import Recipe
from shearbench.ingest.table.body import Body
from shearbench.progress import track
from shearbench.remedies import Remedy, advised
from shearbench.specimen.columns import unguarded
from shearbench.specimen.fields import INDIRECT, READABLE, field_with_unit

# Why a cell cannot be used, by its position among the specimens and its column in the table.
Causes = dict[tuple[int, str], str]


def read_columns(
    grid: Grid, body: Body, readings: list[Reading], recipe: Recipe
) -> tuple[pd.DataFrame, Causes, list[str]]:
    value_maps = {field_with_unit(name, READABLE)[0].name: values for name, values in recipe.values.items()}
    marks = {r: cells.decimal_marks(body.columns[r.header.position]) for r in readings if r.numeric}
    # A comma that separates the columns is hardly the decimal mark as well, unless a cell shows it to be.
    file_marks = set().union(*marks.values()) or ({"."} if grid.delimiter == "," or grid.tidy else set())
    columns: dict[str, Any] = {}
    causes: Causes = {}
    notes = []
    for reading in track(readings, "Reading columns"):
        raw, name = body.columns[reading.header.position], reading.column
        if not name or name in value_maps or name in INDIRECT:
            extra = extra_column(reading.header)
            columns[extra], problems = _each(raw, partial(_text, grid=grid))
            causes |= {(position, extra): cause for position, cause in problems.items()}
        if not name:
            continue
        if name in value_maps:
            raw = _translated(raw, value_maps[name])
        if reading.numeric:
            evidence = marks[reading] or file_marks
            mark = recipe.decimal_mark or (next(iter(evidence)) if len(evidence) == 1 else None)
            values, problems = cells.read_numbers(raw, mark, reading.unit)
            if mark and not recipe.decimal_mark and (example := cells.grouped_example(raw, mark)):
                note = (
                    f"In column '{reading.header.name}', {example} was read as {cells.read_number(example, mark):g}, "
                    f"since the file's decimal mark is '{mark}'."
                )
                notes.append(advised(note, Remedy("other decimal")))
            columns[name] = cells.converted(values, reading.factor)
        elif READABLE[name].choices:
            columns[name], problems = _each(raw, partial(cells.read_choice, field=READABLE[name]))
        else:
            columns[name], problems = _each(raw, partial(_text, grid=grid, for_field=True))
        causes |= {(position, name): cause for position, cause in problems.items()}
    return pd.DataFrame(columns, index=range(len(body.rows))), causes, notes


def _text(cell: Any, grid: Grid, for_field: bool = False) -> str | None:
    text = cells.read_text(cell, for_field=for_field)
    return unguarded(text) if text and grid.delimiter else text


def _each(raw: Sequence[Any], read: Callable[[Any], str | None]) -> tuple[pd.Series, dict[int, str]]:
    values: list[str | None] = []
    causes = {}
    for position, cell in enumerate(raw):
        try:
            values.append(read(cell))
        except cells.BadValue as error:
            values.append(None)
            causes[position] = str(error)
    return pd.Series(values, dtype="str"), causes


def _translated(raw: Sequence[Any], values: Mapping[str, Any]) -> list[Any]:
    def key(cell: Any) -> str:
        try:
            return "" if cells.is_blank(cell) else cell_text(cells.read_number(cell))
        except cells.BadValue:
            return cell_text(cell).lower()

    lookup = {key(old): new for old, new in values.items()}
    return [
        lookup.get(key(cell), cell if cells.is_blank(cell) or isinstance(cell, Unreadable) else lookup.get("*", cell))
        for cell in raw
    ]
