"""The specimens as they stand: what was reported, with the curators' decisions laid over it."""

import numpy as np
import pandas as pd
from sqlalchemy import Connection, select

from shearbench.db import queries, tables
from shearbench.errors import ShearbenchError, unknown
from shearbench.specimen.columns import predictions_in
from shearbench.specimen.fields import FIELDS
from shearbench.specimen.table import equivalent, unique_labels


def specimens(connection: Connection, *, extras: bool = False, dataset: int | None = None) -> pd.DataFrame:
    """One row per specimen. `id` is DATASET/SPECIMEN, with ~1, ~2, ... where a name repeats."""
    table = _with_ids(queries.reported(connection, dataset, extras=extras))
    partners = [] if dataset is None else _paired_datasets(connection, dataset)
    parts = [table, *(_with_ids(queries.reported(connection, partner)) for partner in partners)]
    ids = {key: name for part in parts for key, name in zip(part["key"].tolist(), part["id"].tolist(), strict=True)}
    _apply_history(table, queries.history(connection), ids)
    _credit_datasets(table, connection)
    return table


def _with_ids(table: pd.DataFrame) -> pd.DataFrame:
    table = table[~table.pop("withdrawn")].reset_index(drop=True)
    table["specimen"] = table["specimen"].fillna(table.pop("position").astype("str"))
    table["id"] = unique_labels((table["dataset"] + "/" + table["specimen"]).astype("str"))
    return table


def _paired_datasets(connection: Connection, dataset: int) -> list[int]:
    """The other datasets that share a decision on a pair with this one."""
    one, other, h = tables.specimens.alias(), tables.specimens.alias(), tables.history.c
    query = select(one.c.dataset_id, other.c.dataset_id).where(one.c.id == h.specimen_id, other.c.id == h.other_id)
    return sorted(
        {both for pair in connection.execute(query.distinct()) if dataset in pair for both in pair} - {dataset}
    )


def find(table: pd.DataFrame, address: str) -> int:
    """The position of DATASET/SPECIMEN."""
    if len(found := np.flatnonzero(table["id"] == address)):
        return int(found[0])
    dataset, slash, label = address.partition("/")
    if not slash:
        raise ShearbenchError(f"Name a specimen as DATASET/SPECIMEN, such as starishko/B3, not '{address}'.")
    members = table[table["dataset"] == dataset]
    if members.empty:
        raise unknown("dataset with specimens called", dataset, table["dataset"].unique())
    if len(namesakes := members.loc[members["specimen"] == label, "id"]):
        raise ShearbenchError(f"Several specimens are called {label}. Choose from: {', '.join(namesakes)}.")
    raise unknown("specimen", address, members["id"].head(5000))


def _apply_history(table: pd.DataFrame, history: pd.DataFrame, ids: dict[int, str]) -> None:
    """`ids` are by key, of the table's specimens and those that they are paired with."""
    rows = dict(zip(table["key"], table.index, strict=True))
    reported_shear = equivalent(table, "V_test_kN").copy()
    checked, corrected = np.zeros((2, len(table)), dtype=bool)
    excluded = table["excluded"].to_numpy(dtype=object, copy=True)
    own_reason, original = excluded.copy(), np.full(len(table), None, dtype=object)
    distinct: list[frozenset[int]] = [frozenset()] * len(table)
    for entry in history.itertuples():
        if entry.action in ("distinct", "reopen") and entry.specimen_id in ids and entry.other_id in ids:
            change = frozenset.union if entry.action == "distinct" else frozenset.difference
            for own, other in ((entry.specimen_id, entry.other_id), (entry.other_id, entry.specimen_id)):
                if own in rows:
                    distinct[rows[own]] = change(distinct[rows[own]], {other})
        if (row := rows.get(entry.specimen_id)) is None:
            continue
        if entry.action == "correct":
            value = entry.new_value
            table.loc[row, entry.field] = float(value) if FIELDS[entry.field].numeric and pd.notna(value) else value
            corrected[row] = True
        elif entry.action == "doubt":
            table.loc[row, "caution"] = entry.reason
        # Taking back a decision on a pair leaves in force an exclusion that had another reason.
        elif entry.action == "restore" and pd.notna(entry.other_id):
            excluded[row], original[row] = own_reason[row], None
        elif entry.action in ("exclude", "restore"):
            excluded[row] = own_reason[row] = entry.reason if entry.action == "exclude" else None
            original[row] = None
        # Once the original is gone, its double is the only record of the test and counts again.
        elif entry.action == "duplicate" and entry.other_id in ids:
            original[row] = ids[entry.other_id]
            excluded[row] = f"duplicate of {original[row]}: {entry.reason}"
        # A check vouches for the values as they stood.
        if entry.action in ("checked", "correct", "updated"):
            checked[row] = entry.action == "checked"
    table["excluded"] = pd.Series(excluded, dtype="str")
    table["duplicate_of"] = pd.Series(original, dtype="str")
    table["checked"], table["corrected"], table["distinct_from"] = (
        checked,
        corrected,
        pd.Series(distinct, dtype=object),
    )
    # A published ratio was formed with the V_test that was published beside it.
    for column, _, is_ratio in predictions_in(table):
        if is_ratio and corrected.any():
            table[column] *= equivalent(table, "V_test_kN") / reported_shear


def _credit_datasets(table: pd.DataFrame, connection: Connection) -> None:
    """A specimen with no reference of its own cites its dataset's."""
    query = select(tables.datasets.c.name, tables.references).join(tables.references)
    credits = queries.frame(connection, query).set_index("name")
    uncited = table["reference"].isna() & table["doi"].isna()
    for field, column in (("reference", "citation"), ("doi", "doi")):
        table[field] = table[field].mask(uncited, table["dataset"].map(credits[column]).astype("str"))
