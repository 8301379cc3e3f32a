"""A calculation on a page, with its formulas typeset."""

from collections.abc import Iterable

import pandas as pd
import streamlit as st

from shearbench.analysis.one_beam.explanation import Explanation
from shearbench.dashboard import display
from shearbench.dashboard.frame import downloads
from shearbench.report import typeset
from shearbench.report.blocks import Table
from shearbench.report.content import beam_blocks
from shearbench.report.figures.strut_and_tie_figure import strut_and_tie
from shearbench.report.figures.style import with_legend_below


def equations(lines: Iterable[tuple[str, str]], key: str) -> None:
    """Each is LaTeX from `typeset`, which holds no user's text, and a remark in plain text."""
    with st.container(gap="xxsmall"):
        for number, (latex, remark) in enumerate(lines):
            with st.container(horizontal=True, vertical_alignment="center", key=f"equation {key} {number}"):
                if latex:
                    st.markdown(f"${latex}$", width="content")
                if remark:
                    with st.container(width="content"):
                        (display.notes if latex else display.paragraphs)([remark])


def calculation(result: Explanation) -> None:
    _, verdict, *blocks = beam_blocks.explanation("", result)
    display.blocks([verdict], "verdict")
    if result.shear_span:
        figure = with_legend_below(strut_and_tie(result.shear_span))
        display.chart(figure.update_layout(height=540, legend_title_side="top"), "strut and tie")
    steps = [block for block in blocks if isinstance(block, Table) and block.name == "steps"]
    if steps:
        equations(_typeset(steps[0].frame, set(result.steps["symbol"])), "steps")
        downloads.table(result.steps, "steps")
    display.blocks([block for block in blocks if block not in steps], "calculation")


def _typeset(steps: pd.DataFrame, known: set[str]) -> list[tuple[str, str]]:
    lines, axis = [], ""
    for step in steps.itertuples():
        # As in "second axis: V_c".
        prefix, _, symbol = step.symbol.rpartition(": ")
        if prefix != axis:
            lines.append(("", f"{(axis := prefix) or 'both axes'}:".capitalize()))
        latex, words = typeset.step(symbol, step.formula, step.numbers, step.value, step.unit, known)
        lines.append((latex, "; ".join(filter(None, (words, step.clause)))))
    return lines
