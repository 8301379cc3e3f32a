"""Which beams a verdict rests on, and which it lost."""

import numpy as np

from shearbench.analysis.findings import Finding
from shearbench.analysis.statistics.bands import band_values
from shearbench.analysis.study.accounts import CAUSES
from shearbench.analysis.study.study import COUNTED, LEFT_OUT, Study
from shearbench.analysis.wording import QUANTITIES, Amount, Range
from shearbench.specimen.table import Mask

_MAIN_VARIABLES = ("d_mm", "a_d", "fc_MPa")
# Over half of the tests within this share of one value are "near" it.
_NEAR = 0.06
_FEW_SERIES = 10


def covered(study: Study, rows: Mask, claim: str = "tests cover") -> list[Finding]:
    known = {name: band_values(study)[name][rows].dropna() for name in _MAIN_VARIABLES}
    ranges = [Range(name, values.min(), values.max()) for name, values in known.items() if (values > 0).any()]
    return [study.finding(claim, ranges=ranges), *narrowness(study, rows)]


def narrowness(study: Study, rows: Mask) -> list[Finding]:
    """Where the ranges promise more than the tests hold."""
    found = []
    for name in _MAIN_VARIABLES:
        values, quantity = np.sort(band_values(study)[name][rows].dropna().to_numpy()), QUANTITIES[name]
        near = np.searchsorted(values, values * (1 + _NEAR), "right") - np.searchsorted(values, values * (1 - _NEAR))
        if len(values) and rows.sum() / 2 < near.max() < len(values):
            centre = float(f"{np.median(values[np.abs(values / values[near.argmax()] - 1) <= _NEAR]):.2g}")
            found.append(study.finding("most near", n=near.max(), symbol=quantity.symbol, value=Amount(name, centre)))
    if (series := study.evidence(rows).series) < _FEW_SERIES:
        found.append(study.finding("from few series", n=series))
    return found


def main_loss(study: Study, method: str, members: Mask) -> str:
    """The commonest reason why tests of a class do not count for the method, as its results give it."""
    codes = study.left_out_reasons[method][members]
    if not (lost := codes != COUNTED).any():
        return ""
    cause = LEFT_OUT[np.bincount(codes[lost]).argmax()]
    if cause not in ("no_value", "outside"):
        return CAUSES[cause]
    reasons = study.outcomes[method]["reason"][members][codes == LEFT_OUT.index(cause)]
    return reasons.astype("str").str.split("; ").explode().value_counts().index[0]


def lowest_with_all(study: Study, method: str, among: Mask) -> list[Finding]:
    """Leaving out low tests flatters a method, so this is the lowest ratio with them in. Nothing if none is out."""
    if not (among & study.set_aside).any():
        return []
    now, then = (np.fmin.reduce(each.ratios[method][among]) for each in (study, study.screened_otherwise))
    if np.isnan(now):
        return []
    claim = "lowest with them" if round(then, 2) < round(now, 2) else "lowest stays"
    return [study.finding(claim, method, lowest=then, now=now)]


def our_geometry(study: Study, methods: list[str]) -> list[Finding]:
    """No code fixes the geometry of strut and tie, so a verdict on such a method is partly on ours."""
    struts = any(method.endswith("-stm") and study.kind(method) == "code" for method in methods)
    return [Finding("our geometry")] if struts else []
