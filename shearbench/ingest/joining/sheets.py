"""A sheet as one table among several, and a sheet in which tables stand side by side."""

from collections.abc import Collection
from dataclasses import replace
from itertools import pairwise

from shearbench.errors import ShearbenchError
from shearbench.ingest.documents.document import Table
from shearbench.ingest.files.cells import looks_numeric
from shearbench.ingest.files.grid import Grid, Row, cell_text, column_letter
from shearbench.ingest.headers.symbols import plain
from shearbench.ingest.joining.names import listed, name_key
from shearbench.ingest.joining.part import Column, Mapped
from shearbench.ingest.table.body import find_body
from shearbench.ingest.table.layout import A_HEADER, Header, Layout, find_layout, header_score, named_columns

_ROWS_LOOKED_AT = 60


def stands_turned(grid: Grid, mapped: Collection[str], least: int = A_HEADER) -> bool:
    """Whether the first column names the quantities, and no row does."""
    labels = [next(filter(cell_text, row), "") for row in grid.rows[:_ROWS_LOOKED_AT]]
    across = header_score(grid.rows, mapped)
    return not grid.tidy and across < A_HEADER and named_columns(labels, mapped) >= max(least, across + 1)


def as_table(grid: Grid, mapped: Collection[str], number: int = 1) -> Table:
    if grid.columns is not None:
        rows = [list(row) for row in zip(*grid.columns, strict=True)]
        table = Table(number, "", "", list(grid.rows[0]), [""] * len(grid.columns), rows)
        return replace(table, row_numbers=list(range(2, len(rows) + 2)))
    table = Table(number, grid.sheet or "", "", [], [], sheet=grid.sheet, notes=list(grid.notes))
    filled = {at + 1: row for at, row in enumerate(grid.rows) if any(map(cell_text, row))}
    if stands_turned(grid, mapped, least=2):
        left = min(next(at for at, cell in enumerate(row) if cell_text(cell)) for row in filled.values())
        top, *numbers = [at for at, row in filled.items() if sum(map(bool, map(cell_text, row))) > 1] or [0]
        width = max(map(len, filled.values())) - left
        cells = {at: [*row[left:], *[""] * width][:width] for at, row in filled.items()}
        table.titles, table.groups = list(map(cell_text, cells.get(top, []))), [""] * width
        table.notes += grid.looks.notes([top, *numbers], range(left, left + width))
    else:
        layout = find_layout(grid, mapped)
        top, numbers, table.titles = layout.first + 1, *_specimen_rows(grid, layout, table)
        table.groups, width = [header.group for header in layout.headers], len(layout.headers)
        cells = {at: [*row, *[""] * width][:width] for at, row in filled.items()}
        filled = {at: row for at, row in filled.items() if not top <= at <= layout.start}
    kept = set(numbers)
    for at, row in filled.items():
        said = ", ".join(filter(None, map(cell_text, row)))
        if at < top:
            table.caption = f"{table.caption} {said}".strip()
        elif at > max(kept, default=top):
            table.footnotes.append(said)
        elif at != top and said != ", ".join(filter(None, map(cell_text, grid.rows[top - 1]))):
            table.rows.append(cells[at] if at in kept else [said])
            table.row_numbers.append(at)
    return table


def _specimen_rows(grid: Grid, layout: Layout, table: Table) -> tuple[list[int], list[str]]:
    """Their numbers, and the titles with their units."""
    numeric = [header.position for header in layout.headers if _sample(grid, layout, header).holds_numbers]
    body = find_body(grid, layout, numeric)
    if body.second_header:
        table.fault = f"Row {body.second_header} is a second header. Put each table on a sheet of its own."
    if body.overlong:
        table.fault = f"Row {body.rows[body.overlong[0]]} has more cells than the header. Look for a stray delimiter."
    table.notes += grid.looks.notes(body.rows, range(len(layout.headers)))
    return body.rows.tolist(), [
        f"{header.text} ({header.unit_below.strip('()[] ')})" if header.unit_below else header.text
        for header in layout.headers
    ]


def name_columns(grid: Grid, mapped: Mapped) -> tuple[Layout, list[Header]] | None:
    """Where a sheet has several columns of beams' names."""
    if grid.exported or not any(map(any, grid.rows[:_ROWS_LOOKED_AT])) or header_score(grid.rows, mapped) < 2:
        return None
    layout = find_layout(grid, mapped)
    found = [
        header
        for header in layout.headers
        if "specimen" in mapped.get(plain(header.name), ()) or _sample(grid, layout, header).names_beams({})
    ]
    return (layout, found) if len(found) > 1 else None


def _sample(grid: Grid, layout: Layout, header: Header) -> Column:
    return Column(header.text, grid.column(header.position, layout.start, _ROWS_LOOKED_AT))


def is_folded(layout: Layout, names: list[Header], mapped: Mapped) -> bool:
    """A long table may be set in two halves, side by side."""
    edges = [*(header.position for header in names), len(layout.headers)]
    halves = {tuple(own.text for own in layout.headers[start:end] if own.text) for start, end in pairwise(edges)}
    return len(halves) == 1 and len(halves.pop()) > 1 and not any(plain(header.name) in mapped for header in names)


def paired_by_name(grid: Grid, layout: Layout, names: list[Header], mapped: Mapped) -> Grid:
    """The sheet with each further table's rows moved to their beams. All else keeps its row and column."""
    columns = [grid.column(header.position, layout.start) for header in layout.headers]
    starts = [_start(layout, before, header) for before, header in pairwise(names)]
    notes, spare = [], []
    for second, start, end in zip(names[1:], starts, [*starts[1:], len(columns)], strict=True):
        first, is_answered = (
            names[0],
            plain(second.name) in mapped or ("~" in second.name and plain(names[0].name) in mapped),
        )
        own, other = (list(map(name_key, columns[header.position])) for header in (first, second))
        known, given = set(own) - {""}, set(other) - {""}
        both = f"Columns {column_letter(first.position)} and {column_letter(second.position)} both name beams"
        if not given or 2 * len(given & known) < min(len(given), len(known)):
            if given and first.text == second.text and not is_answered:
                raise ShearbenchError(
                    f"{both}, but not the same ones, and rows are never paired by position. "
                    "Mend the names, or give one of the columns another header."
                )
            continue
        if any(key and key != beside for key, beside in zip(other, own, strict=True)):
            has_values = [
                header not in names and any(map(looks_numeric, columns[header.position])) for header in layout.headers
            ]
            # Without values of its own it may name a control beam, or the beam whose two ends were tested.
            if not any(has_values[:start]) or not (any(has_values[start:end]) or len(given) >= len(known)):
                notes.append(f"Warning: {both}, and they differ in some rows. Each row was read as one beam.")
                continue
            notes += _move(columns, first, second, range(start, end), both)
        # Our own name for the column wins over any other, which is then kept beside it.
        if not is_answered and (first.text.lower() == "specimen") == (second.text.lower() == "specimen"):
            spare.append(second.position)
    if not notes and not spare:
        return grid
    head = [list(row) for row in grid.rows[: 1 if grid.tidy else layout.start]]
    for position in spare:
        columns[position] = [""] * len(columns[position])
        for row in head[layout.first :]:
            row[position : position + 1] = [""] * (position < len(row))
    if grid.tidy:
        return replace(grid, rows=head, columns=list(columns), notes=[*grid.notes, *notes])
    return replace(grid, rows=[*head, *map(list, zip(*columns, strict=True))], notes=[*grid.notes, *notes])


def _start(layout: Layout, before: Header, header: Header) -> int:
    """A table begins at its names, or after the empty column that parts it from the last."""
    gaps = [own.position + 1 for own in layout.headers[before.position : header.position] if not own.text]
    return gaps[-1] if gaps else header.position


def _move(columns: list[Row], first: Header, second: Header, block: range, both: str) -> list[str]:
    def beams(header: Header, others: Collection[int]) -> dict[int, str]:
        """Without the titles and notes that stand in the column of names."""
        keys = enumerate(map(name_key, columns[header.position]))
        return {
            at: key
            for at, key in keys
            if key and any(cell_text(columns[own][at]) for own in others if own != header.position)
        }

    own, other = beams(first, range(block.start)) or beams(first, range(len(columns))), beams(second, block)
    unnamed = [
        at for at in range(len(columns[0])) if at not in other and any(looks_numeric(columns[c][at]) for c in block)
    ]
    if not other or unnamed or any(len(set(keys.values())) < len(keys) for keys in (own, other)):
        raise ShearbenchError(
            f"{both}, and they differ in some rows. The rows cannot be paired by name, since a name is repeated or "
            "missing, or stands after its values. Put each beam in one row, and remove one of the two columns."
        )
    rows = {key: at for at, key in own.items()}
    given = set(other.values())
    alone = [columns[first.position][at] for at, key in own.items() if key not in given]
    for at, key in other.items():
        if key not in rows:
            alone.append(name := columns[second.position][at])
            rows[key] = len(columns[0])
            for position, column in enumerate(columns):
                column.append(name if position == first.position else "")
    for position in block:
        moved = {rows[key]: columns[position][at] for at, key in other.items()}
        columns[position] = [moved.get(at, "" if at in other else cell) for at, cell in enumerate(columns[position])]
    letters = f"{column_letter(block.start)} to {column_letter(block.stop - 1)}"
    notes = [f"{both}, in different orders. Columns {letters} were paired with the others by name, not by row."]
    return notes + [f"Warning: only one of the two columns of names has {listed(alone)}."] * bool(alone)
