"""ACI 318M-19, chapter 23: the strengths of struts and nodes, on one strut and one tie."""

import numpy as np

from shearbench.models.beam import Beam
from shearbench.models.calculation import Calculation
from shearbench.models.contract import Coefficient, built_in_method
from shearbench.models.mechanics.strut_and_tie import INPUTS, VALIDITY, Model
from shearbench.specimen.table import Array, Mask

_LEAST_WEB_RATIO = 0.0025


def _web_bars(beam: Beam, calc: Calculation) -> Mask:
    """Table 23.5.1. The strut's angle is taken at z = 0.9 d, so that the answer does not turn on the top node."""
    tan0 = 0.9 * beam.d / beam.where(~beam.uniform).a
    theta0 = calc.step("theta0", "slope of a strut that rises by 0.9 d", np.degrees(np.arctan(tan0)), "deg")
    cos2, rho_w = 1 / (1 + tan0**2), beam.rho_w
    vertical = (rho_w * cos2 >= _LEAST_WEB_RATIO) & (theta0 <= 50)
    # Horizontal bars are asked for only where they could decide.
    rho_h = beam.where(~vertical & ((rho_w >= _LEAST_WEB_RATIO) | (theta0 >= 40))).rho_h
    horizontal = (rho_h * (1 - cos2) >= _LEAST_WEB_RATIO) & (theta0 >= 40)
    return vertical | horizontal | (np.minimum(rho_w, rho_h) >= _LEAST_WEB_RATIO)


def _by_table(S: Array, tan_theta: Array, f_strut: Array, V_max: Array) -> Array:
    return np.minimum(f_strut * S, V_max)


def _by_shear_limit(S: Array, tan_theta: Array, f_strut: Array, V_at_45_degrees: Array) -> Array:
    return np.minimum(f_strut * S, V_at_45_degrees * tan_theta)


@built_in_method(
    "aci-2019-stm",
    title="ACI 318-19, strut and tie",
    short_name="ACI 318 STM (2019)",
    known_as=("ACI 318-19 strut and tie",),
    part_of="aci-2019",
    region="North America",
    standing="code in force",
    citation="ACI 318M-19, Building Code Requirements for Structural Concrete, chapter 23 and 9.9.2",
    family="inclined",
    inputs=INPUTS,
    coefficients={
        "beta_web": Coefficient(0.75, "beta_s with web bars, or within the shear limit of 23.4.4", fit=True),
        "beta_plain": Coefficient(0.4, "beta_s otherwise"),
    },
    covers=("short span",),
    validity=f"{VALIDITY}; strut at 25 degrees or more",
    verified="formula only",
)
def aci_2019_stm(beam: Beam, calc: Calculation) -> Array:
    b, d, fc = beam.b, beam.d, beam.fc
    f_top = calc.step("f_top", "0.85 * fc", 0.85 * fc, "MPa", "23.9.2, no tie")
    f_sup = calc.step("f_sup", "0.85 * 0.8 * fc", 0.85 * 0.8 * fc, "MPa", "23.9.2, one tie")
    model, web = Model.of(beam, calc, f_top, f_sup), _web_bars(beam, calc)
    beta_s = np.where(web, calc["beta_web"], calc["beta_plain"])
    calc.step("beta_s", "with the web bars of table 23.5.1", beta_s, "", "table 23.4.3(a)", web)
    calc.step("beta_s", "without the web bars of table 23.5.1", beta_s, "", "table 23.4.3(a)", ~web)
    lambda_s = np.where(web, 1.0, np.minimum(np.sqrt(2 / (1 + 0.004 * d)), 1))
    calc.step("lambda_s", "with web bars", lambda_s, "", "23.4.4.1", web)
    calc.step("lambda_s", "min(sqrt(2 / (1 + 0.004 * d)), 1)", lambda_s, "", "23.4.4.1", ~web)

    # The code allows either strength of the strut, and each has its own best node.
    table = [0.85 * beta_s * fc, 0.83 * np.sqrt(fc) * b * d]
    limit = [0.85 * calc["beta_web"] * fc, 0.42 * lambda_s * np.sqrt(fc) * b * d]
    (wc_table, V_table), (wc_limit, V_limit) = (
        model.best_node(_by_table, table),
        model.best_node(_by_shear_limit, limit),
    )
    # Where the tie or a node governs both, the two differ only by the tolerance of the search.
    wc = np.where(V_limit > V_table * (1 + 1e-6), wc_limit, wc_table)
    S, tan = model.show_strut(calc, wc)
    calc.outside(tan < np.tan(np.radians(25)), "the strut is flatter than 25 degrees")

    V_1, V_2 = _by_table(S, tan, *table), _by_shear_limit(S, tan, *limit)
    calc.step("V_1", "min(0.85 * beta_s * fc * S, 0.83 * sqrt(fc) * b * d)", V_1, "N", "23.4.3, 9.9.2.1")
    formula = "min(0.85 * beta_web * fc * S, 0.42 * tan(theta) * lambda_s * sqrt(fc) * b * d)"
    calc.step("V_2", formula, V_2, "N", "23.4.4")
    return model.least(calc, wc, calc.step("V_strut", "max(V_1, V_2)", np.maximum(V_1, V_2), "N", "strut"))
