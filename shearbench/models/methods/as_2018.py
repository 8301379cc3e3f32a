"""AS 3600:2018, 8.2, the general method."""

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


def _crushing(ex: Array, web: Array) -> Array:
    return web * np.sin(np.radians(2 * strut_angle(ex))) / 2


@built_in_method(
    "as-2018",
    title="AS 3600:2018, general method",
    short_name="AS 3600 (2018)",
    known_as=("AS 3600:2018",),
    region="Oceania",
    standing="code in force",
    citation="AS 3600:2018, Concrete structures, clause 8.2",
    inputs=("b", "d", "h", "a", "fc", "As"),
    coefficients={"C": Coefficient(0.4, "kv at zero strain", fit=True)},
    covers=("axial", "prestress"),
    validity="20 <= fc <= 100 MPa",
    verified="formula only",
    unconfirmed="the strain under axial force and prestress",
    unconfirmed_for=("axial", "prestress"),
    remarks="the 0.9 in the strut is from Amendment 2",
)
def as_2018(beam: Beam, calc: Calculation) -> Array:
    b, fc, w = beam.b, beam.fc, beam.w
    calc.outside(fc < 20, "fc < 20 MPa")
    calc.outside(fc > 100, "fc > 100 MPa")
    dv, mid_depth = shear_depth_and_strain(beam, calc, "8.2.4.2")

    light = w < 0.08 * np.sqrt(fc)
    interlocking = light & (fc <= 65)
    kdg = np.where(interlocking, np.maximum(32 / (16 + beam.where(interlocking).dg), 0.8), 2.0)
    calc.step("kdg", "max(32 / (16 + dg), 0.8)", kdg, "", "8.2.4.2", interlocking)
    calc.step("kdg", "above fc = 65 MPa", kdg, "", "8.2.4.2", light & ~interlocking)
    size = np.where(light, 1300 / (1000 + kdg * dv), 1.0)
    calc.step("size", "1300 / (1000 + kdg * z)", size, "", "8.2.4.2", light)
    calc.step("size", "with minimum stirrups", size, "", "8.2.4.2", ~light)

    unstrained = calc["C"] * size * np.minimum(np.sqrt(fc), 8) * b * dv
    stirrups, web = w * b * dv, 0.55 * 0.9 * fc * b * dv
    ex = strain_at_failure(mid_depth, _crushing, unstrained, stirrups, web)
    V_u, V_max = concrete_and_stirrups(ex, unstrained, stirrups), _crushing(ex, web)
    V = np.minimum(V_u, V_max)
    strain.show(calc, ex, V, "8.2.4.2")
    calc.step("theta", "29 + 7000 * ex", strut_angle(ex), "deg", "8.2.4.2")
    calc.step("kv", "C / (1 + 1500 * ex) * size", calc["C"] / (1 + 1500 * ex) * size, "", "8.2.4.2")
    calc.step("V_u", "(kv * min(sqrt(fc), 8) + w * cot(theta)) * b * z", V_u, "N", "8.2.4.1, 8.2.5.2")
    calc.step("V_max", "0.55 * 0.9 * fc * b * z * sin(theta) * cos(theta)", V_max, "N", "8.2.3.3")
    calc.governs(True, "concrete")
    calc.governs(beam.stirrups, "concrete and stirrups")
    calc.governs(V_u > V_max, "strut")
    return V
