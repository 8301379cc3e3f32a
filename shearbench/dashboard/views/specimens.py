"""The tests themselves, and any one of them in full."""

import streamlit as st

from shearbench.analysis.diagnostics.coverage import coverage
from shearbench.analysis.diagnostics.suspects import suspects
from shearbench.analysis.findings import Finding
from shearbench.analysis.study.search import search, search_datasets, search_methods
from shearbench.analysis.study.study import Study
from shearbench.analysis.verdict import glance
from shearbench.analysis.verdict.headline import counts_of
from shearbench.dashboard import display, filters, pages, state
from shearbench.dashboard.calculating import beam_view
from shearbench.dashboard.controls import address, inputs
from shearbench.dashboard.curating import dataset_list
from shearbench.dashboard.frame import my_code
from shearbench.dashboard.judging import verdict
from shearbench.errors import count
from shearbench.report.figures import coverage_figures
from shearbench.report.glossary import of_method

_COLUMNS = [
    "id", "series", "shape", "b_mm", "d_mm", "a_d", "rho_l", "rho_w", "fc_MPa", "V_test_kN", "beam_class",
    "failure_mode", "excluded", "screened",
]  # fmt: skip
_VIEWS = {"list": "The tests", "coverage": "Coverage", "suspects": "Suspect tests"}
# More than these are no answer to a search.
_MOST_DATASETS, _MOST_METHODS = 4, 12


def the_tests(study: Study) -> None:
    text = inputs.text("Search", "q", placeholder="A beam, series, author, dataset or method").strip()
    found, library = search(study.specimens, text), state.library()
    datasets = search_datasets(library.datasets, text) if text else library.datasets[:0]
    methods = search_methods(library.methods, text) if text else []
    hidden = int((~search(library.specimens, text)["id"].isin(found["id"])).sum()) if text else 0
    if len(found):
        display.notes([f"{count(len(found), 'specimen')}. Click a row to open the beam."])
        rounded = found.filter(_COLUMNS).round({"a_d": 2, "rho_l": 4, "rho_w": 4, "fc_MPa": 1})
        if mine := my_code.chosen(study.outcomes):
            rounded.insert(1, of_method("ratio", my_code.name()), study.ratios[mine][found.index])
        display.table(rounded, "specimens", key=f"found {text}", opens=list(found["id"]))
    elif not hidden:
        display.notes(["No specimen matches." if len(datasets) or methods else "Nothing matches: shorten the search."])
    if hidden:
        display.banner([f"The filters or the class of beam hide {count(hidden, 'specimen')} that would match."])
    if len(datasets):
        st.subheader(count(len(datasets), "dataset"), anchor=False)
        dataset_list.cards(datasets[:_MOST_DATASETS])
        also(list(datasets["dataset"][_MOST_DATASETS:]))
    if methods:
        st.subheader(count(len(methods), "method"), anchor=False)
        for method in methods[:_MOST_METHODS]:
            with st.container(border=True, gap="xsmall"):
                display.heading(method.short_name or method.id)
                display.notes([method.citation or method.title])
                pages.link("method", "Open it as my code →", code=method.id)
        also([method.short_name or method.id for method in methods[_MOST_METHODS:]])


def also(names: list[str]) -> None:
    if names:
        display.notes([f"Also: {', '.join(names)}."])


def where_there_are_tests(study: Study) -> None:
    notes = state.kept("Counting", coverage, study).notes
    display.notes(["A method is only tested where there are tests. Click a point to open the beam.", *notes])
    for column, (x, y) in zip(st.columns(2), (("a_d", "d_mm"), ("rho_l", "fc_MPa")), strict=True):
        with column:
            # Tall enough for a legend with every class.
            figure = coverage_figures.coverage_points(study, x, y).update_layout(height=580)
            display.chart(figure, f"{x} and {y}", study)
    display.chart(coverage_figures.coverage_map(study), "coverage")


def suspect_tests(study: Study) -> None:
    suspect = state.kept("Looking for suspect tests", suspects, study)
    display.notes(suspect.notes)
    if len(suspect.table):
        display.table(suspect.table, "suspects", opens=list(suspect.table["id"]))


def tests_of_a_cell(whole: Study) -> None:
    """Those behind one cell of the Overview's map."""
    finding, method = verdict.finding(filters.beam_class(whole)), address.get("by")
    pages.link("overview", "← Back to the overview")
    whole.require(method)
    tests, band = glance.tests_in(finding, method, address.get("beams"), address.get("band"))
    if band is None:
        display.paragraphs([f"No test of this class and band counts for {whole.name(method)}."])
        return
    said = finding.finding("failed below in band", method, **counts_of(band))
    display.headline(finding.finding("method in band", method, band=band), [said])
    display.notes([Finding("applied beyond range")] if address.get("beams") else [])
    display.table(tests, "tests", opens=list(tests["id"]), as_links=True)


if beam := address.get("beam"):
    st.button("Back to all specimens", on_click=pages.go_to, args=("specimens",))
    beam_view.show(beam, address.get("by"))
elif address.get("band"):
    tests_of_a_cell(display.study_or_stop())
else:
    chosen = state.study() if len(state.study().specimens) else display.study_or_stop()
    view = inputs.tabs("Specimens", _VIEWS, "view")
    chosen = filters.of_class(chosen)
    {"list": the_tests, "coverage": where_there_are_tests, "suspects": suspect_tests}[view](chosen)
