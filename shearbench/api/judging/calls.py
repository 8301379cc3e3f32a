"""What the public functions share: reading their keywords, and handing back a table with its notes."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, TypeAlias, TypedDict

import pandas as pd

from shearbench.analysis.findings import Result
from shearbench.analysis.study.request import Request
from shearbench.analysis.study.study import Study
from shearbench.api.database import open_database
from shearbench.api.judging import studies
from shearbench.api.judging.studies import Library, Location, Plugins
from shearbench.db.connection import Database
from shearbench.errors import ShearbenchError, announce, unknown
from shearbench.ingest.parsed import Parsed
from shearbench.ingest.parsing import parse
from shearbench.ingest.recipe import Recipe
from shearbench.ingest.sources import Input
from shearbench.report.sentences.wording import worded_result

Specimens: TypeAlias = pd.DataFrame | str | Path


class Choices(TypedDict, total=False):
    """The keywords that the analyses share. Each is the command line's option of the same name."""

    db: Location
    saved: str | None
    plugins: Plugins
    dataset: str | Sequence[str]
    series: str | Sequence[str]
    where: str | Sequence[str]
    method: str | Sequence[str]
    region: str | Sequence[str]
    standing: str | Sequence[str]
    include_outside: bool
    strict: bool
    common: bool
    screen: bool
    params: Mapping[str, float]
    assume: Mapping[str, float]
    convert: Mapping[str, float | str]
    biaxial: str | None


def request_in(choices: Choices) -> Request:
    for name in choices:
        if name not in Choices.__annotations__:
            raise unknown("keyword", name, Choices.__annotations__)
    return Request.of({name: value for name, value in choices.items() if name not in ("db", "saved", "plugins")})


def plugins_in(choices: Choices) -> Plugins:
    given: Any = choices.get("plugins") or ()
    return given if isinstance(given, list | tuple) else [given]


def parse_aloud(source: Input, recipe: Recipe, *, needs_result: bool = True) -> Parsed:
    """A program is not stopped by a doubt about a file, so it has to hear of it."""
    parsed = parse(source, recipe, needs_result=needs_result)
    for warning in parsed.warnings:
        announce(warning)
    return parsed


def database_if_named(choices: Choices) -> Database | None:
    return open_database(choices["db"]) if choices.get("db") else None


def own_library(specimens: Specimens, choices: Choices, *, needs_result: bool) -> Library:
    database = database_if_named(choices)
    return Library.of_file(parse_aloud(specimens, Recipe(), needs_result=needs_result), database, plugins_in(choices))


def chosen_study(specimens: Specimens | None, choices: Choices, *methods: str) -> Study:
    saved = choices.get("saved")
    request = studies.with_methods(request_in(choices), saved, *methods)
    if specimens is None:
        return studies.open_study(choices.get("db"), request, plugins_in(choices), saved)
    if saved:
        raise ShearbenchError("Give either specimens or a saved assessment, not both.")
    return own_library(specimens, choices, needs_result=True).study(request)


def with_notes(result: Result, **more: Any) -> pd.DataFrame:
    result = worded_result(result)
    table = result.table.copy(deep=False)
    table.attrs = {"notes": list(result.notes), **more}
    return table
