"""How much of a method's scatter lies between test series, and how much within them."""

import warnings
from typing import Any

import numpy as np
import pandas as pd

from shearbench.analysis.findings import Finding, Result
from shearbench.analysis.statistics.bootstrap import FEWEST_SERIES
from shearbench.analysis.statistics.single_tests import without_extremes
from shearbench.analysis.study.classes import counted, pooling
from shearbench.analysis.study.selection import groups
from shearbench.analysis.study.study import Study
from shearbench.progress import track
from shearbench.specimen.table import Array

VARIANCE_COLUMNS = ["method", "n", "n_series", "sd_between", "sd_within", "share_between", "remark"]
OFFSET_COLUMNS = ["method", "series", "n", "offset", "factor"]
# MixedLM loops over the series in Python, and takes minutes for a report on thousands of them.
_MOST_FOR_STATSMODELS = 100


def series_effects(study: Study, by: str | None = None) -> tuple[Result, Result]:
    """The two standard deviations of ln t for each method, and each series' offset from that method's mean."""
    names = (study.specimens["dataset"] + "/" + study.specimens["series"]).to_numpy(dtype=object)
    variances, offsets = [], []
    for label, members in groups(study.specimens, by).items():
        for method in track(study.outcomes, "Separating series"):
            rows = counted(study, method, members & study.named)
            figures, per_series = mixed_model(np.log(study.ratios[method][rows]), names[rows])
            if per_series:
                figures["remark"] += tuple(without_extremes(study, method, rows))
            variances.append({"method": method, **figures, by or "": label})
            offsets += [{"method": method, **offset, by or "": label} for offset in per_series]
    group = [by] if by else []
    notes = [] if study.named.all() else [study.finding("named series only", n=int(study.named.sum()))]
    notes += pooling(study, by)
    return (
        Result(pd.DataFrame(variances, columns=VARIANCE_COLUMNS + group), notes),
        Result(pd.DataFrame(offsets, columns=OFFSET_COLUMNS + group), notes),
    )


def mixed_model(logs: Array, series: np.ndarray) -> tuple[dict[str, Any], list[dict[str, Any]]]:
    """A random intercept per series, by restricted maximum likelihood."""
    codes, names = pd.factorize(series)
    figures: dict[str, Any] = {"n": len(logs), "n_series": len(names)}
    if len(names) < FEWEST_SERIES:
        return figures | {"remark": (Finding("too few named series", {"fewest": FEWEST_SERIES}),)}, []
    sizes = np.bincount(codes)
    means = np.bincount(codes, logs) / sizes
    if np.ptp(logs - means[codes]) < 1e-9:
        return figures | {"remark": (Finding("no scatter within series"),)}, []
    fit = (by_statsmodels if len(names) <= _MOST_FOR_STATSMODELS else from_series_totals)(logs, codes)
    if fit is None:
        return figures | {"remark": (Finding("split did not converge"),)}, []

    mean, between, within = fit
    share = between / (between + within)
    figures |= {"sd_between": np.sqrt(between), "sd_within": np.sqrt(within), "share_between": share}
    # statsmodels' own random_effects fails when the variance between series is zero.
    shrunk = (means - mean) * between / (between + within / sizes)
    per_series = [
        {"series": names[code], "n": int(sizes[code]), "offset": shrunk[code], "factor": np.exp(shrunk[code])}
        for code in np.argsort(shrunk, kind="stable")
    ]
    furthest = int(np.abs(shrunk).argmax())
    remarks = [Finding("between series", {"percent": 100 * share})]
    if share > 0.1 and 2 * shrunk[furthest] ** 2 > shrunk @ shrunk:
        remarks.append(Finding("mostly from one series", {"series": names[furthest], "n": int(sizes[furthest])}))
        others = codes != furthest
        if np.ptp((logs - means[codes])[others]) > 1e-9 and (
            rest := from_series_totals(logs[others], pd.factorize(codes[others])[0])
        ):
            remarks.append(Finding("between the other series", {"percent": 100 * rest[1] / (rest[1] + rest[2])}))
    return figures | {"remark": tuple(remarks)}, per_series


def by_statsmodels(logs: Array, codes: np.ndarray) -> tuple[float, float, float] | None:
    """The mean, and the variances between and within series."""
    from statsmodels.regression.mixed_linear_model import MixedLM

    with warnings.catch_warnings(), np.errstate(all="ignore"):
        # It warns of a variance at zero, which is a result, and of failure, which `converged` tells.
        warnings.simplefilter("ignore")
        try:
            fit = MixedLM(logs, np.ones(len(logs)), codes).fit(method="powell")
        except (np.linalg.LinAlgError, ValueError):
            return None
    found = float(fit.fe_params[0]), float(np.asarray(fit.cov_re)[0, 0]), float(fit.scale)
    return found if fit.converged and np.isfinite(found).all() else None


def from_series_totals(logs: Array, codes: np.ndarray) -> tuple[float, float, float] | None:
    """The same estimates. With only an intercept, the likelihood needs just each series' size and mean."""
    sizes = np.bincount(codes)
    means = np.bincount(codes, logs) / sizes
    inside = ((logs - means[codes]) ** 2).sum()

    def estimates(log_ratio: float) -> tuple[float, float, Array]:
        weights = sizes / (1 + sizes * np.exp(log_ratio))
        mean = weights @ means / weights.sum()
        return mean, (inside + weights @ (means - mean) ** 2) / (len(logs) - 1), weights

    def deviance(log_ratio: float) -> float:
        _, within, weights = estimates(log_ratio)
        return (len(logs) - 1) * np.log(within) + np.log(sizes / weights).sum() + np.log(weights.sum())

    from scipy.optimize import minimize_scalar

    best = minimize_scalar(deviance, bounds=(-20, 20), method="bounded")
    mean, within, _ = estimates(best.x)
    return (mean, within * np.exp(best.x), within) if best.success else None
