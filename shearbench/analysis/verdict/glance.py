"""What the first picture of a class holds: a few codes, every test of each, and their bands."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from shearbench.analysis.findings import Finding
from shearbench.analysis.statistics.bands import FEWEST_IN_BAND, Band, band_members, band_of, bands_of
from shearbench.analysis.statistics.ranking import common_tests
from shearbench.analysis.verdict.beyond_range import beyond_range, kind_of_beams, ratios_beyond_range
from shearbench.analysis.verdict.class_verdict import ClassVerdict
from shearbench.analysis.verdict.headline import Headline
from shearbench.specimen.table import Array, Mask, numbers

_USUAL_ROWS = 9


@dataclass(frozen=True, eq=False)
class Row:
    method: str
    # For each test of the study; NaN where it is not in this row.
    ratios: Array
    # The tests behind the bands: more than the row's, where the ranking is on common tests.
    banded: Mask
    # Those with enough tests.
    bands: list[Band]
    # What sets it and its neighbours apart from the rows above.
    group: Finding | None = None
    # Beyond every range, each kind of concrete stands apart, with and without stirrups. Otherwise empty.
    beams: str = ""
    ranked: bool = False

    @property
    def own(self) -> Array:
        return self.ratios[~np.isnan(self.ratios)]


def named_in(found: Headline) -> list[str]:
    return list(dict.fromkeys(_named([found.claim, *found.support])))


def _named(values: Iterable[object]) -> Iterator[str]:
    for value in values:
        if isinstance(value, Finding):
            yield from (*value.methods, *_named(value.figures.values()))
        elif isinstance(value, list | tuple):
            yield from _named(value)


def rows(verdict: ClassVerdict, named: Sequence[str], wanted: Sequence[str] = ()) -> list[Row]:
    """The main codes, those that the field's headline has `named`, and `wanted`, which pushes no other row out.

    Only ranked methods stand in order of scatter. The others stand by name.
    """
    tested, study = verdict.featured, verdict.study
    usual = [method for method in dict.fromkeys([*named, *verdict.main_codes]) if method in tested]
    further = tested if study.request.chooses_methods else verdict.codes or verdict.in_force(tested)
    usual += [method for method in further if method not in usual][: max(_USUAL_ROWS - len(usual), 0)]
    shown = {*usual, *(method for method in wanted if method in tested)}
    ranked = [method for method in verdict.ranked if method in shown]
    apart = Finding("rows not ranked") if ranked else None
    return [
        *(row_of(verdict, method) for method in ranked),
        *(row_of(verdict, method, group=apart) for method in sorted(shown - set(ranked), key=study.name)),
        *_beyond_range(verdict, [method for method in wanted if method not in tested]),
    ]


def _beyond_range(verdict: ClassVerdict, wanted: Sequence[str]) -> list[Row]:
    found = []
    for own in beyond_range(verdict, wanted).itertuples():
        beams = f"{own.concrete}-{'with' if own.stirrups else 'without'}"
        found.append(row_of(verdict, own.method, beams, kind_of_beams(own.concrete, own.stirrups)))
    return found


def row_of(verdict: ClassVerdict, method: str, beams: str = "", group: Finding | None = None) -> Row:
    study, inside = verdict.study, verdict.members
    if beams:
        concrete, _, stirrups = beams.rpartition("-")
        inside = inside & (study.specimens["concrete"] == concrete).to_numpy()
        inside &= (numbers(study.specimens, "rho_w") > 0) == (stirrups == "with")
    ratios = np.where(inside, ratios_beyond_range(verdict, method) if beams else study.ratios[method], np.nan)
    banded = ~np.isnan(ratios)
    bands = [band for band in bands_of(study, ratios, inside) if band.n >= FEWEST_IN_BAND]
    if study.request.common and method in verdict.ranked:
        ratios = np.where(common_tests(study, verdict.ranked, inside), ratios, np.nan)
    return Row(method, ratios, banded, bands, group, beams, method in verdict.ranked)


def tests_in(verdict: ClassVerdict, method: str, beams: str, band: str) -> tuple[pd.DataFrame, Band | None]:
    """The tests behind one cell of the map, the lowest ratio first. `band` is written like d_mm:600."""
    study = verdict.study
    ratios = row_of(verdict, method, beams).ratios if beams else study.ratios[method]
    for variable, low, high, inside in band_members(study, verdict.members & ~np.isnan(ratios)):
        if band == f"{variable}:{low:g}":
            table = study.specimens[["id", "series", "d_mm", "a_d", "rho_l", "fc_MPa", "V_test_kN"]]
            table = table.assign(V_calc_kN=study.outcomes[method]["V_calc_kN"], ratio=ratios)[inside]
            return table.sort_values("ratio", kind="stable"), band_of(variable, low, high, ratios[inside])
    return pd.DataFrame(), None


def set_aside(verdict: ClassVerdict, method: str | None) -> pd.DataFrame:
    """The class's tests that the screening took out, with the ratio that each would have by this method."""
    study = verdict.study
    if not (aside := verdict.among & study.set_aside).any():
        return pd.DataFrame()
    table = study.specimens[["id", "series", "screened", "repeats"]]
    return (table.assign(ratio=study.screened_otherwise.ratios[method]) if method else table)[aside]
