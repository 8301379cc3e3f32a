"""SP 52-101-2003, 6.2.33-6.2.34, in its full and its simplified form."""

from functools import partial

import numpy as np

from shearbench.models.beam import Beam
from shearbench.models.calculation import Calculation
from shearbench.models.contract import Coefficient, built_in_method
from shearbench.models.mechanics.inclined import STIRRUP_COEFFICIENTS, Span, limited_by_strut, stirrup_force
from shearbench.models.mechanics.russian_design import EARLIER_DESIGN
from shearbench.models.mechanics.solving import Function
from shearbench.specimen.table import Array

_sp52 = partial(
    built_in_method,
    known_as=("СП 52-101-2003", "SP 52-101"),
    region="Russia",
    standing="superseded code",
    citation="SP 52-101-2003, Concrete and reinforced concrete structures without prestressing, 6.2.33-6.2.34",
    family="inclined",
    covers=("short span",),
    design=EARLIER_DESIGN,
)
_SHARED = {"phi_b1": Coefficient(0.3, "factor of the strut"), **STIRRUP_COEFFICIENTS}


def _Qu(c: Array, h0: Array, Rbt_b: Array, qsw: Array, *, phi_b2: float, phi_sw: float) -> Array:
    """6.2.34: Qb + Qsw, for an inclined section with the projection c."""
    return phi_b2 * Rbt_b * h0**2 / np.maximum(c, 0.6 * h0) + phi_sw * qsw * np.clip(c, 0.6 * h0, 2 * h0)


def _counted_stirrups(beam: Beam, calc: Calculation) -> Array:
    qsw = stirrup_force(beam, calc)
    light = beam.stirrups & (qsw < 0.25 * beam.Rbt * beam.b)
    calc.governs(True, "inclined section")
    calc.governs(light, "inclined section, stirrups ignored")
    return calc.step("qsw", "ignored, being under 0.25 Rbt b", np.where(light, 0.0, qsw), "N/mm", "6.2.34", light)


def _strut(beam: Beam, calc: Calculation, h0: Array) -> Array:
    return calc.step("Q_strut", "phi_b1 * Rb * b * h0", calc["phi_b1"] * beam.Rb * beam.b * h0, "N", "6.2.33")


@_sp52(
    "sp52-2003",
    title="SP 52-101-2003",
    short_name="SP 52 (2003)",
    inputs=("b", "d", "a", "Rb", "Rbt"),
    coefficients={
        "phi_b2": Coefficient(1.5, "factor of Qb", fit=True),
        "phi_sw": Coefficient(0.75, "factor of Qsw"),
        **_SHARED,
    },
    verified="published example",
)
def full(beam: Beam, calc: Calculation) -> Array:
    span, Rbt_b, qsw = Span.of(beam), beam.Rbt * beam.b, _counted_stirrups(beam, calc)
    resistance = partial(_Qu, phi_b2=calc["phi_b2"], phi_sw=calc["phi_sw"])
    c = _critical_section(span, resistance, [Rbt_b, qsw])
    calc.step("c", "a, or the weakest section under uniform load; at most 3 h0", c, "mm", "6.2.34")
    h0 = span.show_depth(calc, c)
    formula = "phi_b2 * Rbt * b * h0^2 / max(c, 0.6 * h0) + phi_sw * qsw * clip(c, 0.6 * h0, 2 * h0)"
    Qu = calc.step("Qu", formula, resistance(c, h0, Rbt_b, qsw), "N", "6.2.34")
    return limited_by_strut(calc, span.reaction(calc, Qu, c), _strut(beam, calc, h0))


@_sp52(
    "sp52-2003-simple",
    title="SP 52-101-2003, simplified",
    short_name="SP 52 simple (2003)",
    inputs=("b", "d", "Rb", "Rbt"),
    coefficients={"C": Coefficient(0.5, "Qb over Rbt b h0", fit=True), **_SHARED},
    verified="formula only",
)
def simplified(beam: Beam, calc: Calculation) -> Array:
    span, qsw = Span.of(beam, beam.inputs["taper"].values > 0), _counted_stirrups(beam, calc)
    h0 = span.show_depth(calc, span.longest(1))
    Qu = calc["C"] * beam.Rbt * beam.b * h0 + qsw * h0
    calc.step("Qu", "C * Rbt * b * h0 + qsw * h0", Qu, "N", "(6.70)-(6.72)")
    return limited_by_strut(calc, Qu, _strut(beam, calc, h0))


# The standard ends here. What follows only searches for the weakest section.


def _critical_section(span: Span, resistance: Function, columns: list[Array]) -> Array:
    end = span.longest(3)
    return np.where(span.uniform, span.weakest(resistance, span.longest(0.6), end, columns, span.uniform), end)
