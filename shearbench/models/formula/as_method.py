"""A formula as a method like the others, which no one can take for a built-in one."""

import re
from collections.abc import Collection

from shearbench.models.beam import Beam
from shearbench.models.calculation import Calculation
from shearbench.models.contract import Coefficient, Method, NameRefused, check_method_id
from shearbench.models.formula import evaluation
from shearbench.models.formula.hints import LOOK_ALIKES
from shearbench.models.formula.reading import Formula
from shearbench.models.formula.vocabulary import FEATURES
from shearbench.specimen.table import Array

# The id and the name of a formula that is not kept.
DRAFT = "Your formula"


def as_method(name: str, formula: Formula) -> Method:
    def compute(beam: Beam, calc: Calculation) -> Array:
        return evaluation.capacity(formula, beam, calc)

    coefficients = {
        # A fit scales each coefficient, so it cannot move a 0.
        key: Coefficient(definition.number, definition.comment, fit=definition.number != 0)
        for key, definition in formula.definitions.items()
        if definition.number is not None
    }
    return Method(
        name,
        compute,
        title=f"{name}, a formula typed in by a user",
        short_name=f"{name} (formula)",
        kind="formula",
        coefficients=coefficients,
        covers=[feature for feature in formula.covers if feature != "stirrups"],
        validity=range_in_words(formula),
        formula=formula.text,
        remarks=" ".join(map(str, formula.slips)).removesuffix("."),
    )


def range_in_words(formula: Formula) -> str:
    *others, last = [feature.words for key, feature in FEATURES.items() if key not in formula.covers] or [""]
    without = f"not for beams with {', '.join(others)}{' or ' if others else ''}{last}" if last else ""
    return "; ".join(filter(None, [*(limit.written() for limit in formula.ranges), without]))


def check_name(name: str, taken: Collection[str]) -> None:
    """A name must differ from the others by more than capitals, punctuation and look-alike letters."""
    check_method_id(name)
    if name != name.strip():
        raise NameRefused("A formula's name cannot end in a space.")
    if name in taken:
        raise NameRefused(f"There is already a method called {name}. Choose another name.")
    for other in taken:
        if _letters(name) == _letters(other):
            raise NameRefused(f"{name} could be taken for the method {other}. Choose another name.")


def _letters(name: str) -> str:
    return re.sub(r"[-_ ()]|\.(?!\d)", "", name.upper().translate(LOOK_ALIKES))
