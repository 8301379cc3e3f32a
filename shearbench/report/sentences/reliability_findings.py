"""Which findings of a reliability analysis are said together, and its tables as data with their sentences."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
import pandas as pd

from shearbench.analysis.findings import Evidence, Finding, Note, Result
from shearbench.analysis.reliability.analysis import Reliability
from shearbench.analysis.reliability.findings import Verdict, steps, too_few_tests
from shearbench.analysis.reliability.one_class import too_wide
from shearbench.analysis.reliability.settings import RESISTANCE_SHARE
from shearbench.analysis.reliability.tables import QUICK_TABLES, solved_as
from shearbench.analysis.study.study import Study
from shearbench.report.language import say, translated
from shearbench.report.sentences.wording import sentences, worded

_WITH_EVIDENCE = ("summary", "situations", "depths", "load-ratios", "model-factor")


def design_names(result: Reliability, study: Study) -> dict[str, str]:
    """A method without partial factors is designed with a factor of our choice, and must not pass for its code."""
    ours = {v.method for v in result.verdicts if any(caveat.claim == "overall factor only" for caveat in v.caveats)}
    names = {verdict.method: translated("method", study.name(verdict.method)) for verdict in result.verdicts}
    return names | {method: say("{method} with our factor", method=names[method]) for method in ours}


def short_of_the_target(result: Reliability, study: Study, beam_class: str) -> list[Finding]:
    """The methods whose resistance is under the target on average, and the others that are so at the greatest depth."""
    summary, depths = result.claimed("summary", beam_class), result.claimed("depths", beam_class)
    target, depth = RESISTANCE_SHARE * result.settings.beta, depths["d_mm"].max()
    # A stated model factor gives no interval, and an earlier version saved none.
    clearly = summary["beta_resistance_mean_high"].notna().all()
    highest = "beta_resistance_mean_high" if clearly else "beta_resistance_mean"

    def short(rows: pd.DataFrame) -> list[str]:
        rows = rows[rows[highest].round(2) < round(target, 2)].sort_values("beta_resistance_mean")
        return rows["method"].map(design_names(result, study)).tolist()

    names, how = short(summary), "clearly short" if clearly else "short"
    found = [Finding(f"resistance {how}" if names else f"resistance not {how}", {"names": names, "target": target})]
    if others := [name for name in short(depths[depths["d_mm"] == depth]) if name not in names]:
        found.append(Finding(f"resistance {how} at a depth", {"names": others, "depth": depth}))
    return found


def why_the_resistance(result: Reliability) -> Finding:
    return Finding("why the resistance", {"target": result.settings.beta})


def relaxing(result: Reliability, verdicts: Iterable[Verdict]) -> bool:
    """Whether a needed factor that is shown is less cautious than the present one."""
    keys = {(verdict.method, verdict.beam_class) for verdict in verdicts}
    rows = (row for name in ("summary", "depths") for row in result.claimed(name).itertuples())
    return any(less_cautious(row) for row in rows if (row.method, row.beam_class) in keys)


def less_cautious(row: Any) -> bool:
    """As far as two decimals show."""
    return bool(row.relaxes and round(row.factor_needed, 2) != row.factor_now)


def withheld(verdicts: Sequence[Verdict], study: Study) -> list[Finding]:
    """For verdicts on one class: each cause once, with its methods, and with the most evidence that any has."""
    causes = {verdict.method: verdict.withheld for verdict in verdicts if verdict.withheld}
    if thin := {method: cause.evidence for method, cause in causes.items() if cause.evidence}:
        most = Evidence(max(own.tests for own in thin.values()), max(own.series for own in thin.values()))
        causes |= dict.fromkeys(thin, too_few_tests(most))
    by_cause: dict[str, list[str]] = {}
    for method, cause in causes.items():
        by_cause.setdefault(worded(cause), []).append(method)
    return [
        study.finding(
            "no beta for any" if len(methods) == len(verdicts) > 1 else "no beta",
            *methods,
            designs=verdicts[0].designs,
            cause=cause,
        )
        for cause, methods in by_cause.items()
    ]


def caveats(verdicts: Sequence[Verdict], study: Study) -> list[Finding]:
    """For verdicts on one class: each caveat once, after the methods that it holds for."""
    methods: dict[str, list[str]] = {}
    for verdict in verdicts:
        for caveat in sentences(() if verdict.withheld else verdict.caveats):
            methods.setdefault(caveat, []).append(verdict.method)
    shared: dict[tuple[str, ...], list[str]] = {}
    for caveat, own in methods.items():
        shared.setdefault(tuple(own), []).append(caveat)
    return [
        study.finding("caveat on methods", *own, designs=verdicts[0].designs, caveat=" ".join(texts))
        for own, texts in shared.items()
    ]


def all_notes(result: Reliability, study: Study) -> list[Note]:
    """All that must stand beside the tables, where they come without the blocks' sentences."""
    notes: list[Note] = [*result.scope]
    if claimed := result.with_beta():
        notes += [Finding("what beta is for"), why_the_resistance(result)]
        notes.append(Finding("needed factors", {"target": result.settings.beta}))
        notes += [Finding("less cautious factor")] if relaxing(result, claimed) else []
    for beam_class in dict.fromkeys(verdict.beam_class for verdict in result.verdicts):
        notes += [*withheld(result.verdicts_on(beam_class), study), *caveats(result.verdicts_on(beam_class), study)]
    return [*notes, *result.notes, *result.on_design_check]


def as_data(result: Reliability, table: str, study: Study) -> Result:
    """One table with all its figures. Its notes stand in for the tables of the variables and factors."""
    notes = all_notes(result, study) if table not in QUICK_TABLES else [*result.notes, *result.on_design_check]
    if table in _WITH_EVIDENCE and len(result.claimed("depths")) < len(result.tables["depths"]):
        notes.insert(0, Finding("thin rows"))
    return Result(worded_rows(result, table), sentences([*notes, *_inputs(result, study)]))


def worded_rows(result: Reliability, table: str) -> pd.DataFrame:
    """With `evidence`, `reason` and `remark`. Those that a saved assessment stored in words stay as they are."""
    rows = result.tables[table]
    if table not in _WITH_EVIDENCE:
        return rows
    known = {(verdict.method, verdict.beam_class): verdict for verdict in result.verdicts}
    verdicts = [known[key] for key in zip(rows["method"], solved_as(rows), strict=True)]
    texts: dict[str, Any] = {"evidence": [verdict.evidence for verdict in verdicts]}
    if table == "depths":
        texts["evidence"] = np.where(too_wide(rows), "thin", texts["evidence"]).tolist()
    elif table == "situations":
        texts["remark"] = rows["remark"].mask(
            steps(rows) & (rows["remark"] == ""), worded(Finding("formula steps here"))
        )
    elif table == "summary":
        own = list(zip(rows.itertuples(), verdicts, strict=True))
        texts["reason"] = [
            row.reason or (worded(v.withheld) if v.withheld and pd.isna(row.beta_mean) else "") for row, v in own
        ]
        texts["remark"] = [row.remark or " ".join(sentences(_remarks(verdict))) for row, verdict in own]
    return rows.assign(**{name: pd.array(list(column), dtype="str") for name, column in texts.items()})


def _remarks(verdict: Verdict) -> list[Finding]:
    if verdict.withheld:
        figures = {"designs": verdict.designs, "cause": verdict.withheld}
        return [Finding("no beta for any", figures), *verdict.caveats]
    if verdict.needed and verdict.needed.claim in ("factor on a bound", "factor without effect"):
        return [verdict.needed, *verdict.caveats]
    return list(verdict.caveats)


def source_of(row: Any) -> str:
    return worded(Finding("unconfirmed source", {"source": row.source})) if row.unconfirmed else row.source


def _inputs(result: Reliability, study: Study) -> list[Finding]:
    found = []
    if result.tables["situations"]["beta"].notna().any():
        variables = result.tables["variables"].drop(columns="method").drop_duplicates()
        for row in variables.dropna(subset="mean_over_specified").itertuples():
            figures = {"name": row.variable, "meaning": row.meaning, "law": row.law, "source": source_of(row)}
            figures |= {"mean": row.mean_over_specified, "cov": row.cov, "sd": row.sd_mm}
            found.append(Finding("random variable" if pd.isna(row.sd_mm) else "random size", figures))
    values: dict[tuple[str, str], list[str]] = {}
    for row in result.tables["factors"].itertuples():
        values.setdefault((row.method, source_of(row)), []).append(f"{row.factor} = {row.value:g}")
    return found + [
        study.finding("factors of a method", method, values=own, source=source)
        for (method, source), own in values.items()
    ]
