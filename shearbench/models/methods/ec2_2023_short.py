"""EN 1992-1-1:2023, 8.2.3(12): a load near the support is carried partly by a direct strut."""

from dataclasses import replace

import numpy as np

from shearbench.models.beam import Beam
from shearbench.models.calculation import Calculation
from shearbench.models.contract import built_in_method
from shearbench.models.mechanics.ranges import short_spans_only
from shearbench.models.methods import ec2_2023 as slender
from shearbench.specimen.table import Array


@built_in_method(
    "ec2-2023-short",
    title="Eurocode 2 (2023), loads near supports",
    short_name="Eurocode 2 short (2023)",
    known_as=("EN 1992-1-1:2023", "EC2"),
    part_of="ec2-2023",
    region="Europe",
    standing="code in force",
    citation="EN 1992-1-1:2023, Eurocode 2: Design of concrete structures, Part 1-1, clause 8.2.3(12) (final draft)",
    inputs=("b", "d", "a", "fc"),
    coefficients={
        **slender.ec2_2023.coefficients,
        # With stirrups, as every beam in the range has, C only sets a lower bound.
        "C": replace(slender.ec2_2023.coefficients["C"], fit=False),
        "nu0": replace(slender.ec2_2023.coefficients["nu0"], fit=True),
    },
    covers=("short span",),
    validity="a/d < 2.4; point loads; beams with stirrups; fc <= 108 MPa",
    verified="independent program",
)
def ec2_2023_short(beam: Beam, calc: Calculation) -> Array:
    b, d, fc, rows = beam.b, beam.d, beam.fc, beam.stirrups
    av = short_spans_only(beam, calc).where(rows).av
    calc.outside(~rows, "without stirrups the code sends a short span to strut and tie")
    z = calc.step("z", "0.9 * d", 0.9 * d, "mm")
    cot_beta = calc.step("cot_beta", "av / z", av / z, "", "8.2.3(12)", rows)
    V_sec = calc.step("V_sec", "as for a slender beam", slender.ec2_2023.compute(beam, calc), "N", "8.2.2, 8.2.3")
    if not rows.any():
        return V_sec

    cot = np.minimum(cot_beta + np.sqrt(1 + cot_beta**2), max(calc["cot_max"], 1))
    calc.step("cot_near", "min(cot_beta + sqrt(1 + cot_beta^2), cot_max)", cot, "", "cot theta of (8.55)", rows)
    near = rows & (cot_beta < cot)
    f = calc["nu0"] * np.minimum(np.cbrt(40 / fc), 1) * fc
    calc.step("f", "nu0 * min((40 / fc)^(1/3), 1) * fc", f, "MPa", "8.2.3, 5.1.6", near)
    tau = f * (cot - cot_beta) / (1 + cot**2) + beam.w * cot_beta
    calc.step("tau", "f * (cot_near - cot_beta) / (1 + cot_near^2) + w * cot_beta", tau, "MPa", "(8.55)", near)
    tau_max = calc.step("tau_max", "f * cot_near / (1 + cot_near^2)", f * cot / (1 + cot**2), "MPa", "(8.55)", near)
    calc.step("z", "0.9 times the depth of all the steel", z, "mm", where=near)
    V_near = calc.step("V_near", "min(tau, tau_max) * b * z", np.minimum(tau, tau_max) * b * z, "N", where=near)
    enhanced = near & (V_near > V_sec)
    calc.governs(enhanced, "direct strut and stirrups")
    calc.governs(enhanced & (tau > tau_max), "strut")
    return calc.step("V", "max(V_sec, V_near)", np.where(enhanced, V_near, V_sec), "N", where=near)
