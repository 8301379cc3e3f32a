"""These tests among the others of their kind, in a panel for each method, one journal column wide."""

import textwrap
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from shearbench.analysis.paper.own_tests import Group
from shearbench.analysis.study.study import Study
from shearbench.report.figures import print_style
from shearbench.report.figures.print_style import BEHIND, COLUMN_WIDTH, GUIDE, IN_FRONT, MM
from shearbench.report.language import say
from shearbench.report.paper import words
from shearbench.report.paper.table import MOST_METHODS
from shearbench.specimen.table import Array, numbers

_V_TEST, _V_CALC = r"$V_\mathrm{test}$", r"$V_\mathrm{calc}$"
_STYLES: dict[str, dict[str, Any]] = {
    "others": BEHIND,
    "in range": IN_FRONT,
    "beyond range": IN_FRONT
    | {"markerfacecolor": "white", "markeredgecolor": IN_FRONT["color"], "markeredgewidth": 0.7},
    "left out": {
        "linestyle": "",
        "marker": "x",
        "markersize": 3.6,
        "markeredgewidth": 0.7,
        "color": "black",
        "zorder": 5,
    },
}
# With more of these tests, their marks shrink so as not to hide the others.
_MOST_AT_FULL_SIZE = 60
_TITLE_LETTERS = 24

Points = dict[str, tuple[Array, Array]]


@dataclass(frozen=True, eq=False)
class PaperFigure:
    name: str
    caption: str
    draw: Callable[[Figure], None]
    size: tuple[float, float]

    def file(self, form: print_style.Format) -> bytes:
        return print_style.printed(self.draw, self.size, form)


def figures(group: Group) -> list[PaperFigure]:
    """Both figures, and both again for each further six methods. A method without any value gets no panel."""
    methods = group.with_values
    parts = [methods[at : at + MOST_METHODS] for at in range(0, len(methods), MOST_METHODS)]
    return [
        _figure(group, part, against_depth, f"-{number}" if number > 1 else "")
        for number, part in enumerate(parts, start=1)
        for against_depth in (False, True)
    ]


def _points(group: Group, method: str, against_depth: bool) -> Points:
    def placed(study: Study, ratios: Array) -> tuple[Array, Array]:
        V_test = numbers(study.specimens, "V_test_kN")
        x, y = (numbers(study.variables, "d_mm"), ratios) if against_depth else (V_test / ratios, V_test)
        drawn = np.isfinite(x) & np.isfinite(ratios)
        return x[drawn], y[drawn]

    own = group.values[method]
    return {
        "others": placed(group.others, group.others_ratios(method)),
        "in range": placed(group.own, own.in_range),
        "beyond range": placed(group.own, own.beyond_range),
        "left out": placed(group.own, np.where(np.isnan(own.usable), own.ratio, np.nan)),
    }


def _figure(group: Group, methods: Sequence[str], against_depth: bool, ending: str) -> PaperFigure:
    points = [_points(group, method, against_depth) for method in methods]
    x, y = (np.concatenate([pair[axis] for panel in points for pair in panel.values()]) for axis in (0, 1))
    labels = _legend(group, methods, points)
    across = min(len(methods), 2)
    down = -(-len(methods) // across)
    shrunk = 0.6 if len(group.names) > _MOST_AT_FULL_SIZE else 1

    def draw(figure: Figure) -> None:
        panels = figure.subplots(down, across, squeeze=False, sharex=True, sharey=True).ravel()
        for panel, method, own in zip(panels, methods, points, strict=False):
            for kind, pair in own.items():
                style = _STYLES[kind]
                panel.plot(*pair, **style | {"markersize": style["markersize"] * (1 if kind == "others" else shrunk)})
            panel.set_title(print_style.literal(textwrap.fill(group.own.name(method), _TITLE_LETTERS * 2 // across)))
            (_ratio_axes if against_depth else _force_axes)(panel, x, y)
        if len(methods) < len(panels):
            panels[-1].remove()
            panels[-1 - across].tick_params(labelbottom=True)
        figure.supxlabel(say("Effective depth $d$ (mm)") if against_depth else f"{_V_CALC} (kN)")
        figure.supylabel(f"{_V_TEST} / {_V_CALC}" if against_depth else f"{_V_TEST} (kN)")
        marks = [Line2D([], [], **_STYLES[kind]) for kind in labels]
        layout = {"ncols": 2, "handletextpad": 0, "columnspacing": 0.6, "borderpad": 0, "markerscale": 1.2}
        figure.legend(marks, list(labels.values()), loc="outside upper center", **layout)

    height = (18 + down * (62 if across == 1 else 37)) * MM
    name = ("ratio-against-depth" if against_depth else "test-against-calculated") + ending
    return PaperFigure(name, _caption(group, against_depth), draw, (COLUMN_WIDTH, height))


def _legend(group: Group, methods: Sequence[str], points: Sequence[Points]) -> dict[str, str]:
    others = say("Other tests") if group.others_concrete == group.concrete else say("Others, normal concrete")
    if any(group.others_beyond_range(method) for method in methods):
        others = say("{others},\nalso beyond range", others=others)
    labels = {
        "in range": say("These tests"),
        "beyond range": say("These, beyond the range"),
        "left out": say("These, not in the mean"),
        "others": others,
    }
    return {kind: label for kind, label in labels.items() if any(len(panel[kind][0]) for panel in points)}


def _caption(group: Group, against_depth: bool) -> str:
    if against_depth:
        return say(
            "{beams}: measured over calculated shear strength, against the effective depth. "
            "Both axes are logarithmic. Below the line, the method overestimates the beam.",
            beams=words.title(group),
        )
    return say(
        "{beams}: measured against calculated shear strength. "
        "Both axes are logarithmic. Below the line, the method overestimates the beam.",
        beams=words.title(group),
    )


def _log_limits(values: Array) -> tuple[float, float]:
    """A little wider than the values, and wide enough for two ticks."""
    low, high = (values.min(), values.max()) if len(values) else (100, 1000)
    margin = max(1.25, np.sqrt(2.5 * low / high))
    return low / margin, high * margin


def _force_axes(panel: Axes, x: Array, y: Array) -> None:
    limits = _log_limits(np.concatenate([x, y]))
    panel.set(xscale="log", yscale="log", xlim=limits, ylim=limits)
    panel.plot(limits, limits, **GUIDE)
    for axis in (panel.xaxis, panel.yaxis):
        print_style.plain_log_ticks(axis, *limits)


def _ratio_axes(panel: Axes, x: Array, y: Array) -> None:
    """Ratios are logarithmic too: one very safe test must not press the unsafe ones together."""
    depths, ratios = _log_limits(x), _log_limits(np.append(y, 1))
    panel.set(xscale="log", yscale="log", xlim=depths, ylim=ratios)
    panel.axhline(1, **GUIDE)
    print_style.plain_log_ticks(panel.xaxis, *depths)
    print_style.plain_log_ticks(panel.yaxis, *ratios, most=7)
