"""SP 63.13330.2018, 8.1.31-8.1.35."""

from dataclasses import dataclass

import numpy as np

from shearbench.models.beam import Beam
from shearbench.models.calculation import Calculation
from shearbench.models.contract import Coefficient, built_in_method
from shearbench.models.mechanics.inclined import STIRRUP_COEFFICIENTS, Span, limited_by_strut, stirrup_force
from shearbench.models.mechanics.russian_design import SP63_DESIGN
from shearbench.specimen.table import Array, Mask


@dataclass(frozen=True)
class _Equations:
    """8.1.33, for an inclined section with the projection c."""

    phi_b2: float
    floor: float
    phi_sw: float

    def Mb(self, h0: Array, Rbt_b: Array, qsw: Array) -> Array:
        """The numerator of Qb. Stirrups under 0.25 Rbt b count only with Rbt b reduced to 4 qsw."""
        return self.phi_b2 * np.where(qsw > 0, np.minimum(Rbt_b, 4 * qsw), Rbt_b) * h0**2

    def Qb(self, c: Array, h0: Array, Rbt_b: Array, qsw: Array, phi_n: Array) -> Array:
        return phi_n * np.clip(self.Mb(h0, Rbt_b, qsw) / c, self.floor * Rbt_b * h0, 2.5 * Rbt_b * h0)

    def Qsw(self, c: Array, h0: Array, qsw: Array) -> Array:
        return self.phi_sw * qsw * np.clip(c, h0, 2 * h0)

    def Qu(self, c: Array, h0: Array, Rbt_b: Array, qsw: Array, phi_n: Array) -> Array:
        return self.Qb(c, h0, Rbt_b, qsw, phi_n) + self.Qsw(c, h0, qsw)


def _phi_n(beam: Beam, calc: Calculation) -> Array:
    sigma = beam.sigma_cp
    r = calc.step("r", "sigma_cp / Rb", sigma / beam.Rb, where=sigma >= 0)
    compressed = np.clip(np.minimum(1 + r, 2.5 * (1 - r)), 0, 1.25)
    calc.step("phi_n", "clip(min(1 + r, 2.5 * (1 - r)), 0, 1.25)", compressed, "", "8.1.34", sigma >= 0)
    stretched = np.maximum(1 + sigma / (2 * beam.Rbt), 0)
    calc.step("phi_n", "max(1 + sigma_cp / (2 * Rbt), 0)", stretched, "", "8.1.34", sigma < 0)
    return np.where(sigma < 0, stretched, compressed)


@built_in_method(
    "sp63-2018",
    title="SP 63.13330.2018",
    short_name="SP 63 (2018)",
    known_as=("СП 63.13330", "SP 63.13330"),
    region="Russia",
    standing="code in force",
    citation="SP 63.13330.2018, Concrete and reinforced concrete structures. General provisions, 8.1.31-8.1.35",
    family="inclined",
    inputs=("b", "d", "a", "Rb", "Rbt"),
    coefficients={
        "phi_b1": Coefficient(0.3, "factor of the strut"),
        "phi_b2": Coefficient(1.5, "factor of Qb", fit=True),
        "floor": Coefficient(0.5, "least Qb over Rbt b h0", fit=True),
        "phi_sw": Coefficient(0.75, "factor of Qsw"),
        **STIRRUP_COEFFICIENTS,
    },
    covers=("axial", "prestress", "short span"),
    verified="published example",
    unconfirmed="the factor for axial force above 0.5 Rb rests on one source, which cites Amendment 2; "
    "under tension the strut is reduced by it, as in TCVN 5574, which OpenCS does not do",
    unconfirmed_for=("axial", "prestress"),
    design=SP63_DESIGN,
)
def sp63_2018(beam: Beam, calc: Calculation) -> Array:
    b, Rbt, span = beam.b, beam.Rbt, Span.of(beam)
    qsw, phi_n = stirrup_force(beam, calc), _phi_n(beam, calc)
    code = _Equations(calc["phi_b2"], calc["floor"], calc["phi_sw"])
    c, ignored = _critical_section(code, span, Rbt * b, qsw, phi_n)
    qsw = calc.step(
        "qsw", "ignored, as the beam is stronger so", np.where(ignored, 0.0, qsw), "N/mm", "8.1.33", ignored
    )
    c = calc.step("c", "the weakest section up to min(a, 3 h0)", c, "mm", "8.1.33")

    h0 = span.show_depth(calc, c)
    calc.step("U", "Rbt * b * h0", Rbt * b * h0, "N")
    Mb, light = code.Mb(h0, Rbt * b, qsw), (qsw > 0) & (qsw < 0.25 * Rbt * b)
    calc.step("Mb", "phi_b2 * U * h0", Mb, "N mm", "8.1.33", ~light)
    calc.step("Mb", "4 * phi_b2 * qsw * h0^2", Mb, "N mm", "8.1.33, light stirrups", light)
    Qb = code.Qb(c, h0, Rbt * b, qsw, phi_n)
    calc.step("Qb", "phi_n * clip(Mb / c, floor * U, 2.5 * U)", Qb, "N", "8.1.33")
    Qsw = calc.step("Qsw", "phi_sw * qsw * clip(c, h0, 2 * h0)", code.Qsw(c, h0, qsw), "N", "8.1.33")
    Qu = calc.step("Qu", "Qb + Qsw", Qb + Qsw, "N", "8.1.33")
    calc.governs(True, "inclined section")
    calc.governs(light, "inclined section, light stirrups")
    calc.governs(ignored, "inclined section, stirrups ignored")
    section = span.reaction(calc, Qu, c)
    strut = calc["phi_b1"] * phi_n * beam.Rb * b * h0
    return limited_by_strut(calc, section, calc.step("Q_strut", "phi_b1 * phi_n * Rb * b * h0", strut, "N", "8.1.32"))


# The standard ends here. What follows only searches for the weakest section.


def _critical_section(code: _Equations, span: Span, Rbt_b: Array, qsw: Array, phi_n: Array) -> tuple[Array, Mask]:
    """Its c, and the beams that are stronger with their stirrups ignored."""
    c, reaction = _weakest(code, span, Rbt_b, qsw, phi_n)
    if not qsw.any():
        return c, np.full(len(c), False)
    c_plain, reaction_plain = _weakest(code, span, Rbt_b, 0 * qsw, phi_n)
    ignored = (qsw > 0) & (reaction_plain > reaction)
    return np.where(ignored, c_plain, c), ignored


def _weakest(code: _Equations, span: Span, Rbt_b: Array, qsw: Array, phi_n: Array) -> tuple[Array, Array]:
    """The critical c, and the support reaction that it allows."""
    h0 = span.d
    c = end = span.longest(3)
    if qsw.any():
        # The sum is not convex; in a prismatic beam under a point load its minimum is at one of these.
        Mb = code.Mb(h0, Rbt_b, qsw)
        stationary = np.sqrt(phi_n * Mb / (code.phi_sw * qsw))
        on_floor = Mb / (code.floor * Rbt_b * h0)
        trials = np.fmin([end, h0, 2 * h0, np.maximum(stationary, h0), on_floor], end)
        c = np.choose(code.Qu(trials, h0, Rbt_b, qsw, phi_n).argmin(axis=0), trials)
    searched = span.uniform | span.tapered
    c = np.where(searched, span.weakest(code.Qu, 0.0, end, [Rbt_b, qsw, phi_n], searched), c)
    return c, code.Qu(c, span.depth_at(c), Rbt_b, qsw, phi_n) / (1 - 2 * c * span.per_length)
