"""Fitting a typed formula, judging the fit against a code, and keeping it."""

from dataclasses import replace

import streamlit as st

from shearbench.analysis.diagnostics.calibration import calibrate
from shearbench.analysis.diagnostics.fit_against_code import fit_against_code, rivals
from shearbench.analysis.study.study import Study
from shearbench.api.judging import formulas
from shearbench.api.judging.studies import Library
from shearbench.dashboard import display, filters, forms, state
from shearbench.dashboard.calculating import formula_files
from shearbench.dashboard.controls import address, inputs
from shearbench.dashboard.frame import my_code
from shearbench.errors import ShearbenchError
from shearbench.models.contract import Method
from shearbench.models.fitted import Fit
from shearbench.models.variables import VARIABLES
from shearbench.report.content import analysis_blocks, fit_blocks
from shearbench.report.sentences.wording import sentences

_FITS = {"correction": "A correction factor", "coefficients": "The method's own coefficients"}


def what_to_fit(method: Method, default: str | None = None) -> tuple[list[str] | None, list[str]]:
    """Draws the controls, and gives the coefficients and the variables as `calibrate` takes them."""
    kind = inputs.choice("Fit", _FITS, "fit", default, widget=st.radio, horizontal=True)
    if kind == "correction":
        words = {name: variable.words for name, variable in VARIABLES.items()}
        return None, inputs.several("In these variables", words, "in", placeholder="All that vary")
    usual = [name for name, entry in method.coefficients.items() if entry.fit]
    return inputs.several("These coefficients", list(method.coefficients), f"refit.{method.id}", default=usual), []


def section(trial: formulas.Trial, study: Study, beam_class: str, kept_as: str | None) -> None:
    """`study` is the trial's, in this class. `kept_as` is the formula's name, if it is kept."""
    display.heading("Fit it, and set it against a code")
    if not address.get("fitted"):
        with st.container(horizontal=True, vertical_alignment="center"):
            st.button("Fit it", type="primary", on_click=address.update, args=({"fitted": "1"},))
            display.notes(["The fit is judged on test series that it did not see."])
        return
    request = state.request()
    # A filter on the methods does not limit the codes on offer.
    unfiltered = replace(request, method=(), region=(), standing=())
    codes = filters.narrowed(state.kept("Assessing", Library.study, state.library(), unfiltered), beam_class)
    offered = rivals(codes, study.ratios[trial.method.id] > 0)
    controls, answer = st.columns([2, 3], gap="medium")
    with controls:
        usual = any(entry.fit for entry in trial.method.coefficients.values())
        coefficients, variables = what_to_fit(trial.method, "coefficients" if usual else "correction")
        first = my_code.chosen(offered) or next((c for c in offered if c in request.method), next(iter(offered), None))
        names = {name: codes.name(name) for name in sorted(offered, key=codes.name)}
        code = offered and inputs.choice("Against", names, "against", first)
    with answer, display.guarded():
        fit = state.kept("Fitting", calibrate, study, trial.method.id, coefficients, variables)
        if fit.fit is None:
            display.paragraphs(fit.notes[:1])
            return
        if code:
            result = fit_against_code(study, fit, codes, code)
            display.banner(sentences(result.notes[:1]), "answer")
            display.blocks(fit_blocks.behind_the_answer(study, fit, result, codes.name(code)), "against")
            with controls:
                display.blocks(analysis_blocks.fitted_coefficients(fit), "fitted")
        else:
            display.blocks(analysis_blocks.calibration(study, fit), "calibration")
        _keeping(trial, fit.fit, kept_as)


def _keeping(trial: formulas.Trial, fit: Fit, kept_as: str | None) -> None:
    if kept_as and (kept := formulas.name_of_fit(state.database(), fit, kept_as)):
        with st.container(horizontal=True, vertical_alignment="center"):
            display.paragraphs([f"This fit is kept as {kept}."])
            formula_files.download(kept, "Download the fit", "beside the fit")
        return
    if state.edits_allowed() and (name := forms.given_name("fit", "Name of the fit", "Keep the fit")) is not None:
        with display.guarded():
            if not name:
                raise ShearbenchError("Give the fit a name, such as my-size-effect-fitted.")
            added = formulas.keep_fit(state.database(), name, trial, fit, kept_as, state.plugins())
            forms.done("fit", fit_blocks.kept(added))
