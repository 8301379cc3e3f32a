"""Flags, and the curators' decisions on single tests and datasets."""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

import pandas as pd

from shearbench.db import curated, curation, queries, schema
from shearbench.db.connection import Database
from shearbench.errors import ShearbenchError, unknown
from shearbench.ingest.columns.defaults import typed_value
from shearbench.ingest.storing import bundle, checks


def flagged(database: Database, datasets: Sequence[str] = ()) -> pd.DataFrame:
    with database.reading() as connection:
        for name in datasets:
            queries.dataset_id(connection, name)
        return checks.flags(curated.specimens(connection), tuple(datasets))


def decide(
    database: Database,
    specimen: str,
    action: str,
    reason: str,
    values: Mapping[str, Any] | None = None,
    other: str | None = None,
    who: str | None = None,
) -> None:
    typed = dict(typed_value(name, value) for name, value in (values or {}).items())
    with database.writing() as connection:
        curation.decide(connection, specimen, action, reason, values=typed, other=other, who=who)


def doubts_on_correction(database: Database, specimen: str, values: Mapping[str, Any]) -> list[str]:
    """What the flags would newly say of the beam. An impossible value raises its error. Nothing is stored."""
    typed = dict(typed_value(name, value) for name, value in values.items())
    with database.writing(keep=False) as connection:
        before = curated.specimens(connection)
        curation.decide(connection, specimen, "correct", "a trial", values=typed)
        after = curated.specimens(connection)
    known = _doubts(before, specimen)
    return [doubt for doubt in _doubts(after, specimen) if doubt not in known]


def _doubts(table: pd.DataFrame, specimen: str) -> list[str]:
    # An excluded or checked test would escape some flags.
    own = table["id"] == specimen
    table = table.assign(excluded=table["excluded"].mask(own), checked=table["checked"] & ~own)
    flags = checks.flags(table, (specimen.partition("/")[0],))
    flags = flags[(flags["id"] == specimen) & (flags["other"] == "") & (flags["flag"] != "caution")]
    return list(flags["detail"])


def history(database: Database, specimen: str | None = None) -> pd.DataFrame:
    with database.reading() as connection:
        return curation.history(connection, specimen)


def remove_dataset(database: Database, name: str) -> Path | None:
    """Returns the copy of the database made beforehand, if it is a file."""
    with database.writing() as connection:
        queries.dataset_id(connection, name)
        copy = schema.back_up(database, "before-removal")
        curation.remove_dataset(connection, name)
    return copy


def removed_bundled(held: Iterable[str]) -> list[str]:
    """The datasets that come with the program and are not among these."""
    present = set(held)
    return [name for name in bundle.catalogue() if name not in present]


def reinstall(database: Database, name: str) -> None:
    if name not in bundle.catalogue():
        raise unknown("bundled dataset", name, bundle.catalogue())
    with database.writing() as connection:
        if name in set(queries.datasets(connection)["dataset"]):
            raise ShearbenchError(f"There is already a dataset called {name}.")
        bundle.install(connection, name)
