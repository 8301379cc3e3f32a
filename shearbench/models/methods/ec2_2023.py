"""EN 1992-1-1:2023, 8.2, as in its final draft."""

import numpy as np

from shearbench.models.beam import Beam
from shearbench.models.calculation import Calculation
from shearbench.models.contract import Coefficient, built_in_method
from shearbench.models.design_form import EUROCODE_FACTORS, DesignForm, Factor, Factored, Values
from shearbench.models.inputs import Inputs
from shearbench.models.mechanics.solving import root
from shearbench.models.mechanics.truss import COT_MAX, concrete_counts, with_truss
from shearbench.specimen.table import Array, Mask

_LOAD_STEPS = 200


def _acs(V: Array, M_V: Array, M_p: Array, d: Array) -> Array:
    """(8.30), with the moment M_p of the prestress."""
    return np.maximum(np.abs(M_V - M_p / V), d)


def _av(acs: Array, d: Array, use_av: Array) -> Array:
    """(8.29), which the code allows in place of d."""
    return np.where(use_av, np.minimum(np.sqrt(acs * d / 4), d), d)


def _kvp(V: Array, force: Array, acs: Array, d: Array) -> Array:
    """(8.31)"""
    return np.maximum(1 - force / V * d / (3 * acs), 0.1)


def _surplus(
    V: Array, M_V: Array, M_p: Array, d: Array, force: Array, numerator: Array, minimum: Array, use_av: Array
) -> Array:
    acs = _acs(V, M_V, M_p, d)
    return np.maximum(numerator / np.cbrt(_kvp(V, force, acs, d) * _av(acs, d, use_av)), minimum) - V


def _failure_load(columns: list[Array], rows: Mask) -> Array:
    """The least V that reaches the resistance it leaves. Under prestress there can be three."""
    _, M_p, d, _, numerator, minimum, _ = columns
    # av >= d/2 and kvp >= 0.1 raise the resistance by less than a factor of 3.
    low, high = minimum / 2, 3 * np.maximum(numerator / np.cbrt(d), minimum)
    if (several := rows & (M_p != 0)).any():
        loads = low[several] * (high / low)[several] ** np.linspace(0, 1, _LOAD_STEPS)[:, None]
        failed = (_surplus(loads, *(column[several] for column in columns)) <= 0).argmax(axis=0)
        low[several], high[several] = np.take_along_axis(loads, np.array([failed - 1, failed]), axis=0)
    return root(_surplus, low, high, columns, rows)


def _depth_and_ratio(beam: Beam, calc: Calculation) -> tuple[Array, Array]:
    """d and rho; bars and tendons together are weighted by their depths."""
    d, rho = beam.d, beam.rho
    both = beam.where(beam.tendons & (beam.As_bars > 0) & ~beam.has_shape("circle"))
    if not np.any(both.rows):
        return d, rho
    As, Ap, dp, rows = both.As_bars, both.Ap, both.dp, both.rows
    ds = calc.step("ds", "depth of the bars", d + (d - dp) * Ap / As, "mm", where=rows)
    d = np.where(rows, (ds**2 * As + dp**2 * Ap) / (ds * As + dp * Ap), d)
    rho = np.where(rows, (ds * As + dp * Ap) / (beam.b * d**2), rho)
    calc.step("d", "(ds^2 * As_bars + dp^2 * Ap) / (ds * As_bars + dp * Ap)", d, "mm", "(8.36)", rows)
    return d, calc.step("rho", "(ds * As_bars + dp * Ap) / (b * d^2)", rho, "", "(8.37)", rows)


def _yield_stress(beam: Beam, calc: Calculation) -> Array:
    """fy of (8.20): that of the bars or, without bars, what the tendons have left above their prestress."""
    only_tendons = beam.tendons & ~(beam.As_bars > 0)
    own = beam.where(only_tendons)
    fy = np.where(only_tendons, own.fp - own.P / own.Ap, beam.where(~only_tendons).fy_bars)
    calc.none(own.rows & (fy <= 0), "the prestress is not under the tendons' proof stress")
    calc.step("fy", "fy_bars", fy, "MPa", where=beam.rows & ~only_tendons)
    return calc.step("fy", "fp - P / Ap", fy, "MPa", "(8.20)", own.rows)


def _prestress_moment(beam: Beam, calc: Calculation) -> Array:
    own = beam.where(beam.P != 0)
    if not np.any(own.rows):
        return np.zeros(calc.size)
    e = calc.step("e", "tendons below the centroid", own.dp - own.section().centroid, "mm", where=own.rows)
    return np.where(own.rows, beam.P * e, 0.0)


def _flattest_strut(beam: Beam, calc: Calculation) -> Array:
    """(8.41): in tension cot <= max(cot_max - 0.1 |N| / V, 1), solved with V = b z w cot."""
    rows, cot_max = beam.stirrups & (beam.N + beam.P < 0), np.full(calc.size, calc["cot_max"])
    if not rows.any():
        return cot_max
    t = -0.1 * (beam.N + beam.P) / (beam.b * 0.9 * beam.d * beam.w)
    reduced = np.where(cot_max - t > 1, (cot_max + np.sqrt(cot_max**2 - 4 * t)) / 2, 1.0)
    calc.step("cot_max", "lowered by 0.1 |N| / V for the tension, to no less than 1", reduced, "", "(8.41)", rows)
    return np.where(rows, reduced, cot_max)


def _design(factors: Values, coefficients: Values, beams: Inputs) -> Factored:
    return Factored(
        coefficients={
            "C": coefficients["C"] / factors["gamma_v"],
            "C_min": coefficients["C_min"] / factors["gamma_v"],
            "nu0": coefficients["nu0"] * factors["k_tc"] / factors["gamma_c"],
        },
        inputs={name: beams[name].values / factors["gamma_s"] for name in ("fy_bars", "fyw")},
    )


@built_in_method(
    "ec2-2023",
    title="Eurocode 2 (2023)",
    short_name="Eurocode 2 (2023)",
    known_as=("EN 1992-1-1:2023", "EC2"),
    region="Europe",
    standing="code in force",
    citation="EN 1992-1-1:2023, Eurocode 2: Design of concrete structures, Part 1-1, clause 8.2 (final draft)",
    inputs=("b", "d", "fc"),
    coefficients={
        "C": Coefficient(0.66, "factor of tau_Rd,c", fit=True),
        "C_min": Coefficient(11, "factor of tau_Rdc,min"),
        "nu0": Coefficient(0.5, "strength reduction of the strut"),
        "cot_max": COT_MAX,
        "use_av": Coefficient(
            1,
            "1 takes the optional av in place of d in (8.27); 0 keeps d",
            switch=("d in place of Eurocode 2's optional av", "Eurocode 2's optional av in place of d"),
        ),
    },
    covers=("axial", "prestress", "taper"),
    validity="fc <= 108 MPa",
    verified="independent program",
    remarks="it takes the optional av in place of d (ours), which lowers its scatter; use_av = 0 keeps d",
    design=DesignForm(
        {
            "gamma_v": Factor(1.4, "shear without stirrups"),
            **EUROCODE_FACTORS,
            "k_tc": Factor(1.0, "sustained load on the strut"),
        },
        _design,
    ),
)
def ec2_2023(beam: Beam, calc: Calculation) -> Array:
    b, fc, force = beam.b, beam.fc, beam.N + beam.P
    calc.outside(fc > 108, "fc > 108 MPa")
    lacks_fp = beam.tendons & ~(beam.inputs["As_bars"].values > 0) & beam.lacks("fp")
    rows = concrete_counts(beam, calc, {"As": beam.lacks("As"), "fp": lacks_fp, "a": beam.lacks("a") & ~beam.uniform})
    own = beam.where(rows)
    fy, M_p = _yield_stress(own, calc), _prestress_moment(own, calc)
    d, rho = _depth_and_ratio(own, calc)
    M_V = own.moment_arm(d)
    # Under uniform load the line above reads the centroid's depth again.
    calc.step("d", "as above", d, "mm", where=rows)

    z = calc.step("z", "0.9 * d", 0.9 * d, "mm")
    ddg = np.minimum(16 + own.dg * np.minimum(1, 60 / fc) ** 2, 40)
    calc.step("ddg", "min(16 + dg * min(1, 60 / fc)^2, 40)", ddg, "mm", "8.2.1", rows)
    tau_min = calc["C_min"] * np.sqrt(fc * ddg / (fy * d))
    calc.step("tau_min", "C_min * sqrt(fc * ddg / (fy * d))", tau_min, "MPa", "(8.20)", rows)
    numerator = calc["C"] * np.cbrt(100 * rho * fc * ddg)

    solved, prestressed = rows & ((force != 0) | (M_p != 0)), M_p != 0
    use_av = np.full(calc.size, calc["use_av"])
    V = _failure_load([M_V, M_p, d, force, numerator * b * z, tau_min * b * z, use_av], solved)
    calc.step("V", "the least load that equals the resistance it leaves", V, "N")
    acs = np.where(prestressed, _acs(V, M_V, M_p, d), np.maximum(M_V, d))
    calc.step("acs", "max(M_V, d)", acs, "mm", "(8.30)", rows & ~prestressed)
    calc.step("acs", "max(M_V - P * e / V, P * e / V - M_V, d)", acs, "mm", "(8.30)", prestressed)
    av = _av(acs, d, use_av)
    calc.step("av", "min(sqrt(acs * d / 4), d)" if calc["use_av"] else "d", av, "mm", "(8.29), optional", rows)
    kvp = np.where(solved, _kvp(V, force, acs, d), 1.0)
    calc.step("kvp", "no axial force", kvp, where=rows & ~solved)
    calc.step("kvp", "max(1 - (N + P) / V * d / (3 * acs), 0.1)", kvp, "", "(8.31)", solved)
    tau_c = numerator / np.cbrt(kvp * av)
    calc.step("tau_c", "C * (100 * rho * fc * ddg / (kvp * av))^(1/3)", tau_c, "MPa", "(8.27)", rows)
    V_c = np.where(rows, np.maximum(tau_c, tau_min) * b * z, np.nan)
    calc.step("V_c", "max(tau_c, tau_min) * b * z", V_c, "N")
    calc.governs(True, "concrete")
    calc.governs(tau_min > tau_c, "concrete minimum")

    nu = calc["nu0"] * np.minimum(np.cbrt(40 / fc), 1)
    calc.step("nu", "nu0 * min((40 / fc)^(1/3), 1)", nu, "", "8.2.3, 5.1.6", beam.stirrups)
    return with_truss(beam, calc, V_c, nu, "8.2.3", _flattest_strut(beam, calc))
