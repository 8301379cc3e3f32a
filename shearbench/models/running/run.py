"""Run a method on a batch and give every beam its value, status and reasons."""

import contextlib
import re
import sys
import traceback
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from shearbench.models.beam import INPUTS, Beam
from shearbench.models.calculation import Calculation, Step, joined
from shearbench.models.contract import Method
from shearbench.models.inputs import Inputs
from shearbench.models.options import Options
from shearbench.models.running import biaxial
from shearbench.models.running.uniaxial import NonsenseResult
from shearbench.specimen.table import Array, Mask, numbers

STATUSES = ("ok", "outside", "none")
OUTCOME_COLUMNS = ("V_calc_kN", "status", "governing", "reason", "assumed", "conversion")
NOT_A_CAPACITY = "the formula gave a negative, infinite or undefined capacity"
# No concrete fails below or beyond these shear stresses, so such results are in another unit.
CREDIBLE_STRESS = (0.02, 100.0)
# The mistakes of a first plug-in, by what Python says of them.
_HINTS = {
    "truth value of an array": "write np.minimum, np.maximum and np.where for min, max and if",
    "converted to Python scalars": "write np.sqrt and the like, not math.sqrt",
    r"bitwise_xor|for \^": "write powers with **, not ^",
    "read-only": "write d = beam.d / 1000, not d /= 1000",
    "'Beam' object has no attribute": f"a beam has rho, w, sigma_cp, area, stirrups, {', '.join(INPUTS)}",
}


@dataclass(frozen=True)
class Outcome:
    """One method's result for each beam of a batch."""

    # OUTCOME_COLUMNS. The texts are categories, since most beams share theirs with many others.
    table: pd.DataFrame
    steps: Sequence[Step] = ()
    warning: str = ""

    @property
    def V_calc_kN(self) -> Array:
        return numbers(self.table, "V_calc_kN")


def run(method: Method, inputs: Inputs, options: Options, *, traced: bool = False) -> Outcome:
    coefficients = method.coefficient_values(options.params.get(method.id, {}))
    calc = Calculation(len(inputs), coefficients, traced=traced)
    warning = ""
    if method.kind in ("code", "research"):
        V = _capacity(method, inputs, calc, options)
    else:
        try:
            # Standard output may be carrying a CSV.
            with contextlib.redirect_stdout(sys.stderr):
                V = _capacity(method, inputs, calc, options)
                _check_beams_are_apart(method, inputs, options, coefficients, V)
            _check_unit(V, inputs)
        except (Exception, SystemExit) as error:
            cause = describe(error, method.compute.__code__.co_filename)
            warning = f"The method {method.id} failed and gives no values: {cause}."
            calc, V = Calculation(len(inputs), coefficients), np.full(len(inputs), np.nan)
            calc.none(True, f"the method failed: {cause}")
    table = _with_statuses(V, calc)
    if not warning and (nonsense := int((table["reason"] == NOT_A_CAPACITY).sum())):
        warning = f"{method.id}: for {nonsense:,} of {calc.size:,} beams {NOT_A_CAPACITY}; they get no value."
    return Outcome(table, calc.steps, warning)


def capacities(method: Method, inputs: Inputs, options: Options) -> Array:
    """V in N alone, for loops that run a method many times. It is NaN where `run` gives no value."""
    calc = Calculation(len(inputs), method.coefficient_values(options.params.get(method.id, {})))
    try:
        with contextlib.redirect_stdout(sys.stderr):
            V = _capacity(method, inputs, calc, options)
    except (Exception, SystemExit):
        if method.kind in ("code", "research"):
            raise
        return np.full(len(inputs), np.nan)
    none = calc.marked("missing") | calc.marked("none")
    return np.where(none | ~(np.isfinite(V) & (V >= 0)), np.nan, V)


def lacking(method: Method, inputs: Inputs) -> dict[str, Mask]:
    """For each missing input, the beams that lack it and that lie in the range as far as can be told without it."""
    calc = Calculation(len(inputs), method.coefficient_values({}))
    _capacity(method, inputs, calc, Options())
    return {name: rows & ~calc.marked("outside") for name, rows in calc.marks["missing"].items()}


def describe(error: BaseException, source_file: str) -> str:
    """An error in a user's file, in one line."""
    if isinstance(error, NonsenseResult):
        return str(error)
    lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == source_file]
    hint = next((f"; {hint}" for symptom, hint in _HINTS.items() if re.search(symptom, str(error))), "")
    text = str(error).removesuffix(". Use a.any() or a.all()").rstrip(".")
    return f"{type(error).__name__}: {text}" + (f" (line {lines[-1]})" if lines else "") + hint


def _capacity(method: Method, inputs: Inputs, calc: Calculation, options: Options) -> Array:
    # Both sides of every branch are computed for all beams; `_with_statuses` catches what is left undefined.
    with np.errstate(all="ignore"):
        V = biaxial.capacity(method, inputs, calc, options.biaxial)
        return method.correction(Beam(inputs, calc), calc, V) if method.correction else V


def _check_beams_are_apart(
    method: Method, inputs: Inputs, options: Options, coefficients: Mapping[str, float], V: Array
) -> None:
    """np.min([x, y]) takes the least over all beams, and gives plausible numbers that are wrong."""
    valued = np.flatnonzero(np.isfinite(V))
    if len(valued) < 2 or not inputs.as_reported or method.formula:
        return
    spread = np.linspace(0, len(valued) - 1, 4).astype(int)
    for row in set(valued[[*spread, V[valued].argmax(), V[valued].argmin()]]):
        alone = _capacity(method, inputs.only(int(row), options), Calculation(1, coefficients), options)
        if not np.isclose(alone[0], V[row], rtol=1e-6):
            raise NonsenseResult("a beam's result depends on the other beams; use np.minimum(x, y), not np.min([x, y])")


def _check_unit(V: Array, inputs: Inputs) -> None:
    stress = (V / (inputs["b"].values * inputs["d"].values))[np.isfinite(V) & (V > 0)]
    if len(stress) and not CREDIBLE_STRESS[0] < np.median(stress) < CREDIBLE_STRESS[1]:
        raise NonsenseResult(f"its results mean V/(b d) = {np.median(stress):.2g} MPa; a method must return newtons")


def _with_statuses(V: Array, calc: Calculation) -> pd.DataFrame:
    reasons = {f"needs {name}": mask for name, mask in calc.marks["missing"].items()}
    none = calc.marked("missing")
    # Only the first failure is a cause; the later ones follow from it.
    for reason, mask in (*calc.marks["none"].items(), (NOT_A_CAPACITY, ~(np.isfinite(V) & (V >= 0)))):
        reasons[reason] = mask & ~none
        none = none | mask
    reasons |= {reason: mask & ~none for reason, mask in calc.marks["outside"].items()}
    status = np.maximum(calc.marked("outside").astype(np.int8), 2 * none.astype(np.int8))

    branches = list(dict.fromkeys(["", *(branch for branch, _ in calc.branches)]))
    governing = np.zeros(calc.size, dtype=np.int16)
    for branch, mask in calc.branches:
        governing[mask] = branches.index(branch)
    columns = {
        "V_calc_kN": np.where(none, np.nan, V / 1000),
        "status": pd.Categorical.from_codes(status, STATUSES),
        "governing": pd.Categorical.from_codes(governing * ~none, branches),
        "reason": joined(reasons, calc.size),
        "assumed": joined(calc.marks["assumed"], calc.size),
        "conversion": joined(calc.marks["converted"], calc.size),
    }
    return pd.DataFrame(columns, copy=False)
