"""The model factor theta_R: ln theta_R = x' b + s_p u, from the tests of a class or as the user states it."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd
from scipy.special import ndtr, stdtrit

from shearbench.analysis.diagnostics.trends import regression_terms
from shearbench.analysis.findings import Evidence
from shearbench.analysis.reliability.settings import LEAST_MODEL_COV
from shearbench.analysis.statistics.bootstrap import FEWEST_SERIES, Resampling
from shearbench.analysis.statistics.single_tests import carrying_scatter, deviation, ids_of
from shearbench.analysis.statistics.summary import normality_p
from shearbench.analysis.study.classes import counted
from shearbench.analysis.study.study import Study
from shearbench.analysis.wording import QUANTITIES
from shearbench.models.beam import Beam
from shearbench.models.inputs import Inputs
from shearbench.models.variables import VARIABLES
from shearbench.specimen.table import Array, Mask

FEWEST_FOR_THETA = 30
# The point at which Student's wider tail is matched: 0.8 x 3.8.
_DESIGN_FRACTILE = 3.04
_REFERENCE_DEPTH = 300.0
_ROUNDING = 1e-6


@dataclass(frozen=True)
class NoModelFactor:
    evidence: Evidence
    # Where the tests are enough, but scatter too little.
    scatter: float = np.nan


@dataclass(frozen=True, eq=False)
class FittedTests:
    """The tests behind a fitted model factor."""

    evidence: Evidence
    x: Array
    log_ratios: Array
    variables: pd.DataFrame
    covariance: Array
    resampling: Resampling
    normality_p: float
    # The few tests, if any, that carry the scatter about the trend.
    # The ids, parted by commas alone, since a brief in any language quotes them.
    carried_by: str

    @cached_property
    def refits(self) -> tuple[Array, Array]:
        """b and s in each draw, from the sums of the normal equations."""
        both, size = np.column_stack([self.x, self.log_ratios]), self.x.shape[1]
        products = (both[:, :, None] * both[:, None, :]).reshape(len(both), -1)
        sums = self.resampling.totals(products).reshape(-1, size + 1, size + 1)
        xx, xy, yy = sums[:, :size, :size], sums[:, :size, size], sums[:, size, size]
        # A draw may lack the only series in which a variable varies.
        b = (np.linalg.pinv(xx, hermitian=True, rtol=1e-10) @ xy[:, :, None])[:, :, 0]
        return b, np.sqrt(np.maximum(yy - (b * xy).sum(axis=1), 0) / np.maximum(xx[:, 0, 0] - size, 1))


@dataclass(frozen=True, eq=False)
class ModelFactor:
    centres: dict[str, float]  # of each term after the constant
    b: Array
    s: float
    tests: FittedTests | None = None

    @classmethod
    def stated(cls, mean: float, cov: float, slope_d: float) -> "ModelFactor":
        variance = np.log1p(cov**2)
        b = np.array([np.log(mean) - variance / 2, slope_d])
        return cls({"d_mm": np.log(_REFERENCE_DEPTH)}, b, np.sqrt(variance))

    @classmethod
    def fitted(cls, study: Study, method: str, members: Mask, *, trend: bool) -> "ModelFactor | NoModelFactor":
        from statsmodels.regression.linear_model import OLS

        rows = counted(study, method, members) & (study.specimens["shape"] == "rect").to_numpy()
        terms = pd.DataFrame(index=np.flatnonzero(rows))
        if trend and rows.sum() >= FEWEST_FOR_THETA:
            terms = regression_terms(study.variables, rows, list(VARIABLES))[0]
        evidence = study.evidence(np.isin(np.arange(len(rows)), terms.index))
        if evidence.tests < FEWEST_FOR_THETA or evidence.series < FEWEST_SERIES:
            return NoModelFactor(evidence)
        x = np.column_stack([np.ones(len(terms)), terms - terms.mean()]).astype(float)
        log_ratios = np.log(study.ratios[method][terms.index])
        clusters = study.clusters[terms.index]
        fit = OLS(log_ratios, x).fit(cov_type="cluster", cov_kwds={"groups": pd.factorize(clusters)[0]})
        if (s := float(np.sqrt(fit.scale))) < np.sqrt(np.log1p(LEAST_MODEL_COV**2)):
            return NoModelFactor(evidence, s)
        tests = FittedTests(
            evidence,
            x,
            log_ratios,
            study.variables.iloc[terms.index],
            fit.cov_params(),
            Resampling(clusters),
            normality_p(fit.resid),
            ", ".join(ids_of(study, terms.index.to_numpy()[carrying_scatter(fit.resid, deviation)])),
        )
        return cls(terms.mean().to_dict(), fit.params, s, tests)

    @property
    def mean(self) -> float:
        """For a beam at the centre of the tests or, if stated, with d = 300 mm."""
        return float(np.exp(self.b[0] + self.s**2 / 2))

    @property
    def cov(self) -> float:
        return float(np.sqrt(np.expm1(self.s**2)))

    def terms(self, beams: Inputs) -> Array:
        return np.array([np.ones(len(beams)), *self._centred(beams)]).T

    def log_median(self, beams: Inputs) -> Array:
        """x' b, term by term, which spares a matrix of all sampled beams."""
        return sum((slope * term for slope, term in zip(self.b[1:], self._centred(beams), strict=True)), self.b[0])

    def _centred(self, beams: Inputs) -> list[Array]:
        beam = Beam(beams)
        return [VARIABLES[name].term(VARIABLES[name].of(beam)) - centre for name, centre in self.centres.items()]

    def deviation(self, x: Array) -> Array:
        """s_p: the tests' scatter, widened for what they leave unknown of b and s."""
        if self.tests is None:
            return np.full(len(x), self.s)
        student = stdtrit(len(self.tests.x) - len(self.b), ndtr(_DESIGN_FRACTILE))
        return np.sqrt(self.s**2 + _quadratic(x, self.tests.covariance)) * student / _DESIGN_FRACTILE

    def extrapolated(self, beams: Inputs) -> list[str]:
        """For each beam, how it lies beyond the tests; empty if it does not."""
        if self.tests is None:
            return [""] * len(beams)
        beam, causes = Beam(beams), list[list[str]]([] for _ in range(len(beams)))
        for name, variable in VARIABLES.items():
            values, tested = variable.of(beam), self.tests.variables[name]
            low, high = tested.min(), tested.max()
            for row in np.flatnonzero((values < low * (1 - _ROUNDING)) | (values > high * (1 + _ROUNDING))):
                causes[row].append(f"the tests have only {QUANTITIES[name].between(low, high)}")
        inverse = np.linalg.inv(self.tests.x.T @ self.tests.x).astype(float)
        remote = _quadratic(self.terms(beams), inverse) > _quadratic(self.tests.x, inverse).max() * (1 + _ROUNDING)
        return [
            "; ".join(found) or ("no test has such a combination of values" if far else "")
            for found, far in zip(causes, remote, strict=True)
        ]

    def half_widths(self, x: Array, beta: Array, alpha: Array, weights: Array) -> list[float]:
        """Of the 95 % interval of the mean beta under each row of weights.

        They come from refits on draws of whole series. Nothing is solved again.
        """
        if self.tests is None:
            return [np.nan] * len(weights)
        b, s = self.tests.refits
        S = (self.deviation(x) / alpha)[:, None]
        sums = [
            weights @ ((beta[:, None] * S + x @ (b[draws] - self.b).T) / np.sqrt(S**2 - self.s**2 + s[draws] ** 2))
            for draws in np.array_split(np.arange(len(s)), 10)
        ]
        return [self.tests.resampling.half_width(means) for means in np.hstack(sums) / weights.sum(axis=1)[:, None]]


def _quadratic(x: Array, matrix: Array) -> Array:
    return ((x @ matrix) * x).sum(axis=1)
