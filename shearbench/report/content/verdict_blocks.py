"""The verdict on a class as paragraphs, and the table of what it depends on."""

from collections.abc import Iterable

import pandas as pd

from shearbench.analysis.findings import Finding
from shearbench.analysis.verdict import one_method
from shearbench.analysis.verdict.beyond_range import beyond_range, kind_of_beams
from shearbench.analysis.verdict.class_verdict import ClassVerdict
from shearbench.analysis.verdict.headline import Headline, headline
from shearbench.report.blocks import Block, Heading, Table, asides, paragraphs
from shearbench.report.language import say
from shearbench.report.sentences.wording import worded

HOW_TO_READ = Finding("how to read")
_MOST_BANDED = 6


def headline_blocks(found: Headline) -> list[Block]:
    return [Heading(worded(found.claim)), *paragraphs(found.support)]


def in_one_paragraph(found: Headline) -> list[Finding]:
    return [Finding("as a sentence", {"headline": found.claim}), *found.support]


def dependences(findings: Iterable[Finding]) -> pd.DataFrame:
    """A row for each alternative under which one of these findings fails, with what is found instead."""
    instead: dict[str, dict[str, None]] = {}
    for finding in findings:
        for dependence in finding.depends_on:
            instead.setdefault(worded(dependence.alternative), {})[worded(dependence.instead)] = None
    rows = [(alternative, " ".join(found)) for alternative, found in instead.items()]
    return pd.DataFrame(rows, columns=["alternative", "instead"])


def depends_on(findings: Iterable[Finding]) -> list[Block]:
    table = dependences(findings)
    return [Heading(say("What this depends on")), Table(table, "depends-on")] if len(table) else []


def class_findings(verdict: ClassVerdict) -> list[list[Finding]]:
    """The whole verdict, paragraph by paragraph, for a page with room."""
    if not verdict.judged:
        return [[verdict.no_ranking(), *verdict.screening()]]
    found = headline(verdict)
    if not verdict.ranked:
        return [in_one_paragraph(found), [verdict.no_ranking(), *verdict.on_the_tests()]]
    others = [method for method in verdict.featured if method in verdict.judged and method not in found.claim.methods]
    weak = [each for method in others[:_MOST_BANDED] for each in one_method.weakest(verdict, method)]
    return [
        in_one_paragraph(found),
        [each for each in weak if each.claim == "weakest band"],
        verdict.scatter(),
        verdict.safety(),
        verdict.on_the_tests(),
    ]


def resting_on_conventions(verdict: ClassVerdict, found: Headline) -> list[Finding]:
    """The findings of a class whose dependences are worth a row."""
    first = verdict.ranked[:1]
    biases = [one_method.bias_of(verdict, method) for method in dict.fromkeys([*found.claim.methods, *first])]
    return [found.claim, *found.support, *([verdict.least_scatter] if first else []), *biases]


def class_blocks(verdict: ClassVerdict) -> list[Block]:
    resting = resting_on_conventions(verdict, headline(verdict)) if verdict.judged else []
    return [*paragraphs(*class_findings(verdict)), *depends_on(resting)]


def beyond_range_blocks(verdict: ClassVerdict) -> list[Block]:
    table = beyond_range(verdict)
    if table.empty:
        return []
    groups = [worded(kind_of_beams(row.concrete, row.stirrups)) for row in table.itertuples()]
    shown = table.drop(columns=["concrete", "stirrups"]).assign(
        method=table["method"].map(verdict.study.name), group=groups
    )
    return [*asides([Finding("applied beyond range")]), Table(shown, "beyond-range", grouped_by="group")]
