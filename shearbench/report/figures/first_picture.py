"""The first picture as plain data: where each point lies, and what each cell says. The dashboard draws it."""

from collections import Counter
from collections.abc import Collection, Sequence
from typing import Any

import numpy as np

from shearbench.analysis.statistics.bands import CUTS, Band, band_members
from shearbench.analysis.statistics.summary import Scatter
from shearbench.analysis.study.study import Study
from shearbench.analysis.verdict.glance import Row
from shearbench.analysis.wording import QUANTITIES
from shearbench.report.figures.style import drawn
from shearbench.report.sentences import quantities
from shearbench.report.sentences.method_names import marked_name
from shearbench.report.sentences.wording import worded
from shearbench.specimen.table import Array

_VARIABLES = {
    "d_mm": "Depth d (mm)",
    "rho_l": "Tension bars ρ (%)",
    "fc_MPa": "Cylinder fc (MPa)",
    "a_d": "Span a/d",
    "rho_w_fyw_MPa": "Stirrups (MPa)",
}
_TICKS = (0.01, 0.03, 0.1, 0.3, 0.5, 1, 2, 3, 5, 10, 30, 100)
_MOST_POINTS = 2000
# A mean ratio this far from 1, on a logarithmic scale, gets the full colour.
_FULL_COLOUR = 0.5


def first_picture(study: Study, rows: Sequence[Row], mine: str | None, named: Collection[str]) -> dict[str, Any]:
    """`named` are the methods of the headline. Places on the axis are percentages of its logarithmic scale."""
    everything = np.concatenate([row.own for row in rows])
    low, high = min(everything.min(), 0.5) / 1.08, max(everything.max(), 2) * 1.08

    def place(ratios: Any) -> Any:
        return np.round(100 * np.log(np.divide(ratios, low)) / np.log(high / low), 2).tolist()

    columns, anywhere = _columns(rows), np.any([row.banded for row in rows], axis=0)
    tests = {(variable, start): int(inside.sum()) for variable, start, _, inside in band_members(study, anywhere)}
    return {
        "ranked": len([row for row in rows if row.ranked]) > 1,
        "mostDrawn": f"{_MOST_POINTS:,}" if any(len(row.own) > _MOST_POINTS for row in rows) else "",
        "ids": study.specimens["id"].tolist(),
        "one": place(1),
        "ticks": [[place(tick), f"{tick:g}"] for tick in _TICKS if low * 1.02 < tick < high / 1.02],
        "variables": [[_VARIABLES[name], n] for name, n in Counter(band.variable for band in columns).items()],
        "columns": [
            {"variable": band.variable, "low": band.low, "label": _limits(band, tests), "tests": f"{tests[band[:2]]:,}"}
            for band in columns
        ],
        "rows": [
            _row(study, row, columns, place) | {"mine": row.method == mine, "named": row.method in named}
            for row in rows
        ],
    }


def _columns(rows: Sequence[Row]) -> list[Band]:
    """A variable with only one band would repeat the mean of all tests."""
    bands = {band[:2]: band for row in rows for band in row.bands}.values()
    of_variable = Counter(band.variable for band in bands)
    kept = (band for band in bands if of_variable[band.variable] > 1)
    return sorted(kept, key=lambda band: (list(CUTS).index(band.variable), band.low))


def _limits(band: Band, with_tests: Collection[tuple[str, float]]) -> str:
    """The outer bands are open, so that slender beams do not seem to start at a/d = 1."""
    number, starts = QUANTITIES[band.variable].number, [low for name, low in with_tests if name == band.variable]
    if band.low == max(starts):
        return f"≥ {number(band.low)}"
    return f"< {number(band.high)}" if band.low == min(starts) else f"{number(band.low)}–{number(band.high)}"


def _row(study: Study, row: Row, columns: Sequence[Band], place: Any) -> dict[str, Any]:
    tests, _ = drawn(row.ratios, _MOST_POINTS)
    tests = tests[np.argsort(row.ratios[tests], kind="stable")]
    ratios, (_, bias, scatter) = row.ratios[tests], Scatter.of(row.ratios)
    bands = {band[:2]: band for band in row.bands}
    return {
        "method": row.method,
        "name": marked_name(study, row.method),
        "beams": row.beams,
        "group": worded(row.group) if row.group else "",
        "tests": tests.tolist(),
        "ratios": ratios.tolist(),
        "x": place(ratios),
        "y": _spread(ratios),
        "meanAt": place(bias),
        "figures": [
            f"{(row.own < 1).sum():,} of {len(row.own):,}",
            f"{bias:.2f}",
            f"{scatter:.2f}".replace("nan", "–"),
        ],
        "cells": [_cell(bands[column[:2]]) if column[:2] in bands else None for column in columns],
    }


def _spread(in_order: Array) -> list[float]:
    """Heights in the row, in percent. Points spread where they are many, so that a row shows its distribution."""
    logs = np.log(in_order)
    near = np.searchsorted(logs, logs + 0.04) - np.searchsorted(logs, logs - 0.04)
    evenly = (0.5 + np.arange(len(logs)) * 0.618034) % 1 - 0.5
    return np.round(50 + 76 * evenly * np.sqrt(near / max(near.max(), 12)), 1).tolist()


def _cell(band: Band) -> dict[str, Any]:
    label = quantities.band(band).replace("_", "")
    return {
        "text": f"{band.mean:.2f}",
        "under": bool(round(band.mean, 2) < 1),
        "share": round(100 * band.share_below_1),
        "colour": round(min(abs(float(np.log(band.mean))) / _FULL_COLOUR, 1), 2),
        "says": f"{label}: {band.n_below_1} of {band.n} beams failed below the calculated strength. "
        f"Mean {band.mean:.2f}, lowest {band.min:.2f}.",
    }
