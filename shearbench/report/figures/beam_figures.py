"""Figures of one beam: its stresses, and its capacity as one thing changes."""

from typing import Any

import numpy as np
import pandas as pd

from shearbench.report.figures.style import DASHES, colour, finished, inert, new_figure, with_legend_below

AXES = {
    "d_mm": "Effective depth d (mm)",
    "a_d": "Shear span ratio a/d",
    "rho_l": "Bars As/(b d)",
    "fc_MPa": "Cylinder strength fc (MPa)",
    "rho_w": "Stirrups Asw/(b s)",
}


def capacities(results: pd.DataFrame) -> Any:
    """A bar for each method that gives a value, hatched where the beam is outside its range."""
    rows = results.dropna(subset="V_calc_kN").sort_values("V_calc_kN", ascending=False)
    outside = (rows["status"] == "outside").to_numpy()
    figure = new_figure().add_bar(
        x=rows["V_calc_kN"],
        y=list(range(len(rows))),
        orientation="h",
        marker={"color": [colour(name) for name in rows["method"]], "pattern_shape": np.where(outside, "/", "")},
        text=[f"{V:,.1f}{' (outside)' * out}" for V, out in zip(rows["V_calc_kN"], outside.tolist(), strict=True)],
        textposition="outside",
        cliponaxis=False,
        hoverinfo="skip",
    )
    finished(figure, "Capacity, without partial factors", x="V_calc (kN)", height=110 + 34 * max(len(rows), 2))
    figure.update_xaxes(range=[0, (1.9 if outside.any() else 1.3) * rows["V_calc_kN"].max()])
    names = [inert(name) for name in rows["short_name"]]
    return figure.update_yaxes(tickvals=list(range(len(rows))), ticktext=names, showgrid=False).update_layout(
        margin_t=35
    )


def stress_profile(profile: pd.DataFrame) -> Any:
    figure = new_figure()
    parts = {
        "tau_MPa": "Total",
        "from_shear_MPa": "From shear",
        "from_moment_MPa": "From the moment",
        "from_axial_force_MPa": "From axial force",
    }
    for (column, name), shade, dash in zip(
        parts.items(), ("#000000", "#0072B2", "#D55E00", "#009E73"), DASHES, strict=False
    ):
        if profile[column].any():
            figure.add_scatter(
                x=profile[column], y=profile["y_mm"], name=name, mode="lines", line={"color": shade, "dash": dash}
            )
    finished(figure, "Elastic shear stress over the depth", x="Shear stress (MPa)", y="Height above the centroid (mm)")
    return with_legend_below(figure)


def _curves(curves: pd.DataFrame, x: str, y: str) -> Any:
    """A line for each method, faint where the beam is outside its range."""
    figure = new_figure()
    for position, (method, rows) in enumerate(curves.groupby("method", sort=False)):
        line = {"color": colour(method), "dash": DASHES[position % len(DASHES)]}
        name = inert(rows["short_name"].iloc[0])
        shared = {"x": rows[x], "mode": "lines", "line": line, "legendgroup": method, "name": name}
        figure.add_scatter(y=rows[y], opacity=0.3, showlegend=False, **shared)
        figure.add_scatter(y=rows[y].where(rows["status"] == "ok"), **shared)
    return figure


def sweep(curves: pd.DataFrame, variable: str, tests: pd.DataFrame, own_value: float) -> Any:
    figure = _curves(curves, variable, "v_calc_MPa")
    figure.add_scatter(
        x=tests[variable].tolist(),
        y=tests["v_test_MPa"].tolist(),
        customdata=tests.index.tolist(),
        text=[inert(name) for name in tests["id"]],
        mode="markers",
        name=f"nearby tests (n = {len(tests):,})",
        marker={"color": "#000", "symbol": "circle-open", "size": 8},
        hovertemplate="%{text}<extra></extra>",
    )
    figure.add_vline(own_value, line={"color": "#999", "width": 1}, annotation_text="this beam")
    finished(figure, "Capacity as a stress", x=AXES[variable], y="V / (b d) (MPa)", height=480)
    figure.update_xaxes(tickformat=".2~%" if variable.startswith("rho") else None)
    return with_legend_below(figure).update_yaxes(rangemode="tozero")


def interaction(curves: pd.DataFrame) -> Any:
    figure = _curves(curves, "Vx_kN", "Vy_kN")
    x, y = "Shear along the width b (kN)", "Shear along the depth h (kN)"
    finished(figure, "Capacity at each load angle", x=x, y=y, height=480)
    figure.update_yaxes(scaleanchor="x", rangemode="tozero", constraintoward="bottom")
    return with_legend_below(figure).update_xaxes(rangemode="tozero", constrain="domain")
