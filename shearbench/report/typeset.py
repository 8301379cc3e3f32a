"""Formulas as LaTeX. It is built from the parsed tree, so it holds only numbers, Latin names and our own commands."""

import re
from collections.abc import Collection

from shearbench.errors import ShearbenchError
from shearbench.models.formula.parser import parse_expression
from shearbench.models.formula.reading import Formula
from shearbench.models.formula.tree import COMPARISONS, Call, Name, Node, Number, Power, Prefix, names_in

_GREEK = (
    *("alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "kappa", "lambda", "mu", "nu", "xi", "pi"),
    *("rho", "sigma", "tau", "phi", "chi", "psi", "omega", "Delta", "Phi", "Psi", "Omega"),
)
# Short names that are words, and not a letter with its subscript.
_WORDS = ("arch", "area", "arm", "cot", "cube", "drop", "eps", "foot", "frp", "head", "lam", "root", "size", "tan")
_OWN_FORMS = {"a_d": "(a/d)", "M_V": "(M/V)", "EA": "EA", "xiR": r"\xi_R"}
_OWN_FORMS |= {"cot_theta": r"\cot\theta", "tan_theta": r"\tan\theta"}
_SIGNS = {
    "<=": r"\le",
    ">=": r"\ge",
    "<>": r"\ne",
    "and": r"\text{ and }",
    "or": r"\text{ or }",
    "<": r"\lt",
    ">": r"\gt",
}
_ENCLOSING = {"sqrt": (r"\sqrt{", "}"), "cbrt": (r"\sqrt[3]{", "}"), "abs": (r"\left\lvert ", r"\right\rvert ")}
_UNITS = {"mm2": r"\ \mathrm{mm}^2", "mm3": r"\ \mathrm{mm}^3", "deg": r"^\circ", "": ""}
_OR, _AND, _NOT, _COMPARISON, _SUM, _MINUS, _PRODUCT, _POWER, _WHOLE = range(9)
_LEVELS = {"or": _OR, "and": _AND, "+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT}
_LEVELS |= dict.fromkeys(COMPARISONS, _COMPARISON)


def formula_lines(formula: Formula) -> list[tuple[str, str]]:
    """Each statement as LaTeX, with its comment as plain text."""
    forms = _Typesetter(formula.definitions.keys() | formula.symbols)
    lines = [
        (f"{forms.symbol(name)} = {forms.of(definition.expression.tree)}", definition.comment)
        for name, definition in formula.definitions.items()
    ]
    return lines + [(rf"\text{{valid if }} {forms.of(limit.tree)}", "") for limit in formula.ranges]


def step(symbol: str, formula: str, numbers: str, value: float, unit: str, known: Collection[str]) -> tuple[str, str]:
    """One step of a calculation as LaTeX, and as plain text what that leaves out. `known` are the steps' symbols."""
    forms, unit_form = _Typesetter(known), _unit(unit)
    own = _tree(symbol)
    if not isinstance(own, Name) or unit_form is None:
        return "", " = ".join(filter(None, (symbol, formula, numbers, f"{value:,.6g} {unit}".strip())))
    tree, filled = _tree(formula), _tree(numbers)
    # Words such as "not reported" happen to parse.
    arithmetic = tree is not None and (filled is not None or set(names_in(tree)) <= set(known))
    result = _number(f"{value:.0f}" if 1e5 <= abs(value) < 1e12 else f"{value:.6g}")
    sides = [forms.of(part) for part in (tree, filled) if part is not None and arithmetic]
    equation = " = ".join(dict.fromkeys([forms.of(own), *sides, result]))
    return equation + unit_form, "" if arithmetic else formula


def _tree(text: str) -> Node | None:
    try:
        return parse_expression(text)
    except ShearbenchError:
        return None


def _unit(unit: str) -> str | None:
    if unit in _UNITS:
        return _UNITS[unit]
    return r"\ \mathrm{" + unit.replace(" ", r"\,") + "}" if re.fullmatch(r"[A-Za-z/ ]+", unit) else None


def _number(text: str) -> str:
    digits, _, exponent = text.lower().partition("e")
    return rf"{digits} \cdot 10^{{{int(exponent)}}}" if exponent else digits.replace("inf", r"\infty")


def _upright(name: str) -> str:
    return r"\mathrm{" + name.replace("_", r"\_") + "}"


def _symbol(name: str) -> str:
    if name in _OWN_FORMS:
        return _OWN_FORMS[name]
    stem, _, below = name.partition("_")
    if stem not in _GREEK and len(stem) > 1:
        first = next((letter for letter in _GREEK if re.fullmatch(rf"{letter}\d+", stem)), stem[0])
        if stem in _WORDS or len(stem) - len(first) > 3:
            return _upright(name)
        stem, below = first, f"{stem[len(first) :]}_{below}"
    below = below.strip("_").replace("_", ",")
    return (f"\\{stem}" if stem in _GREEK else stem) + (f"_{{{_upright(below)}}}" if below else "")


class _Typesetter:
    def __init__(self, names: Collection[str]) -> None:
        self.forms = [_symbol(name) for name in set(names)]

    def symbol(self, name: str) -> str:
        """Vc and V_c would look alike, so where both occur they stay as typed."""
        return _upright(name) if self.forms.count(form := _symbol(name)) > 1 else form

    def of(self, node: Node, least: int = _OR, *, flat: bool = False) -> str:
        """In brackets if it binds less tightly than `least`. `flat` is for exponents, which take 1/3 on one line."""
        latex, level = self._bare(node, flat)
        return latex if level >= least else rf"\left({latex}\right)"

    def _bare(self, node: Node, flat: bool) -> tuple[str, int]:
        text = node.token.text
        if isinstance(node, Number):
            return _number(text), _PRODUCT if "e" in text.lower() else _WHOLE
        if isinstance(node, Name):
            return self.symbol(text), _POWER if text in ("cot_theta", "tan_theta", "EA") else _WHOLE
        if isinstance(node, Call):
            return self._call(node), {"abs": _WHOLE, "if": _SUM}.get(text, _POWER)
        if isinstance(node, Power):
            return f"{self.of(node.parts[0], _WHOLE)}^{{{self.of(node.parts[1], flat=True)}}}", _POWER
        if isinstance(node, Prefix):
            if text == "not":
                return r"\text{not }" + self.of(node.parts[0], _WHOLE), _NOT
            return "-" + self.of(node.parts[0], _PRODUCT, flat=flat), _MINUS
        if (level := _LEVELS[text]) == _PRODUCT:
            return self._product(node, flat), level
        inner = _PRODUCT if level == _SUM else _NOT if level < _NOT else _SUM
        first = self.of(node.parts[0], _MINUS if level == _SUM else inner, flat=flat)
        rest = (
            f"{_SIGNS.get(sign, sign)} {self.of(part, inner, flat=flat)}"
            for sign, part in zip(node.signs, node.parts[1:], strict=True)
        )
        return " ".join([first, *rest]), level

    def _product(self, node: Node, flat: bool) -> str:
        # Each fraction takes the factors since the last one: a*b/c*d/e is (a b / c) (d / e).
        fractions: list[tuple[list[Node], list[Node]]] = [([node.parts[0]], [])]
        for sign, part in zip(node.signs, node.parts[1:], strict=True):
            if sign == "*" and fractions[-1][1]:
                fractions.append(([], []))
            fractions[-1][sign == "/"].append(part)
        if flat and len(node.parts) == 2 and node.signs == ("/",):
            return f"{self.of(node.parts[0], _MINUS, flat=True)}/{self.of(node.parts[1], _POWER, flat=True)}"

        def factors(parts: list[Node], *, enclosed: bool) -> str:
            return r" \cdot ".join(self.of(part, _OR if enclosed and len(parts) == 1 else _PRODUCT) for part in parts)

        command = r"\frac" if flat else r"\dfrac"
        return r" \cdot ".join(
            f"{command}{{{factors(above, enclosed=True)}}}{{{factors(below, enclosed=True)}}}"
            if below
            else factors(above, enclosed=False)
            for above, below in fractions
        )

    def _call(self, node: Call) -> str:
        name = node.token.text
        if name == "if" and len(node.parts) == 3:
            choices, rest = [node.parts[:2]], node.parts[2]
            while isinstance(rest, Call) and rest.token.text == "if" and len(rest.parts) == 3:
                choices, rest = [*choices, rest.parts[:2]], rest.parts[2]
            rows = [rf"{self.of(value)} & \text{{if }} {self.of(condition)}" for condition, value in choices]
            return r"\begin{cases}" + r" \\ ".join([*rows, rf"{self.of(rest)} & \text{{otherwise}}"]) + r"\end{cases}"
        values = r",\ ".join(self.of(part) for part in node.parts)
        if name in _ENCLOSING:
            return values.join(_ENCLOSING[name])
        return (r"\log_{10}" if name == "log10" else _upright(name)) + rf"\mathopen{{}}\left({values}\right)"
