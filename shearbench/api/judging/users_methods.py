"""The users' own methods beside the built-in ones: plug-ins, typed formulas, fits and stored predictions."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import asdict, replace
from pathlib import Path

import pandas as pd
from sqlalchemy import Connection, update

from shearbench.analysis.diagnostics.calibration import Calibration
from shearbench.analysis.wording import listed
from shearbench.api.database import open_database
from shearbench.db import queries, saved, schema, tables
from shearbench.db.connection import Database
from shearbench.errors import ShearbenchError, announce, unknown
from shearbench.models import names
from shearbench.models.contract import QUALIFIER, Method
from shearbench.models.fitted import Fit
from shearbench.models.formula.as_method import as_method, check_name
from shearbench.models.formula.reading import read_formula
from shearbench.models.registry import built_in, plugged_in
from shearbench.report.sentences.request_words import with_origin
from shearbench.report.sentences.wording import worded
from shearbench.specimen.columns import predicted_by

Plugins = Sequence[str | Path | Method]
# From this format on, a fit names a built-in base by its qualified id.
_FIT_FORMAT = 2


def methods_of(
    database: Database | None, plugins: Plugins, specimens: pd.DataFrame | None = None
) -> tuple[dict[str, Method], list[str]]:
    """All methods by id, and a sentence for each that could not be had. `specimens` may bring predictions."""
    loaded, notes = plugged_in(plugins, reserved=names.BUILT_INTO_0_1)
    own = {name: names.as_users(method) for name, method in loaded.items()}
    texts, fits, predictions = {}, {}, [] if specimens is None else predicted_by(specimens)
    if database is not None:
        with database.reading() as connection:
            texts, fits = formulas_in(connection), fits_in(connection, loaded)
            predictions += queries.prediction_names(connection)
    unusable = {name: "another method has that id." for name in texts if name in own}
    for name, text in texts.items():
        try:
            own.setdefault(name, names.as_users(as_method(name, read_formula(text))))
        except ShearbenchError as error:
            unusable[name] = f"this version of shearbench cannot read it. {error}"
    notes += [f"The formula {name} is left out: {cause}" for name, cause in unusable.items()]
    bases = own | {names.qualified(name): method for name, method in built_in().items()}
    for name, fit in fits.items():
        if name in own:
            notes.append(f"The fitted method {name} is left out: another method has that id.")
        elif fit.base in unusable:
            notes.append(f"The fitted method {name} is left out with the formula {fit.base}, on which it builds.")
        elif fit.base not in bases:
            notes.append(
                f"The fitted method {name} is left out: it builds on the plug-in {fit.base}, which is not loaded."
            )
        else:
            own[name] = names.as_users(fit.as_method(name, bases[fit.base]))
    # A name whose method is left out stays taken, or it would give a built-in method's figures.
    taken = {*own, *texts, *fits, *predictions}
    return names.beside_built_in(own, taken), [*notes, *names.notice(taken)]


def formulas_in(connection: Connection) -> dict[str, str]:
    return {name: saved.load(connection, "formula", name)["text"] for name in saved.names(connection, "formula")}


def fits_in(connection: Connection, loaded: Collection[str] = ()) -> dict[str, Fit]:
    """Each base is a user's name or a qualified id. `loaded` are the plug-ins' names."""
    fits = {}
    for name in saved.names(connection, "fitted method"):
        content = saved.load(connection, "fitted method", name)
        earlier = content.pop("format", 1) < _FIT_FORMAT
        fit = Fit(**content)
        if earlier and _base_was_built_in(connection, fit, loaded):
            fit = replace(fit, base=names.qualified(fit.base))
        fits[name] = fit
    return fits


def _base_was_built_in(connection: Connection, fit: Fit, loaded: Collection[str]) -> bool:
    """A base such as bs-8110 was a plug-in if 0.1 saved the fit, and the built-in method if 0.2 did."""
    if fit.base in names.BUILT_INTO_0_1 or fit.base not in names.BUILT_INTO_0_2:
        return fit.base in names.BUILT_INTO_0_1
    if len(releases := schema.earlier_releases(connection)) == 1:
        return releases == {"0.2"}
    return fit.base not in loaded and fit.coefficients.keys() <= built_in()[fit.base].coefficients.keys()


def fit_content(fit: Fit) -> dict[str, object]:
    return asdict(fit) | {"format": _FIT_FORMAT}


def save_fit(database: Database, name: str, calibration: Calibration, plugins: Plugins = ()) -> None:
    names.check_users_name(name)
    if (fit := calibration.fit) is None:
        raise ShearbenchError(f"{worded(calibration.notes[0])} Nothing was saved.")
    methods, _ = methods_of(database, plugins)
    fit, base = with_origin(fit, calibration.request, methods), methods.get(fit.base)
    # A user's fit may have the name too, but is never a base.
    if names.plain(fit.base) in built_in() and not (base and _is_users(base) and base.kind != "fitted"):
        fit, base = replace(fit, base=names.qualified(fit.base)), built_in()[names.plain(fit.base)]
    with database.writing() as connection:
        if (name in methods and _is_users(methods[name])) or name in queries.prediction_names(connection):
            raise ShearbenchError(f"There is already a method called {name}. Choose another name.")
        # Someone else may have removed the formula since it was fitted.
        if base is None or (base.kind == "formula" and base.id not in saved.names(connection, "formula")):
            raise ShearbenchError(f"The fit builds on {fit.base}, which is not there. Nothing was saved.")
        saved.save(connection, "fitted method", name, fit.origin, fit_content(fit))
    for notice in names.notice([name]):
        announce(notice)


def _is_users(method: Method) -> bool:
    return names.plain(method.id) not in built_in() or method.short_name == names.users_label(method.id)


def reserved_names(methods: Mapping[str, Method]) -> list[str]:
    """Those that a new formula or fit may not take. A script may be older than the other built-in methods."""
    return _names_of(m for m in methods.values() if _is_users(m) or names.plain(m.id) in names.BUILT_INTO_0_2)


def _names_of(methods: Iterable[Method]) -> list[str]:
    return [name for method in methods for name in (method.id, method.short_name) if name]


def remove_saved(database: Database, name: str) -> None:
    with database.writing() as connection:
        needing = [other for other, fit in fits_in(connection).items() if fit.base == name]
        if needing and name in saved.names(connection, "formula"):
            fits = f"the fitted method{'s' if len(needing) > 1 else ''} {listed(needing)}"
            raise ShearbenchError(f"The formula {name} is needed by {fits}. Remove {fits} first. Nothing was removed.")
        saved.remove(connection, name)


def rename(old: str, new: str, *, db: str | Path | None = None, plugins: Plugins = ()) -> None:
    """Give a stored prediction, a fit or a typed formula another name. Saved assessments keep the old one.

    A plug-in's name stands in its file. Once it is changed there, this makes the fits that build on it follow.
    """
    database = open_database(db)
    methods, _ = methods_of(database, plugins)
    with database.writing() as connection:
        predictions, texts = queries.prediction_names(connection), formulas_in(connection)
        is_plugin = any(methods[name].kind == "plug-in" for name in (old, new) if name in methods)
        fits = fits_in(connection, [old] if is_plugin else [])
        stored = [*predictions, *texts, *fits]
        bases = [fit.base for fit in fits.values() if not fit.base.startswith(QUALIFIER)]
        if old not in (*stored, *bases):
            others = ["A built-in method keeps its name, and a plug-in's name stands in its file."]
            raise unknown("stored prediction, fit or formula called", old, stored, others)
        # A plug-in may be loaded under its new name already.
        same = {old, new} if is_plugin and old not in stored and new not in built_in() else {old}
        check_name(new, [*{*stored, *bases} - {old}, *_names_of(m for m in methods.values() if m.id not in same)])
        # A release let a stored prediction take a formula's name. Renaming the prediction alone parts the two.
        if old in predictions:
            column = tables.published_predictions.c.method
            connection.execute(update(tables.published_predictions).where(column == old).values(method=new))
            return
        if old in stored:
            saved.check_name(connection, "formula" if old in texts else "fitted method", new)
        if old in texts:
            saved.revise(connection, old, new, texts[old], {"text": texts[old]})
        for name, fit in fits.items():
            if fit.base == old and (old in texts or old not in stored):
                fit = replace(fit, base=new, origin=new + fit.origin.removeprefix(old))
            elif name != old:
                continue
            saved.revise(connection, name, new if name == old else name, fit.origin, fit_content(fit))
