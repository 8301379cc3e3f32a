"""EN 1992-1-1:2004, 6.2, with the values of the German national annex."""

import numpy as np

from shearbench.models.beam import Beam
from shearbench.models.calculation import Calculation
from shearbench.models.contract import Coefficient, built_in_method
from shearbench.models.mechanics.truss import with_truss
from shearbench.models.methods.ec2_2004 import without_stirrups
from shearbench.specimen.table import Array


@built_in_method(
    "ec2-2004-de",
    title="Eurocode 2 (2004), German annex",
    short_name="Eurocode 2 DE (2004)",
    known_as=("DIN EN 1992-1-1/NA", "EC2"),
    region="Europe",
    standing="code in force",
    citation="DIN EN 1992-1-1/NA, the German national annex to EN 1992-1-1:2004, clause 6.2",
    inputs=("b", "d", "fc"),
    coefficients={
        "C": Coefficient(0.15, "C_Rd,c", fit=True),
        "k1": Coefficient(0.12, "share of the axial stress"),
        "nu0": Coefficient(0.75, "strength reduction of the strut"),
        "cot_limit": Coefficient(3.0, "upper limit of cot theta"),
    },
    covers=("axial", "prestress", "taper"),
    validity="fc <= 98 MPa; with stirrups, no axial force or prestress",
    verified="formula only",
    remarks="the lever arm of the truss depends on the cover, which is assumed to be 30 mm (ours)",
)
def ec2_2004_de(beam: Beam, calc: Calculation) -> Array:
    d, fc, rows = beam.d, beam.fc, beam.stirrups
    C_min = 0.0525 - 0.015 * np.clip((d - 600) / 200, 0, 1)
    calc.step("C_min", "0.0525 - 0.015 * clip((d - 600) / 200, 0, 1)", C_min, "", "annex to 6.2.2(1)")
    V_c = without_stirrups(beam, calc, C_min)
    if not rows.any():
        return V_c

    calc.outside(rows & ((beam.N != 0) | (beam.P != 0)), "no term for axial force or prestress in the strut's angle")
    nu = calc["nu0"] * np.clip(1.1 - fc / 500, 0, 1)
    calc.step("nu", "nu0 * clip(1.1 - fc / 500, 0, 1)", nu, "", "annex to 6.2.3(3)", rows)
    # The annex's cot <= 1.2 / (1 - V_cc / V), with V_cc = 0.24 fc^(1/3) b z, solved at V = b z w cot.
    cot_max = np.minimum(1.2 + 0.24 * np.cbrt(fc) / beam.w, calc["cot_limit"])
    calc.step("cot_max", "min(1.2 + 0.24 * fc^(1/3) / w, cot_limit)", cot_max, "", "annex to 6.2.3(2)", rows)
    cover = beam.where(rows).cover
    z = np.clip(np.maximum(d - 2 * cover, d - cover - 30), 0, 0.9 * d)
    calc.step("z", "clip(max(d - 2 * cover, d - cover - 30), 0, 0.9 * d)", z, "mm", "annex to 6.2.3(1)", rows)
    return with_truss(beam, calc, V_c, nu, "6.2.3", cot_max, z)
