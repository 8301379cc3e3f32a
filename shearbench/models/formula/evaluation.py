"""A formula's arithmetic on whole columns. A condition is a column of 1 and 0, with NaN where it is unknown."""

from collections.abc import Callable
from functools import reduce

import numpy as np

from shearbench.models.beam import Beam
from shearbench.models.calculation import Calculation, Step
from shearbench.models.formula.reading import Formula
from shearbench.models.formula.tree import COMPARISONS, Call, Expression, Name, Node, Number, Power, Prefix
from shearbench.models.formula.vocabulary import CONSTANTS, FUNCTIONS, RESULT, SYMBOLS, read
from shearbench.specimen.table import Array, Mask

_ARITHMETIC: dict[str, Callable[[Array, Array], Array]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
}
# A reported a/d of 2.5 must still equal 2.5 after its trip through a = 2.5 d.
_EQUAL_WITHIN = 1e-9


def capacity(formula: Formula, beam: Beam, calc: Calculation) -> Array:
    """All is calculated for all beams first. Only then is it known which beam needs which input."""
    columns = _Columns(formula, beam, calc)
    for_result = columns.needs({RESULT: np.full(calc.size, True)})
    for_range = columns.needs({}, *(limit.tree for limit in formula.ranges))

    def used(name: str) -> Mask:
        # What only the range lacks leaves the beam its value.
        checked = for_range.get(name, np.False_) & ~np.isnan(columns.values[name])
        return for_result.get(name, np.False_) | checked

    for name in SYMBOLS:
        if name in columns.values:
            read(name, beam.where(used(name)))
    for name, definition in formula.definitions.items():
        values = columns.values[name]
        calc.none(used(name) & np.isnan(values), f"{name} is undefined, as with 0/0 or the root of a negative number")
        if calc.traced and used(name).all() and not np.isnan(values[0]):
            calc.steps.append(columns.step(name, definition.expression, definition.comment))

    if "stirrups" not in formula.covers:
        calc.outside(beam.stirrups, "no term for stirrups")
    for limit in formula.ranges:
        holds = columns.of(limit.tree)
        calc.outside(holds == 0, f"{limit.written()} does not hold")
        calc.outside(np.isnan(holds), f"it is not known whether {limit.written()}")
    columns.name_what_governs(formula.definitions[RESULT].expression.tree)
    return columns.values[RESULT]


class _Columns:
    def __init__(self, formula: Formula, beam: Beam, calc: Calculation) -> None:
        self.formula, self.calc, self.unrecorded = formula, calc, beam.where(False)
        self.values: dict[str, Array] = {}
        for name, definition in formula.definitions.items():
            given = calc.coefficients.get(name)
            self.values[name] = self.of(definition.expression.tree) if given is None else self.column(given)
        for limit in formula.ranges:
            self.of(limit.tree)

    def column(self, value: float) -> Array:
        return np.full(self.calc.size, value, dtype=float)

    def of(self, node: Node) -> Array:
        text = node.token.text
        if isinstance(node, Number):
            return self.column(float(text))
        if isinstance(node, Name):
            if text not in self.values:
                self.values[text] = self.column(CONSTANTS[text]) if text in CONSTANTS else read(text, self.unrecorded)
            return self.values[text]
        parts = [self.of(part) for part in node.parts]
        if isinstance(node, Call):
            return FUNCTIONS[text].of(*parts)
        if isinstance(node, Prefix):
            # 0 - x, since dividing by the -0 of IEEE arithmetic would turn a limit's sign.
            return (1 if text == "not" else 0) - parts[0]
        if isinstance(node, Power):
            return np.where(np.isnan(parts).any(axis=0), np.nan, parts[0] ** parts[1])
        if text in COMPARISONS:
            return reduce(_both, map(_compared, parts, node.signs, parts[1:]))
        if text in ("and", "or"):
            return reduce(_both if text == "and" else _either, parts)
        result = parts[0]
        for sign, part in zip(node.signs, parts[1:], strict=True):
            result = _ARITHMETIC[sign](result, part)
        return result

    def needs(self, needed: dict[str, Mask], *trees: Node) -> dict[str, Mask]:
        """For each name, the beams that need it for `needed` or for these trees, in the branches that they take."""
        for tree in trees:
            self._trace(tree, np.full(self.calc.size, True), needed)
        for name, definition in reversed(self.formula.definitions.items()):
            if name in needed:
                self._trace(definition.expression.tree, needed[name], needed)
        return needed

    def _trace(self, node: Node, rows: Mask, needed: dict[str, Mask]) -> None:
        text = node.token.text
        if isinstance(node, Name):
            needed[text] = needed.get(text, np.False_) | rows
        elif isinstance(node, Call) and text == "if":
            holds = self.of(node.parts[0])
            for part, own in zip(node.parts, (rows, rows & (holds == 1), rows & (holds == 0)), strict=True):
                self._trace(part, own, needed)
        else:
            for part in node.parts:
                self._trace(part, rows, needed)
                if text in ("and", "or"):
                    rows = rows & (self.of(part) == (text == "and"))

    def step(self, name: str, expression: Expression, comment: str) -> Step:
        value, unit = float(self.values[name][0]), "N" if name == RESULT else ""
        if name in self.calc.coefficients:
            return Step(name, "coefficient", "", value, "", comment)
        known = {other: float(values[0]) for other, values in self.values.items() if np.isfinite(values[0])}
        numbers = {other: f"({own:.6g})" if own < 0 else f"{own:.6g}" for other, own in known.items()}
        # A comment stands where a built-in method names its clause, and "input" there marks an input.
        return Step(name, expression.written(), expression.written(numbers), value, unit, comment and f"# {comment}")

    def name_what_governs(self, node: Node) -> None:
        """Where V is the least, the greatest or a choice of named values."""
        if isinstance(node, Call) and node.token.text in ("min", "max", "if"):
            for part in reversed(node.parts[node.token.text == "if" :]):
                if isinstance(part, Name):
                    self.calc.governs(self.of(part) == self.values[RESULT], part.token.text)


def _compared(left: Array, sign: str, right: Array) -> Array:
    equal = np.isclose(left, right, rtol=_EQUAL_WITHIN, atol=0)
    holds = np.where(equal, "=" in sign, np.where(left < right, "<" in sign, ">" in sign))
    return np.where(np.isnan(left) | np.isnan(right), np.nan, holds)


def _both(left: Array, right: Array) -> Array:
    return np.where(left == 1, right, left)


def _either(left: Array, right: Array) -> Array:
    return np.where(left == 0, right, left)
