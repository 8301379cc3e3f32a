"""What all figures share: a colour for each method, a plain layout, and text that stays text."""

import html
import zlib
from typing import Any

import numpy as np
import pandas as pd
import plotly.graph_objects as go
from numpy.typing import NDArray

from shearbench.report.symbols import with_subscripts
from shearbench.specimen.table import Array

# Okabe and Ito's and Paul Tol's colour-blind-safe sets. No set has this many hues that all can
# tell apart, so every figure also names its methods on an axis, or tells them apart by dash.
_COLOURS = {
    "ec2-2004": "#0072B2",
    "ec2-2023": "#332288",
    "mc2010-2": "#56B4E9",
    "mc2010-3": "#6699CC",
    "aci-2019": "#009E73",
    "aci-2014": "#117733",
    "csa-2019": "#44AA99",
    "jsce-2007": "#999933",
    "sp63-2018": "#D55E00",
    "sp52-2003": "#E69F00",
    "sp52-2003-simple": "#997700",
    "snip-1984": "#882255",
    "krylov-2020": "#CC79A7",
    "starishko-2021": "#AA4499",
    "klimenko-1984": "#CC6677",
    "csct-2008": "#222222",
    "zsutty-1968": "#661100",
}
_OTHERS = ("#777777", "#555555", "#225555", "#666633", "#663333", "#222255")
DASHES = ("solid", "dash", "dot", "dashdot", "longdash", "longdashdot")
BLUE, ORANGE = "#0072B2", "#D55E00"
UNSAFE = "rgba(213, 94, 0, 0.09)"
MOST_POINTS = 3000


def colour(method: str) -> str:
    return _COLOURS.get(method) or _OTHERS[zlib.crc32(method.encode()) % len(_OTHERS)]


def inert(text: object) -> str:
    """Plotly reads tags and $...$ in its labels."""
    return with_subscripts(html.escape(str(text), quote=False).replace("$", "&#36;"))


def finished(figure: Any, title: str, *, x: str = "", y: str = "", height: int = 400) -> Any:
    axes = {
        "showline": True,
        "linecolor": "#999",
        "gridcolor": "#ECECEC",
        "zeroline": False,
        "automargin": True,
        "ticks": "outside",
    }
    figure.update_xaxes(**axes).update_yaxes(**axes)
    return figure.update_layout(
        template="none",
        title={"text": inert(title), "x": 0, "xref": "container", "pad": {"l": 6}, "font": {"size": 14}},
        xaxis_title=with_subscripts(x) or None,
        yaxis_title=with_subscripts(y) or None,
        height=height,
        margin={"l": 60, "r": 20, "t": 55, "b": 55},
        font={"family": "Helvetica, Arial, sans-serif", "size": 12, "color": "#222"},
        paper_bgcolor="white",
        plot_bgcolor="white",
        showlegend=False,
    )


def with_my_code(figure: Any, name: str) -> Any:
    """A copy in which each row, line or panel of this method says that it is the reader's."""
    own, figure = inert(name), go.Figure(figure)
    marked = f"<b>{own} (my code)</b>"

    def labels(texts: Any) -> Any:
        return None if texts is None else [marked if text == own else text for text in texts]

    figure.for_each_yaxis(lambda axis: axis.update(ticktext=labels(axis.ticktext)))
    figure.for_each_trace(lambda grid: grid.update(y=labels(grid.y)), {"type": "heatmap"})
    figure.update_traces({"name": marked, "line_width": 4}, {"type": "scatter", "name": own})
    for panel in figure.layout.annotations:
        if (panel.text or "").startswith(f"{own}, "):
            panel.text = marked + panel.text.removeprefix(own)
    return figure


def new_figure() -> Any:
    return go.Figure(layout={"template": "none"})


def with_legend_below(figure: Any, **legend: Any) -> Any:
    """There it takes no width from a phone."""
    below = {"orientation": "h", "yref": "container", "y": 0, "yanchor": "bottom"}
    return figure.update_layout(showlegend=True, legend=below | legend)


def add_polygon(figure: Any, x: Any, y: Any, fill: str, edge: str, **more: Any) -> None:
    outline = {"x": [*x, x[0]], "y": [*y, y[0]], "mode": "lines", "line": {"color": edge, "width": 1}}
    figure.add_scatter(fill="toself", fillcolor=fill, showlegend=False, hoverinfo="skip", **outline, **more)


def labelled_grid(values: pd.DataFrame, texts: pd.DataFrame, **colours: Any) -> Any:
    """A table of coloured cells, headed by the index and columns of `values`."""
    figure = new_figure().add_heatmap(
        z=values.to_numpy(),
        text=texts.to_numpy(),
        texttemplate="%{text}",
        x=list(values.columns),
        y=list(values.index),
        showscale=False,
        hoverinfo="skip",
        xgap=2,
        ygap=2,
        **colours,
    )
    every_label = {"showgrid": False, "type": "category", "dtick": 1}
    return figure.update_xaxes(every_label).update_yaxes(every_label)


def log_axis(low: float, high: float) -> dict[str, Any]:
    """Plotly's own ticks on a logarithmic axis label 20 and 200 alike as 2."""
    decades = np.log10(high / low)
    steps = (1,) if decades > 3 else (1, 2, 5) if decades > 0.9 else (1, 1.5, 2, 3, 4, 5, 7)
    ticks = [step * 10.0**power for power in range(-4, 7) for step in steps]
    return {
        "type": "log",
        "range": np.log10([low, high]),
        "tickvals": ticks,
        "ticktext": [f"{tick:g}" for tick in ticks],
    }


def drawn(ratios: Array, most: int = MOST_POINTS) -> tuple[NDArray[np.intp], str]:
    """The points to draw and their count in words. Thinning by rank keeps the extremes and the distribution."""
    rows = np.flatnonzero(~np.isnan(ratios))
    if len(rows) <= most:
        return rows, f"n = {len(rows):,}"
    by_ratio = rows[np.argsort(ratios[rows])]
    return by_ratio[np.linspace(0, len(rows) - 1, most).astype(int)], f"n = {len(rows):,}, {most:,} drawn"
