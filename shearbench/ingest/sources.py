"""Opening whatever the user has as one sheet."""

import hashlib
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TypeAlias

import pandas as pd

from shearbench.errors import ShearbenchError, unknown
from shearbench.ingest.documents.document import Document
from shearbench.ingest.documents.opening import is_document, read_document
from shearbench.ingest.files import limits
from shearbench.ingest.files.exported import take_as_exported, without_about_sheet
from shearbench.ingest.files.grid import Grid
from shearbench.ingest.files.text_files import HEADERS_OF_A_TABLE, read_text
from shearbench.ingest.files.workbooks.opening import SIGNATURES, read_workbook, sheet_names
from shearbench.ingest.headers.symbols import plain
from shearbench.ingest.joining import sheets
from shearbench.ingest.joining.choosing import Chosen, chosen_tables, one_sheet
from shearbench.ingest.joining.part import Mapped
from shearbench.ingest.recipe import Recipe
from shearbench.ingest.table.layout import header_score
from shearbench.remedies import Remedy, Sheet, advised
from shearbench.specimen.columns import is_export
from shearbench.specimen.table import told_apart


@dataclass(frozen=True)
class Upload:
    name: str
    content: bytes


Input: TypeAlias = str | Path | Upload | pd.DataFrame | Sequence[str | Path | Upload]


def open_sheet(
    source: Input, recipe: Recipe, known: Collection[str] = (), *, to_store: bool = True
) -> tuple[Grid, str, str]:
    """The sheet, the file's name and its SHA-256. A DataFrame needs that only if it may be stored."""
    mapped = {name: list[str]() for name in known} | _targets(recipe)
    grid, name, sha256 = _open(source, recipe, mapped)
    if isinstance(source, pd.DataFrame) and to_store:
        sha256 = _fingerprint(source)
    if _is_export(grid):
        take_as_exported(grid, mapped)
    elif not grid.joined:
        grid = _with_a_row_for_each_beam(grid, name, mapped)
    return grid, name, sha256


def _fingerprint(frame: pd.DataFrame) -> str:
    """Databases hold it, and know by it that the same table comes again."""
    try:
        rows = pd.util.hash_pandas_object(frame)
    except TypeError:  # A cell may hold a list.
        rows = pd.util.hash_pandas_object(frame.map(str))
    return hashlib.sha256(repr(list(frame)).encode() + rows.to_numpy().tobytes()).hexdigest()


def _targets(recipe: Recipe) -> dict[str, list[str]]:
    return {plain(name): [*map(str, own if isinstance(own, list) else [own])] for name, own in recipe.columns.items()}


def _is_export(grid: Grid) -> bool:
    return bool(grid.rows) and not grid.joined and is_export(grid.rows[0])


def _with_a_row_for_each_beam(grid: Grid, name: str, mapped: Mapped) -> Grid:
    names = sheets.name_columns(grid, mapped)
    if sheets.stands_turned(grid, mapped) or (names and sheets.is_folded(*names, mapped)):
        return one_sheet(chosen_tables({name: Document([sheets.as_table(grid, mapped)])}, ()), mapped, [])
    return sheets.paired_by_name(grid, *names, mapped) if names else grid


def _open(source: Input, recipe: Recipe, mapped: Mapped) -> tuple[Grid, str, str]:
    if isinstance(source, pd.DataFrame):
        limits.check_extent(*source.shape)
        columns = [
            column.to_numpy(dtype=float)
            if column.dtype.kind in "fiu"
            else column.astype(object).where(column.notna(), None).tolist()
            for _, column in source.items()
        ]
        return Grid([list(map(str, source.columns))], columns=columns), "DataFrame", ""
    uploads = loaded(source)
    first, hashes = uploads[0], [hashlib.sha256(upload.content).hexdigest() for upload in uploads]
    if len(uploads) > 1 or recipe.sheets or recipe.tables or is_document(first.name, first.content):
        grid = _joined(uploads, recipe, mapped)
    else:
        grid = _only_table(_grids(first, recipe, recipe.sheet, mapped), mapped)
    sha256 = hashes[0] if len(hashes) == 1 else hashlib.sha256("".join(hashes).encode()).hexdigest()
    return grid, ", ".join(upload.name for upload in uploads), sha256


def loaded(source: str | Path | Upload | Sequence[str | Path | Upload]) -> list[Upload]:
    given = [source] if isinstance(source, str | Path | Upload) else source
    uploads = list(dict.fromkeys(own if isinstance(own, Upload) else _load(Path(own)) for own in given))
    if not uploads:
        raise ShearbenchError("No file was given.")
    for upload in uploads:
        limits.check_size(len(upload.content))
    names = told_apart(upload.name for upload in uploads)
    return [Upload(name, upload.content) for name, upload in zip(names, uploads, strict=True)]


def _grids(upload: Upload, recipe: Recipe, sheet: str | None, mapped: Collection[str]) -> list[Grid]:
    if upload.content.startswith(SIGNATURES):
        return read_workbook(upload.content, sheet)
    return [read_text(upload.content, recipe.encoding, partial(header_score, mapped=mapped))]


def document_of(upload: Upload, recipe: Recipe, names: Sequence[str] = (), *, to_join: bool = False) -> Document:
    """Each filled sheet of a workbook is a table, or each that is named."""
    if is_document(upload.name, upload.content):
        return read_document(upload.name, upload.content)
    mapped = _targets(recipe)
    wanted: list[str | None] = [*names] or [None]
    grids = [grid for name in wanted for grid in _grids(upload, recipe, name, mapped) if grid.rows]
    if to_join and not names and not recipe.tables:
        grids = [_only_table(grids, mapped)]
    tables = [sheets.as_table(grid, mapped, number) for number, grid in enumerate(grids, start=1)]
    for table, grid in zip(tables, grids, strict=True):
        table.fault = "It is an export, which is imported by itself." if _is_export(grid) else table.fault
        table.notes += [f"Sheet '{grid.sheet}' is hidden in the workbook."] * (grid.hidden and len(grids) > 1)
    return Document(tables)


def _joined(uploads: list[Upload], recipe: Recipe, mapped: Mapped) -> Grid:
    wanted = list(dict.fromkeys(map(str, filter(None, [recipe.sheet, *recipe.sheets]))))
    if wanted and recipe.tables and len(uploads) == 1:
        raise ShearbenchError("Choose either sheets by name or tables by number, not both.")
    held = {own: {} if is_document(own.name, own.content) else sheet_names(own.content) for own in uploads}
    for name in wanted:
        if not name.startswith("[") and not any(name in own for own in held.values()):
            raise unknown("sheet", name, [sheet for own in held.values() for sheet in own])
    documents = {
        upload.name: document_of(
            upload, recipe, [name for name in wanted if name in own or (own and name[0] == "[")], to_join=True
        )
        for upload, own in held.items()
    }
    chosen = chosen_tables(documents, recipe.tables)
    notes = [note for file, document in documents.items() for note in _notes(file, document, chosen, recipe)]
    return one_sheet(chosen, mapped, notes)


def _notes(file: str, document: Document, chosen: list[Chosen], recipe: Recipe) -> list[str]:
    read = [own.table for own in chosen if own.file == file]
    # A table that was missed matters only if the user has not said which to read.
    notes = [note if recipe.tables else f"Warning: in {file}: {note}" for note in document.notes]
    for table in read if recipe.tables else []:
        if table.pages and set(range(table.pages[0], table.pages[-1] + 2)) & set(document.unread):
            notes.append(f"Warning: {table.name} may have more rows than the {len(table.rows)} that were read.")
    if others := [table.name for table in document.tables if table not in read]:
        notes.append(f"Of {file}, these were not read: {', '.join(others)}.")
    if scanned := [table.name for table in read if set(table.pages) & set(document.scanned)]:
        notes.append(
            f"Warning: {file} is a picture with text behind it, as a scan is. A program may have misread the digits of "
            f"{', '.join(scanned)}, so compare each value with the page."
        )
    if document.citation and not recipe.dataset.citation:
        notes.append(
            advised(f"{file} gives its title or DOI as: {document.citation}.", Remedy("citation", document.citation))
        )
    return notes


def _load(path: Path) -> Upload:
    if not path.is_file():
        raise ShearbenchError(f"'{path}' is a folder, not a file." if path.is_dir() else f"There is no file '{path}'.")
    try:
        limits.check_size(path.stat().st_size)
        return Upload(path.name, path.read_bytes())
    except OSError as error:
        raise ShearbenchError(f"'{path}' cannot be opened: {error.strerror}. Is it open in another program?") from None


def _only_table(grids: list[Grid], mapped: Collection[str]) -> Grid:
    filled = [grid for grid in without_about_sheet(grids) if grid.rows]
    tables = [grid for grid in filled if header_score(grid.rows, mapped) >= HEADERS_OF_A_TABLE] or filled
    if not tables:
        raise ShearbenchError("The file is empty.")
    if len(tables) > 1:
        sheets = [Sheet(str(grid.sheet), number, grid.hidden) for number, grid in enumerate(grids, start=1)]
        offered = [sheet for sheet in sheets if sheet.name in {grid.sheet for grid in tables}]
        raise ShearbenchError("Several sheets hold a table.", Remedy("sheet", sorted(offered, key=lambda s: s.hidden)))
    table = tables[0]
    if others := [f"{grid.sheet!r}" + " (hidden)" * grid.hidden for grid in filled if grid is not table]:
        table.notes.append(f"Sheet '{table.sheet}' was read; these were not: {', '.join(others)}.")
    if table.hidden:
        table.notes.append(f"Sheet '{table.sheet}' is hidden in the workbook. Check that it is the one you mean.")
    return table
