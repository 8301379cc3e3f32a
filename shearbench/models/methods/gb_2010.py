"""GB 50010-2010, 6.3.1 and 6.3.4."""

import math

import numpy as np

from shearbench.models.beam import Beam
from shearbench.models.calculation import Calculation
from shearbench.models.contract import Coefficient, built_in_method
from shearbench.specimen.table import SLENDER_FROM, Array, is_short


@built_in_method(
    "gb-2010",
    title="GB 50010-2010",
    short_name="GB 50010 (2010)",
    known_as=("GB 50010-2010",),
    region="Asia",
    standing="code in force",
    citation="GB 50010-2010, Code for design of concrete structures, clauses 6.3.1 and 6.3.4",
    inputs=("b", "d", "a", "cube"),
    coefficients={
        "C": Coefficient(1.75, "factor of alpha_cv under point loads", fit=True),
        "fyw_max": Coefficient(math.inf, "cap on the stirrups' strength in MPa; the code's design value is 360"),
    },
    covers=("prestress", "short span"),
    validity="span >= 5 h; where no span is reported, a/d >= 2.4",
    verified="formula only",
    unconfirmed="the tensile strength, the limits of λ, and β_c were seen only in other programs and texts",
    remarks="the code sends a span under 5 h to its appendix G, which is not included; the limit on a/d is ours",
)
def gb_2010(beam: Beam, calc: Calculation) -> Array:
    b, d, cube, Rb, point = beam.b, beam.d, beam.cube, beam.Rb, ~beam.uniform
    spanned = beam.where(~beam.lacks("L"))
    calc.outside(spanned.L / spanned.h < 5, "span < 5 h")
    calc.outside(beam.lacks("L") & is_short(beam.where(point).a / d), f"a/d < {SLENDER_FROM}")
    ft = calc.step("ft", "0.395 * cube^0.55", 0.395 * cube**0.55, "MPa", "mean tensile strength")
    lam = calc.step("lam", "clip(a / d, 1.5, 3)", np.clip(beam.where(point).a / d, 1.5, 3), "", "6.3.4", point)
    alpha_cv = np.where(point, calc["C"] / (lam + 1), 0.7)
    calc.step("alpha_cv", "C / (lam + 1)", alpha_cv, "", "6.3.4", point)
    calc.step("alpha_cv", "uniform load", alpha_cv, "", "6.3.4", ~point)
    V_cs = (alpha_cv * ft + beam.capped_w("4.2.3")) * b * d
    calc.step("V_cs", "(alpha_cv * ft + w) * b * d", V_cs, "N", "6.3.4")

    stressed, V_p = beam.P != 0, np.zeros(calc.size)
    if stressed.any():
        V_p = np.where(stressed, 0.05 * np.minimum(beam.P, 0.3 * Rb * beam.where(stressed).area), 0.0)
    calc.step("V_p", "0.05 * min(P, 0.3 * Rb * A)", V_p, "N", "6.3.4", stressed)
    calc.step("V_p", "no prestress", V_p, "N", where=~stressed)

    k = 0.25 - 0.025 * np.clip(d / b - 4, 0, 2)
    calc.step("k", "0.25 - 0.025 * clip(d / b - 4, 0, 2)", k, "", "6.3.1")
    beta_c = 1 - 0.2 * np.clip((cube - 50) / 30, 0, 1)
    calc.step("beta_c", "1 - 0.2 * clip((cube - 50) / 30, 0, 1)", beta_c, "", "6.3.1")
    V_max = calc.step("V_max", "k * beta_c * Rb * b * d", k * beta_c * Rb * b * d, "N", "6.3.1")
    calc.governs(True, "concrete")
    calc.governs(beam.stirrups, "concrete and stirrups")
    calc.governs(V_cs + V_p > V_max, "strut")
    return calc.step("V", "min(V_cs + V_p, V_max)", np.minimum(V_cs + V_p, V_max), "N")
