"""The one panel for how the methods are run: coefficients, assumed inputs and conversions."""

from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

import streamlit as st

from shearbench.dashboard import display
from shearbench.dashboard.controls import address, inputs
from shearbench.dashboard.controls.numbers import read_number
from shearbench.errors import ShearbenchError
from shearbench.models.contract import Method
from shearbench.models.options import Assumptions
from shearbench.report.sentences.request_words import ASSUMED, BIAXIAL, CONVERTED, TENSILE
from shearbench.specimen.concrete import Conversions


def panel(methods: Mapping[str, Method]) -> dict[str, Any]:
    """Draws it, and gives its part of the request."""
    left, right = st.columns(2, width=640)
    with left, st.container(gap="xsmall"):
        st.html("<strong>Assumed where not reported</strong>")
        usual = asdict(Assumptions())
        assume = {name: inputs.number(label, f"assume.{name}", usual[name]) for name, label in ASSUMED.items()}
        st.button("Back to the defaults", on_click=reset, key="defaults in panel")
    with right, st.container(gap="xsmall"):
        st.html("<strong>Conversions and rules</strong>")
        convert = {
            "tensile": inputs.choice(CONVERTED["tensile"], TENSILE, "convert.tensile"),
            "cube": inputs.number(CONVERTED["cube"], "convert.cube", Conversions().cube),
            "prism": inputs.number(CONVERTED["prism"], "convert.prism", placeholder="Graded, 0.77 to 0.72"),
        }
        biaxial = inputs.choice("Biaxial shear by", {"": "each method's own rule"} | BIAXIAL, "biaxial")
        common = inputs.switch(
            "Rank on common tests", "common", help="Only the tests that count for all ranked methods"
        )
        _coefficient_boxes(methods)
    return {
        "params": _coefficients(),
        "assume": _changed(assume, usual),
        "convert": _changed(convert, asdict(Conversions())),
        "biaxial": biaxial or None,
        "common": common,
    }


def reset() -> None:
    address.drop(address.SETTINGS)


def _changed(values: Mapping[str, Any], usual: Mapping[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in values.items() if value not in (None, usual[name])}


def _coefficient_boxes(methods: Mapping[str, Method]) -> None:
    names = {name: method.short_name or name for name, method in methods.items() if method.coefficients}
    changed = {key.removeprefix("param.").rpartition(".")[0] for key in address.keys_under("param.")}
    first = next((place for place, name in enumerate(names) if name in changed), None)
    chosen = st.selectbox("Coefficients of", names, first, names.__getitem__, key="coefficients of")
    with st.container():
        for name, coefficient in methods[chosen].coefficients.items() if chosen in names else ():
            with st.container(gap="xxsmall"):
                inputs.number(inputs.literal(name), f"param.{chosen}.{name}", coefficient.default)
                display.notes([coefficient.meaning])


def _coefficients() -> dict[str, float]:
    """Those of all methods, of which the panel shows one at a time."""
    values = {}
    for key in filter(address.get, address.keys_under("param.")):
        name = key.removeprefix("param.")
        try:
            values[name] = read_number(address.get(key))
        except ShearbenchError as error:
            raise ShearbenchError(f"The coefficient {name}: {error}") from None
    return values
