"""EN 1992-1-1:2004, 6.2."""

import numpy as np

from shearbench.models.beam import Beam
from shearbench.models.calculation import Calculation
from shearbench.models.contract import Coefficient, built_in_method
from shearbench.models.design_form import EUROCODE_FACTORS, DesignForm, Factor, Factored, Values
from shearbench.models.inputs import Inputs
from shearbench.models.mechanics.truss import COT_MAX, concrete_counts, with_truss
from shearbench.specimen.table import Array


def _design(factors: Values, coefficients: Values, beams: Inputs) -> Factored:
    gamma_c = factors["gamma_c"]
    return Factored(
        coefficients={
            "C": coefficients["C"] / gamma_c,
            # v_min is already a design value, for gamma_c = 1.5. This lets it follow the factor.
            "C_min": coefficients["C_min"] * 1.5 / gamma_c,
            "nu0": coefficients["nu0"] * factors["alpha_cc"] / gamma_c,
        },
        inputs={"fyw": beams["fyw"].values / factors["gamma_s"]},
    )


@built_in_method(
    "ec2-2004",
    title="Eurocode 2 (2004)",
    short_name="Eurocode 2 (2004)",
    known_as=("EN 1992-1-1:2004", "EC2"),
    region="Europe",
    standing="code in force",
    citation="EN 1992-1-1:2004, Eurocode 2: Design of concrete structures, Part 1-1, clause 6.2",
    inputs=("b", "d", "fc"),
    coefficients={
        "C": Coefficient(0.18, "C_Rd,c", fit=True),
        "k1": Coefficient(0.15, "share of the axial stress"),
        "C_min": Coefficient(0.035, "factor of v_min"),
        "nu0": Coefficient(0.6, "strength reduction of the strut"),
        "cot_max": COT_MAX,
    },
    covers=("axial", "prestress", "taper"),
    validity="fc <= 98 MPa",
    verified="independent program",
    remarks="(6.4), for prestressed webs that are not cracked in bending, is not applied",
    design=DesignForm({**EUROCODE_FACTORS, "alpha_cc": Factor(1.0, "long-term effects on the strut")}, _design),
)
def ec2_2004(beam: Beam, calc: Calculation) -> Array:
    return with_stirrups(beam, calc, without_stirrups(beam, calc, calc["C_min"]))


def without_stirrups(beam: Beam, calc: Calculation, C_min: Array | float) -> Array:
    """6.2.2. NaN for a beam with stirrups whose bars are not reported."""
    b, d, fc, sigma_cp = beam.b, beam.d, beam.fc, beam.sigma_cp
    calc.outside(fc > 98, "fc > 98 MPa")
    rho = beam.where(concrete_counts(beam, calc, {"As": beam.lacks("As")})).rho

    k = calc.step("k", "min(1 + sqrt(200 / d), 2)", np.minimum(1 + np.sqrt(200 / d), 2), "", "6.2.2(1)")
    v_c = calc["C"] * k * np.cbrt(100 * np.minimum(rho, 0.02) * fc)
    calc.step("v_c", "C * k * (100 * min(rho, 0.02) * fc)^(1/3)", v_c, "MPa", "(6.2a)")
    v_min = calc.step("v_min", "C_min * k^1.5 * sqrt(fc)", C_min * k * np.sqrt(k * fc), "MPa", "(6.3N)")
    V_c = np.maximum(np.maximum(v_c, v_min) + calc["k1"] * np.minimum(sigma_cp, 0.2 * fc), 0) * b * d
    calc.step("V_c", "max(max(v_c, v_min) + k1 * min(sigma_cp, 0.2 * fc), 0) * b * d", V_c, "N", "(6.2a), (6.2b)")
    calc.governs(True, "concrete")
    calc.governs(v_min > v_c, "concrete minimum")
    return V_c


def with_stirrups(beam: Beam, calc: Calculation, V_c: Array) -> Array:
    """6.2.3, and V_c for the beams without stirrups."""
    fc, sigma_cp, rows = beam.fc, beam.sigma_cp, beam.stirrups
    if not rows.any():
        return V_c
    r = calc.step("r", "max(sigma_cp / fc, 0)", np.maximum(sigma_cp / fc, 0), where=rows)
    alpha_cw = np.clip(np.minimum(1 + r, 2.5 * (1 - r)), 0, 1.25)
    calc.step("alpha_cw", "clip(min(1 + r, 2.5 * (1 - r)), 0, 1.25)", alpha_cw, "", "(6.11N)", rows)
    nu = alpha_cw * calc["nu0"] * np.maximum(1 - fc / 250, 0)
    calc.step("nu", "alpha_cw * nu0 * max(1 - fc / 250, 0)", nu, "", "(6.6N)", rows)
    return with_truss(beam, calc, V_c, nu, "6.2.3")
