"""Safety factors from the tests: EN 1990 Annex D (D.8.2, D.8.3) and the model factor."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from shearbench.analysis.findings import Finding, Result
from shearbench.analysis.statistics.bias_and_scatter import bias_and_scatter
from shearbench.analysis.statistics.bootstrap import FEWEST_SERIES
from shearbench.analysis.statistics.single_tests import carrying_weight, ids_of, without_extremes
from shearbench.analysis.statistics.summary import SMALL_SAMPLE, demerit_points, student_factor
from shearbench.analysis.study.cautions import cautions
from shearbench.analysis.study.classes import counted, pooling
from shearbench.analysis.study.selection import groups
from shearbench.analysis.study.sensitivity import INPUT_COVS
from shearbench.analysis.study.study import Study
from shearbench.analysis.wording import listed
from shearbench.errors import ShearbenchError, unknown
from shearbench.models.options import number
from shearbench.specimen.table import Array, Mask, numbers

FACTOR_COLUMNS = [
    *("method", "n", "mean", "cov", "b", "V_delta", "V_rt", "kn", "kdn", "rk_over_rt", "rd_over_rt", "gamma_M"),
    *("gamma_Rd_032", "gamma_Rd_08", "demerit", "remark"),
]
_LATER_COLUMNS = ["b_rests_on", "b_share", "b_without"]
BETA = 3.8
_ALPHAS = {"gamma_Rd_032": 0.32, "gamma_Rd_08": 0.8}
_FEWEST = 4
_LARGE_SAMPLE = 100
_K_CHARACTERISTIC, _K_DESIGN = 1.64, 3.04


def fractile_factors(n: int) -> tuple[float, float]:
    """kn and kdn of tables D1 and D2, with the scatter not known beforehand."""
    if n >= _LARGE_SAMPLE:
        return _K_CHARACTERISTIC, _K_DESIGN
    return student_factor(0.95, n), student_factor(0.999, n)


def _slope(V_test: Array, V_calc: Array) -> float:
    return float(V_test @ V_calc / (V_calc @ V_calc))


def annex_d(V_test: Array, V_calc: Array, V_rt: float) -> dict[str, float]:
    b = _slope(V_test, V_calc)
    V_delta = float(np.sqrt(np.expm1(np.log(V_test / (b * V_calc)).var(ddof=1))))
    kn, kdn = fractile_factors(len(V_test))
    Qd2, Qrt2, Q2 = np.log1p(V_delta**2), np.log1p(V_rt**2), np.log1p(V_delta**2 + V_rt**2)

    def over_rt(k_infinite: float, k: float) -> float:
        exponent = (
            k_infinite * np.sqrt(Q2) if len(V_test) >= _LARGE_SAMPLE else (k_infinite * Qrt2 + k * Qd2) / np.sqrt(Q2)
        )
        return float(b * np.exp(-exponent - Q2 / 2))

    rk, rd = over_rt(_K_CHARACTERISTIC, kn), over_rt(_K_DESIGN, kdn)
    return {
        "b": b,
        "V_delta": V_delta,
        "V_rt": V_rt,
        "kn": kn,
        "kdn": kdn,
        "rk_over_rt": rk,
        "rd_over_rt": rd,
        "gamma_M": rk / rd,
    }


def model_factor(ratios: Array, alpha: float, beta: float) -> float:
    """From ln t. The shortcut with the mean and the CoV is unsafe where the low tail is long."""
    logs = np.log(ratios)
    return float(np.exp(alpha * beta * logs.std(ddof=1) - logs.mean()))


def factors(
    study: Study, by: str | None = None, input_covs: Mapping[str, Any] | None = None, beta: float = BETA
) -> Result:
    covs = INPUT_COVS | {name: number(f"The CoV of {name}", value) for name, value in (input_covs or {}).items()}
    for name, value in covs.items():
        if name not in INPUT_COVS:
            raise unknown("input with a CoV called", name, INPUT_COVS)
        if not 0 <= value < 1:
            raise ShearbenchError(f"The CoV of {name} is a fraction from 0 to under 1, not {value:g}.")
    if not 0 < beta <= 10:
        raise ShearbenchError(f"The reliability index beta must lie between 0 and 10, not {beta:g}.")
    rows = [
        {"method": method, **_row(study, method, counted(study, method, members), covs, beta), by or "": label}
        for label, members in groups(study.specimens, by).items()
        for method in study.outcomes
        if members.any()
    ]
    table = pd.DataFrame(rows, columns=[*FACTOR_COLUMNS, *([by] if by else []), *_LATER_COLUMNS])
    given = [f"{name} {value:g}" for name, value in covs.items()]
    notes = [study.finding("input covs", covs=given, beta=beta), Finding("not a partial factor")]
    if ((table["b"] < 1) & (table["mean"] > 1)).any():
        notes.append(Finding("b under bias"))
    notes += pooling(study, by)
    return Result(table, [*(notes if rows else []), *cautions(study)])


def _row(study: Study, method: str, rows: Mask, covs: Mapping[str, float], beta: float) -> dict[str, Any]:
    ratios = study.ratios[method][rows]
    if len(ratios) < _FEWEST:
        return {"n": len(ratios), "remark": (study.finding("too few for factors", fewest=_FEWEST),)}
    mean, scatter = bias_and_scatter(ratios)
    row = {"n": len(ratios), "mean": mean, "cov": scatter, "demerit": demerit_points(ratios)}
    if scatter == 0:
        return row | {"remark": (Finding("identical ratios"),)}
    remarks = [Finding("small sample")] if len(ratios) < SMALL_SAMPLE else []
    if (series := study.evidence(rows).series) < FEWEST_SERIES:
        remarks.append(study.finding("few series", n=series))
    V_test = numbers(study.specimens, "V_test_kN")[rows]
    remarks += without_extremes(study, method, rows)
    V_rt = np.nan
    if f"{method}:fc" in study.elasticities:
        spread = np.sqrt(
            sum((study.elasticities[f"{method}:{name}"][rows] * value) ** 2 for name, value in covs.items())
        )
        V_rt = spread.median()
    if np.isnan(V_rt):
        remarks.append(Finding("no formula for V_rt"))
    gammas = {column: model_factor(ratios, alpha, beta) for column, alpha in _ALPHAS.items()}
    if study.earlier_rules:
        remarks.append(study.finding("model factor as saved", **gammas))
        gammas = {column: np.exp(alpha * beta * scatter) / mean for column, alpha in _ALPHAS.items()}
    if heavy := _carrying_b(study, rows, V_test, V_test / ratios):
        remarks.append(study.finding("b rests on", percent=100 * heavy["b_share"], tests=heavy["b_rests_on"]))
    return row | annex_d(V_test, V_test / ratios, V_rt) | heavy | gammas | {"remark": tuple(remarks)}


def _carrying_b(study: Study, rows: Mask, V_test: Array, V_calc: Array) -> dict[str, Any]:
    if not len(heavy := carrying_weight(V_calc**2)):
        return {}
    return {
        "b_rests_on": listed(ids_of(study, np.flatnonzero(rows)[heavy])),
        "b_share": (V_calc[heavy] ** 2).sum() / (V_calc @ V_calc),
        "b_without": _slope(*np.delete([V_test, V_calc], heavy, axis=1)),
    }
