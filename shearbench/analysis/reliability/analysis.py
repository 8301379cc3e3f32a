"""The whole reliability analysis of a study: its tables, and what may be claimed from them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from shearbench.analysis.findings import Note
from shearbench.analysis.reliability import findings
from shearbench.analysis.reliability.depth_filter import DepthFilter
from shearbench.analysis.reliability.design import Design
from shearbench.analysis.reliability.design_check import design_check
from shearbench.analysis.reliability.findings import Verdict
from shearbench.analysis.reliability.one_class import one_class
from shearbench.analysis.reliability.settings import Settings
from shearbench.analysis.reliability.stored import saved_tables
from shearbench.analysis.reliability.tables import Tables, of_inputs, of_results, solved_as, without_wide
from shearbench.analysis.study.classes import classes
from shearbench.analysis.study.study import Study
from shearbench.errors import ShearbenchError
from shearbench.progress import track

CLASSES_WITH_BETA = ("slender", "slender-stirrups")


@dataclass(frozen=True, eq=False)
class Reliability:
    # They may hold figures that are withheld from people, who are shown only `claimed`.
    tables: Tables
    settings: Settings
    verdicts: Sequence[Verdict]
    # What the reader needs before any beta, and what can follow them.
    scope: Sequence[Note]
    notes: Sequence[Note]
    on_design_check: Sequence[Note]

    def verdicts_on(self, beam_class: str) -> list[Verdict]:
        return [verdict for verdict in self.verdicts if verdict.beam_class == beam_class]

    def with_beta(self, beam_class: str | None = None) -> list[Verdict]:
        """The verdicts that have a beta to show."""
        return [own for own in self.verdicts if not own.withheld and beam_class in (None, own.beam_class)]

    def claimed(self, table: str, beam_class: str | None = None) -> pd.DataFrame:
        """The table's rows for the methods and classes that have a beta to show."""
        rows = without_wide(self.tables[table]) if table == "depths" else self.tables[table]
        shown = {(verdict.method, verdict.beam_class) for verdict in self.with_beta(beam_class)}
        return rows[np.array([key in shown for key in zip(rows["method"], solved_as(rows), strict=True)], dtype=bool)]

    def of_class(self, beam_class: str) -> "Reliability":
        by_class = {
            name: rows[solved_as(rows) == beam_class] for name, rows in self.tables.items() if "beam_class" in rows
        }
        return replace(self, tables={**self.tables, **by_class}, verdicts=self.verdicts_on(beam_class))

    def of_methods(self, methods: Sequence[str]) -> "Reliability":
        tables = {name: rows[rows["method"].isin(methods)] for name, rows in self.tables.items() if "method" in rows}
        return replace(self, tables=tables, verdicts=[v for v in self.verdicts if v.method in methods])


def default_methods(study: Study) -> list[str]:
    """Those that the user chose or brought. Of the many built in, otherwise those that declare their factors."""
    methods = study.runnable.methods if study.runnable else {}
    chosen = study.request.chooses_methods
    return [name for name, own in methods.items() if chosen or own.design or own.kind not in ("code", "research")]


def reliability(
    study: Study,
    methods: Sequence[str] | None = None,
    settings: Settings | None = None,
    *,
    beam_classes: Sequence[str] = CLASSES_WITH_BETA,
    for_people: bool = False,
) -> Reliability:
    """beta is found in `beam_classes` only and, `for_people`, only where it is not withheld from them."""
    settings = settings or Settings.of(study.request)
    for method in methods or ():
        study.require(method)
    if study.runnable is not None:
        tables = _computed(study, methods or default_methods(study), settings, beam_classes, for_people)
    elif not (tables := saved_tables(study)):
        raise ShearbenchError("This assessment was saved without a reliability analysis. Run one on today's data.")
    check = tables["design-check"]
    result = Reliability(
        tables,
        settings,
        findings.verdicts(study, tables, settings),
        findings.on_scope(study, tables, settings) if beam_classes else [],
        [
            *findings.on_settings(tables, settings),
            *findings.on_methods(study, tables, methods),
            *settings.situations_notes,
        ],
        findings.on_design_check(study, check[check["method"].isin(methods or check["method"])], settings),
    )
    return result.of_methods(methods) if methods else result


def for_document(
    study: Study, methods: Sequence[str] | None = None, beam_classes: Sequence[str] = CLASSES_WITH_BETA
) -> Reliability | None:
    """None for an assessment that was saved without one."""
    if study.runnable is None and not saved_tables(study):
        return None
    return reliability(study, methods, beam_classes=beam_classes, for_people=True)


def _computed(
    study: Study, methods: Sequence[str], settings: Settings, beam_classes: Sequence[str], for_people: bool
) -> dict[str, pd.DataFrame]:
    assert study.runnable is not None
    runnable, depth_filter = study.runnable.methods, DepthFilter.of(study.request)
    designs = [Design.of(runnable[method], study.request.options, settings) for method in methods if method in runnable]
    cases = []
    for design in designs if beam_classes else ():
        situations = depth_filter.situations(design.form, settings.situations)
        cases += [
            (design, name, own) for name, own in situations.groupby(solved_as(situations)) if name in beam_classes
        ]
    of_all_depths = depth_filter.lifted(study) if cases and not settings.model_factor else study
    tests = dict.fromkeys(beam_classes, np.full(len(of_all_depths.specimens), False)) | classes(of_all_depths)
    results = {
        (design.method.id, name): one_class(of_all_depths, tests[name], design, own, settings, for_people=for_people)
        for design, name, own in track(cases, "Computing reliability")
    }
    check, under = design_check(study, study.runnable.table, designs, settings.strength_margin)
    return of_results(results, runnable) | of_inputs(designs, settings) | {"design-check": check, "tests-under": under}
