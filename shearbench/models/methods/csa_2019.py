"""CSA A23.3:19, 11.3.6.4, the general method."""

import numpy as np

from shearbench.models.beam import Beam
from shearbench.models.calculation import Calculation
from shearbench.models.contract import Coefficient, built_in_method
from shearbench.models.design_form import LOADS, DesignForm, Factor, Factored, Values
from shearbench.models.inputs import Inputs
from shearbench.models.mechanics import strain
from shearbench.models.mechanics.compression_field import shear_depth_and_strain, strut_angle
from shearbench.specimen.table import Array

_LEAST_BETA = 0.05


def _beta(ex: Array, unstrained_beta: Array) -> Array:
    return np.maximum(unstrained_beta / (1 + 1500 * ex), _LEAST_BETA)


def _uncapped(ex: Array, unstrained_beta: Array, concrete: Array, stirrups: Array) -> Array:
    return _beta(ex, unstrained_beta) * concrete + stirrups / np.tan(np.radians(strut_angle(ex)))


def _resistance(ex: Array, unstrained_beta: Array, concrete: Array, stirrups: Array, crushing: Array) -> Array:
    return np.minimum(_uncapped(ex, unstrained_beta, concrete, stirrups), crushing)


def _strain_at_failure(state: strain.Strain, columns: list[Array]) -> Array:
    unstrained_beta, concrete, stirrups, crushing = columns
    # Without stirrups there is a closed form.
    plain = np.fmax(state.at_failure_of_concrete(unstrained_beta * concrete), state.under(_LEAST_BETA * concrete))
    plain = np.where(state.stiffness > 0, np.minimum(plain, state.under(crushing)), np.nan)
    searched = (stirrups != 0) | np.isnan(plain)
    return np.where(searched, state.at_failure(_resistance, columns, searched), plain)


def _design(factors: Values, coefficients: Values, beams: Inputs) -> Factored:
    return Factored({"k_c": coefficients["k_c"] * factors["phi_c"], "k_s": coefficients["k_s"] * factors["phi_s"]})


@built_in_method(
    "csa-2019",
    title="CSA A23.3 (2019), general method",
    short_name="CSA A23.3 (2019)",
    known_as=("CSA A23.3:19", "A23.3-19"),
    region="North America",
    standing="code in force",
    citation="CSA A23.3:19, Design of concrete structures, clause 11.3",
    inputs=("b", "d", "h", "a", "fc", "As"),
    coefficients={
        "C": Coefficient(0.4, "beta at zero strain", fit=True),
        "k_c": Coefficient(1.0, "factor on the concrete's share and the strut; phi_c in design"),
        "k_s": Coefficient(1.0, "factor on the stirrups' share; phi_s in design"),
    },
    covers=("axial", "prestress"),
    verified="formula only",
    unconfirmed="the strain under axial force and prestress; β ≥ 0.05 was seen for the 2024 edition",
    design=DesignForm(
        {"phi_c": Factor(0.65, "concrete"), "phi_s": Factor(0.85, "reinforcement")},
        _design,
        LOADS["csa"],
        strength="f'c",
        fyk=400.0,
    ),
)
def csa_2019(beam: Beam, calc: Calculation) -> Array:
    b, fc, w = beam.b, beam.fc, beam.w
    dv, mid_depth = shear_depth_and_strain(beam, calc, "11.3.6.4")

    light = w < 0.06 * np.sqrt(fc)
    ag = beam.where(light & (fc < 70)).dg * np.clip((70 - fc) / 10, 0, 1)
    calc.step("ag", "dg, falling to 0 between fc = 60 and 70 MPa", ag, "mm", "11.3.6.4", light)
    sze = np.where(light, np.maximum(35 * dv / (15 + ag), 0.85 * dv), 300.0)
    calc.step("sze", "max(35 * z / (15 + ag), 0.85 * z)", sze, "mm", "11.3.6.3", light)
    calc.step("sze", "with minimum stirrups", sze, "mm", "11.3.6.3", ~light)

    concrete, stirrups = calc["k_c"] * np.minimum(np.sqrt(fc), 8) * b * dv, calc["k_s"] * w * b * dv
    V_max = calc.step("V_max", "0.25 * k_c * fc * b * z", 0.25 * calc["k_c"] * fc * b * dv, "N", "11.3.3")
    unstrained_beta = calc["C"] * 1300 / (1000 + sze)
    columns = [unstrained_beta, concrete, stirrups, V_max]
    ex = _strain_at_failure(mid_depth, columns)
    V = _resistance(ex, *columns)
    strain.show(calc, ex, V, "11.3.6.4")
    beta = _beta(ex, unstrained_beta)
    calc.step("beta", "max(C / (1 + 1500 * ex) * 1300 / (1000 + sze), 0.05)", beta, "", "11.3.6.4, 11.3.4")
    formula = "(k_c * beta * min(sqrt(fc), 8) + k_s * w * cot(29 + 7000 * ex)) * b * z"
    V_r = calc.step("V_r", formula, _uncapped(ex, unstrained_beta, concrete, stirrups), "N", "11.3.4, 11.3.5")
    calc.governs(True, "concrete")
    calc.governs(beta <= _LEAST_BETA, "concrete minimum")
    calc.governs(beam.stirrups, "concrete and stirrups")
    calc.governs(V_r > V_max, "strut")
    return V
