"""Datasets, flags and imports as sentences and tables."""

from collections.abc import Sequence
from typing import Any

import pandas as pd

from shearbench.remedies import Remedy, advised
from shearbench.report.blocks import Block, Heading, Table, Text, asides, table_if_any


def credit(dataset: Any) -> str:
    parts = [dataset.title, dataset.citation, dataset.doi and f"doi:{dataset.doi}", dataset.url]
    return ". ".join(filter(None, parts)) or "No citation was given."


def datasets(table: pd.DataFrame) -> list[Block]:
    blocks: list[Block] = []
    for row in table.itertuples():
        blocks.append(Heading(f"{row.dataset}: {row.status or f'n = {row.n:,}'}"))
        blocks.append(Text(credit(row)))
        blocks += asides([*row.cautions.splitlines(), *([row.known_facts] if row.status else [])])
    return blocks


def flag_table(table: pd.DataFrame) -> pd.DataFrame:
    return table.assign(checked=table["checked"].map({True: "yes", False: ""}))


def flags(table: pd.DataFrame, most: int | None = None) -> list[Block]:
    if table.empty:
        return [Text("No flags.")]
    tally = ", ".join(f"{kind}: {n:,}" for kind, n in table["flag"].value_counts().items())
    shown = table if most is None else table.groupby("flag").head(most)
    blocks: list[Block] = [
        Table(flag_table(shown), "flags"),
        Text(
            f"Flags: {tally}. A test that is set aside counts again once a curator has checked it. "
            "The other flags remove nothing."
        ),
    ]
    return blocks + asides(
        [advised(f"Up to {most} of each kind are shown.", Remedy("flags"))] if len(shown) < len(table) else []
    )


def reading(columns: pd.DataFrame, notes: Sequence[str]) -> list[Block]:
    used, unused = columns[columns["read_as"] != ""], columns.loc[columns["read_as"] == "", "column"]
    kept = [f"Not used, but kept with each specimen: {', '.join(unused)}."] if len(unused) else []
    return [Heading("How the columns were read"), *table_if_any(used, "columns"), *asides([*kept, *notes])]
