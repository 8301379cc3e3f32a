"""Matplotlib figures for paper: one style, legible in grey, and the same bytes for the same figure."""

import io
import threading
import warnings
from collections.abc import Callable, Sequence
from typing import Any, Literal

from matplotlib import style, ticker
from matplotlib.axis import Axis
from matplotlib.figure import Figure

from shearbench.report.characters import for_documents
from shearbench.report.language import number

Format = Literal["svg", "pdf", "png"]

MM = 1 / 25.4
COLUMN_WIDTH = 85 * MM
# Tests in the background, and those in front. They differ in size and darkness, and not by colour alone.
BEHIND: dict[str, Any] = {"linestyle": "", "marker": "o", "markersize": 1.8, "markeredgewidth": 0, "color": "#A8A8A8"}
IN_FRONT: dict[str, Any] = {
    "linestyle": "",
    "marker": "D",
    "markersize": 3.4,
    "markeredgewidth": 0,
    "color": "#003F7D",
    "zorder": 4,
}
GUIDE: dict[str, Any] = {"color": "black", "linewidth": 0.6, "zorder": 3}

_STYLE = {
    # Matplotlib brings the first, so that a figure is the same on every machine. An SVG's reader may lack it.
    "font.sans-serif": ["DejaVu Sans", "Arial", "Helvetica"],
    "font.size": 7,
    "axes.titlesize": 7,
    "axes.titlepad": 3,
    "axes.linewidth": 0.5,
    "figure.labelsize": 8,
    "figure.constrained_layout.use": True,
    "legend.frameon": False,
    **{f"{axis}tick.major.{name}": size for axis in "xy" for name, size in (("width", 0.5), ("size", 2), ("pad", 2))},
    # Text stays text, which a journal can edit. Many refuse the default Type 3 fonts.
    "svg.fonttype": "none",
    "pdf.fonttype": 42,
    "svg.hashsalt": "shearbench",
    "savefig.dpi": 300,
}
_METADATA: dict[Format, dict[str, str | None]] = {
    "svg": {"Creator": "shearbench", "Date": None},
    "pdf": {"Creator": "shearbench", "CreationDate": None},
    "png": {"Software": "shearbench"},
}
# Matplotlib's settings and fonts belong to the whole process, and each visitor of the dashboard has a thread.
_ONE_AT_A_TIME = threading.Lock()


def printed(draw: Callable[[Figure], object], size: tuple[float, float], form: Format) -> bytes:
    """The file of a figure that `draw` fills. Its size is in inches."""
    with _ONE_AT_A_TIME, style.context(["default", _STYLE]), warnings.catch_warnings():
        # Such a letter shows as a box, and stays itself in an SVG.
        warnings.filterwarnings("ignore", "Glyph .* missing from font")
        figure, content = Figure(figsize=size), io.BytesIO()
        draw(figure)
        figure.savefig(content, format=form, metadata=_METADATA[form])
    return content.getvalue()


def literal(text: str) -> str:
    """For a label that holds a user's text. Matplotlib reads what stands between two $ as a formula."""
    return for_documents(text).replace("$", r"\$")


def plain_log_ticks(axis: Axis, low: float, high: float, most: int = 4) -> None:
    """Ticks such as 200 and 500 on a logarithmic axis, in place of powers of ten."""
    ticks: Sequence[float] = ()
    for steps in ((1, 1.5, 2, 3, 4, 5, 7), (1, 1.5, 2, 3, 5, 7), (1, 2, 5), (1, 3), (1,)):
        ticks = [tick for power in range(-3, 7) for step in steps if low <= (tick := step * 10.0**power) <= high]
        if len(ticks) <= most:
            break
    axis.set_major_locator(ticker.FixedLocator(ticks))
    axis.set_major_formatter(ticker.FuncFormatter(lambda value, _: number(value, "g")))
    axis.set_minor_locator(ticker.NullLocator())
