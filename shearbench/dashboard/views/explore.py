"""A beam of one's own, and what the methods make of it."""

import pandas as pd
import streamlit as st

from shearbench.analysis.one_beam import exploration
from shearbench.analysis.study.selection import select_methods
from shearbench.dashboard import display, state
from shearbench.dashboard.calculating import beam_inputs, steps
from shearbench.dashboard.controls import address, inputs
from shearbench.dashboard.frame import my_code
from shearbench.models.contract import Method
from shearbench.report.figures import beam_drawings, beam_figures
from shearbench.specimen.table import completed

_VIEWS = {
    "sweep": "Vary one input",
    "steps": "Step by step",
    "all": "Every method",
    "biaxial": "Every load angle",
    "stresses": "Elastic stresses",
}
_FAINT = "A line is faint where the beam is outside that method's range."
_MOST_DRAWN = 8


def drawn_first(results: pd.DataFrame) -> list[str]:
    """My code, with its own rule for this beam if that is another, and the main codes."""
    within = list(results.loc[results["status"] == "ok", "method"])
    mine = my_code.chosen(offered)
    own = [] if mine is None else [mine] if mine in within else [*my_code.other_rules(within), mine]
    return list(dict.fromkeys([*own, *exploration.shown_first(results)]))


def sweep(beam: pd.DataFrame, methods: list[Method]) -> None:
    axes = {name: beam_figures.AXES[name] for name in exploration.variables_of(beam)}
    variable = inputs.choice("Input", axes, "vary", width=320)
    study = state.study()
    tests = exploration.nearby_tests(study, beam, variable)
    curves = exploration.sweep(beam, variable, methods, options)
    display.chart(beam_figures.sweep(curves, variable, tests, completed(beam)[variable].iloc[0]), "sweep", study)
    display.notes(
        [
            "No filtered test is nearby: loosen the filters, or change the beam." if tests.empty else "",
            _FAINT,
            "The depths, span and plates grow with d. The steel ratios and the axial stress stay."
            if variable == "d_mm"
            else "",
            "Nearby tests have this beam's shape, load and materials, and are within 35 % of it in depth, span, steel, "
            "strength, prestress and axial stress. Click one to open it.",
        ]
    )


def biaxial(beam: pd.DataFrame, methods: list[Method]) -> None:
    curves = exploration.interaction(beam, methods, options)
    display.chart(beam_figures.interaction(curves), "interaction")
    lost = curves[curves["status"] == "none"].groupby("reason", observed=True)["short_name"].unique()
    display.notes(
        [
            *(f"No value at some angles for {', '.join(own)}: {reason}." for reason, own in lost.items()),
            _FAINT,
            "ACI 318-19 has a three-line rule; JSCE and SNiP an ellipse; Klimenko a formula of his own. "
            "The others borrow the ellipse.",
        ]
    )


def stresses(beam: pd.DataFrame) -> None:
    profile, caption = exploration.profile(beam, inputs.number("Shear force (kN)", "V_kN", 60.0, width=160), options)
    display.chart(beam_figures.stress_profile(profile), "profile")
    display.notes([caption, "The top face's slope is positive where the depth grows towards the load."])


st.header("Explore a beam of your own")
library, request = state.library(), state.request()
options = request.options
offered = select_methods(library.methods, request) or library.methods
names = {name: method.short_name or name for name, method in offered.items()}

boxes, pictures = st.columns([4, 5], gap="medium")
with boxes:
    beam = beam_inputs.own_beam(both_axes=address.get("view") == "biaxial")
results = exploration.results(beam, list(offered.values()), options)
with pictures:
    across, along = st.columns([2, 3])
    with across:
        display.chart(beam_drawings.section(beam, options), "cross-section")
    with along:
        display.chart(beam_drawings.elevation(beam, options), "elevation")
    chosen = inputs.several("Methods to draw", names, "draw", placeholder="The main codes for this beam")
    if chosen[_MOST_DRAWN:]:
        display.notes([f"Only the first {_MOST_DRAWN} are drawn. 'Every method' lists all."])
    chosen = chosen[:_MOST_DRAWN] or drawn_first(results)
    drawn = results[results["method"].isin(chosen)]
    if drawn["V_calc_kN"].notna().any():
        display.chart(beam_figures.capacities(drawn), "capacities")
    display.notes(
        [
            "These predict a test from the strengths as given. They are not design resistances.",
            "Under uniform load, V_calc is the support reaction." if beam.at[0, "load"] == "uniform" else "",
            "V_calc acts in the direction of the load." if beam.at[0, "load_angle_deg"] else "",
            *(
                f"{row.short_name}: {'no value' if row.status == 'none' else 'outside its range'} ({row.reason})."
                for row in drawn[drawn["status"] != "ok"].itertuples()
            ),
        ]
    )

view = inputs.tabs("View", _VIEWS, "view")
if view == "sweep":
    sweep(beam, [offered[name] for name in chosen])
elif view == "steps":
    method = inputs.choice("Method", names, "show", chosen[0], width=320)
    steps.calculation(library.explain(beam, method, request))
elif view == "all":
    display.table(results.assign(method=results["short_name"]).drop(columns="short_name"), "own-beam")
elif view == "biaxial":
    biaxial(beam, [offered[name] for name in chosen])
else:
    stresses(beam)
