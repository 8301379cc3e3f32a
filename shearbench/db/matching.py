"""Which rows of a new file are which stored specimens, so that decisions stay with the right beam."""

from collections import defaultdict, deque
from collections.abc import Hashable, Iterable

import pandas as pd

from shearbench.specimen.columns import EXTRA, PREDICTION
from shearbench.specimen.fields import FIELDS, NUMERIC


def aligned(old: pd.DataFrame, new: pd.DataFrame) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Both tables with the same columns of reported values, in the same types."""
    others = sorted({name for name in (*old, *new) if name.startswith((PREDICTION, EXTRA))})
    types = {name: float if name in NUMERIC or name.startswith(PREDICTION) else "str" for name in (*FIELDS, *others)}
    return old.reindex(columns=list(types)).astype(types), new.reindex(columns=list(types)).astype(types)


def match(old: pd.DataFrame, new: pd.DataFrame, *, whole_dataset: bool) -> dict[int, int]:
    """Index in `new` to index in `old`, for aligned tables. The surest evidence is used first."""
    matched: dict[int, int] = {}

    def rest() -> tuple[pd.DataFrame, pd.DataFrame]:
        return old.drop(index=list(matched.values())), new.drop(index=list(matched))

    def pair_by(columns: list[str], *, labelled: bool = False) -> None:
        if len(matched) in (len(old), len(new)):
            return
        tables = [table[table["specimen"].notna()] if labelled else table for table in rest()]
        waiting: dict[Hashable, deque[int]] = defaultdict(deque)
        for index, key in _keys(tables[0], columns):
            waiting[key].append(index)
        matched.update({index: waiting[key].popleft() for index, key in _keys(tables[1], columns) if waiting[key]})

    pair_by(list(new.columns))
    if not whole_dataset:
        pair_by(["specimen", "series"], labelled=True)
        return matched
    # Values come before names: a name that is only a row number moves when a row is inserted.
    pair_by(["specimen", *NUMERIC])
    pair_by(NUMERIC)
    pair_by(["specimen", "series"], labelled=True)
    pair_by(["specimen"], labelled=True)
    unnamed_old, unnamed_new = (table.index[table["specimen"].isna()] for table in rest())
    if len(unnamed_old) == len(unnamed_new):
        matched.update(zip(unnamed_new, unnamed_old, strict=True))
    return matched


def _keys(table: pd.DataFrame, columns: list[str]) -> Iterable[tuple[int, Hashable]]:
    return pd.util.hash_pandas_object(table[columns], index=False).items()


def differences(old: pd.DataFrame, new: pd.DataFrame) -> pd.DataFrame:
    """The cells that differ between two aligned tables with one index: row, field, old and new."""
    differs = (old != new) & ~(old.isna() & new.isna())
    parts = [
        pd.DataFrame(
            {"field": name, "old": old.loc[rows, name].astype(object), "new": new.loc[rows, name].astype(object)}
        )
        for name, rows in differs.items()
        if rows.any()
    ]
    table = pd.concat(parts) if parts else pd.DataFrame(columns=["field", "old", "new"])
    return table.sort_index(kind="stable").rename_axis("row").reset_index()
