"""BS 8110-1:1997, 3.4.5."""

import numpy as np

from shearbench.models.beam import Beam
from shearbench.models.calculation import Calculation
from shearbench.models.contract import Coefficient, built_in_method
from shearbench.specimen.table import Array


@built_in_method(
    "bs-8110",
    title="BS 8110-1:1997",
    short_name="BS 8110 (1997)",
    known_as=("BS 8110-1:1997",),
    region="Europe",
    standing="superseded code",
    citation="BS 8110-1:1997, Structural use of concrete, Part 1, clause 3.4.5",
    inputs=("b", "d", "cube", "As"),
    coefficients={
        "C": Coefficient(0.79, "factor of vc", fit=True),
        "fyw_max": Coefficient(460, "cap on the stirrups' yield strength in MPa"),
    },
    verified="formula only",
    unconfirmed="the cap of 460 MPa on the stirrups' strength rests on one program",
    unconfirmed_for=("stirrups",),
)
def bs_8110(beam: Beam, calc: Calculation) -> Array:
    b, d, cube, rho, rows = beam.b, beam.d, beam.cube, beam.rho, beam.stirrups
    w = beam.capped_w("3.4.5.1")
    # The margin keeps a product such as 0.001 x 400 on the limit.
    enough = w >= 0.4 - 1e-9
    size = np.maximum((400 / d) ** 0.25, np.where(enough, 1, 0.67))
    calc.step("size", "max((400 / d)^(1/4), 1)", size, "", "table 3.8, with stirrups that give 0.4 MPa", enough)
    calc.step("size", "max((400 / d)^(1/4), 0.67)", size, "", "table 3.8", ~enough)
    v_c = calc["C"] * np.cbrt(np.clip(100 * rho, 0.15, 3) * np.minimum(cube, 40) / 25) * size
    calc.step("v_c", "C * (clip(100 * rho, 0.15, 3) * min(cube, 40) / 25)^(1/3) * size", v_c, "MPa", "table 3.8")
    v = v_c + w
    v_max = calc.step("v_max", "min(0.8 * sqrt(cube), 5)", np.minimum(0.8 * np.sqrt(cube), 5), "MPa", "3.4.5.2")
    calc.governs(True, "concrete")
    calc.governs(rows, "concrete and stirrups")
    calc.governs(v > v_max, "strut")
    return calc.step("V", "min(v_c + w, v_max) * b * d", np.minimum(v, v_max) * b * d, "N", "table 3.7")
