"""EN 1992-1-1:2004, 6.2.2(6) and 6.2.3(8): a load near the support counts only in part."""

import numpy as np

from shearbench.models.beam import Beam
from shearbench.models.calculation import Calculation
from shearbench.models.contract import Coefficient, built_in_method
from shearbench.models.mechanics.ranges import short_spans_only
from shearbench.models.methods import ec2_2004 as slender
from shearbench.specimen.table import Array


@built_in_method(
    "ec2-2004-short",
    title="Eurocode 2 (2004), loads near supports",
    short_name="Eurocode 2 short (2004)",
    known_as=("EN 1992-1-1:2004", "EC2"),
    part_of="ec2-2004",
    region="Europe",
    standing="code in force",
    citation="EN 1992-1-1:2004, Eurocode 2: Design of concrete structures, Part 1-1, clauses 6.2.2(6) and 6.2.3(8)",
    inputs=("b", "d", "a", "fc"),
    coefficients={
        **slender.ec2_2004.coefficients,
        "beta_min": Coefficient(0.25, "least share of the load that counts"),
        "k_av": Coefficient(0.75, "share of the clear span whose stirrups count"),
    },
    covers=("axial", "prestress", "short span"),
    validity="a/d < 2.4; point loads; fc <= 98 MPa; axial stress up to 0.6 fc",
    verified="independent program, in part",
    unconfirmed="the floor of 0.25 on β, and that only the stirrups in 0.75 av count",
)
def ec2_2004_short(beam: Beam, calc: Calculation) -> Array:
    b, d, fc, av = beam.b, beam.d, beam.fc, short_spans_only(beam, calc).av
    # Beyond this alpha_cw falls under 1, and the limits of 6.2.2(6) and 6.2.3(8) have no such term.
    calc.outside(beam.sigma_cp > 0.6 * fc, "no term for crushing under axial stress above 0.6 fc")
    V_c = slender.without_stirrups(beam, calc, calc["C_min"])
    V_sec = calc.step("V_sec", "as for a slender beam", slender.with_stirrups(beam, calc, V_c), "N", "6.2.2, 6.2.3")

    beta = calc.step(
        "beta", "clip(av / (2 * d), beta_min, 1)", np.clip(av / (2 * d), calc["beta_min"], 1), "", "6.2.2(6)"
    )
    nu1 = calc.step("nu1", "nu0 * max(1 - fc / 250, 0)", calc["nu0"] * np.maximum(1 - fc / 250, 0), "", "(6.6N)")
    crushing = nu1 * fc * b * d
    V_arch = np.minimum(V_c / beta, 0.5 * crushing)
    calc.step("V_arch", "min(V_c / beta, 0.5 * nu1 * fc * b * d)", V_arch, "N", "6.2.2(6), (6.5)")
    near = beam.stirrups & (av <= 2 * d)
    stirrups = calc["k_av"] * av * b * beam.w / beta
    V_hung = np.where(near, np.minimum(stirrups, 0.45 * crushing), 0.0)
    formula = "min(k_av * av * b * w / beta, 0.45 * nu1 * fc * b * d)"
    calc.step("V_hung", formula, V_hung, "N", "6.2.3(8), (6.19)", near)

    # V_c is NaN for a beam with stirrups whose bars are not reported.
    arch, hung = V_arch > np.maximum(V_sec, V_hung), (V_hung > V_sec) & ~(V_arch > V_hung)
    calc.governs(arch, "concrete, short span")
    calc.governs(hung, "stirrups, short span")
    calc.governs((arch & (V_c / beta > V_arch)) | (hung & (stirrups > V_hung)), "strut")
    return calc.step("V", "the largest of these resistances", np.select([arch, hung], [V_arch, V_hung], V_sec), "N")
