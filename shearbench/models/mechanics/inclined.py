"""What the Russian methods share: the stirrups' force, and where an inclined section ends."""

import math
from dataclasses import dataclass

import numpy as np

from shearbench.models.beam import Beam
from shearbench.models.calculation import Calculation, Rows
from shearbench.models.contract import Coefficient
from shearbench.models.mechanics.solving import Function, lowest_point
from shearbench.specimen.table import Array, Mask

STIRRUP_COEFFICIENTS = {
    "k_sw": Coefficient(0.8, "Rsw over the stirrups' yield strength"),
    "Rsw_max": Coefficient(math.inf, "cap on Rsw in MPa; the codes' design value is 300"),
}


def stirrup_stress(beam: Beam, calc: Calculation, rows: Mask) -> Array:
    """Rsw; 0 for the beams that are not in `rows`."""
    if not rows.any():
        return np.zeros(calc.size)
    Rsw = np.minimum(calc["k_sw"] * beam.where(rows).fyw, calc["Rsw_max"])
    return np.where(rows, calc.step("Rsw", "min(k_sw * fyw, Rsw_max)", Rsw, "MPa", where=rows), 0.0)


def stirrup_force(beam: Beam, calc: Calculation) -> Array:
    """qsw, per unit length of the beam."""
    qsw = stirrup_stress(beam, calc, beam.stirrups) * beam.where(beam.stirrups).rho_w * beam.b
    calc.step("qsw", "no stirrups", qsw, "N/mm", where=~beam.stirrups)
    return calc.step("qsw", "Rsw * rho_w * b", qsw, "N/mm", where=beam.stirrups)


@dataclass(frozen=True)
class Span:
    """The stretch in which an inclined section may lie."""

    reach: Array  # a, or L/4 under uniform load
    d: Array
    slope: Array
    per_length: Array  # 1/L under uniform load, else 0

    @classmethod
    def of(cls, beam: Beam, where: Rows = True) -> "Span":
        uniform, tapered = beam.uniform, beam.inputs["taper"].values != 0
        L = beam.where(uniform & where).L
        # Where the depth falls towards the load, the weakest section ends under it, at the depth d.
        slope = np.maximum(np.tan(np.radians(beam.where(tapered).taper)), 0)
        reach = np.where(uniform, L / 4, beam.where(~uniform & where).a)
        return cls(reach, beam.d, slope, np.where(uniform, 1 / L, 0.0))

    @property
    def uniform(self) -> Mask:
        return self.per_length > 0

    @property
    def tapered(self) -> Mask:
        return self.slope > 0

    def depth_at(self, c: Array) -> Array:
        return np.where(self.tapered, self.d - np.maximum(self.reach - c, 0) * self.slope, self.d)

    def longest(self, depths: float) -> Array:
        """The longest section that is at most `depths` times the effective depth at its own end."""
        own_end = depths * (self.d - self.reach * self.slope) / (1 - depths * self.slope)
        return np.where(self.reach > depths * self.d, own_end, self.reach)

    def weakest(
        self, resistance: Function, low: Array | float, high: Array, columns: list[Array], where: Mask
    ) -> Array:
        """The c that gives the least support reaction, for resistance(c, h0, *columns)."""

        def reaction(c: Array, reach: Array, d: Array, slope: Array, per_length: Array, *rest: Array) -> Array:
            return resistance(c, Span(reach, d, slope, per_length).depth_at(c), *rest) / (1 - 2 * c * per_length)

        return lowest_point(reaction, low, high, [self.reach, self.d, self.slope, self.per_length, *columns], where)

    def show_depth(self, calc: Calculation, c: Array) -> Array:
        h0 = self.depth_at(c)
        calc.step("h0", "d", h0, "mm", where=~self.tapered)
        return calc.step("h0", "effective depth at the end of the section", h0, "mm", where=self.tapered)

    def reaction(self, calc: Calculation, Qu: Array, c: Array) -> Array:
        R = np.where(self.uniform, Qu / (1 - 2 * c * self.per_length), Qu)
        return calc.step("R", "Qu / (1 - 2 * c / L)", R, "N", "uniform load", self.uniform)


def limited_by_strut(calc: Calculation, section: Array, strut: Array) -> Array:
    calc.governs(strut < section, "strut")
    return np.minimum(section, strut)
