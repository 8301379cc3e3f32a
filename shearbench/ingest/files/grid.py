"""A sheet as rows of cells, before anything is known of its layout."""

import math
from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass, field
from datetime import datetime
from typing import TYPE_CHECKING, Any, NamedTuple, Self

from shearbench.errors import first_of
from shearbench.specimen.origin import Origin

# The program that reads a document imports this module, and must start without pandas.
if TYPE_CHECKING:
    from shearbench.db.store import DatasetFacts

Row = list[Any]
# Row and column, from 0.
Place = tuple[int, int]
_MOST_NAMED = 12


class Verbatim(str):
    """Text from an export: its spaces count, and n/a is text like any other."""


class Unreadable(str):
    """A cell that shows no value to rely on, such as an error. `cause` says why."""

    cause: str

    def __new__(cls, text: str, cause: str) -> Self:
        cell = super().__new__(cls, text)
        cell.cause = cause
        return cell


class WithUnit(str):
    """A number whose format shows a unit or a percent sign behind it. Its decimal mark is never in doubt."""

    number: float
    unit: str

    def __new__(cls, number: float, unit: str) -> Self:
        cell = super().__new__(cls, cell_text(number) + (unit if unit == "%" else f" {unit}"))
        cell.number, cell.unit = number, unit
        return cell


@dataclass
class Looks:
    """What a reader of the sheet would see or miss, and its values do not tell. Positions count from 0."""

    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    struck: set[Place] = field(default_factory=set)
    # Other remarks on cells, by the words that introduce them.
    remarks: dict[str, set[Place]] = field(default_factory=lambda: defaultdict(set))
    # The filled cells of each row that has a struck one.
    filled: dict[int, set[int]] = field(default_factory=dict)

    def notes(self, row_numbers: Collection[int], columns: Collection[int]) -> list[str]:
        """On the rows that are specimens, numbered from 1, and the columns that were read."""
        if not (self.hidden_rows or self.hidden_columns or self.struck or self.remarks):
            return []
        rows, used = {number - 1 for number in row_numbers}, set(columns)
        struck_rows = {
            row
            for row, filled in self.filled.items()
            if row in rows and filled & used and all((row, column) in self.struck for column in filled & used)
        }
        advice = "To leave a beam out, delete its row, or give the reason in a column 'excluded'."
        notes = [
            f"{what}, but read like the others: {_named('row', [str(row + 1) for row in sorted(found)])}. {advice}"
            for what, found in (("Hidden or filtered out", self.hidden_rows & rows), ("Struck through", struck_rows))
            if found
        ]
        if hidden := sorted(self.hidden_columns & used):
            notes.append(f"Hidden, but read like the others: {_named('column', list(map(column_letter, hidden)))}.")
        single = {place for place in self.struck if place[0] not in struck_rows}
        for what, places in {"Struck through, but read like the others": single, **self.remarks}.items():
            if names := [cell_name(place) for place in sorted(places) if place[0] in rows and place[1] in used]:
                notes.append(f"{what}: {_named('cell', names)}.")
        return notes


def _named(noun: str, names: list[str]) -> str:
    return f"{noun}{'s' * (len(names) > 1)} {first_of(names, _MOST_NAMED, ', ')}"


class Joined(NamedTuple):
    """The layout of a sheet that was put together from tables: captions, one row of titles, beams and footnotes."""

    # The index of the row of titles.
    header: int
    groups: list[str]
    # Of each cell of each beam.
    origins: list[list[Origin | None]]
    # The position of the beams' names.
    names: int | None

    @property
    def beams(self) -> range:
        """Their rows' numbers."""
        return range(self.header + 2, self.header + 2 + len(self.origins))

    def place(self, rows: list[Row], number: int, column: int) -> str:
        """Where people find a cell: of N2 (Table 3, page 2)."""
        name = "" if self.names is None else cell_text(rows[number - 1][self.names])
        origin = self.origins[number - self.beams.start][column]
        where = origin.within_file() if origin else "a table that lacks this beam"
        return f" of {name}" * bool(name) + f" ({where})" * bool(where)

    def by_row(self) -> dict[int, tuple[Origin, ...]]:
        return {row: tuple(dict.fromkeys(filter(None, own))) for row, own in zip(self.beams, self.origins, strict=True)}


@dataclass
class Grid:
    rows: list[Row]
    sheet: str | None = None
    # Set for text files, whose cells are all text and whose rows may differ in length.
    delimiter: str | None = None
    notes: list[str] = field(default_factory=list)
    # A DataFrame or JSON needs no search for its table: `rows` holds just the header, and these the specimens.
    columns: list[Any] | None = None
    looks: Looks = field(default_factory=Looks)
    hidden: bool = False
    # Written by `export`, so that every row is a specimen and nothing is left to a default.
    exported: bool = False
    # What an exported workbook says of its dataset.
    dataset: "DatasetFacts | None" = None
    joined: Joined | None = None

    @property
    def tidy(self) -> bool:
        return self.columns is not None

    def column(self, position: int, start: int, most: int | None = None) -> Row:
        """The cells under a header that ends before the row with the index `start`."""
        if self.columns is not None:
            return list(self.columns[position][:most])
        return [row[position] if position < len(row) else "" for row in self.rows[start : most and start + most]]


def cell_text(cell: Any) -> str:
    if isinstance(cell, str):
        return cell.strip().strip("\u200b\ufeff")
    if isinstance(cell, float):
        return "" if math.isnan(cell) else repr(float(cell)).removesuffix(".0")
    if isinstance(cell, datetime):
        return cell.isoformat(" ").removesuffix(" 00:00:00")
    return "" if cell is None else str(cell)


def column_letter(position: int) -> str:
    return (column_letter(position // 26 - 1) if position >= 26 else "") + chr(ord("A") + position % 26)


def cell_name(place: Place) -> str:
    return f"{column_letter(place[1])}{place[0] + 1}"
