"""A table of specimens as columns in N, mm and MPa, each knowing where it is missing, assumed or converted."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cache, cached_property, partial

import numpy as np
import pandas as pd

from shearbench.models.calculation import Kind, Rows
from shearbench.models.options import Options
from shearbench.specimen.concrete import elastic_modulus
from shearbench.specimen.fields import FIELDS
from shearbench.specimen.table import Array, Mask, choice_codes, constant, equivalent, first_known, numbers

Remark = tuple[Kind, Mask, str]


@dataclass(frozen=True)
class Quantity:
    values: Array
    unit: str = ""
    remarks: tuple[Remark, ...] = ()

    def __post_init__(self) -> None:
        # Every method shares these columns, and a plug-in must not be able to change them for the others.
        frozen = self.values.view()
        frozen.flags.writeable = False
        object.__setattr__(self, "values", frozen)
        object.__setattr__(self, "remarks", tuple(remark for remark in self.remarks if remark[1].any()))

    def remarks_where(self, where: Rows) -> Iterator[Remark]:
        return ((kind, mask & where, text) for kind, mask, text in self.remarks)

    def with_values(self, values: Array) -> "Quantity":
        return replace(self, values=values)

    def except_where(self, where: Mask, other: "Quantity") -> "Quantity":
        remarks = (*self.remarks_where(~where), *other.remarks_where(where))
        return Quantity(np.where(where, other.values, self.values), self.unit, remarks)


class _Columns:
    """Builds each quantity when it is first asked for, so that a method pays only for what it reads."""

    def __init__(self, table: pd.DataFrame, options: Options) -> None:
        self.table, self.assume, self.convert = table, options.assumptions, options.conversions
        self.reported = cache(partial(equivalent, table))
        self.codes = {name: choice_codes(table, name) for name in ("shape", "load", "bars", "concrete")}
        self.built: dict[str, Quantity] = {}

    @property
    def builders(self) -> dict[str, Callable[[], Quantity]]:
        """Not stored, since they refer to these columns, which would then wait in memory for the garbage collector."""
        return {
            "b": lambda: self.needed("b_mm"),
            "h": self.overall_depth,
            "d": self.effective_depth,
            "a": self.shear_span,
            "lt": lambda: self.needed("load_plate_mm"),
            "lb": lambda: self.needed("support_plate_mm"),
            "av": self.clear_span,
            "a_face": self.span_from_support_face,
            "L": lambda: self.needed("span_mm"),
            "N": lambda: Quantity(1000 * self.or_zero("N_kN").values, "N"),
            "angle": lambda: self.or_zero("load_angle_deg"),
            "taper": lambda: self.or_zero("taper_deg"),
            "As_bars": self.bar_area,
            "fy_bars": lambda: self.or_assumed("fy_MPa", self.assume.fy),
            "Es": self.bar_modulus,
            "dg": lambda: self.or_assumed("dg_mm", self.assume.dg),
            "As": self.steel_area,
            "fy": lambda: self.weighted_with_tendons(self["fy_bars"], "fp"),
            "As_top": lambda: self.or_zero("As_top_mm2"),
            "d_top": lambda: self.needed("d_top_mm"),
            "cover": self.cover,
            "Ap": lambda: self.or_zero("Ap_mm2"),
            "dp": self.tendon_depth,
            "fp": lambda: self.needed("fp_MPa"),
            "fpu": self.tendon_strength,
            "Ep": lambda: self.needed("Ep_MPa"),
            "P": self.prestress,
            "rho_w": lambda: Quantity(self.reported("rho_w")),
            "fyw": lambda: self.needed("fyw_MPa", zero_is_missing=True),
            "rho_h": self.horizontal_bars,
            "fyh": lambda: self.needed("fyh_MPa", zero_is_missing=True),
            "d2": lambda: self.needed("d2_mm"),
            "As2": lambda: self.needed("As2_mm2"),
            "rho_w2": self.second_stirrups,
            "fc": self.cylinder_strength,
            "cube": self.cube_strength,
            "Rb": self.prism_strength,
            "Rbt": self.tensile_strength,
            "Eb": self.concrete_modulus,
            "bf": lambda: self.flange("bf_mm", "tee", "i"),
            "hf": lambda: self.flange("hf_mm", "tee", "i"),
            "bf2": lambda: self.flange("bf2_mm", "inverted-tee", "i", "cross"),
            "hf2": lambda: self.flange("hf2_mm", "inverted-tee", "i", "cross"),
            "yf2": lambda: self.flange("yf2_mm", "cross"),
            "b_top": lambda: self.or_zero("b_top_mm"),
        }

    def __getitem__(self, name: str) -> Quantity:
        if name not in self.built:
            with np.errstate(all="ignore"):
                self.built[name] = self.builders[name]()
        return self.built[name]

    def is_(self, name: str, value: str) -> Mask:
        return self.codes[name] == FIELDS[name].choices.index(value)

    def needed(self, name: str, *, zero_is_missing: bool = False) -> Quantity:
        values = self.reported(name)
        missing = ~(values > 0) if zero_is_missing else np.isnan(values)
        return Quantity(values, FIELDS[name].unit, (("missing", missing, name),))

    def or_zero(self, name: str) -> Quantity:
        return Quantity(first_known(self.reported(name), 0.0), FIELDS[name].unit)

    def flange(self, name: str, *shapes: str) -> Quantity:
        """A dimension that these shapes need, and that is 0 for the others."""
        values = first_known(self.reported(name), 0.0)
        missing = np.any([self.is_("shape", shape) for shape in shapes], axis=0) & (values == 0)
        if name == "yf2_mm":
            # A cross's flange may lie at the very top.
            missing &= np.isnan(self.reported(name))
        return Quantity(np.where(missing, np.nan, values), "mm", (("missing", missing, name),))

    def or_assumed(self, name: str, value: float) -> Quantity:
        values, unit = self.reported(name), FIELDS[name].unit
        remark: Remark = ("assumed", np.isnan(values), f"{FIELDS[name].stem} = {value:g} {unit}")
        return Quantity(first_known(values, value), unit, (remark,))

    @cached_property
    def tendons(self) -> Mask:
        return self["Ap"].values > 0

    def overall_depth(self) -> Quantity:
        h = first_known(self.reported("h_mm"), np.where(self.is_("shape", "circle"), self.reported("b_mm"), np.nan))
        lowest_steel = np.fmax(self.reported("d_mm"), self.reported("dp_mm"))
        remark: Remark = ("assumed", np.isnan(h), f"h = d/{self.assume.d_over_h:g}")
        return Quantity(first_known(h, lowest_steel / self.assume.d_over_h), "mm", (remark,))

    def effective_depth(self) -> Quantity:
        unreported = np.isnan(numbers(self.table, "d_mm")) & self.is_("shape", "circle")
        bars = Quantity(self.reported("d_mm"), "mm", (("assumed", unreported, "d = 0.8 D"),))
        return self.weighted_with_tendons(bars, "dp")

    def weighted_with_tendons(self, of_bars: Quantity, tendon_quantity: str) -> Quantity:
        if not self.tendons.any():
            return of_bars
        bars, tendons, of_tendons = self["As_bars"].values, self["Ap"].values, self[tendon_quantity]
        mean = (bars * of_bars.values + tendons * of_tendons.values) / (bars + tendons)
        remarks = (*of_bars.remarks_where(bars > 0), *of_tendons.remarks)
        return of_bars.except_where(self.tendons, Quantity(mean, of_bars.unit, remarks))

    def shear_span(self) -> Quantity:
        a, crack, ratio = self.reported("a_mm"), self.reported("crack_projection_mm"), self.assume.a_over_crack
        if not np.isnan(a).any():
            return Quantity(a, "mm")
        remarks: tuple[Remark, ...] = (
            ("assumed", np.isnan(a) & (crack > 0), f"a = {f'{ratio:g} x ' if ratio != 1 else ''}crack projection"),
            ("missing", np.isnan(a) & np.isnan(crack), "a_mm or a_d"),
        )
        return Quantity(first_known(a, ratio * crack), "mm", remarks)

    def clear_span(self) -> Quantity:
        a, top, bottom = self["a"], self.reported("load_plate_mm"), self.reported("support_plate_mm")
        av = a.values - (first_known(top, 0.0) + first_known(bottom, 0.0)) / 2
        remarks: tuple[Remark, ...] = (
            *a.remarks,
            ("assumed", np.isnan(top) & np.isnan(bottom), "av = a (no plates reported)"),
            ("assumed", np.isnan(top) & ~np.isnan(bottom), "load plate = 0 mm"),
            ("assumed", ~np.isnan(top) & np.isnan(bottom), "support plate = 0 mm"),
            ("converted", av < 0, "av = 0 (the plates overlap)"),
        )
        return Quantity(np.maximum(av, 0), "mm", remarks)

    def span_from_support_face(self) -> Quantity:
        a, plate = self["a"], self.reported("support_plate_mm")
        span = a.values - first_known(plate, 0.0) / 2
        remarks: tuple[Remark, ...] = (
            *a.remarks,
            ("assumed", np.isnan(plate), "support plate = 0 mm"),
            ("converted", span < 0, "a_face = 0 (the load stands over the support)"),
        )
        return Quantity(np.maximum(span, 0), "mm", remarks)

    def cover(self) -> Quantity:
        """No field holds it, so it is always assumed."""
        cover = constant(self.assume.cover, len(self.table))
        return Quantity(cover, "mm", (("assumed", cover > 0, f"cover = {self.assume.cover:g} mm"),))

    def bar_modulus(self) -> Quantity:
        # FRP bars range from a fifth of steel's modulus to nearly all of it, so no value can stand in.
        steel, frp = self.or_assumed("Es_MPa", self.assume.Es), self.is_("bars", "frp")
        return steel.except_where(frp, self.needed("Es_MPa")) if frp.any() else steel

    def tendon_strength(self) -> Quantity:
        fpu, fp = self.reported("fpu_MPa"), self["fp"]
        absent = ~(fpu > 0)
        remarks: tuple[Remark, ...] = (*fp.remarks_where(absent), ("assumed", absent, "fpu = fp"))
        return Quantity(np.where(absent, fp.values, fpu), "MPa", remarks)

    def bar_area(self) -> Quantity:
        bars = self.reported("As_mm2")
        remarks: tuple[Remark, ...] = (
            ("missing", np.isnan(bars) & ~self.tendons, "As_mm2 or rho_l"),
            ("assumed", np.isnan(bars) & self.tendons, "no bars beside the tendons"),
        )
        area = np.where(self.tendons, first_known(bars, 0.0), bars) if self.tendons.any() else bars
        return Quantity(area, "mm2", remarks)

    def steel_area(self) -> Quantity:
        bars = self["As_bars"]
        return bars.with_values(bars.values + self["Ap"].values) if self.tendons.any() else bars

    def tendon_depth(self) -> Quantity:
        # Without bars, the reported effective depth can only be the tendons'.
        dp = first_known(self.reported("dp_mm"), np.where(self["As_bars"].values == 0, self.reported("d_mm"), np.nan))
        return Quantity(dp, "mm", (("missing", np.isnan(dp), "dp_mm"),))

    def prestress(self) -> Quantity:
        if not self.tendons.any():
            return Quantity(constant(0.0, len(self.table)), "N")
        force = np.where(self.tendons, self["Ap"].values * self.reported("fpe_MPa"), 0.0)
        return Quantity(force, "N", (("missing", np.isnan(force), "fpe_MPa"),))

    def horizontal_bars(self) -> Quantity:
        ratio = self.reported("rho_h")
        return Quantity(first_known(ratio, 0.0), "", (("assumed", np.isnan(ratio), "no horizontal web bars"),))

    def second_stirrups(self) -> Quantity:
        ratio = first_known(self.reported("rho_w2"), np.where(self.reported("rho_w") > 0, np.nan, 0.0))
        return Quantity(ratio, "", (("missing", np.isnan(ratio), "rho_w2"),))

    def cube_strength(self) -> Quantity:
        fc, cube, prism = (self.reported(name) for name in ("fc_MPa", "fcube_MPa", "fprism_MPa"))
        remarks: tuple[Remark, ...] = (
            ("converted", np.isnan(cube) & ~np.isnan(fc), self.convert.cube_rule),
            ("converted", np.isnan(cube) & np.isnan(fc), self.convert.prism_rule),
        )
        return Quantity(self.convert.cube_strength(fc, cube, prism), "MPa", remarks)

    def or_converted(self, name: str, source: Quantity, converted: Array, rule: str) -> Quantity:
        absent = np.isnan(self.reported(name))
        remarks: tuple[Remark, ...] = (*source.remarks_where(absent), ("converted", absent, rule))
        return Quantity(first_known(self.reported(name), converted), "MPa", remarks)

    def cylinder_strength(self) -> Quantity:
        if not np.isnan(self.reported("fc_MPa")).any():
            return self.needed("fc_MPa")
        cube = self["cube"]
        return self.or_converted("fc_MPa", cube, self.convert.cube * cube.values, self.convert.cube_rule)

    def prism_strength(self) -> Quantity:
        prism = self.convert.prism_strength(self["cube"].values)
        return self.or_converted("fprism_MPa", self["cube"], prism, self.convert.prism_rule)

    def tensile_strength(self) -> Quantity:
        source = self["Rb" if self.convert.tensile == "table" else "cube"]
        tensile = self.convert.tensile_strength(self["Rb"].values, self["cube"].values)
        return self.or_converted("fct_MPa", source, tensile, self.convert.tensile_rule)

    def concrete_modulus(self) -> Quantity:
        modulus = elastic_modulus(self["Rb"].values)
        return self.or_converted("Ec_MPa", self["Rb"], modulus, "Eb from Rb by SP 63 table 6.11")


@dataclass(frozen=True)
class Inputs:
    """The quantities of a batch of beams. `changed` gives the same beams with some of them replaced."""

    _columns: _Columns
    _replaced: Mapping[str, Quantity] = field(default_factory=dict)
    # Take every beam as the rectangle b x h, whatever its shape.
    rectangular: bool = False

    @classmethod
    def of(cls, table: pd.DataFrame, options: Options) -> "Inputs":
        return cls(_Columns(table, options))

    def __len__(self) -> int:
        return len(self._columns.table)

    def __getitem__(self, name: str) -> Quantity:
        return self._replaced[name] if name in self._replaced else self._columns[name]

    def reported(self, field: str) -> Array:
        return self._columns.reported(field)

    @property
    def as_reported(self) -> bool:
        return not self._replaced

    def only(self, row: int, options: Options) -> "Inputs":
        return Inputs.of(self._columns.table.iloc[[row]], options)

    def changed(self, **quantities: Quantity) -> "Inputs":
        return replace(self, _replaced={**self._replaced, **quantities})

    def is_(self, name: str, value: str) -> Mask:
        chosen = self._columns.is_(name, value)
        return np.full(len(self), value == "rect") if name == "shape" and self.rectangular else chosen
