"""Krylov, Travush and Krylov: the compression zone keeps the depth it had at cracking, and crushes."""

from typing import NamedTuple

import numpy as np

from shearbench.models.beam import Beam
from shearbench.models.calculation import Calculation
from shearbench.models.contract import Coefficient, built_in_method
from shearbench.models.mechanics.inclined import STIRRUP_COEFFICIENTS, Span, stirrup_force
from shearbench.models.mechanics.solving import lowest_point, root
from shearbench.models.section import Section
from shearbench.specimen.table import Array, Mask


class _Forces(NamedTuple):
    """What does not change along the beam."""

    Rb: Array
    Rbt: Array
    k: Array
    Ns_cracking: Array
    Ns_yield: Array
    Nsc: Array
    d_top: Array
    N: Array
    P: Array
    P_lever: Array


def _imbalance(x: Array, h0: Array, Rb: Array, Rbt: Array, pull: Array, *geometry: Array) -> Array:
    """Equation 14. The top flange's overhangs count in tension but not in compression."""
    section = Section(*geometry)
    above = section.area_above(x)
    compressed = above - section.top_overhang * np.minimum(x, section.top_thickness)
    return Rb * compressed - Rbt * (section.area_above(h0) - above) - pull


def _moment(
    h0: Array, f: _Forces, section: Section, gross: Section, calc: Calculation
) -> tuple[Array, Array, Array, Mask]:
    """M about the bars at failure, x, Nb, and whether the bars yield."""
    pull = f.Ns_cracking + f.N + f.P
    x = root(_imbalance, 0.0, h0, [h0, f.Rb, f.Rbt, pull - f.Nsc, *section], True)
    below = (f.Nsc > 0) & ~(x >= f.d_top)
    x = np.where(below, root(_imbalance, 0.0, h0, [h0, f.Rb, f.Rbt, pull, *section], below), x)
    Nsc = calc.step("Nsc", "0, as the top bars lie below x", np.where(below, 0.0, f.Nsc), "N", where=below)
    calc.step("x", "root of Rb C(x) + Nsc - Rbt T(x) - 0.00015 Es As - N - P = 0", x, "mm", "(14)")
    area = calc.step("A_x", "area above x, with effective overhangs", section.area_above(x), "mm2")
    z = calc.step("z", "from its centroid to the bars", h0 - section.moment_above(x, 1) / area, "mm")
    crushing, limit = f.k * f.Rb * area, f.Ns_yield + f.N + f.P - Nsc
    Nb = calc.step("Nb", "min(k * Rb * A_x, fy * As + N + P - Nsc)", np.minimum(crushing, limit), "N", "(6)")
    M_sc = calc.step("M_sc", "Nsc times its lever to the bars", Nsc * (h0 - f.d_top), "N mm")
    M_N = f.N * (h0 - gross.centroid) + f.P * f.P_lever
    calc.step("M_N", "N and P times their levers to the bars", M_N, "N mm")
    return calc.step("M", "Nb * z + M_sc - M_N", Nb * z + M_sc - M_N, "N mm", "(15)"), x, Nb, crushing > limit


def _effective(gross: Section) -> Section:
    return gross._replace(
        top_overhang=np.minimum(gross.top_overhang, 4 * gross.top_thickness),
        lower_overhang=np.minimum(gross.lower_overhang, 8 * gross.lower_thickness),
    )


def _lowered(section: Section, drop: Array) -> Section:
    return section._replace(h=section.h - drop, lower_start=np.maximum(section.lower_start - drop, 0))


def _forces(beam: Beam, calc: Calculation, section: Section, unconfined: Mask) -> _Forces:
    # A wide lower flange stops the web from spreading, and with it the biaxial strengthening.
    restraint = np.minimum(section.lower_overhang / (4 * section.lower_thickness), 1)
    restraint = np.where((section.lower_overhang > 0) & (section.top_overhang == 0), restraint, 0.0)
    k = np.where(unconfined, 1.0, calc["k_biaxial"] - (calc["k_biaxial"] - 1) * restraint)
    calc.step("k", "strengthening of the compression zone for this shape", k)
    has_top = beam.inputs["As_top"].values > 0
    top = beam.where(has_top)
    Nsc = top.As_top * np.minimum(top.fy_bars, 400)
    calc.step("Nsc", "As_top * min(fy_bars, 400)", Nsc, "N", where=has_top)
    calc.step("Nsc", "no top bars", Nsc, "N", where=~has_top)
    P_lever = np.where(beam.P > 0, beam.d - beam.where(beam.P > 0).dp, 0.0)
    Ns_cracking, d_top = calc["eps_bt"] * beam.Es * beam.As, np.where(has_top, top.d_top, 0.0)
    return _Forces(beam.Rb, beam.Rbt, k, Ns_cracking, beam.fy * beam.As, Nsc, d_top, beam.N, beam.P, P_lever)


def _weakest(span: Span, end: Array, qsw: Array, forces: _Forces, gross: Section, rows: Mask) -> Array:
    """The c of least resistance where the depth, and so M, changes with c."""

    def resistance(c: Array, h0: Array, d: Array, qsw: Array, *columns: Array) -> Array:
        local = _lowered(Section(*columns[len(forces) :]), d - h0)
        M = _moment(h0, _Forces(*columns[: len(forces)]), _effective(local), local, Calculation(1, {}))[0]
        return np.where(M > 0, M / c + 0.4 * qsw * c, np.inf)

    return span.weakest(resistance, 0.0, end, [span.d, qsw, *forces, *gross], rows)


def _reaction(c: Array, M: Array, qsw: Array, per_length: Array) -> Array:
    return (M / c + 0.4 * qsw * c) / (1 - c * per_length)


@built_in_method(
    "krylov-2020",
    title="Krylov, Travush and Krylov (2020)",
    short_name="Krylov (2020)",
    region="Russia",
    standing="research",
    citation="S. B. Krylov, V. I. Travush and A. S. Krylov, Model of shear resistance of the beams with arbitrary "
    "cross sections, 2020, doi:10.37538/2224-9494-2020-4(27)-46-64",
    family="inclined",
    true_section=True,
    inputs=("b", "d", "a", "Rb", "Rbt", "As", "fy", "Es"),
    coefficients={
        "k_biaxial": Coefficient(1.61, "strength of the compression zone over Rb", fit=True),
        "eps_bt": Coefficient(0.00015, "tensile strain at cracking"),
        "c_max_h": Coefficient(np.inf, "cap on c/h under a point load; 2 gives c = min(a, 2 h)"),
        **STIRRUP_COEFFICIENTS,
    },
    covers=("axial", "circle", "trapezoid", "short span"),
    validity="no trapezoid that widens upwards",
    verified="published example",
)
def krylov_2020(beam: Beam, calc: Calculation) -> Array:
    span, qsw, rows = Span.of(beam), stirrup_force(beam, calc), beam.stirrups
    by_rule, capped = span.uniform & ~rows, ~span.uniform & np.isfinite(calc["c_max_h"])
    gross = beam.section(whole=(beam.N != 0) | by_rule | capped)
    calc.outside(gross.top_width > gross.bottom_width, "a trapezoid that widens upwards")
    unconfined = beam.has_shape("circle", "trapezoid")
    forces = _forces(beam, calc, gross, unconfined)

    end = np.where(capped, np.minimum(span.reach, calc["c_max_h"] * gross.h), span.reach)
    c_tapered = np.where(rows, _weakest(span, end, qsw, forces, gross, span.tapered & rows), end)
    h0 = span.show_depth(calc, c_tapered)
    gross = _lowered(gross, span.d - h0)
    M, x, Nb, yields = _moment(h0, forces, _effective(gross), gross, calc)
    calc.none(~((x > 0) & (x < h0)), "no compression zone between the top face and the bars gives equilibrium")
    calc.none(~(Nb > 0), "no compression is left for the concrete")
    calc.none(~(M > 0), "the axial force uses up the moment capacity")

    rule = np.where(gross.top_overhang > 0, 4 * (gross.h - gross.top_thickness), 2 * gross.h) / np.where(yields, 2, 1)
    rule = np.minimum(np.where(unconfined, gross.h, rule), 2 * span.reach)
    searched = lowest_point(_reaction, 0.0, end, [M, qsw, span.per_length], span.uniform & rows)
    point = np.minimum(end, np.sqrt(M / (0.4 * qsw)))
    c = np.select([by_rule, span.uniform, span.tapered], [rule, searched, c_tapered], point)
    calc.step("c", "the paper's length for this shape, halved on yield; at most L/2", c, "mm", where=by_rule)
    calc.step("c", "the shear span, or with stirrups the weakest shorter section", c, "mm", where=~by_rule)
    calc.governs(True, "compression zone")
    calc.governs(yields, "bars yield")
    V = _reaction(c, M, qsw, span.per_length)
    calc.step("V", "M / c + 0.4 * qsw * c", V, "N", "(12), (15)", ~span.uniform)
    return calc.step("R", "(M / c + 0.4 * qsw * c) / (1 - c / L)", V, "N", "(12), (15)", span.uniform)
