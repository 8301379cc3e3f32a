"""Two or more methods on the beams that they have in common."""

import streamlit as st

from shearbench.analysis.comparison import compare_all
from shearbench.analysis.ranking import classes
from shearbench.dashboard import display, filters, state
from shearbench.report import method_figures, ranking_figures

_USUAL_PAIR = ("sp63-2018", "ec2-2004")

st.header("Is one method really better than another?")
study = display.study_or_stop()
left, right = st.columns(2)
available = list(study.outcomes)
wanted = [name for name in filters.remembered("versus") or () if name in available]
if "versus" not in st.session_state or wanted:
    st.session_state["versus"] = (
        wanted or [name for name in dict.fromkeys([*_USUAL_PAIR, *available]) if name in available][:2]
    )
methods = left.multiselect(
    "Methods to compare",
    available,
    key="versus",
    max_selections=8,
    on_change=lambda: filters.remember("versus", st.session_state["versus"]),
)
with right:
    name = display.class_choice(study)
if len(methods) < 2:
    st.info("Choose at least two methods. Those on offer follow the sidebar's filter.")
    st.stop()

common, pairs = state.of_study(
    "Comparing pairs",
    lambda study, name, *methods: compare_all(study, methods, classes(study)[name]),
    name,
    *methods,
)
st.subheader("Verdict", help="From the paired difference in a bootstrap over whole test series")
if not common.any():
    st.info("No beam counts for all these methods. Take one away, or include beams outside a range.")
    st.stop()
for verdict in pairs.table["verdict"]:
    st.text(verdict)
display.table(pairs.table.drop(columns=["verdict", "better"]), "comparison")
display.chart(ranking_figures.spread(study, methods, common), "spread")
for position, other in enumerate(methods[1:]):
    if position % 2 == 0:
        places = st.columns(min(2, len(methods) - 1))
    with places[position % 2]:
        display.chart(method_figures.one_against_other(study, methods[0], other, common), f"pair {position}", study)
display.notes(["Click a point to open its beam.", *pairs.notes])
