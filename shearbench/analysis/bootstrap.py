"""Intervals from resampling whole series, since the beams of one series are not independent."""

from functools import lru_cache

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from scipy.special import stdtrit

from shearbench.specimen.table import Array

DRAWS = 2000
SEED = 1
# More clusters than this are bundled at random, which keeps series whole and the cost linear.
_MOST_CLUSTERS = 1000


class Resampling:
    """The same draws for every ratio that it is given, so that differences between methods are paired."""

    def __init__(self, clusters: NDArray[np.intp]) -> None:
        self.codes, found = pd.factorize(clusters)
        self.clusters = len(found)
        if self.clusters > _MOST_CLUSTERS:
            self.codes = np.random.default_rng(SEED).permutation(self.clusters)[self.codes] % _MOST_CLUSTERS
        self.size = min(self.clusters, _MOST_CLUSTERS)

    @property
    def possible(self) -> bool:
        return self.clusters >= 2

    def mean_and_cov(self, ratios: Array) -> tuple[Array, Array]:
        """Both figures in each draw."""
        centre = ratios.mean()
        per_cluster = [np.bincount(self.codes, (ratios - centre) ** power) for power in (0, 1, 2)]
        n, total, squares = np.array(per_cluster) @ _times_drawn(self.size)
        mean = centre + total / n
        return mean, np.sqrt(np.maximum(squares - total**2 / n, 0) / (n - 1)) / mean

    def half_width(self, draws: Array) -> float:
        """Of the 95 % interval. Student's t on the series, as plain percentiles are too narrow with few of them."""
        return float(stdtrit(self.size - 1, 0.975) * np.sqrt(self.size / (self.size - 1)) * draws.std(ddof=1))

    def positive_interval(self, estimate: float, draws: Array) -> tuple[float, float]:
        """Symmetric in the logarithm, so that it stays above zero."""
        spread = float(np.exp(self.half_width(draws) / estimate))
        return estimate / spread, estimate * spread


@lru_cache(maxsize=16)
def _times_drawn(size: int) -> Array:
    """Clusters by draws."""
    picks = np.random.default_rng(SEED).integers(size, size=(size, DRAWS))
    return (
        np.bincount((picks * DRAWS + np.arange(DRAWS)).ravel(), minlength=size * DRAWS)
        .reshape(size, DRAWS)
        .astype(float)
    )
