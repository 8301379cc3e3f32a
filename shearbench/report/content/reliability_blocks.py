"""A reliability analysis as headings, sentences, tables and figures, for the terminal, the report and the dashboard.

Several codes stand side by side only with their beta of resistance. The full beta comes code by code, with its loads.
"""

from collections.abc import Sequence
from typing import Any

import pandas as pd

from shearbench.analysis.findings import Finding, Note
from shearbench.analysis.reliability.analysis import CLASSES_WITH_BETA, Reliability
from shearbench.analysis.reliability.design import symbol
from shearbench.analysis.reliability.findings import Verdict, load_factors, loads_assumed
from shearbench.analysis.reliability.random_variables import SYMBOLS
from shearbench.analysis.reliability.tables import QUICK_TABLES, rows_of
from shearbench.analysis.study.study import Study
from shearbench.models.variables import VARIABLES
from shearbench.report.blocks import Block, Heading, Table, Text, asides, chart_if_any, paragraphs, table_if_any
from shearbench.report.figures.reliability_figures import full_beta_against, resistance_against_depth
from shearbench.report.language import listed, number, say
from shearbench.report.sentences import reliability_findings as said
from shearbench.report.sentences.templates import TEMPLATES
from shearbench.report.sentences.wording import sentences, worded
from shearbench.specimen.table import BEAM_CLASSES

_MOST_DEPTH_COLUMNS = 6
_MOST_CODES_IN_FULL = 3
_SITUATION = ["situation", "d_mm", "a_d", "rho_l", "rho_w", "strength_MPa", "chi", "V_Rd_kN"]
_SHOWN = {
    "situations": [*_SITUATION, "beta", "beta_form", "beta_resistance", "beta_after", "reason", "remark"],
    "load-ratios": ["chi", "beta_mean", "beta_min", "beta_max", "beta_after_mean"],
    "model-factor": [
        *("method", "beam_class", "n", "n_clusters", "n_left_out", "theta_mean", "theta_cov"),
        *(f"slope_{name}" for name in VARIABLES),
    ],
}
# Each caveat's column in the table of methods against marks, and the figure that fills it, if any.
_MARKS = {
    "no single factor": ("No single factor mends it", ""),
    "situations left out": ("Left out", "n"),
    "withheld at a depth": ("Blank", ""),
    "not lognormal": ("Not lognormal", ""),
    "carried by few tests": ("Few tests", "tests"),
    "trend left out": ("No trend", "variables"),
    "formula steps": ("Steps", ""),
    "overall factor only": ("Overall factor", ""),
    "fitted to tests": ("Fitted", ""),
    "unconfirmed factors": ("Unconfirmed", ""),
    "other factor calibrated": ("Other factor", ""),
}


def reliability_blocks(result: Reliability, study: Study, table: str | None = None) -> list[Block]:
    """For the terminal: all of it, or one table with what must stand beside it."""
    notes = [*result.notes, *(result.on_design_check if table in (None, "design-check", "tests-under") else ())]
    if table in QUICK_TABLES:
        return [*_quick_table(result, study, table), *asides(notes)]
    blocks = _said(result.scope)
    if table in (None, "summary"):
        blocks += [block for own in CLASSES_WITH_BETA for block in class_blocks(result, study, own)]
        notes += [Finding("full beta of one code")] if result.claimed("summary")["method"].nunique() > 1 else []
        blocks += [] if table else design_check_blocks(result, study, CLASSES_WITH_BETA, named=len(study.outcomes) == 1)
    else:
        blocks += model_factor_blocks(result, study) if table == "model-factor" else code_by_code(result, study, table)
        for name in CLASSES_WITH_BETA:
            blocks += _said(said.withheld(result.verdicts_on(name), study))
    if result.with_beta():
        blocks += [*variable_blocks(result), *factor_blocks(result, study)]
    return [*blocks, *before_quoting(result, notes)]


def report_chapter(result: Reliability, study: Study) -> list[Block]:
    with_beta = [name for name in CLASSES_WITH_BETA if result.with_beta(name)]
    return [
        *_said(result.scope),
        *(block for name in CLASSES_WITH_BETA for block in class_blocks(result, study, name)),
        *design_check_blocks(result, study, with_beta, named=False),
        *before_quoting(result, [*result.on_design_check[: bool(with_beta)], *result.notes]),
    ]


def report_appendix(result: Reliability, study: Study) -> list[Block]:
    """The full β of many codes is left to the workbook."""
    if not (codes := len(result.with_beta())):
        return []
    few = code_by_code(result, study, "depths") if 1 < codes <= _MOST_CODES_IN_FULL else []
    return [*few, *variable_blocks(result), *factor_blocks(result, study)]


def _quick_table(result: Reliability, study: Study, table: str) -> list[Block]:
    if table == "variables":
        return variable_blocks(result, with_names=True)
    if table == "design-check":
        return [*design_check_blocks(result, study), *factor_blocks(result, study)]
    under = table_if_any(_named(result.tables["tests-under"], study), table)
    tests = [
        Heading(say("Tests that failed below V_Rd")),
        *(under or _said([Finding("none under the design resistance")])),
    ]
    return [*(tests if table == "tests-under" else []), *factor_blocks(result, study)]


def before_quoting(result: Reliability, notes: Sequence[Note]) -> list[Block]:
    scope = [Finding("what beta is for")] if result.with_beta() else []
    return [Heading(say("Before you quote this")), *asides([*scope, *notes])] if scope or notes else []


def class_blocks(result: Reliability, study: Study, beam_class: str) -> list[Block]:
    """Without figures."""
    verdicts, claimed = result.verdicts_on(beam_class), result.with_beta(beam_class)
    if not verdicts:
        return []
    blocks: list[Block] = [Heading(say("Reliability: {beams}", beams=BEAM_CLASSES[beam_class].lower()))]
    if len(claimed) > 1:
        blocks += comparison(result, study, beam_class, charts=False)
    elif claimed:
        blocks += one_code(result, study, claimed[0], charts=False)
    return [*blocks, *_said(said.withheld(verdicts, study))]


def comparison(result: Reliability, study: Study, beam_class: str, *, charts: bool = True) -> list[Block]:
    claimed = result.with_beta(beam_class)
    summary, depths = result.claimed("summary", beam_class), result.claimed("depths", beam_class)
    resistance = summary.sort_values("beta_resistance_mean", ascending=False)[
        ["method", "n", "beta_resistance_mean", "beta_resistance_mean_low", "beta_resistance_mean_high"]
    ]
    resistance = _with_depths(
        resistance, depths, depths["beta_resistance_mean"].map("{:.2f}".format, na_action="ignore")
    )
    needed = summary[["method"]].assign(
        design_load=[load_factors(result.tables, method) for method in summary["method"]],
        partial_factor=summary["factor"].map(symbol),
        factor_now=summary["factor_now"],
        needed=needed_texts(summary),
    )
    needed = _with_depths(needed, depths, needed_texts(depths))
    names = said.design_names(result, study)
    return [
        *paragraphs(said.short_of_the_target(result, study, beam_class), [said.why_the_resistance(result)]),
        Table(resistance.assign(method=resistance["method"].map(names)), f"reliability-{beam_class}"),
        *chart_if_any(
            resistance_against_depth(result, names.__getitem__, beam_class) if charts else None, f"beta-{beam_class}"
        ),
        *_said([Finding("needed factors", {"target": result.settings.beta})]),
        Table(needed.assign(method=needed["method"].map(names)).sort_values("method"), f"calibration-{beam_class}"),
        *_on_brackets(result, claimed),
        *_marks(claimed, study),
    ]


def one_code(
    result: Reliability, study: Study, verdict: Verdict, *, charts: bool = True, alone: bool = True
) -> list[Block]:
    """Unless it stands `alone`, a comparison has already given its resistance and its caveats."""
    blocks = paragraphs([verdict.resistance] if alone else [], [verdict.reached, verdict.needed])
    blocks.append(Table(by_depth(result, verdict), f"beta-by-depth-{verdict.beam_class}"))
    if alone:
        blocks += [*_on_brackets(result, [verdict]), *asides(verdict.caveats)]
    for column in ("d_mm", "chi") if charts else ():
        figure = full_beta_against(result, column, verdict, study.name(verdict.method))
        blocks += chart_if_any(figure, f"beta-{column}-{verdict.beam_class}")
    return blocks


def by_depth(result: Reliability, verdict: Verdict) -> pd.DataFrame:
    """One code's figures at each depth, and over all of them."""
    depths, summary = (
        rows_of(result.claimed(name), verdict.method, verdict.beam_class) for name in ("depths", "summary")
    )
    rows = summary.assign(depth=say("all") if len(depths) > 1 else f"{depths['d_mm'].iloc[0]:g}")
    if len(depths) > 1:
        rows = pd.concat([depths.assign(depth=depths["d_mm"].map("{:g}".format)), rows], ignore_index=True)
    betas = [f"{name}{end}" for name in ("beta_resistance_mean", "beta_mean") for end in ("", "_low", "_high")]
    needed = {"partial_factor": rows["factor"].map(symbol), "needed": needed_texts(rows)}
    return rows[["depth", *betas, "beta_min", "beta_max"]].assign(**needed)


def code_by_code(result: Reliability, study: Study, table: str) -> list[Block]:
    """A table with full betas, for each code on its own."""
    blocks: list[Block] = []
    claimed, rows = result.with_beta(), said.worded_rows(result, table)
    for verdict in result.verdicts if table == "situations" else claimed:
        own, designs = rows_of(rows, verdict.method, verdict.beam_class), worded(verdict.designs)
        blocks.append(Heading(say("{method}, {designs}", method=study.name(verdict.method), designs=designs)))
        if verdict.withheld:
            blocks.append(Table(own[_SITUATION], table))
            continue
        blocks += asides([loads_assumed(result.tables, verdict.method)])
        blocks.append(Table(by_depth(result, verdict) if table == "depths" else own[_SHOWN[table]], table))
    return [*blocks, *(_on_brackets(result, claimed) if table == "depths" else [])]


def needed_texts(rows: pd.DataFrame) -> list[str]:
    return [_needed_text(row) for row in rows.itertuples()]


def _needed_text(row: Any) -> str:
    if pd.isna(row.factor_needed):
        return ""
    text = number(row.factor_needed, ".2f")
    if row.on_bound:
        text = f"{'>' if row.factor_needed > 1 else '<'} {text}"
    return f"({text})" if said.less_cautious(row) else text


def _on_brackets(result: Reliability, verdicts: Sequence[Verdict]) -> list[Block]:
    return asides([Finding("less cautious factor in brackets")] if said.relaxing(result, verdicts) else [])


def _with_depths(table: pd.DataFrame, depths: pd.DataFrame, texts: Any) -> pd.DataFrame:
    """A further column for each depth, if there are a few."""
    if not 1 < depths["d_mm"].nunique() <= _MOST_DEPTH_COLUMNS:
        return table
    columns = depths.assign(text=texts).pivot(index="method", columns="d_mm", values="text").fillna("")
    return table.join(columns.rename(columns="d = {:g} mm".format), on="method")


def _marks(verdicts: Sequence[Verdict], study: Study) -> list[Block]:
    """The caveats as one table of methods against marks, and what each mark means."""
    rows, legend = [], {}
    for verdict in sorted(verdicts, key=lambda own: study.name(own.method)):
        row = {}
        for caveat in verdict.caveats:
            mark, figure = _MARKS[caveat.claim]
            value = caveat.figures.get(figure, say("yes"))
            row[mark] = listed(value) if isinstance(value, list) else str(value)
            general = f"mark: {caveat.claim}"
            legend[mark] = Finding(general, caveat.figures) if general in TEMPLATES else caveat
        rows += [{"method": study.name(verdict.method)} | row] if row else []
    marks = [mark for mark, _ in _MARKS.values() if mark in legend]
    explained = [Finding("mark explained", {"mark": mark, "caveat": legend[mark]}) for mark in marks]
    table = pd.DataFrame(rows, columns=["method", *marks]).fillna("")
    return [Text(say("Caveats:")), Table(table, "caveats"), *asides(explained)] if rows else []


def model_factor_blocks(result: Reliability, study: Study) -> list[Block]:
    table = table_if_any(_named(result.tables["model-factor"][_SHOWN["model-factor"]], study), "model-factor")
    return [Heading(say("The model factor θ_R")), *table] if table else []


def design_check_blocks(
    result: Reliability, study: Study, beam_classes: Sequence[str] = tuple(BEAM_CLASSES), *, named: bool = True
) -> list[Block]:
    """Class by class, the best tested first. `named` lists the tests that failed below V_Rd."""
    check, under = result.tables["design-check"], result.tables["tests-under"]
    check = check[check["beam_class"].isin(beam_classes)]
    blocks: list[Block] = (
        [Heading(say("Design check: V_test against the design resistance V_Rd"))] if len(check) else []
    )
    for beam_class in check.groupby("beam_class")["n"].max().sort_values(ascending=False, kind="stable").index:
        own = check.loc[check["beam_class"] == beam_class]
        shown = _named(own[["method", "n", "n_under", "share_under", "least_ratio", "least_test"]], study)
        blocks += [Text(f"{BEAM_CLASSES[beam_class]}:"), Table(shown, f"design-check-{beam_class}")]
        for method, tests in under[under["beam_class"] == beam_class].groupby("method", sort=False) if named else ():
            # Never rounded up to 1.
            names = ", ".join(f"{test.id} ({min(test.design_ratio, 0.99):.2f})" for test in tests.itertuples())
            blocks += asides([study.finding("named tests under the design resistance", method, tests=names)])
    return blocks


def variable_blocks(result: Reliability, *, with_names: bool = False) -> list[Block]:
    """`with_names` adds the name by which each is set."""
    variables = result.tables["variables"].drop(columns="method").drop_duplicates()
    variables = variables.sort_values("variable", key=lambda names: pd.Series(pd.factorize(names)[0]), kind="stable")
    shown = _marked(variables).rename(columns={"variable": "name", "cov": "variable_cov"})
    shown.insert(0, "random_variable", shown["name"].replace(SYMBOLS))
    shown = shown if with_names else shown.drop(columns="name")
    return [Heading(say("Random variables")), Table(shown, "random-variables")] if len(shown) else []


def factor_blocks(result: Reliability, study: Study) -> list[Block]:
    factors = _marked(result.tables["factors"])
    factors = factors[(factors["factor"] != "gamma_R") | (factors["value"] != 1)]
    factors = factors.assign(values=[f"{symbol(row.factor)} = {row.value:g}" for row in factors.itertuples()])
    by_source = _named(factors, study).groupby(["method", "source"], sort=False)["values"].agg(", ".join).reset_index()
    # Codes that share their factors share a row.
    shared = by_source.groupby(["values", "source"], sort=False)["method"].agg(", ".join)
    table = table_if_any(shared.rename("methods").reset_index()[["methods", "values", "source"]], "partial-factors")
    return [Heading(say("Partial factors and load factors")), *table] if table else []


def _said(notes: Sequence[Note]) -> list[Block]:
    return [Text(sentence) for sentence in sentences(notes)]


def _marked(table: pd.DataFrame) -> pd.DataFrame:
    return table.assign(source=[said.source_of(row) for row in table.itertuples()]).drop(columns="unconfirmed")


def _named(table: pd.DataFrame, study: Study) -> pd.DataFrame:
    return table.assign(method=table["method"].map(study.name))
