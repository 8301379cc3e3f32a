"""The shear compression capacity of a deep beam, in the form of the Japanese railway standard."""

import numpy as np

from shearbench.models.beam import Beam
from shearbench.models.calculation import Calculation
from shearbench.models.contract import Coefficient, built_in_method
from shearbench.models.mechanics.ranges import short_spans_only
from shearbench.specimen.table import Array


@built_in_method(
    "jsce-deep",
    title="Japanese railway standard, deep beams",
    short_name="JSCE deep beam",
    part_of="jsce-2007",
    region="Asia",
    standing="code in force",
    citation="Design Standards for Railway Structures and Commentary (Concrete Structures), Japan, as the program "
    "WebDan has it",
    # The formula is of the whole shear span, so the rules for a control section do not apply.
    family="inclined",
    inputs=("b", "d", "a", "fc", "As"),
    coefficients={"C": Coefficient(0.19, "factor of f_dd", fit=True)},
    covers=("short span",),
    validity="a/d < 2, with a from the support's front face; point loads",
    verified="independent program, 2 beams",
    unconfirmed="whether the standard's latest edition keeps this form",
)
def jsce_deep(beam: Beam, calc: Calculation) -> Array:
    b, d, fc, rho, rho_w = beam.b, beam.d, beam.fc, beam.rho, beam.rho_w
    a_d = calc.step("a_d", "a_face / d", short_spans_only(beam, calc).a_face / d)
    calc.outside(a_d >= 2 - 1e-9, "a/d >= 2, from the support's face")
    f_dd = calc.step("f_dd", "C * sqrt(fc)", calc["C"] * np.sqrt(fc), "MPa")
    beta_d = calc.step("beta_d", "min((1000 / d)^(1/4), 1.5)", np.minimum((1000 / d) ** 0.25, 1.5))
    beta_p = calc.step("beta_p", "min((1 + sqrt(100 * rho)) / 2, 1.5)", np.minimum((1 + np.sqrt(100 * rho)) / 2, 1.5))
    beta_a = calc.step("beta_a", "5 / (1 + a_d^2)", 5 / (1 + a_d**2))
    counted = rho_w >= 0.002
    beta_w = np.where(counted, np.maximum(4.2 * np.cbrt(100 * rho_w) * (a_d - 0.75) / np.sqrt(fc), 0), 0.0)
    calc.step("beta_w", "max(4.2 * (100 * rho_w)^(1/3) * (a_d - 0.75) / sqrt(fc), 0)", beta_w, where=counted)
    calc.step("beta_w", "stirrups count from rho_w = 0.002", beta_w, where=~counted)
    calc.governs(True, "concrete")
    calc.governs(beta_w > 0, "concrete and stirrups")
    V = (beta_d + beta_w) * beta_p * beta_a * f_dd * b * d
    return calc.step("V", "(beta_d + beta_w) * beta_p * beta_a * f_dd * b * d", V, "N")
