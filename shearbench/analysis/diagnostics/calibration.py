"""Refitting a method's coefficients, or adding a power-law correction, judged on series that the fit did not see."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from shearbench.analysis.diagnostics import trends
from shearbench.analysis.findings import Finding, Note
from shearbench.analysis.statistics.bias_and_scatter import cov
from shearbench.analysis.statistics.bootstrap import SEED
from shearbench.analysis.statistics.single_tests import scatter_carried
from shearbench.analysis.statistics.summary import SMALL_SAMPLE, Scatter
from shearbench.analysis.study.cautions import cautions
from shearbench.analysis.study.classes import classes, pooling
from shearbench.analysis.study.request import Request
from shearbench.analysis.study.study import COUNTED, Study
from shearbench.errors import ShearbenchError, count, unknown
from shearbench.models.contract import Method
from shearbench.models.fitted import Fit
from shearbench.models.inputs import Inputs
from shearbench.models.running.run import capacities
from shearbench.models.variables import VARIABLES, variable_named
from shearbench.progress import track
from shearbench.remedies import Remedy
from shearbench.specimen.table import Array, Mask, numbers

SCATTER_COLUMNS = ["method", "stage", "n", "mean", "cov", "remark"]
COEFFICIENT_COLUMNS = ["name", "before", "after"]
_FITTED, _HELD_OUT = "after, on the fitted beams", "after, on held-out series"
_FOLDS = 5
_FEWEST = 10
# A coefficient that runs to twenty times or a twentieth of its value has not been found by the data.
_FURTHEST = np.log(20)


class _NoFit(Exception):
    """The data allow no fit. Its arguments are the findings that say why."""


@dataclass(frozen=True)
class Calibration:
    scatter: pd.DataFrame
    coefficients: pd.DataFrame
    notes: Sequence[Note]
    request: Request
    fit: Fit | None = None
    # `scatter` for each class of beam, which is what people read.
    by_class: Mapping[str, pd.DataFrame] = field(default_factory=dict)
    # For each specimen, or NaN: its ratio by the fit, and by a fit that did not see its series.
    ratios: Array | None = None
    held_out_ratios: Array | None = None


@dataclass(frozen=True)
class _Problem:
    rows: NDArray[np.intp]
    # Fits to the training rows, and gives the parameters and the ratios of all rows.
    solve: Callable[[Mask], tuple[Array, Array]]
    finish: Callable[[Array, Fit], tuple[Fit, list[tuple[str, float, float]]]]
    notes: list[Finding]


def exponent_of(variable: str) -> str:
    return f"exponent of {variable}"


def calibrate(
    study: Study, name: str, coefficients: Sequence[str] | None, variables: Sequence[str] = ()
) -> Calibration:
    """With `coefficients` (empty for the method's usual ones) refit those; otherwise correct in `variables`."""
    study.require(name)
    if study.runnable is None:
        raise ShearbenchError("A saved assessment cannot run its methods again. Calibrate on today's data.")
    if name not in study.runnable.methods or study.kind(name) == "fitted":
        raise ShearbenchError(
            f"{name} cannot be calibrated: that takes a formula, not stored or already fitted values."
        )
    if coefficients is not None and variables:
        raise ShearbenchError("Fit either coefficients or a correction in variables, not both at once.")
    method, counts = study.runnable.methods[name], study.left_out_reasons[name] == COUNTED
    try:
        if counts.sum() < _FEWEST:
            raise _NoFit(study.finding("too few count", n=int(counts.sum())))
        if coefficients is None:
            problem = _correction(study, name, counts, [variable_named(entry).name for entry in variables])
        else:
            problem = _refit(study, study.runnable.table, method, counts, list(dict.fromkeys(coefficients)))
        return _judged(study, method, problem)
    except _NoFit as cause:
        scatter, changed = pd.DataFrame(columns=SCATTER_COLUMNS), pd.DataFrame(columns=COEFFICIENT_COLUMNS)
        notes = [study.finding("no fit", name, causes=cause.args), *study.notes]
        return Calibration(scatter, changed, notes, study.request)


def _judged(study: Study, method: Method, problem: _Problem) -> Calibration:
    rows, notes = problem.rows, [study.finding("in the fit", remark=note) for note in problem.notes]
    parameters, after = problem.solve(np.full(len(rows), True))
    stages = {"before": study.ratios[method.id][rows], _FITTED: after}
    folds, one_series = _folds(study.clusters[rows])
    try:
        held_out = np.empty(len(rows))
        for fold in track(range(folds.max() + 1), "Cross-validating"):
            held_out[folds == fold] = problem.solve(folds != fold)[1][folds == fold]
        stages["after, on held-out beams" if one_series else _HELD_OUT] = held_out
        notes += [Finding("folds of one series")] if one_series else []
    except _NoFit as cause:
        notes.append(study.finding("no held-out fit", causes=cause.args))
    notes += [study.finding("fit on small sample", n=len(rows))] if len(rows) < SMALL_SAMPLE else []

    known = study.variables.iloc[rows].dropna(axis="columns", how="all")
    datasets = ", ".join(study.specimens["dataset"].iloc[rows].unique())
    start = Fit(
        method.id,
        f"{method.id} fitted to {count(len(rows), 'beam')} of {datasets}",
        coefficients=dict(study.request.options.params.get(method.id, {})),
        ranges={name: [float(values.min()), float(values.max())] for name, values in known.items()},
    )
    fit, changes = problem.finish(parameters, start)
    notes[:0] = [study.finding("correction", formula=fit.formula)] if fit.exponents else []
    notes.append(study.finding("fit is no design rule", percent=100 * (after < 1).mean()))

    def scatter(members: Mask) -> pd.DataFrame:
        found = []
        for stage, ratios in stages.items():
            remark = tuple(scatter_carried(study, ratios[members], rows[members]))
            found.append((method.id, stage, *Scatter.of(ratios[members]), remark))
        return pd.DataFrame(found, columns=SCATTER_COLUMNS)

    by_class = {name: scatter(members[rows]) for name, members in classes(study).items() if members[rows].any()}
    if len(by_class) > 1:
        notes.append(study.finding("one fit for classes", n=len(by_class)))
    pooled, changed = scatter(np.full(len(rows), True)), pd.DataFrame(changes, columns=COEFFICIENT_COLUMNS)
    of_all = pd.DataFrame(stages, index=rows).reindex(study.specimens.index)
    ratios = (numbers(of_all, stage) if stage in of_all else None for stage in (_FITTED, _HELD_OUT))
    all_notes = [*notes, *cautions(study), *pooling(study, None)]
    return Calibration(pooled, changed, all_notes, study.request, fit, by_class, *ratios)


def _folds(clusters: NDArray[np.intp]) -> tuple[NDArray[np.intp], bool]:
    """Whole series, named or presumed, in each fold, as even in size as they allow; and whether there is only one."""
    codes = pd.factorize(clusters)[0]
    if one_series := bool(codes.max() == 0):
        codes = np.arange(len(codes))
    sizes = np.bincount(codes)
    shuffled = np.random.default_rng(SEED).permutation(len(sizes))
    filled, fold_of = [0] * min(_FOLDS, len(sizes)), np.empty(len(sizes), dtype=np.intp)
    for cluster in shuffled[np.argsort(-sizes[shuffled], kind="stable")]:
        fold_of[cluster] = filled.index(min(filled))
        filled[fold_of[cluster]] += sizes[cluster]
    return fold_of[codes], one_series


def _correction(study: Study, name: str, counts: Mask, variables: list[str]) -> _Problem:
    from statsmodels.regression.linear_model import OLS

    terms, notes = trends.regression_terms(study.variables, counts, list(dict.fromkeys(variables)) or list(VARIABLES))
    ratios = study.ratios[name][terms.index]
    if cause := trends.obstacle(terms, ratios):
        raise _NoFit(cause, *notes)
    references = {key: float(f"{VARIABLES[key].value(terms[key].mean()):.2g}") for key in terms}
    centred = terms - [float(VARIABLES[key].term(np.array(value))) for key, value in references.items()]
    matrix = np.column_stack([np.ones(len(terms)), centred])

    def solve(training: Mask) -> tuple[Array, Array]:
        if np.linalg.matrix_rank(matrix[training]) < matrix.shape[1]:
            raise _NoFit(Finding("a variable is constant"))
        parameters = OLS(np.log(ratios[training]), matrix[training]).fit().params
        return parameters, ratios / np.exp(matrix @ parameters)

    def finish(parameters: Array, fit: Fit) -> tuple[Fit, list[tuple[str, float, float]]]:
        factor = float(np.exp(parameters[0]))
        exponents = dict(zip(references, map(float, parameters[1:]), strict=True))
        changes = [("factor", 1.0, factor), *((exponent_of(key), 0.0, value) for key, value in exponents.items())]
        return replace(fit, factor=factor, exponents=exponents, references=references), changes

    return _Problem(terms.index.to_numpy(), solve, finish, notes)


def _refit(study: Study, table: pd.DataFrame, method: Method, counts: Mask, names: list[str]) -> _Problem:
    options, rows = study.request.options, np.flatnonzero(counts)
    start = method.coefficient_values(options.params.get(method.id, {}))
    names = names or [name for name, entry in method.coefficients.items() if entry.fit]
    for name in names:
        if name not in start:
            raise unknown(f"coefficient of {method.id} called", name, start)
        if not np.isfinite(start[name]) or start[name] == 0:
            raise ShearbenchError(
                f"{name} needs a starting value to be fitted.", Remedy("coefficient", f"{method.id}.{name}")
            )
    inputs, V_test = Inputs.of(table.iloc[rows], options), numbers(study.specimens, "V_test_kN")[rows]

    def values(log_scales: Array) -> dict[str, float]:
        return start | {name: float(start[name] * np.exp(scale)) for name, scale in zip(names, log_scales, strict=True)}

    def residuals(log_scales: Array) -> Array:
        V = capacities(method, inputs, replace(options, params={method.id: values(log_scales)})) / 1000
        return np.log(V_test / np.where(V > 0, V, np.nan))

    before = residuals(np.zeros(len(names)))
    idle = [
        name
        for name, step in zip(names, np.eye(len(names)), strict=True)
        if np.allclose(residuals(0.01 * step), before, rtol=0, atol=1e-12)
    ]
    names = [name for name in names if name not in idle]
    notes = [study.finding("coefficient idle", name=name) for name in idle]
    if not names or cov(np.exp(before)) == 0:
        raise _NoFit(*([Finding("identical ratios")] if names else notes or [Finding("no coefficients")]))

    def solve(training: Mask) -> tuple[Array, Array]:
        from scipy.optimize import least_squares

        found = least_squares(
            lambda scales: np.nan_to_num(residuals(scales)[training], nan=10.0),
            np.zeros(len(names)),
            bounds=(-_FURTHEST, _FURTHEST),
            max_nfev=100,
        )
        ratios = np.exp(residuals(found.x))
        if not found.success or np.abs(found.x).max() > 0.99 * _FURTHEST or np.isnan(ratios).any():
            raise _NoFit(Finding("fit did not converge"))
        strengths = np.linalg.svd(found.jac, compute_uv=False)
        if strengths[-1] <= 1e-5 * strengths[0]:
            raise _NoFit(study.finding("coefficients not separable", names=names))
        return found.x, ratios

    def finish(log_scales: Array, fit: Fit) -> tuple[Fit, list[tuple[str, float, float]]]:
        fitted = {name: values(log_scales)[name] for name in names}
        return replace(fit, coefficients=fit.coefficients | fitted), [
            (name, start[name], fitted[name]) for name in names
        ]

    return _Problem(rows, solve, finish, notes)
