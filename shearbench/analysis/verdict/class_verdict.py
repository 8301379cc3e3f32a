"""One class of beam: which methods may be ranked, which to show first, and the findings on them all."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd

from shearbench.analysis.findings import NEEDED_TO_CLAIM, Dependence, Evidence, Finding
from shearbench.analysis.statistics.bands import Band, weakest_band
from shearbench.analysis.statistics.bias_and_scatter import cov
from shearbench.analysis.statistics.comparison import tested_together
from shearbench.analysis.statistics.ranking import (
    LEAST_COVERAGE,
    RANKED_IF_NAMED,
    common_tests,
    left_out_of_common,
    ranking,
)
from shearbench.analysis.statistics.single_tests import single_tests
from shearbench.analysis.statistics.summary import SMALL_SAMPLE
from shearbench.analysis.study.cautions import set_aside
from shearbench.analysis.study.classes import classes, counted
from shearbench.analysis.study.study import Study
from shearbench.analysis.verdict import coverage
from shearbench.analysis.verdict.alternatives import Ratios, alternatives, ratios_among, without_most_influential
from shearbench.models.names import qualified
from shearbench.specimen.table import Mask

# The codes that most readers come for. A verdict shows them first, or says why they are not ranked.
_MAIN_CODES = ("ec2-2023", "ec2-2004", "aci-2019", "sp63-2018", "csa-2019", "jsce-2007")
_FRP_CODES = ("aci440-2015", "jsce-1997-frp")
# Their rules for the classes that the ordinary ones do not cover.
_MAIN_CODES_OF = {
    "deep": ("ec2-2004-short", "ec2-2004-stm", "ec2-2023-short", "aci-2019-stm", "sp63-2018", "csa-2019-stm"),
    "frp": _FRP_CODES,
    "frp-deep": _FRP_CODES,
}
# The classes that no built-in method was written for.
BEYOND_EVERY_RANGE = ("other-concrete", "frp-deep")


def main_codes(study: Study, beam_class: str) -> tuple[str, ...]:
    return tuple(study.id_of(qualified(name)) for name in _MAIN_CODES_OF.get(beam_class, _MAIN_CODES))


def class_verdicts(study: Study) -> list["ClassVerdict"]:
    members, verdicts = classes(study), []
    for name, rows in ranking(study).table.groupby("beam_class", sort=False):
        rows = rows.set_index("method", drop=False).rename_axis(None)
        unrankable = rows["evidence"] == "thin"
        if name in BEYOND_EVERY_RANGE:
            unrankable |= ~np.array([_in_range(study, method, members[name]) for method in rows.index])
        if (unrankable & rows["rank"].notna()).any():
            # An order by scatter would still read as a ranking, so the others stand by name.
            rows = rows.assign(rank=rows["rank"].mask(unrankable).rank(method="min").astype("Int64"))
            rows = rows.loc[sorted(rows.index, key=study.name)].sort_values("rank", kind="stable")
        verdicts.append(ClassVerdict(study, name, members[name], rows))
    return verdicts


def leading(verdicts: list["ClassVerdict"]) -> "ClassVerdict":
    """The class that a page opens with: the first that is ranked, or else the one with most tests."""
    return next((verdict for verdict in verdicts if verdict.ranked), None) or max(
        verdicts, key=lambda verdict: verdict.rows["n"].max()
    )


def _in_range(study: Study, method: str, members: Mask) -> bool:
    return bool((study.outcomes[method]["status"][members] == "ok").any())


@dataclass(frozen=True, eq=False)
class ClassVerdict:
    study: Study
    beam_class: str
    members: Mask
    # The class's part of the ranking, by method, without the ranks that may not be claimed.
    rows: pd.DataFrame

    @cached_property
    def among(self) -> Mask:
        """The whole class, also the tests that do not count."""
        return (self.study.specimens["beam_class"] == self.beam_class).to_numpy()

    @cached_property
    def evidence(self) -> Evidence:
        return self.study.evidence(self.members)

    @property
    def main_codes(self) -> tuple[str, ...]:
        return main_codes(self.study, self.beam_class)

    @cached_property
    def ranked(self) -> list[str]:
        return list(self.rows.index[self.rows["rank"].notna()])

    @cached_property
    def judged(self) -> list[str]:
        """The methods with enough tests for a claim on each alone, whether or not it covers the whole class."""
        own = {method: counted(self.study, method, self.members) for method in self.rows.index}
        return [
            method
            for method, rows in own.items()
            if method in self.ranked
            or (not self.study.evidence(rows).thin and _in_range(self.study, method, self.members))
        ]

    def in_force(self, methods: list[str]) -> list[str]:
        return [method for method in methods if self.study.facts[method]["standing"] == "code in force"]

    @cached_property
    def codes(self) -> list[str]:
        """The ranked codes in force."""
        return self.in_force(self.ranked)

    @cached_property
    def weakest_bands(self) -> dict[str, Band]:
        found = {method: weakest_band(self.study, method, self.members) for method in self.rows.index}
        return {method: band for method, band in found.items() if band}

    @cached_property
    def featured(self) -> list[str]:
        """The methods with tests, in the order in which to show them where there is no room for all."""
        own = [method for method in self.rows.index if self.study.kind(method) not in ("code", "research", "published")]
        main = [method for method in self.main_codes if method in self.rows.index]
        banded = [method for method in self.in_force(self.judged) if method in self.weakest_bands]
        weakest = sorted(banded, key=lambda method: self.weakest_bands[method].mean)[:2]
        computed = self.rows.index[self.rows["kind"] != "published"]
        first = [*self.ranked[:1], *own, *main, *weakest, *self.ranked[1:2], *self.codes, *self.ranked]
        order = dict.fromkeys([*first, *self.in_force(list(computed)), *computed, *self.rows.index])
        return [method for method in order if self.rows.at[method, "n"] > 0]

    @cached_property
    def level_with_first(self) -> list[str]:
        pairs = tested_together(self.study, [(self.ranked[0], other) for other in self.ranked[1:]], self.members)
        return [pair.b for pair in pairs if pair.ahead("cov") != pair.a]

    def finding(self, claim: str, *methods: str, **figures: object) -> Finding:
        tests, series = self.evidence.tests, self.evidence.series
        about = {"beam_class": self.beam_class, "tests": tests, "series": series}
        return replace(self.study.finding(claim, *methods, **about | figures), evidence=self.evidence)

    @property
    def title(self) -> Finding:
        return self.finding("class and tests", n=self.evidence.tests)

    def no_ranking(self) -> Finding:
        if self.beam_class in BEYOND_EVERY_RANGE and not any(
            _in_range(self.study, m, self.members) for m in self.rows.index
        ):
            return self.finding("beyond every range", title=self.title)
        if (self.rows["n"] == 0).all():
            return self.finding("none counts in class", title=self.title)
        if self.evidence.thin:
            return self.finding("thin class", title=self.title, n=self.evidence.series, **NEEDED_TO_CLAIM)
        if self.study.request.common:
            return self.finding("too few common to rank", title=self.title)
        wide = self.rows["n"] >= LEAST_COVERAGE * self.members.sum()
        only_stored = wide.any() and self.rows["kind"][wide].isin(RANKED_IF_NAMED).all()
        return self.finding("only stored cover" if only_stored else "none covers enough", title=self.title)

    def coverage(self) -> list[Finding]:
        on_common = left_out_of_common(self.study, self.beam_class, self.rows)
        rows = common_tests(self.study, self.ranked, self.members) if on_common else self.members
        covered = [*coverage.covered(self.study, rows), *coverage.our_geometry(self.study, self.ranked)]
        return [*on_common, *covered, Finding("bands take all tests")] if on_common else covered

    def screening(self, *methods: str) -> list[Finding]:
        """What was set aside, and the lowest ratio with it: of these methods, or the main code that it lowers most."""
        lowest = [
            found
            for method in methods or [method for method in self.main_codes if method in self.featured] or self.featured
            for found in coverage.lowest_with_all(self.study, method, self.among)
        ]
        lowest.sort(key=lambda found: found.figures["lowest"] - found.figures["now"])
        return [*set_aside(self.study, self.among), *(lowest if methods else lowest[:1])]

    def on_the_tests(self) -> list[Finding]:
        """What the tests cover, which main codes a ranking lacks, and what was set aside."""
        return [*self.coverage(), *(self.not_ranked() if self.ranked else []), *self.screening()]

    @cached_property
    def least_scatter(self) -> Finding:
        first, best = self.ranked[0], self.rows.loc[self.ranked[0]]
        figures = {"cov": best["cov"], "bias": best["mean"]}
        if best["cov"] == 0:
            return self.finding("no scatter", first)
        if len(self.ranked) == 1:
            return self.finding("only one ranked", first, **figures)
        depends_on = self._other_leaders()
        claim = "least scatter as read" if depends_on else "least scatter"
        return replace(self.finding(claim, first, **figures), depends_on=depends_on)

    def _other_leaders(self) -> list[Dependence]:
        study, first = self.study, self.ranked[0]
        rivals = list(dict.fromkeys([*self.ranked[:3], *self.level_with_first]))
        both = common_tests(study, self.ranked[:2], self.members)
        among = self.among
        if study.request.common:
            among = among & ~(self.members & ~common_tests(study, self.ranked, self.members))
        tried = [
            *alternatives(study, rivals, among),
            *without_most_influential(
                study,
                ratios_among(study, rivals, among),
                both & among,
                lambda out: out.figure("cov", self.ranked[1]) - out.figure("cov", first),
            ),
        ]

        def scatters(ratios: Ratios) -> pd.Series:
            return pd.Series({method: cov(own[~np.isnan(own)]) for method, own in ratios.items()}).round(12).dropna()

        return [
            Dependence(
                what, study.finding("then least scatter", found.idxmin(), first, cov=found.min(), own=found[first])
            )
            for what, ratios in tried
            if first in (found := scatters(ratios)) and found[first] > found.min()
        ]

    def lead(self) -> list[Finding]:
        if len(self.ranked) < 2 or self.rows.at[self.ranked[0], "cov"] == 0:
            return []
        level = self.level_with_first
        return [self.finding("level with", *level) if level else self.finding("lead beyond chance")]

    def scatter(self) -> list[Finding]:
        return [self.least_scatter, *self.lead(), *self.single_tests(self.ranked[0])]

    def safety(self) -> list[Finding]:
        """It follows `scatter`, which names the tests that carry the first method's figures."""
        of_codes = len(self.codes) > 1 and not self.study.request.chooses_methods
        among, claim = (self.codes, "fractiles of codes") if of_codes else (self.ranked, "fractiles")
        fractiles = self.rows.loc[among, "fractile_5"].dropna()
        if fractiles.nunique() < 2:
            return []
        low, high = fractiles.idxmin(), fractiles.idxmax()
        spread = self.finding(claim, low, high, low=fractiles[low], high=fractiles[high])
        return [spread, *(self.single_tests(low) if low != self.ranked[0] else [])]

    def single_tests(self, method: str) -> list[Finding]:
        on_common = self.rows.at[method, "n"] < self.rows.at[method, "n_own"]
        rows = common_tests(self.study, [method, *(self.ranked if on_common else [])], self.members)
        return single_tests(self.study, method, rows)

    def why_not_ranked(self, method: str) -> Finding:
        row, loss = self.rows.loc[method], coverage.main_loss(self.study, method, self.members)
        if row["n_own"] == 0:
            return self.finding("lost for", reason=loss)
        if self.beam_class in BEYOND_EVERY_RANGE and not _in_range(self.study, method, self.members):
            return self.finding("beyond its range")
        if self.evidence.thin:
            return self.finding("too few to rank")
        if row["kind"] in RANKED_IF_NAMED and method not in self.study.request.method:
            return self.finding(f"kind {row['kind']}")
        if row["n_own"] < SMALL_SAMPLE or row["n_own"] < LEAST_COVERAGE * row["n_class"]:
            return self.finding("covers part for", percent=int(100 * row["n_own"] / row["n_class"]), reason=loss)
        return self.finding("too few in common")

    def not_ranked(self) -> list[Finding]:
        """Main codes with the same reason share a finding."""
        apart = [method for method in self.main_codes if method in self.rows.index and method not in self.ranked]
        reasons = {method: self.why_not_ranked(method) for method in apart}
        return [
            self.finding("not ranked", *(method for method in apart if reasons[method] == reason), reason=reason)
            for reason in {repr(reason): reason for reason in reasons.values()}.values()
        ]
