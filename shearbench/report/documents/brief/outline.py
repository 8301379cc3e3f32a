"""What the brief says, and in which order."""

from dataclasses import replace

from shearbench.analysis.findings import Finding
from shearbench.analysis.statistics.comparison import Pair
from shearbench.analysis.study.study import Study
from shearbench.analysis.verdict import one_method, two_methods
from shearbench.analysis.verdict.class_verdict import ClassVerdict, class_verdicts
from shearbench.analysis.verdict.headline import headline
from shearbench.errors import ShearbenchError
from shearbench.report.blocks import Text, paragraphs
from shearbench.report.characters import shortened
from shearbench.report.documents import class_parts
from shearbench.report.documents.brief import tables
from shearbench.report.documents.brief.basis import basis
from shearbench.report.documents.brief.designs import designs_of, reliability_parts
from shearbench.report.documents.brief.fitting import scale_for_two_pages
from shearbench.report.documents.pages import html_pages
from shearbench.report.documents.parts import Headline, Part
from shearbench.report.figures.printed_ratios import LONGEST_NAME
from shearbench.report.language import language, say, translated
from shearbench.report.sentences.wording import worded

_ROWS_OF_POINTS = 6
# Under the second method's headline there is room for one sentence.
_OF_THE_OTHER = ("failed below in band", "still failed below", "none failed below", "because")
_LONGEST_NAME_IN_TITLE = 80


def html_brief(study: Study, method: str, against: str | None, command: str) -> str:
    methods = [method, *([against] if against else [])]
    for name in methods:
        study.require(name)
    if method == against:
        raise ShearbenchError("Name two different methods to compare.")
    if against and len({shortened(study.name(own), LONGEST_NAME) for own in methods}) == 1:
        study = _renamed(study, {own: f"{study.name(own)} [{n}]" for n, own in enumerate(methods, 1)})
    title = _title(study, methods)
    study = _renamed(study, {own: shortened(study.name(own), LONGEST_NAME) for own in study.facts})
    parts: list[Part] = []
    if language() != "en":
        parts.append(Text(say("Model-translated from English. No engineer has checked the translation."), aside=True))
    if verdicts := class_verdicts(study):
        main = _main_class(verdicts, method)
        subject = worded(main.title)
        parts += _on_class(main, methods, [verdict for verdict in verdicts if verdict is not main], command)
    else:
        subject, why = "", Finding("nothing counts" if len(study.specimens) else "no specimens")
        parts += [Headline(worded(Finding("no verdict")), worded(why)), *basis(study, None, methods, None, command)]
    return html_pages(title, subject, study, parts, scale=scale_for_two_pages(parts))


def _renamed(study: Study, names: dict[str, str]) -> Study:
    short_names = [names.get(method, study.name(method)) for method in study.methods["method"]]
    return replace(study, methods=study.methods.assign(short_name=short_names))


def _title(study: Study, methods: list[str]) -> str:
    first, *others = (shortened(translated("method", study.name(own)), _LONGEST_NAME_IN_TITLE) for own in methods)
    if others:
        return say("{method} against {other}", method=first, other=others[0])
    return say("{method} against the tests", method=first)


def _main_class(verdicts: list[ClassVerdict], method: str) -> ClassVerdict:
    """The first class in which the method is ranked, or can be judged; failing that, where it has most tests."""
    ranked = [verdict for verdict in verdicts if method in verdict.ranked]
    judged = ranked or [verdict for verdict in verdicts if method in verdict.judged]
    return next(iter(judged), None) or max(verdicts, key=lambda own: (own.rows.at[method, "n"], own.evidence.tests))


def _on_class(main: ClassVerdict, methods: list[str], others: list[ClassVerdict], command: str) -> list[Part]:
    found, *of_other = (headline(main, method) for method in methods)
    tested = [method for method in methods if main.rows.at[method, "n"] > 0]
    # The main codes stand beside them, so that a reader can see what is usual.
    usual = [code for code in main.main_codes if code in (main.judged or main.featured)] if tested else []
    beside = [Finding("as a sentence", {"headline": own.claim}) for own in of_other]
    beside += [each for own in of_other for each in own.support if each.claim in _OF_THE_OTHER]
    compared, designs = _compared(main, methods), designs_of(main, methods)
    resting = [each for own in (found, *of_other) for each in (own.claim, *own.support)]
    resting += [*compared, *(one_method.bias_of(main, method) for method in tested)]
    resting += [main.least_scatter] if set(main.ranked[:1]) & set(methods) else []
    return [
        class_parts.opening(found),
        *paragraphs(main.screening(methods[0]), beside, compared),
        *class_parts.every_test(main, list(dict.fromkeys([*tested, *usual]))[:_ROWS_OF_POINTS], methods),
        *class_parts.band_map(main, tested, counts=True),
        *class_parts.against_depth(main, tested),
        *tables.figures(main, tested),
        *tables.beyond_range(main, methods),
        *(reliability_parts(designs, main.study, methods, main.beam_class) if designs else []),
        *class_parts.depends_on(resting),
        *tables.other_classes(others, methods),
        *tables.lowest_tests(main, methods),
        *basis(main.study, main, methods, designs, command),
    ]


def _compared(main: ClassVerdict, methods: list[str]) -> list[Finding]:
    """On scatter and on the low tail. Thin evidence names no winner."""
    if len(methods) < 2 or not set(methods) <= set(main.judged):
        return []
    pair = Pair.of(main.study, methods[0], methods[1], main.among)
    if main.study.evidence(pair.rows).thin:
        return []
    scatter, *others = two_methods.verdicts(pair)
    return [Finding("tests of both", {"n": pair.figures["n"]}), scatter[1], others[0][0]] if others else scatter[:1]
