"""The table of specimens: what a source reported, and what follows from that without any assumption."""

from collections import Counter
from collections.abc import Iterable

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from shearbench.specimen.fields import CHOICES, FIELDS, NUMERIC

Array = NDArray[np.float64]
Mask = NDArray[np.bool_]

SLENDER_FROM = 2.4
CIRCLE_DEPTH = 0.8
BEAM_CLASSES = {
    "slender": "Slender beams without stirrups",
    "slender-stirrups": "Slender beams with stirrups",
    "deep": "Deep beams (a/d < 2.4)",
    "prestressed": "Prestressed beams",
    "unknown-span": "Beams of unknown shear span",
}


def numbers(table: pd.DataFrame, name: str) -> Array:
    return table[name].to_numpy(dtype=float) if name in table else np.full(len(table), np.nan)


def first_known(preferred: Array, fallback: Array | float) -> Array:
    return np.where(np.isnan(preferred), fallback, preferred)


def is_short(a_d: Array) -> Mask:
    # The margin keeps a reported a/d of 2.4 slender after its trip through a = 2.4 d.
    return a_d < SLENDER_FROM - 1e-9


def choice_codes(table: pd.DataFrame, name: str) -> NDArray[np.intp]:
    """Each row's position in the field's choices, with the default where none is reported."""
    default = _shape_from_dimensions(table) if name == "shape" else np.zeros(len(table), dtype=np.intp)
    if name not in table:
        return default
    codes, found = pd.factorize(table[name])
    reported = np.append(pd.Index(FIELDS[name].choices).get_indexer(list(found)), -1)[codes]
    return np.where(reported < 0, default, reported)


def is_choice(table: pd.DataFrame, name: str, *values: str) -> Mask:
    return np.isin(choice_codes(table, name), [FIELDS[name].choices.index(value) for value in values])


def _shape_from_dimensions(table: pd.DataFrame) -> NDArray[np.intp]:
    b = numbers(table, "b_mm")
    top, bottom = numbers(table, "bf_mm") > b, numbers(table, "bf2_mm") > b
    b_top = numbers(table, "b_top_mm")
    shapes = {
        "i": top & bottom,
        "tee": top,
        "cross": bottom & (numbers(table, "yf2_mm") > 0),
        "inverted-tee": bottom,
        "trapezoid": (b_top > 0) & (b_top != b),
    }
    return np.select(list(shapes.values()), [FIELDS["shape"].choices.index(shape) for shape in shapes], 0)


def equivalents(table: pd.DataFrame) -> dict[str, Array]:
    """Both members of each either-or pair of fields (a and a/d, As and rho, ...), whichever was reported."""
    circle = is_choice(table, "shape", "circle")
    b = first_known(numbers(table, "b_mm"), np.where(circle, numbers(table, "h_mm"), np.nan))
    d = first_known(numbers(table, "d_mm"), np.where(circle, CIRCLE_DEPTH * b, numbers(table, "dp_mm")))
    a, a_d = numbers(table, "a_mm"), numbers(table, "a_d")
    bars, rho_l = numbers(table, "As_mm2"), numbers(table, "rho_l")
    shear, stress = numbers(table, "V_test_kN"), numbers(table, "v_test_MPa")
    with np.errstate(all="ignore"):
        rho_w = first_known(numbers(table, "Asw_mm2") / (b * numbers(table, "s_mm")), numbers(table, "rho_w"))
        # Under uniform load the span that gives the same moment-to-shear ratio is L/4.
        span_ratio = np.where(
            is_choice(table, "load", "uniform"), numbers(table, "span_mm") / 4 / d, first_known(a / d, a_d)
        )
        return {
            "b_mm": b,
            "d_mm": d,
            "a_mm": first_known(a, a_d * d),
            "a_d": first_known(span_ratio, numbers(table, "crack_projection_mm") / d),
            "As_mm2": first_known(bars, rho_l * b * d),
            "rho_l": first_known(bars / (b * d), rho_l),
            "rho_w": first_known(rho_w, 0.0),
            "V_test_kN": first_known(shear, stress * b * d / 1000),
            "v_test_MPa": first_known(1000 * shear / (b * d), stress),
        }


def with_all_fields(table: pd.DataFrame) -> pd.DataFrame:
    """A copy with every field of the registry, in its order and type; other columns follow."""
    fields = {
        name: numbers(table, name)
        if name in NUMERIC
        else (table[name] if name in table else pd.Series(index=table.index, dtype="str")).astype("str")
        for name in FIELDS
    }
    others = {name: table[name] for name in table if name not in FIELDS}
    return pd.DataFrame(fields | others, index=table.index)


def with_kinds(table: pd.DataFrame) -> pd.DataFrame:
    """A copy in which shape, load, failure mode and materials are spelled out."""
    return table.assign(**{name: np.array(FIELDS[name].choices)[choice_codes(table, name)] for name in CHOICES})


def completed(table: pd.DataFrame) -> pd.DataFrame:
    """The view that filters, plots and statistics use: equivalents filled in, and the class of each beam."""
    view = with_kinds(with_all_fields(table)).assign(**equivalents(table))
    for absent_means_zero in ("N_kN", "load_angle_deg", "taper_deg", "Ap_mm2"):
        view[absent_means_zero] = view[absent_means_zero].fillna(0.0)
    a_d = numbers(view, "a_d")
    classes = {
        "prestressed": (numbers(view, "Ap_mm2") > 0) & (numbers(view, "fpe_MPa") != 0),
        "unknown-span": np.isnan(a_d),
        "deep": is_short(a_d),
        "slender-stirrups": numbers(view, "rho_w") > 0,
    }
    view["beam_class"] = np.select(list(classes.values()), list(classes), "slender")
    return view


def told_apart(labels: Iterable[str]) -> list[str]:
    """The labels, with ~1, ~2, ... on those that repeat."""
    names = list(labels)
    totals, seen = Counter(names), Counter[str]()
    for position, label in enumerate(names):
        if totals[label] > 1:
            seen[label] += 1
            while f"{label}~{seen[label]}" in totals:
                seen[label] += 1
            names[position] = f"{label}~{seen[label]}"
    return names
