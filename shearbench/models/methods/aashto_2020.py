"""AASHTO LRFD, 5.7.3.4.2, the general procedure, with its inches and ksi turned into mm and MPa."""

import numpy as np

from shearbench.models.beam import Beam
from shearbench.models.calculation import Calculation
from shearbench.models.contract import Coefficient, built_in_method
from shearbench.models.mechanics import strain
from shearbench.models.mechanics.compression_field import (
    concrete_and_stirrups,
    shear_depth_and_strain,
    strain_at_failure,
    strut_angle,
)
from shearbench.specimen.table import Array

_CLAUSE = "5.7.3.4.2"


@built_in_method(
    "aashto-2020",
    title="AASHTO LRFD (2020), general procedure",
    short_name="AASHTO LRFD (2020)",
    known_as=("AASHTO LRFD-9",),
    region="North America",
    standing="code in force",
    citation="AASHTO LRFD Bridge Design Specifications, 9th edition, 2020, article 5.7.3",
    inputs=("b", "d", "h", "a", "fc", "As"),
    coefficients={"C": Coefficient(4.8, "beta at zero strain", fit=True)},
    covers=("axial", "prestress"),
    verified="independent program",
    remarks="dv is the code's lower bound, max(0.9 d, 0.72 h) (ours)",
    unconfirmed="the strain under prestress, which takes fpe for the code's fpo",
    unconfirmed_for=("prestress",),
)
def aashto_2020(beam: Beam, calc: Calculation) -> Array:
    b, fc, w = beam.b, beam.fc, beam.w
    dv, mid_depth = shear_depth_and_strain(beam, calc, _CLAUSE)

    light = w < 0.083 * np.sqrt(fc)
    sxe = np.clip(1.38 * dv / (beam.where(light).dg + 16), 12, 80)
    calc.step("sxe", "clip(1.38 * z / (dg + 16), 12, 80)", sxe, "in", _CLAUSE, light)
    size = np.where(light, 51 / (39 + sxe), 1.0)
    calc.step("size", "51 / (39 + sxe)", size, "", _CLAUSE, light)
    calc.step("size", "with minimum stirrups", size, "", _CLAUSE, ~light)

    unstrained, stirrups = 0.083 * calc["C"] * size * np.sqrt(fc) * b * dv, w * b * dv
    V_max = calc.step("V_max", "0.25 * fc * b * z", 0.25 * fc * b * dv, "N", "5.7.3.3")
    ex = strain_at_failure(mid_depth, lambda ex, V_max: V_max, unstrained, stirrups, V_max)
    V_n = concrete_and_stirrups(ex, unstrained, stirrups)
    V = np.minimum(V_n, V_max)
    strain.show(calc, ex, V, "at mid-depth")
    es = calc.step("es", "2 * ex", 2 * ex, "", f"{_CLAUSE}, at the bars")
    calc.step("theta", "29 + 3500 * es", strut_angle(ex), "deg", _CLAUSE)
    calc.step("beta", "C / (1 + 750 * es) * size", calc["C"] / (1 + 750 * es) * size, "", _CLAUSE)
    calc.step("V_n", "(0.083 * beta * sqrt(fc) + w * cot(theta)) * b * z", V_n, "N", "5.7.3.3")
    calc.governs(True, "concrete")
    calc.governs(beam.stirrups, "concrete and stirrups")
    calc.governs(V_n > V_max, "strut")
    return V
