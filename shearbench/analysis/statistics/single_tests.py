"""Naming the one test, or the handful, that carries a figure, since a reader would not guess it from the figure."""

from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import NDArray

from shearbench.analysis.findings import Finding
from shearbench.analysis.statistics.bias_and_scatter import cov
from shearbench.analysis.study.study import Study
from shearbench.specimen.table import Array, Mask

_HANDFUL = 5
_FEWEST = 10


def ids_of(study: Study, positions: Sequence[int] | NDArray[np.intp]) -> list[str]:
    return list(study.specimens["id"].iloc[np.sort(positions)])


def deviation(values: Array) -> float:
    return float(values.std(ddof=1))


def carrying_scatter(values: Array, measure: Callable[[Array], float] = cov) -> NDArray[np.intp]:
    """The fewest tests that raise the scatter by over 15 %, and by more than the extremes of any such sample would."""
    n = len(values)
    if n >= _FEWEST and (scatter := measure(values)) > 1e-12:
        furthest = np.argsort(-np.abs(values - np.median(values)), kind="stable")
        # Cutting more than one test in forty off any sample would lower its scatter.
        for taken in range(1, min(max(n // 40, 1), _HANDFUL) + 1):
            if scatter > (1 + max(0.15, 6 * taken / n)) * measure(values[furthest[taken:]]):
                return furthest[:taken]
    return np.array([], dtype=np.intp)


def scatter_carried(study: Study, ratios: Array, positions: NDArray[np.intp]) -> list[Finding]:
    """`positions` are the rows of the study to which the ratios belong."""
    if not len(carrying := carrying_scatter(ratios)):
        return []
    return [
        study.finding("cov without", cov=cov(np.delete(ratios, carrying)), tests=ids_of(study, positions[carrying]))
    ]


def without_extremes(study: Study, method: str, rows: Mask) -> list[Finding]:
    """One very low test can leave the CoV nearly as it is, and still carry all that is computed from ln t."""
    ratios, positions = study.ratios[method][rows], np.flatnonzero(rows)
    if found := scatter_carried(study, ratios, positions):
        return found
    carrying = carrying_scatter(np.log(ratios), deviation)
    if not len(carrying) or ratios.argmin() not in carrying:
        return []
    lowest = np.delete(ratios, carrying).min()
    return [study.finding("lowest without", lowest=lowest, tests=ids_of(study, positions[carrying]))]


def single_tests(study: Study, method: str, rows: Mask) -> list[Finding]:
    """The same as a sentence of its own, which names the method."""
    return [study.finding("single tests", method, figure=found) for found in without_extremes(study, method, rows)]


def carrying_weight(weights: Array) -> NDArray[np.intp]:
    """The tests that each hold a tenth of all the weight, and four times their fair share."""
    shares = weights / weights.sum()
    return np.flatnonzero(shares >= max(0.1, 4 / len(shares)))
