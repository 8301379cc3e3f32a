"""Two or more methods, each pair on the beams that it has in common."""

import numpy as np
import streamlit as st

from shearbench.analysis.findings import Finding
from shearbench.analysis.statistics.comparison import Pair, all_pairs
from shearbench.analysis.study.cautions import cautions
from shearbench.analysis.study.classes import counted, eligible
from shearbench.analysis.study.study import Study
from shearbench.analysis.verdict import two_methods
from shearbench.dashboard import display, filters, state
from shearbench.dashboard.controls import inputs
from shearbench.dashboard.frame import my_code
from shearbench.dashboard.judging import verdict
from shearbench.progress import track
from shearbench.report.blocks import paragraphs
from shearbench.report.content import analysis_blocks
from shearbench.report.content.verdict_blocks import HOW_TO_READ
from shearbench.report.figures import method_figures, ranking_figures

_USUAL_PAIR = ["sp63-2018", "ec2-2004"]


def usual_pair(study: Study, beam_class: str, mine: str | None) -> list[str]:
    tested = [name for name in _USUAL_PAIR if name in study.outcomes and counted(study, name, eligible(study)).any()]
    others = tested if len(tested) == len(_USUAL_PAIR) else [*verdict.finding(beam_class).featured, *study.outcomes]
    if mine is None:
        return list(dict.fromkeys(others))[:2]
    finding = verdict.finding(beam_class)
    own = mine if mine in finding.featured else [*verdict.rules_for_these_beams(finding), mine][0]
    return list(dict.fromkeys([own, *(reversed(others) if others is tested else others)]))[:2]


def pairs_in_words(study: Study, methods: list[str]) -> list[tuple[Pair, list[list[Finding]]]]:
    pairs = all_pairs(study, methods, np.full(len(study.specimens), True))
    return [(pair, two_methods.verdicts(pair)) for pair in track(pairs, "Verdicts")]


def title(pair: Pair) -> str:
    return f"{pair.study.name(pair.a)} against {pair.study.name(pair.b)}"


st.header("Is one method really better than another?")
whole = display.study_or_stop()
beam_class = filters.beam_class(whole)
study, names = verdict.study(beam_class), verdict.by_name(whole)
usual = usual_pair(study, beam_class, my_code.chosen(names))
methods = inputs.several("Methods to compare", names, "versus", usual, width=600)
if len(methods) < 2:
    st.info("Choose at least two methods. Those on offer follow the filters.")
    st.stop()

found = state.kept("Comparing pairs", pairs_in_words, study, methods)
pairs = {f"{pair.a},{pair.b}": pair for pair, _ in found}
shown = next(iter(pairs))
if len(pairs) > 1:
    for pair, words in found:
        display.heading(title(pair))
        display.blocks(paragraphs(*words), title(pair))
    display.notes([f"Each pair is judged on its own common tests, allowing for chance among {len(pairs)} pairs."])
    st.subheader("One pair in detail")
    shown = inputs.choice("Pair", {key: title(pair) for key, pair in pairs.items()}, "pair", width=500)
pair = pairs[shown]
display.blocks(state.kept("Comparing bands", analysis_blocks.pair_blocks, pair), "pair")
if pair.rows.any():
    display.chart(method_figures.one_against_other(study, pair.a, pair.b, pair.rows), "beams", study)
if depth := ranking_figures.against_depth(study, methods, eligible(study)):
    display.wide_chart(depth, "depth", study)
    display.notes(["Each panel has all the tests that count for its method. Click a point to open its beam."])
display.notes([HOW_TO_READ, *cautions(study)])
