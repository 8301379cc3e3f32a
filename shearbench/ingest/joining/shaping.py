"""From a table as it is printed to parts with a row for each beam."""

import re
from collections.abc import Collection
from dataclasses import replace
from itertools import pairwise
from typing import Any

from shearbench.errors import ShearbenchError
from shearbench.ingest.documents.document import Table
from shearbench.ingest.files.cells import is_blank, looks_numeric
from shearbench.ingest.files.grid import Unreadable, cell_text
from shearbench.ingest.headers.descriptions import understand
from shearbench.ingest.headers.symbols import plain, split_unit
from shearbench.ingest.joining.compound_cells import taken_apart
from shearbench.ingest.joining.names import listed, name_key
from shearbench.ingest.joining.part import FOOTNOTE, HEADING, Column, Mapped, Part
from shearbench.ingest.table.body import summary_rows
from shearbench.ingest.table.layout import changes_meaning, named_columns
from shearbench.specimen import spellings
from shearbench.specimen.origin import Origin
from shearbench.specimen.units import find_unit
from shearbench.specimen.vocabulary import STIRRUPS, words

_MAIN_BARS = "longitud|продольн|without|без"
_CALCULATED = "calculat|predict|theor|numerical|finite|расч|теорет"
_DITTO = re.compile(r"(?i)[-–—]* ?(\"|''|//|[»«“”„〃″]|ditto|do\.|same|то же) ?[-–—]*")


def parts_of(table: Table, file: str, choice: str, label: str, mapped: Mapped, known: Collection[str]) -> list[Part]:
    """`known` are the names in the first columns of the other tables. Tables that stand side by side come apart."""
    if table.fault:
        raise ShearbenchError(f"{label} cannot be joined to other tables. {table.fault}")
    part = Part([choice], [label], file, [], [table.caption] * bool(table.caption), [], list(table.notes))
    if _is_turned(table, mapped, known):
        part.notes.append(f"{label} has its beams across the top, and was turned.")
        blocks = [_turned(table, file, rows) for rows in _blocks_across(table)]
    else:
        blocks = _side_by_side(_upright(table, file), mapped)
    parts = []
    for columns in blocks:
        if not table.row_numbers:
            columns = [own for column in _titled(columns) for own in taken_apart(_with_dittos(column))]
            columns = _under_caption(columns, table)
        columns, summaries = _without_summaries(columns)
        part.notes.extend(f"In {label}, this row is no beam and was passed over: {row}" for row in summaries)
        on_beams = " ".join(cell for column in columns if column.title == FOOTNOTE for cell in column.cells)
        if columns and columns[0].cells:
            parts.append(
                replace(part, columns=columns, footnotes=[own for own in table.footnotes if own not in on_beams])
            )
    return parts


def _is_turned(table: Table, mapped: Mapped, known: Collection[str]) -> bool:
    """Whether the quantities are named down the side, or else the other tables' beams across the top."""
    titles, rows = table.titles[1:], [row for row in table.rows if len(row) > 1]
    # The quantities may be given in words, and then as symbols.
    down = max((named_columns([row[at] for row in rows], mapped) for at in range(min(2, len(table.titles)))), default=0)
    across = named_columns(titles, mapped)
    if down > across and 4 * down >= len(rows):
        return True
    return 2 * across < len(titles) < 2 * sum(name_key(title) in known for title in titles)


def _cell(table: Table, row: int, column: int) -> Any:
    cell = table.rows[row][column]
    return Unreadable(cell or "(empty)", table.doubts[row, column]) if (row, column) in table.doubts else cell


def _origin(table: Table, file: str, row: int) -> Origin:
    if table.row_numbers:
        return Origin(file, f"sheet {table.sheet}" if table.sheet else "", row=table.row_numbers[row])
    return Origin(file, table.name, table.row_pages[row])


def _upright(table: Table, file: str) -> list[Column]:
    rows = [at for at, row in enumerate(table.rows) if len(row) > 1]
    origins: list[Origin | None] = [_origin(table, file, at) for at in rows]
    columns = [
        Column(title, [_cell(table, row, at) for row in rows], group, origins)
        for at, (title, group) in enumerate(zip(table.titles, table.groups, strict=True))
    ]
    headings = _headings(table)
    marks = [_marks(table, {title: (row, at) for at, title in enumerate(table.titles)}) for row in rows]
    beside = [Column(HEADING, [headings[at] for at in rows], "", origins), Column(FOOTNOTE, marks, "", origins)]
    return [own for own in columns if own.title or any(own.keys)] + [own for own in beside if any(own.cells)]


def _headings(table: Table) -> list[str]:
    """The heading that each row stands under."""
    headings = [""]
    for at, row in enumerate(table.rows):
        follows_one = at > 0 and len(table.rows[at - 1]) == 1
        headings.append(headings[-1] if len(row) > 1 else f"{headings[-1]}; {row[0]}" if follows_one else row[0])
    return headings[1:]


def _marks(table: Table, places: dict[str, tuple[int, int]]) -> str:
    return "; ".join(f"{title}: {table.marks[at]}".lstrip(": ") for title, at in places.items() if at in table.marks)


def _blocks_across(table: Table) -> list[list[int]]:
    """Beams that do not fit across the page go on under a second row of names. The table's own header is row -1."""
    rows = [-1, *(at for at, row in enumerate(table.rows) if len(row) > 1)]
    starts = [at for at, row in enumerate(rows) if row < 0 or cell_text(table.rows[row][0]) == table.titles[0] != ""]
    return [rows[start:end] for start, end in pairwise([*starts, len(rows)]) if end - start > 1]


def _turned(table: Table, file: str, block: list[int]) -> list[Column]:
    top, *rows = block
    names = table.titles if top < 0 else list(map(cell_text, table.rows[top]))
    first = next((at for at in range(1, len(names)) if any(looks_numeric(table.rows[row][at]) for row in rows)), 1)
    beams = [at for at in range(first, len(names)) if names[at] or any(table.rows[row][at] for row in rows)]
    headings = _headings(table)

    def column(title: str, cells: list[Any], row: int, group: str = "") -> Column:
        return Column(title, cells, group, [_origin(table, file, row)._replace(row=None)] * len(beams))

    columns = [replace(column(names[0], [names[at] for at in beams], rows[0]), across=True)]
    for row in rows:
        title, group = _row_title(list(map(cell_text, table.rows[row][:first])))
        columns.append(column(title, [_cell(table, row, at) for at in beams], row, group or headings[row]))
    titles = dict(zip(block, ["", *(own.title for own in columns[1:])], strict=True))
    groups = [table.groups[at] if top < 0 else "" for at in beams]
    marks = [_marks(table, {title: (row, at) for row, title in titles.items()}) for at in beams]
    if len(set(groups)) > 1:
        columns.append(column(HEADING, groups, rows[0]))
    return columns + [column(FOOTNOTE, marks, rows[0])] * any(marks)


def _row_title(cells: list[str]) -> tuple[str, str]:
    """The title and its group, from cells such as Concrete, fc and MPa."""
    *before, last = [cell for cell in dict.fromkeys(cells) if not is_blank(cell)] or [""]
    unit = ""
    if before and find_unit(last):
        unit, last = f" ({last.strip('()[]')})", before.pop()
    whole = " ".join([*before, last]) + unit
    return (whole, "") if understand(whole) or not understand(last + unit) else (last + unit, " ".join(before))


def _side_by_side(columns: list[Column], mapped: Mapped) -> list[list[Column]]:
    names = [at for at, column in enumerate(columns) if column.names_beams(mapped)]
    own = [at for at in names[1:] if _heads_a_table(columns[names[0]], columns[at])]
    beside = [column for column in columns if column.title in (HEADING, FOOTNOTE)] if own else []
    columns = [column for column in columns if column not in beside]
    return [columns[start:end] + beside for start, end in pairwise([0, *own, len(columns)])]


def _heads_a_table(first: Column, second: Column) -> bool:
    """Otherwise it gives the same beams another name."""
    return first.title == second.title or bool((set(first.keys) - {""}) & set(second.keys))


def _titled(columns: list[Column]) -> list[Column]:
    """A title stands alone unless its group changes what it means, tells it from another, or gives its unit."""
    titles = [plain(column.title) for column in columns]
    found = []
    for column in columns:
        title, (stem, unit) = column.title, split_unit(column.group)
        # Under the name of a code or a program, Vu is no test result.
        is_calculated = column.is_result and not re.search(f"{spellings.MEASURED}|result|результ", words(stem))
        if column.group and (changes_meaning(column.group, title) or titles.count(plain(title)) > 1 or is_calculated):
            title = f"{column.group} {title}"
        elif unit and not split_unit(title)[1] and not (column.guess.field and not column.guess.field.unit):
            title = f"{title} ({column.group.replace(stem, '').strip(' ,()[]/') or unit})"
        found.append(replace(column, title=title))
    return found


def _under_caption(columns: list[Column], table: Table) -> list[Column]:
    """In a table of stirrups, fy is not that of the bars. Such a column gets a title that leaves it to the user."""
    said, fields = words(table.caption), {column.guess.field.name for column in columns if column.guess.field}
    of_stirrups = (
        re.search(STIRRUPS, said) and not re.search(_MAIN_BARS, said) and not fields & {"b_mm", "d_mm", "h_mm"}
    )
    is_calculated = re.search(_CALCULATED, said) and not re.search(spellings.MEASURED, said)

    def is_in_doubt(column: Column) -> bool:
        if column.is_result:
            return bool(is_calculated and not re.search(spellings.MEASURED, words(column.title)))
        return bool(of_stirrups and column.guess.field and column.guess.field.name in ("fy_MPa", "rho_l", "As_mm2"))

    return [replace(own, title=f"{table.label}: {own.title}") if is_in_doubt(own) else own for own in columns]


def _with_dittos(column: Column) -> Column:
    cells: list[Any] = []
    for cell in column.cells:
        cells.append(cells[-1] if cells and _DITTO.fullmatch(cell) else cell)
    return replace(column, cells=cells)


def _without_summaries(columns: list[Column]) -> tuple[list[Column], list[str]]:
    """Also without the empty rows that a shorter table beside a longer one has."""
    rows = [
        [text for cell in row if (text := cell_text(cell)) not in ("", "(empty)")]
        for row in zip(*(column.cells for column in columns if column.title not in (HEADING, FOOTNOTE)), strict=True)
    ]
    summaries = summary_rows({at: row[0] for at, row in enumerate(rows) if row})
    kept = [at for at, row in enumerate(rows) if row and at not in summaries]
    columns = [
        replace(column, cells=[column.cells[at] for at in kept], origins=[column.origins[at] for at in kept])
        for column in columns
    ]
    return columns, [listed(rows[at]) for at in sorted(summaries)]
