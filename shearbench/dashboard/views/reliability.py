"""The reliability index that a code's designs reach, and the factor that would reach the target."""

import streamlit as st

from shearbench.analysis.reliability.analysis import CLASSES_WITH_BETA, Reliability, reliability
from shearbench.analysis.reliability.settings import TARGET
from shearbench.analysis.study.cautions import cautions
from shearbench.analysis.study.study import Study
from shearbench.api.judging import verdicts
from shearbench.dashboard import display, filters, reliability_settings, state
from shearbench.dashboard.controls import inputs
from shearbench.dashboard.frame import my_code
from shearbench.dashboard.judging import reliability_inputs, verdict
from shearbench.report.blocks import Chart
from shearbench.report.content import reliability_blocks as content
from shearbench.report.sentences.reliability_findings import withheld
from shearbench.report.sentences.wording import sentences

_USUAL = ("sp63-2018", "ec2-2004")


def offered(study: Study) -> dict[str, str]:
    """Those that can be run on a design; of a saved assessment, those whose analysis it kept."""
    known = study.runnable.methods if study.runnable else set(reliability(study).tables["factors"]["method"])
    return {method: name for method, name in verdict.by_name(study).items() if method in known}


def usual(names: dict[str, str]) -> list[str]:
    """The page starts with two, which keeps it quick and its figure clear."""
    known = [name for name in _USUAL if name in names] or list(names)[:2]
    mine = my_code.chosen(names)
    return known if mine is None or mine in known else [mine, known[-1]]


def findings(result: Reliability, study: Study, beam_class: str) -> None:
    """The codes side by side, and then one of them with its loads."""
    claimed = {own.method: own for own in result.verdicts_on(beam_class) if not own.withheld}
    display.paragraphs(sentences([*result.scope, *withheld(result.verdicts_on(beam_class), study)]))
    if not claimed:
        return
    method, alone = next(iter(claimed)), len(claimed) == 1
    if not alone:
        display.blocks(content.comparison(result, study, beam_class), "comparison")
        st.subheader("Within one code")
        method = inputs.choice(
            "Code", {own: study.name(own) for own in claimed}, "within", my_code.chosen(claimed), width=280
        )
    blocks = content.one_code(result, study, claimed[method], alone=alone)
    display.blocks([block for block in blocks if not isinstance(block, Chart)], "one code")
    for place, chart in zip(st.columns(2), (block for block in blocks if isinstance(block, Chart)), strict=False):
        with place:
            display.chart(chart.figure, chart.name)
    if inputs.switch("Show the model factor and each design situation", "each"):
        own = result.of_methods([method]).of_class(beam_class)
        display.blocks(
            [*content.model_factor_blocks(own, study), *content.code_by_code(own, study, "situations")], "each"
        )


st.header("What reliability do a code's designs reach?")
whole = display.study_or_stop()
with st.container(horizontal=True, vertical_alignment="bottom"):
    beam_class, names = filters.beam_class(whole), offered(whole)
    methods = inputs.several("Codes and methods", names, "codes", usual(names), width=480)
    if whole.runnable:
        inputs.number("Target β", "beta", TARGET, width=100)
if not methods:
    st.info("Choose at least one method. Those on offer follow the filters.")
    st.stop()
study = verdict.study(beam_class)
if whole.runnable:
    reliability_inputs.show(study, methods)
    # A fault is raised only now, with the boxes drawn in which to mend it.
    reliability_settings.asked(state.library())

result = state.kept("Finding the reliability", verdicts.class_reliability, study, beam_class, tuple(methods))
if result.settings.situations is not None:
    display.notes(["Of your design situations, only those of the chosen class are shown: with or without stirrups."])
if beam_class not in CLASSES_WITH_BETA:
    display.paragraphs(["β is found only for slender beams with steel bars. This class has the design check alone."])
elif not result.verdicts_on(beam_class):
    display.paragraphs(sentences(result.scope) or ["None of your design situations is of this class."])
else:
    findings(result, study, beam_class)
display.blocks(content.design_check_blocks(result, study, [beam_class]), "design check")
notes = [*result.notes, *result.on_design_check, *cautions(verdicts.study_of_methods(study, *methods))]
display.blocks(content.before_quoting(result, notes), "notes")
if len(result.claimed("summary", beam_class)):
    display.blocks(content.variable_blocks(result), "variables")
display.blocks(content.factor_blocks(result, study), "factors")
