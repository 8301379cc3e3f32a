"""The table of beams against methods: as text for Word, LaTeX and the page, and as data."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from shearbench.analysis.paper.own_tests import Group, OwnTests, Values, names_of, values_of
from shearbench.analysis.statistics.summary import FEWEST_FOR_SCATTER, Scatter
from shearbench.analysis.study.study import Study
from shearbench.report.language import listed, say
from shearbench.report.paper import words
from shearbench.specimen.table import Array, Mask, numbers

BEYOND_RANGE, NO_VALUE = "*", "–"
# What fits across an upright page.
MOST_METHODS = 6
_MOST_NAMES = 6


@dataclass(frozen=True)
class PrintedTable:
    """A row has the beam and V_test, and then V_calc and the ratio for each method."""

    caption: str
    methods: Sequence[str]
    rows: Sequence[Sequence[str]]
    # A label, and one cell for each method.
    beneath: Sequence[Sequence[str]]
    notes: Sequence[str]


def printed_tables(group: Group) -> list[PrintedTable]:
    """Several, if there are more methods than fit across a page."""
    methods = group.methods
    return [_printed(group, methods[at : at + MOST_METHODS]) for at in range(0, len(methods), MOST_METHODS)]


def _printed(group: Group, methods: Sequence[str]) -> PrintedTable:
    values = [group.values[method] for method in methods]
    columns = [group.names, [_force(V) for V in numbers(group.own.specimens, "V_test_kN")]]
    for own in values:
        marks = np.where(own.outside, BEYOND_RANGE, "")
        columns.append([_force(V) + mark for V, mark in zip(own.V_calc, marks, strict=True)])
        columns.append([_ratio(*cell) for cell in zip(own.ratio, own.usable, marks, strict=True)])
    caption = say("{beams}: measured and calculated shear strengths in kN.", beams=words.title(group))
    beneath = _beneath(values, group.own.request.include_outside)
    notes = [say("Ratio = V_test / V_calc. Under 1, the method overestimates the beam.")]
    if beneath:
        notes.append(say("n is the number of tests in the mean. CoV is the standard deviation over the mean."))
    if any(0 < Scatter.of(ratios).n < FEWEST_FOR_SCATTER for own in values for ratios in (own.usable, own.in_range)):
        notes.append(say("A CoV needs {fewest} tests.", fewest=FEWEST_FOR_SCATTER))
    notes = [" ".join(notes), *_marks(group, methods), *_left_out_notes(group, values)]
    return PrintedTable(caption, [group.own.name(m) for m in methods], list(zip(*columns, strict=True)), beneath, notes)


def _force(V: float) -> str:
    return NO_VALUE if np.isnan(V) else f"{V:.{0 if V >= 999.95 else 1 if V >= 9.995 else 2}f}"


def _ratio(ratio: float, usable: float, mark: str) -> str:
    if np.isnan(ratio):
        return NO_VALUE
    return f"({ratio:.2f}){mark}" if np.isnan(usable) else f"{ratio:.2f}{mark}"


def _beneath(values: Sequence[Values], include_outside: bool) -> list[list[str]]:
    """The figures of the tests in each method's range, as everywhere. Then those with the values beyond it."""
    beyond = [not np.isnan(own.beyond_range).all() for own in values]
    usable, in_range = [own.usable for own in values], [own.in_range for own in values]
    if include_outside or not any(beyond) or np.isnan(in_range).all():
        return _figures(usable, [say("n"), say("Mean"), say("CoV")], beyond)
    return [
        *_figures(in_range, [say("n in range"), say("Mean in range"), say("CoV in range")], [False] * len(values)),
        *_figures(usable, [say("n including *"), say("Mean including *"), say("CoV including *")], beyond),
    ]


def _figures(ratios: Sequence[Array], labels: Sequence[str], marked: Sequence[bool]) -> list[list[str]]:
    scatters = [Scatter.of(own) for own in ratios]
    if not any(scatter.n for scatter in scatters):
        return []
    styles: list[Callable[[Scatter], str]] = [lambda s: f"{s.mean:.2f}", lambda s: f"{s.cov:.3f}"]
    rows = [[str(scatter.n) for scatter in scatters]]
    for style in styles:
        cells = zip(map(style, scatters), marked, strict=True)
        rows.append([NO_VALUE if text == "nan" else text + BEYOND_RANGE * mark for text, mark in cells])
    return [[label, *row] for label, row in zip(labels, rows, strict=True)]


def _marks(group: Group, methods: Sequence[str]) -> list[str]:
    notes = []
    for status, opening in (("outside", say("* Beyond the method's range.")), ("none", say("– No value."))):
        by_reason: dict[str, list[str]] = {}
        for method in methods:
            outcome = group.own.outcomes[method]
            if texts := outcome["reason"][outcome["status"] == status].unique().tolist():
                by_reason.setdefault(words.reasons(texts), []).append(group.own.name(method))
        parts = [
            say(
                "{methods}: {reason}.",
                methods=say("All") if 1 < len(names) == len(methods) else listed(names),
                reason=why,
            )
            for why, names in by_reason.items()
        ]
        notes += [" ".join([opening, *parts])] if parts else []
    return notes


def left_out_reasons(study: Study) -> list[str]:
    """For each test, why it counts for no method; or nothing."""
    view = study.specimens
    screened = view["screened"].where(study.set_aside) if "screened" in view else [None] * len(view)
    return [_left_out(*facts) for facts in zip(view["excluded"], view["failure_mode"], screened, strict=True)]


def _left_out(excluded: object, failure_mode: str, screened: object) -> str:
    if isinstance(excluded, str):
        return say("excluded: {reason}", reason=excluded.rstrip("."))
    if failure_mode != "shear":
        return say("failure mode: {mode}", mode=failure_mode)
    return say("set aside: {reason}", reason=screened) if isinstance(screened, str) else ""


def _needs_assumption(values: Values, counting: Mask) -> Mask:
    """Where only the wish for no assumed inputs keeps a ratio out of the mean."""
    return counting & ~np.isnan(values.ratio) & np.isnan(values.usable)


def _left_out_notes(group: Group, values: Sequence[Values]) -> list[str]:
    by_reason: dict[str, list[str]] = {}
    for name, reason in zip(group.names, left_out_reasons(group.own), strict=True):
        if reason:
            by_reason.setdefault(reason, []).append(name)
    parts = [say("{names} ({why})", names=listed(names, _MOST_NAMES), why=why) for why, names in by_reason.items()]
    if len(parts) > _MOST_NAMES + 1:
        parts[_MOST_NAMES:] = [say("others, for the reasons that table.csv gives")]
    if any(_needs_assumption(own, group.counting).any() for own in values):
        parts.append(say("values that needed an assumed input"))
    return [say("( ) Not in the mean and CoV: {tests}.", tests="; ".join(parts))] if parts else []


def as_data(tests: OwnTests) -> pd.DataFrame:
    """Every beam by every method, at full precision. Further columns follow only where there is something to mark."""
    study, values, names = tests.study, values_of(tests.study), names_of(tests.study)
    columns: dict[str, Array | list[str]] = {"specimen": names, "V_test_kN": numbers(study.specimens, "V_test_kN")}
    left_out = left_out_reasons(study)
    marks = {"left_out": left_out}
    if len(tests.groups) > 1:
        kinds = {name: group for group in tests.groups for name in group.names}
        marks = {"table": [words.title(kinds[name]) for name in names], **marks}
    for method in tests.methods:
        columns |= {f"{method}:V_calc_kN": values[method].V_calc, f"{method}:ratio": values[method].ratio}
        assumed = _needs_assumption(values[method], np.array(left_out) == "")
        outcome = study.outcomes[method]
        marks[f"{method}:mark"] = [
            _mark(*cell) for cell in zip(outcome["status"], outcome["reason"], assumed, strict=True)
        ]
    return pd.DataFrame(columns | {name: texts for name, texts in marks.items() if any(texts)})


def _mark(status: str, reason: str, assumed: bool) -> str:
    marks = {"outside": [f"outside the range: {reason}"], "none": [f"no value: {reason}"]}.get(status, [])
    return "; ".join([*marks, *(["left out: needs an assumed input"] if assumed else [])])
