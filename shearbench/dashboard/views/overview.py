"""Which code overestimates which beams: a headline and a picture, with the rest one step away."""

from functools import partial
from typing import Any

import streamlit as st

from shearbench.analysis.findings import Finding
from shearbench.analysis.study.cautions import limits_of_the_data
from shearbench.analysis.verdict import glance
from shearbench.analysis.verdict.class_verdict import ClassVerdict
from shearbench.analysis.verdict.headline import Headline
from shearbench.api.data import downloads as outside_data
from shearbench.api.judging import documents
from shearbench.dashboard import display, filters, pages, state
from shearbench.dashboard.controls import address, inputs
from shearbench.dashboard.frame import downloads, my_code
from shearbench.dashboard.judging import picture, verdict
from shearbench.report.blocks import paragraphs, table_if_any
from shearbench.report.content import ranking_blocks, verdict_blocks
from shearbench.report.figures import ranking_figures
from shearbench.report.figures.first_picture import first_picture


def pictured(finding: ClassVerdict, field: Headline, found: Headline, mine: str | None) -> dict[str, Any] | None:
    wanted = [mine, *verdict.rules_for_these_beams(finding)] if mine else []
    rows = glance.rows(finding, glance.named_in(field), wanted)
    return first_picture(finding.study, rows, mine, found.claim.methods) if rows else None


def first_screen(finding: ClassVerdict, mine: str | None) -> None:
    field, found = verdict.headline_of(finding, None), verdict.headline_of(finding, mine)
    verdict.answer(finding, found)
    if shown := state.kept("Drawing", pictured, finding, field, found, mine):
        picture.show(shown, finding.beam_class, found.band)
    beyond = [Finding("applied beyond range")] if shown and any(row["beams"] for row in shown["rows"]) else []
    of_mine = [method for method in finding.featured if method == mine]
    screening = state.kept("Screening", ClassVerdict.screening, finding, *of_mine)
    on_common = [Finding("bands take all tests")] if finding.study.request.common and finding.ranked else []
    display.blocks(paragraphs([*beyond, *screening, *on_common], aside=True), "set aside")


def all_methods(finding: ClassVerdict) -> None:
    if finding.ranked:
        display.blocks(paragraphs(finding.scatter(), finding.safety(), finding.not_ranked()), "scatter")
        display.wide_chart(state.kept("Drawing", ranking_figures.scatter_and_safety, finding), "ranking")
    tables = state.kept("Listing", lambda own: ranking_blocks.class_tables(own, with_marks=True), finding)
    display.blocks(tables, "ranking")
    display.notes([verdict_blocks.HOW_TO_READ])
    if bands := state.kept("Drawing bands", ranking_figures.band_map, finding):
        display.wide_chart(bands, "bands")


def what_it_depends_on(finding: ClassVerdict, mine: str | None) -> None:
    found = verdict.headline_of(finding, mine)
    if named := [method for method in glance.named_in(found) or finding.ranked[:1] if method in finding.judged]:
        each = [verdict.headline_of(finding, method) for method in named]
        # The headline on the field only mentions these, and does not say why they are less certain.
        doubtful = [own for own in each if own.claim.claim == "may overestimate" and own is not found]
        display.blocks(paragraphs(*map(verdict_blocks.in_one_paragraph, doubtful)), "less certain")
        resting = [*(own.claim for own in each), *verdict_blocks.resting_on_conventions(finding, found)]
        table = verdict_blocks.dependences(resting)
        display.blocks(table_if_any(table, "depends-on"), "depends on")
    if finding.featured:
        display.blocks(paragraphs(finding.coverage(), limits_of_the_data(finding.study)), "limits")
    display.notes(["Each dataset has cautions of its own, on the Data page."])


def left_out(finding: ClassVerdict) -> None:
    if len(aside := glance.set_aside(finding, my_code.chosen(finding.featured))):
        display.heading("Set aside")
        display.table(aside, "set-aside", opens=list(aside["id"]), as_links=True)
        if not state.saved_name():
            st.button("Count them too", on_click=address.update, args=({"unscreened": "1"},))
    display.blocks(state.kept("Accounting", ranking_blocks.account, finding.study), "account")


study = display.study_or_stop()
finding = verdict.finding(filters.beam_class(study))
mine = verdict.my_method(study)
with st.container(gap="xsmall", key="verdict"):
    first_screen(finding, mine)

verdict.offer_brief(finding, mine)
for label, name in (("The report", "report.html"), ("The workbook", "report.xlsx")):
    file = partial(documents.report_file, study, name, state.plugins(), state.saved_name())
    with downloads.documents():
        display.download(
            label, file, name, help="It holds all classes, and takes some seconds to make.", width="stretch"
        )

steps = {
    "methods": ("All methods", partial(all_methods, finding)),
    "depends": ("What this depends on", partial(what_it_depends_on, finding, mine)),
    "account": ("What was left out", partial(left_out, finding)),
}
step = address.get("more") if address.get("more") in steps else ""
with st.container(horizontal=True, vertical_alignment="center", key="further"):
    labels = {key: label for key, (label, _) in steps.items()}
    inputs.optional("More", labels, "more", step, st.pills, label_visibility="collapsed")
    if mine:
        pages.link("method", "More on my code →")
    if state.edits_allowed() and not state.saved_name():
        pages.link("saved", "Save this assessment →")
        if state.kept("Looking for more tests", outside_data.one_line_offer, state.location()):
            pages.link("data", "Download more published tests →")
if step:
    steps[step][1]()
