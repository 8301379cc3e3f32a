"""The one thing to say about a method, or about the codes, in a class. It holds under every alternative."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from shearbench.analysis.findings import NEEDED_TO_CLAIM, Dependence, Finding
from shearbench.analysis.statistics.bands import FEWEST_IN_BAND, Band, band_members, band_of
from shearbench.analysis.statistics.bootstrap import Resampling
from shearbench.analysis.verdict.alternatives import Alternative, alternatives, ratios_among, without_most_influential
from shearbench.analysis.verdict.class_verdict import ClassVerdict
from shearbench.specimen.table import Array, Mask

# A band as (variable, low, high).
Limits = tuple[str, float, float]


@dataclass(frozen=True)
class Headline:
    """`claim` has no figure and no statistical term. `support` gives the counts behind it."""

    claim: Finding
    support: list[Finding]
    band: Band | None = None


@dataclass(frozen=True, eq=False)
class _Weakness:
    """Where one method overestimates the tests of a class, as they are read now and otherwise."""

    verdict: ClassVerdict
    method: str

    @cached_property
    def ratios(self) -> Array:
        return ratios_among(self.verdict.study, [self.method], self.verdict.among)[self.method]

    @cached_property
    def members(self) -> dict[Limits, Mask]:
        found = band_members(self.verdict.study, self.verdict.among)
        return {(variable, low, high): inside for variable, low, high, inside in found}

    def band(self, limits: Limits, ratios: Array) -> Band | None:
        own = ratios[self.members[limits] & ~np.isnan(ratios)]
        return band_of(*limits, own) if len(own) else None

    def bands(self, ratios: Array) -> list[Band]:
        """Those with enough tests, the weakest first."""
        found = (self.band(limits, ratios) for limits in self.members)
        return sorted((band for band in found if band and band.n >= FEWEST_IN_BAND), key=lambda band: band.mean)

    def is_clear(self, limits: Limits, ratios: Array) -> bool:
        """Most of the band's tests lie under 1, and so does the whole 95 % interval of their mean."""
        rows, band = self.members[limits] & ~np.isnan(ratios), self.band(limits, ratios)
        if band is None or band.mean >= 1 or band.share_below_1 <= 0.5:
            return False
        resampling = Resampling(self.verdict.study.clusters[rows])
        return resampling.possible and band.mean + resampling.half_width(resampling.mean_and_cov(ratios[rows])[0]) < 1

    @cached_property
    def _usual_alternatives(self) -> list[Alternative]:
        return list(alternatives(self.verdict.study, [self.method], self.verdict.among))

    def tried(self, band: Band, towards: int) -> list[tuple[Finding, Array]]:
        """The series that is left out is the one that moves the band's mean most: up for 1, down for -1."""
        series = without_most_influential(
            self.verdict.study,
            {self.method: self.ratios},
            self.members[band[:3]] & ~np.isnan(self.ratios),
            lambda out: -towards * out.figure("mean", self.method),
        )
        return [(what, ratios[self.method]) for what, ratios in (*self._usual_alternatives, *series)]

    def instead(self, what: Finding, band: Band | None) -> Dependence:
        if band is None:
            return Dependence(what, self.verdict.finding("then no test"))
        return Dependence(what, self.verdict.finding("then in band", self.method, **counts_of(band)))

    def against(self, band: Band) -> list[Dependence]:
        """The alternatives under which the band is not clearly overestimated."""
        return [
            self.instead(what, self.band(band[:3], ratios))
            for what, ratios in self.tried(band, 1)
            if not self.is_clear(band[:3], ratios)
        ]

    def holds(self, band: Band | None) -> bool:
        return band is not None and self.is_clear(band[:3], self.ratios) and not self.against(band)

    @cached_property
    def overestimated(self) -> Band | None:
        """The weakest band that is clearly overestimated under every alternative."""
        return next((band for band in self.bands(self.ratios) if self.holds(band)), None)

    @cached_property
    def weakest(self) -> Band | None:
        return next(iter(self.bands(self.ratios)), None)

    @cached_property
    def dips(self) -> list[tuple[Finding, Band, bool]]:
        """Each alternative under which the weakest band's mean is under 1: that band, and whether clearly so."""
        found = []
        for what, ratios in self.tried(self.weakest, -1) if self.weakest else ():
            if low := [band for band in self.bands(ratios) if round(band.mean, 2) < 1]:
                clear = [band for band in low if self.is_clear(band[:3], ratios)]
                found.append((what, (clear or low)[0], bool(clear)))
        return found

    @cached_property
    def doubtful(self) -> Band | None:
        """A band that is overestimated on average now, or clearly so under an alternative."""
        if self.weakest and self.weakest.mean < 1:
            return self.weakest
        return next((self.band(band[:3], self.ratios) for _, band, clear in self.dips if clear), None)

    def headline(self) -> Headline:
        verdict, method = self.verdict, self.method
        if band := self.overestimated or self.doubtful:
            support = [verdict.finding("failed below in band", method, **counts_of(band))]
            if self.overestimated:
                return Headline(verdict.finding("overestimates", method, n=1, beams=_beams(band)), support, band)
            depends_on = [self.instead(what, low) for what, low, clear in self.dips if clear and band.mean >= 1]
            if self.is_clear(band[:3], self.ratios):
                depends_on = self.against(band)
            support.append(verdict.finding("depends on the reading" if depends_on else "within chance"))
            claim = verdict.finding("may overestimate", method, n=1, beams=_beams(band))
            return Headline(replace(claim, depends_on=depends_on), support, band)
        own = self.ratios[~np.isnan(self.ratios)]
        counts = {"below": int((own < 1).sum()), "of": len(own), "lowest": own.min()}
        above = verdict.finding("above 1 in every band", method)
        support = [
            replace(above, depends_on=[self.instead(what, low) for what, low, _ in self.dips]),
            verdict.finding("still failed below" if counts["below"] else "none failed below", method, **counts),
        ]
        return Headline(verdict.finding("no weak range", method), support)


def counts_of(band: Band) -> dict[str, object]:
    return {"band": band, "below": band.n_below_1, "of": band.n, "bias": band.mean, "lowest": band.min}


def _beams(band: Band) -> Finding:
    return Finding(f"beams {band.variable} from {band.low:g}")


def headline(verdict: ClassVerdict, method: str | None = None) -> Headline:
    """On this method. Without one, on the codes in force or, if the selection has none, on all methods."""
    if method is not None:
        return _Weakness(verdict, method).headline() if method in verdict.judged else _unjudged(verdict, method)
    methods = verdict.in_force(verdict.judged) or verdict.judged
    if len(methods) < 2:
        return (
            headline(verdict, methods[0])
            if methods
            else Headline(verdict.finding("no verdict"), [verdict.no_ranking()])
        )
    each = [_Weakness(verdict, name) for name in methods]
    if bands := [own.overestimated for own in each if own.overestimated]:
        worst = min(bands, key=lambda band: band.mean)
        low = {own: band for own in each if (band := own.band(worst[:3], own.ratios)) and band.mean < 1}
        found = _of_several(
            verdict, "overestimates", {own.method: band for own, band in low.items() if own.holds(band)}
        )
        # A code that the headline does not name must not look sound for that.
        less_clearly = [
            verdict.finding("below by method", own.method, **counts_of(band))
            for own, band in low.items()
            if own.method not in found.claim.methods and band.n >= FEWEST_IN_BAND
        ]
        also = [verdict.finding("less clearly", counts=less_clearly)] if less_clearly else []
        return replace(found, support=[*found.support, *also])
    if doubtful := {own.method: own.doubtful for own in each if own.doubtful}:
        worst = min(doubtful.values(), key=lambda band: band.mean)
        alike = {name: band for name, band in doubtful.items() if band[:3] == worst[:3]}
        return _of_several(verdict, "may overestimate", alike)
    claim = "no code has a weak range" if verdict.in_force(methods) else "no method has a weak range"
    # Of all their tests, as the bands are, also where the ranking takes the common ones.
    lowest = {own.method: np.nanmin(own.ratios) for own in each}
    least = min(lowest, key=lowest.__getitem__)
    return Headline(verdict.finding(claim), [verdict.finding("all above 1", least, lowest=lowest[least])])


def _of_several(verdict: ClassVerdict, claim: str, bands: dict[str, Band]) -> Headline:
    methods = sorted(bands, key=lambda method: bands[method].mean)
    if len(methods) == 1:
        return headline(verdict, methods[0])
    worst = bands[methods[0]]
    counts = [verdict.finding("below by method", method, **counts_of(bands[method])) for method in methods]
    support = [verdict.finding("failed below by methods", band=worst, counts=counts)]
    return Headline(verdict.finding(claim, *methods, n=len(methods), beams=_beams(worst)), support, worst)


def _unjudged(verdict: ClassVerdict, method: str) -> Headline:
    row = verdict.rows.loc[method]
    why = verdict.why_not_ranked(method)
    if row["n_own"] == 0 or why.claim == "beyond its range":
        return Headline(verdict.finding("does not cover", method), [verdict.finding("because", reason=why)])
    support = [verdict.finding("thin for method", n=row["n"], series=row["n_clusters"], **NEEDED_TO_CLAIM)]
    if (band := verdict.weakest_bands.get(method)) and band.mean < 1:
        support.append(verdict.finding("failed below in band", method, **counts_of(band)))
    return Headline(verdict.finding("too few to judge", method), support)
