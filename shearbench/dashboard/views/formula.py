"""A formula of one's own: typed, tried on the tests, fitted, kept as a method and passed on."""

from dataclasses import replace

import streamlit as st

from shearbench.analysis.study.cautions import cautions
from shearbench.analysis.study.classes import classes, counted
from shearbench.analysis.verdict import one_method
from shearbench.analysis.verdict.class_verdict import class_verdicts
from shearbench.api.judging import formulas, method_files
from shearbench.dashboard import display, filters, forms, pages, state
from shearbench.dashboard.calculating import fitting, formula_box, formula_files, steps
from shearbench.dashboard.frame import my_code
from shearbench.errors import ShearbenchError
from shearbench.models.method_file import MethodFile
from shearbench.models.variables import VARIABLES
from shearbench.report import typeset
from shearbench.report.blocks import paragraphs
from shearbench.report.content import formula_blocks, ranking_blocks
from shearbench.report.figures import method_figures


def keeping(text: str) -> None:
    if not state.edits_allowed():
        display.notes(["This server is read-only, so the formula is not kept. The page's address holds its text."])
        return
    hint = "A name, to keep it as a method"
    name = forms.given_name("formula", "Name", "Keep it", placeholder=hint, label_visibility="collapsed")
    if name is not None:
        with display.guarded():
            if not name:
                raise ShearbenchError("Give the formula a name, such as my-size-effect.")
            method_files.keep(state.database(), MethodFile(name, text), state.plugins())
            forms.done("formula", f"Kept as the method {name}. It is now ranked with the others.")


def onward(name: str) -> None:
    display.paragraphs([f"It is kept as {name}. To change it, edit the text and keep it under a new name."])
    among = filters.letting_in(name)
    with st.container(horizontal=True):
        pages.link("method", ":blue[The verdict on it]", code=name, part=None, method=among)
        pages.link("explore", ":blue[Step by step]", show=name, view="steps", method=among)
        pages.link("reliability", ":blue[Its reliability]", codes=name, method=among)


def judged(trial: formulas.Trial, twins: list[str]) -> None:
    """`twins` are the kept methods that are this very formula."""
    study, method = trial.study, trial.method.id
    if not classes(study):
        display.paragraphs(["No test that counts matches the filters. Loosen them.", *study.notes])
        return
    with figures:
        name = filters.beam_class(study)
    rows = counted(study, method, classes(study)[name])
    part = state.kept("Selecting the class", filters.narrowed, study, name)
    if not rows.any():
        with plot:
            display.paragraphs(
                [formula_blocks.no_test_counts(study, name), "Choose another class, or widen its range."]
            )
        display.blocks(ranking_blocks.left_out_counts(part), "left out")
        return
    with plot:
        display.chart(method_figures.test_against_calc(study, method, rows), "test against calc", study)
    with figures:
        ranked = state.kept("Ranking", class_verdicts, state.study())
        (others,) = (finding for finding in ranked if finding.beam_class == name)
        others = replace(others, rows=others.rows.drop(index=twins, errors="ignore"))
        display.blocks(formula_blocks.beside_the_ranking(study, others, my_code.chosen()), "ranking")
    (own,) = class_verdicts(part)
    display.blocks(paragraphs(one_method.safety(own, method)), "safety")
    fitting.section(trial, part, name, same[0] if same else None)
    display.heading("Trends of the formula as you typed it")
    trends = [method_figures.ratio_against(study, method, rows, variable) for variable in VARIABLES.values()]
    display.in_two_columns([trend for trend in trends if trend is not None], study)
    display.blocks(ranking_blocks.account(part), "account")
    display.notes(cautions(study))


st.header("Try and fit a formula of your own")
library, request = state.library(), state.request()
kept = {name: method for name, method in library.methods.items() if method.kind == "formula"}
box, beside = st.columns(2, gap="medium")
with beside:
    formula_box.vocabulary()
    formula_files.loading()
with box:
    text = formula_box.typed({method.short_name: method.formula for method in kept.values()})
    try:
        trial = state.kept("Trying", formulas.try_formula, library, request, text)
    except ShearbenchError as error:
        formula_box.mistake(error)
        st.stop()
same = [name for name, method in kept.items() if method.formula == trial.formula.text]
figures, plot = st.columns(2, gap="medium")
with figures:
    with st.container(gap="xsmall"):
        steps.equations(typeset.formula_lines(trial.formula), "formula")
        display.banner(trial.formula.remarks)
        display.notes([f"Range: {trial.method.validity}."] if trial.method.validity else [])
    if same:
        onward(same[0])
    else:
        keeping(text)
    formula_files.downloads([name for name, method in library.methods.items() if method.formula == trial.formula.text])
judged(trial, [name for name in same if name not in request.options.params])
