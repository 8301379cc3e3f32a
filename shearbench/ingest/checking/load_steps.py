"""Rows that are readings on the way to a failure, and not tests of their own."""

import pandas as pd

from shearbench.errors import count
from shearbench.ingest.checking.draft import Draft
from shearbench.ingest.question import Answer, Question, Reader
from shearbench.ingest.recipe import Recipe
from shearbench.specimen.fields import NUMERIC
from shearbench.specimen.table import Mask, equivalent

KEEP_HIGHEST, SEPARATE_TESTS = "highest-load", "separate-tests"
_RESULTS = ("V_test_kN", "v_test_MPa", "crack_projection_mm")
# Repeated tests of one beam come in rising order by chance, but seldom so many or so far apart.
_STEPS, _RISE = 3, 1.4


def settle(draft: Draft, bad_rows: Mask) -> tuple[list[Question], list[str]]:
    """Asks about load steps, or excludes them as the recipe says. Returns the question or the note."""
    table = draft.table
    if SEPARATE_TESTS in draft.recipe.accept:
        return [], []
    reasons = table.get("excluded", pd.Series(index=table.index, dtype="str"))
    shear = pd.Series(equivalent(table, "V_test_kN")).where(reasons.isna() & ~bad_rows)
    beams, named = beams_with_steps(table, shear)
    lower = below_the_highest(shear, beams)
    if not lower.any():
        return [], []
    steps, tested = count(int(lower.sum()), "row"), count(beams.nunique(), "beam")
    if KEEP_HIGHEST in draft.recipe.accept:
        # A row that cannot be used may hold its beam's highest load.
        if named:
            names = table["specimen"].ffill()
            unsure = names.isin(names[bad_rows]) & shear.notna()
        else:
            beam_above = beams.fillna(-1).mask(bad_rows).ffill()
            unsure = beams.isin(beam_above[bad_rows].dropna())
        reasons = reasons.mask(unsure, "load step: the beam's highest load may stand in a row with a bad cell")
        table["excluded"] = reasons.mask(lower, "load step: the same beam carried more")
        note = f"Of {tested}, only the highest load counts; {steps} below it are stored as excluded."
        warning = "Warning: a beam that has a row with a bad cell does not count, since its highest load is not known."
        return [], [note, warning] if unsure.any() else [note]
    text = (
        f"The {int(beams.count()):,} rows from row {draft.rows[beams.notna()][0]} on hold only {tested}, "
        "each under several loads. If these are load steps, only a beam's highest load is its failure."
    )
    answers = (
        Answer("Keep each beam's highest load", Recipe(accept=(KEEP_HIGHEST,))),
        Answer("Each row is a test of its own", Recipe(accept=(SEPARATE_TESTS,))),
    )
    stops = Reader.SCRIPT if named else Reader.PERSON
    return [Question("rows", text, answers, "excluded", suggested=named, waivable=True, stops=stops)], []


def beams_with_steps(table: pd.DataFrame, shear: pd.Series) -> tuple[pd.Series, bool]:
    """A number for each such beam, NaN in the other rows; and whether the table itself names them as one beam."""
    inputs = [name for name in table if name in ("series", *NUMERIC) and name not in _RESULTS]
    alike = table.groupby(inputs, dropna=False, sort=False).ngroup()
    # A name may stand on a beam's first row only.
    names = table.get("specimen", pd.Series("", table.index, "str")).groupby(alike).ffill()
    beams = shear.groupby([alike, names], sort=False).ngroup().where(shear.notna() & (names != ""))
    loads = shear.groupby(beams)
    spread = loads.transform("max") > _RISE * loads.transform("min")
    # Some compilations give a series' name to each of its beams, whose loads then rise only by chance.
    rising = (loads.diff().fillna(1) > 0).groupby(beams).transform("mean") > 0.7
    if (spread & rising & (loads.transform("count") >= _STEPS)).any():
        return beams.where(rising & (loads.transform("count") > 1)), True
    runs = (~((alike.diff() == 0) & (shear.diff() > 0))).cumsum()
    loads = shear.groupby(runs)
    # With names of their own, such as B1-1 and B1-2, there must be more of them. A row number is no name.
    own_names = names.mask(names.str.isdigit()).groupby(runs).transform("nunique") > 1
    enough = loads.transform("count") >= _STEPS + own_names
    return runs.where(enough & (loads.transform("last") > _RISE * loads.transform("first"))), False


def below_the_highest(shear: pd.Series, beams: pd.Series) -> Mask:
    return (shear.groupby(beams).rank(method="first", ascending=False) > 1).to_numpy()
