"""The reliability index against the depth or the load ratio, beside the target."""

from collections.abc import Callable
from typing import Any

import numpy as np
import pandas as pd

from shearbench.analysis.reliability.analysis import Reliability
from shearbench.analysis.reliability.findings import Verdict, load_factors
from shearbench.analysis.reliability.settings import RESISTANCE_SHARE
from shearbench.analysis.reliability.tables import rows_of
from shearbench.report.figures.style import DASHES, UNSAFE, colour, finished, inert, new_figure, with_legend_below
from shearbench.report.language import listed

_AXES = {
    "d_mm": ("depths", "depth", "Effective depth d (mm)"),
    "chi": ("load-ratios", "load ratio", "Load ratio χ: imposed over total load"),
}
_MOST_TICKS = 10


def resistance_against_depth(result: Reliability, name: Callable[[str], str], beam_class: str) -> Any | None:
    """A line for each method. None if there is only one depth."""
    means = result.claimed("depths", beam_class).dropna(subset="beta_resistance_mean")
    if means["d_mm"].nunique() < 2:
        return None
    figure = new_figure()
    for position, (coinciding, own) in enumerate(_distinct_lines(means)):
        line = {"color": colour(coinciding[-1]), "dash": DASHES[position % len(DASHES)]}
        _add_line(figure, own["d_mm"], own["beta_resistance_mean"], listed(map(name, coinciding)), line)
    finished(figure, "Mean β of resistance against depth", x=_AXES["d_mm"][2], y="β of resistance", height=460)
    return _with_target(figure, RESISTANCE_SHARE * result.settings.beta, means["d_mm"], means[["beta_resistance_mean"]])


def full_beta_against(result: Reliability, column: str, verdict: Verdict, name: str) -> Any | None:
    """Of one code, with its range and its course after calibration. `column` is d_mm or chi."""
    table, words, axis = _AXES[column]
    means = rows_of(result.claimed(table), verdict.method, verdict.beam_class).dropna(subset="beta_mean")
    if len(means) < 2:
        return None
    figure, label = new_figure(), f"{name}, for {load_factors(result.tables, verdict.method)}"
    _add_line(figure, means[column], means["beta_mean"], label, {"color": colour(verdict.method)}, **_range(means))
    if means["beta_after_mean"].notna().any():
        after = {"color": "#777", "dash": "dot"}
        _add_line(figure, means[column], means["beta_after_mean"], "with the factor needed on average", after)
    finished(figure, f"Mean and range of the full β against {words}", x=axis, y="Full β", height=400)
    return _with_target(figure, result.settings.beta, means[column], means[["beta_min", "beta_max", "beta_after_mean"]])


def _with_target(figure: Any, target: float, x: pd.Series, drawn: pd.DataFrame) -> Any:
    low, high = min(drawn.min(axis=None), target) - 0.4, max(drawn.max(axis=None), target) + 0.4
    figure.add_hrect(y0=low, y1=target, fillcolor=UNSAFE, line_width=0, layer="below")
    label = {"text": f"target {target:.3g}", "xanchor": "left", "x": 1, "yanchor": "middle"}
    figure.add_hline(y=target, line={"color": "#222", "width": 1.5}, annotation=label)
    ticks = sorted(x.unique().tolist())
    figure.update_yaxes(range=[low, high]).update_xaxes(tickvals=ticks if len(ticks) <= _MOST_TICKS else None)
    return with_legend_below(figure, x=0).update_layout(margin={"r": 80})


def _distinct_lines(means: pd.DataFrame) -> list[tuple[list[str], pd.DataFrame]]:
    """Methods that would draw the same line share it, so that none is hidden."""
    lines: list[tuple[list[str], pd.DataFrame]] = []
    for method, own in means.groupby("method", sort=False):
        for methods, other in lines:
            betas = own["beta_resistance_mean"], other["beta_resistance_mean"]
            if list(own["d_mm"]) == list(other["d_mm"]) and np.allclose(*betas, 0, 0.01):
                methods.append(method)
                break
        else:
            lines.append(([method], own))
    return lines


def _range(means: pd.DataFrame) -> dict[str, Any]:
    above, below = means["beta_max"] - means["beta_mean"], means["beta_mean"] - means["beta_min"]
    return {"error_y": {"array": above.tolist(), "arrayminus": below.tolist(), "thickness": 1}}


def _add_line(figure: Any, x: pd.Series, beta: pd.Series, label: str, line: dict[str, str], **more: Any) -> None:
    figure.add_scatter(
        x=x.tolist(),
        y=beta.tolist(),
        name=inert(label),
        text=[inert(label)] * len(x),
        mode="lines+markers",
        line=line,
        hovertemplate="%{text}<br>%{x:.4~g}: β = %{y:.2f}<extra></extra>",
        **more,
    )
