"""A method's ratios in bands of depth, bars, strength, span and stirrups, where a class's average can hide a fault."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import pandas as pd

from shearbench.analysis.findings import Result
from shearbench.analysis.statistics.bias_and_scatter import bias
from shearbench.analysis.study.cautions import cautions
from shearbench.analysis.study.classes import classes
from shearbench.analysis.study.selection import groups
from shearbench.analysis.study.study import Study
from shearbench.specimen.table import Array, Mask, numbers

CUTS = {
    "d_mm": (300, 600),
    "rho_l": (0.01, 0.02),
    "fc_MPa": (40, 60),
    "a_d": (1, 3, 4),
    "rho_w_fyw_MPa": (1, 2),
}
FEWEST_IN_BAND = 10


class Band(NamedTuple):
    """The tests with low <= variable < high."""

    variable: str
    low: float
    high: float
    n: int
    mean: float
    share_below_1: float
    min: float
    n_below_1: int


BAND_COLUMNS = ["method", "beam_class", *Band._fields, "weakest"]


def band_values(study: Study) -> pd.DataFrame:
    """Reported values, rounded so that a ratio of 2 % stays one after its trip through an area."""

    def compute() -> pd.DataFrame:
        view = study.specimens
        rho_w = numbers(view, "rho_w")
        stirrups = np.where(rho_w == 0, 0, rho_w * numbers(view, "fyw_MPa"))
        reported_span = view["a_d"].mask(view["beam_class"] == "unknown-span")
        return view.assign(rho_w_fyw_MPa=stirrups, a_d=reported_span)[list(CUTS)].round(9)

    return study.table("band_values", compute)


def band_members(study: Study, rows: Mask) -> Iterator[tuple[str, float, float, Mask]]:
    for variable, column in band_values(study).items():
        values = column.to_numpy()
        if (values[rows] > 0).any():
            for low, high in pairwise((0, *CUTS[variable], np.inf)):
                if (inside := rows & (values >= low) & (values < high)).any():
                    yield variable, float(low), float(high), inside


def bands_of(study: Study, ratios: Array, rows: Mask) -> list[Band]:
    """`ratios` are those of the whole study, with NaN where a test does not count."""
    members = band_members(study, rows & ~np.isnan(ratios))
    return [band_of(variable, low, high, ratios[inside]) for variable, low, high, inside in members]


def band_of(variable: str, low: float, high: float, own: Array) -> Band:
    below = int((own < 1).sum())
    return Band(variable, low, high, len(own), bias(own), below / len(own), own.min(), below)


def weakest(found: list[Band]) -> Band | None:
    return min((band for band in found if band.n >= FEWEST_IN_BAND), key=lambda band: band.mean, default=None)


def weakest_band(study: Study, method: str, rows: Mask) -> Band | None:
    return weakest(bands_of(study, study.ratios[method], rows))


def bands(study: Study, by: str | None = None) -> Result:
    """Always by class, and within a class by `by`."""
    split = None if by == "beam_class" else by
    rows = []
    for name, members in classes(study).items():
        for label, group in groups(study.specimens, split).items():
            for method, ratios in study.ratios.items():
                found = bands_of(study, ratios, members & group)
                lowest = weakest(found)
                rows += [(method, name, *band, band is lowest, *([label] if split else [])) for band in found]
    note = study.finding("how bands are cut", fewest=FEWEST_IN_BAND)
    table = pd.DataFrame(rows, columns=BAND_COLUMNS + ([split] if split else []))
    return Result(table, [*([note] if rows else []), *cautions(study)])
