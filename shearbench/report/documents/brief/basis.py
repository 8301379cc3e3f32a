"""The brief's last table: which tests and settings it rests on, and how to write it again."""

import pandas as pd

from shearbench.analysis.diagnostics.coverage import untested_kinds
from shearbench.analysis.findings import Finding, Note
from shearbench.analysis.reliability.analysis import Reliability
from shearbench.analysis.study.cautions import limits_of_the_data
from shearbench.analysis.study.classes import counted
from shearbench.analysis.study.study import Study
from shearbench.analysis.verdict import coverage
from shearbench.analysis.verdict.class_verdict import ClassVerdict
from shearbench.models.registry import built_in
from shearbench.report.blocks import Heading
from shearbench.report.characters import shortened
from shearbench.report.documents.parts import Cell, Grid, Part
from shearbench.report.language import listed, number, say, translated
from shearbench.report.sentences import request_words
from shearbench.report.sentences.method_names import marked_name
from shearbench.report.sentences.wording import sentences
from shearbench.specimen.table import Mask

_MOST_DATASETS = 6
_LONGEST_NAME = 40
_LONGEST_CAUTION = 160
_LONGEST_FORMULA = 700
# The row of settings says these already.
_SETTINGS = ("factors set by the user", "variables set by the user", "stated model factor", "given situations")
_NO_CAUTIONS = ("no duplicates", "nothing counts")


def basis(
    study: Study, main: ClassVerdict | None, methods: list[str], designs: Reliability | None, command: str
) -> list[Part]:
    facts: dict[str, list[Note]] = {}
    if main and main.members.any():
        rows = counted(study, methods[0], main.members)
        rows = rows if rows.any() else main.members
        facts[say("Sources")] = _sources(study, rows)
        facts[say("Range")] = [*coverage.covered(study, rows)]
        if untested := untested_kinds(study.narrowed(rows)):
            facts[say("Range")].append(study.finding("kinds untested", kinds=untested))
    limits = limits_of_the_data(study.narrowed(main.members).of_methods(methods)) if main else []
    facts[say("Cautions")] = [*study.notes, *(found for found in limits if found.claim not in _NO_CAUTIONS)]
    chosen = request_words.selection(study.request, lambda method: _name(study, method))
    changed = request_words.changes(study.request, study.runnable.methods if study.runnable else built_in())
    facts[say("Selection")] = ["; ".join(chosen)] if chosen else []
    facts[say("Settings")] = [f"{'; '.join(changed)}."] if changed else []
    if designs:
        notes = [*designs.scope, *designs.notes]
        facts[say("On β")] = [note for note in notes if not (isinstance(note, Finding) and note.claim in _SETTINGS)]
        if designs.with_beta():
            facts[say("On β")].insert(0, Finding("what beta is for"))
    table = [[Cell(label, "faint"), Cell(" ".join(sentences(notes)))] for label, notes in facts.items() if notes]
    table += [row for method in methods for row in _formula(study, method)]
    table.append([Cell(say("To repeat"), "faint"), Cell(command, "code")])
    return [Heading(say("What this rests on")), Grid([], table)]


def _name(study: Study, method: str) -> str:
    return marked_name(study, method) if method in study.facts else method


def _sources(study: Study, rows: Mask) -> list[Note]:
    """Datasets with the same first caution share it."""
    counts = study.specimens["dataset"][rows].value_counts()
    counts, cautions = counts[counts > 0], study.datasets.set_index("dataset")["cautions"]
    shared: dict[str, list[str]] = {}
    for name, n in counts.head(_MOST_DATASETS).items():
        caution = translated("caution", str(cautions.get(name, "")).partition("\n")[0])
        named = f"{shortened(str(name), _LONGEST_NAME)} ({number(n, ',d')})"
        shared.setdefault(shortened(caution, _LONGEST_CAUTION), []).append(named)
    notes: list[Note] = [
        f"{listed(names)}: {caution}" if caution else f"{listed(names)}." for caution, names in shared.items()
    ]
    if len(others := counts.iloc[_MOST_DATASETS:]):
        notes.append(say("Other datasets: {n:,}. Their tests: {tests:,}.", n=len(others), tests=others.sum()))
    return notes


def _formula(study: Study, method: str) -> list[list[Cell]]:
    facts = pd.Series(study.facts[method])
    if not (text := facts["formula"]):
        return []
    if facts["kind"] == "fitted":
        label = say("{method} before the fit (N, mm, MPa)", method=study.name(method))
    else:
        label = say("{method} as typed (N, mm, MPa)", method=study.name(method))
    if len(text) > _LONGEST_FORMULA:
        return [[Cell(label, "faint"), Cell(say("The formula is too long for this page. The report gives it."))]]
    return [[Cell(label, "faint"), Cell(text, "code")]]
