"""Two methods on the same beams: which has less scatter, and which has the higher low tail."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import combinations
from typing import Any

import numpy as np
from numpy.typing import NDArray

from shearbench.analysis.statistics.bias_and_scatter import bias_and_scatter
from shearbench.analysis.statistics.bootstrap import Resampling, holm
from shearbench.analysis.statistics.ranking import common_tests
from shearbench.analysis.statistics.summary import FEWEST_FOR_SCATTER, fractile, student_factor
from shearbench.analysis.study.selection import groups
from shearbench.analysis.study.study import Study
from shearbench.errors import ShearbenchError
from shearbench.specimen.table import Array, Mask

# For each figure, whether the method with the higher value is the one to name.
HIGHER_IS_NAMED = {"cov": False, "fractile_5": True, "mean": True}


def paired(a: Array, b: Array, clusters: NDArray[np.intp]) -> dict[str, Any]:
    """Each figure for both, and A less B with its interval and p from the same draws."""
    row: dict[str, Any] = {"n": len(a)}
    if not len(a):
        return row
    for side, ratios in (("a", a), ("b", b)):
        row[f"mean_{side}"], scatter = bias_and_scatter(ratios)
        if len(a) >= FEWEST_FOR_SCATTER:
            row |= {f"cov_{side}": scatter, f"fractile_5_{side}": fractile(ratios)}
    row |= {f"{name}_difference": row[f"{name}_a"] - row[f"{name}_b"] for name in HIGHER_IS_NAMED if f"{name}_a" in row}
    resampling = Resampling(clusters)
    row |= {"same": np.allclose(a, b, rtol=1e-9), "n_clusters": resampling.clusters}
    if resampling.possible and (row["cov_a"] or row["cov_b"]):
        draws = zip(("mean", "cov", "fractile_5"), _draws(resampling, a), _draws(resampling, b), strict=True)
        for name, of_a, of_b in draws:
            # The floor keeps rounding from passing for a difference.
            difference, half = row[f"{name}_difference"], max(resampling.half_width(of_a - of_b), 1e-9)
            row |= {f"{name}_difference_low": difference - half, f"{name}_difference_high": difference + half}
            row[f"{name}_p"] = resampling.p_value(difference, half)
    return row


def _draws(resampling: Resampling, ratios: Array) -> tuple[Array, Array, Array]:
    centre, deviation = resampling.mean_and_deviation(np.log(ratios))
    return *resampling.mean_and_cov(ratios), np.exp(centre - student_factor(0.95, len(ratios)) * deviation)


@dataclass(frozen=True, eq=False)
class Pair:
    """Two methods on the tests that count for both."""

    study: Study
    a: str
    b: str
    # The tests that were on offer, and those of them that count for both.
    members: Mask
    rows: Mask
    figures: dict[str, Any]
    # How many pairs were tested together; the p in `figures` allow for them.
    among: int = 1

    @classmethod
    def of(cls, study: Study, a: str, b: str, members: Mask) -> "Pair":
        both = common_tests(study, [a, b], members)
        return cls(
            study, a, b, members, both, paired(study.ratios[a][both], study.ratios[b][both], study.clusters[both])
        )

    def ahead(self, figure: str) -> str:
        """The method with less scatter, or the higher fractile or bias; empty unless that is beyond chance."""
        if self.figures.get(f"{figure}_p", 1) >= 0.05:
            return ""
        return self.a if (self.figures[f"{figure}_difference"] > 0) == HIGHER_IS_NAMED[figure] else self.b


def tested_together(study: Study, methods: Sequence[tuple[str, str]], members: Mask) -> list[Pair]:
    """Each pair on its own common tests, with Holm's correction for their number."""
    pairs = [Pair.of(study, a, b, members) for a, b in methods]
    tested = [pair.figures for pair in pairs if "cov_p" in pair.figures]
    for key in (f"{figure}_p" for figure in HIGHER_IS_NAMED):
        for figures, p in zip(tested, holm(np.array([figures[key] for figures in tested])), strict=True):
            figures[key] = p
    return [replace(pair, among=len(tested)) for pair in pairs]


def all_pairs(study: Study, methods: Sequence[str], members: Mask) -> list[Pair]:
    return tested_together(study, list(combinations(methods, 2)), members)


def pairs_by_group(study: Study, a: str, b: str, by: str | None) -> dict[str, Pair]:
    study.require(a)
    study.require(b)
    if a == b:
        raise ShearbenchError("Name two different methods to compare.")
    return {label: Pair.of(study, a, b, members) for label, members in groups(study.specimens, by).items()}
