"""The table of specimens: what a source reported, and what follows from that without any assumption."""

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from pandas.api.extensions import ExtensionArray

from shearbench.specimen.fields import CHOICES, FIELDS, NUMERIC, OVERRULED_BY, SHAPES

Array = NDArray[np.float64]
Mask = NDArray[np.bool_]

SLENDER_FROM = 2.4
CIRCLE_DEPTH = 0.8
EQUIVALENTS = ("b_mm", "d_mm", "a_mm", "a_d", "As_mm2", "rho_l", "rho_w", "V_test_kN", "v_test_MPa")
BEAM_CLASSES = {
    "slender": "Slender beams without stirrups",
    "slender-stirrups": "Slender beams with stirrups",
    "deep": "Deep beams (a/d < 2.4)",
    "prestressed": "Prestressed beams",
    "unknown-span": "Beams of unknown shear span",
    "frp": "Slender beams with FRP bars",
    "frp-deep": "Deep beams with FRP bars",
    "other-concrete": "Beams of fibre, lightweight or recycled concrete",
}


def constant(value: float, size: int) -> Array:
    """A read-only column that takes no memory. Most fields are absent from most tables."""
    return np.broadcast_to(float(value), size)


def numbers(table: pd.DataFrame, name: str) -> Array:
    return table[name].to_numpy(dtype=float) if name in table else constant(np.nan, len(table))


def first_known(preferred: Array, fallback: Array | float) -> Array:
    if preferred.strides == (0,) and np.isnan(preferred[:1]).all():
        return np.broadcast_to(fallback, preferred.shape)
    unknown = np.isnan(preferred)
    return np.where(unknown, fallback, preferred) if unknown.any() else preferred


def is_short(a_d: Array) -> Mask:
    # The margin keeps a reported a/d of 2.4 slender after its trip through a = 2.4 d.
    return a_d < SLENDER_FROM - 1e-9


def choice_codes(table: pd.DataFrame, name: str) -> NDArray[np.int8]:
    """Each row's position in the field's choices, with the default where none is reported."""
    flanged = name == "shape" and any(width in table for width in ("bf_mm", "bf2_mm", "b_top_mm"))
    default = _shape_from_dimensions(table) if flanged else np.zeros(len(table), dtype=np.int8)
    if name not in table:
        return default
    codes, found = pd.factorize(table[name])
    positions = {choice: position for position, choice in enumerate(FIELDS[name].choices)}
    reported = np.array([*(positions.get(value, -1) for value in found.tolist()), -1], dtype=np.int8)[codes]
    return np.where(reported < 0, default, reported)


def is_choice(table: pd.DataFrame, name: str, *values: str) -> Mask:
    codes = choice_codes(table, name)
    return np.logical_or.reduce([codes == FIELDS[name].choices.index(value) for value in values])


def _shape_from_dimensions(table: pd.DataFrame) -> NDArray[np.int8]:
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
    return np.select(list(shapes.values()), [SHAPES.index(shape) for shape in shapes], 0).astype(np.int8)


@np.errstate(all="ignore")
def equivalent(table: pd.DataFrame, name: str) -> Array:
    """A field as reported or, failing that, from its partner: a from a/d, As from rho, and so on."""
    reported, given, known = numbers(table, name), partial(numbers, table), partial(equivalent, table)
    if name not in OVERRULED_BY and not np.isnan(reported).any():
        return reported
    match name:
        case "b_mm":
            return first_known(reported, np.where(is_choice(table, "shape", "circle"), given("h_mm"), np.nan))
        case "d_mm":
            circle = is_choice(table, "shape", "circle")
            return first_known(reported, np.where(circle, CIRCLE_DEPTH * known("b_mm"), given("dp_mm")))
        case "a_mm":
            return first_known(reported, given("a_d") * known("d_mm"))
        case "a_d":
            # Under uniform load the span that gives the same moment-to-shear ratio is L/4.
            uniform, d = is_choice(table, "load", "uniform"), known("d_mm")
            ratio = np.where(uniform, given("span_mm") / 4 / d, first_known(given("a_mm") / d, reported))
            return first_known(ratio, np.where(uniform, np.nan, given("crack_projection_mm") / d))
        case "As_mm2":
            return first_known(reported, given("rho_l") * known("b_mm") * known("d_mm"))
        case "rho_l":
            return first_known(given("As_mm2") / (known("b_mm") * known("d_mm")), reported)
        case "rho_w":
            return first_known(first_known(given("Asw_mm2") / (known("b_mm") * given("s_mm")), reported), 0.0)
        case "V_test_kN":
            return first_known(reported, given("v_test_MPa") * known("b_mm") * known("d_mm") / 1000)
        case "v_test_MPa":
            return first_known(1000 * given("V_test_kN") / (known("b_mm") * known("d_mm")), reported)
    return reported


def equivalents(table: pd.DataFrame) -> dict[str, Array]:
    return {name: equivalent(table, name) for name in EQUIVALENTS}


def with_all_fields(table: pd.DataFrame) -> pd.DataFrame:
    """A copy with every field of the registry, in its order and type; other columns follow."""
    no_text = pd.array([None], dtype="str").repeat(len(table))
    fields = {
        name: numbers(table, name) if name in NUMERIC else table[name].array.astype("str") if name in table else no_text
        for name in FIELDS
    }
    others = {name: table[name] for name in table if name not in FIELDS}
    return pd.DataFrame(fields | others, index=table.index)


def with_kinds(table: pd.DataFrame) -> pd.DataFrame:
    """A copy in which shape, load, failure mode and materials are spelled out."""
    return table.assign(**{name: spelled(FIELDS[name].choices, choice_codes(table, name)) for name in CHOICES})


def spelled(words: Sequence[str], codes: NDArray[np.integer[Any]]) -> ExtensionArray:
    """The word at each code, and an empty cell for -1. Many times faster than a Categorical's astype."""
    return pd.array(words, dtype="str").take(codes, allow_fill=True)


def completed(table: pd.DataFrame) -> pd.DataFrame:
    """The view that filters, plots and statistics use: equivalents filled in, and the class of each beam."""
    view = with_kinds(with_all_fields(table)).assign(**equivalents(table))
    for absent_means_zero in ("N_kN", "load_angle_deg", "taper_deg", "Ap_mm2"):
        view[absent_means_zero] = view[absent_means_zero].fillna(0.0)
    view["beam_class"] = _beam_classes(table, view)
    return view


def _beam_classes(table: pd.DataFrame, view: pd.DataFrame) -> ExtensionArray:
    """From reported values alone. Other materials come first, so that such beams never enter another class."""
    from_crack = np.isnan(numbers(table, "a_mm")) & np.isnan(numbers(table, "a_d")) & is_choice(table, "load", "point")
    a_d, frp = np.where(from_crack, np.nan, numbers(view, "a_d")), is_choice(table, "bars", "frp")
    classes = {
        "other-concrete": ~is_choice(table, "concrete", "normal"),
        "frp-deep": frp & is_short(a_d),
        "frp": frp,
        "prestressed": (numbers(view, "Ap_mm2") > 0) & (numbers(view, "fpe_MPa") != 0),
        "unknown-span": np.isnan(a_d),
        "deep": is_short(a_d),
        "slender-stirrups": numbers(view, "rho_w") > 0,
    }
    return spelled([*classes, "slender"], np.select(list(classes.values()), range(len(classes)), len(classes)))


def unique_labels(labels: pd.Series) -> pd.Series:
    """`told_apart` for a column, in which most often nothing repeats."""
    return labels if labels.is_unique else pd.Series(told_apart(labels.tolist()), index=labels.index, dtype="str")


def with_concrete_scaled(table: pd.DataFrame, factor: Array | float) -> pd.DataFrame:
    """Every reported strength changed alike, so that the change passes through the conversions."""
    powers = {"fc_MPa": 1, "fcube_MPa": 1, "fprism_MPa": 1, "fct_MPa": 2 / 3}
    return table.assign(**{name: numbers(table, name) * factor**power for name, power in powers.items()})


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
