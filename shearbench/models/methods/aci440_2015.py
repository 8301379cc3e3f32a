"""ACI 440.1R-15: the concrete's share in a beam with FRP bars."""

import numpy as np

from shearbench.models.beam import Beam
from shearbench.models.calculation import Calculation
from shearbench.models.contract import Coefficient, built_in_method
from shearbench.models.mechanics.ranges import frp_without_stirrups_only
from shearbench.specimen.table import Array


@built_in_method(
    "aci440-2015",
    title="ACI 440.1R-15, FRP bars",
    short_name="ACI 440.1R FRP (2015)",
    known_as=("ACI 440.1R-15",),
    part_of="aci-2019",
    region="North America",
    standing="code in force",
    citation="ACI 440.1R-15, Guide for the Design and Construction of Structural Concrete Reinforced with "
    "Fiber-Reinforced Polymer (FRP) Bars",
    inputs=("b", "d", "fc", "As", "Es"),
    coefficients={
        "C": Coefficient(0.4, "factor of Vc", fit=True),
        "C_E": Coefficient(4700, "the concrete's modulus over sqrt(fc)"),
    },
    covers=("frp",),
    validity="FRP bars; no stirrups",
    verified="independent program, 1 beam",
)
def aci440_2015(beam: Beam, calc: Calculation) -> Array:
    b, d, fc = beam.b, beam.d, beam.fc
    frp_without_stirrups_only(beam, calc)
    Ec = calc.step("Ec", "C_E * sqrt(fc)", calc["C_E"] * np.sqrt(fc), "MPa")
    m = calc.step("m", "rho * Es / Ec", beam.rho * beam.Es / Ec)
    k = calc.step("k", "sqrt(2 * m + m^2) - m", np.sqrt(2 * m + m**2) - m, "", "x/d of the cracked section")
    calc.governs(True, "concrete")
    return calc.step("V", "C * sqrt(fc) * b * k * d", calc["C"] * np.sqrt(fc) * b * k * d, "N")
