"""The boxes of the Reliability page. They write to the address, from which `reliability_settings` reads."""

from collections.abc import Sequence
from typing import Any

import streamlit as st

from shearbench.analysis.reliability.design import Design, symbol
from shearbench.analysis.reliability.random_variables import LAWS, RandomVariable, random_variables
from shearbench.analysis.reliability.settings import Settings
from shearbench.analysis.reliability.situations import default_situations
from shearbench.analysis.study.study import Study
from shearbench.dashboard import display, reliability_settings
from shearbench.dashboard.controls import address, inputs
from shearbench.models.design_form import LOADS
from shearbench.report import formats
from shearbench.report.sentences.reliability_settings import LOAD_RULES

_LOADS = {"": "Each code's own", **LOAD_RULES, "typed": "As typed"}
_MODEL_FACTORS = {
    "": "From the tests, with its trends",
    "constant": "From the tests, as a constant",
    "stated": "As typed",
}
_LAWS = {law: law.capitalize() for law in LAWS}
_BOX = 150


def show(study: Study, methods: Sequence[str]) -> None:
    assert study.runnable is not None
    loads = Settings(loads=LOADS.get(address.get("loads")))
    designs = [Design.of(study.runnable.methods[name], study.request.options, loads) for name in methods]
    with st.expander("Change the factors, the loads and the random variables", key="reliability panel"):
        display.notes(["The brief, the report and a saved assessment take these settings too."])
        factors, variables, model, situations = st.tabs(["Factors", "Random variables", "Model factor", "Situations"])
        with inputs.together():
            with factors:
                _loads()
                _factors(study, designs)
            with variables:
                display.notes(["Each mean is over the specified value. The sources stand at the foot of the page."])
                for name, variable in random_variables("fck", {}).items():
                    _variable(name, variable)
            with model:
                _model_factor()
            with situations:
                _situations(designs[0])
            st.button("Back to the codes' values", on_click=reliability_settings.reset)


def _loads() -> None:
    with st.container(horizontal=True):
        if inputs.choice("Load factors", _LOADS, "loads", width=260) == "typed":
            for load, value in reliability_settings.USUAL_LOADS.items():
                inputs.number(f"On the {load} load", f"loads.{load}", value, width=_BOX)


def _factors(study: Study, designs: Sequence[Design]) -> None:
    meanings: dict[str, str] = {}
    for design in designs:
        display.paragraphs([study.name(design.method.id)])
        with st.container(horizontal=True, vertical_alignment="bottom"):
            for name, factor in design.form.factors.items():
                meaning = factor.meaning[:1].upper() + factor.meaning[1:]
                meanings.setdefault(name, meaning)
                with st.container(width=_BOX, gap="xxsmall"):
                    display.notes([f"{meaning} ({symbol(name)})"])
                    label = inputs.literal(f"{study.name(design.method.id)}, factor for {factor.meaning}")
                    key = f"factor.{design.method.id}.{name}"
                    inputs.number(label, key, factor.default, label_visibility="collapsed")
    # One that was chosen for another code still holds for that code.
    meanings |= {name: "A factor of another code" for name in address.get_all("calibrate") if name not in meanings}
    # A list of options cannot set a subscript.
    labels = {name: f"{meaning} ({symbol(name).replace('_', '')})" for name, meaning in meanings.items()}
    labels = {"": "The leading one; with stirrups, the overall one"} | labels
    inputs.choice("Factor to calibrate", labels, "calibrate", width=380)


def _variable(name: str, own: RandomVariable) -> None:
    differs = name == reliability_settings.OF_EACH_CODE
    meaning = "strength of the concrete" if differs else own.meaning
    box: dict[str, Any] = {"width": 2 * _BOX, "placeholder": "Each code's own"}
    scatter = "Deviation (mm)" if own.in_mm else "CoV"
    with st.container(horizontal=True, vertical_alignment="bottom"):
        inputs.number(f"Mean: {meaning}", f"variable.{name}.mean", None if differs else own.mean, **box)
        inputs.number(f"{scatter}: {meaning}", f"variable.{name}.scatter", None if differs else own.scatter, **box)
        inputs.choice("Distribution", _LAWS, f"variable.{name}.law", own.law, width=_BOX)


def _model_factor() -> None:
    with st.container(horizontal=True):
        source = inputs.choice("Model factor", _MODEL_FACTORS, "theta", width=280)
        if source == "stated":
            inputs.number("Its mean", "theta.mean", width=_BOX)
            inputs.number("Its CoV", "theta.cov", width=_BOX)
            inputs.number("Exponent of d/300", "theta.slope", 0.0, width=_BOX)
    inputs.number("In the design check, measured less specified strength (MPa)", "margin", 0.0, width=440)


def _situations(design: Design) -> None:
    display.notes(
        [
            "A table of your own designs replaces the usual ones. Download those, and change the rows. "
            "They have the first chosen code's strengths; each code reads a strength as its own: f_ck, f'c or B."
        ]
    )
    display.download(
        "Download the usual designs",
        lambda: formats.to_csv(default_situations(design.form)).encode("utf-8-sig"),
        "situations.csv",
        type="tertiary",
    )
    st.file_uploader("Your design situations", key="situations upload", on_change=_uploaded)
    if name := address.get("situations"):
        display.notes([f"In use: {name}."])
        st.button("Back to the usual designs", on_click=address.update, args=({"situations": None},))


def _uploaded() -> None:
    if file := st.session_state["situations upload"]:
        reliability_settings.keep_situations(file.name, file.getvalue())
    else:
        address.update({"situations": None})
