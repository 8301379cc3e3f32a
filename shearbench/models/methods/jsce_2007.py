"""JSCE Standard Specifications for Concrete Structures 2007, Design, 9.2.2.2."""

import numpy as np

from shearbench.models.beam import Beam
from shearbench.models.calculation import Calculation
from shearbench.models.contract import Coefficient, built_in_method
from shearbench.models.design_form import LOADS, DesignForm, Factor, Factored, Values
from shearbench.models.inputs import Inputs
from shearbench.models.mechanics.side_checks import flexural_capacity
from shearbench.specimen.table import Array

_CLAUSE = "9.2.2.2"


def _beta_n(beam: Beam, calc: Calculation) -> Array:
    rows = (beam.N != 0) | (beam.P != 0)
    calc.step("beta_n", "no axial force", np.ones(calc.size), where=~rows)
    if not rows.any():
        return np.ones(calc.size)
    own = beam.where(rows)
    section = own.section()
    kern = section.inertia / (section.h - section.centroid) / section.area
    eccentricity = np.where(beam.P != 0, beam.where(beam.P != 0).dp - section.centroid, 0.0)
    M0 = (beam.N + beam.P) * kern + beam.P * eccentricity
    calc.step("M0", "moment that cancels the stress at the bottom face", M0, "N mm", _CLAUSE, rows)
    Mu = flexural_capacity(own, np.zeros(calc.size))
    calc.step("Mu", "flexural capacity without axial force", Mu, "N mm", _CLAUSE, rows)
    beta_n = np.where(M0 >= 0, np.minimum(1 + 2 * M0 / Mu, 2), np.maximum(1 + 4 * M0 / Mu, 0))
    calc.step("beta_n", "min(1 + 2 * M0 / Mu, 2)", beta_n, "", _CLAUSE, rows & (M0 >= 0))
    calc.step("beta_n", "max(1 + 4 * M0 / Mu, 0)", beta_n, "", _CLAUSE, rows & (M0 < 0))
    return np.where(rows, beta_n, 1.0)


def _design(factors: Values, coefficients: Values, beams: Inputs) -> Factored:
    return Factored(
        {
            "k_fc": coefficients["k_fc"] / factors["gamma_c"],
            "k_c": coefficients["k_c"] / factors["gamma_bc"],
            "k_s": coefficients["k_s"] / (factors["gamma_bs"] * factors["gamma_s"]),
        }
    )


_FACTORS = {
    "gamma_bc": Factor(1.3, "member factor of the concrete's share"),
    "gamma_c": Factor(1.3, "concrete"),
    "gamma_bs": Factor(1.1, "member factor of the stirrups' share", "a program for Japanese railway structures"),
    "gamma_s": Factor(1.0, "reinforcement", "a program for Japanese railway structures"),
}


@built_in_method(
    "jsce-2007",
    title="JSCE (2007)",
    short_name="JSCE (2007)",
    known_as=("JGC 15",),
    region="Asia",
    standing="superseded code",
    citation="JSCE, Standard Specifications for Concrete Structures 2007, Design, clause 9.2.2",
    inputs=("b", "d", "fc", "As"),
    coefficients={
        "C": Coefficient(0.2, "factor of f_vc", fit=True),
        "k_fc": Coefficient(1.0, "factor on fc in f_vc and v_max; 1/gamma_c in design"),
        "k_c": Coefficient(1.0, "factor on v_c and v_max; 1/gamma_bc in design"),
        "k_s": Coefficient(1.0, "factor on v_s; 1/(gamma_bs gamma_s) in design"),
    },
    covers=("axial", "prestress", "taper"),
    biaxial="ellipse",
    verified="published example",
    unconfirmed="the cap of 400 or 800 MPa on the stirrups' strength",
    unconfirmed_for=("stirrups",),
    design=DesignForm(_FACTORS, _design, LOADS["jsce"], fyk=400.0),
)
def jsce_2007(beam: Beam, calc: Calculation) -> Array:
    b, d, fc, rho, rows = beam.b, beam.d, beam.fc, beam.rho, beam.stirrups
    f_vc = np.minimum(calc["C"] * np.cbrt(calc["k_fc"] * fc), 0.72)
    calc.step("f_vc", "min(C * (k_fc * fc)^(1/3), 0.72)", f_vc, "MPa", _CLAUSE)
    beta_d = calc.step("beta_d", "min((1000 / d)^(1/4), 1.5)", np.minimum((1000 / d) ** 0.25, 1.5), "", _CLAUSE)
    beta_p = calc.step("beta_p", "min((100 * rho)^(1/3), 1.5)", np.minimum(np.cbrt(100 * rho), 1.5), "", _CLAUSE)
    beta_n = _beta_n(beam, calc)
    v_c = calc["k_c"] * f_vc * beta_d * beta_p * beta_n
    calc.step("v_c", "k_c * f_vc * beta_d * beta_p * beta_n", v_c, "MPa", _CLAUSE)

    stirrups = beam.where(rows)
    cap = calc.step("fyw_max", "400 MPa, or 800 from fc = 60", np.where(fc >= 60, 800.0, 400.0), "MPa", where=rows)
    v_s = np.where(rows, calc["k_s"] * stirrups.rho_w * np.minimum(stirrups.fyw, cap) / 1.15, 0.0)
    calc.step("v_s", "k_s * rho_w * min(fyw, fyw_max) / 1.15", v_s, "MPa", f"{_CLAUSE}, z = d/1.15", rows)
    calc.step("v_s", "no stirrups", v_s, "MPa", where=~rows)
    v_max = calc["k_c"] * np.minimum(1.25 * np.sqrt(calc["k_fc"] * fc), 7.8)
    calc.step("v_max", "k_c * min(1.25 * sqrt(k_fc * fc), 7.8)", v_max, "MPa", _CLAUSE)
    calc.governs(True, "concrete")
    calc.governs(rows, "concrete and stirrups")
    calc.governs(v_c + v_s > v_max, "strut")
    return calc.step("V", "min(v_c + v_s, v_max) * b * d", np.minimum(v_c + v_s, v_max) * b * d, "N")
