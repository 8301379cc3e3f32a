"""Specimens in files that import again."""

import pandas as pd

from shearbench.analysis.study.request import Request
from shearbench.analysis.study.selection import select, selectable
from shearbench.db import curated, queries
from shearbench.db.connection import Database
from shearbench.db.store import DatasetFacts
from shearbench.errors import ShearbenchError, unknown
from shearbench.ingest.files.exported import ABOUT_SHEET, about_sheet, facts_in
from shearbench.ingest.files.workbooks.opening import read_workbook, sheet_names
from shearbench.report import formats
from shearbench.specimen.columns import CHECKED, extras_in, predictions_in
from shearbench.specimen.fields import FIELDS
from shearbench.specimen.table import numbers, with_kinds

_LONGEST_XLSX_TEXT = 32_767


def exported(database: Database, request: Request) -> pd.DataFrame:
    """The chosen specimens with corrections applied, in columns that import again as they are."""
    with database.reading() as connection:
        for name in request.dataset:
            queries.dataset_id(connection, name)
        table = curated.specimens(connection, extras=True)
    # A condition on a strength means the reported one here, as the export shows no other.
    view = selectable(table, request.options).assign(fc_MPa=numbers(table, "fc_MPa"))
    table = with_kinds(table[select(view, request)[0]])
    if table["checked"].any():
        table[CHECKED] = table.reindex(columns=[CHECKED])[CHECKED].astype("str").mask(table["checked"], "yes")
    extras = sorted(extras_in(table), key=lambda name: name == CHECKED)
    columns = [*FIELDS, *(column for column, _, _ in predictions_in(table)), "dataset", *extras]
    # Flags and commands call beams of one name A3~1 and A3~2.
    if (table["id"] != table["dataset"] + "/" + table["specimen"]).any():
        columns.append("id")
    return (table[columns].dropna(axis="columns", how="all") if len(table) else table[columns]).reset_index(drop=True)


def about(database: Database, request: Request) -> pd.DataFrame | None:
    """The sheet with the citation and cautions, if the request is for one whole dataset."""
    if len(request.dataset) != 1 or request.where:
        return None
    with database.reading() as connection:
        facts = queries.datasets(connection).set_index("dataset", drop=False).loc[request.dataset[0]]
    return about_sheet(
        {**facts[["title", "citation", "doi", "url"]], "name": facts["dataset"]}, facts["cautions"].splitlines()
    )


def dataset_file(database: Database, dataset: str) -> bytes:
    """A workbook that imports with no question or option."""
    request = Request(dataset=(dataset,))
    return table_file(exported(database, request), ".xlsx", about(database, request))


def dataset_in(content: bytes) -> DatasetFacts | None:
    """What such a workbook says of its dataset, without reading its tests. None for any other file."""
    return facts_in(read_workbook(content, ABOUT_SHEET)[0]) if ABOUT_SHEET in sheet_names(content) else None


def table_file(table: pd.DataFrame, suffix: str, about: pd.DataFrame | None = None) -> bytes:
    """Only a workbook has room for `about`."""
    sheets = {"specimens": table} | ({} if about is None else {ABOUT_SHEET: about})
    writers = {
        # The byte-order mark is what makes Excel read UTF-8.
        ".csv": lambda: formats.to_csv(table).encode("utf-8-sig"),
        ".json": lambda: formats.to_json(table).encode(),
        ".xlsx": lambda: formats.to_xlsx({name: _fitting_cells(own) for name, own in sheets.items()}),
    }
    if suffix.lower() not in writers:
        raise unknown("export format", suffix, writers)
    return writers[suffix.lower()]()


def _fitting_cells(table: pd.DataFrame) -> pd.DataFrame:
    for name, column in table.select_dtypes("str").items():
        if any(len(text.encode("utf-16-le")) > 2 * _LONGEST_XLSX_TEXT for text in column.dropna().unique()):
            raise ShearbenchError(f"A text in the column {name} is too long for an xlsx cell. Export as CSV or JSON.")
    return table
