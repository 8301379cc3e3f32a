"""The brief's tables of figures. Each gives both methods, by name."""

from dataclasses import replace

from shearbench.analysis.findings import Finding
from shearbench.analysis.verdict import coverage, one_method
from shearbench.analysis.verdict.class_verdict import ClassVerdict
from shearbench.analysis.verdict.headline import headline
from shearbench.report.blocks import Heading
from shearbench.report.characters import shortened
from shearbench.report.documents.class_parts import beyond_range_table, figure_cell, interval_cell, number_heads
from shearbench.report.documents.parts import Cell, Grid, Part
from shearbench.report.language import number, say, translated
from shearbench.report.sentences.method_names import marked_name
from shearbench.report.sentences.wording import sentences, worded
from shearbench.specimen.table import BEAM_CLASSES

_LOWEST_TESTS = 4
_LONGEST_ID = 44
_LONGEST_CAUTION = 160


def figures(main: ClassVerdict, methods: list[str]) -> list[Part]:
    study, rows, notes = main.study, [], []
    with_all = {method: coverage.lowest_with_all(study, method, main.among) for method in methods}
    ranked = len(main.ranked) > 1 and any(method in main.ranked for method in methods)
    for method in methods:
        row = main.rows.loc[method]
        cells = [Cell(marked_name(study, method)), figure_cell(row["n"], ",d")]
        cells += [interval_cell(row, "mean", ".2f"), interval_cell(row, "cov", ".3f")]
        cells += [figure_cell(row["fractile_5"], ".2f"), figure_cell(row["min"], ".2f")]
        cells += [figure_cell(found.figures["lowest"], ".2f") for found in with_all[method]]
        if ranked:
            place = say("{rank} of {of}", rank=row["rank"], of=len(main.ranked)) if method in main.ranked else "–"
            cells.append(Cell(place, "number"))
        rows.append(cells)
        notes += sentences(main.single_tests(method))
        for found in one_method.fractile_does_not_hold(main, method):
            notes.append(worded(replace(found, claim="fractile of a method does not hold")))
    if not rows:
        return []
    if ranked and main.ranked[0] in methods:
        notes += sentences([main.least_scatter, *main.lead()])
    elif ranked and (level := [method for method in methods if method in main.level_with_first]):
        notes.append(worded(main.finding("level with the first", *level, first=marked_name(study, main.ranked[0]))))
    labels = [say("Tests"), say("Bias (95 % interval)"), say("CoV (95 % interval)"), say("5 % fractile"), say("Lowest")]
    labels += [say("Lowest, with those set aside")] if any(with_all.values()) else []
    labels += [say("Rank by scatter")] if ranked else []
    notes += sentences(coverage.our_geometry(study, methods))
    return [Grid([[Cell(), *number_heads(*labels)]], rows, " ".join(notes))]


def beyond_range(main: ClassVerdict, methods: list[str]) -> list[Part]:
    study = replace(main.study.of_methods(methods), request=replace(main.study.request, method=tuple(methods)))
    return beyond_range_table(replace(main, study=study))


def other_classes(verdicts: list[ClassVerdict], methods: list[str]) -> list[Part]:
    """Every class in which either method has a test, so that a contrary result is seen too."""
    rows, note = [], ""
    for verdict in verdicts:
        if not verdict.rows.loc[methods, "n"].any():
            continue
        for method in methods:
            row, claim = verdict.rows.loc[method], headline(verdict, method).claim
            beams = translated("class", BEAM_CLASSES[verdict.beam_class]) if method == methods[0] else ""
            cells = [Cell(beams), *([Cell(marked_name(verdict.study, method))] if methods[1:] else [])]
            styles = {"n": ",d", "mean": ".2f", "cov": ".3f", "min": ".2f"}
            cells += [figure_cell(row[name], style) for name, style in styles.items()]
            for found in coverage.lowest_with_all(verdict.study, method, verdict.among):
                if found.claim == "lowest with them":
                    cells[-1] = Cell(f"{cells[-1].text} ({number(found.figures['lowest'], '.2f')})", "number")
                    note = say("In brackets: with the tests that are set aside as probably wrong or repeated.")
            short = worded(Finding(f"in short: {claim.claim}", claim.figures)) if row["n"] else say("no test counts")
            rows.append([*cells, Cell(short, "strong" if claim.claim == "overestimates" else "")])
    labels = number_heads(say("Tests"), say("Bias"), say("CoV"), say("Lowest"))
    head = [*(Cell() for _ in methods), *labels, Cell(say("Verdict"))]
    return [Heading(say("Other beams")), Grid([head], rows, note)] if rows else []


def lowest_tests(main: ClassVerdict, methods: list[str]) -> list[Part]:
    study = main.study
    tests = one_method.lowest_tests(study, methods[0], main.members, _LOWEST_TESTS)
    rows = [
        [
            Cell(shortened(test.id, _LONGEST_ID), "code"),
            *(figure_cell(test.d_mm, ",.0f"), figure_cell(test.a_d, ".2f"), figure_cell(100 * test.rho_l, ".2f")),
            *(figure_cell(test.fc_MPa, ".1f"), figure_cell(test.V_test_kN, ",.1f")),
            *(figure_cell(study.ratios[method][test.Index], ".2f") for method in methods),
        ]
        for test in tests.itertuples()
    ]
    labels = [say("d, mm"), say("a/d"), say("ρ, %"), say("f_c, MPa"), say("V_test, kN")]
    labels += [say("Ratio by {method}", method=marked_name(study, method)) for method in methods]
    doubted = study.specimens.loc[tests.index].dropna(subset="caution").groupby("caution", sort=False)["id"]
    notes = [
        f"{', '.join(shortened(name, _LONGEST_ID) for name in ids)}: "
        + shortened(translated("caution", caution), _LONGEST_CAUTION)
        for caution, ids in doubted
    ]
    head = [Cell(say("Test")), *number_heads(*labels)]
    return [Heading(say("The lowest tests")), Grid([head], rows, " ".join(notes))] if rows else []
