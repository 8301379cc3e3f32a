"""Elastic shear stress under a sloping top face (Matveenko, Malinovskiy and Matveenko, equations 1-4)."""

import numpy as np
import pandas as pd

from shearbench.models.beam import Beam
from shearbench.models.inputs import Inputs
from shearbench.specimen.table import Array


def rectangle_profile(b: float, h: float, taper_deg: float, shear: float, M: float, N: float, y: Array) -> pd.DataFrame:
    """The three parts of tau at heights y above the centroid."""
    slope = np.tan(np.radians(taper_deg))
    # The formula's V is dM/dx about the centroid, which itself slopes by half the taper.
    V = shear - N * slope / 2
    parts = {
        "from_shear_MPa": V * (h**2 / 4 - y**2) / 2 / (b * h**3 / 12),
        "from_moment_MPa": M / (b * h**2 / 6) * slope * (3 * y**2 / h**2 + y / h - 0.25),
        "from_axial_force_MPa": N / (b * h) * slope * (y / h + 0.5),
    }
    return pd.DataFrame({"y_mm": y, **parts, "tau_MPa": sum(parts.values())})


def has_profile(inputs: Inputs) -> bool:
    """The formula is for rectangles without tendons under a point load."""
    beam = Beam(inputs)
    return bool((beam.has_shape("rect") & ~beam.uniform & ~beam.lacks("a") & ~beam.tendons)[0])


def stress_profile(inputs: Inputs, shear_kN: float) -> tuple[pd.DataFrame, str]:
    """The profile of one beam at its control section under this shear force, and a caption."""
    beam = Beam(inputs)
    a, d, taper, N = float(beam.a[0]), float(beam.d[0]), float(beam.taper[0]), float(beam.N[0])
    x, slope = max(a - d, a / 2), np.tan(np.radians(taper))
    h = float(beam.h[0] - (a - x) * slope)
    # N enters at the centroid over the support, and so lies below the centroid further along.
    M = 1000 * shear_kN * x - N * x * slope / 2
    profile = rectangle_profile(float(beam.b[0]), h, taper, 1000 * shear_kN, M, N, np.linspace(h / 2, -h / 2, 21))
    assumed = "".join(f" Assumed: {text}." for text in beam.calc.marks["assumed"])
    return profile, (
        f"Elastic shear stress in the uncracked section {x:.0f} mm from the support (depth {h:.0f} mm) "
        f"under V = {shear_kN:.1f} kN. It is not a capacity.{assumed}"
    )
