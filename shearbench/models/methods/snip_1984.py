"""SNiP 2.03.01-84*, 3.30-3.33."""

from functools import partial

import numpy as np

from shearbench.models.beam import Beam
from shearbench.models.calculation import Calculation
from shearbench.models.contract import Coefficient, built_in_method
from shearbench.models.mechanics.inclined import STIRRUP_COEFFICIENTS, Span, limited_by_strut, stirrup_force
from shearbench.models.mechanics.russian_design import EARLIER_DESIGN
from shearbench.specimen.table import Array


def _resistances(
    c: Array, h0: Array, b: Array, Rbt: Array, qsw: Array, force: Array, overhangs: Array, *, calc: Calculation
) -> tuple[Array, Array]:
    """Of the concrete alone, and with the stirrups."""
    rows = qsw > 0
    U = calc.step("U", "Rbt * b * h0", Rbt * b * h0, "N")
    phi_n = np.where(force < 0, np.maximum(0.2 * force / U, -0.8), np.minimum(0.1 * force / U, 0.5))
    calc.step("phi_n", "min(0.1 * (N + P) / U, 0.5)", phi_n, "", "3.31", force >= 0)
    calc.step("phi_n", "max(0.2 * (N + P) / U, -0.8)", phi_n, "", "3.31", force < 0)
    plain = np.minimum((1 + phi_n) * np.clip(calc["phi_b4"] * U * h0 / c, calc["phi_b3"] * U, 2.5 * U), 2.5 * U)
    formula = "min((1 + phi_n) * clip(phi_b4 * U * h0 / c, phi_b3 * U, 2.5 * U), 2.5 * U)"
    calc.step("Q_plain", formula, plain, "N", "3.32")

    phi_f = np.minimum(0.75 * overhangs / (b * h0), 0.5)
    calc.step("phi_f", "min(0.75 * A_f / (b * h0), 0.5)", phi_f, "", "3.31", rows)
    k = calc.step("k", "min(1 + phi_f + phi_n, 1.5)", np.minimum(1 + phi_f + phi_n, 1.5), "", "3.31", rows)
    Mb = calc["phi_b2"] * np.minimum(k * Rbt * b, qsw / 0.3) * h0**2
    calc.step("Mb", "phi_b2 * min(k * Rbt * b, qsw / 0.3) * h0^2", Mb, "N mm", "3.31", rows)
    c0 = np.minimum(np.clip(np.sqrt(Mb / qsw), h0, 2 * h0), c)
    calc.step("c0", "min(clip(sqrt(Mb / qsw), h0, 2 * h0), c)", c0, "mm", "3.31", rows)
    with_stirrups = np.where(rows, Mb / c + qsw * c0, 0.0)
    return plain, calc.step("Q_stirrups", "Mb / c + qsw * c0", with_stirrups, "N", "3.31", rows)


def _strut(beam: Beam, calc: Calculation, h0: Array) -> Array:
    rows, own = beam.stirrups, beam.where(beam.stirrups)
    phi_w1 = np.where(rows, np.minimum(1 + 5 * own.Es / own.Eb * own.rho_w, 1.3), 1.0)
    calc.step("phi_w1", "min(1 + 5 * Es / Eb * rho_w, 1.3)", phi_w1, "", "3.30", rows)
    calc.step("phi_w1", "no stirrups", phi_w1, where=~rows)
    phi_b1 = calc.step("phi_b1", "max(1 - 0.01 * Rb, 0.5)", np.maximum(1 - 0.01 * beam.Rb, 0.5), "", "3.30")
    strut = 0.3 * phi_w1 * phi_b1 * beam.Rb * beam.b * h0
    return calc.step("Q_strut", "0.3 * phi_w1 * phi_b1 * Rb * b * h0", strut, "N", "3.30")


@built_in_method(
    "snip-1984",
    title="SNiP 2.03.01-84*",
    short_name="SNiP (1984)",
    known_as=("СНиП 2.03.01-84", "SNiP 2.03.01-84"),
    region="Russia",
    standing="superseded code",
    citation="SNiP 2.03.01-84*, Concrete and reinforced concrete structures, 3.30-3.33",
    family="inclined",
    inputs=("b", "d", "a", "Rb", "Rbt"),
    coefficients={
        "phi_b2": Coefficient(2.0, "factor of Mb with stirrups"),
        "phi_b3": Coefficient(0.6, "least Qb over Rbt b h0", fit=True),
        "phi_b4": Coefficient(1.5, "factor of Qb without stirrups"),
        **STIRRUP_COEFFICIENTS,
    },
    covers=("axial", "prestress", "taper", "short span"),
    biaxial="ellipse with stirrups",
    validity="Rb <= 55 MPa",
    verified="published example",
    unconfirmed="the factor for axial force, the cap on k, the flange limit of 3 hf, and Mb with light stirrups",
    design=EARLIER_DESIGN,
)
def snip_1984(beam: Beam, calc: Calculation) -> Array:
    b, span, qsw = beam.b, Span.of(beam), stirrup_force(beam, calc)
    calc.outside(beam.Rb > 55, "Rb > 55 MPa: the code ends at class B60")
    has_flange = beam.has_shape("tee", "i")
    flange = beam.where(has_flange & beam.stirrups)
    overhangs = np.where(has_flange, np.clip(flange.bf - b, 0, 3 * flange.hf) * flange.hf, 0.0)
    calc.step("A_f", "top flange overhangs, at most 3 hf wide in all", overhangs, "mm2", "3.31", beam.stirrups)
    columns = [b, beam.Rbt, qsw, beam.N + beam.P, overhangs]

    c = _critical_section(span, calc, columns)
    calc.step("c", "a, or the weakest section under uniform load; at most h0/0.3", c, "mm", "3.31")
    h0 = span.show_depth(calc, c)
    plain, with_stirrups = _resistances(c, h0, *columns, calc=calc)
    Qu = calc.step("Qu", "the larger resistance", np.maximum(plain, with_stirrups), "N")
    calc.governs(True, "inclined section")
    calc.governs(beam.stirrups & (plain > with_stirrups), "inclined section, stirrups ignored")
    return limited_by_strut(calc, span.reaction(calc, Qu, c), _strut(beam, calc, h0))


# The standard ends here. What follows only searches for the weakest section.


def _critical_section(span: Span, calc: Calculation, columns: list[Array]) -> Array:
    unrecorded = partial(_resistances, calc=Calculation(calc.size, calc.coefficients))
    end = span.longest(1 / 0.3)
    weakest = span.weakest(lambda *trial: np.maximum(*unrecorded(*trial)), 0.0, end, columns, span.uniform)
    return np.where(span.uniform, weakest, end)
