"""Taking a kept formula or fit out of one database as a text file, and into another."""

import textwrap
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd

from shearbench.api.database import open_database
from shearbench.api.judging.studies import Library, Location, Plugins
from shearbench.api.judging.users_methods import fit_content, fits_in, formulas_in, methods_of, reserved_names
from shearbench.api.output.output_files import Kind, protecting, write_file
from shearbench.api.remedies import as_keywords
from shearbench.db import saved
from shearbench.db.connection import Database
from shearbench.errors import ShearbenchError, announce, unknown
from shearbench.models import names
from shearbench.models.contract import Method, NameRefused
from shearbench.models.fitted import Fit
from shearbench.models.formula.as_method import DRAFT, as_method, check_name
from shearbench.models.formula.results import new_formula
from shearbench.models.inputs import Inputs
from shearbench.models.method_file import MOST_BYTES, MethodFile
from shearbench.models.options import Options
from shearbench.models.registry import built_in
from shearbench.models.running.run import capacities
from shearbench.remedies import Remedy, worded_by

_LONGEST_ORIGIN = 1000
# No fit moves a method's typical result by more than this factor.
_MOST_CHANGE = 100


def file_of(database: Database, name: str, plugins: Plugins = ()) -> MethodFile:
    methods, _ = methods_of(database, plugins)
    with database.reading() as connection:
        texts, fits = formulas_in(connection), fits_in(connection, [m for m in methods if methods[m].kind == "plug-in"])
    if name in texts:
        return MethodFile(name, texts[name])
    if name not in fits:
        raise unknown("kept formula or fit called", name, [*texts, *fits])
    origin = textwrap.shorten(fits[name].origin, _LONGEST_ORIGIN)
    return MethodFile(name, texts.get(fits[name].base, ""), replace(fits[name], origin=origin))


def file_name(name: str) -> str:
    return f"method-{name}.txt"


def export_method(name: str, path: str | Path, *, db: Location = None, plugins: Plugins = ()) -> None:
    """Write a kept formula or fit as a text file. A fit takes its formula along."""
    with protecting(plugins, db):
        write_file(Path(path), file_of(open_database(db), name, plugins).content(), Kind.METHOD)


@worded_by(as_keywords)
def load_method(
    path: str | Path, *, name: str | None = None, db: Location = None, plugins: Plugins = ()
) -> pd.DataFrame:
    """Keep the formula or fit of such a file, under its own name or `name`. Returns the new rows of the catalogue."""
    return load_file(Path(path), name, db, plugins)


def load_file(path: Path, name: str | None, db: Location, plugins: Plugins) -> pd.DataFrame:
    try:
        with path.open("rb") as file:
            content = file.read(MOST_BYTES + 1)
    except OSError as error:
        raise ShearbenchError(f"'{path}' cannot be read: {error.strerror}.") from None
    database = open_database(db)
    added = load(database, path.name, content, name, plugins, for_program=True)
    catalogue = Library.read(database, plugins).catalogue()
    return catalogue[catalogue["method"].isin(added)].reset_index(drop=True)


def load(
    database: Database,
    source: str,
    content: bytes,
    name: str | None,
    plugins: Plugins = (),
    *,
    for_program: bool = False,
) -> list[str]:
    """The names of the new methods: the formula's, then the fit's."""
    try:
        file = MethodFile.read(content)
        if file.fit:
            file = replace(file, fit=replace(file.fit, origin=f"{file.fit.origin} (loaded from a file)"))
        return keep(database, file if name is None else replace(file, name=name), plugins, for_program=for_program)
    except ShearbenchError as error:
        remedy = Remedy("other name") if isinstance(error, NameRefused) else None
        raise ShearbenchError(f"{source} was not loaded. {error}", remedy) from None


def keep(database: Database, file: MethodFile, plugins: Plugins = (), *, for_program: bool = False) -> list[str]:
    """All of it or nothing. A fit's formula that is here already, with the same name and text, is not kept twice."""
    library, fit, added = Library.read(database, plugins), file.fit, []
    formula = new_formula(file.formula, library.specimens, for_program=for_program) if file.formula or not fit else None
    with database.writing() as connection:
        texts, fits = formulas_in(connection), fits_in(connection)
        taken = [DRAFT, *library.published, *texts, *fits, *reserved_names(library.methods)]
        check_name(file.name, taken)
        # That fit would take the new method for the plug-in to which it was fitted.
        if built_on := [other for other, kept in fits.items() if kept.base == file.name]:
            raise NameRefused(
                f"The fitted method {built_on[0]} builds on a plug-in called {file.name}. Choose another name."
            )
        taken += [kept.base for kept in fits.values()]
        if formula:
            own = fit.base if fit else file.name
            if texts.get(own) != formula.text:
                own = _name_for_base(own, file.name, taken) if fit else own
                saved.save(connection, "formula", own, formula.text, {"text": formula.text})
                added.append(own)
            if fit:
                fit = replace(fit, base=own, origin=fit.origin.replace(fit.base, own, 1))
        if fit:
            base = as_method(fit.base, formula) if formula else _base_of(fit, library.methods)
            _check_results(fit, base, library.specimens)
            saved.save(connection, "fitted method", file.name, fit.origin, fit_content(fit))
            added.append(file.name)
    for slip in formula.slips if formula else ():
        announce(f"Check the formula {file.name}. {slip}")
    return added


def _name_for_base(own: str, fit: str, taken: list[str]) -> str:
    """A fit's formula keeps its own name where that is free, and is otherwise called after the fit."""
    try:
        check_name(own, [*taken, fit])
    except NameRefused:
        check_name(own := f"{fit}-unfitted", taken)
    return own


def _base_of(fit: Fit, methods: Mapping[str, Method]) -> Method:
    """A formula of this database is never the base: it may only share its name with the sender's."""
    bases = {names.qualified(name): method for name, method in built_in().items()}
    bases |= {name: method for name, method in methods.items() if method.kind == "plug-in"}
    if fit.base not in bases:
        raise ShearbenchError(
            f"Its fit builds on {fit.base[:80]}, which is neither built into this version nor loaded as a plug-in."
        )
    return bases[fit.base]


def _check_results(fit: Fit, base: Method, tests: pd.DataFrame) -> None:
    base.coefficient_values(fit.coefficients)
    inputs = Inputs.of(tests, Options())
    before, after = (capacities(method, inputs, Options()) for method in (base, fit.as_method("fit", base)))
    changes = after[(before > 0) & (after >= 0)] / before[(before > 0) & (after >= 0)]
    if (before > 0).any() and not (len(changes) and 1 / _MOST_CHANGE < np.median(changes) < _MOST_CHANGE):
        raise ShearbenchError("With its fitted values, the method gives no credible shear capacity for the tests.")
