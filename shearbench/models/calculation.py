"""The record of one method's run over a batch of beams: its statuses, its branches and, on request, its steps."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import reduce
from typing import Any, Literal, get_args

import numpy as np
import pandas as pd

from shearbench.specimen.table import Array, Mask

Kind = Literal["missing", "none", "outside", "assumed", "converted"]
Rows = Mask | bool

_SYMBOL = re.compile(r"(?<![\w.])[A-Za-z]\w*")
_WORDS = re.compile(r"[\w)] +[\w(]")
_FUNCTIONS = frozenset(("min", "max", "clip", "sqrt", "ln", "sin", "cos", "tan", "cot"))


@dataclass(frozen=True)
class Step:
    symbol: str
    formula: str
    numbers: str
    value: float
    unit: str
    clause: str


class Calculation:
    """What a method writes to as it computes. `calc["C"]` is its coefficient C."""

    def __init__(self, size: int, coefficients: Mapping[str, float], *, traced: bool = False) -> None:
        self.size = size
        self.coefficients = coefficients
        self.traced = traced
        self.marks: dict[Kind, dict[str, Mask]] = {kind: {} for kind in get_args(Kind)}
        self.branches: list[tuple[str, Mask]] = []
        self.steps: list[Step] = []
        self._symbols: dict[str, float] = {}

    def __getitem__(self, name: str) -> float:
        value = self.coefficients[name]
        self.step(name, "coefficient", np.asarray(value))
        return value

    def step(
        self, symbol: str, formula: str, value: Array, unit: str = "", clause: str = "", where: Rows = True
    ) -> Array:
        """Name an intermediate value for `explain`, and hand it back. Write products in `formula` with `*`."""
        if self.traced and np.all(where):
            result = float(np.ravel(value)[0])
            if not np.isnan(result) and self._symbols.get(symbol) != result:
                self.steps.append(Step(symbol, formula, self._with_numbers(formula), result, unit, clause))
                self._symbols[symbol] = result
        return value

    def outside(self, where: Rows, reason: str) -> None:
        """These beams get a value, but lie outside the method's range."""
        self.mark("outside", where, reason)

    def none(self, where: Rows, reason: str) -> None:
        """These beams get no value."""
        self.mark("none", where, reason)

    def governs(self, where: Rows, branch: str) -> None:
        """Name what decides the capacity of these beams. A later call overrules an earlier one."""
        self.branches.append((str(branch), self._mask(where)))

    def mark(self, kind: Kind, where: Rows, text: str) -> None:
        mask = self._mask(where)
        if mask.any():
            earlier = self.marks[kind].get(text)
            self.marks[kind][str(text)] = mask if earlier is None else earlier | mask

    def marked(self, kind: Kind) -> Mask:
        return reduce(np.logical_or, self.marks[kind].values(), np.zeros(self.size, dtype=bool))

    def absorb(self, other: "Calculation", where: Mask, prefix: str = "") -> None:
        """Take over what another run recorded for these beams."""
        for kind, marks in other.marks.items():
            for text, mask in marks.items():
                said_already = self.marks[kind].get(text, np.False_)
                label = prefix + text if kind in ("none", "outside") else text
                self.mark(kind, mask & where & ~said_already, label)
        self.branches += [(prefix + branch, mask & where) for branch, mask in other.branches]
        if self.traced and where.all():
            self.steps += [replace(step, symbol=prefix + step.symbol) for step in other.steps]

    def _mask(self, where: Any) -> Mask:
        return np.broadcast_to(np.asarray(where, dtype=bool), self.size)

    def _with_numbers(self, formula: str) -> str:
        """The formula with its numbers put in; empty for one that is described in words."""
        symbols = set(_SYMBOL.findall(formula)) - _FUNCTIONS
        if not symbols or not symbols <= self._symbols.keys() or _WORDS.search(formula):
            return ""

        def put_in(match: re.Match[str]) -> str:
            if match[0] in _FUNCTIONS:
                return match[0]
            value = self._symbols[match[0]]
            return f"({value:.6g})" if value < 0 else f"{value:.6g}"

        return _SYMBOL.sub(put_in, formula)


def joined(masks: Mapping[str, Mask], size: int) -> pd.Categorical:
    """Each beam's texts joined by semicolons, built once per combination rather than once per beam."""
    codes = np.zeros(size, dtype=np.int8)
    labels = [""]
    for text, mask in masks.items():
        with_text = [f"{label}; {text}" if label else text for label in labels]
        if mask.all():
            labels = with_text
        elif mask.any():
            split = codes + len(labels) * mask
            present = np.bincount(split, minlength=2 * len(labels)) > 0
            labels = [label for label, used in zip(labels + with_text, present, strict=True) if used]
            codes = (present.cumsum() - 1)[split]
    return pd.Categorical.from_codes(codes, labels, validate=False)
