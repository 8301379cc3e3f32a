"""What a reliability analysis may claim, and what must stand beside it. All of it follows from the tables."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd

from shearbench.analysis.findings import NEEDED_TO_CLAIM, Evidence, Finding
from shearbench.analysis.reliability.depth_filter import DepthFilter
from shearbench.analysis.reliability.design import symbol
from shearbench.analysis.reliability.one_class import MOST_DEPTHS, WIDEST_INTERVAL, too_wide
from shearbench.analysis.reliability.random_variables import SET_BY_USER, SYMBOLS
from shearbench.analysis.reliability.settings import LEAST_MODEL_COV, RESISTANCE_SHARE, Settings
from shearbench.analysis.reliability.situations import DEPTHS
from shearbench.analysis.reliability.stored import is_format_2
from shearbench.analysis.reliability.tables import Tables, rows_of, without_wide
from shearbench.analysis.study.study import Study
from shearbench.analysis.wording import QUANTITIES, Range
from shearbench.models.design_form import LOADS
from shearbench.specimen.table import BEAM_CLASSES

WIDEST_MENDED_RANGE = 1.5
# A formula needs mending only where a design misses the target by more than beta is known.
_CLEARLY_UNDER = 0.5
# Sampling and FORM differ by more than this only where the formula steps.
_STEP = 0.2
_ON_THE_LOADS = {name for loads in LOADS.values() for name in loads.factors}


@dataclass(frozen=True)
class Verdict:
    """On the designs of one method in one class. It has either `withheld`, or all that follow it."""

    method: str
    beam_class: str
    # As the column `evidence` gives it.
    evidence: str
    caveats: Sequence[Finding]
    withheld: Finding | None = None
    # What compares with other codes, and what holds only under this code's loads.
    resistance: Finding | None = None
    reached: Finding | None = None
    needed: Finding | None = None

    @property
    def designs(self) -> Finding:
        return Finding(f"designs: {self.beam_class}")


def verdicts(study: Study, tables: Tables, settings: Settings) -> list[Verdict]:
    rows = zip(tables["summary"].itertuples(), tables["grounds"].itertuples(), strict=True)
    return [_verdict(study, tables, settings, summary, grounds) for summary, grounds in rows]


def _verdict(study: Study, tables: Tables, settings: Settings, summary: Any, grounds: Any) -> Verdict:
    key = method, beam_class = summary.method, summary.beam_class
    evidence = None if pd.isna(grounds.tests) else Evidence(int(grounds.tests), int(grounds.series))

    def claim(name: str, **figures: Any) -> Finding:
        return replace(study.finding(name, method, **figures), evidence=evidence)

    found = () if np.isnan(summary.beta_mean) else _caveats(tables, settings, summary)
    caveats = tuple(claim(name, **figures) for name, figures in found)
    label = "stated" if settings.model_factor else evidence.label if evidence and grounds.cause != "wide" else "thin"
    if grounds.cause:
        return Verdict(*key, label, caveats, _cause(grounds, evidence, rows_of(tables["situations"], *key)))

    depths, designs = without_wide(rows_of(tables["depths"], *key)), Finding(f"designs: {beam_class}")
    name, figures = _resistance(summary, depths)
    resistance = claim(name, designs=designs, **figures)
    reached = claim(
        "full beta",
        **{"beta": summary.beta_mean, "least": summary.beta_min, "greatest": summary.beta_max},
        target=summary.target,
        loads=loads_assumed(tables, method),
    )
    name, figures = _needed(summary, depths)
    return Verdict(*key, label, caveats, None, resistance, reached, claim(name, **figures))


def _resistance(summary: Any, depths: pd.DataFrame) -> tuple[str, dict[str, Any]]:
    figures = {"beta": summary.beta_resistance_mean, "target": RESISTANCE_SHARE * summary.target}
    if len(depths) == 1:
        return "resistance at one depth", figures | {"depth": depths["d_mm"].item()}
    if depths["beta_resistance_mean"].isna().any():
        return "resistance", figures
    weakest = depths.iloc[depths["beta_resistance_mean"].argmin()]
    return "resistance by depth", figures | {"weakest": weakest["beta_resistance_mean"], "depth": weakest["d_mm"]}


def too_few_tests(evidence: Evidence) -> Finding:
    claim = "few such tests count" if evidence.tests else "no such test counts"
    counting = Finding(claim, {"n": evidence.tests, "series": evidence.series})
    return Finding("no beta: thin", {**NEEDED_TO_CLAIM, "counting": counting}, evidence=evidence)


def _cause(grounds: Any, evidence: Evidence | None, situations: pd.DataFrame) -> Finding:
    if evidence and grounds.cause == "thin":
        return too_few_tests(evidence)
    figures: dict[str, Any] = {
        "wide": {"widest": WIDEST_INTERVAL},
        "little scatter": {"scatter": grounds.scatter, "least": LEAST_MODEL_COV},
        "none averaged": {"detail": _reasons(situations)},
    }
    return Finding(f"no beta: {grounds.cause}", figures.get(grounds.cause, {"detail": grounds.detail}))


def _reasons(situations: pd.DataFrame) -> str:
    reasons = (part for reason in situations["reason"].unique() for part in reason.split("; ") if part)
    return "; ".join(dict.fromkeys(reasons)) or "weight 0"


def loads_assumed(tables: Tables, method: str) -> Finding:
    return Finding("loads assumed", {"loads": load_factors(tables, method)})


def load_factors(tables: Tables, method: str) -> str:
    """The design load as a formula."""
    factors = tables["factors"][tables["factors"]["method"] == method]
    G, Q = (factors.loc[factors["factor"] == name, "value"] for name in ("gamma_G", "gamma_Q"))
    sums = [f"{of_G:g}G + {of_Q:g}Q" if of_Q else f"{of_G:g}G" for of_G, of_Q in zip(G, Q, strict=True)]
    load = f"max({', '.join(sums)})" if len(sums) > 1 else sums[0]
    times = factors.loc[factors["factor"].isin(_ON_THE_LOADS), "value"].prod()
    return load if times == 1 else f"{times:g} × ({load})"


def _needed(summary: Any, depths: pd.DataFrame) -> tuple[str, dict[str, Any]]:
    figures = {"factor": symbol(summary.factor), "now": summary.factor_now, "needed": summary.factor_needed}
    if np.isnan(summary.factor_needed):
        return "factor without effect", figures
    if summary.on_bound:
        return "factor on a bound", figures | {"beta": summary.beta_after_mean}
    if len(depths) == 1 or depths["factor_needed"].isna().any():
        return "needed factor", figures
    weakest = depths.iloc[depths["beta_mean"].argmin()]
    figures |= {"depth": weakest["d_mm"], "needed_there": weakest["factor_needed"]}
    return "needed factor, out of reach at a depth" if weakest["on_bound"] else "needed factor by depth", figures


def steps(situations: pd.DataFrame) -> pd.Series:
    """Where the formula steps near the design."""
    return (situations["beta"] - situations["beta_form"]).abs() > _STEP


def _caveats(tables: Tables, settings: Settings, summary: Any) -> Iterator[tuple[str, dict[str, Any]]]:
    key = summary.method, summary.beam_class
    situations, model_factor = rows_of(tables["situations"], *key), rows_of(tables["model-factor"], *key).iloc[0]
    averaged = situations["averaged"].to_numpy(dtype=bool)
    stays_under = averaged & (
        np.maximum(situations["beta"], situations["beta_after"]) < summary.target - _CLEARLY_UNDER
    )
    if summary.beta_after_max - summary.beta_after_min > WIDEST_MENDED_RANGE and stays_under.any():
        yield "no single factor", {"span": WIDEST_MENDED_RANGE}
    if (left_out := ~averaged & (situations["weight"] > 0)).any():
        yield (
            "situations left out",
            {"n": int(left_out.sum()), "of": len(situations), "why": _reasons(situations[left_out])},
        )
    if too_wide(rows_of(tables["depths"], *key)).any():
        yield "withheld at a depth", {"widest": WIDEST_INTERVAL}
    if model_factor["normality_p"] < 0.05:
        yield "not lognormal", {}
    if isinstance(tests := model_factor["carried_by"], str) and tests:
        yield "carried by few tests", {"tests": tests}
    if settings.trend and not settings.model_factor:
        terms = [name for name in ("d_mm", "a_d", "rho_l", "fc_MPa") if pd.isna(model_factor[f"slope_{name}"])]
        if terms:
            yield "trend left out", {"variables": [QUANTITIES[name].symbol for name in terms]}
    if steps(situations)[averaged].any():
        yield "formula steps", {}
    if summary.design_form != "the code's":
        yield "overall factor only", {}
    if summary.fitted and not settings.model_factor:
        yield "fitted to tests", {}
    if tables["factors"].loc[tables["factors"]["method"] == summary.method, "unconfirmed"].any():
        yield "unconfirmed factors", {}
    if settings.calibrate not in (None, summary.factor):
        yield "other factor calibrated", {"asked": symbol(settings.calibrate or "")}


def on_scope(study: Study, tables: Tables, settings: Settings) -> list[Finding]:
    """What every beta of the analysis stands for, where that is not the usual."""
    findings = []
    depth_filter, depths = DepthFilter.of(study.request), sorted(tables["situations"]["d_mm"].unique())
    if is_format_2(tables):
        findings.append(Finding("saved depths chose tests" if depth_filter.conditions else "saved without depths"))
        findings += [Finding("saved but withheld")] if tables["grounds"]["cause"].isin(["thin", "wide"]).any() else []
    elif depth_filter.conditions and depths:
        at_limits = settings.situations is None and not depth_filter.holds(np.array(DEPTHS)).any()
        span = {"depths": Range("d_mm", depths[0], depths[-1])}
        findings.append(Finding("depths at the limits" if at_limits else "depths chosen", span))
        findings += [] if settings.model_factor else [Finding("model factor of all depths")]
    elif depth_filter.conditions and len(tables["factors"]):
        findings.append(Finding("no situation at these depths"))
    if len(tables["depths"]) and tables["depths"].groupby(["method", "beam_class"]).size().max() > MOST_DEPTHS:
        findings.append(Finding("too many depths", {"most": MOST_DEPTHS}))
    return findings


def on_settings(tables: Tables, settings: Settings) -> list[Finding]:
    factors, variables = (tables[name][tables[name]["source"] == SET_BY_USER] for name in ("factors", "variables"))
    changed = [f"{symbol(row.factor)} = {row.value:g}" for row in factors.itertuples()]
    findings = [Finding("factors set by the user", {"values": list(dict.fromkeys(changed))})] if changed else []
    if names := [SYMBOLS.get(name, name) for name in variables["variable"].unique() if name != "theta_R"]:
        findings.append(Finding("variables set by the user", {"names": names}))
    if stated := settings.model_factor:
        figures = dict(zip(("mean", "cov", "slope"), stated, strict=True))
        findings.append(Finding("stated model factor with a slope" if stated[2] else "stated model factor", figures))
    elif not settings.trend:
        findings.append(Finding("constant model factor"))
    if settings.situations is not None:
        findings.append(Finding("given situations"))
    unused = [name for name in settings.factors if "." not in name and name not in set(tables["factors"]["factor"])]
    return findings + [Finding("unused factor", {"factor": symbol(name)}) for name in unused]


def on_methods(study: Study, tables: Tables, asked: Sequence[str] | None) -> list[Finding]:
    """Those that have no result. `asked` are the methods that the reader named, if any."""
    designed = set(tables["factors"]["method"])
    omitted = [method for method in asked or study.outcomes if method not in designed]
    stored = [method for method in omitted if study.kind(method) == "published"]
    findings = (
        [study.finding("stored predictions", *stored)] if stored and (asked or study.request.chooses_methods) else []
    )
    if others := len(omitted) - len(stored):
        findings.append(Finding("methods without a design form", {"n": others}))
    return findings if designed else [*findings, Finding("no method to design with")]


def on_design_check(study: Study, check: pd.DataFrame, settings: Settings) -> list[Finding]:
    if check.empty:
        return [Finding("no design check")]
    margin = settings.strength_margin
    findings = [Finding("design check with a margin" if margin else "design check", {"margin": margin})]
    lacking = check[check["n_left_out"] > 0]
    for (beam_class, n, why), own in lacking.groupby(["beam_class", "n_left_out", "reason"], sort=False):
        figures = {"beams": BEAM_CLASSES[beam_class], "n": n, "why": why}
        findings.append(study.finding("tests without a design resistance", *own["method"], **figures))
    return findings
