"""Seeded beams that were never tested, for benchmarks and tests only."""

import numpy as np
import pandas as pd

SERIES_SIZE = 25


def beams(count: int, *, with_stirrups: float = 0.4, seed: int = 0) -> pd.DataFrame:
    """Rectangles under point loads; `with_stirrups` is the share that has them."""
    random = np.random.default_rng(seed)
    d = np.exp(random.uniform(np.log(150), np.log(1500), count)).round()
    b = random.uniform(100, 500, count).round()
    stirrups = random.random(count) < with_stirrups
    return pd.DataFrame(
        {
            "b_mm": b,
            "h_mm": (d * 1.12).round(),
            "d_mm": d,
            "a_mm": (d * random.uniform(1.5, 6, count)).round(),
            "As_mm2": (b * d * random.uniform(0.004, 0.04, count)).round(),
            "fy_MPa": random.uniform(400, 600, count).round(),
            "fc_MPa": random.uniform(18, 95, count).round(1),
            "dg_mm": random.choice([8.0, 16.0, 25.0, 32.0], count),
            "rho_w": np.where(stirrups, np.exp(random.uniform(np.log(0.0005), np.log(0.025), count)), 0).round(5),
            "fyw_MPa": np.where(stirrups, random.uniform(250, 600, count).round(), np.nan),
        }
    )


def specimens(count: int, *, seed: int = 0) -> pd.DataFrame:
    """Beams with names, series, and a result that scatters between and within the series."""
    table, random = beams(count, seed=seed), np.random.default_rng(seed + 1)
    series = np.arange(count) // SERIES_SIZE
    stress = np.cbrt(table["fc_MPa"] * 100 * table["As_mm2"] / (table["b_mm"] * table["d_mm"])) / table["d_mm"] ** 0.2
    stress += (table["rho_w"] * table["fyw_MPa"]).fillna(0) ** 0.7
    scatter = np.exp(random.normal(0, 0.08, series[-1] + 1)[series] + random.normal(0, 0.1, count))
    return table.assign(
        specimen=[f"M{number}" for number in range(count)],
        series=[f"made-up {number}" for number in series],
        V_test_kN=(stress * scatter * table["b_mm"] * table["d_mm"] / 1000).round(1),
    )
