"""One method on beams loaded in one plane, with the rules that all methods share: range, shape, load and taper."""

import numpy as np

from shearbench.models.beam import Beam
from shearbench.models.calculation import Calculation
from shearbench.models.contract import Method
from shearbench.models.inputs import Inputs, Quantity
from shearbench.specimen.table import CIRCLE_DEPTH, SLENDER_FROM, Array, is_short

_LEAST_CHORD_FACTOR = 0.3


class NonsenseResult(Exception):
    """A method returned something other than one number per beam."""


def capacity(method: Method, inputs: Inputs, calc: Calculation) -> Array:
    if not method.true_section:
        inputs = _equivalent_rectangle(inputs)
    beam = Beam(inputs, calc)
    _mark_range(method, beam, calc)
    if method.family == "inclined":
        return _computed(method, beam, calc)
    tapered = inputs["taper"].values != 0
    if tapered.any():
        beam, chord_factor = _at_control_section(beam.where(tapered), calc)
        V = calc.step("V", "capacity of the control section", _computed(method, beam, calc), "N", where=tapered)
        V = calc.step("V", "V / chord", np.where(tapered, V / chord_factor, V), "N", where=tapered)
    else:
        V = _computed(method, beam, calc)
    if beam.uniform.any():
        d, L = beam.d, beam.where(beam.uniform).L
        calc.none(beam.uniform & (2 * d >= L), "the section at d from the support lies past midspan")
        # The load within d of the support is added unchecked, and on a short span that grows without limit.
        calc.outside(beam.uniform & is_short(L / (4 * d)), f"a/d < {SLENDER_FROM}")
        calc.step("V", "capacity at d from the support", V, "N", where=beam.uniform)
        reaction = calc.step("R", "V / (1 - 2 * d / L)", V / (1 - 2 * d / L), "N", where=beam.uniform)
        V = np.where(beam.uniform, reaction, V)
    return V


def _computed(method: Method, beam: Beam, calc: Calculation) -> Array:
    for name in method.inputs:
        getattr(beam.where(~beam.uniform) if name == "a" else beam, name)
    result = np.asarray(method.compute(beam, calc))
    if result.dtype.kind not in "fiu":
        raise NonsenseResult("it returned something other than numbers")
    if result.shape != (calc.size,):
        raise NonsenseResult(f"it returned {result.size} values for {calc.size} beams")
    return result.astype(float, copy=False)


def _equivalent_rectangle(inputs: Inputs) -> Inputs:
    """b = D and d = 0.8 D for a circle; the mean width for a trapezoid, with the same stirrups."""
    circle, trapezoid = inputs.is_("shape", "circle"), inputs.is_("shape", "trapezoid")
    if not (circle | trapezoid).any():
        return inputs
    b = inputs["b"].values
    width = np.where(trapezoid, (b + inputs["b_top"].values) / 2, b)
    return inputs.changed(
        b=Quantity(width, "mm", (("converted", width != b, "b = mean width of the trapezoid"),)),
        rho_w=inputs["rho_w"].with_values(inputs["rho_w"].values * (b / width)),
        d=inputs["d"].except_where(circle, Quantity(CIRCLE_DEPTH * b, "mm", (("converted", circle, "d = 0.8 D"),))),
    )


def _mark_range(method: Method, beam: Beam, calc: Calculation) -> None:
    inputs = beam.inputs
    if "frp" not in method.covers:
        calc.outside(inputs.is_("bars", "frp"), "FRP bars")
    calc.outside(~inputs.is_("concrete", "normal"), "not normal-weight, natural-aggregate plain concrete")
    tapered = inputs["taper"].values != 0
    calc.none(tapered & beam.uniform, "no rule for varying depth under uniform load")
    features = {
        "axial": (inputs["N"].values != 0, "no term for axial force"),
        "prestress": (inputs["P"].values != 0, "no term for prestress"),
        "taper": (tapered, "no provision for varying depth"),
        "circle": (beam.has_shape("circle"), "no rule for circular sections"),
        "trapezoid": (beam.has_shape("trapezoid"), "no rule for trapezoidal sections"),
    }
    for feature, (present, reason) in features.items():
        if feature not in method.covers:
            calc.outside(present, reason)
    if "short span" not in method.covers:
        a_d = span_ratio(beam)
        calc.outside(is_short(a_d), f"a/d < {SLENDER_FROM}")
        calc.outside(np.isnan(a_d), f"the shear span is unknown, so a/d may be under {SLENDER_FROM}")


def span_ratio(beam: Beam) -> Array:
    """a/d, with a = L/4 under uniform load; NaN where the span is unknown."""
    a = beam.where(~beam.uniform & ~beam.lacks("a")).a
    if beam.uniform.any():
        a = np.where(beam.uniform, beam.where(beam.uniform).L / 4, a)
    return a / beam.d


def _at_control_section(tapered: Beam, calc: Calculation) -> tuple[Beam, Array]:
    """The beam with its depths at the control section, and the share of the shear that the web carries there."""
    a, d, slope, rows = tapered.a, tapered.d, np.tan(np.radians(tapered.taper)), tapered.rows
    x = calc.step("x_c", "max(a - d, a / 2)", np.maximum(a - d, a / 2), "mm", "control section", rows)
    drop = calc.step("drop", "(a - x_c) * tan(taper)", np.where(rows, (a - x) * slope, 0.0), "mm", where=rows)
    local = calc.step("d", "d - drop", d - drop, "mm", where=rows)
    chord = calc.step("chord", "1 - x_c * tan(taper) / (0.9 * d)", 1 - x * slope / (0.9 * local), where=rows)
    too_steep = (chord < _LEAST_CHORD_FACTOR) | (local <= 0)
    calc.none(too_steep & rows, "the inclined chord would carry over 70 % of the shear")
    inputs = tapered.inputs
    lowered = {name: inputs[name].with_values(inputs[name].values - drop) for name in ("d", "h", "dp")}
    calc.mark("converted", rows, "depths taken at the control section")
    return Beam(inputs.changed(**lowered), calc), chord
