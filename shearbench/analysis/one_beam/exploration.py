"""One beam varied in one respect, and the tests that resemble it."""

from collections.abc import Mapping, Sequence

import numpy as np
import pandas as pd

from shearbench.analysis.study.classes import eligible
from shearbench.analysis.study.study import Study
from shearbench.errors import ShearbenchError
from shearbench.models import names
from shearbench.models.contract import Method
from shearbench.models.inputs import Inputs
from shearbench.models.mechanics.stress_profile import has_profile, stress_profile
from shearbench.models.options import Options
from shearbench.models.running.run import STATUSES, run
from shearbench.specimen.fields import FIELDS
from shearbench.specimen.table import completed, is_choice, numbers
from shearbench.specimen.validation import Fault, faults

SWEEPS = {"d_mm": (100, 2000), "a_d": (0.5, 8), "rho_l": (0.003, 0.04), "fc_MPa": (15, 110), "rho_w": (0, 0.012)}
_POINTS = 61
_NEARBY = 1.35
_NEARBY_DEGREES = {"load_angle_deg": 10, "taper_deg": 2}
# As d grows these grow with it, so that the ratios and the mean axial stress stay.
_LENGTHS = ("h_mm", "hf_mm", "hf2_mm", "yf2_mm", "dp_mm", "span_mm", "load_plate_mm", "support_plate_mm")
_WITH_AREA = ("Ap_mm2", "As2_mm2", "N_kN")
# The main codes, and then their rules for short spans and FRP bars.
_SHOWN_FIRST = (
    *("ec2-2004", "ec2-2023", "aci-2019", "sp63-2018", "csa-2019", "ec2-2004-stm", "aci-2019-stm"),
    *("ec2-2004-short", "ec2-2023-short", "aci440-2015", "jsce-1997-frp", "jsce-2007"),
)
_SHOWN_AT_FIRST = 5


def checked(beam: pd.DataFrame, labels: Mapping[str, str]) -> pd.DataFrame:
    """`labels` are what the user sees in place of the fields' names. Ratios are typed in percent."""

    def plain(fault: Fault) -> str:
        field = FIELDS[fault.field]
        if field.dimension == "ratio" and numbers(beam, field.name)[0] > field.limit:
            return f"must not exceed {100 * field.limit:g}"
        return fault.cause

    if found := faults(beam, needs_result=False):
        causes = (f"{labels.get(fault.field, fault.field)}: {plain(fault)}." for fault in found)
        raise ShearbenchError(" ".join(["This beam is impossible.", *causes]))
    return beam


def shown_first(results: pd.DataFrame) -> list[str]:
    """A few main codes that have the beam in their range; failing that, any methods that do, or that give a value."""
    short_names = dict(zip(results["method"], results["short_name"], strict=True))
    main = [names.id_among(names.qualified(name), short_names) for name in _SHOWN_FIRST]
    for status in STATUSES:
        found = list(results.loc[results["status"] == status, "method"])
        if chosen := [name for name in main if name in found] or found:
            return chosen[:_SHOWN_AT_FIRST]
    return []


def variables_of(beam: pd.DataFrame) -> list[str]:
    return [name for name in SWEEPS if name != "a_d" or is_choice(beam, "load", "point").all()]


def _reach(beam: pd.DataFrame, variable: str) -> tuple[float, float]:
    if variable == "load_angle_deg":
        return 0, 90
    (low, high), own = SWEEPS[variable], float(completed(beam)[variable].iloc[0])
    return min(low, own), max(high, own)


def sweep(beam: pd.DataFrame, variable: str, methods: Sequence[Method], options: Options) -> pd.DataFrame:
    """Each method's capacity as `variable` runs over its range. The beam is given by a_d, rho_l and rho_w."""
    values = np.linspace(*_reach(beam, variable), _POINTS)
    beams = beam.iloc[[0] * _POINTS].reset_index(drop=True)
    if variable == "d_mm":
        scale = values / numbers(completed(beam), "d_mm")
        widening = np.where(is_choice(beams, "shape", "circle"), scale, 1)
        factors = {"b_mm": widening} | dict.fromkeys(_LENGTHS, scale) | dict.fromkeys(_WITH_AREA, scale * widening)
        beams = beams.assign(**{name: numbers(beams, name) * factor for name, factor in factors.items()})
    beams[variable] = values
    impossible = {fault.position for fault in faults(beams, needs_result=False)}
    beams = beams.drop(index=list(impossible)).reset_index(drop=True)
    view = completed(beams)
    inputs, area = Inputs.of(beams, options), numbers(view, "b_mm") * numbers(view, "d_mm")
    parts = [_named(method, inputs, options).assign(**{variable: beams[variable]}) for method in methods]
    return pd.concat(part.assign(v_calc_MPa=1000 * part["V_calc_kN"] / area) for part in parts)


def nearby_tests(study: Study, beam: pd.DataFrame, variable: str) -> pd.DataFrame:
    """Tests of the beam's kind, within 35 % of it in all that is not swept."""
    view, own = study.specimens, completed(beam).iloc[0]
    near = eligible(study) & view[variable].between(*_reach(beam, variable)) & (view["beam_class"] != "unknown-span")
    for name in ("bars", "concrete", "shape", "load"):
        near &= view[name] == own[name]
    for name, degrees in _NEARBY_DEGREES.items():
        near &= (view[name] - own[name]).abs() <= (degrees if own[name] else 0)
    theirs, ours = _likeness(view), _likeness(completed(beam)).iloc[0]
    for name in theirs.columns.drop(variable):
        near &= theirs[name].between(*sorted((ours[name] / _NEARBY, ours[name] * _NEARBY)))
    return view[near]


def _likeness(view: pd.DataFrame) -> pd.DataFrame:
    area, tendons = view["b_mm"] * view["d_mm"], view["Ap_mm2"] > 0
    return view[list(SWEEPS)].assign(
        rho_l=view["rho_l"].mask(tendons & view["rho_l"].isna(), 0),
        axial=view["N_kN"] / area,
        tendons=view["Ap_mm2"] / area,
        prestress=view["fpe_MPa"].where(tendons, 0),
        modulus=view["Es_MPa"].where(view["bars"] == "frp", 0),
    )


def interaction(beam: pd.DataFrame, methods: Sequence[Method], options: Options) -> pd.DataFrame:
    """The capacity at each load angle, as its components along the two axes."""
    curves = sweep(beam, "load_angle_deg", methods, options)
    angle = np.radians(curves["load_angle_deg"])
    return curves.assign(Vx_kN=curves["V_calc_kN"] * np.sin(angle), Vy_kN=curves["V_calc_kN"] * np.cos(angle))


def results(beam: pd.DataFrame, methods: Sequence[Method], options: Options) -> pd.DataFrame:
    """Those that have the beam in their range come first."""
    inputs = Inputs.of(beam, options)
    table = pd.concat([_named(method, inputs, options) for method in methods], ignore_index=True)
    shown = ["short_name", "method", "V_calc_kN", "status", "governing", "reason", "assumed"]
    return table[shown].sort_values("status", kind="stable")


def profile(beam: pd.DataFrame, shear_kN: float, options: Options) -> tuple[pd.DataFrame, str]:
    if not has_profile(inputs := Inputs.of(beam, options)) or inputs["angle"].values.any():
        raise ShearbenchError(
            "These stresses are known only for a rectangle without tendons, under a vertical point load."
        )
    return stress_profile(inputs, shear_kN)


def _named(method: Method, inputs: Inputs, options: Options) -> pd.DataFrame:
    return run(method, inputs, options).table.assign(method=method.id, short_name=method.short_name or method.id)
