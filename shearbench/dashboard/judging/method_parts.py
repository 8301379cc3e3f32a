"""The parts of the Method page. Each takes the study of one method in one class, and only the chosen one is run."""

from dataclasses import replace

import streamlit as st

from shearbench.analysis.diagnostics.calibration import Calibration, calibrate
from shearbench.analysis.diagnostics.series_effects import series_effects
from shearbench.analysis.diagnostics.trends import trends
from shearbench.analysis.statistics.bands import bands
from shearbench.analysis.statistics.bias_and_scatter import cov
from shearbench.analysis.statistics.factors import factors
from shearbench.analysis.study.classes import counted, eligible
from shearbench.analysis.study.study import Study
from shearbench.analysis.verdict import one_method
from shearbench.api.judging.users_methods import save_fit
from shearbench.dashboard import display, forms, state
from shearbench.dashboard.calculating.fitting import what_to_fit
from shearbench.models.variables import VARIABLES
from shearbench.report.content import analysis_blocks, ranking_blocks
from shearbench.report.figures import method_figures, ranking_figures

_LOWEST_TESTS = 5


def weak_places(study: Study, method: str) -> None:
    rows = counted(study, method, eligible(study))
    left, right = st.columns(2)
    with left:
        display.blocks(analysis_blocks.diagnosis(study, "bands", state.kept("Banding", bands, study)), "bands")
    with right:
        if depth := ranking_figures.against_depth(study, [method], rows, 300):
            display.chart(
                depth.update_layout(title_text="Shaded: overestimated. Lines: each band's bias"), "depth", study
            )
    display.heading("The lowest tests")
    lowest = one_method.lowest_tests(study, method, rows, _LOWEST_TESTS)
    display.table(lowest, "lowest", opens=list(lowest["id"]), as_links=True)
    doubted = study.specimens.loc[lowest.index].dropna(subset="caution")
    display.notes(
        [*(f"{row.id}: {row.caution}" for row in doubted.itertuples()), "Click a point in the figure to open its beam."]
    )


def trend_plots(study: Study, method: str) -> None:
    display.blocks(analysis_blocks.diagnosis(study, "slopes", state.kept("Fitting trends", trends, study)), "trends")
    rows = counted(study, method, eligible(study))
    plots = [method_figures.ratio_against(study, method, rows, each) for each in VARIABLES.values()]
    if plots := [plot for plot in plots if plot]:
        display.notes(["Each line below is the trend with that variable alone, so it can differ from the table."])
        display.in_two_columns(plots, study)


def scatter(study: Study, method: str) -> None:
    rows = counted(study, method, eligible(study))
    display.chart(method_figures.test_against_calc(study, method, rows), "test against calc", study)
    display.notes(["Click a point to open its beam."])
    ratios = study.ratios[method][rows]
    if cov(ratios) > 0:
        display.in_two_columns(
            [method_figures.histogram(method, ratios), method_figures.quantiles(method, ratios)], study
        )


def series(study: Study, method: str) -> None:
    split, offsets = state.kept("Separating series", series_effects, study)
    display.notes(["A mixed model of ln(V_test / V_calc), with an offset for each named test series."])
    display.blocks(analysis_blocks.diagnosis(study, "series", split), "series")
    if len(offsets.table):
        display.chart(method_figures.series_offsets(method, offsets.table), "offsets")


def safety_factors(study: Study, method: str) -> None:
    safety = state.kept("Finding factors", factors, study)
    display.notes(["EN 1990 Annex D and the model factor. For a code's own partial factors, see the Reliability page."])
    display.blocks(analysis_blocks.factor_table(study, safety.table), "factors")
    display.notes(analysis_blocks.own_notes(study, safety.notes))


def recalibration(study: Study, method: str) -> None:
    if study.runnable is None:
        display.paragraphs(["A saved assessment cannot run its methods again. Close it to fit on today's data."])
        return
    if study.kind(method) in ("published", "fitted"):
        display.paragraphs(["Stored and already fitted values cannot be recalibrated."])
        return
    display.notes(["What a refit would gain, judged on test series that the fit did not see."])
    coefficients, variables = what_to_fit(study.runnable.methods[method])
    with st.container():
        result = state.kept("Calibrating", calibrate, study, method, coefficients, variables)
        without_cautions = replace(result, notes=analysis_blocks.own_notes(study, result.notes))
        display.blocks(analysis_blocks.calibration(study, without_cautions), "calibration")
    if result.fit and state.edits_allowed():
        _keeping(result)


def _keeping(result: Calibration) -> None:
    if (name := forms.given_name("fit", "Keep it as a method called", "Save the fit", width=300)) is not None:
        save_fit(state.database(), name, result, state.plugins())
        forms.done("fit", f"The fit is saved as {name}. You find it in the lists of methods, and on the Saved page.")


def sources(study: Study, method: str) -> None:
    display.blocks(analysis_blocks.method_facts(study.methods.iloc[0]), "facts")
    display.blocks(state.kept("Accounting", ranking_blocks.account, study), "account")


PARTS = {
    "bands": ("Where it is unsafe", weak_places),
    "trends": ("Trends", trend_plots),
    "scatter": ("Scatter", scatter),
    "series": ("Test series", series),
    "factors": ("Safety factors", safety_factors),
    "refit": ("Recalibration", recalibration),
    "sources": ("Source and inputs", sources),
}
