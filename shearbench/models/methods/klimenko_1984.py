"""Klimenko's method for biaxial shear, as Shipulin, Belyaeva and Mironova report it (their equations 6-20)."""

from typing import NamedTuple

import numpy as np

from shearbench.models.beam import Beam
from shearbench.models.calculation import Calculation
from shearbench.models.contract import Coefficient, built_in_method
from shearbench.models.mechanics.inclined import STIRRUP_COEFFICIENTS, Span, stirrup_stress
from shearbench.models.mechanics.solving import root
from shearbench.specimen.table import Array, Mask


class _Axes(NamedTuple):
    """The section, turned so that the load lies within 45 degrees of h."""

    b: Array
    h: Array
    b0: Array
    As: Array
    As2: Array
    qsw: Array
    qsw2: Array
    B: Array
    Rbt: Array


def _terms(h0: Array, s: _Axes, calc: Calculation) -> tuple[Array, Array, Array, Array, Mask]:
    """M, hr, f1, f2, and where the floor on mu acts."""
    cos, sin = np.cos(np.radians(s.B)), np.sin(np.radians(s.B))
    actual = 100 * (s.As / (s.b * h0) * cos + s.As2 / (s.h * s.b0) * sin)
    mu = calc.step("mu", "bars of both axes in percent, at least 0.8", np.maximum(actual, 0.8), "%", "(9), (10)")
    KB = np.where(s.B <= 6, (7.9 - 3.3 * s.h / s.b) * sin, 0.79 - 0.33 * s.h / s.b)
    calc.step("KB", "(7.9 - 3.3 h/b) sin B up to 6 degrees, then 0.79 - 0.33 h/b", KB, "", "(11)")
    K = calc.step("K", "sqrt(C_mu * mu) * (1 + KB)", np.sqrt(calc["C_mu"] * mu) * (1 + KB), "", "(7), (8)")
    M = K * (s.b * h0**2 * cos + s.h * s.b0**2 * sin) * s.Rbt
    calc.step("M", "K (b h0^2 cos B + h b0^2 sin B) Rbt", M, "N mm", "(6), (12)")
    hr = calc.step("hr", "h0 cos B + b0 sin B", h0 * cos + s.b0 * sin, "mm", "(14)")
    f1 = calc.step("f1", "(1 - 0.1 h sin B / b) cos B", (1 - 0.1 * s.h * sin / s.b) * cos, "", "(16)")
    f2 = calc.step("f2", "(1 - 0.1 b sin B / h) sin B", (1 - 0.1 * s.b * sin / s.h) * sin, "", "(17)")
    return M, hr, f1, f2, actual < 0.8 - 1e-12


def _projection(h0: Array, reach: Array, s: _Axes, calc: Calculation) -> Array:
    M, hr, f1, f2, _ = _terms(h0, s, calc)
    stirrups = s.qsw * f1 * np.cos(np.radians(s.B)) + s.qsw2 * f2 * np.sin(np.radians(s.B))
    return np.clip(np.minimum(reach, np.sqrt(M / stirrups)), 0.6 * hr, 2 * hr)


def _resistance(C: Array, h0: Array, s: _Axes, calc: Calculation) -> Array:
    M, _, f1, f2, _ = _terms(h0, s, calc)
    along_h = s.qsw * np.minimum(C * f1, 2 * h0) * np.cos(np.radians(s.B))
    along_b = s.qsw2 * np.minimum(C * f2, 2 * s.b0) * np.sin(np.radians(s.B))
    Qsw = calc.step("Qsw", "qsw min(c f1, 2 h0) cos B + qsw2 min(c f2, 2 b0) sin B", along_h + along_b, "N", "(15)")
    return calc.step("Qu", "M / c + Qsw", M / C + Qsw, "N", "(6)")


def _axes(beam: Beam, calc: Calculation) -> tuple[_Axes, Array]:
    turned = beam.angle > 0
    second, exchanged = beam.where(turned), beam.angle > 45
    b, h, d = beam.b, second.h, beam.d
    # At 0 degrees the second axis drops out, and any finite stand-in will do.
    d2, As2, rho_w2 = (
        np.where(turned, value, idle) for value, idle in ((second.d2, b), (second.As2, 0), (second.rho_w2, 0))
    )
    Rsw = stirrup_stress(beam, calc, beam.stirrups | (rho_w2 > 0))
    qsw = calc.step("qsw", "Rsw rho_w b", Rsw * beam.rho_w * b, "N/mm")
    qsw2 = calc.step("qsw2", "Rsw rho_w2 h", Rsw * rho_w2 * h, "N/mm", where=turned)
    B = calc.step("B", "angle to the nearer axis", np.minimum(beam.angle, 90 - beam.angle), "deg")
    calc.outside(exchanged, "the formulas end at 45 degrees; the axes are exchanged")
    direct = (b, h, d2, beam.As, As2, qsw, qsw2, B, beam.Rbt)
    swapped = (h, b, d, As2, beam.As, qsw2, qsw, B, beam.Rbt)
    return _Axes(*np.where(exchanged, swapped, direct)), calc.step(
        "d", "d2", np.where(exchanged, d2, d), "mm", where=exchanged
    )


@built_in_method(
    "klimenko-1984",
    title="Klimenko (1984), biaxial shear",
    short_name="Klimenko (1984)",
    region="Europe",
    standing="research",
    citation="E. V. Klimenko, dissertation, Poltava, 1984, as reported by S. A. Shipulin, Z. V. Belyaeva and "
    "L. I. Mironova, Bulletin of BSTU named after V. G. Shukhov, 2023, no. 8, 16-30, "
    "doi:10.34031/2071-7318-2023-8-8-16-30",
    family="inclined",
    biaxial="own",
    inputs=("b", "d", "a", "Rbt", "As"),
    coefficients={"C_mu": Coefficient(0.5, "weight of the bars in K", fit=True), **STIRRUP_COEFFICIENTS},
    covers=("short span",),
    validity="a/d >= 2; bars >= 0.8 %; load angle <= 45 degrees",
    verified="formula only",
)
def klimenko_1984(beam: Beam, calc: Calculation) -> Array:
    span = Span.of(beam)
    calc.outside(span.reach < (2 - 1e-9) * span.d, "a/d < 2")
    axes, d = _axes(beam, calc)
    span = Span(span.reach, d, np.where(beam.angle > 45, 0.0, span.slope), span.per_length)
    quiet = Calculation(calc.size, calc.coefficients)
    M, hr, f1, f2, _ = _terms(d, axes, quiet)
    calc.none((M <= 0) | (f1 < 0) | (f2 < 0), "the section is too narrow for the formulas, which turn negative")

    def mismatch(C: Array, reach: Array, d: Array, slope: Array, *columns: Array) -> Array:
        h0 = Span(reach, d, slope, 0 * d).depth_at(C)
        return _projection(h0, reach, _Axes(*columns), quiet) - C

    def resistance(C: Array, h0: Array, *columns: Array) -> Array:
        return _resistance(C, h0, _Axes(*columns), quiet)

    at_own_end = root(mismatch, 0.0, 3 * hr, [span.reach, d, span.slope, *axes], span.tapered)
    weakest = span.weakest(resistance, 0.6 * hr, np.clip(span.reach, 0.6 * hr, 2 * hr), list(axes), span.uniform)
    C = np.select([span.uniform, span.tapered], [weakest, at_own_end], _projection(d, span.reach, axes, quiet))
    calc.none(span.uniform & (0.6 * hr > span.reach), "the shortest inclined section is longer than L/4")

    h0 = span.show_depth(calc, C)
    calc.outside(_terms(h0, axes, calc)[-1], "bars under 0.8 %")
    calc.step("c", "the weakest section from 0.6 hr to 2 hr, within the shear span", C, "mm", "(13), (20)")
    calc.governs(True, "inclined section")
    return span.reaction(calc, _resistance(C, h0, axes, calc), C)
