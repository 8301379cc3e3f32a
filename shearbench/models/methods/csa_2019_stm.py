"""CSA A23.3:19, 11.4: the strengths of struts and nodes, on one strut and one tie."""

import numpy as np

from shearbench.models.beam import Beam
from shearbench.models.calculation import Calculation
from shearbench.models.contract import Coefficient, built_in_method
from shearbench.models.mechanics.strut_and_tie import INPUTS, VALIDITY, Model
from shearbench.specimen.table import Array


def _strut(S: Array, tan_theta: Array, fc: Array, EA: Array, C: Array) -> Array:
    """The V that equals fc S / (0.8 + C e1), in which e1 grows with V: a quadratic."""
    cot = 1 / tan_theta
    unloaded, per_newton = 0.8 + 0.002 * C * cot * cot, C * cot * (1 + cot * cot) / EA
    softened = 2 * fc * S / (unloaded + np.sqrt(unloaded * unloaded + 4 * per_newton * fc * S))
    return np.minimum(softened, 0.85 * fc * S)


@built_in_method(
    "csa-2019-stm",
    title="CSA A23.3 (2019), strut and tie",
    short_name="CSA A23.3 STM (2019)",
    known_as=("CSA A23.3:19 strut and tie", "A23.3-19"),
    part_of="csa-2019",
    region="North America",
    standing="code in force",
    citation="CSA A23.3:19, Design of concrete structures, clause 11.4",
    family="inclined",
    inputs=INPUTS,
    coefficients={"C": Coefficient(170, "softening of the strut by the strain across it", fit=True)},
    covers=("short span",),
    validity=VALIDITY,
    verified="formula only",
    unconfirmed="the nodes' strengths; the strut's was seen only in AASHTO's like clause",
)
def csa_2019_stm(beam: Beam, calc: Calculation) -> Array:
    fc, EA, C = beam.fc, beam.stiffness(), np.asarray(calc["C"])
    f_top = calc.step("f_top", "0.85 * fc", 0.85 * fc, "MPa", "11.4.4.1")
    f_sup = calc.step("f_sup", "0.75 * fc", 0.75 * fc, "MPa", "11.4.4.1")
    model = Model.of(beam, calc, f_top, f_sup)
    wc, _ = model.best_node(_strut, [fc, EA, C])
    S, tan = model.show_strut(calc, wc)

    V_strut = calc.step("V_e", "the load that equals the strut's resistance it leaves", _strut(S, tan, fc, EA, C), "N")
    es = calc.step("es", "V_e / (EA * tan(theta))", V_strut / (EA * tan), "", "strain of the tie")
    e1 = calc.step("e1", "es + (es + 0.002) * cot(theta)^2", es + (es + 0.002) / tan**2, "", "11.4.2.3")
    fcu = np.minimum(fc / (0.8 + C * e1), 0.85 * fc)
    calc.step("fcu", "min(fc / (0.8 + C * e1), 0.85 * fc)", fcu, "MPa", "11.4.2.3")
    return model.least(calc, wc, calc.step("V_strut", "fcu * S", V_strut, "N", "strut"))
