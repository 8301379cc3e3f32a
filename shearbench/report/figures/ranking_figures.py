"""Figures that set the methods side by side. Each method has a row or a panel, so that thirty stay readable."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd
from plotly.subplots import make_subplots

from shearbench.analysis.statistics.bands import FEWEST_IN_BAND, Band, bands_of, weakest
from shearbench.analysis.study.study import Study
from shearbench.analysis.verdict.class_verdict import ClassVerdict
from shearbench.analysis.wording import RATIO
from shearbench.report.figures.method_figures import points
from shearbench.report.figures.style import (
    BLUE,
    ORANGE,
    UNSAFE,
    drawn,
    finished,
    inert,
    labelled_grid,
    log_axis,
)
from shearbench.report.sentences import quantities
from shearbench.report.sentences.method_names import marked_name
from shearbench.specimen.table import Mask, numbers

_PANELS_ACROSS = 3
_ROW_HEIGHT = 18
_LOW_TO_HIGH = [(0, "#E8833A"), (0.5, "#FFFFFF"), (1, "#56A4DD")]


def scatter_and_safety(verdict: ClassVerdict) -> Any:
    """The ranked methods: the CoV with its interval, and beside it the bias and the low tail."""
    rows = verdict.rows.loc[verdict.ranked]
    places, names = np.arange(len(rows)), [inert(marked_name(verdict.study, method)) for method in rows.index]
    figure = make_subplots(1, 2, shared_yaxes=True, column_widths=[0.4, 0.6], horizontal_spacing=0.04)

    def add(column: str, name: str, panel: int, marker: dict[str, Any], shift: float = 0, **more: Any) -> None:
        hover = f"%{{text}}<br>{name}: %{{x:.3f}}<extra></extra>"
        looks = {"mode": "markers", "marker": marker, "hovertemplate": hover, "showlegend": panel == 2}
        figure.add_scatter(x=rows[column], y=places + shift, text=names, name=name, row=1, col=panel, **looks, **more)

    interval = {"array": rows["cov_high"] - rows["cov"], "arrayminus": rows["cov"] - rows["cov_low"]}
    add("cov", "CoV", 1, {"color": "#222", "size": 7}, error_x=interval | {"thickness": 1, "width": 0, "color": "#555"})
    # The lowest ratio and the fractile often coincide, so one stands above its row's line and the other below.
    add("min", "Lowest ratio", 2, {"color": ORANGE, "size": 8, "symbol": "triangle-down"}, -0.16)
    add("fractile_5", "5 % fractile", 2, {"color": "#222", "size": 8, "symbol": "triangle-up"}, 0.16)
    add("mean", "Bias", 2, {"color": BLUE, "size": 7})
    low, high = min(rows["min"].min(), rows["fractile_5"].min(), 0.9) - 0.08, max(rows["mean"].max(), 1) + 0.08
    figure.add_vrect(x0=low, x1=1, fillcolor=UNSAFE, line_width=0, layer="below", row=1, col=2)
    finished(figure, "Scatter and safety, in order of rank", height=125 + _ROW_HEIGHT * max(len(rows), 3))
    figure.update_xaxes(title="CoV with its 95 % interval", rangemode="tozero", col=1)
    figure.update_xaxes(title=inert(f"{RATIO} (shaded: overestimated)"), range=[low, high], col=2)
    figure.update_yaxes(tickvals=places, ticktext=names, range=[len(rows) - 0.4, -0.6], ticks="", tickfont_size=11)
    legend = {"orientation": "h", "x": 1, "xanchor": "right", "y": 1, "yanchor": "bottom", "font_size": 11}
    return figure.update_layout(showlegend=True, legend=legend)


def band_map(verdict: ClassVerdict) -> Any | None:
    """The bias of each ranked method, or of all if none is ranked, in each band with enough tests."""
    study, biases, texts = verdict.study, {}, {}
    for method in verdict.ranked or verdict.rows.index[verdict.rows["n"] >= FEWEST_IN_BAND]:
        found = [band for band in bands_of(study, study.ratios[method], verdict.members) if band.n >= FEWEST_IN_BAND]
        name, lowest = inert(marked_name(verdict.study, method)), weakest(found)
        biases[name] = {_label(band): band.mean for band in found}
        texts[name] = {
            _label(band): ("<b>{:.2f}</b>" if band is lowest else "{:.2f}").format(band.mean) for band in found
        }
    everywhere = [_label(band) for band in bands_of(study, np.ones(len(verdict.members)), verdict.members)]
    grid = (
        pd.DataFrame.from_dict(biases, "index")
        .reindex(index=list(biases), columns=everywhere)
        .dropna(axis="columns", how="all")
    )
    if grid.empty:
        return None
    labels = pd.DataFrame.from_dict(texts, "index").reindex_like(grid).fillna("")
    figure = labelled_grid(np.log(grid), labels, colorscale=_LOW_TO_HIGH, zmin=-0.5, zmax=0.5, textfont_size=10)
    title = "Bias in each band. Orange: overestimated on average. Bold: the weakest band"
    finished(figure, title, height=150 + _ROW_HEIGHT * len(grid))
    return figure.update_yaxes(autorange="reversed", tickfont_size=11).update_xaxes(tickangle=-40, tickfont_size=11)


def _label(band: Band) -> str:
    return inert(quantities.band(band))


def against_depth(study: Study, methods: Sequence[str], members: Mask, panel_height: int = 190) -> Any | None:
    """The ratio against d with the bias of each band, a panel for each method; None if no test counts."""
    depths = numbers(study.specimens, "d_mm")
    ratios = {method: np.where(members & (depths > 0), study.ratios[method], np.nan) for method in methods}
    if not (ratios := {method: own for method, own in ratios.items() if not np.isnan(own).all()}):
        return None
    across = min(_PANELS_ACROSS, len(ratios)) if len(ratios) != 4 else 2
    down = -(-len(ratios) // across)
    chosen = {method: drawn(own, 1000) for method, own in ratios.items()}
    titles = [inert(f"{study.name(method)}, {how_many}") for method, (_, how_many) in chosen.items()]
    figure = make_subplots(down, across, subplot_titles=titles, vertical_spacing=0.45 / down, horizontal_spacing=0.06)
    everything = np.array(list(ratios.values()))
    shown = depths[~np.isnan(everything).all(axis=0)]
    left, right = shown.min() / 1.15, shown.max() * 1.15
    low, high = min(np.nanmin(everything), 0.8) / 1.1, max(np.nanmax(everything), 1.25) * 1.1
    for position, (method, own) in enumerate(ratios.items()):
        panel = {"row": position // across + 1, "col": position % across + 1}
        figure.add_trace(points(study, chosen[method][0], depths, own, BLUE, 4), **panel)
        x, y = _steps([band for band in bands_of(study, own, members) if band.variable == "d_mm"], left, right)
        figure.add_scatter(x=x, y=y, mode="lines", line={"color": "#000", "width": 2}, hoverinfo="skip", **panel)
    figure.add_hrect(y0=low, y1=1, fillcolor=UNSAFE, line_width=0, layer="below")
    title = f"{RATIO} against depth. Shaded: overestimated. Lines: the bias in each band"
    finished(figure, title, height=100 + panel_height * down)
    figure.update_xaxes(log_axis(left, right), tickfont_size=10, tickangle=0).update_xaxes(title="d (mm)", row=down)
    figure.update_yaxes(log_axis(low, high), tickfont_size=10).update_yaxes(title=inert(RATIO), col=1)
    return figure.update_annotations(font_size=12).update_layout(margin_t=60, margin_b=45)


def _steps(bands: list[Band], left: float, right: float) -> tuple[list[float | None], list[float | None]]:
    enough = [band for band in bands if band.n >= FEWEST_IN_BAND]
    x = [end for band in enough for end in (max(band.low, left), min(band.high, right), None)]
    return x, [level for band in enough for level in (band.mean, band.mean, None)]
