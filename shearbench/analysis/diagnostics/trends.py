"""Where a method is unsafe: the regression of ln(V_test / V_calc) on size, span, steel and strength together."""

from typing import Any

import numpy as np
import pandas as pd

from shearbench.analysis.findings import Finding, Result
from shearbench.analysis.statistics.bias_and_scatter import cov
from shearbench.analysis.statistics.bootstrap import FEWEST_SERIES, FEWEST_TESTS, holm
from shearbench.analysis.statistics.summary import SMALL_SAMPLE
from shearbench.analysis.study.cautions import cautions
from shearbench.analysis.study.classes import counted, pooling
from shearbench.analysis.study.selection import groups
from shearbench.analysis.study.study import Study
from shearbench.analysis.wording import QUANTITIES, Amount
from shearbench.models.variables import VARIABLES, Variable
from shearbench.progress import track
from shearbench.specimen.table import Array, Mask

TREND_COLUMNS = [
    "method",
    "variable",
    "n",
    "slope",
    "slope_low",
    "slope_high",
    "p_holm",
    "effect",
    "unsafe_beyond",
    "sentence",
]
_BEAMS_PER_TERM = 3
_FEWEST_BEAMS = 6
_STIRRUP_STEP = 0.05
# A variable that moves by less than this has only been rounded differently.
_LEAST_SPREAD = 0.01


def regression_terms(variables: pd.DataFrame, rows: Mask, names: list[str]) -> tuple[pd.DataFrame, list[Finding]]:
    """The usable regression terms of these rows, and each variable or row that was dropped."""
    terms = pd.DataFrame({name: VARIABLES[name].term(variables[name].to_numpy()) for name in names})[rows]
    sparse = [name for name in names if terms[name].isna().mean() > 0.5]
    notes = [Finding("variable unknown", {"variable": _named(name)}) for name in sparse]
    terms = terms.drop(columns=sparse)
    if lacking := int(terms.isna().any(axis=1).sum()):
        notes.append(Finding("variables lacking", {"n": lacking}))
    terms = terms.dropna()
    kept: dict[str, Array] = {}
    for name, column in terms.items():
        variable, values = VARIABLES[name], column.to_numpy()
        if not len(values) or np.ptp(values) <= (_LEAST_SPREAD if variable.logarithmic else 1e-6):
            notes += [Finding("variable constant", {"variable": _named(name)})] if values.any() else []
            continue
        standard = (values - values.mean()) / values.std()
        if np.linalg.cond(np.column_stack([*kept.values(), standard])) > 1e3:
            notes.append(Finding("variable in step", {"variable": _named(name)}))
        else:
            kept[name] = standard
    return terms[list(kept)], notes


def _named(variable: str) -> Finding:
    return Finding(f"variable {variable}")


def obstacle(terms: pd.DataFrame, ratios: Array) -> Finding | None:
    """Why no regression can be fitted, if so."""
    if len(terms) < max(_BEAMS_PER_TERM * (terms.shape[1] + 1), _FEWEST_BEAMS):
        return Finding("too few count", {"n": len(terms)})
    if cov(ratios) == 0:
        return Finding("identical ratios")
    return None if terms.shape[1] else Finding("nothing varies")


def trends(study: Study, by: str | None = None) -> Result:
    rows: list[tuple[Any, ...]] = []
    notes: list[Finding] = []
    for label, members in groups(study.specimens, by).items():
        remarks = {}
        for method in track(study.outcomes, "Fitting trends"):
            found, remarks[method] = method_trends(study, method, members)
            rows += [(*row, label) if by else row for row in found]
        # Methods with the same remark share a sentence.
        for remark in {repr(remark): remark for own in remarks.values() for remark in own}.values():
            methods = [method for method, own in remarks.items() if remark in own]
            notes.append(
                study.finding("for methods in group" if by else "for methods", *methods, remark=remark, group=label)
            )
    table = pd.DataFrame(rows, columns=TREND_COLUMNS + ([by] if by else []))
    return Result(table, [*(notes if len(study.specimens) else []), *pooling(study, by), *cautions(study)])


def method_trends(study: Study, method: str, members: Mask) -> tuple[list[tuple[Any, ...]], list[Finding]]:
    from statsmodels.regression.linear_model import OLS

    if (size := int(counted(study, method, members).sum())) < _FEWEST_BEAMS:
        return [], [study.finding("no trend", cause=study.finding("too few count", n=size))]
    terms, notes = regression_terms(study.variables, counted(study, method, members), list(VARIABLES))
    ratios, clusters = study.ratios[method][terms.index], pd.factorize(study.clusters[terms.index])[0]
    if cause := obstacle(terms, ratios):
        return [], [study.finding("no trend", cause=cause), *(notes if cause.claim == "nothing varies" else [])]
    model = OLS(np.log(ratios), np.column_stack([np.ones(len(terms)), terms - terms.mean()]))
    tested = clusters.max() + 1 >= FEWEST_SERIES and len(terms) >= FEWEST_TESTS
    if tested:
        fit = model.fit(cov_type="cluster", cov_kwds={"groups": clusters}, use_t=True)
        bounds, p_values = fit.conf_int()[1:], holm(fit.pvalues[1:])
    else:
        fit, bounds, p_values = model.fit(), np.full((terms.shape[1], 2), np.nan), np.full(terms.shape[1], np.nan)
        notes.append(study.finding("slopes untested", series=FEWEST_SERIES, tests=FEWEST_TESTS))
    notes += [Finding("small sample")] if len(terms) < SMALL_SAMPLE else []
    rows = []
    for name, slope, (low, high), p in zip(terms, fit.params[1:], bounds, p_values, strict=True):
        variable = VARIABLES[name]
        # Where the fitted ratio crosses 1, with the other variables at their means.
        crossing = terms[name].mean() - fit.params[0] / slope if p < 0.05 else np.nan
        beyond = variable.value(crossing) if terms[name].min() < crossing < terms[name].max() else np.nan
        effect = np.expm1(slope * (np.log(2) if variable.logarithmic else _STIRRUP_STEP))
        sentence = _in_plain_terms(variable, effect, p, beyond)
        rows.append((method, name, len(terms), slope, low, high, p, effect, beyond, sentence))
    return rows, notes


def _in_plain_terms(variable: Variable, effect: float, p: float, beyond: float) -> tuple[Finding, ...]:
    figures = {"variable": _named(variable.name), "percent": 100 * abs(effect), "step": _STIRRUP_STEP}
    if p >= 0.05:
        return (Finding("no clear trend", figures),)
    change = Finding(
        f"{'doubling' if variable.logarithmic else 'a step'} {'lowers' if effect < 0 else 'raises'}", figures
    )
    if np.isnan(p):
        return change, Finding("may be chance")
    if np.isnan(beyond):
        return (change,)
    side = "unsafe above" if effect < 0 else "unsafe below"
    return change, Finding(side, {"symbol": QUANTITIES[variable.name].symbol, "value": Amount(variable.name, beyond)})
