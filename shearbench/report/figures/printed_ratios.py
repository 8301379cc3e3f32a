"""The figures of the brief and the report: every test as a point, by method and against depth."""

from collections.abc import Collection, Mapping
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from numpy.typing import NDArray

from shearbench.analysis.statistics.bands import FEWEST_IN_BAND, bands_of
from shearbench.analysis.statistics.summary import Scatter
from shearbench.analysis.study.study import Study
from shearbench.report.characters import shortened
from shearbench.report.figures.print_style import GUIDE, MM, literal, plain_log_ticks, printed
from shearbench.report.language import number, say
from shearbench.report.sentences.method_names import marked_name
from shearbench.specimen.table import Array, numbers

# Sizes are in mm.
WIDTH = 182
_ROW = 7
_PANEL = 40
_MOST_POINTS = 1200
LONGEST_NAME = 28
_MEAN: dict[str, Any] = GUIDE | {"linewidth": 1.4}
_MARKED, _OTHER, _OVERESTIMATED = "#00508C", "#7C8A96", "#FBE7D9"

# For each method, V_test / V_calc of all the study's tests, with NaN for those that are not shown.
Ratios = Mapping[str, Array]


def every_test(study: Study, ratios: Ratios, marked: Collection[str]) -> tuple[bytes, float]:
    """A row of points for each method, and its figures. Returns the SVG and its height."""
    height = 15 + _ROW * len(ratios)

    def draw(figure: Figure) -> None:
        axes = _axes(figure, (44, 9.5, 90, _ROW * len(ratios)), height)
        low, high = _ends(ratios)
        axes.set(xscale="log", xlim=(low, high), ylim=(len(ratios) - 0.5, -0.5), yticks=[])
        axes.axvspan(low, 1, color=_OVERESTIMATED, linewidth=0)
        axes.spines["left"].set_visible(False)
        axes.set_xlabel(say("Test / calculated strength"), labelpad=2)
        plain_log_ticks(axes.xaxis, low, high, 8)
        beside, columns = axes.get_yaxis_transform(), (1.13, 1.26, 1.39, 1.52)
        for x, label in zip(columns, (say("Tests"), say("Bias"), say("CoV"), say("Lowest")), strict=True):
            axes.text(x, -0.62, label, transform=beside, ha="right", va="bottom", color="#555555", size=6.5)
        for row, (method, of_all) in enumerate(ratios.items()):
            own, weight = of_all[~np.isnan(of_all)], "bold" if method in marked else "normal"
            spread = np.random.default_rng(0).uniform(-0.36, 0.36, len(own))
            _points(axes, own, row + spread, _MARKED if method in marked else _OTHER)
            n, bias, cov = Scatter.of(own)
            axes.plot([bias, bias], [row - 0.43, row + 0.43], **_MEAN)
            looks: dict[str, Any] = {"transform": beside, "ha": "right", "va": "center", "weight": weight}
            axes.text(-0.015, row, _label(study, method), **looks, size=7.5)
            scatter = "" if np.isnan(cov) else number(cov, ".3f")
            texts = (number(n, ",d"), number(bias, ".2f"), scatter, number(own.min(), ".2f"))
            for x, text in zip(columns, texts, strict=True):
                axes.text(x, row, text, **looks, size=7.5)

    return printed(draw, (WIDTH * MM, height * MM), "svg"), height


def against_depth(study: Study, ratios: Ratios) -> tuple[bytes, float]:
    """A panel for each of a few methods, with the bias in each band of depth. Every test must have a depth."""
    depths, height = numbers(study.specimens, "d_mm"), _PANEL + 14
    shown = depths[~np.isnan(list(ratios.values())).all(axis=0)]
    left, right, (low, high) = shown.min() / 1.15, shown.max() * 1.15, _ends(ratios)
    step = (WIDTH - 8) / len(ratios)

    def draw(figure: Figure) -> None:
        for panel, (method, own) in enumerate(ratios.items()):
            axes, rows = _axes(figure, (13 + panel * step, 9.5, step - 8, _PANEL), height), ~np.isnan(own)
            axes.set(xscale="log", yscale="log", xlim=(left, right), ylim=(low, high))
            axes.axhspan(low, 1, color=_OVERESTIMATED, linewidth=0)
            _points(axes, depths[rows], own[rows], _MARKED)
            for band in bands_of(study, own, rows):
                if band.variable == "d_mm" and band.n >= FEWEST_IN_BAND:
                    ends = [max(band.low, left), min(band.high, right)]
                    axes.plot(ends, [band.mean] * 2, **_MEAN)
            axes.set_title(_label(study, method), loc="left", weight="bold", size=7.5, y=1)
            axes.set_xlabel(say("Effective depth d, mm"), labelpad=2)
            axes.set_ylabel("" if panel else say("Test / calculated"), labelpad=2)
            plain_log_ticks(axes.xaxis, left, right, 6)
            plain_log_ticks(axes.yaxis, low, high, 7)

    return printed(draw, (WIDTH * MM, height * MM), "svg"), height


def _axes(figure: Figure, box: tuple[float, float, float, float], height: float) -> Axes:
    """Placed by hand, since an automatic layout draws everything twice."""
    figure.set_layout_engine("none")
    axes = figure.add_axes((box[0] / WIDTH, box[1] / height, box[2] / WIDTH, box[3] / height))
    axes.spines[["top", "right"]].set_visible(False)
    return axes


def _label(study: Study, method: str) -> str:
    """Where there is no room for both, the name comes before its mark."""
    marked = marked_name(study, method)
    return literal(marked if len(marked) <= LONGEST_NAME else shortened(study.name(method), LONGEST_NAME))


def _ends(ratios: Ratios) -> tuple[float, float]:
    everything = np.array(list(ratios.values()))
    return min(np.nanmin(everything), 0.7) / 1.08, max(np.nanmax(everything), 1.4) * 1.08


def _points(axes: Axes, x: Array, y: Array, colour: str) -> None:
    """Each is a stroke of no length, which takes a quarter of a marker's bytes."""
    points = np.column_stack([x, y])
    points, size = points[_apart(axes.transData.transform(points))], 1.9 if len(x) > 60 else 3.2
    # One path is evenly dark where it overlaps itself, so it takes several to show a crowd.
    for layer in range(min(4, len(points))):
        own = points[layer::4]
        path = Path(np.repeat(own, 2, axis=0), np.tile([Path.MOVETO, Path.LINETO], len(own)))
        path.should_simplify = False
        axes.add_artist(PathPatch(path, fill=False, color=colour, alpha=0.6, lw=size, capstyle="round", snap=False))


def _apart(pixels: Array) -> NDArray[np.intp]:
    """Of very many points, one stands for those that it would cover. A point that lies apart is always drawn."""
    kept, cell = np.arange(len(pixels)), 0.5
    while len(kept) > _MOST_POINTS:
        kept, cell = np.unique(np.floor(pixels / cell), axis=0, return_index=True)[1], cell * 1.3
    return kept
