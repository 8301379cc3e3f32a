"""What may be claimed of two methods on their common tests."""

from dataclasses import replace

import numpy as np
import pandas as pd

from shearbench.analysis.findings import Dependence, Finding, Result
from shearbench.analysis.statistics.bands import weakest_band
from shearbench.analysis.statistics.bootstrap import FEWEST_TESTS
from shearbench.analysis.statistics.comparison import HIGHER_IS_NAMED, Pair, paired, pairs_by_group
from shearbench.analysis.statistics.single_tests import single_tests
from shearbench.analysis.statistics.summary import FEWEST_FOR_SCATTER, SMALL_SAMPLE
from shearbench.analysis.study.cautions import cautions, set_aside
from shearbench.analysis.study.classes import counted, pooling
from shearbench.analysis.study.study import Study
from shearbench.analysis.verdict import coverage
from shearbench.analysis.verdict.alternatives import Alternative, alternatives, ratios_among, without_most_influential
from shearbench.analysis.verdict.one_method import on_weakest_band


def _columns_of(figure: str) -> list[str]:
    return [f"{figure}_{part}" for part in ("a", "b", "difference", "difference_low", "difference_high")]


_FIRST_COLUMNS = ["method_a", "method_b", "n", *_columns_of("cov"), *_columns_of("mean"), "better", "verdict"]
_SAFETY_COLUMNS = [*_columns_of("fractile_5"), "safer"]


def compare(study: Study, a: str, b: str, by: str | None = None) -> Result:
    """Differences are A less B. `better` has less scatter and `safer` the higher 5 % fractile, if the data show it."""
    rows = [
        {
            "method_a": a,
            "method_b": b,
            **pair.figures,
            "better": pair.ahead("cov"),
            "safer": pair.ahead("fractile_5"),
            "verdict": tuple(found for group in verdicts(pair) for found in group),
            by or "": label,
        }
        for label, pair in pairs_by_group(study, a, b, by).items()
    ]
    columns = [*_FIRST_COLUMNS, *([by] if by else []), *_SAFETY_COLUMNS]
    return Result(pd.DataFrame(rows, columns=columns), [*cautions(study), *pooling(study, by)])


def verdicts(pair: Pair) -> list[list[Finding]]:
    """On scatter, on safety and on bias, each with what qualifies it."""
    study, figures, methods = pair.study, pair.figures, (pair.a, pair.b)
    n = figures["n"]
    if n < FEWEST_FOR_SCATTER:
        return [[study.finding("too few in common to compare" if n else "nothing in common", *methods, n=n)]]
    if figures["same"] or figures["cov_a"] == figures["cov_b"] == 0:
        return [[study.finding("same results" if figures["same"] else "no scatter to compare", *methods, n=n)]]
    carried = [found for method in methods for found in single_tests(study, method, pair.rows)]
    if "cov_p" not in figures:
        claim = "too few to test" if n < FEWEST_TESTS else "too few series to test"
        untested = study.finding(
            claim, *methods, tests=n, n=figures["n_clusters"], a=figures["cov_a"], b=figures["cov_b"]
        )
        return [[untested, *_weakest_bands(pair), *carried]]
    usual = list(alternatives(study, methods, pair.members))
    scatter, safety, bias = (_claim(pair, figure, usual) for figure in HIGHER_IS_NAMED)
    return [
        [study.finding("on a small sample" if n < SMALL_SAMPLE else "on common beams", n=n), *scatter, *carried],
        [*safety, *_weakest_bands(pair)],
        [*bias, *([Finding("bias is not safety")] if pair.ahead("mean") else [])],
    ]


def _as_found(pair: Pair, figure: str) -> Finding:
    values = {pair.a: pair.figures.get(f"{figure}_a", np.nan), pair.b: pair.figures.get(f"{figure}_b", np.nan)}
    first = pair.ahead(figure) or pair.a
    second = pair.b if first == pair.a else pair.a
    claim = f"{figure} ahead" if pair.ahead(figure) else f"{figure} level"
    return pair.study.finding(claim, first, second, a=values[first], b=values[second])


def _claim(pair: Pair, figure: str, usual: list[Alternative]) -> list[Finding]:
    """A lead is called one only if it holds under every alternative."""
    study, found, ahead = pair.study, _as_found(pair, figure), pair.ahead(figure)
    tried = list(usual)
    if ahead:
        sign = np.sign(pair.figures[f"{figure}_difference"])
        tried += without_most_influential(
            study,
            ratios_among(study, [pair.a, pair.b], pair.members),
            pair.rows,
            lambda out: sign * (out.figure(figure, pair.a) - out.figure(figure, pair.b)),
        )
    # The alternatives are tested without the allowance for other pairs.
    alone = ahead if pair.among == 1 else Pair.of(study, pair.a, pair.b, pair.members).ahead(figure)
    depends_on = []
    for what, ratios in tried:
        rows = ~np.isnan(ratios[pair.a] + ratios[pair.b])
        other = replace(pair, figures=paired(ratios[pair.a][rows], ratios[pair.b][rows], study.clusters[rows]))
        if other.ahead(figure) != alone:
            depends_on.append(Dependence(what, _as_found(other, figure) if rows.sum() > 2 else Finding("then no test")))
    claim = f"{figure} ahead as read" if ahead and depends_on else found.claim
    found = replace(found, claim=claim, evidence=study.evidence(pair.rows), depends_on=depends_on)
    return [found, study.finding("chance among pairs", n=pair.among)] if alone and not ahead else [found]


def _weakest_bands(pair: Pair) -> list[Finding]:
    bands = {method: weakest_band(pair.study, method, pair.rows) for method in (pair.a, pair.b)}
    return [found for method, band in bands.items() for found in on_weakest_band(pair.study, method, band)]


def limits(pair: Pair) -> list[Finding]:
    """What the common tests cover, and the low ratios that they cannot show."""
    study, found = pair.study, coverage.covered(pair.study, pair.rows, "common tests cover")
    for method in (pair.a, pair.b):
        ratios = study.ratios[method]
        lowest = ratios[counted(study, method, pair.members & ~pair.rows)].min(initial=np.inf)
        if lowest < ratios[pair.rows].min():
            found.append(study.finding("lowest not for other", method, lowest=lowest))
    with_all = [each for method in (pair.a, pair.b) for each in coverage.lowest_with_all(study, method, pair.members)]
    return [*found, *set_aside(study, pair.members), *with_all]
