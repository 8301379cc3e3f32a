"""One dataset: whether its tests are unusual, which codes they contradict, and its results for a paper."""

import re
from dataclasses import replace
from functools import partial

import streamlit as st

from shearbench.analysis.paper import answers
from shearbench.analysis.paper.own_tests import Group, OwnTests
from shearbench.api.data import exporting
from shearbench.api.judging import results
from shearbench.dashboard import display, filters, pages, state
from shearbench.dashboard.adding import ending
from shearbench.dashboard.controls import inputs
from shearbench.dashboard.frame import my_code
from shearbench.report.content import dataset_blocks, paper_blocks
from shearbench.report.paper import html_table, words
from shearbench.report.paper.figures import PaperFigure, figures
from shearbench.report.paper.table import printed_tables

_ROWS_AT_FIRST = 20
_FIGURE_PIXELS = 420


def downloads(tests: OwnTests) -> None:
    stem = re.sub(r'[<>:"|?*]', "_", tests.dataset)
    folder, file = partial(results.zipped, tests), partial(exporting.dataset_file, state.database(), tests.dataset)
    with st.container(horizontal=True, vertical_alignment="center"):
        display.download("Download the results for a paper", folder, f"{stem}-results.zip", type="primary")
        display.download("Download the dataset", file, f"{stem}.xlsx")
        pages.link("specimens", "Show its tests →", q=f"{tests.dataset}/", view=None)
    display.notes(
        [
            "The results are the table for Word, LaTeX and Excel, the figures, the references and a paragraph on the "
            "method. The dataset is one file, with its citation and cautions, that a colleague can import."
        ]
    )


def tables(group: Group) -> None:
    display.heading("Measured and calculated shear strengths, in kN")
    whole = len(group.names) <= _ROWS_AT_FIRST or inputs.switch("Show all beams", "all")
    for table in state.kept("Making the table", printed_tables, group):
        st.html(html_table.as_html_table(table, len(table.rows) if whole else _ROWS_AT_FIRST, my_code.name()))
        display.notes(table.notes)


def pictures(group: Group) -> None:
    """As they will be printed. The ratios against the depth show the most, and come first."""
    for figure in sorted(state.kept("Drawing", figures, group), key=lambda figure: figure.name):
        with st.container(width=_FIGURE_PIXELS, gap="xsmall"):
            st.image(state.kept("Drawing", PaperFigure.file, figure, "png"), width="stretch")
            display.notes([figure.caption])


library = state.library()
datasets = library.datasets[library.datasets["n"] > 0]
if datasets.empty:
    st.info("The database has no tests yet.")
    st.stop()

st.header("What do these tests show?")
names = filters.method_names(library)
with st.container(horizontal=True, vertical_alignment="bottom"):
    # The newest dataset is most often the visitor's own.
    name = inputs.choice("Tests of", list(datasets["dataset"]), "of", datasets["dataset"].iloc[-1], width=250)
    unchosen = "As in the filters" if state.request().chooses_methods else "The main codes"
    methods = inputs.several("Compare with", names, "with", placeholder=unchosen, width=370)
    request = replace(state.request(), method=tuple(methods), region=(), standing=()) if methods else state.request()
    tests = state.kept("Comparing", results.of_dataset, library, name, request, my_code.chosen(names))
    groups = {f"{group.beam_class},{group.concrete}": group for group in tests.groups}
    kind = next(iter(groups))
    if len(groups) > 1:
        titles = {kind: words.title(group) for kind, group in groups.items()}
        kind = inputs.choice("Table and figures of", titles, f"kind.{name}", width=350)

with st.container(gap="xsmall"):
    ending.show_what_is_left(name)
left, right = st.columns([5, 2], gap="medium")
with left:
    for group in tests.groups:
        display.heading(paper_blocks.heading(group))
        display.labelled(paper_blocks.questions(group))
    display.notes([*answers.limits(tests), *tests.study.notes])
    downloads(tests)
    tables(groups[kind])
    display.blocks(dataset_blocks.datasets(datasets[datasets["dataset"] == name]), "source")
with right:
    pictures(groups[kind])
with left:
    ending.show_effect(name)
