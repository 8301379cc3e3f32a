"""The boxes in which a visitor describes a beam. Each lives in the address under its field's name."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import pandas as pd
import streamlit as st

from shearbench.analysis.one_beam import exploration
from shearbench.dashboard import display
from shearbench.dashboard.controls import address, inputs
from shearbench.specimen.labels import SHAPE_NAMES

_LOADS = {"point": "Point load", "uniform": "Uniform"}
_BARS = {"steel": "Steel", "frp": "FRP"}
_SECOND_AXIS = ("d2_mm", "As2_mm2", "rho_w2")
_BOX_WIDTH = 132


def own_beam(*, both_axes: bool) -> pd.DataFrame:
    """With `both_axes`, it has its second axis even under a vertical load."""
    boxes = _Boxes()
    with inputs.together():
        with st.container(horizontal=True):
            boxes.section()
            boxes.span()
            boxes.materials()
        with _folded("Prestress", "Ap_mm2"):
            boxes.prestress()
        with _folded("Load angle", "load_angle_deg", *_SECOND_AXIS[:2], "rho_w2_pct", opened=both_axes):
            boxes.load_angle()
        with _folded("Axial force and varying depth", "N_kN", "taper_deg"):
            boxes.number("Compression N (kN)", "N_kN", 0)
            boxes.number("Top face's slope (°)", "taper_deg", 0)
        with _folded("Plates, web bars and aggregate", "load_plate_mm", "support_plate_mm", "rho_h_pct", "dg_mm"):
            boxes.details()
            display.notes(["A plate of 0 counts as unknown. Strut and tie needs both plates."])
    idle = () if both_axes or boxes.values["load_angle_deg"] else _SECOND_AXIS
    values = {field: value for field, value in boxes.values.items() if field not in idle}
    return exploration.checked(pd.DataFrame([values]), boxes.labels)


@contextmanager
def _folded(title: str, *keys: str, opened: bool = False) -> Iterator[None]:
    """Open if a value inside differs from its default, so that a link hides nothing."""
    with st.expander(title, expanded=opened or any(map(address.get, keys))), st.container(horizontal=True):
        yield


class _Boxes:
    def __init__(self) -> None:
        self.values: dict[str, Any] = {}
        self.labels: dict[str, str] = {}

    def number(self, label: str, key: str, default: float) -> float:
        typed, field = inputs.number(label, key, float(f"{default:.4g}"), width=_BOX_WIDTH), key.removesuffix("_pct")
        self.values[field], self.labels[field] = typed if field == key else typed / 100, label
        return typed

    def choice(self, label: str, field: str, key: str, options: dict[str, str]) -> str:
        self.values[field] = inputs.choice(label, options, key, width=_BOX_WIDTH)
        return self.values[field]

    def section(self) -> None:
        # `shape` in the address is the filter on the tests.
        shape = self.choice("Section", "shape", "section", SHAPE_NAMES)
        if shape == "circle":
            self.values["h_mm"] = self.number("Diameter (mm)", "b_mm", 400)
            return
        widths = {"rect": "Width b (mm)", "trapezoid": "Bottom width (mm)"}
        b = self.number(widths.get(shape, "Web width b (mm)"), "b_mm", 200)
        h = self.number("Depth h (mm)", "h_mm", 400)
        self.number("Depth to bars d (mm)", "d_mm", 350)
        if shape == "trapezoid":
            self.number("Top width (mm)", "b_top_mm", 1.5 * b)
        if shape in ("tee", "i"):
            self.number("Top flange bf (mm)", "bf_mm", 3 * b)
            self.number("Its thickness hf (mm)", "hf_mm", h / 5)
        if shape in ("inverted-tee", "i", "cross"):
            self.number("Lower flange (mm)", "bf2_mm", 2 * b)
            self.number("Its thickness (mm)", "hf2_mm", h / 4)
        if shape == "cross":
            self.number("Depth to it (mm)", "yf2_mm", 3 * h / 8)

    def span(self) -> None:
        if self.choice("Load", "load", "load", _LOADS) == "point":
            self.number("Shear span a/d", "a_d", 3)
        else:
            self.number("Span L (mm)", "span_mm", 10 * self.values["h_mm"])

    def materials(self) -> None:
        self.number("Cylinder fc (MPa)", "fc_MPa", 30)
        frp = self.choice("Bars", "bars", "bars", _BARS) == "frp"
        self.number("Bars As/(b d) (%)", "rho_l_pct", 1.5)
        self.number("Bars' strength (MPa)", "fy_MPa", 800 if frp else 500)
        if frp:
            self.number("Bars' modulus (MPa)", "Es_MPa", 50_000)
        self.number("Stirrups ρw (%)", "rho_w_pct", 0)
        self.number("Stirrups fyw (MPa)", "fyw_MPa", 500)

    def prestress(self) -> None:
        if self.number("Tendons Ap (mm²)", "Ap_mm2", 0):
            self.number("Their depth (mm)", "dp_mm", 0.8 * self.values["h_mm"])
            self.number("Prestress fpe (MPa)", "fpe_MPa", 1000)
            self.number("Proof stress (MPa)", "fp_MPa", 1600)
            self.number("Ultimate fpu (MPa)", "fpu_MPa", 1860)
            self.number("Modulus Ep (MPa)", "Ep_MPa", 195_000)

    def load_angle(self) -> None:
        self.number("From the vertical (°)", "load_angle_deg", 0)
        b, h = self.values["b_mm"], self.values["h_mm"]
        if self.values["shape"] != "circle" and h > 0:
            self.number("d across b (mm)", "d2_mm", 0.825 * b)
            self.number("Side bars (mm²)", "As2_mm2", 700)
            # A closed stirrup has two legs either way.
            self.number("Stirrups across (%)", "rho_w2_pct", 100 * self.values["rho_w"] * b / h)

    def details(self) -> None:
        plates = {"support_plate_mm": "Support plate (mm)"}
        plates |= {"load_plate_mm": "Load plate (mm)"} if self.values["load"] == "point" else {}
        for field, label in plates.items():
            if self.number(label, field, 100) == 0:
                del self.values[field]
        if self.number("Horizontal bars (%)", "rho_h_pct", 0):
            self.number("Their fyh (MPa)", "fyh_MPa", 500)
        self.number("Aggregate dg (mm)", "dg_mm", 16)
