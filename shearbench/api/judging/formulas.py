"""Trying a typed formula on the tests, and keeping it as a method."""

from dataclasses import dataclass, replace

import pandas as pd

from shearbench.analysis.findings import Result
from shearbench.analysis.statistics.ranking import ranking
from shearbench.analysis.statistics.summary import FIGURES
from shearbench.analysis.study.cautions import cautions
from shearbench.analysis.study.request import Request
from shearbench.analysis.study.study import Study
from shearbench.api.database import open_database
from shearbench.api.judging import method_files
from shearbench.api.judging.calls import with_notes
from shearbench.api.judging.studies import Library, Location, Plugins
from shearbench.api.judging.users_methods import fits_in, methods_of
from shearbench.db.connection import Database
from shearbench.errors import ShearbenchError
from shearbench.models.contract import Method
from shearbench.models.fitted import Fit
from shearbench.models.formula.as_method import DRAFT, as_method
from shearbench.models.formula.reading import Formula, read_formula
from shearbench.models.formula.results import new_formula
from shearbench.models.method_file import MethodFile
from shearbench.report.sentences.request_words import with_origin


@dataclass(frozen=True, eq=False)
class Trial:
    formula: Formula
    method: Method
    # Of this method alone.
    study: Study

    @property
    def figures(self) -> Result:
        """A row for each class of beam. A rank takes the other methods, so there is none here."""
        table = ranking(self.study).table[["beam_class", "method", *FIGURES, "n_class"]]
        doubts = [*map(str, self.formula.slips), *self.formula.remarks]
        return Result(table, [*doubts, f"Range: {self.method.validity or 'any'}.", *cautions(self.study)])


def try_formula(library: Library, request: Request, text: str) -> Trial:
    """Nothing is stored. The formula runs on the request's tests, with its own coefficients."""
    # It is checked on all tests, so that a filter cannot change what is allowed.
    formula = new_formula(text, library.specimens)
    return _trial(library, request, formula, replace(as_method(DRAFT, formula), short_name=DRAFT))


def keep_fit(
    database: Database, name: str, trial: Trial, fit: Fit, kept_as: str | None, plugins: Plugins = ()
) -> list[str]:
    """The names of the new methods. Unless the formula is kept already, as `kept_as`, it is kept with its fit."""
    fit = with_origin(fit, trial.study.request, methods_of(database, plugins)[0])
    if kept_as:
        fit = replace(fit, base=kept_as, origin=fit.origin.replace(DRAFT, kept_as, 1))
    return method_files.keep(database, MethodFile(name, trial.formula.text, fit), plugins)


def name_of_fit(database: Database, fit: Fit, formula: str) -> str | None:
    """Under which name this very fit of a kept formula is kept, if it is."""
    with database.reading() as connection:
        kept = fits_in(connection)
    return next((name for name, own in kept.items() if own == replace(fit, base=formula, origin=own.origin)), None)


def keep_and_try(db: Location, name: str, text: str, plugins: Plugins, *, for_program: bool) -> Trial:
    database = open_database(db)
    method_files.keep(database, MethodFile(name, text), plugins, for_program=for_program)
    library = Library.read(database, plugins)
    return _trial(library, Request(), read_formula(text), library.methods[name])


def define(name: str, text: str, *, db: Location = None, plugins: Plugins = ()) -> pd.DataFrame:
    """Keep a formula as the method `name`. Returns its figures in each class of beam."""
    if not isinstance(text, str):
        raise ShearbenchError("Give the formula as text, such as 'V = 0.17*sqrt(fc)*b*d'.")
    return with_notes(keep_and_try(db, name, text, plugins, for_program=True).figures)


def _trial(library: Library, request: Request, formula: Formula, method: Method) -> Trial:
    alone = replace(request, method=(method.id,), region=(), standing=(), params={}, common=False)
    return Trial(formula, method, replace(library, methods={method.id: method}).study(alone))
