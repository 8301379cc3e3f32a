"""Zsutty's regression formula."""

import numpy as np

from shearbench.models.beam import Beam
from shearbench.models.calculation import Calculation
from shearbench.models.contract import Coefficient, built_in_method
from shearbench.models.running.uniaxial import span_ratio
from shearbench.specimen.table import Array


@built_in_method(
    "zsutty-1968",
    title="Zsutty (1968)",
    short_name="Zsutty (1968)",
    region="North America",
    standing="research",
    citation="Zsutty, 1968, as later papers report the formula",
    # The formula is of the whole shear span, so the rules for a control section do not apply.
    family="inclined",
    inputs=("b", "d", "a", "fc", "As"),
    coefficients={"C": Coefficient(2.17, "leading factor", fit=True)},
    covers=("short span",),
    validity="point loads",
    verified="formula only",
    unconfirmed="the short-span and stirrup terms",
    unconfirmed_for=("short span", "stirrups"),
)
def zsutty_1968(beam: Beam, calc: Calculation) -> Array:
    calc.outside(beam.uniform, "fitted to point loads; a = L/4 is used")
    a_d = calc.step("a_d", "shear span over effective depth", span_ratio(beam))
    arch = calc.step("arch", "max(1, 2.5 / a_d)", np.maximum(1, 2.5 / a_d), "", "short spans")
    v_c = calc["C"] * np.cbrt(beam.fc * beam.rho / a_d) * arch
    calc.step("v_c", "C * (fc * rho / a_d)^(1/3) * arch", v_c, "MPa")
    calc.governs(True, "concrete")
    calc.governs(arch > 1, "concrete, short span")
    calc.governs(beam.stirrups, "concrete and stirrups")
    return calc.step("V", "(v_c + w) * b * d", (v_c + beam.w) * beam.b * beam.d, "N")
