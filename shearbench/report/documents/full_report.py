"""The report: the headline and its picture, a chapter for each class with a verdict, and a short appendix.

Lists of specimens, and the tables that only a specialist needs, are in the workbook.
"""

from collections.abc import Sequence

import pandas as pd

from shearbench.analysis.diagnostics.coverage import coverage, span_depth_counts
from shearbench.analysis.findings import Finding
from shearbench.analysis.reliability.analysis import default_methods, for_document
from shearbench.analysis.statistics.bands import FEWEST_IN_BAND
from shearbench.analysis.study import accounts
from shearbench.analysis.study.cautions import cautions, limits_of_the_data
from shearbench.analysis.study.study import Study
from shearbench.analysis.verdict.class_verdict import ClassVerdict, class_verdicts, leading, main_codes
from shearbench.analysis.verdict.headline import Headline, headline
from shearbench.models.registry import built_in
from shearbench.report.blocks import Command, Heading, Table, Text, asides, paragraphs, table_if_any
from shearbench.report.content import analysis_blocks, reliability_blocks, verdict_blocks
from shearbench.report.content.dataset_blocks import credit
from shearbench.report.documents import class_parts, parts
from shearbench.report.documents.class_parts import figure_cell, interval_cell, number_heads
from shearbench.report.documents.pages import html_pages, scope
from shearbench.report.documents.parts import Cell, Contents, Grid, NewPage, Part
from shearbench.report.glossary import term
from shearbench.report.language import say
from shearbench.report.sentences import request_words
from shearbench.report.sentences.method_names import marked_name
from shearbench.report.sentences.wording import sentences, worded
from shearbench.specimen.table import BEAM_CLASSES

_ROWS_OF_POINTS = 9
_ROWS_WITHOUT_VERDICT = 6
_PANELS = 3
_TERMS = ("mean", "cov", "fractile_5", "min", "rank")


def html_report(study: Study, command: str) -> str:
    title, verdicts = say("Shear methods against tests"), class_verdicts(study)
    if not verdicts:
        nothing = parts.Headline(worded(Finding("no verdict")), " ".join(sentences(cautions(study))))
        return html_pages(title, "", study, [nothing, Command(command)])
    first, designed = leading(verdicts), _codes_in_use(study)
    designs = for_document(study, designed)
    if designs and designs.tables["summary"].empty:
        designs = None
    headlines = {verdict: headline(verdict) for verdict in verdicts}
    elsewhere = say("Not shown: most superseded codes (see the workbook), and the methods without partial factors.")
    others = asides([elsewhere] if designed else [])
    chapters: dict[str, Sequence[Part]] = {
        **{
            BEAM_CLASSES[verdict.beam_class]: _class_chapter(verdict, headlines[verdict], opened=verdict is first)
            for verdict in verdicts
            if verdict.judged
        },
        say("Beams without a verdict"): [
            part for verdict in verdicts if not verdict.judged for part in _without_verdict(verdict, verdict is first)
        ],
        say("Reliability of designs"): [*reliability_blocks.report_chapter(designs, study), *others] if designs else [],
        say("What the tests cover"): _coverage(study),
    }
    appendices: dict[str, Sequence[Part]] = {
        say("Inputs of the reliability analysis"): reliability_blocks.report_appendix(designs, study)
        if designs
        else [],
        say("Data and methods"): _sources(study),
        say("Terms, and where to find more"): _last_words(study, command),
    }
    body: list[Part] = [*_opening(first, headlines), Contents()]
    for label, marks, contents in (("{}. {}", range(1, 99), chapters), ("Appendix {}. {}", "ABC", appendices)):
        for mark, name in zip(marks, filter(contents.get, contents), strict=False):
            body += [Heading(label.format(mark, name), major=True), *contents[name]]
        body += [NewPage()] if contents is chapters else []
    return html_pages(title, worded(first.title), study, body)


def _codes_in_use(study: Study) -> list[str] | None:
    """β is the report's slowest part, so it leaves out the superseded codes. None is all, for a reader who chose."""
    if study.runnable is None or study.request.chooses_methods or "factors" in study.request.reliability:
        return None
    main = main_codes(study, "slender")
    return [own for own in default_methods(study) if own in main or study.facts[own]["standing"] != "superseded code"]


def _shown(verdict: ClassVerdict, found: Headline, most: int) -> list[str]:
    """Those that the headline names, and then the featured ones."""
    featured = [method for method in verdict.featured if method in verdict.judged or not verdict.judged]
    return list(dict.fromkeys([*list(found.claim.methods)[: max(most // 2, 2)], *featured]))[:most]


def _points(verdict: ClassVerdict, found: Headline) -> list[Part]:
    shown = _shown(verdict, found, _ROWS_OF_POINTS if verdict.judged else _ROWS_WITHOUT_VERDICT)
    return class_parts.every_test(verdict, shown, found.claim.methods)


def _opening(first: ClassVerdict, headlines: dict[ClassVerdict, Headline]) -> list[Part]:
    study, found = first.study, headlines[first]
    rows = [
        [
            Cell(BEAM_CLASSES[verdict.beam_class]),
            *(figure_cell(n, ",d") for n in (verdict.evidence.tests, verdict.evidence.series)),
            Cell(worded(own.claim)) if verdict.judged else Cell(_why_no_verdict(verdict), "faint"),
        ]
        for verdict, own in headlines.items()
    ]
    head = [Cell(say("Class")), *number_heads(say("Tests"), say("Series")), Cell(say("Verdict"))]
    by_class: list[Part] = [Heading(say("Class by class")), Grid([head], rows)]
    methods = study.runnable.methods if study.runnable else built_in()
    chosen = request_words.selection(study.request, lambda name: study.name(name) if name in study.facts else name)
    changed = request_words.changes(study.request, methods)
    notes = [say("Selection: {parts}.", parts="; ".join(chosen))] if chosen else []
    notes += [say("Changed from the defaults: {parts}.", parts="; ".join(changed))] if changed else []
    return [
        class_parts.opening(found),
        *_points(first, found),
        *class_parts.against_depth(first, _shown(first, found, _PANELS)),
        *(by_class if len(rows) > 1 else []),
        *paragraphs([*notes, *study.notes]),
    ]


def _why_no_verdict(verdict: ClassVerdict) -> str:
    if verdict.no_ranking().claim == "beyond every range":
        return say("No verdict: beyond every method's range")
    return say("No verdict: too few tests or series count")


def _class_chapter(verdict: ClassVerdict, found: Headline, *, opened: bool) -> list[Part]:
    """The report has `opened` with the headline and the pictures of one class."""
    study = verdict.study
    computed = [method for method in verdict.judged if study.kind(method) != "published" or method in verdict.ranked]
    doubtful = found.claim.methods if found.claim.claim == "may overestimate" else ()
    doubts = [headline(verdict, method).claim for method in doubtful]
    on_ranking = [*verdict.scatter(), *verdict.safety()] if verdict.ranked else [verdict.no_ranking()]
    return [
        *([] if opened else [Heading(worded(found.claim)), *paragraphs(found.support), *_points(verdict, found)]),
        *paragraphs(verdict.on_the_tests()),
        Heading(say("Where each method falls short")),
        *class_parts.band_map(verdict, computed or verdict.judged),
        Heading(say("Scatter and safety")),
        *paragraphs(on_ranking),
        *_ranking(verdict, verdict.judged),
        *class_parts.depends_on([*doubts, *verdict_blocks.resting_on_conventions(verdict, found)]),
    ]


def _ranking(verdict: ClassVerdict, methods: Sequence[str]) -> list[Part]:
    """The ranked methods and then, by name, the others. A mark stands for what would be a remark on each."""
    study, rows = verdict.study, []
    apart = sorted((method for method in methods if method not in verdict.ranked), key=study.name)
    carried = {method for method in methods if verdict.single_tests(method)}
    for method in [*verdict.ranked, *apart]:
        row = verdict.rows.loc[method]
        if verdict.ranked and method in apart[:1]:
            rows.append(
                [Cell(say("Not ranked: narrower, stored or fitted. Do not compare with the above"), "strong", 8)]
            )
        cells = [figure_cell(row["rank"], "d")] if verdict.ranked else []
        cells += [Cell(marked_name(study, method) + " *" * (method in carried)), figure_cell(row["n"], ",d")]
        cells += [interval_cell(row, "mean", ".2f"), interval_cell(row, "cov", ".3f")]
        cells += [figure_cell(row[name], ".2f") for name in ("fractile_5", "min")]
        rows.append([*cells, figure_cell(row["share_below_1"], ".1%")])
    labels = [say("Tests"), say("Bias (95 % interval)"), say("CoV (95 % interval)"), say("5 % fractile"), say("Lowest")]
    head = [*number_heads(*[say("Rank")] * bool(verdict.ranked)), Cell(), *number_heads(*labels, say("Under 1"))]
    notes = [say("* Five tests or fewer carry much of these figures.")] if carried else []
    if others := int((verdict.rows["n"] > 0).sum()) - len(methods):
        notes.append(say("Other methods with tests here, which the workbook gives: {n}.", n=others))
    return [Grid([head], rows, " ".join(notes))] if rows else []


def _without_verdict(verdict: ClassVerdict, opened: bool) -> list[Part]:
    found, shown = headline(verdict), []
    if verdict.rows["n"].max() >= FEWEST_IN_BAND:
        listed = _shown(verdict, found, _ROWS_WITHOUT_VERDICT)
        shown = _ranking(verdict, listed) if opened else _points(verdict, found)
    elif verdict.featured:
        shown = [_few_ratios(verdict, sorted(_shown(verdict, found, _ROWS_WITHOUT_VERDICT), key=verdict.study.name))]
    on_tests = [*(verdict.coverage() if verdict.evidence.tests >= FEWEST_IN_BAND else []), *verdict.screening()]
    return [
        Heading(BEAM_CLASSES[verdict.beam_class]),
        *paragraphs([verdict.no_ranking(), *on_tests]),
        *shown,
        *class_parts.beyond_range_table(verdict),
    ]


def _few_ratios(verdict: ClassVerdict, methods: list[str]) -> Grid:
    rows = verdict.rows.loc[methods]
    figures = [(say("Tests"), "n", ",d"), (say("Lowest ratio"), "min", ".2f")]
    figures += [(say("Highest ratio"), "max", ".2f")] if rows["n"].max() > 1 else []
    head = [Cell(), *number_heads(*(marked_name(verdict.study, method) for method in methods))]
    cells = [[Cell(label), *(figure_cell(value, style) for value in rows[name])] for label, name, style in figures]
    return Grid([head], cells)


def _coverage(study: Study) -> list[Part]:
    counts = span_depth_counts(study)
    head = [Cell(say("Depth d, mm")), *number_heads(*(f"a/d {span}" for span in counts))]
    rows = [[Cell(str(depth)), *(figure_cell(n, ",d") for n in own)] for depth, own in counts.iterrows()]
    return [
        *paragraphs(coverage(study).notes),
        Grid([head], rows, say("The number of shear failures, of all classes, by depth and shear span.")),
        *paragraphs(limits_of_the_data(study)),
    ]


def _sources(study: Study) -> list[Part]:
    datasets = [
        [Cell(row.dataset), figure_cell(row.n, ",d"), Cell(credit(row), below=row.cautions.replace("\n", " "))]
        for row in study.datasets.itertuples()
    ]
    methods = study.methods[study.methods["kind"] != "published"]
    cited = [
        [Cell(row.short_name), Cell(row.citation), Cell(row.verified), Cell(say("yes") if row.unconfirmed else "")]
        for row in methods.itertuples()
    ]
    head = [Cell(label) for label in (say("Method"), say("Source"), say("Verified by"), say("Unconfirmed parts"))]
    assumed = accounts.assumptions(study)[["what", "kind", "n"]]
    typed = [
        block
        for _, facts in methods[methods["formula"] != ""].iterrows()
        for block in (Heading(facts["short_name"]), *analysis_blocks.typed_formula(facts))
    ]
    return [
        Grid([[Cell(say("Dataset")), *number_heads(say("Tests")), Cell(say("Source and cautions"))]], datasets),
        *(
            [Grid([head], cited, say("The workbook's sheet Methods says which parts are unconfirmed."))]
            if cited
            else []
        ),
        *typed,
        *([Heading(say("Assumed and converted inputs"))] if len(assumed) else []),
        *table_if_any(assumed, "assumptions"),
    ]


def _last_words(study: Study, command: str) -> list[Part]:
    terms = pd.DataFrame([(own.label, own.help) for own in map(term, _TERMS)], columns=["term", "meaning"])
    workbook = say(
        "The workbook has every prediction, all methods in every class, the trends, the scatter between series, the "
        "factors of EN 1990 Annex D and the full β of every code. It lists the tests that are set aside, left out, "
        "suspect or under the design resistance. This command writes the report again, and with .xlsx the workbook:"
    )
    return [Table(terms, "terms"), Text(workbook), Command(command), *asides([scope(study)])]
