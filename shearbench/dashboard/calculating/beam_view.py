"""One beam in full: its section, values, source, flags, history, results and calculation."""

from dataclasses import replace

import pandas as pd
import streamlit as st

from shearbench.analysis.study.accounts import predictions
from shearbench.api.data import curating
from shearbench.dashboard import display, state
from shearbench.dashboard.calculating import steps
from shearbench.dashboard.controls import inputs
from shearbench.dashboard.curating import decision_form
from shearbench.dashboard.frame import my_code
from shearbench.models.running.run import STATUSES
from shearbench.report.content import beam_blocks, dataset_blocks
from shearbench.report.figures import beam_drawings, beam_figures
from shearbench.report.glossary import with_field_labels
from shearbench.report.sentences.method_names import marked_name

# The calculation opens with the first of these that has the beam in its range.
_SHOWN_FIRST = ("ec2-2004", "builtin:ec2-2004-stm", "builtin:ec2-2004-short", "builtin:aci440-2015")


def show(address: str, clicked: str) -> None:
    """`clicked` is the method on whose point the visitor came here, or empty."""
    library, request = state.library(), state.request()
    specimen = library.specimen(address)
    row = specimen.iloc[0]
    # The coefficients and assumptions apply to it, but no filter does.
    study = replace(library, specimens=specimen).study(request)
    results = predictions(study).sort_values("status", key=lambda status: status.map(STATUSES.index), kind="stable")
    within = set(results.loc[results["status"] == "ok", "method"])
    usual = [library.id_of(name) for name in _SHOWN_FIRST]
    wanted = [clicked, my_code.chosen(), *(name for name in usual if name in within), usual[0]]
    default = next(name for name in wanted if name in library.methods)
    display.heading(f"Beam {address}")
    in_short = st.container()
    if pd.notna(row["excluded"]):
        st.warning("This test is left out of the statistics:")
        st.text(row["excluded"])
    elif pd.notna(reason := library.screened.set_index("id").at[row["id"], "screened"]):
        display.banner([f"This test is set aside, and counts only if a filter asks for it: {reason}."])

    drawing, values = st.columns(2)
    with drawing:
        display.chart(beam_drawings.section(specimen, request.options), "section")
        if side := beam_drawings.elevation(specimen, request.options):
            display.chart(side, "elevation")
    with values:
        display.table(beam_blocks.reported_values(row), "values")
    display.heading("Source, flags and history")
    display.blocks(beam_blocks.provenance(row), "source")
    flags = state.kept("Checking the specimens", curating.flagged, state.database())
    own = flags[(flags["id"] == address) | (flags["other"] == address)]
    display.blocks(dataset_blocks.flags(own), "flags")
    if len(history := curating.history(state.database(), address)):
        display.table(with_field_labels(history.drop(columns="id")), "history")
    if state.edits_allowed():
        with st.expander("Correct, exclude or confirm this beam"):
            look_alikes = [name for name in (*own["id"], *own["other"]) if name not in ("", address)]
            decision_form.show(address, *look_alikes[:1])

    display.heading("Every method's result")
    shown = results.assign(method=[marked_name(study, method) for method in results["method"]])
    display.table(shown[["method", "V_calc_kN", "ratio", "status", "governing", "reason", "assumed"]], "results")
    display.heading("The calculation, step by step")
    names = {name: entry.short_name or name for name, entry in library.methods.items()}
    method = inputs.choice("Method", names, "show", default, width=320)
    explanation = library.explain(specimen, method, request)
    with in_short:
        display.paragraphs([f"{names[method]}: {beam_blocks.result_in_words(explanation)}"])
    steps.calculation(explanation)
    if explanation.profile:
        display.chart(beam_figures.stress_profile(explanation.profile[0]), "profile")
