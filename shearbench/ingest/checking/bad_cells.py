"""The cells that cannot be used, each with its place and its cause."""

import numpy as np
import pandas as pd

from shearbench.ingest.columns.mapping import Reading, extra_column
from shearbench.ingest.columns.values import Causes
from shearbench.ingest.files.grid import Grid, cell_text, column_letter
from shearbench.ingest.table.body import Body
from shearbench.specimen.columns import PREDICTION, predictions_in
from shearbench.specimen.validation import faults, required_fields

BAD_CELL_COLUMNS = ["sheet", "row", "column", "field", "value", "cause"]


def add_faults(table: pd.DataFrame, causes: Causes, body: Body, needs_result: bool) -> None:
    unreadable = {position for position, _ in causes}
    for fault in faults(table, needs_result=needs_result):
        # A cell that could not be read is empty in the table, and what follows from that is no second fault.
        needed_anyway = any(fault.field == names[0] for names in required_fields(needs_result=needs_result))
        is_given = fault.field in table and pd.notna(table.at[fault.position, fault.field])
        if fault.position not in unreadable or needed_anyway or is_given:
            causes.setdefault((fault.position, fault.field), fault.cause)
    for column, _, is_ratio in predictions_in(table):
        for position in np.flatnonzero(table[column] <= 0 if is_ratio else table[column] < 0).tolist():
            causes[position, column] = "a prediction must be positive"
    shifted = set(body.overlong)
    for cell in [cell for cell in causes if cell[0] in shifted]:
        del causes[cell]
    for position in shifted:
        causes[position, ""] = "has more cells than the header; look for a decimal comma or a stray delimiter"


def bad_cells(grid: Grid, body: Body, readings: list[Reading], causes: Causes) -> pd.DataFrame:
    headers = {reading.column or extra_column(reading.header): reading.header for reading in readings}
    rows = []
    for (position, name), cause in causes.items():
        header = headers.get(name)
        place = f"{column_letter(header.position)} '{header.name}'" if header else ""
        if header and grid.joined:
            place = f"'{header.name}'{grid.joined.place(grid.rows, body.rows[position], header.position)}"
        value = cell_text(body.columns[header.position][position])[:60] if header else ""
        rows.append((grid.sheet or "", body.rows[position], place, name.removeprefix(PREDICTION), value, cause))
    return pd.DataFrame(sorted(rows), columns=BAD_CELL_COLUMNS)


def as_lines(found: pd.DataFrame) -> list[str]:
    return [
        (f"sheet '{cell.sheet}', " if cell.sheet else "")
        + f"row {cell.row}"
        + (f", column {cell.column}" if cell.column else "")
        + (f", {cell.field}" if cell.field else "")
        + (f" = {cell.value!r}" if cell.value else "")
        + f": {cell.cause}"
        for cell in found.itertuples()
    ]
