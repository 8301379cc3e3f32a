"""What a page works from: the database as it stands, the filtered study, and the results that are kept."""

import json
import os
from collections.abc import Callable, Collection, Hashable, Iterator
from functools import lru_cache
from typing import Any, TypeVar, TypeVarTuple

import streamlit as st

from shearbench import progress
from shearbench.analysis.study.request import Request
from shearbench.analysis.study.study import Study
from shearbench.api.database import Database, open_database
from shearbench.api.judging.studies import Library, open_study
from shearbench.errors import ShearbenchError

Arguments = TypeVarTuple("Arguments")
T = TypeVar("T")
_MOST_RESULTS = 120
_BY_VALUE = (str, int, float, tuple, list, dict, Request)


@st.cache_resource(max_entries=1, show_spinner=False)
def _results(change: str) -> Callable[[Hashable], list[Any]]:
    """A place for each of the latest results, for all visitors. st.cache_data would replay the progress bar."""
    return lru_cache(_MOST_RESULTS)(lambda key: [])


@st.cache_resource(show_spinner="Opening the database")
def _database(location: str | None) -> Database:
    return open_database(location, create=edits_allowed())


def _settings() -> dict[str, Any]:
    """From `shearbench dashboard`. Started any other way, the app cannot tell who reaches it, and is read-only."""
    return {"edits": False, "plugins": []} | json.loads(os.environ.get("SHEARBENCH_DASHBOARD", "{}"))


def edits_allowed() -> bool:
    return bool(_settings()["edits"])


def plugins() -> list[str]:
    return list(_settings()["plugins"])


def location() -> str | None:
    return os.environ.get("SHEARBENCH_DB")


def database() -> Database:
    return _database(location())


def begin_run() -> None:
    st.session_state["change"] = database().last_change()


def work_from(chosen: Request) -> None:
    st.session_state.update({"request": chosen, "saved name": None})


def work_from_saved(name: str) -> None:
    st.session_state["saved name"] = name
    st.session_state["request"] = study().request


def saved_name() -> str | None:
    """The name of the reopened assessment that drives this page."""
    return st.session_state["saved name"]


def is_stale() -> bool:
    try:
        return bool(database().last_change() != st.session_state["change"])
    except ShearbenchError:
        # The file was moved or stays locked. Running the page again shows why.
        return True


def with_progress(doing: str, compute: Callable[[], T]) -> T:
    shown = st.progress(0.0, doing)

    def bar(items: Collection[Any], step: str) -> Iterator[Any]:
        for done, item in enumerate(items):
            shown.progress(done / len(items), f"{doing}: {step.lower()}")
            yield item

    token = progress.display.set(bar)
    try:
        return compute()
    finally:
        progress.display.reset(token)
        shown.empty()


def kept(doing: str, compute: Callable[[*Arguments], T], *arguments: *Arguments) -> T:
    """The result of the call, kept until the database changes. It must depend on nothing but its arguments.

    A study, a table and the like count by their identity, so hand in those that are themselves kept.
    """
    key = tuple(repr(own) if isinstance(own, _BY_VALUE) else id(own) for own in arguments)
    place = _results(st.session_state["change"])((doing, compute.__qualname__, key))
    if place:
        # Instead of the progress bar, so that nothing below it moves.
        st.empty()
    else:
        # The arguments stay with the result, so that no other object can come to have the id of one.
        place.append((with_progress(doing, lambda: compute(*arguments)), arguments))
    return place[0][0]


def library() -> Library:
    return kept("Reading the database", Library.read, database(), plugins())


def request() -> Request:
    return st.session_state["request"]


def study() -> Study:
    """What the filters select, or the reopened assessment."""
    if name := saved_name():
        return kept("Reopening", open_study, location(), Request(), (), name)
    return kept("Assessing", Library.study, library(), request())
