"""The ranking in words."""

import pandas as pd

from shearbench.analysis.comparison import pair
from shearbench.analysis.ranking import classes, common_sample
from shearbench.analysis.study import Study
from shearbench.analysis.summary import SMALL_SAMPLE
from shearbench.errors import count
from shearbench.specimen.table import BEAM_CLASSES

HOW_TO_READ = (
    "Each figure describes V_test / V_calc; above 1 is safe. Bias is its mean and CoV its scatter. Methods run at "
    "measured strengths without safety factors, so a ratio under 1 does not by itself make a design unsafe."
)
_MARKS = {"published": " (published values)", "fitted": " (fitted to these data)"}


def findings(study: Study, ranking: pd.DataFrame) -> dict[str, str]:
    """A paragraph for each class of beam."""
    return {name: _paragraph(study, name, rows) for name, rows in ranking.groupby("beam_class", sort=False)}


def class_title(name: str, ranking: pd.DataFrame) -> str:
    return f"{BEAM_CLASSES[name]}: {count(int(ranking.loc[ranking['beam_class'] == name, 'n_class'].iloc[0]), 'test')}"


def _paragraph(study: Study, name: str, rows: pd.DataFrame) -> str:
    ranked = rows[rows["rank"].notna()]
    if ranked.empty:
        if rows["n_class"].iloc[0] < SMALL_SAMPLE:
            return f"Too few tests to rank the methods: a ranking needs {SMALL_SAMPLE}."
        return (
            f"No ranking: it needs {SMALL_SAMPLE} tests in common among methods that each cover 70 % of the class."
        )
    labels = {row.method: row.method + _MARKS.get(row.kind, "") for row in ranked.itertuples()}
    best, worst, unsafe = ranked.iloc[0], ranked.iloc[-1], ranked.loc[ranked["share_below_1"].idxmax()]
    figures = f"CoV {best['cov']:.3f}, bias {best['mean']:.2f}"
    if len(ranked) == 1:
        return f"Only {labels[best['method']]} is ranked, on {best['n']:,} tests: {figures}."
    common = common_sample(study, classes(study)[name])[1]
    level = [
        labels[other] for other in ranked["method"][1:] if not pair(study, best["method"], other, common)["better"]
    ]
    sentences = [
        f"On the {best['n']:,} tests common to the {len(ranked)} ranked methods, {labels[best['method']]} has the least "
        f"scatter ({figures}) and {labels[worst['method']]} the most (CoV {worst['cov']:.3f}).",
        f"These data cannot tell {best['method']} apart from {', '.join(level)}."
        if level
        else f"The lead of {best['method']} is beyond chance.",
    ]
    if unsafe["share_below_1"] > 0:
        share = f"{100 * unsafe['share_below_1']:.0f} %"
        sentences.append(
            f"{labels[unsafe['method']]} overestimates the capacity most often, in {share} of these tests."
        )
    return " ".join(sentences)
