"""Whether a fitted formula has less scatter than a code, on test series that the fit did not see."""

import numpy as np
import pandas as pd

from shearbench.analysis.diagnostics.calibration import Calibration
from shearbench.analysis.findings import NEEDED_TO_CLAIM, Finding, Result
from shearbench.analysis.statistics.bias_and_scatter import bias_and_scatter
from shearbench.analysis.statistics.comparison import paired
from shearbench.analysis.statistics.summary import FEWEST_FOR_SCATTER, fractile
from shearbench.analysis.study.study import Study
from shearbench.specimen.table import Array, Mask

COLUMNS = ["stage", "n", "mean", "cov", "fractile_5", "min"]
# A code that covers less of the formula's tests is offered, but not first.
_ENOUGH_COVER = 0.9


def rivals(codes: Study, rows: Mask) -> list[str]:
    """The built-in methods that count for some of these tests. The code that is hardest to beat comes first."""
    order = {}
    for method, ratios in codes.ratios.items():
        own = ratios[rows & ~np.isnan(ratios)]
        if codes.kind(method) in ("code", "research") and len(own) >= FEWEST_FOR_SCATTER:
            narrow = len(own) < _ENOUGH_COVER * rows.sum()
            order[method] = (narrow, codes.kind(method) != "code", bias_and_scatter(own)[1])
    return sorted(order, key=order.__getitem__)


def fit_against_code(study: Study, fit: Calibration, codes: Study, code: str) -> Result:
    """`study` is of the formula alone and `codes` of the same specimens. The first note is the answer.

    Every figure is of the tests that count for the formula, the fit and the code alike.
    """
    assert fit.ratios is not None
    (typed,) = study.ratios.values()
    rows = ~np.isnan(fit.ratios + codes.ratios[code])
    evidence, names = study.evidence(rows), {code: codes.name(code)}
    # A factor on every result leaves the CoV of any set of tests as it is. Folds would only add their own noise.
    only_scales = bool(np.nanmax(fit.ratios / typed) / np.nanmin(fit.ratios / typed) < 1 + 1e-6)
    judged = fit.ratios if only_scales else fit.held_out_ratios
    stages = {"typed": typed, "fitted": fit.ratios, "held out": fit.held_out_ratios, "code": codes.ratios[code]}
    shown = {stage: own[rows] for stage, own in stages.items() if own is not None and rows.sum() >= FEWEST_FOR_SCATTER}
    if only_scales:
        shown.pop("held out", None)
    table = pd.DataFrame([_figures(stage, ratios) for stage, ratios in shown.items()], columns=COLUMNS)

    def finding(claim: str, **figures: float) -> Finding:
        return Finding(claim, {"tests": evidence.tests, "series": evidence.series, **figures}, names, evidence)

    if evidence.thin:
        return Result(table, [finding("fit: thin", **NEEDED_TO_CLAIM)])
    if judged is None:
        return Result(table, [finding("fit: not held out")])

    def set_against(other: Array, less: str, more: str, chance: str) -> Finding:
        pair = paired(judged[rows], other[rows], study.clusters[rows])
        own, theirs = pair["cov_a"], pair["cov_b"]
        # Nobody could use a difference that does not show in the figures, however sure it is.
        told_apart = pair.get("cov_p", 1) < 0.05 and round(own, 3) != round(theirs, 3)
        return finding((less if own < theirs else more) if told_apart else chance, cov=own, other_cov=theirs)

    answer = set_against(codes.ratios[code], "fit: beats code", "fit: loses to code", "fit: level with code")
    if only_scales:
        return Result(
            table, [answer, finding("fit: only scales", before=typed[rows].mean(), after=judged[rows].mean())]
        )
    rose = round(bias_and_scatter(judged[rows])[1], 3) > round(bias_and_scatter(typed[rows])[1], 3)
    gain = set_against(typed, "fit: helped", "fit: made it worse", "fit: did not help" if rose else "fit: no sure gain")
    return Result(table, [gain, answer] if rose else [answer, gain])


def _figures(stage: str, ratios: Array) -> tuple[str, int, float, float, float, float]:
    return stage, len(ratios), *bias_and_scatter(ratios), fractile(ratios), float(ratios.min())
