"""The loads at which a beam would fail in bending. They are shown beside V_calc and never limit it."""

import numpy as np
import pandas as pd

from shearbench.models.beam import Beam
from shearbench.models.calculation import Calculation, joined
from shearbench.models.inputs import Inputs
from shearbench.models.mechanics.inclined import STIRRUP_COEFFICIENTS, stirrup_force
from shearbench.models.mechanics.solving import lowest_point, root
from shearbench.models.section import Section
from shearbench.specimen.table import Array, Mask, first_known, numbers

SIDE_CHECKS = ("V_flexure_kN", "V_inclined_moment_kN", "side_checks_assumed")
# Strain hardening lifts sound tests a little above the stress block.
FLEXURE_MARGIN = 1.1
_CRUSHING_STRAIN = 0.0035
_BLOCK_DEPTH = 0.8
_BLOCK_STRESS = 0.85


def flexural_capacity(beam: Beam, N: Array) -> Array:
    """Mu about the gross centroid: a block of 0.85 fc over 0.8 x, and steel stresses from plane sections."""
    section, d, As = beam.section(whole=N != 0), beam.d, beam.As
    steel = [d, As * beam.fy, beam.stiffness(), beam.P]
    block = _BLOCK_STRESS * _BLOCK_DEPTH * beam.fc * section.width_of_top
    x = _axis_in_top_rectangle(block, N, *steel)
    moment = block * x * (d - _BLOCK_DEPTH * x / 2)
    simple = (beam.inputs["As_top"].values == 0) & (x > 0) & (_BLOCK_DEPTH * x < section.depth_of_top)
    if not simple.all():
        moment = np.where(simple, moment, _moment_of_any_section(beam, section, N, steel, ~simple & beam.rows))
    if N.any():
        moment = np.where(N == 0, moment, moment - N * (d - section.centroid))
    return np.where((As == 0) & (N == 0), 0.0, moment)


def _moment_of_any_section(beam: Beam, section: Section, N: Array, steel: list[Array], rows: Mask) -> Array:
    """About the tension steel, with the neutral axis searched for."""
    has_top = beam.inputs["As_top"].values > 0
    top, d = beam.where(has_top), beam.d
    d_top = np.where(has_top, top.d_top, 0.0)
    top_steel = [d_top, top.As_top * top.fy_bars, np.where(has_top, top.As_top * top.Es, 0.0)]

    def forces(x: Array, fc: Array, *columns: Array) -> tuple[Array, Array, Array]:
        d, yield_force, stiffness, P, d_top, top_yield, top_stiffness, *sizes = columns
        concrete = _BLOCK_STRESS * fc * Section(*sizes).area_above(_BLOCK_DEPTH * x)
        top = np.clip(top_stiffness * _CRUSHING_STRAIN * (x - d_top) / x, -top_yield, top_yield)
        return concrete, top, np.clip(P + stiffness * _CRUSHING_STRAIN * (d - x) / x, -yield_force, yield_force)

    def imbalance(x: Array, N: Array, *columns: Array) -> Array:
        concrete, top, tension = forces(x, *columns)
        return concrete + top - tension - N

    columns = [beam.fc, *steel, *top_steel, *section]
    x = root(imbalance, 1e-9 * d, section.h / _BLOCK_DEPTH, [N, *columns], rows)
    concrete, top_force, _ = forces(x, *columns)
    return concrete * (d - section.centroid_above(_BLOCK_DEPTH * x)) + top_force * (d - d_top)


def _axis_in_top_rectangle(block: Array, N: Array, d: Array, yield_force: Array, stiffness: Array, P: Array) -> Array:
    """x without top bars, where the concrete's force is `block` x; NaN unless the steel is in tension."""
    elastic = stiffness * _CRUSHING_STRAIN
    # The root of block x^2 + linear x - elastic d = 0, in the form that loses no digits.
    linear = elastic - P - N
    unyielded = 2 * elastic * d / (linear + np.sqrt(linear**2 + 4 * block * elastic * d))
    x = np.minimum((yield_force + N) / block, unyielded)
    return np.where((linear > 0) & (block * x > N), x, np.nan)


def side_checks(inputs: Inputs) -> pd.DataFrame:
    """Shear at flexural capacity, and at the moment capacity of SP 52's inclined section."""
    calc = Calculation(len(inputs), {name: entry.default for name, entry in STIRRUP_COEFFICIENTS.items()})
    beam = Beam(inputs, calc)
    with np.errstate(all="ignore"):
        usable = [_in_kN(beam, V) for V in (_shear_at_flexure(beam), _inclined_moment(beam, calc))]
    assumed = joined(calc.marks["assumed"], calc.size)
    return pd.DataFrame(dict(zip(SIDE_CHECKS, (*usable, assumed), strict=True)), copy=False)


def flexure_ratio(view: pd.DataFrame, inputs: Inputs) -> Array:
    """V_test over the shear at flexural capacity."""
    beam = Beam(inputs)
    with np.errstate(all="ignore"):
        return numbers(view, "V_test_kN") / _in_kN(beam, _shear_at_flexure(beam))


def _in_kN(beam: Beam, V: Array) -> Array:
    """Empty under biaxial load, and for FRP bars, which do not yield."""
    return np.where((beam.angle == 0) & ~beam.frp & (V >= 0), V / 1000, np.nan)


def _shear_at_flexure(beam: Beam) -> Array:
    """The moment is taken at the quarter point of the load's plate. Horizontal web bars yield, at 0.4 d."""
    reported, moment = beam.inputs.reported, flexural_capacity(beam, beam.N)
    moment = moment + 0.4 * first_known(reported("rho_h") * reported("fyh_MPa"), 0.0) * beam.b * beam.d**2
    span = beam.where(~beam.uniform).a - first_known(reported("load_plate_mm"), 0.0) / 4
    return moment / np.where(beam.uniform, beam.L / 4, span)


def _inclined_moment(beam: Beam, calc: Calculation) -> Array:
    """SP 52-101-2003, 6.2.35: M <= 0.9 fy As h0 + qsw c^2 / 2 with h0 <= c <= 2 h0."""
    h0, a, L = beam.d, beam.where(~beam.uniform).a, beam.L
    Ms, qsw = 0.9 * beam.fy * beam.As * h0, stirrup_force(beam, calc)
    # Beyond 2 h0 the critical c is Q / qsw, which at the limit load is this root.
    critical = np.where(qsw > 0, np.sqrt(2 * Ms / qsw), np.inf)
    c = np.clip(np.where(a > 2 * h0, critical, a), h0, 2 * h0)
    under_point_load = (Ms + qsw * c**2 / 2) / np.minimum(a, c)
    if not beam.uniform.any():
        return under_point_load

    def reaction(c: Array, Ms: Array, qsw: Array, L: Array) -> Array:
        return (Ms + qsw * c**2 / 2) / (c * (1 - c / L))

    c = lowest_point(reaction, np.minimum(h0, L / 2), np.minimum(2 * h0, L / 2), [Ms, qsw, L], beam.uniform)
    return np.where(beam.uniform, reaction(c, Ms, qsw, L), under_point_load)
