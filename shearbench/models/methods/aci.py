"""ACI 318M, 22.5, in the editions of 2014 and 2019, which differ only in vc without prestress."""

from collections.abc import Callable
from functools import partial

import numpy as np

from shearbench.models.beam import Beam
from shearbench.models.calculation import Calculation
from shearbench.models.contract import Coefficient, built_in_method
from shearbench.models.design_form import LOADS, DesignForm, Factor, Factored, Values
from shearbench.models.inputs import Inputs
from shearbench.specimen.table import Array, Mask


def _design(factors: Values, coefficients: Values, beams: Inputs) -> Factored:
    return Factored(divisor=1 / factors["phi"])


_aci = partial(
    built_in_method,
    region="North America",
    inputs=("b", "d", "fc"),
    covers=("axial", "prestress", "taper", "circle"),
    verified="independent program",
    design=DesignForm({"phi": Factor(0.75, "strength reduction")}, _design, LOADS["aci"], strength="f'c", fyk=420.0),
)
_FYW_MAX = Coefficient(420, "cap on the stirrups' yield strength in MPa")

# Takes the beams that are not prestressed, the axial stress, sqrt(fc), and which have minimum stirrups.
ConcreteStress = Callable[[Beam, Calculation, Array, Array, Mask], Array]


def _vc_2019(beam: Beam, calc: Calculation, sigma: Array, root_fc: Array, minimum: Mask) -> Array:
    rows, clause = beam.rows, "table 22.5.5.1"
    # With minimum stirrups the code allows either formula, and only (b) needs the bars.
    skipped = minimum & beam.lacks("As")
    calc.mark("assumed", skipped & rows, "formula (a) alone (As not reported)")
    bars = calc["C_rho"] * np.cbrt(beam.where(~skipped).rho)
    n = calc.step("n", "min(sigma_cp / 6, 0.05 * fc)", np.minimum(sigma / 6, 0.05 * beam.fc), "MPa", "22.5.5.1.2", rows)
    size = np.minimum(np.sqrt(2 / (1 + 0.004 * beam.d)), 1)
    calc.step("lambda_s", "min(sqrt(2 / (1 + 0.004 * d)), 1)", size, "", "22.5.5.1.3", ~minimum & rows)
    vc = np.where(minimum, np.fmax(calc["C"], bars), size * bars) * root_fc + n
    calc.step("vc", "C * root_fc + n", vc, "MPa", f"{clause} (a)", skipped & rows)
    calc.step("vc", "max(C, C_rho * rho^(1/3)) * root_fc + n", vc, "MPa", f"{clause} (a, b)", minimum & ~skipped & rows)
    calc.step("vc", "C_rho * lambda_s * rho^(1/3) * root_fc + n", vc, "MPa", f"{clause} (c)", ~minimum & rows)
    calc.governs(vc > 0.42 * root_fc, "concrete maximum")
    return calc.step("vc", "clip(vc, 0, 0.42 * root_fc)", np.clip(vc, 0, 0.42 * root_fc), "MPa", "22.5.5.1.1", rows)


def _vc_2014(beam: Beam, calc: Calculation, sigma: Array, root_fc: Array, minimum: Mask) -> Array:
    tension = sigma < 0
    vc = calc["C"] * root_fc * np.where(tension, np.maximum(1 + 0.29 * sigma, 0), 1 + sigma / 14)
    calc.step("vc", "C * root_fc * (1 + sigma_cp / 14)", vc, "MPa", "22.5.5.1, 22.5.6.1", ~tension & beam.rows)
    return calc.step("vc", "C * root_fc * max(1 + 0.29 * sigma_cp, 0)", vc, "MPa", "22.5.7.1", tension & beam.rows)


def _vc_approximate(beam: Beam, calc: Calculation, root_fc: Array) -> Array:
    Vd_M = beam.dp / np.maximum(beam.moment_arm(beam.h / 2), beam.dp)
    vc = 0.05 * root_fc + 4.8 * Vd_M
    calc.governs(beam.rows, "prestressed concrete")
    calc.governs(beam.rows & (vc > 0.42 * root_fc), "concrete maximum")
    formula = "clip(0.05 * root_fc + 4.8 * dp / max(M_V, dp), 0.17 * root_fc, 0.42 * root_fc)"
    vc = np.clip(vc, 0.17 * root_fc, 0.42 * root_fc)
    return calc.step("vc", formula, vc, "MPa", "prestressed, approximate method", beam.rows)


def _Vc_cracking(beam: Beam, calc: Calculation, root_fc: Array, d: Array) -> Array:
    """22.5.6.3 of 2019: the lesser of flexure-shear and web-shear cracking. Self-weight is left out."""
    b, P, rows, section, clause = beam.b, beam.P, beam.rows, beam.section(), "22.5.6.3 (2019)"
    A = calc.step("A", "gross area of the section", section.area, "mm2", where=rows)
    W = section.inertia / (section.h - section.centroid)
    calc.step("W", "section modulus at the bottom face", W, "mm3", where=rows)
    e = calc.step("e", "tendons below the centroid", beam.dp - section.centroid, "mm", where=rows)
    Mcre = W * (0.5 * root_fc + P / A + P * e / W)
    calc.step("Mcre", "W * (0.5 * root_fc + P / A + P * e / W)", Mcre, "N mm", clause, rows)
    # Where the section at h/2 from the load lies at the support, no flexural crack forms.
    M_V = np.maximum(beam.moment_arm(beam.h / 2), 1)
    dp = calc.step("dp", "max(dp, 0.8 * h)", np.maximum(beam.dp, 0.8 * beam.h), "mm", clause, rows)
    calc.step("d", "max(d, 0.8 * h)", d, "mm", "22.5.2.1", rows)
    Vci = np.maximum(0.05 * root_fc * b * dp + Mcre / M_V, 0.14 * root_fc * b * d)
    formula = "max(0.05 * root_fc * b * dp + Mcre / max(M_V, 1), 0.14 * root_fc * b * d)"
    calc.step("Vci", formula, Vci, "N", clause, rows)
    Vcw = (0.29 * root_fc + 0.3 * P / A) * b * dp
    calc.step("Vcw", "(0.29 * root_fc + 0.3 * P / A) * b * dp", Vcw, "N", clause, rows)
    calc.governs(rows, "flexure-shear cracking")
    calc.governs(rows & (Vcw < Vci), "web-shear cracking")
    return np.minimum(Vci, Vcw)


def _vc_prestressed(beam: Beam, calc: Calculation, root_fc: Array) -> tuple[Array, Array]:
    """vc, and the depth on which it acts."""
    rows, bars = beam.rows, beam.As_bars
    calc.outside(rows & (beam.N != 0), "no term for axial force in a prestressed beam")
    threshold = 0.4 * (beam.Ap * beam.fpu + np.where(bars > 0, bars * beam.where(bars > 0).fy_bars, 0.0))
    calc.step("P_min", "40 % of the tensile strength of tendons and bars", threshold, "N", "22.5.6.2 (2019)", rows)
    light, d = threshold > beam.P, np.maximum(beam.d, 0.8 * beam.h)
    approximate = _vc_approximate(beam.where(~light), calc, root_fc)
    calc.step("d", "max(d, 0.8 * h)", d, "mm", "22.5.2.1", rows & ~light)
    cracking = _Vc_cracking(beam.where(light), calc, root_fc, d) / (beam.b * d)
    calc.step("vc", "min(Vci, Vcw) / (b * d)", cracking, "MPa", "22.5.6.3 (2019)", rows & light)
    return np.where(light, cracking, approximate), d


def _capacity(beam: Beam, calc: Calculation, concrete_stress: ConcreteStress) -> Array:
    b, d, fc, rows = beam.b, beam.d, beam.fc, beam.stirrups
    w = beam.capped_w("20.2.2.4")
    minimum = w >= np.maximum(0.062 * np.sqrt(fc), 0.35)
    root_fc = np.where(minimum, np.sqrt(fc), np.minimum(np.sqrt(fc), 8.3))
    calc.step("root_fc", "sqrt(fc)", root_fc, "MPa", "22.5.3.2, with minimum stirrups", minimum)
    calc.step("root_fc", "min(sqrt(fc), 8.3)", root_fc, "MPa", "22.5.3.1", ~minimum)

    prestressed = beam.P > 0
    plain = beam.where(~prestressed)
    calc.governs(True, "concrete")
    vc = concrete_stress(plain, calc, plain.sigma_cp, root_fc, minimum)
    if prestressed.any():
        own_vc, own_d = _vc_prestressed(beam.where(prestressed), calc, root_fc)
        vc, d = np.where(prestressed, own_vc, vc), np.where(prestressed, own_d, d)

    calc.governs(rows, "concrete and stirrups")
    calc.governs(w > 0.66 * np.sqrt(fc), "strut")
    V = (vc + np.minimum(w, 0.66 * np.sqrt(fc))) * b * d
    return calc.step("V", "(vc + min(w, 0.66 * sqrt(fc))) * b * d", V, "N", "22.5.1")


@_aci(
    "aci-2019",
    remarks="ACI 318-25 adds Vc >= 0.083 sqrt(fc) b d, which is not applied",
    title="ACI 318-19",
    short_name="ACI 318 (2019)",
    known_as=("ACI 318-19",),
    standing="code in force",
    citation="ACI 318M-19, Building Code Requirements for Structural Concrete, section 22.5",
    coefficients={
        "C": Coefficient(0.17, "factor of formula (a)"),
        "C_rho": Coefficient(0.66, "factor of formulas (b) and (c)", fit=True),
        "fyw_max": _FYW_MAX,
    },
    biaxial="trilinear",
)
def aci_2019(beam: Beam, calc: Calculation) -> Array:
    return _capacity(beam, calc, _vc_2019)


@_aci(
    "aci-2014",
    title="ACI 318-14",
    short_name="ACI 318 (2014)",
    known_as=("ACI 318-14",),
    standing="superseded code",
    citation="ACI 318M-14, Building Code Requirements for Structural Concrete, section 22.5",
    coefficients={"C": Coefficient(0.17, "factor of vc", fit=True), "fyw_max": _FYW_MAX},
)
def aci_2014(beam: Beam, calc: Calculation) -> Array:
    return _capacity(beam, calc, _vc_2014)
