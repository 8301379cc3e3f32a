"""The whole assessment on one screen, ending in the headline."""

from collections.abc import Sequence

from shearbench.analysis.findings import Finding
from shearbench.analysis.study.cautions import cautions, limits_of_the_data
from shearbench.analysis.study.study import Study
from shearbench.analysis.verdict.class_verdict import ClassVerdict, class_verdicts, leading
from shearbench.analysis.verdict.headline import headline
from shearbench.report.blocks import Block, Text, asides, paragraphs
from shearbench.report.content import verdict_blocks
from shearbench.report.content.ranking_blocks import short_ranking
from shearbench.report.sentences.wording import sentences

_ROWS = 8


def one_screen(study: Study, further: Sequence[str]) -> list[Block]:
    """One class in full, after a paragraph on each other. `further` says where to find more."""
    verdicts = class_verdicts(study)
    if not verdicts:
        return asides(cautions(study))
    main = leading(verdicts)
    found = headline(main)
    others = [verdict for verdict in verdicts if verdict is not main]
    return [
        *paragraphs(*([note] for note in study.notes)),
        *paragraphs(*(_other_class(verdict) for verdict in others if verdict.judged)),
        *paragraphs(_without_verdict([verdict for verdict in others if not verdict.judged])),
        Text(" ".join([*sentences([verdict_blocks.HOW_TO_READ, *limits_of_the_data(study)]), *further]), aside=True),
        *short_ranking(main, _ROWS, list(found.claim.methods)),
        *paragraphs(main.on_the_tests(), main.scatter() if main.ranked else []),
        *verdict_blocks.depends_on([found.claim, *found.support, *([main.least_scatter] if main.ranked else [])]),
        *verdict_blocks.headline_blocks(found),
    ]


def _without_verdict(verdicts: list[ClassVerdict]) -> list[Finding]:
    titles = [verdict.finding("class in a list", n=verdict.evidence.tests) for verdict in verdicts]
    return [Finding("classes without verdict", {"classes": titles})] if titles else []


def _other_class(verdict: ClassVerdict) -> list[Finding]:
    title = Finding("as a sentence", {"headline": verdict.title})
    return [title, *verdict_blocks.in_one_paragraph(headline(verdict)), *verdict.screening()]
