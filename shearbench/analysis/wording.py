"""Symbols and ranges as sentences and figures show them. Renderers that can, set what follows _ as a subscript."""

from collections.abc import Iterable
from typing import NamedTuple

RATIO = "V_test / V_calc"


class Quantity(NamedTuple):
    symbol: str
    unit: str = ""

    def number(self, value: float) -> str:
        shown = 100 * value if self.unit == "%" else value
        return (
            f"{shown:,.0f}" if shown >= 100 else f"{shown:.{2 if self.unit == 'MPa' else 3}g}".replace("1e+02", "100")
        )

    def show(self, value: float) -> str:
        return f"{self.number(value)} {self.unit}".strip()

    def between(self, low: float, high: float) -> str:
        if self.number(low) == self.number(high):
            return f"{self.symbol} = {self.show(low)}"
        return f"{self.symbol} {self.number(low)} to {self.show(high)}"

    @property
    def label(self) -> str:
        return f"{self.symbol} ({self.unit})" if self.unit else self.symbol


QUANTITIES = {
    "d_mm": Quantity("d", "mm"),
    "a_d": Quantity("a/d"),
    "rho_l": Quantity("ρ", "%"),
    "fc_MPa": Quantity("f_c", "MPa"),
    "rho_w_fyw_MPa": Quantity("ρ_w f_yw", "MPa"),
    "stirrup_index": Quantity("ρ_w f_yw / f_c"),
}


class Amount(NamedTuple):
    variable: str
    value: float


class Range(NamedTuple):
    """The values of a variable that some tests span."""

    variable: str
    low: float
    high: float


def listed(names: Iterable[str], most: int | None = None) -> str:
    """A, B and C; or with `most` = 2, A, B and 3 more."""
    shown = list(names)
    if most is not None and len(shown) > most + 1:
        shown = [*shown[:most], f"{len(shown) - most} more"]
    return " and ".join(filter(None, (", ".join(shown[:-1]), *shown[-1:])))
