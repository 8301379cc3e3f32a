"""EN 1992-1-1:2004, 6.5: the strengths of struts and nodes, on one strut and one tie."""

import numpy as np

from shearbench.models.beam import Beam
from shearbench.models.calculation import Calculation
from shearbench.models.contract import Coefficient, built_in_method
from shearbench.models.mechanics.strut_and_tie import INPUTS, VALIDITY, Model
from shearbench.specimen.table import Array


def _strut(S: Array, tan_theta: Array, f_strut: Array) -> Array:
    return f_strut * S


@built_in_method(
    "ec2-2004-stm",
    title="Eurocode 2 (2004), strut and tie",
    short_name="Eurocode 2 STM (2004)",
    known_as=("EN 1992-1-1:2004 strut and tie", "EC2"),
    part_of="ec2-2004",
    region="Europe",
    standing="code in force",
    citation="EN 1992-1-1:2004, Eurocode 2: Design of concrete structures, Part 1-1, clause 6.5",
    family="inclined",
    inputs=INPUTS,
    coefficients={
        "C": Coefficient(0.6, "strength of a strut with transverse tension", fit=True),
        "k1": Coefficient(1.0, "strength of a node without a tie"),
        "k2": Coefficient(0.85, "strength of a node that anchors one tie"),
    },
    covers=("short span",),
    validity=f"{VALIDITY}; fc <= 98 MPa",
    verified="independent program, in part",
)
def ec2_2004_stm(beam: Beam, calc: Calculation) -> Array:
    fc = beam.fc
    calc.outside(fc > 98, "fc > 98 MPa")
    nu = calc.step("nu", "max(1 - fc / 250, 0)", np.maximum(1 - fc / 250, 0), "", "(6.57N)")
    f_strut = calc.step("f_strut", "C * nu * fc", calc["C"] * nu * fc, "MPa", "(6.56)")
    f_top = calc.step("f_top", "k1 * nu * fc", calc["k1"] * nu * fc, "MPa", "(6.60)")
    f_sup = calc.step("f_sup", "k2 * nu * fc", calc["k2"] * nu * fc, "MPa", "(6.61)")
    model = Model.of(beam, calc, f_top, f_sup)
    wc, _ = model.best_node(_strut, [f_strut])
    V_strut = calc.step("V_strut", "f_strut * S", _strut(*model.show_strut(calc, wc), f_strut), "N", "strut")
    return model.least(calc, wc, V_strut)
