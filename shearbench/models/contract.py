"""What a method declares about itself."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from shearbench.errors import ShearbenchError, unknown
from shearbench.models.beam import INPUTS, Beam
from shearbench.models.calculation import Calculation
from shearbench.models.design_form import DesignForm
from shearbench.specimen.table import Array

Compute = Callable[[Beam, Calculation], Array]
METHOD_ID = re.compile(r"\w[\w.+\- ]{0,59}")
# Before the id of a built-in method. No user's name can hold a colon.
QUALIFIER = "builtin:"

# What a method can have a rule for. A beam with a feature that the method does not cover is `outside`.
FEATURES = ("axial", "prestress", "taper", "circle", "trapezoid", "short span", "frp")
STANDINGS = ("code in force", "superseded code", "research")


class NameRefused(ShearbenchError):
    """Another name would do."""


@dataclass(frozen=True)
class Coefficient:
    """A named number that `--param` sets. `calibrate` refits those with `fit`, unless told which."""

    default: float
    meaning: str = ""
    fit: bool = False
    # For a rule that the source leaves optional: the words for 0 and for 1, the only values that it takes.
    switch: tuple[str, str] | None = None


@dataclass(frozen=True)
class Method:
    id: str
    compute: Compute
    title: str = ""
    citation: str = ""
    inputs: Sequence[str] = ()
    coefficients: Mapping[str, Coefficient] = field(default_factory=dict)
    covers: Sequence[str] = ()
    validity: str = ""
    verified: str = "not verified"
    unconfirmed: str = ""
    # A sectional method checks one cross-section and has uniform load and taper handled for it;
    # an inclined one follows the crack and handles them itself.
    family: Literal["sectional", "inclined"] = "sectional"
    biaxial: Literal["ellipse", "ellipse with stirrups", "trilinear", "own"] | None = None
    # Methods that describe the section themselves get no equivalent rectangle for a circle or a trapezoid.
    true_section: bool = False
    kind: Literal["code", "research", "plug-in", "fitted", "formula"] = "plug-in"
    # A last step on the finished capacity, after the rules for load, taper and two axes.
    correction: Callable[[Beam, Calculation, Array], Array] | None = None
    # What people see in tables and figures; the id stays in commands and data.
    short_name: str = ""
    region: str = ""
    standing: str = "research"
    # Its partial factors. A method without them gets one overall factor in a reliability analysis.
    design: DesignForm | None = None
    # The text of a formula that a user typed, also for a fit that builds on it.
    formula: str = ""
    # Our choices, and what other editions do, where a reader of the results should know.
    remarks: str = ""
    # Other names by which readers look for it.
    known_as: Sequence[str] = ()
    # For a code's rule for special beams, the id of the method that its users take for ordinary ones.
    part_of: str = ""
    # If `unconfirmed` touches only some beams, which: axial, prestress, stirrups or short span.
    unconfirmed_for: Sequence[str] = ()

    def __post_init__(self) -> None:
        check_method_id(self.id.removeprefix(QUALIFIER))
        if self.standing not in STANDINGS:
            raise unknown("standing", self.standing, STANDINGS)
        for name in self.inputs:
            if name not in INPUTS:
                raise unknown("input", name, INPUTS)
        for feature in self.covers:
            if feature not in FEATURES:
                raise unknown("feature to cover", feature, FEATURES)

    def coefficient_values(self, chosen: Mapping[str, float]) -> dict[str, float]:
        for name, value in chosen.items():
            if name not in self.coefficients:
                raise unknown(f"coefficient of {self.id} called", name, self.coefficients)
            if self.coefficients[name].switch and value not in (0, 1):
                raise ShearbenchError(f"{name} of {self.id} is a switch: it takes only 0 or 1.")
        return {name: chosen.get(name, entry.default) for name, entry in self.coefficients.items()}


def check_method_id(name: str) -> None:
    if not isinstance(name, str) or not METHOD_ID.fullmatch(name):
        raise NameRefused(f"'{name}' cannot name a method: use up to 60 letters, digits, spaces and . + - _")


def method(
    id: str, *, coefficients: Mapping[str, Coefficient | float] | None = None, **facts: Any
) -> Callable[[Compute], Method]:
    """Declare a function of (beam, calc) that returns the shear capacity in N as a method."""
    if callable(id):
        raise ShearbenchError('Give the method a name: @method("my-name")')
    check_method_id(id)
    declared = {
        name: entry if isinstance(entry, Coefficient) else Coefficient(float(entry), fit=True)
        for name, entry in (coefficients or {}).items()
    }
    facts |= {name: [facts[name]] for name in ("inputs", "covers", "known_as") if isinstance(facts.get(name), str)}
    return lambda compute: Method(id, compute, coefficients=declared, **facts)


def built_in_method(id: str, *, standing: str, **facts: Any) -> Callable[[Compute], Method]:
    return method(id, kind="research" if standing == "research" else "code", standing=standing, **facts)
