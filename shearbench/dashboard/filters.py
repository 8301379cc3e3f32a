"""The one set of filters, which lasts across pages and lives in the address."""

import math
from collections.abc import Callable, Sequence
from typing import Any

import streamlit as st

from shearbench.analysis.request import Request
from shearbench.api.studies import Library
from shearbench.specimen.fields import SHAPES
from shearbench.specimen.table import BEAM_CLASSES

_LISTS = ("dataset", "series", "class", "shape", "method")
_RANGES = {"a_d": "a/d", "d_mm": "d (mm)", "fc_MPa": "fc (MPa)", "rho_l_pct": "Bars (%)"}
_BOUNDS = {f"{name}_{end}": f"{name}{sign}" for name in _RANGES for end, sign in (("min", ">="), ("max", "<="))}
_SWITCHES = ("outside", "strict")


def sidebar(library: Library) -> Request:
    state = st.session_state
    if "chosen" not in state:
        _read_address()
    options = {
        "dataset": list(library.datasets.loc[library.datasets["n"] > 0, "dataset"]),
        "series": sorted(library.specimens["series"].dropna().unique()),
        "class": list(BEAM_CLASSES),
        "shape": list(SHAPES),
        "method": [*library.methods, *library.published],
    }
    for name, known in options.items():
        if gone := [value for value in state[name] if value not in known]:
            state["ignored"] += [f"{name} {value}" for value in gone]
            state[name] = [value for value in state[name] if value in known]

    with st.sidebar:
        st.subheader(
            "Filters",
            help="They hold on every page and are part of the address, so a copied link shows the same view.",
        )
        if state["ignored"]:
            st.warning("Some filters do not fit this database and were dropped:")
            st.text("; ".join(state["ignored"]))
        st.multiselect("Dataset", options["dataset"], key="dataset", placeholder="All")
        st.multiselect(
            "Series", options["series"], key="series", placeholder="All", help="Beams made and tested together"
        )
        st.multiselect(
            "Class of beam", options["class"], key="class", placeholder="All", format_func=BEAM_CLASSES.__getitem__
        )
        st.multiselect("Shape", options["shape"], key="shape", placeholder="All")
        st.multiselect("Methods", options["method"], key="method", placeholder="All")
        with st.expander("Ranges", expanded=any(state[key] is not None for key in _BOUNDS)):
            for name, label in _RANGES.items():
                low, high = st.columns(2)
                low.number_input(f"{label} from", value=None, key=f"{name}_min", format="%g")
                high.number_input(f"{label} to", value=None, key=f"{name}_max", format="%g")
        st.checkbox(
            "Include beams outside a range",
            key="outside",
            help="Also count beams for which a method was not written",
        )
        st.checkbox(
            "Strict",
            key="strict",
            help="Leave out results that needed an assumed input, such as the aggregate size",
        )
        st.button("Clear the filters", on_click=_clear)
    _write_address()

    where = [
        f"{field}={','.join(state[key])}" for key, field in (("class", "beam_class"), ("shape", "shape")) if state[key]
    ]
    where += [f"{condition}{state[key]:.12g}" for key, condition in _BOUNDS.items() if state[key] is not None]
    chosen = {name: state[name] for name in ("dataset", "series", "method", "strict")}
    return Request.of(chosen | {"where": where, "include_outside": state["outside"]})


def _clear() -> None:
    st.session_state.update(
        {name: [] for name in (*_LISTS, "ignored")} | dict.fromkeys(_BOUNDS) | dict.fromkeys(_SWITCHES, False)
    )


def _read_address() -> None:
    _clear()
    state, address = st.session_state, st.query_params
    state.update(
        {name: address.get_all(name) for name in _LISTS} | {name: address.get(name) == "1" for name in _SWITCHES}
    )
    for key in _BOUNDS.keys() & address.keys():
        try:
            bound = float(address[key])
        except ValueError:
            bound = math.nan
        if math.isfinite(bound):
            state[key] = bound
        else:
            state["ignored"].append(f"{key} {address[key]}")
    state["chosen"] = {name: address.get(name) for name in ("beam", "show", "among")} | {
        "versus": address.get_all("versus")
    }


def in_address() -> dict[str, Any]:
    state = st.session_state
    values = {name: state[name] for name in _LISTS} | {name: "1" for name in _SWITCHES if state[name]}
    values |= {key: f"{state[key]:.12g}" for key in _BOUNDS if state[key] is not None}
    return {key: value for key, value in (values | state["chosen"]).items() if value}


def _write_address() -> None:
    wanted = {key: value if isinstance(value, list) else [value] for key, value in in_address().items()}
    # Each write is an entry in the browser's history.
    if wanted != {key: st.query_params.get_all(key) for key in st.query_params}:
        st.query_params.from_dict(wanted)


def remembered(name: str) -> Any:
    return st.session_state["chosen"].get(name)


def remember(name: str, value: str | list[str] | None) -> None:
    st.session_state["chosen"][name] = value


def choice(
    label: str, options: Sequence[str], name: str, show: Callable[[str], str] = str, default: str | None = None
) -> str:
    """A choice within a page that, like the filters, outlasts the page and goes into the address."""
    key = f"choice {name}"
    st.session_state[key] = next((value for value in (remembered(name), default) if value in options), options[0])
    return st.selectbox(
        label, options, format_func=show, key=key, on_change=lambda: remember(name, st.session_state[key])
    )
