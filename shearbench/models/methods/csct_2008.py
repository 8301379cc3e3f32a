"""The critical shear crack theory."""

import numpy as np

from shearbench.models.beam import Beam
from shearbench.models.calculation import Calculation
from shearbench.models.contract import Coefficient, built_in_method
from shearbench.specimen.table import Array


@built_in_method(
    "csct-2008",
    title="Critical shear crack theory",
    short_name="CSCT (2008)",
    region="Europe",
    standing="research",
    citation="A. Muttoni and M. Fernández Ruiz, Shear strength of members without transverse reinforcement as "
    "function of critical shear crack width, ACI Structural Journal 105, 2008",
    inputs=("b", "d", "a", "fc", "As", "Es"),
    coefficients={
        "C": Coefficient(1 / 3, "strength at zero crack width", fit=True),
        "C_crack": Coefficient(120, "weight of the crack width", fit=True),
    },
    validity="beams without stirrups",
    verified="formula only",
    unconfirmed="the strain at the control depth",
)
def csct_2008(beam: Beam, calc: Calculation) -> Array:
    b, d, fc, As, Es = beam.b, beam.d, beam.fc, beam.As, beam.Es
    calc.none(beam.stirrups, "the theory is for beams without stirrups")
    calc.none(As == 0, "the theory needs tension steel")
    dg = np.where(fc > 60, 0.0, beam.where(fc <= 60).dg)
    calc.step("dg", "taken as 0 above fc = 60 MPa", dg, "mm", where=fc > 60)
    m = calc.step("m", "rho * Es / (10000 * fc^(1/3))", beam.rho * Es / (10000 * np.cbrt(fc)))
    x = calc.step("x", "d * m * (sqrt(1 + 2 / m) - 1)", d * m * (np.sqrt(1 + 2 / m) - 1), "mm", "cracked section")
    arm = np.maximum(beam.moment_arm(d / 2), 0)
    strain_per_newton = arm / (As * Es * (d - x / 3)) * np.maximum(0.6 * d - x, 0) / (d - x)

    uncracked = calc["C"] * b * d * np.sqrt(fc)
    softening = calc["C_crack"] * strain_per_newton * d / (16 + dg)
    V = 2 * uncracked / (1 + np.sqrt(1 + 4 * softening * uncracked))
    calc.step("V", "the load that equals the resistance it leaves", V, "N")
    formula = "V * max(M_V, 0) / (As * Es * (d - x / 3)) * max(0.6 * d - x, 0) / (d - x)"
    e = calc.step("e", formula, V * strain_per_newton, "", "strain at 0.6 d")
    calc.governs(True, "critical crack")
    V_R = uncracked / (1 + calc["C_crack"] * e * d / (16 + dg))
    return calc.step("V_R", "C * b * d * sqrt(fc) / (1 + C_crack * e * d / (16 + dg))", V_R, "N", "failure criterion")
