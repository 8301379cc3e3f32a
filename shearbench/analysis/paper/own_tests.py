"""A dataset's tests in groups that may share a mean, each with the other tests of its kind."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd

from shearbench.analysis.statistics.summary import SMALL_SAMPLE
from shearbench.analysis.study.classes import eligible
from shearbench.analysis.study.study import Study
from shearbench.analysis.verdict.class_verdict import main_codes
from shearbench.specimen.table import Array, Mask, completed, numbers


@dataclass(frozen=True, eq=False)
class Values:
    """One method's results for some tests."""

    V_calc: Array
    # Of every test that has a value, whether it counts or not.
    ratio: Array
    outside: Mask
    # The ratio where it may enter a mean, in the method's range or beyond it. Else NaN.
    usable: Array

    @property
    def in_range(self) -> Array:
        return np.where(self.outside, np.nan, self.usable)

    @property
    def beyond_range(self) -> Array:
        return np.where(self.outside, self.usable, np.nan)


def values_of(study: Study) -> dict[str, Values]:
    usable = replace(study, request=replace(study.request, include_outside=True)).ratios
    V_test, found = numbers(study.specimens, "V_test_kN"), {}
    for method, outcome in study.outcomes.items():
        V_calc, outside = numbers(outcome, "V_calc_kN"), (outcome["status"] == "outside").to_numpy()
        found[method] = Values(V_calc, V_test / np.where(V_calc > 0, V_calc, np.nan), outside, usable[method])
    return found


def names_of(study: Study) -> list[str]:
    """The beams' names, with ~1 and ~2 where they repeat."""
    return [address.partition("/")[2] for address in study.specimens["id"]]


@dataclass(frozen=True, eq=False)
class Group:
    """Tests of one class and one kind of concrete, with those that do not count."""

    # For fibre, lightweight and recycled concrete, the class that the beams would have in normal concrete.
    beam_class: str
    concrete: str
    own: Study
    # The other tests of the class that count. They are of normal concrete if too few are of this concrete.
    others: Study
    others_concrete: str
    # Those that are shown. The studies also hold the main codes, which measure whether the tests are unusual.
    methods: Sequence[str]
    main_codes: Sequence[str]

    @cached_property
    def values(self) -> dict[str, Values]:
        return values_of(self.own)

    @property
    def with_values(self) -> list[str]:
        """The shown methods that give any of these tests a ratio."""
        return [method for method in self.methods if not np.isnan(self.values[method].ratio).all()]

    @cached_property
    def names(self) -> list[str]:
        return names_of(self.own)

    @cached_property
    def counting(self) -> Mask:
        return eligible(self.own)

    @cached_property
    def _others_values(self) -> dict[str, Values]:
        return values_of(self.others)

    def others_beyond_range(self, method: str) -> bool:
        """Whether the other tests include some beyond the range: on request, or because the range has none."""
        values = self._others_values[method]
        wanted = self.own.request.include_outside or np.isnan(values.in_range).all()
        return bool(wanted and not np.isnan(values.beyond_range).all())

    def others_ratios(self, method: str) -> Array:
        values = self._others_values[method]
        return values.usable if self.others_beyond_range(method) else values.in_range


@dataclass(frozen=True, eq=False)
class OwnTests:
    dataset: str
    study: Study
    # The group with the most tests that count comes first.
    groups: Sequence[Group]
    # The tests of other datasets that are probably these same tests, and so are not among the others.
    repeated: Sequence[str]
    # The dataset's tests that the selection leaves out.
    unselected: int

    @property
    def methods(self) -> list[str]:
        return list(dict.fromkeys(method for group in self.groups for method in group.methods))

    @property
    def source(self) -> pd.Series:
        """The dataset's citation and cautions."""
        return self.study.datasets.set_index("dataset", drop=False).loc[self.dataset]

    @property
    def other_sources(self) -> pd.DataFrame:
        used = {name for group in self.groups for name in group.others.specimens["dataset"].unique()}
        datasets = self.groups[0].others.datasets
        return datasets[datasets["dataset"].isin(used)]


def own_tests(own: Study, whole: Study, chosen: Sequence[str], first: Sequence[str] = ()) -> OwnTests:
    """`own` has the dataset's tests, and `whole` those with all others.

    Without `chosen` methods, the `first` and then the main codes are shown.
    """
    dataset = own.specimens["dataset"].iloc[0]
    mine = (whole.specimens["dataset"] == dataset).to_numpy()
    pairs = whole.duplicates[["first", "second"]].to_numpy(dtype=np.intp)
    repeated = np.isin(np.arange(len(mine)), pairs[mine[pairs].any(axis=1)]) & ~mine
    candidates = eligible(whole) & ~mine & ~repeated
    own_kinds, kinds, groups = _kinds(own), _kinds(whole), []
    for beam_class, concrete in own_kinds.drop_duplicates().itertuples(index=False):
        of_class = candidates & (kinds["beam_class"] == beam_class).to_numpy()
        alike = {name: of_class & (kinds["concrete"] == name).to_numpy() for name in (concrete, "normal")}
        few = alike[concrete].sum() < min(SMALL_SAMPLE, alike["normal"].sum())
        compared = "normal" if few else concrete
        tests = own.narrowed(((own_kinds["beam_class"] == beam_class) & (own_kinds["concrete"] == concrete)).to_numpy())
        codes = [method for method in main_codes(own, beam_class) if method in own.outcomes]
        shown = chosen or list(dict.fromkeys([*first, *codes])) or list(own.outcomes)
        groups.append(Group(beam_class, concrete, tests, whole.narrowed(alike[compared]), compared, shown, codes))
    groups.sort(key=lambda group: -int(group.counting.sum()))
    stored = int(own.datasets.set_index("dataset").at[dataset, "n"])
    return OwnTests(dataset, own, groups, whole.specimens["id"][repeated].tolist(), stored - len(own.specimens))


def _kinds(study: Study) -> pd.DataFrame:
    """One class holds all beams of other concrete. A mean must not pool its deep and its slender beams."""
    view = study.specimens
    kinds, special = view[["beam_class", "concrete"]].copy(), view[view["concrete"] != "normal"]
    # An a/d that only an observed crack gave is no shear span.
    as_normal = special.assign(concrete="normal", a_d=special["a_d"].where(special["a_mm"].notna()))
    kinds.loc[special.index, "beam_class"] = completed(as_normal)["beam_class"]
    return kinds
