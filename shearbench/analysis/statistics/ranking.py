"""Methods ranked by scatter within each class of beam, each on all the tests that count for it."""

from typing import Any

import numpy as np
import pandas as pd

from shearbench.analysis.findings import Finding, Result
from shearbench.analysis.statistics.bootstrap import FEWEST_SERIES
from shearbench.analysis.statistics.summary import FIGURES, SMALL_SAMPLE, figures_of
from shearbench.analysis.study.cautions import cautions
from shearbench.analysis.study.classes import classes, counted
from shearbench.analysis.study.study import Study
from shearbench.progress import track
from shearbench.specimen.table import Mask

LEAST_COVERAGE = 0.9
# On common tests a narrower method can be compared fairly, but it narrows the sample for all.
_LEAST_COVERAGE_IN_COMMON = 0.7
RANKED_IF_NAMED = ("published", "fitted")
RANKING_COLUMNS = ["beam_class", "rank", "method", *FIGURES, "sample", "n_own", "n_class", "kind", "title"]


def ranking(study: Study) -> Result:
    """Data keep the ranks of a thin class, and `evidence` marks them. What people read leaves them out."""
    table, members = study.table("ranking", lambda: _table(study)), classes(study)
    labels = {name: study.evidence(rows).label for name, rows in members.items()}
    notes = [
        study.finding("in class", beam_class=name, finding=found)
        for name, rows in table.groupby("beam_class", sort=False)
        for found in left_out_of_common(study, name, rows)
    ]
    if thin := [name for name in table["beam_class"][table["rank"].notna()].unique() if labels[name] == "thin"]:
        notes.append(study.finding("ranks of thin classes", classes=thin))
    return Result(table.assign(evidence=table["beam_class"].map(labels).astype("str")), [*cautions(study), *notes])


def common_tests(study: Study, methods: list[str], members: Mask) -> Mask:
    return np.logical_and.reduce([members, *(counted(study, method, members) for method in methods)])


def left_out_of_common(study: Study, name: str, rows: pd.DataFrame) -> list[Finding]:
    """What a ranking on common tests does not see, if `rows` are one."""
    ranked = rows[rows["rank"].notna()]
    if not (ranked["n"] < ranked["n_own"]).any():
        return []
    methods, members = list(ranked["method"]), classes(study)[name]
    lost = members & ~common_tests(study, methods, members)
    narrowest = ranked[ranked["n_own"] < members.sum()].sort_values("n_own", kind="stable")["method"]
    found = [study.finding("on common tests", *narrowest, tests=ranked["n"].iloc[0], lost=int(lost.sum()))]
    lowest = {method: study.ratios[method][counted(study, method, lost)].min(initial=np.inf) for method in methods}
    hidden = {row.method: row.min / lowest[row.method] for row in ranked.itertuples() if lowest[row.method] < row.min}
    if hidden:
        worst = max(hidden, key=hidden.__getitem__)
        found.append(study.finding("lowest not in common", worst, lowest=lowest[worst]))
    return found


def _table(study: Study) -> pd.DataFrame:
    rows = [row for name, members in classes(study).items() for row in _class_rows(study, name, members)]
    return pd.DataFrame(rows, columns=RANKING_COLUMNS).astype({"rank": "Int64"})


def _too_few(study: Study, rows: Mask) -> bool:
    return bool(rows.sum() < SMALL_SAMPLE or study.evidence(rows).series < FEWEST_SERIES)


def _obstacle(study: Study, method: str, own: Mask, members: Mask) -> tuple[Finding, ...] | None:
    """Why the method is not ranked; empty where the figures' own remark already says it."""
    named, share = method in study.request.method, own.sum() / members.sum()
    least = LEAST_COVERAGE if not study.request.common else 0 if named else _LEAST_COVERAGE_IN_COMMON
    if _too_few(study, own):
        return ()
    if study.kind(method) in RANKED_IF_NAMED and not named:
        return (Finding(f"kind {study.kind(method)}"),)
    return (study.finding("covers part", percent=int(100 * share)),) if share < least - 1e-9 else None


def _class_rows(study: Study, name: str, members: Mask) -> list[dict[str, Any]]:
    own = {method: counted(study, method, members) for method in study.outcomes}
    obstacles = {method: _obstacle(study, method, rows, members) for method, rows in own.items()}
    wide, used = [method for method, obstacle in obstacles.items() if obstacle is None], dict(own)
    if study.request.common:
        if _too_few(study, common := common_tests(study, wide, members)):
            obstacles |= dict.fromkeys(wide, (Finding("too few in common"),))
        else:
            used |= dict.fromkeys(wide, common)
    rows: list[dict[str, Any]] = []
    for method in track(study.outcomes, "Ranking"):
        row = figures_of(study, method, used[method])
        about = {
            "beam_class": name,
            "method": method,
            "remark": (*(obstacles[method] or ()), *row["remark"]),
            "sample": "common" if obstacles[method] is None else "own",
            "kind": study.kind(method),
            "title": study.facts[method]["title"],
        }
        rows.append(row | about | {"n_own": int(own[method].sum()), "n_class": int(members.sum())})
    # Unranked methods stand by name: an order by scatter would read as a ranking.
    rows.sort(key=lambda row: (0, round(row["cov"], 12)) if row["sample"] == "common" else (1, row["n"] == 0))
    scatters = [round(row["cov"], 12) for row in rows if row["sample"] == "common"]
    for row, scatter in zip(rows, scatters, strict=False):
        row["rank"] = scatters.index(scatter) + 1
    return rows


def ranking_change(before: pd.DataFrame, after: pd.DataFrame) -> pd.DataFrame:
    """Two rankings side by side, for the classes with enough evidence in which a ranked method's figures differ."""
    old, new = (
        table[table["evidence"] == "enough"]
        .dropna(subset="rank")
        .set_index(["beam_class", "method"])[["rank", "n", "cov"]]
        for table in (before, after)
    )
    both = new.join(old.add_suffix("_before"), how="outer").sort_values(["beam_class", "rank"]).reset_index()
    moved = (both["n"] != both["n_before"]) | ((both["cov"] - both["cov_before"]).abs() > 1e-12)
    columns = ["beam_class", "method", "rank_before", "rank", "n_before", "n", "cov_before", "cov"]
    return both.loc[both["beam_class"].isin(both.loc[moved, "beam_class"]), columns]
