"""A shear span in elevation, to scale, with its strut, tie and nodes."""

from collections.abc import Sequence
from typing import Any

from shearbench.analysis.one_beam.shear_span import ShearSpan
from shearbench.report.figures.style import BLUE, ORANGE, add_polygon, finished, new_figure

Point = tuple[float, float]

_GOVERNS = ORANGE
_STRUT, _TIE, _NODE, _PLATE = "#56B4E9", BLUE, "#777777", "#222222"


def strut_and_tie(span: ShearSpan) -> Any:
    """x runs from the middle of the support's plate, and y up from the bottom face."""
    a, h, lt, lb, wc, wt = span.a, span.h, span.lt, span.lb, span.wc, span.wt
    # Each node is a right triangle: a face on the plate, a back face, and a face to the strut.
    support: list[Point] = [(-lb / 2, 0), (lb / 2, 0), (-lb / 2, wt)]
    top: list[Point] = [(a + lt / 2, h), (a - lt / 2, h), (a + lt / 2, h - wc)]
    start, end, plate = -lb / 2 - 0.15 * h, a + lt / 2 + 0.15 * h, 0.035 * h
    parts: dict[str, list[Point]] = {
        "strut": [support[1], support[2], top[1], top[2]],
        "tie": [(-lb / 2, h - span.d), (end, h - span.d)],
        "top node, back face": [top[0], top[2]],
        "top node, under the plate": top[:2],
        "support node, over the plate": support[:2],
        "support node, back face": [support[0], support[2]],
        "support node, strut face": support[1:],
    }

    figure = new_figure()
    _area(figure, _box(start, end, 0, h), "#F2F2F2", "#999999")
    _area(figure, parts["strut"], _GOVERNS if span.governing == "strut" else _STRUT, opacity=0.45)
    for node in (support, top):
        _area(figure, node, _NODE)
    for plate_box in (_box(-lb / 2, lb / 2, -plate, 0), _box(a - lt / 2, a + lt / 2, h, h + plate)):
        _area(figure, plate_box, _PLATE)
    axis: list[Point] = [(0, h - span.d), (a, h - wc / 2)]

    # The legend lists every part with its limit, so that nothing rests on colour alone.
    for part, kN, _, governs in span.limits.itertuples(index=False):
        x, y = zip(*(axis if part == "strut" else parts[part]), strict=True)
        shade = _GOVERNS if governs else {"strut": _STRUT, "tie": _TIE}.get(part, _NODE)
        label = f"{part}: {kN:,.0f} kN"
        figure.add_scatter(
            x=x,
            y=y,
            mode="lines",
            line={"color": shade, "width": 6 if governs else 3, "dash": "dash" if part == "strut" else "solid"},
            name=f"<b>{label}, governs</b>" if governs else label,
            hoverinfo="name",
            hoverlabel_namelength=-1,
            zorder=int(governs),
        )
    for x_at, y_at, tail in ((0, -plate, 32), (a, h + plate, -32)):
        figure.add_annotation(x=x_at, y=y_at, ax=0, ay=tail, text="V", arrowhead=2, arrowwidth=2)

    title = f"Strut and tie, to scale: strut at {span.theta:.1f}°. Governs: {span.governing}"
    finished(figure, title, x="From the support (mm)", y="Height (mm)", height=440)
    figure.update_xaxes(showgrid=False, range=[start - plate, end + plate], constrain="domain")
    figure.update_yaxes(showgrid=False, scaleanchor="x", range=[-0.3 * h, 1.3 * h], constrain="domain")
    return figure.update_layout(showlegend=True, legend={"title": "V at which each part fails", "itemclick": False})


def _box(left: float, right: float, bottom: float, top: float) -> list[Point]:
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def _area(figure: Any, corners: Sequence[Point], fill: str, edge: str = "", opacity: float = 1) -> None:
    x, y = zip(*corners, strict=True)
    add_polygon(figure, x, y, fill, edge or fill, opacity=opacity)
