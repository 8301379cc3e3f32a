"""Starishko's two-block method for rectangles under point loads."""

import numpy as np

from shearbench.models.beam import Beam
from shearbench.models.calculation import Calculation
from shearbench.models.contract import Coefficient, built_in_method
from shearbench.models.mechanics.inclined import STIRRUP_COEFFICIENTS, stirrup_force
from shearbench.models.mechanics.solving import root
from shearbench.specimen.table import Array

_SHORT_SPAN_SLACK = 1.05


def _flexure(beam: Beam, calc: Calculation, h0: Array, sp: Array, E: Array) -> Array:
    b, Rb, Rs, A, clause = beam.b, beam.Rb, beam.fy, beam.As, "stage 1"
    xi = calc.step("xi", "fy * As / (Rb * b * h0)", Rs * A / (Rb * b * h0), "", clause)
    e = np.where(sp > 0, Rs + 400 - sp, Rs) / E
    calc.step("e", "(fy + 400 - sp) / E", e, "", clause, sp > 0)
    calc.step("e", "fy / E", e, "", clause, sp == 0)
    xiR = calc.step("xiR", "0.8 / (1 + e / 0.0035)", 0.8 / (1 + e / 0.0035), "", clause)
    raised = (sp > 0) & (xi < xiR)
    gamma = np.where(raised, np.minimum(1.25 - 0.25 * xi / xiR, 1.1), 1.0)
    calc.step("gamma", "min(1.25 - 0.25 * xi / xiR, 1.1)", gamma, "", clause, raised)
    calc.step("gamma", "the steel stays at its proof stress", gamma, "", clause, ~raised)
    x = calc.step("x_p", "min(gamma * xi, xiR) * h0", np.minimum(gamma * xi, xiR) * h0, "mm", clause)
    return calc.step("Mp", "Rb * b * x_p * (h0 - x_p / 2)", Rb * b * x * (h0 - x / 2), "N mm", clause)


def _cracking(beam: Beam, calc: Calculation, h0: Array, top_steel: Array, d_top: Array) -> Array:
    b, h, clause = beam.b, beam.h, "stage 2"
    bottom, top = beam.stiffness() / beam.Eb, top_steel / beam.Eb
    Ar = calc.step("Ar", "area of the transformed section", b * h + bottom + top, "mm2", clause)
    centroid = (b * h**2 / 2 + bottom * h0 + top * d_top) / Ar
    inertia = b * h**3 / 3 + bottom * h0**2 + top * d_top**2 - Ar * centroid**2
    W = calc.step("W", "its section modulus at the bottom face", inertia / (h - centroid), "mm3", clause)
    e0 = np.where(beam.tendons, beam.where(beam.tendons).dp, h0) - centroid
    calc.step("e0", "eccentricity of the tendons", e0, "mm", clause)
    Mcrc = 1.75 * beam.Rbt * W + beam.P * (e0 + 0.8 * W / Ar)
    return calc.step("Mcrc", "1.75 * Rbt * W + P * (e0 + 0.8 * W / Ar)", Mcrc, "N mm", clause)


def _crack_projection(x: Array, x0: Array, h0: Array, b: Array, Rb: Array, Rbt: Array, qsw: Array) -> Array:
    """The positive c0 from the moments on the lower block."""
    push = 0.5 * Rb * (h0 - x0 / 3 - 2 * x / 3)
    stirrups = np.where(qsw > 0, qsw / (2 * b * (x0 - x)), 0.0)
    return 2 * push / (1.5 * Rbt + np.sqrt((1.5 * Rbt) ** 2 + 4 * stirrups * push))


def _upper_block(
    x: Array, c: Array, M_top: Array, x0: Array, h0: Array, b: Array, Rb: Array, Rbt: Array, qsw: Array
) -> Array:
    c0 = _crack_projection(x, x0, h0, b, Rb, Rbt, qsw)
    concrete = 0.5 * Rb * x**2 - (Rb * h0 + 1.5 * Rbt * (c / 2 - c0)) * x + 1.5 * Rbt * x0 * (c - c0)
    return concrete * b + qsw * c0 * (c - c0 / 2) - M_top


def _failure(beam: Beam, calc: Calculation, h0: Array, x0: Array, M_top: Array) -> tuple[Array, Array]:
    b, c, Rb, Rbt, qsw, clause = beam.b, beam.a, beam.Rb, beam.Rbt, stirrup_force(beam, calc), "stage 4"
    plain, columns = ~beam.stirrups, [x0, h0, b, Rb, Rbt, qsw]
    q = calc.step("q", "3 * h0 - x0 + 4.5 * a * Rbt / Rb", 3 * h0 - x0 + 4.5 * c * Rbt / Rb, "mm", clause, plain)
    p = (9 * c * Rbt / Rb - 3 * h0 + x0) * x0 - 6 * M_top / (Rb * b)
    calc.step("p", "(9 * a * Rbt / Rb - 3 * h0 + x0) * x0 - 6 * M_top / (Rb * b)", p, "mm2", clause, plain)
    bracketed = root(_upper_block, 0.0, x0, [c, M_top, *columns], ~plain & (x0 > 0) & (x0 < h0))
    x = np.where(plain, q / 2 - np.sqrt(q**2 / 4 - p), bracketed)
    calc.step("x", "q / 2 - sqrt(q^2 / 4 - p)", x, "mm", clause, plain)
    calc.step("x", "root of the moments on both blocks", x, "mm", clause, ~plain)
    calc.none(~((x >= 0) & (x <= x0)), "the equations of the two blocks have no root with 0 <= x <= x0")
    c0 = calc.step("c0", "crack projection, from the lower block", _crack_projection(x, *columns), "mm", clause)
    V = (Rb * b * (x * (h0 - x / 2) + 0.5 * (x0 - x) * (h0 - x0 / 3 - 2 * x / 3)) + M_top) / c
    formula = "(Rb * b * (x * (h0 - x / 2) + 0.5 * (x0 - x) * (h0 - x0 / 3 - 2 * x / 3)) + M_top) / a"
    return calc.step("V", formula, V, "N", clause), c0


@built_in_method(
    "starishko-2021",
    title="Starishko (2021), two blocks",
    short_name="Starishko (2021)",
    region="Russia",
    standing="research",
    citation="I. N. Starishko, A new direction for calculating the strength of bent reinforced concrete elements "
    "along inclined sections, Structural Mechanics of Engineering Constructions and Buildings 17(5), 479-499, 2021, "
    "doi:10.22363/1815-5235-2021-17-5-479-499",
    family="inclined",
    inputs=("b", "d", "h", "a", "Rb", "Rbt", "Eb", "As", "fy"),
    coefficients={
        "k": Coefficient(2.2, "shear stress above the crack over Rbt", fit=True),
        "g": Coefficient(0.4, "depth of the compression resultant over x0"),
        "xi0": Coefficient(0, "x0/h0 to use in stage 4; 0 takes it from stage 3"),
        **STIRRUP_COEFFICIENTS,
    },
    covers=("prestress", "short span"),
    validity="prestressed rectangles under point loads; c0 <= 1.05 (a - h0/3); shear before bending",
    verified="published example",
    unconfirmed="the stress in the top bars",
)
def starishko_2021(beam: Beam, calc: Calculation) -> Array:
    calc.none(beam.uniform, "the method is for point loads")
    beam = beam.where(~beam.uniform)
    b, c, Rs, A, clause = beam.b, beam.a, beam.fy, beam.As, "stage 3"
    calc.none(A == 0, "the method needs tension steel")
    calc.outside(beam.P == 0, "no prestress")
    overhang = ~(np.maximum(beam.inputs["bf"].values, beam.inputs["bf2"].values) <= b)
    calc.outside(overhang & ~beam.has_shape("rect"), "the method is for rectangles; the web alone is used")
    h0 = calc.step("h0", "d", beam.d, "mm")
    sp = calc.step("sp", "P / As", beam.P / A, "MPa")
    E = calc.step("E", "EA / As", beam.stiffness() / A, "MPa")
    has_top = beam.inputs["As_top"].values > 0
    top = beam.where(has_top)
    top_steel, d_top = top.As_top * top.Es, np.where(has_top, top.d_top, 0.0)

    Mp, Mcrc = _flexure(beam, calc, h0, sp, E), _cracking(beam, calc, h0, top_steel, d_top)
    calc.none(~(Mp > Mcrc), "the cracking moment reaches the flexural capacity")

    k1 = np.interp(c / h0, (1.5, 3.5), (0.6, 1.0))
    N_top = calc.step("N_top", "k1 0.002 Es As_top, k1 from 0.6 to 1 with a/h0", k1 * 0.002 * top_steel, "N", clause)
    beta = calc.step("beta", "1 - (sp + 30) / fy", 1 - (sp + 30) / Rs, "", clause)
    m = calc.step("m", "2 / 3 * k * Rbt * b * h0 * a", 2 / 3 * calc["k"] * beam.Rbt * b * h0 * c, "N mm", clause)
    # The net tension is linear in xi0, which makes the moment equation a quadratic.
    start, growth, g = Rs * A * (1 - beta * Mp / (Mp - Mcrc)) - N_top, Rs * A * beta * m / (Mp - Mcrc), calc["g"]
    half_sum = (h0 * (growth - g * start) - m) / (2 * g * h0 * growth)
    xi0 = half_sum + np.sqrt(half_sum**2 + (h0 * start + N_top * (h0 - d_top)) / (g * h0 * growth))
    if calc.coefficients["xi0"] > 0:
        xi0 = np.full(calc.size, calc["xi0"])
    calc.step("xi0", "larger root of m xi0 = (s1 As - N_top) h0 (1 - g xi0) + N_top (h0 - d_top)", xi0, "", clause)
    calc.none(~((xi0 > 0) & (xi0 < 1)), "the equation for the crack's tip has no root with 0 < xi0 < 1")
    s1 = Rs * (1 - beta * (Mp - m * xi0) / (Mp - Mcrc))
    calc.step("s1", "fy * (1 - beta * (Mp - m * xi0) / (Mp - Mcrc))", s1, "MPa", clause)
    x0 = calc.step("x0", "xi0 * h0", xi0 * h0, "mm", clause)
    sigma_b = (s1 * A - N_top) / (2 / 3 * b * x0)
    calc.step("sigma_b", "(s1 * As - N_top) / (2 / 3 * b * x0)", sigma_b, "MPa", clause)

    M_top = calc.step("M_top", "0.002 Es As_top (h0 - d_top)", 0.002 * top_steel * (h0 - d_top), "N mm", "stage 4")
    V, c0 = _failure(beam, calc, h0, x0, M_top)
    calc.outside((s1 > Rs) | (sigma_b > beam.Rb) | (Mp / c < V), "bending comes first")
    calc.outside(c0 > _SHORT_SPAN_SLACK * (c - h0 / 3), "short span: the crack does not fit in it")
    calc.governs(True, "two blocks")
    return V
