"""The datasets with their credits and cautions, and taking one out."""

from functools import partial
from typing import Any

import pandas as pd
import streamlit as st

from shearbench.api.data import curating, downloads, typed_tests
from shearbench.dashboard import display, forms, pages, state
from shearbench.dashboard.curating import access, changes
from shearbench.errors import count
from shearbench.report.content import dataset_blocks


def show() -> None:
    datasets = state.library().datasets
    with st.container():
        if offers := state.kept("Looking for downloads", downloads.available, state.database()):
            more = f"{sum(offer.tests for offer in offers):,} more tests can be downloaded →"
            pages.link("data", more, part="download")
    with st.container():
        cards(datasets.sort_values("n", key=lambda n: n == 0, kind="stable"))
    if state.edits_allowed():
        with st.expander("Remove a dataset, or bring one back"), display.guarded():
            _remove(datasets)
            _bring_back(datasets)


def cards(datasets: pd.DataFrame) -> None:
    for position, row in enumerate(datasets.itertuples()):
        with st.container(border=True, gap="xsmall"):
            display.blocks(dataset_blocks.datasets(datasets.iloc[[position]]), f"dataset {position}")
            with st.container(horizontal=True, vertical_alignment="center"):
                _ways_on(row)


def _ways_on(row: Any) -> None:
    name = row.dataset
    if name in typed_tests.awaiting_series() and state.edits_allowed():
        pages.link("data", "Type its tests in →", part="add", way="type", awaited=name)
    if row.n:
        pages.link("dataset", "Its results, and downloads →", of=name)
        pages.link("specimens", "Show its tests →", q=f"{name}/", view=None)
    elif name in typed_tests.awaiting_series():
        content = partial(typed_tests.template, name)
        display.download("Download its template", content, f"{name}.xlsx")


def _remove(datasets: pd.DataFrame) -> None:
    name = st.selectbox("Dataset to remove", datasets["dataset"], index=None, key=forms.key("remove dataset"))
    if name is None:
        return
    tests = count(int(datasets.loc[datasets["dataset"] == name, "n"].sum()), "test")
    if forms.confirmed("Remove", f"Remove {name}, with its {tests} and all decisions on them?", f"dataset {name}"):
        copy = curating.remove_dataset(access.database_to_change(), name)
        changes.forget_decisions()
        kept = f" The database as it was is kept beside it, as {copy.name}." if copy else ""
        forms.done("remove dataset", f"{name} is removed.{kept}")


def _bring_back(datasets: pd.DataFrame) -> None:
    for name in curating.removed_bundled(datasets["dataset"]):
        if st.button(f"Bring back {name}"):
            curating.reinstall(access.database_to_change(), name)
            changes.forget_decisions()
            forms.done("bring back", f"{name} is in the database again, as it comes with the program.")
