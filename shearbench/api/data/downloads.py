"""Getting the datasets that are not shipped, and saying which can be had."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import TemporaryDirectory

import pandas as pd
from sqlalchemy import Connection

from shearbench.analysis.statistics.summary import SMALL_SAMPLE
from shearbench.analysis.wording import listed
from shearbench.api.database import open_database
from shearbench.db import curated, curation, queries, store
from shearbench.db.connection import Database
from shearbench.errors import ShearbenchError, count
from shearbench.ingest.outside import double_entries, fetching
from shearbench.ingest.outside.catalogue import CATALOGUE as CATALOGUE
from shearbench.ingest.outside.catalogue import OutsideDataset as OutsideDataset
from shearbench.ingest.outside.catalogue import chosen
from shearbench.ingest.outside.holdings import Holding, bundled, holdings, unrecorded_doubts
from shearbench.ingest.parsed import Parsed
from shearbench.ingest.parsing import parse
from shearbench.ingest.sources import Upload
from shearbench.remedies import Remedy, advised
from shearbench.specimen.columns import EXTRA
from shearbench.specimen.duplicates import unresolved_duplicates
from shearbench.specimen.table import BEAM_CLASSES, completed

COLUMNS = ["dataset", "status", "n", "added", "double_entries", "doubtful_pairs", "unusable_rows"]


class NotDownloaded(ShearbenchError):
    """The message gives each file's address. The front end says how to hand in the files fetched from there."""

    @property
    def cause(self) -> str:
        return str(self).partition("\n")[0]


@dataclass(frozen=True)
class Downloaded:
    # COLUMNS, a row for each dataset that was asked for.
    table: pd.DataFrame = field(repr=False)
    # What happened, in sentences, by dataset.
    accounts: dict[str, list[str]]
    # These datasets' rows of the list of datasets, with their credits and cautions.
    credits: pd.DataFrame = field(repr=False)

    @property
    def notes(self) -> list[str]:
        cautions = self.credits.set_index("dataset")["cautions"].map(str.splitlines)
        return [f"{name}: {line}" for name, lines in self.accounts.items() for line in lines + cautions.get(name, [])]


def available(database: Database) -> list[OutsideDataset]:
    """The datasets that the database does not hold yet, each with its `name`, `tests` and `classes`."""
    with database.reading() as connection:
        held = holdings(connection)
    return [entry for name, entry in CATALOGUE.items() if name not in held]


def offers(database: Database) -> list[str]:
    """A sentence on each of the available datasets."""
    return [
        f"{entry.name}: {count(entry.tests, 'test')}, of which {sum(entry.classes.values()):,} would count "
        "before screening. " + " ".join(f"{BEAM_CLASSES[name]}: {n:,}." for name, n in entry.classes.items())
        for entry in available(database)
    ]


def download(
    names: str | Sequence[str] = (), *, db: str | Path | None = None, folder: str | Path | None = None
) -> pd.DataFrame:
    """Get, check and import these datasets, or all. With `folder` the files come from there, without the network."""
    result = download_into(open_database(db), [names] if isinstance(names, str) else names, folder)
    result.table.attrs["notes"] = result.notes
    return result.table


def download_into(database: Database, names: Sequence[str] = (), folder: str | Path | None = None) -> Downloaded:
    """All or nothing. What the database already holds is neither fetched nor imported again."""
    entries = chosen(names)
    folder = None if folder is None else Path(folder).expanduser()
    if folder and not folder.is_dir():
        raise ShearbenchError(f"There is no folder '{folder}'. Name the folder that holds the files.")
    with database.reading() as connection:
        held = holdings(connection)
        obstacles = [_obstacle(entry, held[entry.name]) for entry in entries if entry.name in held]
        if len(obstacles) == len(entries) and all(obstacles):
            raise ShearbenchError("\n".join(obstacles))
        missing = [entry for entry in entries if entry.name not in held]
        if not missing and not any(_left_to_do(connection, entries)):
            return _result(connection, entries, {})
    files = _fetched(missing, folder)
    with database.writing() as connection:
        # Another user may have downloaded the same while this one did.
        files = {name: parsed for name, parsed in files.items() if name not in holdings(connection)}
        for parsed in files.values():
            store.store(connection, parsed.recipe.dataset, parsed.source, parsed.specimens(skip_invalid=True), "update")
        facts, doubts, pairs = _left_to_do(connection, entries)
        for cautioned in facts:
            store.register(connection, cautioned)
        curation.record_doubts(connection, doubts)
        curation.record_pairs(connection, "duplicate", pairs, who=curation.PROGRAM)
        return _result(connection, entries, files)


def hand_in(database: Database, files: Sequence[Upload]) -> Downloaded:
    """As `download_into`, with files that the user fetched. Each is known by its hash, whatever its name."""
    by_hash, names = {entry.sha256: entry for entry in CATALOGUE.values()}, []
    if not files:
        raise ShearbenchError("Choose the file that you fetched.")
    with TemporaryDirectory() as folder:
        for file in files:
            if not (entry := by_hash.get(hashlib.sha256(file.content).hexdigest())):
                raise ShearbenchError(
                    f"{file.name} is not the file of any of these datasets. It may be a saved web page, or it was "
                    "changed or saved again by a spreadsheet. Fetch it once more, and hand it in unopened. "
                    "Nothing was stored."
                )
            (Path(folder) / entry.file_name).write_bytes(file.content)
            names.append(entry.name)
        return download_into(database, names, folder)


def unfinished(database: Database) -> list[str]:
    """Files imported with their shipped recipe, to which `download_into` would add decisions or cautions."""
    with database.reading() as connection:
        held = [CATALOGUE[name] for name, holding in holdings(connection).items() if not holding.obstacle]
        return [entry.name for entry in held] if held and any(_left_to_do(connection, held)) else []


def _fetched(entries: list[OutsideDataset], folder: Path | None) -> dict[str, Parsed]:
    files, failures = {}, []
    for entry in entries:
        try:
            files[entry] = fetching.from_folder(entry, folder) if folder else fetching.from_network(entry)
        except fetching.NotFetched as cause:
            failures.append(f"{entry.name}: {cause}.")
            # Each further file would only make the user wait for the same failure.
            if not folder:
                break
    if failures:
        # Nothing is kept, so the files that did come over the network are needed again too.
        needed = [entry for entry in entries if not folder or entry not in files]
        these = "this file" if len(needed) == 1 else "these files"
        lines = [*failures, f"Nothing was stored. You can fetch {these} by hand, with a browser:"]
        raise NotDownloaded("\n".join([*lines, *(f"  {entry.address}" for entry in needed)]))
    return {entry.name: parse(file, entry.recipe) for entry, file in files.items()}


def _left_to_do(
    connection: Connection, entries: list[OutsideDataset]
) -> tuple[list[store.DatasetFacts], dict[int, str], list[curation.Pair]]:
    """For the datasets that are in the database: missing cautions, doubted rows and double entries."""
    ours = {name: holding.dataset for name, holding in holdings(connection).items() if not holding.obstacle}
    wanted = {ours[entry.name]: entry for entry in entries if entry.name in ours}
    facts = []
    doubts: dict[int, str] = {}
    for row in queries.datasets(connection).itertuples():
        if row.dataset not in wanted:
            continue
        doubts |= unrecorded_doubts(connection, row.dataset, wanted[row.dataset])
        shipped, present = wanted[row.dataset].recipe.dataset.cautions, row.cautions.splitlines()
        if not set(shipped) <= set(present):
            facts.append(store.DatasetFacts(row.dataset, cautions=tuple(dict.fromkeys([*present, *shipped]))))
    sources: dict[str, tuple[str, ...]] = dict.fromkeys(bundled(connection), ())
    sources |= {ours[name]: tuple(EXTRA + column for column in CATALOGUE[name].source_columns) for name in ours}
    return facts, doubts, double_entries.unrecorded(connection, sources, wanted)


def _obstacle(entry: OutsideDataset, holding: Holding) -> str:
    advice = f"Remove {holding.dataset} first if you want the download instead."
    return holding.obstacle and f"{entry.name} was not downloaded: {holding.obstacle}. {advice}"


def _result(connection: Connection, entries: list[OutsideDataset], files: dict[str, Parsed]) -> Downloaded:
    held, specimens = holdings(connection), curated.specimens(connection)
    datasets = specimens["dataset"].to_numpy()
    pairs = unresolved_duplicates(completed(specimens))
    rows, accounts = [], {}
    for entry in entries:
        holding, parsed = held[entry.name], files.get(entry.name)
        if holding.obstacle:
            rows.append((entry.name, "skipped", 0, 0, 0, 0, 0))
            accounts[entry.name] = [_obstacle(entry, holding)]
            continue
        own = datasets == holding.dataset
        n, doubles = int(own.sum()), int(specimens["duplicate_of"][own].count())
        doubtful = int((own[pairs["first"]] | own[pairs["second"]]).sum())
        if parsed:
            rows.append((holding.dataset, "imported", n, n, doubles, doubtful, parsed.bad_cells["row"].nunique()))
            account = [f"Imported {count(n, 'test')}."]
            account += [f"Not imported: {line}." for line in parsed.bad_cell_lines()]
        else:
            rows.append((holding.dataset, "already there", n, 0, doubles, doubtful, 0))
            account = [f"The file of {entry.name} was already in the database, and was not imported again."]
        accounts[holding.dataset] = [
            *account,
            f"Double entries, which do not count unless a curator restores them: {doubles:,}.",
            f"Doubtful pairs, which are flagged and stay in until a curator decides: {doubtful:,}.",
        ]
    table = pd.DataFrame(rows, columns=COLUMNS)
    listed = queries.datasets(connection)
    return Downloaded(
        table, accounts, listed[listed["dataset"].isin(table.loc[table["status"] != "skipped", "dataset"])]
    )


def one_line_offer(db: str | Path | None) -> list[str]:
    """A sentence on what can still be downloaded, if anything can."""
    if not (waiting := available(open_database(db))):
        return []
    tests = sum(offer.tests for offer in waiting)
    classes = {name for offer in waiting for name, counting in offer.classes.items() if counting >= SMALL_SAMPLE}
    names = listed(name for name in BEAM_CLASSES if name in classes)
    return [advised(f"{tests:,} more tests are free to download, of the classes {names}.", Remedy("download"))]
