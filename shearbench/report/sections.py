"""Each analysis as headings, sentences and tables."""

from collections.abc import Sequence

import pandas as pd

from shearbench.analysis import accounts
from shearbench.analysis.calibration import Calibration
from shearbench.analysis.diagnostics import TITLES
from shearbench.analysis.explanation import Explanation
from shearbench.analysis.study import Finding, Study
from shearbench.db.curation import as_text
from shearbench.report.blocks import Block, Heading, Table, Text, asides, table_if_any
from shearbench.report.findings import HOW_TO_READ, class_title, findings
from shearbench.specimen.fields import CHOICES, NUMERIC
from shearbench.specimen.table import BEAM_CLASSES

_FIGURES = ["n", "mean", "mean_low", "mean_high", "cov", "cov_low", "cov_high", "fractile_5", "share_below_1"]
_FACTORS = [
    "method",
    "n",
    "mean",
    "b",
    "V_delta",
    "V_rt",
    "rk_over_rt",
    "rd_over_rt",
    "gamma_M",
    "gamma_Rd_032",
    "gamma_Rd_08",
    "demerit",
    "remark",
]
_PUBLISHED = "* Predictions stored with a dataset, not computed here."
_MARKS = {"published": " *", "fitted": " (fitted)"}


def _marked(table: pd.DataFrame) -> pd.DataFrame:
    return table.assign(method=table["method"] + table["kind"].map(_MARKS).fillna("").astype("str"))


def _group_heading(by: str, label: str) -> Heading:
    return Heading(BEAM_CLASSES[label] if by == "beam_class" else f"{by}: {label}")


def class_tables(name: str, ranking: pd.DataFrame, *, titles: bool = False) -> list[Block]:
    rows = _marked(ranking[ranking["beam_class"] == name])
    ranked, apart = rows[rows["rank"].notna()], rows[rows["rank"].isna() & (rows["n"] > 0)]
    blocks = table_if_any(
        ranked[["rank", "method", *(["title"] if titles else []), *_FIGURES, "remark"]], f"ranking-{name}"
    )
    if len(apart):
        blocks.append(Text("Not ranked; each on its own tests, so these rows cannot be compared:", aside=True))
        blocks.append(Table(apart[["method", *_FIGURES, "remark"]], f"unranked-{name}"))
    if ((rows["kind"] == "published") & (rows["n"] > 0)).any():
        blocks.append(Text(_PUBLISHED, aside=True))
    if len(absent := rows.loc[(rows["n"] == 0) & (rows["kind"] != "published"), "method"]):
        blocks.append(Text(f"No test counts for: {', '.join(absent)}.", aside=True))
    return blocks


def assessment(study: Study, ranking: Finding) -> list[Block]:
    blocks: list[Block] = [*map(Text, study.notes), *asides([HOW_TO_READ] if len(ranking.table) else [])]
    for name, paragraphs in findings(study, ranking.table).items():
        blocks += [
            Heading(class_title(name, ranking.table)),
            *map(Text, paragraphs),
            *class_tables(name, ranking.table),
        ]
    return [*blocks, *left_out_counts(study), *assumptions(study), *asides(ranking.notes[len(study.notes) :])]


def grouped_summary(study: Study, summary: Finding, by: str) -> list[Block]:
    blocks: list[Block] = [Text("Each method stands on its own tests here, so this is no ranking.", aside=True)]
    for label, rows in _marked(summary.table).groupby(by, sort=False):
        blocks += [
            _group_heading(by, label),
            *table_if_any(rows.loc[rows["n"] > 0, ["method", *_FIGURES, "remark"]], "summary"),
        ]
    blocks += asides([_PUBLISHED] if (summary.table["kind"] == "published").any() else [])
    return [*blocks, *left_out_counts(study), *assumptions(study), *asides(summary.notes)]


def left_out_counts(study: Study) -> list[Block]:
    """Methods that lose the same beams for the same reason share a row."""
    table = accounts.left_out(study)
    if table.empty:
        return []
    shared = table.groupby(["cause", "reason", "n"], sort=False)["method"].agg(
        lambda methods: "all methods" if len(methods) == len(study.outcomes) > 1 else ", ".join(methods)
    )
    listed = shared.rename("methods").reset_index().sort_values(["cause", "n"], ascending=[True, False])
    return [Heading("Left out, and why"), Table(listed[["n", "cause", "reason", "methods"]], "left-out")]


def assumptions(study: Study) -> list[Block]:
    table = accounts.assumptions(study)
    return (
        [Heading("Assumed and converted inputs"), Table(table[["n", "kind", "what", "methods"]], "assumptions")]
        if len(table)
        else []
    )


def comparison(finding: Finding, by: str | None) -> list[Block]:
    blocks: list[Block] = []
    for _, row in finding.table.iterrows():
        blocks += [_group_heading(by, row[by])] if by else []
        blocks.append(Text(row["verdict"]))
    figures = finding.table[finding.table["n"] > 0].drop(columns=["verdict", "better", "method_a", "method_b"])
    if len(figures):
        first = finding.table.iloc[0]
        blocks.append(Heading(f"A is {first['method_a']}, B is {first['method_b']}"))
        blocks.append(Table(_group_first(figures, by), "comparison"))
    return blocks + asides(finding.notes)


def _group_first(table: pd.DataFrame, by: str | None) -> pd.DataFrame:
    return table[[by, *table.columns.drop(by)]] if by else table


def diagnosis(name: str, finding: Finding, by: str | None = None) -> list[Block]:
    """One of the tables of `diagnostics`."""
    if name == "coverage":
        return [Heading(TITLES[name]), *map(Text, finding.notes)]
    if name != "slopes":
        return [Heading(TITLES[name]), *table_if_any(finding.table, name), *asides(finding.notes)]
    blocks: list[Block] = []
    for key, rows in finding.table.groupby([by, "method"] if by else ["method"], sort=False):
        blocks.append(Heading(f"{', '.join(reversed(key))} (n = {rows['n'].iloc[0]:,})"))
        blocks.append(Table(rows[["variable", "slope", "slope_low", "slope_high", "p_holm", "sentence"]], "trends"))
    return blocks + asides(finding.notes)


def factors(finding: Finding, by: str | None = None) -> list[Block]:
    table = finding.table[finding.table["n"] > 0]
    return [*table_if_any(table[([by] if by else []) + _FACTORS], "factors"), *asides(finding.notes)]


def calibration(result: Calibration) -> list[Block]:
    tables = [*table_if_any(result.scatter, "calibration"), *table_if_any(result.coefficients, "coefficients")]
    return [*tables, Text(result.notes[0]), *asides(result.notes[1:])]


def method_facts(facts: pd.Series) -> list[Block]:
    labels = {
        "citation": "Source",
        "validity": "Range",
        "verified": "Verified by",
        "unconfirmed": "Unconfirmed",
        "coefficients": "Coefficients",
    }
    return asides(f"{label}: {facts[name]}." for name, label in labels.items() if facts[name])


def explanation(address: str, result: Explanation) -> list[Block]:
    method, outcome, steps = result.method, result.outcome, result.steps
    if outcome["status"] == "none":
        verdict = f"No value: {outcome['reason']}."
    else:
        verdict = f"V_calc = {outcome['V_calc_kN']:.1f} kN" + (
            f", governed by: {outcome['governing']}." if outcome["governing"] else "."
        )
        if pd.notna(result.V_test_kN) and outcome["V_calc_kN"] > 0:
            ratio = result.V_test_kN / outcome["V_calc_kN"]
            verdict += f" V_test = {result.V_test_kN:.1f} kN, so V_test / V_calc = {ratio:.2f}."
        verdict += f" Outside the method's range: {outcome['reason']}." if outcome["status"] == "outside" else ""
    assumed = f" Assumed: {text}." if (text := result.side_checks["side_checks_assumed"]) else ""
    given = (steps["clause"] == "input") | (steps["formula"] == "coefficient")
    checks = {
        "V_flexure_kN": "Shear at flexural capacity",
        "V_inclined_moment_kN": "Shear at the moment capacity of SP 52's inclined section",
    }
    blocks: list[Block] = [
        Heading(f"{address} by {method.title or method.id}"),
        Text(verdict),
        *table_if_any(
            steps.loc[given, ["symbol", "value", "unit", "formula"]].rename(columns={"formula": "input"}), "inputs"
        ),
        *table_if_any(steps[~given], "steps"),
        Text(f"Assumed: {outcome['assumed'] or 'nothing'}. Converted: {outcome['conversion'] or 'nothing'}."),
        *asides(
            f"{label}: {result.side_checks[name]:.1f} kN. It does not limit V_calc.{assumed}"
            for name, label in checks.items()
            if pd.notna(result.side_checks[name])
        ),
        *asides(
            f"{label}: {text}."
            for label, text in (("Source", method.citation), ("Unconfirmed", method.unconfirmed))
            if text
        ),
    ]
    if result.profile:
        blocks += [
            Heading("Shear stress over the depth"),
            Text(result.profile[1], aside=True),
            Table(result.profile[0].round(3), "profile"),
        ]
    return blocks


def datasets(table: pd.DataFrame) -> list[Block]:
    blocks: list[Block] = []
    for row in table.itertuples():
        blocks.append(Heading(f"{row.dataset}: {row.status or f'n = {row.n:,}'}"))
        credit = [row.title, row.citation, row.doi and f"doi:{row.doi}", row.url]
        blocks.append(Text(". ".join(filter(None, credit)) or "No citation was given."))
        blocks += asides([*row.cautions.splitlines(), *([row.known_facts] if row.status else [])])
    return blocks


def flag_table(table: pd.DataFrame) -> pd.DataFrame:
    return table.assign(checked=table["checked"].map({True: "yes", False: ""}))


def flags(table: pd.DataFrame, most: int | None = None) -> list[Block]:
    if table.empty:
        return [Text("No flags.")]
    tally = ", ".join(f"{kind}: {n:,}" for kind, n in table["flag"].value_counts().items())
    shown = table if most is None else table.groupby("flag").head(most)
    blocks: list[Block] = [
        Table(flag_table(shown), "flags"),
        Text(f"Flags: {tally}. A flag removes nothing."),
    ]
    return blocks + asides(
        [f"Up to {most} of each kind are shown; `shearbench check` lists all."] if len(shown) < len(table) else []
    )


def reading(columns: pd.DataFrame, notes: Sequence[str]) -> list[Block]:
    used, unused = columns[columns["read_as"] != ""], columns.loc[columns["read_as"] == "", "column"]
    kept = [f"Not used, but kept with each specimen: {', '.join(unused)}."] if len(unused) else []
    return [Heading("How the columns were read"), *table_if_any(used, "columns"), *asides([*kept, *notes])]


def reported_values(specimen: pd.Series) -> pd.DataFrame:
    given = [name for name in (*CHOICES, *NUMERIC) if pd.notna(specimen[name])]
    return pd.DataFrame({"field": given, "value": [as_text(specimen[name]) for name in given]})


def provenance(specimen: pd.Series) -> list[Block]:
    sheet = f", sheet {specimen['source_sheet']}" if pd.notna(specimen["source_sheet"]) else ""
    state = "Checked" if specimen["checked"] else "Not checked"
    labels = {"series": "Series", "reference": "Reference", "doi": "DOI", "notes": "Notes"}
    lines = [f"{label}: {specimen[name]}" for name, label in labels.items() if pd.notna(specimen[name])]
    lines.append(
        f"Read from {specimen['source_file']}{sheet}, row {specimen['source_row']}. {state} against the test report."
    )
    return [Text("\n".join(lines))]


def intervals(figures: pd.Series) -> str:
    """One method's row of the summary, in words."""
    remark = f"Note: {figures['remark']}." if figures["remark"] else ""
    if pd.isna(figures["mean_low"]):
        return remark
    bias, scatter = (f"{figures[f'{name}_low']:.3f} to {figures[f'{name}_high']:.3f}" for name in ("mean", "cov"))
    return f"95 % intervals: bias {bias}, CoV {scatter}. {remark}"
