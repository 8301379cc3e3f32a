"""The compression chord capacity model, in its form for rectangles."""

import numpy as np

from shearbench.models.beam import Beam
from shearbench.models.calculation import Calculation
from shearbench.models.contract import Coefficient, built_in_method
from shearbench.models.running.uniaxial import span_ratio
from shearbench.specimen.table import Array


@built_in_method(
    "cccm-2016",
    title="Compression chord capacity model",
    short_name="CCCM (2016)",
    region="Europe",
    standing="research",
    citation="A. Cladera, A. Marí, J. Bairán, C. Ribas, E. Oller and N. Duarte, The compression chord capacity model "
    "for the shear design and assessment of reinforced and prestressed concrete beams, Structural Concrete, 2016, "
    "doi:10.1002/suco.201500214",
    inputs=("b", "d", "a", "fc", "As", "Es"),
    coefficients={
        "C": Coefficient(0.3, "factor of the chord's share", fit=True),
        "C_s": Coefficient(1.4, "factor of the stirrups' share"),
    },
    validity="no flanges",
    verified="formula only",
    unconfirmed="the cap of 60 MPa on fc was seen only for the authors' related models",
)
def cccm_2016(beam: Beam, calc: Calculation) -> Array:
    b, d, fc, w = beam.b, beam.d, beam.fc, beam.w
    calc.outside(beam.has_shape("tee", "inverted-tee", "i", "cross"), "the model's terms for flanges are left out")
    a_d = calc.step("a_d", "shear span over effective depth", span_ratio(beam))
    f = calc.step("f", "min(fc, 60)", np.minimum(fc, 60), "MPa")
    d0 = calc.step("d0", "max(d, 100)", np.maximum(d, 100), "mm")
    m = calc.step("m", "rho * Es / (22000 * (fc / 10)^0.3)", beam.rho * beam.Es / (22000 * (fc / 10) ** 0.3))
    xi = calc.step("xi", "sqrt(m^2 + 2 * m) - m", np.sqrt(m**2 + 2 * m) - m, "", "x/d of the cracked section")
    zeta = np.maximum(2 / a_d**0.2 / np.sqrt(1 + d0 / 200), 0.45)
    calc.step("zeta", "max(2 / a_d^0.2 / sqrt(1 + d0 / 200), 0.45)", zeta, "", "size and slenderness")

    v_c = calc.step("v_c", "C * zeta * xi * f^(2/3)", calc["C"] * zeta * xi * np.cbrt(f) ** 2, "MPa")
    v_min = 0.25 * (zeta * np.minimum(xi, 0.2) + 20 / d0) * np.cbrt(f) ** 2
    calc.step("v_min", "0.25 * (zeta * min(xi, 0.2) + 20 / d0) * f^(2/3)", v_min, "MPa")
    cot = calc.step("cot_theta", "min(0.85 / (1 - xi), 2.5)", np.minimum(0.85 / (1 - xi), 2.5))
    v = np.maximum(v_c, v_min) + calc["C_s"] * w * (1 - xi) * cot
    calc.step("v", "max(v_c, v_min) + C_s * w * (1 - xi) * cot_theta", v, "MPa")
    v_max = 0.54 * np.maximum(1 - fc / 250, 0) * fc * cot / (1 + cot**2)
    calc.step("v_max", "0.54 * max(1 - fc / 250, 0) * fc * cot_theta / (1 + cot_theta^2)", v_max, "MPa")
    calc.governs(True, "concrete")
    calc.governs(v_min > v_c, "concrete minimum")
    calc.governs(beam.stirrups, "concrete and stirrups")
    calc.governs(v > v_max, "strut")
    return calc.step("V", "min(v, v_max) * b * d", np.minimum(v, v_max) * b * d, "N")
