"""ABNT NBR 6118:2014: model I of 17.4.2.2 with stirrups, and 19.4.1 without."""

import numpy as np

from shearbench.models.beam import Beam
from shearbench.models.calculation import Calculation
from shearbench.models.contract import Coefficient, built_in_method
from shearbench.specimen.table import Array


@built_in_method(
    "nbr-2014",
    title="NBR 6118:2014",
    short_name="NBR 6118 (2014)",
    known_as=("ABNT NBR 6118:2014",),
    region="South America",
    standing="superseded code",
    citation="ABNT NBR 6118:2014, Projeto de estruturas de concreto, clauses 17.4.2.2 (model I) and 19.4.1",
    inputs=("b", "d", "fc"),
    coefficients={
        "C": Coefficient(0.25, "factor of tau_Rd, without stirrups", fit=True),
        "C_web": Coefficient(0.6, "factor of Vc0, with stirrups"),
        "fyw_max": Coefficient(500, "cap on the stirrups' yield strength in MPa"),
    },
    validity="fc <= 90 MPa",
    verified="formula only",
    unconfirmed="fct above fc = 50 MPa was seen only in other programs and texts; whether this edition caps fc "
    "at 60 MPa in the rule for slabs, as a later one does",
)
def nbr_2014(beam: Beam, calc: Calculation) -> Array:
    b, d, fc, rows = beam.b, beam.d, beam.fc, beam.stirrups
    calc.outside(fc > 90, "fc > 90 MPa")
    fct = 0.7 * np.where(fc <= 50, 0.3 * np.cbrt(fc) ** 2, 2.12 * np.log(1 + 0.11 * fc))
    calc.step("fct", "0.7 * 0.3 * fc^(2/3)", fct, "MPa", "8.2.5", fc <= 50)
    calc.step("fct", "0.7 * 2.12 * ln(1 + 0.11 * fc)", fct, "MPa", "8.2.5", fc > 50)

    k = calc.step("k", "max(1.6 - d / 1000, 1)", np.maximum(1.6 - d / 1000, 1), "", "19.4.1", ~rows)
    plain = calc["C"] * fct * k * (1.2 + 40 * np.minimum(beam.where(~rows).rho, 0.02))
    v = np.where(rows, calc["C_web"] * fct + 0.9 * beam.capped_w("17.4.2.2"), plain)
    calc.step("v", "C * fct * k * (1.2 + 40 * min(rho, 0.02))", v, "MPa", "19.4.1", ~rows)
    calc.step("v", "C_web * fct + 0.9 * w", v, "MPa", "17.4.2.2", rows)
    v_max = 0.27 * np.maximum(1 - fc / 250, 0) * fc
    calc.step("v_max", "0.27 * max(1 - fc / 250, 0) * fc", v_max, "MPa", "17.4.2.2")
    calc.governs(True, "concrete")
    calc.governs(rows, "concrete and stirrups")
    calc.governs(v > v_max, "strut")
    return calc.step("V", "min(v, v_max) * b * d", np.minimum(v, v_max) * b * d, "N")
