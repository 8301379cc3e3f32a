"""The one place where a finding becomes a sentence."""

from collections.abc import Iterable
from typing import Any

import pandas as pd

from shearbench.analysis.findings import Finding, Note, Result
from shearbench.analysis.statistics.bands import Band
from shearbench.analysis.wording import Amount, Range
from shearbench.report.language import listed, notation, say, say_count, translated
from shearbench.report.sentences import quantities
from shearbench.report.sentences.templates import TEMPLATES
from shearbench.specimen.fields import FIELDS
from shearbench.specimen.table import BEAM_CLASSES

_MOST_NAMES = 3
# Figures that come as text, and the kind under which a catalogue holds ours.
_KINDS = {"concrete": "concrete", "convention": "convention", "symbol": "symbol", "variables": "symbol"}
_REASONS = ("reason", "detail", "why")
_COLUMNS_OF_FINDINGS = {"remark": "; ", "verdict": " ", "sentence": " "}


def worded(note: Note, *, ids: bool = False) -> str:
    """With `ids`, methods are called as commands and data call them."""
    if isinstance(note, str):
        return note
    names = list(note.methods) if ids else [translated("method", name) for name in note.methods.values()]
    blanks: dict[str, Any] = dict(zip(("method", "other"), names, strict=False))
    blanks |= {"methods": listed(names, _MOST_NAMES), "all_methods": listed(names)}
    blanks |= {name: _filling(name, value, ids) for name, value in note.figures.items()}
    if "beam_class" in blanks:
        blanks["beam_class"] = translated("class", BEAM_CLASSES[blanks["beam_class"]])
    template = TEMPLATES[note.claim]
    return say(template, **blanks) if isinstance(template, str) else say_count(*template, blanks.pop("n"), **blanks)


def _filling(name: str, value: Any, ids: bool) -> Any:
    if isinstance(value, Finding):
        return worded(value, ids=ids)
    if isinstance(value, Band):
        return quantities.band(value)
    if isinstance(value, Range):
        return quantities.between(*value)
    if isinstance(value, Amount):
        return quantities.amount(*value)
    if isinstance(value, list | tuple):
        return listed(str(_filling(name, entry, ids)) for entry in value)
    if isinstance(value, str) and name in _KINDS:
        return translated(_KINDS[name], value)
    if isinstance(value, str) and name in _REASONS:
        return "; ".join(map(_reason, value.split("; ")))
    return notation(value) if name == "loads" else value


def _reason(text: str) -> str:
    """As a method's results give it. Inputs that are missing keep their names in data."""
    if (inputs := text.removeprefix("needs ").split(" or ")) != [text] and set(inputs) <= FIELDS.keys():
        either = say("{one} or {other}", one=" or ".join(inputs[:-1]), other=inputs[-1]) if inputs[1:] else inputs[0]
        return say("needs {inputs}", inputs=either)
    return translated("reason", text)


def sentences(notes: Iterable[Note | None], *, ids: bool = False) -> list[str]:
    return [worded(note, ids=ids) for note in notes if note]


def worded_result(result: Result) -> Result:
    """For data, whose cells call methods by their ids."""
    return Result(worded_table(result.table, ids=True), sentences(result.notes))


def worded_table(table: pd.DataFrame, *, ids: bool = False) -> pd.DataFrame:
    """The table with text in the cells that hold findings."""
    texts = {
        name: pd.array([_cell(cell, joint, ids) for cell in table[name]], dtype="str")
        for name, joint in _COLUMNS_OF_FINDINGS.items()
        if name in table and table[name].dtype == object
    }
    return table.assign(**texts) if texts else table


def _cell(cell: Any, joint: str, ids: bool) -> Any:
    return joint.join(sentences(cell, ids=ids)) if isinstance(cell, tuple) else cell
