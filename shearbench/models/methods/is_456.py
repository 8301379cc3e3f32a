"""IS 456:2000, clause 40."""

import numpy as np

from shearbench.models.beam import Beam
from shearbench.models.calculation import Calculation
from shearbench.models.contract import Coefficient, built_in_method
from shearbench.specimen.table import Array

# Table 20: the grade, and the largest shear stress.
_GRADES = (15, 20, 25, 30, 35, 40)
_TAU_MAX = (2.5, 2.8, 3.1, 3.5, 3.7, 4.0)


@built_in_method(
    "is-456",
    title="IS 456:2000",
    short_name="IS 456 (2000)",
    known_as=("IS 456:2000",),
    region="Asia",
    standing="code in force",
    citation="IS 456:2000, Plain and reinforced concrete, Code of practice, clause 40",
    inputs=("b", "d", "cube", "As"),
    coefficients={
        "C": Coefficient(0.85, "factor inside table 19", fit=True),
        "fyw_max": Coefficient(415, "cap on the stirrups' yield strength in MPa"),
    },
    validity="cube strength >= 15 MPa",
    verified="independent program",
)
def is_456(beam: Beam, calc: Calculation) -> Array:
    b, d, rho = beam.b, beam.d, beam.rho
    calc.outside(beam.cube < _GRADES[0], f"cube strength < {_GRADES[0]} MPa")
    f = calc.step("f", "min(cube, 40)", np.minimum(beam.cube, 40), "MPa", "the tables end at M40")
    beta = np.maximum(0.8 * f / (6.89 * np.clip(100 * rho, 0.15, 3)), 1)
    calc.step("beta", "max(0.8 * f / (6.89 * clip(100 * rho, 0.15, 3)), 1)", beta, "", "table 19")
    tau_c = calc["C"] * np.sqrt(0.8 * f) * (np.sqrt(1 + 5 * beta) - 1) / (6 * beta)
    calc.step("tau_c", "C * sqrt(0.8 * f) * (sqrt(1 + 5 * beta) - 1) / (6 * beta)", tau_c, "MPa", "table 19")
    tau = tau_c + beam.capped_w("40.4")
    tau_max = calc.step("tau_max", "linear between the grades", np.interp(f, _GRADES, _TAU_MAX), "MPa", "table 20")
    calc.governs(True, "concrete")
    calc.governs(beam.stirrups, "concrete and stirrups")
    calc.governs(tau > tau_max, "strut")
    return calc.step("V", "min(tau_c + w, tau_max) * b * d", np.minimum(tau, tau_max) * b * d, "N", "40.2, 40.4")
