"""JSCE's recommendation of 1997 for FRP bars: its formula for steel, with rho scaled by the bars' stiffness."""

import numpy as np

from shearbench.models.beam import Beam
from shearbench.models.calculation import Calculation
from shearbench.models.contract import Coefficient, built_in_method
from shearbench.models.mechanics.ranges import frp_without_stirrups_only
from shearbench.specimen.table import Array


@built_in_method(
    "jsce-1997-frp",
    title="JSCE (1997), FRP bars",
    short_name="JSCE FRP (1997)",
    part_of="jsce-2007",
    region="Asia",
    standing="code in force",
    citation="JSCE, Recommendation for Design and Construction of Concrete Structures Using Continuous Fiber "
    "Reinforcing Materials, 1997",
    inputs=("b", "d", "fc", "As", "Es"),
    coefficients={"C": Coefficient(0.2, "factor of f_vc", fit=True)},
    covers=("frp",),
    validity="FRP bars; no stirrups",
    verified="independent program, 1 beam",
)
def jsce_1997_frp(beam: Beam, calc: Calculation) -> Array:
    b, d, fc = beam.b, beam.d, beam.fc
    frp_without_stirrups_only(beam, calc)
    f_vc = calc.step("f_vc", "min(C * fc^(1/3), 0.72)", np.minimum(calc["C"] * np.cbrt(fc), 0.72), "MPa")
    beta_d = calc.step("beta_d", "min((1000 / d)^(1/4), 1.5)", np.minimum((1000 / d) ** 0.25, 1.5))
    beta_p = np.minimum(np.cbrt(100 * beam.rho * beam.Es / 200_000), 1.5)
    calc.step("beta_p", "min((100 * rho * Es / 200000)^(1/3), 1.5)", beta_p)
    calc.governs(True, "concrete")
    return calc.step("V", "f_vc * beta_d * beta_p * b * d", f_vc * beta_d * beta_p * b * d, "N")
