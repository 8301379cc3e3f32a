"""fib Model Code 2010, 7.3.3, at levels of approximation II and III."""

from functools import partial

import numpy as np

from shearbench.models.beam import Beam
from shearbench.models.calculation import Calculation
from shearbench.models.contract import Coefficient, built_in_method
from shearbench.models.design_form import EUROCODE_FACTORS, DesignForm, Factored, Values
from shearbench.models.inputs import Inputs
from shearbench.models.mechanics import strain
from shearbench.specimen.table import Array, Mask


def _design(factors: Values, coefficients: Values, beams: Inputs) -> Factored:
    """The strain is that at V_Rd, so the factors go inside the solution."""
    return Factored(
        coefficients={name: coefficients[name] / factors["gamma_c"] for name in ("C", "k_fce")},
        inputs={"fyw": beams["fyw"].values / factors["gamma_s"]},
    )


_model_code = partial(
    built_in_method,
    known_as=("fib MC2010", "MC 2010"),
    region="International",
    standing="superseded code",
    citation="fib Model Code for Concrete Structures 2010, clause 7.3.3",
    inputs=("b", "d", "a", "fc", "As"),
    coefficients={
        "C": Coefficient(0.4, "kv at zero strain", fit=True),
        "k_fce": Coefficient(1.0, "factor on the strut's strength; 1/gamma_c in design"),
    },
    covers=("axial", "prestress", "taper"),
    verified="independent program",
    unconfirmed="the strain under prestress",
    unconfirmed_for=("prestress",),
    design=DesignForm(EUROCODE_FACTORS, _design),
)


def _flattest_cot(ex: Array) -> Array:
    return 1 / np.tan(np.radians(np.minimum(20 + 10000 * ex, 45)))


def _k_eps(ex: Array, cot: Array) -> Array:
    return np.minimum(1 / (1.2 + 55 * (ex + (ex + 0.002) * cot**2)), 0.65)


def _strut(ex: Array, cot: Array, fce: Array) -> Array:
    return _k_eps(ex, cot) * fce * cot / (1 + cot**2)


def _best_cot(ex: Array, w: Array, fce: Array) -> Array:
    """The angle at which stirrups and strut are equal (a quadratic in cot^2), within its limits."""
    constant, slope = 1.2 + 55 * ex, 55 * (ex + 0.002)
    softened = (np.sqrt((constant - slope) ** 2 + 4 * slope * fce / w) - constant - slope) / (2 * slope)
    return np.minimum(np.sqrt(np.maximum(np.minimum(softened, 0.65 * fce / w - 1), 1)), _flattest_cot(ex))


def _level_2_stress(ex: Array, w: Array, fce: Array) -> Array:
    cot = _best_cot(ex, w, fce)
    return np.minimum(w * cot, _strut(ex, cot, fce))


def _level_3_stress(ex: Array, w: Array, fce: Array, unstrained: Array) -> Array:
    cot = _flattest_cot(ex)
    stirrups, strut, concrete = w * cot, _strut(ex, cot, fce), unstrained / (1 + 1500 * ex)
    # v = stirrups + concrete (1 - v / strut), solved for v.
    return np.where(stirrups < strut, (stirrups + concrete) / (1 + concrete / strut), _level_2_stress(ex, w, fce))


def _strain(beam: Beam, calc: Calculation) -> tuple[strain.Strain, Array]:
    z = calc.step("z", "0.9 * d", 0.9 * beam.d, "mm")
    arm = calc.step("arm", "max(M_V, d)", np.maximum(beam.moment_arm(beam.d), beam.d), "mm")
    return strain.Strain.of(beam, arm, z), z


def _strut_strength(beam: Beam, calc: Calculation) -> Array:
    fce = calc["k_fce"] * np.minimum(np.cbrt(30 / beam.fc), 1) * beam.fc
    return calc.step("fce", "k_fce * min((30 / fc)^(1/3), 1) * fc", fce, "MPa", "7.3.3.3", beam.stirrups)


def _show_truss(calc: Calculation, ex: Array, cot: Array, w: Array, fce: Array, bz: Array, rows: Mask) -> None:
    """Name the two limits of the truss, and which of them governs at level II."""
    V_s = calc.step("V_s", "w * b * z * cot_theta", w * bz * cot, "N", "7.3.3.3", rows)
    formula = "min(1 / (1.2 + 55 * (ex + (ex + 0.002) * cot_theta^2)), 0.65)"
    calc.step("k_eps", formula, _k_eps(ex, cot), "", "7.3.3.3", rows)
    V_max = _strut(ex, cot, fce) * bz
    calc.step("V_max", "k_eps * fce * b * z * cot_theta / (1 + cot_theta^2)", V_max, "N", "7.3.3.3", rows)
    calc.governs(rows, "stirrups and strut together")
    calc.governs(rows & (V_s < V_max * (1 - 1e-9)), "stirrups")
    calc.governs(rows & (V_max < V_s * (1 - 1e-9)), "strut")


@_model_code(
    "mc2010-2",
    title="fib Model Code 2010, level II",
    short_name="Model Code II (2010)",
)
def level_2(beam: Beam, calc: Calculation) -> Array:
    b, fc, rows = beam.b, beam.fc, beam.stirrups
    state, z = _strain(beam, calc)
    dg = np.where(fc > 70, 0.0, beam.where(fc <= 70).dg)
    calc.step("dg", "taken as 0 above fc = 70 MPa", dg, "mm", "7.3.3.2", fc > 70)
    kdg = calc.step("kdg", "max(32 / (16 + dg), 0.75)", np.maximum(32 / (16 + dg), 0.75), "", "7.3.3.2")
    unstrained = calc["C"] * 1300 / (1000 + kdg * z) * np.minimum(np.sqrt(fc), 8) * b * z
    ex = state.at_failure_of_concrete(unstrained)
    V_c = unstrained / (1 + 1500 * ex)
    strain.show(calc, ex, V_c, "7.3.3.1")
    calc.step("V_c", "C / (1 + 1500 * ex) * 1300 / (1000 + kdg * z) * min(sqrt(fc), 8) * b * z", V_c, "N", "7.3.3.2")
    calc.governs(True, "concrete")
    if not rows.any():
        return V_c

    w, fce, bz = beam.w, _strut_strength(beam, calc), b * z
    ex = state.at_failure(lambda ex, bz, *rest: bz * _level_2_stress(ex, *rest), [bz, w, fce], rows)
    truss = bz * _level_2_stress(ex, w, fce)
    strain.show(calc, ex, truss, "7.3.3.1", rows)
    cot = _best_cot(ex, w, fce)
    calc.step("cot_theta", "the best angle from 20 + 10000 ex to 45 degrees", cot, "", "7.3.3.3", rows)
    _show_truss(calc, ex, cot, w, fce, bz, rows)
    calc.governs(V_c > truss, "concrete")
    return calc.step("V", "max(min(V_s, V_max), V_c)", np.where(rows, np.maximum(truss, V_c), V_c), "N", where=rows)


@_model_code(
    "mc2010-3",
    title="fib Model Code 2010, level III",
    short_name="Model Code III (2010)",
    validity="beams with stirrups",
)
def level_3(beam: Beam, calc: Calculation) -> Array:
    rows = beam.stirrups
    calc.none(~rows, "level III is for beams with stirrups")
    state, z = _strain(beam, calc)
    w, fce, bz = beam.w, _strut_strength(beam, calc), beam.b * z
    unstrained = calc["C"] * np.minimum(np.sqrt(beam.fc), 8)
    ex = state.at_failure(lambda ex, bz, *rest: bz * _level_3_stress(ex, *rest), [bz, w, fce, unstrained], rows)
    V = bz * _level_3_stress(ex, w, fce, unstrained)
    strain.show(calc, ex, V, "7.3.3.1", rows)

    flattest = _flattest_cot(ex)
    shared = rows & (w * flattest < _strut(ex, flattest, fce))
    cot = np.where(shared, flattest, _best_cot(ex, w, fce))
    calc.step("cot_theta", "cot(min(20 + 10000 * ex, 45))", cot, "", "7.3.3.3", shared)
    calc.step("cot_theta", "the best angle of level II, as the strut is reached", cot, "", "7.3.3.3", ~shared)
    _show_truss(calc, ex, cot, w, fce, bz, rows)
    formula = "C / (1 + 1500 * ex) * (1 - V / V_max) * min(sqrt(fc), 8) * b * z"
    calc.step("V_c", formula, V - w * bz * cot, "N", "7.3.3.3", shared)
    calc.governs(shared, "concrete and stirrups")
    return V
