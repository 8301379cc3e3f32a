"""A text as a formula whose every name is known and used, or the first mistake in it."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise

from shearbench.errors import ShearbenchError, count
from shearbench.models.formula import hints
from shearbench.models.formula.parser import parse
from shearbench.models.formula.tokens import Mistake, Token, tidied
from shearbench.models.formula.tree import COMPARISONS, Call, Covers, Definition, Expression, Name, Node, names_in
from shearbench.models.formula.vocabulary import CONDITION, CONSTANTS, FEATURES, FUNCTIONS, RESULT, SYMBOLS

# A fraction in a power has small whole numbers; d^3/1000 is a change of unit.
_LARGEST_DIVISOR = 100


@dataclass(frozen=True)
class Formula:
    text: str
    # In the order of the text, so that each uses only earlier ones.
    definitions: dict[str, Definition]
    ranges: tuple[Expression, ...]
    # Keys of FEATURES.
    covers: tuple[str, ...]
    # The beam's symbols from which V is calculated.
    symbols: frozenset[str]
    # On what is allowed, but often not meant.
    remarks: tuple[str, ...]
    # What is surely not meant. A person's new formula is refused for it, but a kept one must still be read.
    slips: tuple[Mistake, ...]


def read_formula(text: str) -> Formula:
    return _Reader(tidied(text)).formula()


class _Reader:
    def __init__(self, text: str) -> None:
        self.text, self.statements = text, parse(text)
        self.definitions: dict[str, Definition] = {}
        self.conditions = {name for name, symbol in SYMBOLS.items() if symbol.unit == CONDITION}
        self.remarks: list[str] = []
        self.slips: list[Mistake] = []

    def formula(self) -> Formula:
        ranges, stated = [], set[str]()
        for statement in self.statements:
            if isinstance(statement, Covers):
                stated |= set(map(self.feature, statement.phrases))
            elif isinstance(statement, Definition):
                self.define(statement)
            else:
                self.check_powers(statement)
                self.require_condition(statement.tree)
                ranges.append(statement)
        self.check_result()
        terms = self.reached([RESULT])
        limits = self.reached(name for limit in ranges for name in names_in(limit.tree))
        if not terms & SYMBOLS.keys():
            raise self.definitions[RESULT].token.mistake("V is the same for every beam: it uses no symbol.")
        for name, definition in self.definitions.items():
            if name not in terms | limits:
                cause = f"{name} is never used for V. Use it, or put # before its line."
                raise definition.token.mistake(cause)
        covers = [key for key, own in FEATURES.items() if key in stated or own.terms & terms or own.limits & limits]
        symbols = frozenset(terms & SYMBOLS.keys())
        doubts = tuple(self.remarks), tuple(self.slips)
        return Formula(self.text, self.definitions, tuple(ranges), tuple(covers), symbols, *doubts)

    def reached(self, names: Iterable[str]) -> set[str]:
        """These names, and all from which they are calculated."""
        found = set(names)
        for name, definition in reversed(self.definitions.items()):
            if name in found:
                found.update(names_in(definition.expression.tree))
        return found

    def feature(self, phrase: Token) -> str:
        for key, feature in FEATURES.items():
            if phrase.text.lower() in (key, feature.phrase.lower()):
                return key
        choices = ", ".join(feature.phrase for feature in FEATURES.values())
        raise phrase.mistake(f"after 'covers' name any of: {choices}.")

    def define(self, definition: Definition) -> None:
        name, token = definition.name, definition.token
        self.check_powers(definition.expression)
        if name in SYMBOLS:
            cause = f"{name} is already the beam's own symbol ({SYMBOLS[name].meaning}). Choose another name: {name}_1."
            raise token.mistake(cause)
        if name in FUNCTIONS or name in CONSTANTS or name == "V_calc":
            advice = "Call the result V" if name == "V_calc" else f"Choose another name: {name}_1"
            raise token.mistake(f"the name {name} is taken. {advice}.")
        if name in self.definitions:
            raise token.mistake(f"{name} is defined twice. Give each value a name of its own.")
        if self.is_condition(definition.expression.tree):
            self.conditions.add(name)
        if definition.number is not None and len(name) > 2 and (meant := hints.symbol_meant(name)):
            self.remarks.append(f"{name} is {definition.number:g} for every beam. Each beam's own value is {meant}.")
        self.definitions[name] = definition

    def check_result(self) -> None:
        if RESULT in self.conditions:
            self.require_number(self.definitions[RESULT].expression.tree)
        if RESULT in self.definitions:
            return
        advice = "Write the shear capacity in N as in V = 0.17*sqrt(fc)*b*d."
        if self.definitions:
            last = list(self.definitions)[-1]
            advice = f"If {last} is the shear capacity in N, add V = {last}. If it is a stress, add V = {last}*b*d."
        raise ShearbenchError(f"No line gives the result V. {advice}")

    def check_powers(self, expression: Expression) -> None:
        """fc^1/3 is a third of fc. Nobody raises to the power 1, while d^2/6 may be meant as it stands."""
        for position, token in enumerate(expression.tokens):
            following = list(expression.tokens[position + 1 : position + 5])
            sign = following.pop(0).text.strip("+") if following and following[0].text in ("-", "+") else ""
            if token.text != "^" or len(following) < 3 or (following[0].kind, following[1].text) != ("number", "/"):
                continue
            top, divisor = float(following[0].text), following[2]
            bottom = float(divisor.text) if divisor.kind == "number" else math.nan
            power, by = f"{sign}{top:g}", divisor.text.replace("(", "(...)") if math.isnan(bottom) else f"{bottom:g}"
            cause = (
                f"^{power}/{by} raises to the power {power} and then divides by {by}. "
                f"For the power {power}/{by}, write ^({power}/{by})."
            )
            whole = top.is_integer() and bottom.is_integer()
            if top == 1 and not (sign and math.isnan(bottom)):
                self.slips.append(token.mistake(cause))
            elif whole and 1 < bottom <= _LARGEST_DIVISOR and math.gcd(int(top), int(bottom)) == 1:
                self.remarks.append(cause)

    def is_condition(self, node: Node) -> bool:
        """Checks the names in it, and that numbers and conditions are each in their place."""
        token = node.token
        if isinstance(node, Name):
            self.check_name(token)
            return token.text in self.conditions
        if isinstance(node, Call):
            self.check_call(node)
        logical = token.text in ("and", "or", "not")
        for position, part in enumerate(node.parts):
            if logical or (token.text == "if" and position == 0):
                self.require_condition(part)
            else:
                self.require_number(part)
        return logical or token.text in COMPARISONS

    def require_number(self, node: Node) -> None:
        if self.is_condition(node):
            cause = "this is a condition, and a number is needed. Write if(condition, x, y), or min(x, y) for a limit."
            raise node.token.mistake(cause)

    def require_condition(self, node: Node) -> None:
        if not self.is_condition(node):
            raise node.token.mistake("a condition is needed here, such as d > 200.")

    def check_name(self, token: Token) -> None:
        name = token.text
        if name in SYMBOLS or name in CONSTANTS or name in self.definitions:
            return
        if any(isinstance(other, Definition) and other.name == name for other in self.statements):
            raise token.mistake(f"{name} is used before it is defined. Define it in a line above.")
        raise token.mistake(hints.for_name(name, self.definitions))

    def check_call(self, call: Call) -> None:
        name, given = call.token.text, len(call.parts)
        if name not in FUNCTIONS:
            raise call.token.mistake(hints.for_function(name, self.definitions))
        function = FUNCTIONS[name]
        if given < function.values or (given > function.values and not function.or_more):
            needed = count(function.values, "value") + (" or more" if function.or_more else "")
            raise call.token.mistake(f"{name} takes {needed}, not {given}: {function.example}.")
        # Nobody asks for the lesser of 1 and 5.
        for whole, decimals in pairwise(part.token.text for part in call.parts if function.or_more):
            if whole.isdigit() and decimals.isdigit():
                cause = f"{name} has the plain numbers {whole} and {decimals}. Did you mean {whole}.{decimals}?"
                raise call.token.mistake(cause)
