"""A beam to scale: its cross-section, and its side with the supports and loads."""

from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from shearbench.models.beam import Beam
from shearbench.models.inputs import Inputs
from shearbench.models.options import Options
from shearbench.report.figures.style import BLUE, ORANGE, add_polygon, finished, new_figure, with_legend_below

_CONCRETE, _EDGE, _GREEN, _BLACK = "#E4E4E4", "#555555", "#009E73", "#222222"
_HEIGHT = 300


def section(specimen: pd.DataFrame, options: Options) -> Any:
    """Only the depth of the steel is known, so it is drawn as a line."""
    beam = Beam(Inputs.of(specimen, options))
    shape = beam.section()
    undimensioned = np.isnan(shape).any()
    if undimensioned:
        shape = Beam(replace(beam.inputs, rectangular=True), beam.calc).section()
    h, assumed = float(shape.h[0]), ", h assumed" if beam.inputs["h"].remarks else ""
    corners = np.concatenate([shape.top_thickness, shape.lower_start, shape.lower_start + shape.lower_thickness])
    depths = np.unique(np.clip(np.concatenate([np.linspace(0, h, 121), corners - 1e-6, corners + 1e-6]), 0, h))
    half = shape.width_at(depths) / 2
    figure = new_figure()
    add_polygon(figure, [*half, *-half[::-1]], [*depths, *depths[::-1]], _CONCRETE, _EDGE)
    for name, area, depth, shade in _steel(specimen, beam):
        reach = 0.38 * float(shape.width_at(np.array([depth]))[0])
        label = f"{name}: {'area unknown' if np.isnan(area) else f'{area:,.0f} mm²'} at {depth:.0f} mm"
        _line(figure, [-reach, reach], [depth, depth], shade, 5, label)
    if angle := float(beam.angle[0]):
        centre, length = float(shape.centroid[0]), 0.7 * h
        tail = length * np.sin(np.radians(angle)), centre - length * np.cos(np.radians(angle))
        _arrow(figure, (0, centre), tail, f"V at {angle:g}°")
    what = "Web alone, flanges not reported" if undimensioned else "Section"
    return _to_scale(figure, f"{what} (b {beam.b[0]:.0f} mm, h {h:.0f} mm{assumed})")


def elevation(specimen: pd.DataFrame, options: Options) -> Any | None:
    """The shear span under a point load, and the whole span under uniform load. None if that length is unknown."""
    beam = Beam(Inputs.of(specimen, options))
    uniform = bool(beam.uniform[0])
    length, h = float((beam.L if uniform else beam.a)[0]), float(beam.h[0])
    if np.isnan(length) or (not uniform and beam.inputs["a"].remarks):
        return None
    lb, lt, thick = float(np.nan_to_num(beam.lb[0])), float(np.nan_to_num(beam.lt[0])), 0.05 * h
    start, end = -lb / 2 - 0.25 * h, length + (lb if uniform else lt) / 2 + 0.25 * h
    drop = 0.0 if uniform else length * float(np.tan(np.radians(beam.taper[0])))

    def top(x: Any) -> Any:
        return np.interp(x, [0, length], [drop, 0])

    figure, along = new_figure(), [start, 0, length, end]
    add_polygon(figure, [*along, end, start], [*top(along), h, h], _CONCRETE, _EDGE)
    if not uniform:
        # The beam goes on beyond this break.
        zigzag = end + thick * np.array([0, 0, 1.5, -1.5, 0, 0])
        _line(figure, list(zigzag), list(h * np.array([-0.15, 0.4, 0.45, 0.55, 0.6, 1.15])), _BLACK, 1)
    if beam.stirrups[0]:
        places = np.linspace(0, length, int(np.clip(length / (0.45 * h), 3, 40)) + 1)
        x = [value for place in places for value in (place, place, None)]
        y = [value for place in places for value in (top(place) + thick, h - thick, None)]
        _line(figure, x, y, _EDGE, 1, "Stirrups (spacing not to scale)")
    for name, _, depth, shade in _steel(specimen, beam):
        below_top = top(along) if name == "Top bars" else np.zeros(4)
        _line(figure, along, list(depth + below_top), shade, 3)
    for support in (0, length) if uniform else (0,):
        add_polygon(figure, support + lb / 2 * np.array([-1, 1, 1, -1]), [h, h, h + thick, h + thick], _BLACK, _EDGE)
        seat = h + (thick if lb else 0)
        add_polygon(
            figure, support + 2 * thick * np.array([0, 1, -1]), seat + 3 * thick * np.array([0, 1, 1]), "#FFFFFF", _EDGE
        )
    if uniform:
        for place in np.linspace(0, length, 13):
            _arrow(figure, (place, 0), (place, -0.35 * h))
    else:
        add_polygon(figure, length + lt / 2 * np.array([-1, 1, 1, -1]), [0, 0, -thick, -thick], _BLACK, _EDGE)
        _arrow(figure, (length, -thick if lt else 0), (length, -0.5 * h), "Load")
    if N := float(beam.N[0]):
        face, away = (start, (drop + h) / 2), (start - 0.5 * h, (drop + h) / 2)
        _arrow(figure, head=face if N > 0 else away, tail=away if N > 0 else face)
        figure.add_annotation(x=start - 0.25 * h, y=face[1], yshift=13, text="N", showarrow=False)
    title = f"Span (L {length:.0f} mm)" if uniform else f"Shear span (a {length:.0f} mm)"
    return _to_scale(figure, title)


def _steel(specimen: pd.DataFrame, beam: Beam) -> list[tuple[str, float, float, str]]:
    """The name, area, depth and colour of each layer that the beam has."""
    reported = specimen["d_mm"].fillna(float(beam.d[0])).to_numpy() if "d_mm" in specimen else beam.d
    layers = (
        ("FRP bars" if beam.frp[0] else "Bars", beam.As_bars, reported, BLUE),
        ("Tendons", beam.Ap, beam.dp, ORANGE),
        ("Top bars", beam.As_top, beam.d_top, _GREEN),
    )
    return [
        (name, float(area[0]), float(depth[0]), shade)
        for name, area, depth, shade in layers
        if area[0] != 0 and not np.isnan(depth[0])
    ]


def _line(figure: Any, x: list[Any], y: list[Any], shade: str, width: int, name: str = "") -> None:
    line = {"color": shade, "width": width}
    figure.add_scatter(x=x, y=y, mode="lines", line=line, name=name, showlegend=bool(name), hoverinfo="skip")


def _arrow(figure: Any, head: tuple[float, float], tail: tuple[float, float], text: str = "") -> None:
    places = {"x": head[0], "y": head[1], "ax": tail[0], "ay": tail[1], "axref": "x", "ayref": "y"}
    figure.add_annotation(text=text, arrowhead=2, arrowwidth=1.5, arrowcolor=_BLACK, **places)


def _to_scale(figure: Any, title: str) -> Any:
    finished(figure, title, height=_HEIGHT)
    # An axis line would pass for an edge of the beam.
    bare = {"showgrid": False, "showline": False}
    figure.update_yaxes(bare, autorange="reversed", scaleanchor="x").update_xaxes(bare)
    return with_legend_below(figure, itemclick=False).update_layout(margin={"l": 45, "r": 10, "t": 35, "b": 55})
