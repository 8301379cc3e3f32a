"""Making a study from the database, a file or a saved assessment."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

import numpy as np
import pandas as pd

from shearbench.analysis import saved_assessment
from shearbench.analysis.findings import Result
from shearbench.analysis.one_beam import explanation
from shearbench.analysis.study import accounts
from shearbench.analysis.study.request import Request
from shearbench.analysis.study.study import Study, method_catalogue, study_of
from shearbench.api.database import open_database
from shearbench.api.judging.users_methods import Plugins as Plugins
from shearbench.api.judging.users_methods import methods_of
from shearbench.db import curated, queries, saved
from shearbench.db.connection import Database
from shearbench.errors import ShearbenchError, announce, count, unknown
from shearbench.ingest.parsed import Parsed
from shearbench.models import names
from shearbench.models.contract import Method
from shearbench.models.registry import built_in
from shearbench.remedies import Remedy
from shearbench.report.sentences.wording import worded_result
from shearbench.specimen.columns import predicted_by
from shearbench.specimen.screening import screening
from shearbench.specimen.table import unique_labels

Location = str | Path | None
_KEEPS_ITS_OPTIONS = "A saved assessment keeps its own selection and options; give no others with it."


@dataclass(frozen=True, eq=False)
class Library:
    """Specimens, and the methods that can be run on them."""

    specimens: pd.DataFrame
    datasets: pd.DataFrame
    methods: dict[str, Method]
    notes: list[str]
    # A program's own table is taken as it is.
    screens: bool = True

    @classmethod
    def read(cls, database: Database, plugins: Plugins = ()) -> "Library":
        with database.reading() as connection:
            specimens, datasets = curated.specimens(connection), queries.datasets(connection)
        return cls(specimens, datasets, *methods_of(database, plugins))

    @classmethod
    def of_file(cls, parsed: Parsed, database: Database | None, plugins: Plugins) -> "Library":
        table = _named(parsed.specimens()).assign(dataset=parsed.source.file_name, checked=False)
        return cls.of_table(table, database, plugins, _how_it_was_read(parsed))

    @classmethod
    def of_table(
        cls, table: pd.DataFrame, database: Database | None, plugins: Plugins = (), notes: Sequence[str] = ()
    ) -> "Library":
        methods, of_methods = methods_of(database, plugins, table)
        return cls(table, pd.DataFrame(columns=["dataset", "cautions"]), methods, [*of_methods, *notes], screens=False)

    @cached_property
    def screened(self) -> pd.DataFrame:
        """The specimens with the columns of the screening."""
        return self.specimens.join(screening(self.specimens)) if self.screens else self.specimens

    @property
    def published(self) -> list[str]:
        return predicted_by(self.specimens)

    def id_of(self, name: str) -> str:
        return names.id_among(name, {key: method.short_name for key, method in self.methods.items()})

    def catalogue(self) -> pd.DataFrame:
        return method_catalogue(self.methods, self.published)

    def study(self, request: Request) -> Study:
        known = self.datasets.set_index("dataset")
        notes = list(self.notes)
        for name in request.dataset:
            if name not in known.index:
                raise unknown("dataset", name, known.index)
            if known.at[name, "status"]:
                notes.append(f"{name} awaits its specimen values: its template has to be filled in and imported.")
                # The notes may be saved or printed in a document, which names no command.
                if how := Remedy("template", name).worded():
                    announce(how)
        return study_of(self.screened, self.methods, _renamed(request, self.id_of), self.datasets, notes)

    def specimen(self, address: str) -> pd.DataFrame:
        return self.specimens.iloc[[curated.find(self.specimens, address)]].reset_index(drop=True)

    def explain(self, specimen: pd.DataFrame, method: str, request: Request) -> explanation.Explanation:
        method, request = self.id_of(method), _renamed(request, self.id_of)
        if method in self.published:
            raise ShearbenchError(f"{method} is a stored prediction, so there is no calculation to show.")
        for name in (method, *request.options.params):
            if name not in self.methods:
                raise unknown("method", name, self.methods, self.notes)
        return explanation.explain(specimen, self.methods[method], request.options)


def _renamed(request: Request, id_of: Callable[[str], str]) -> Request:
    params = names.with_ids(request.params, id_of)
    return replace(request, method=tuple(dict.fromkeys(map(id_of, request.method))), params=params)


def _named(table: pd.DataFrame) -> pd.DataFrame:
    """A beam without a name is called by its number."""
    ids = labels = pd.Series(np.arange(1, len(table) + 1), dtype="str")
    if "specimen" in table:
        labels = table["specimen"].fillna(labels)
        ids = unique_labels(labels)
    return table.assign(specimen=labels, id=ids)


def _how_it_was_read(parsed: Parsed) -> list[str]:
    assumed = [f"{r.header.name} as {r.target}" for r in parsed.readings if r.basis == "header, unit assumed"]
    unused = [r.header.name for r in parsed.readings if not r.column]
    notes = [f"No unit in the header; read {', '.join(assumed)}."] if assumed else []
    notes += [f"Columns not used: {', '.join(unused)}."] if unused else []
    return [*notes, *parsed.notes, *(f"Left out: {line}." for line in parsed.bad_cell_lines())]


def predictions_for_file(parsed: Parsed, database: Database | None, plugins: Plugins, request: Request) -> Result:
    if request.chooses_specimens:
        study = Library.of_file(parsed, database, plugins).study(request)
        return Result(accounts.predictions(study), study.notes)
    library = Library.of_table(_named(parsed.valid_rows()), database, plugins, _how_it_was_read(parsed))
    return accounts.predictions_of_all(
        library.specimens, library.methods, _renamed(request, library.id_of), library.notes
    )


def saved_catalogue(database: Database) -> pd.DataFrame:
    """The saved assessments, fits and formulas. A formula's description is its text."""
    with database.reading() as connection:
        return saved.catalogue(connection)


def open_study(db: Location, request: Request, plugins: Plugins = (), saved_name: str | None = None) -> Study:
    database = open_database(db)
    if saved_name is None:
        return Library.read(database, plugins).study(request)
    if request != Request():
        raise ShearbenchError(_KEEPS_ITS_OPTIONS)
    with database.reading() as connection:
        if saved.kind_of_method(connection, saved_name):
            raise ShearbenchError(f"{saved_name} is a method, not a saved assessment. It is in the list of methods.")
        return saved_assessment.from_json(saved.load(connection, "assessment", saved_name), saved_name)


def with_methods(request: Request, saved_name: str | None, *methods: str) -> Request:
    """The request narrowed to these methods, if any are named. A saved assessment already has its own."""
    if saved_name or not methods:
        return request
    return replace(request, method=tuple(dict.fromkeys(methods)), region=(), standing=())


def on_common_tests(study: Study) -> Study:
    if study.runnable is None:
        raise ShearbenchError(_KEEPS_ITS_OPTIONS)
    return replace(study, request=replace(study.request, common=True), tables={})


def save_study(db: Location, name: str, study: Study) -> None:
    if study.specimens.empty:
        raise ShearbenchError("The selection holds no specimens, so nothing was saved.")
    description = " ".join([count(len(study.specimens), "specimen"), *study.request.arguments()])
    database = open_database(db)
    # Before the long work.
    with database.reading() as connection:
        saved.check_name(connection, "assessment", name)
    content = saved_assessment.to_json(study, worded_result)
    with database.writing() as connection:
        saved.save(connection, "assessment", name, description, content)


def changes_since(db: Location, name: str, plugins: Plugins = ()) -> Result:
    then, library = open_study(db, Request(), saved_name=name), Library.read(open_database(db), plugins)
    then = _under_todays_ids(then, library)
    request, known = then.request, [*library.methods, *library.published]
    # What has gone from the database since is a change to report, not a mistake in the request.
    specimens = library.screened
    for column, wanted in (("dataset", request.dataset), ("series", request.series)):
        specimens = specimens[specimens[column].isin(wanted)] if wanted else specimens
    params = {key: value for key, value in request.params.items() if key.rpartition(".")[0] in library.methods}
    methods = tuple(method for method in request.method if method in known)
    today = replace(library, specimens=specimens, screens=False).study(
        replace(request, dataset=(), series=(), method=methods, params=params)
    )
    return saved_assessment.moved(then, today)


def _under_todays_ids(then: Study, library: Library) -> Study:
    """A name may have passed from a built-in method to a user's since, or back, and the two must not be compared."""
    ids = {}
    for name in then.outcomes:
        if then.name(name) != names.users_label(name):
            ids[name] = library.id_of(names.qualified(name)) if names.plain(name) in built_in() else name
        else:
            ids[name] = name if names.qualified(name) in library.methods else names.users_label(name)
    relabel = {"method": ids}
    return replace(
        then,
        request=_renamed(then.request, lambda name: ids.get(name, name)),
        outcomes={ids[name]: outcome for name, outcome in then.outcomes.items()},
        methods=then.methods.replace(relabel),
        tables={name: table.replace(relabel) for name, table in then.tables.items()},
    )
