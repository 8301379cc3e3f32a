"""The beams as a method sees them. Reading an input records that the method used it."""

import numpy as np

from shearbench.models.calculation import Calculation, Rows
from shearbench.models.inputs import Inputs
from shearbench.models.section import Section
from shearbench.specimen.table import Array, Mask, constant


class Input:
    """An attribute of Beam that is a column of the table."""

    def __init__(self, meaning: str) -> None:
        self.meaning = meaning

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    def __get__(self, beam: "Beam", owner: type) -> Array:
        return beam.read(self.name, self.meaning)


class Beam:
    """Columns with one value per beam. A beam that lacks an input which the method reads gets `none`."""

    b = Input("web width")
    h = Input("overall depth")
    d = Input("effective depth of bars and tendons")
    a = Input("shear span")
    lt = Input("length of the load's plate")
    lb = Input("length of the support's plate")
    av = Input("clear shear span, between the plates")
    a_face = Input("shear span from the support's front face")
    L = Input("span")
    N = Input("axial force, compression positive")
    P = Input("prestressing force")
    angle = Input("load angle")
    taper = Input("slope of the top face")
    As = Input("tension bars and tendons")
    fy = Input("strength of the tension steel, weighted by area")
    As_bars = Input("tension bars alone")
    fy_bars = Input("yield strength of the bars")
    Es = Input("modulus of the bars")
    As_top = Input("top bars")
    d_top = Input("depth of the top bars")
    cover = Input("cover of the top bars")
    Ap = Input("tendons")
    dp = Input("depth of the tendons")
    fp = Input("proof stress of the tendons")
    fpu = Input("ultimate strength of the tendons")
    Ep = Input("modulus of the tendons")
    rho_w = Input("stirrup ratio")
    fyw = Input("yield strength of the stirrups")
    rho_h = Input("ratio of the horizontal web bars")
    fyh = Input("yield strength of the horizontal web bars")
    d2 = Input("effective depth on the second axis")
    As2 = Input("tension bars on the second axis")
    rho_w2 = Input("stirrup ratio on the second axis")
    fc = Input("cylinder strength")
    cube = Input("cube strength")
    Rb = Input("prism strength")
    Rbt = Input("tensile strength")
    Eb = Input("modulus of the concrete")
    dg = Input("largest aggregate size")
    bf = Input("top flange width")
    hf = Input("top flange thickness")
    bf2 = Input("lower flange width")
    hf2 = Input("lower flange thickness")
    yf2 = Input("depth to the middle flange")
    b_top = Input("top width")

    def __init__(self, inputs: Inputs, calc: Calculation | None = None, rows: Rows = True) -> None:
        """Without `calc`, the beams are only looked at, outside any method's run."""
        self.inputs, self.calc, self.rows = inputs, calc or Calculation(len(inputs), {}), rows

    def where(self, rows: Rows) -> "Beam":
        """The same columns, for an input that only these beams need. The others may hold NaN."""
        return Beam(self.inputs, self.calc, self.rows & rows)

    def read(self, name: str, meaning: str) -> Array:
        quantity = self.inputs[name]
        for kind, mask, text in quantity.remarks_where(self.rows):
            self.calc.mark(kind, mask, text)
        return self.calc.step(name, meaning, quantity.values, quantity.unit, "input", self.rows)

    def lacks(self, name: str) -> Mask:
        return np.isnan(self.inputs[name].values)

    def has_shape(self, *shapes: str) -> Mask:
        return np.any([self.inputs.is_("shape", shape) for shape in shapes], axis=0)

    @property
    def uniform(self) -> Mask:
        return self.inputs.is_("load", "uniform")

    @property
    def stirrups(self) -> Mask:
        return self.inputs["rho_w"].values > 0

    @property
    def tendons(self) -> Mask:
        return self.inputs["Ap"].values > 0

    @property
    def frp(self) -> Mask:
        return self.inputs.is_("bars", "frp")

    @property
    def rho(self) -> Array:
        return self.calc.step("rho", "As / (b * d)", self.As / (self.b * self.d), where=self.rows)

    @property
    def w(self) -> Array:
        """The stirrups' share of the shear stress at yield; 0 without stirrups."""
        own = self.where(self.stirrups)
        stress = np.where(self.stirrups, own.rho_w * own.fyw, 0.0)
        self.calc.step("w", "no stirrups", stress, "MPa", where=~self.stirrups & self.rows)
        return self.calc.step("w", "rho_w * fyw", stress, "MPa", where=own.rows)

    def capped_w(self, clause: str) -> Array:
        """As `w`, with fyw held to the method's coefficient fyw_max."""
        own = self.where(self.stirrups)
        stress = np.zeros(self.calc.size)
        if self.stirrups.any():
            stress = np.where(self.stirrups, own.rho_w * np.minimum(own.fyw, self.calc["fyw_max"]), 0.0)
        self.calc.step("w", "no stirrups", stress, "MPa", where=~self.stirrups & self.rows)
        return self.calc.step("w", "rho_w * min(fyw, fyw_max)", stress, "MPa", clause, own.rows)

    @property
    def sigma_cp(self) -> Array:
        """The mean axial stress on the whole section."""
        force = self.N + self.P
        if not force.any():
            return self.calc.step("sigma_cp", "no axial force", force, "MPa", where=self.rows)
        stress = np.where(force != 0, force / self.where(force != 0).area, 0.0)
        return self.calc.step("sigma_cp", "(N + P) / A", stress, "MPa", where=self.rows)

    @property
    def area(self) -> Array:
        return self.calc.step("A", "gross area of the section", self.section().area, "mm2", where=self.rows)

    def stiffness(self, *, needs_Ep: bool = False) -> Array:
        """Axial stiffness of the tension steel. Unless a method names Ep, tendons without one count as bars."""
        bars = self.As_bars
        total = np.where(bars == 0, 0.0, self.where(bars > 0).Es * bars)
        if self.tendons.any():
            own_modulus = self.tendons & (needs_Ep | ~self.lacks("Ep"))
            as_bars = self.tendons & ~own_modulus
            self.calc.mark("assumed", as_bars & self.rows, "Ep = Es")
            Ep = np.select([own_modulus, as_bars], [self.where(own_modulus).Ep, self.where(as_bars).Es], 0.0)
            total = total + Ep * self.where(self.tendons).Ap
        return self.calc.step("EA", "Es As of the bars plus Ep Ap of the tendons", total, "N", where=self.rows)

    def moment_arm(self, from_load: Array) -> Array:
        """M/V at the control section: `from_load` short of a point load, or d from the support under uniform load."""
        arm = self.where(~self.uniform).a - from_load
        if self.uniform.any():
            d, L = self.d, self.where(self.uniform).L
            arm = np.where(self.uniform, d * (1 - d / L) / (1 - 2 * d / L), arm)
        return self.calc.step("M_V", "moment over shear at the control section", arm, "mm", where=self.rows)

    def section(self, *, whole: Rows = True) -> Section:
        """The true cross-section. With `whole` false only its top is wanted, where h often plays no part."""
        if self.has_shape("rect").all():
            b, none = self.b, constant(0.0, self.calc.size)
            return Section(self.where(whole).h, none, b, b, none, none, none, none, none)
        circle, trapezoid = self.has_shape("circle"), self.has_shape("trapezoid")
        top, cross = self.has_shape("tee", "i"), self.has_shape("cross")
        lower = self.has_shape("inverted-tee", "i") | cross
        # A method may have been given an equivalent width for b.
        b = np.where(circle | trapezoid, self.inputs.reported("b_mm"), self.b)
        top_overhang = np.where(top, np.maximum(self.where(top).bf - b, 0), 0.0)
        lower_overhang = np.where(lower, np.maximum(self.where(lower).bf2 - b, 0), 0.0)
        h = self.where(whole | circle | trapezoid | ((lower_overhang > 0) & ~cross)).h
        hf2 = self.where(lower).hf2
        return Section(
            h=h,
            circular=circle.astype(float),
            top_width=np.where(trapezoid, self.where(trapezoid).b_top, b),
            bottom_width=b,
            top_overhang=top_overhang,
            top_thickness=self.where(top).hf,
            lower_overhang=lower_overhang,
            lower_start=np.where(cross, self.where(cross).yf2, h - hf2),
            lower_thickness=hf2,
        )


INPUTS = {name: entry.meaning for name, entry in vars(Beam).items() if isinstance(entry, Input)}
