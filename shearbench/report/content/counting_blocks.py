"""Whether the tests of an import will count, in the reader's words."""

from itertools import groupby
from typing import Any

import pandas as pd

from shearbench.report.blocks import Block, Text, asides
from shearbench.report.language import listed, say, say_count
from shearbench.specimen.labels import in_words

_MOST_NAMES = 8
# For each cause.
_MOST_GROUPS = 4


def headline(counting: pd.DataFrame) -> str:
    """`counting` is the table of analysis.diagnostics.counting."""
    n, total = int((counting["methods"] > 0).sum()), len(counting)
    if n == total:
        return say_count("This test will count.", "All {n:,} tests will count.", n)
    if n == 0:
        return say_count("This test will not count.", "None of these {n:,} tests will count.", total)
    return say("{n:,} of these {total:,} tests will count.", n=n, total=total)


def blocks(counting: pd.DataFrame) -> list[Block]:
    return [Text(headline(counting)), *asides(lines(counting))]


def lines(counting: pd.DataFrame) -> list[str]:
    """One for each group of tests with one answer. Those that will not count come first."""
    # Tests that count for nearly the same methods need no line each.
    alike = counting.groupby(["cause", "lacks"])["methods"]
    spans = counting.assign(methods=alike.transform("min"), up_to=alike.transform("max"))
    names: dict[tuple[Any, ...], list[str]] = {}
    for row in spans.sort_values(["methods", "cause"], kind="stable").itertuples():
        # A beam without a name has a number, which is not that of its row in the file.
        name = say("row {row}", row=row.source_row) if row.specimen.isdigit() else row.specimen
        names.setdefault((row.methods, row.cause, row.detail, row.lacks, row.up_to), []).append(name)
    said = []
    for _, groups in groupby(names, lambda facts: facts[1]):
        own = list(groups)
        for facts in own[:_MOST_GROUPS]:
            said.append(say("{tests}: {answer}", tests=listed(names[facts], _MOST_NAMES), answer=_verdict(*facts)))
        if more := sum(len(names[facts]) for facts in own[_MOST_GROUPS:]):
            said.append(say_count("The same applies to one more test.", "The same applies to {n:,} more tests.", more))
    return said


def _verdict(methods: int, cause: str, detail: Any, lacks: str, up_to: int) -> str:
    if cause == "excluded":
        return say("No. Excluded: {reason}.", reason=detail.rstrip("."))
    if cause == "not_shear":
        return say("No. The failure mode is '{mode}', and only shear failures count.", mode=detail)
    if cause == "counted_once":
        return say("No. It seems to be the same test as {other}, which counts in its place.", other=detail)
    if cause == "miscopied":
        return say("No. Probably miscopied: V is {times:.2f} times that of similar beams. Check it.", times=detail)
    if cause == "beyond_steel":
        return say("No. V gives {times:.2f} times the moment that the bars can carry. Check it.", times=detail)
    if cause == "lacking":
        return say("No. Missing: {inputs}.", inputs=_in_words(lacks))
    if cause == "outside":
        return say("No. No method's range covers such a beam. The commonest reason: {reason}.", reason=detail)
    if up_to > methods:
        counts = say("Yes, in the range of {fewest} to {most} methods.", fewest=methods, most=up_to)
    else:
        counts = say_count("Yes, in the range of one method.", "Yes, in the range of {n} methods.", methods)
    return " ".join([counts, say("Other methods need: {inputs}.", inputs=_in_words(lacks))]) if lacks else counts


def _in_words(lacks: str) -> str:
    """Of two fields that give the same, the first is named."""
    return listed(in_words(name.partition(" or ")[0]) for name in lacks.split("; "))
