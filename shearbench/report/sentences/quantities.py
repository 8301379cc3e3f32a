"""Values, ranges and bands of a beam's variables, in the reader's language."""

import math

from shearbench.analysis.statistics.bands import Band
from shearbench.analysis.wording import QUANTITIES
from shearbench.report.language import notation, number, say, translated


def symbol(variable: str) -> str:
    return translated("symbol", QUANTITIES[variable].symbol)


def bare(variable: str, value: float) -> str:
    written = QUANTITIES[variable].number(value)
    return number(int(written.replace(",", "")), ",d") if "," in written else notation(written)


def amount(variable: str, value: float) -> str:
    return f"{bare(variable, value)} {translated('unit', QUANTITIES[variable].unit)}".strip()


def between(variable: str, low: float, high: float) -> str:
    if bare(variable, low) == bare(variable, high):
        return f"{symbol(variable)} = {amount(variable, low)}"
    return say(
        "{symbol} {low} to {high}", symbol=symbol(variable), low=bare(variable, low), high=amount(variable, high)
    )


def band(own: Band) -> str:
    variable, low, high = own.variable, own.low, own.high
    if math.isinf(high):
        return f"{symbol(variable)} ≥ {amount(variable, low)}"
    return f"{symbol(variable)} < {amount(variable, high)}" if low == 0 else between(variable, low, high)


def limits(variable: str, low: float, high: float) -> str:
    """A band under a heading that names its variable and unit."""
    if math.isinf(high):
        return f"≥ {bare(variable, low)}"
    return f"< {bare(variable, high)}" if low == 0 else f"{bare(variable, low)}–{bare(variable, high)}"
