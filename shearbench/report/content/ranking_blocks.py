"""The ranking in full, and the account of what was left out or assumed."""

from collections.abc import Sequence

import pandas as pd

from shearbench.analysis.statistics.summary import FEWEST_FOR_SCATTER, summary
from shearbench.analysis.study import accounts
from shearbench.analysis.study.cautions import cautions, limits_of_the_data
from shearbench.analysis.study.classes import studies_by_class
from shearbench.analysis.study.study import Study
from shearbench.analysis.verdict import one_method
from shearbench.analysis.verdict.class_verdict import ClassVerdict, class_verdicts
from shearbench.report.blocks import Block, Heading, Table, Text, asides, paragraphs, table_if_any
from shearbench.report.content import verdict_blocks
from shearbench.report.language import listed, say
from shearbench.report.sentences import quantities
from shearbench.report.sentences.method_names import marked_name
from shearbench.report.sentences.wording import worded, worded_table
from shearbench.specimen.table import BEAM_CLASSES

FIGURES = ["n", "mean", "mean_low", "mean_high", "cov", "cov_low", "cov_high", "fractile_5", "min", "share_below_1"]
_MOST_ABSENT = 12
# The remarks that could change a decision. A method's name says already that it is stored or fitted.
_MARKS = {
    **dict.fromkeys(("cov without", "lowest without"), "A few tests carry its figures"),
    **dict.fromkeys(("covers part", "too few in common"), "Covers only part of the class"),
    **dict.fromkeys(("small sample", "too few for scatter", "few series", "no interval"), "Few tests or series"),
    "identical ratios": "All ratios are identical",
}
_UNCONFIRMED = "Partly unconfirmed"
_STORED = "(stored): predictions that came with a dataset, and are not computed here."


def with_names(study: Study, table: pd.DataFrame) -> pd.DataFrame:
    """A table for people: methods by name, and remarks in words."""
    return worded_table(table).assign(method=[marked_name(study, method) for method in table["method"]])


def with_remarks_below(table: pd.DataFrame, name: str, by: str | None = None) -> list[Block]:
    """For a table that is as wide as a page already. Methods with the same remark share a line."""
    remarks = []
    for key, rows in table[table["remark"] != ""].groupby([by, "remark"] if by else ["remark"], sort=False):
        methods = listed(rows["method"]) if len(rows) < max(len(table), 4) else "All"
        remarks.append(f"{methods}{f' ({key[0]})' if by else ''}: {key[-1]}.")
    return [*table_if_any(table.drop(columns="remark"), name), *asides(remarks)]


def short_ranking(verdict: ClassVerdict, most: int, first: Sequence[str] = ()) -> list[Block]:
    """The featured methods after `first`, in the order of the ranking."""
    methods = list(dict.fromkeys([*verdict.ranked[:1], *first, *verdict.featured]))[:most]
    rows, title = verdict.rows[verdict.rows.index.isin(methods)], worded(verdict.title)
    if len(rows) < len(verdict.featured):
        title = say("{title}; {shown} of {of} methods shown", title=title, shown=len(rows), of=len(verdict.featured))
    apart = say("Not ranked: narrower, stored or fitted methods, whose figures cannot be compared with those above")
    carried = {method: verdict.single_tests(method) for method in rows.index}
    bands = map(verdict.weakest_bands.get, rows.index)
    table = rows[["rank", "method", "n", "mean", "cov", "fractile_5", "min"]].assign(
        method=[marked_name(verdict.study, method) + " *" * bool(carried[method]) for method in rows.index],
        weakest_band=[f"{band.n_below_1} of {band.n}, {quantities.band(band)}" if band else "" for band in bands],
        group=[title if method in verdict.ranked or not verdict.ranked else apart for method in rows.index],
    )
    if not verdict.ranked and not table["weakest_band"].any():
        table["remark"] = worded_table(rows)["remark"]
    found = [each for own in carried.values() for each in own]
    mark = say("* Five tests or fewer carry much of these figures.")
    notes = [f"{mark} {worded(found[0])}" if len(found) == 1 else mark] if found else []
    return [Table(table, "ranking", grouped_by="group"), *asides(notes)] if len(table) else []


def caveat_marks(verdict: ClassVerdict) -> pd.DataFrame:
    """The methods against their caveats. A saved assessment has its remarks as text, and only the last mark."""
    marks = {}
    for method, remark in verdict.rows.loc[verdict.rows["n"] > 0, "remark"].items():
        own = [_MARKS.get(found.claim) for found in remark] if isinstance(remark, tuple) else []
        own += [_UNCONFIRMED] if one_method.unconfirmed(verdict, method) else []
        if any(own):
            marks[marked_name(verdict.study, method)] = own
    columns = {label: ["yes" * (label in own) for own in marks.values()] for label in (*_MARKS.values(), _UNCONFIRMED)}
    return pd.DataFrame({"method": list(marks), **columns})


def class_tables(verdict: ClassVerdict, *, with_marks: bool = False) -> list[Block]:
    """`with_marks` is for a page that has the room for `caveat_marks` in place of a line for each remark."""
    rows, name = with_names(verdict.study, verdict.rows), verdict.beam_class
    marks = table_if_any(caveat_marks(verdict), "caveats") if with_marks else []
    if marks and verdict.study.runnable:
        rows["remark"] = ""
    ranked, apart = rows[rows["rank"].notna()], rows[rows["rank"].isna() & (rows["n"] > 0)]
    blocks = with_remarks_below(ranked[["rank", "method", *FIGURES, "remark"]], f"ranking-{name}")
    if 0 < apart["n"].max() < FEWEST_FOR_SCATTER:
        ratios = (
            f"{row.method} {listed(dict.fromkeys([f'{row.min:.2f}', f'{row.max:.2f}']))}" for row in apart.itertuples()
        )
        blocks.append(Text(f"V_test / V_calc: {'; '.join(ratios)}.", aside=True))
    elif len(apart):
        same_tests = (rows.loc[rows["n"] > 0, "n"] == verdict.evidence.tests).all()
        differing = "Not ranked. Rows with another n rest on other tests, so do not compare them:"
        blocks.append(Text("Not ranked. All rows rest on the same tests:" if same_tests else differing, aside=True))
        blocks += with_remarks_below(apart[["method", *FIGURES, "remark"]], f"unranked-{name}")
    blocks += asides([_STORED] if (apart["kind"] == "published").any() else [])
    absent = rows.loc[(rows["n"] == 0) & (rows["kind"] != "published"), "method"]
    if 0 < len(absent) < len(rows) and (rows["n"] > 0).any():
        which = listed(absent) if len(absent) <= _MOST_ABSENT else f"{len(absent)} other methods"
        blocks.append(Text(f"No test counts for {which}.", aside=True))
    blocks += [Heading(say("Caveats")), *marks, *asides([say("The Method page explains each.")])] if marks else []
    return blocks + verdict_blocks.beyond_range_blocks(verdict)


def details(study: Study) -> list[Block]:
    verdicts = class_verdicts(study)
    if not verdicts:
        return [*account(study), *asides(cautions(study))]
    blocks = [*paragraphs(*([note] for note in study.notes)), *asides([verdict_blocks.HOW_TO_READ])]
    for verdict in verdicts:
        blocks += [Heading(worded(verdict.title), major=True), *verdict_blocks.class_blocks(verdict)]
        blocks += class_tables(verdict)
    return [*blocks, *account(study), *asides(limits_of_the_data(study))]


def grouped_summary(study: Study, by: str) -> list[Block]:
    blocks: list[Block] = [Text("Each method stands on its own tests here, so this is no ranking.", aside=True)]
    for name, part in studies_by_class(study).items():
        table = with_names(study, summary(part, by).table)
        for label, rows in table[table["n"] > 0].groupby(by, sort=False):
            blocks.append(Heading(BEAM_CLASSES[name] + ("" if by == "beam_class" else f"; {by}: {label}")))
            blocks += with_remarks_below(rows[["method", *FIGURES, "remark"]], "summary")
    blocks += asides([_STORED] if (study.methods["kind"] == "published").any() else [])
    return [*blocks, *account(study), *asides(cautions(study))]


def _names(study: Study, methods: list[str]) -> str:
    """Whichever is shorter: the methods, or those that are not among them."""
    others = [method for method in study.outcomes if method not in methods]
    if len(others) < len(methods) - 3 or (not others and len(methods) > 1):
        return f"all but {listed(map(study.name, others))}" if others else "all methods"
    return listed(map(study.name, methods))


def left_out_counts(study: Study) -> list[Block]:
    """Methods that lose as many beams for the same first reason share a row."""
    table = accounts.left_out(study)
    if table.empty:
        return []
    # A beam can have several reasons, and their combinations would fill pages.
    first = table["reason"].str.split("; ").str[0]
    table = table.groupby(["method", "cause", first], sort=False)["n"].sum().reset_index()
    shared = table.groupby(["cause", "reason", "n"], sort=False)["method"].agg(lambda ids: _names(study, list(ids)))
    rows = shared.rename("methods").reset_index().sort_values(["cause", "n"], ascending=[True, False])
    return [
        Heading("Left out, and why"),
        Text("A test with several reasons is counted under the first. The workbook gives all of them.", aside=True),
        Table(rows[["n", "cause", "reason", "methods"]], "left-out"),
    ]


def assumptions(study: Study) -> list[Block]:
    table = accounts.assumptions(study)
    table["methods"] = [_names(study, ids.split(", ")) for ids in table["methods"]]
    shown = table_if_any(table[["n", "kind", "what", "methods"]], "assumptions")
    return [Heading("Assumed and converted inputs"), *shown] if shown else []


def account(study: Study) -> list[Block]:
    return [*left_out_counts(study), *assumptions(study)]
