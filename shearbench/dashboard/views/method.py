"""One method: the verdict on it, where it fails, and what would mend it."""

import pandas as pd
import streamlit as st

from shearbench.analysis.statistics.ranking import left_out_of_common
from shearbench.analysis.study.cautions import cautions
from shearbench.analysis.study.classes import counted
from shearbench.analysis.verdict import coverage, glance, one_method
from shearbench.analysis.verdict.class_verdict import ClassVerdict
from shearbench.analysis.verdict.headline import Headline
from shearbench.api.judging import verdicts
from shearbench.dashboard import display, filters, state
from shearbench.dashboard.controls import inputs
from shearbench.dashboard.judging import method_parts, picture, verdict
from shearbench.report.blocks import Block, Table, asides, paragraphs
from shearbench.report.content import analysis_blocks, ranking_blocks, verdict_blocks
from shearbench.report.figures.first_picture import first_picture

_USUAL = "ec2-2004"


def in_words(finding: ClassVerdict, found: Headline, method: str) -> list[Block]:
    study, scatter = finding.study, one_method.scatter(finding, method)
    limits = [
        *coverage.covered(study, counted(study, method, finding.members)),
        *left_out_of_common(study, finding.beam_class, finding.rows),
        *finding.screening(method),
    ]
    return [
        *paragraphs([*scatter, *one_method.fractile_does_not_hold(finding, method)], limits),
        *asides(one_method.unconfirmed(finding, method)),
        Table(finding.rows.loc[[method], ranking_blocks.FIGURES], "figures"),
        *verdict_blocks.depends_on([found.claim, *found.support, *scatter]),
    ]


whole = display.study_or_stop()
beam_class = filters.beam_class(whole)
finding = verdict.finding(beam_class)
usual = _USUAL if _USUAL in finding.featured else [*finding.featured, *whole.outcomes][0]
method = (mine := verdict.my_method(whole)) or usual
if not mine:
    display.notes([f"This page is about one method, here {whole.name(method)}. Choose any other under 'My code'."])
found = verdict.headline_of(finding, method)
verdict.answer(finding, found)

alone = state.kept("Selecting the method", verdicts.study_of_methods, finding.study, method)
if method not in finding.featured:
    display.notes(["Choose another class, or count beams outside its range under 'Filters'."])
    method_parts.sources(alone, method)
    st.stop()
verdict.offer_brief(finding, method)

with st.container(gap="xsmall", key="verdict"):
    row = [glance.row_of(finding, method)]
    picture.show(first_picture(finding.study, row, mine, found.claim.methods), beam_class, found.band)
    display.blocks(state.kept("Judging", in_words, finding, found, method), "in words")
    display.blocks(analysis_blocks.typed_formula(pd.Series(whole.facts[method])), "formula")
part = inputs.tabs("More on this method", {name: title for name, (title, _) in method_parts.PARTS.items()}, "part")
with st.container(), display.guarded():
    method_parts.PARTS[part][1](alone, method)
display.notes(cautions(alone))
