"""The reliability settings that the address holds. Every page reads them, and the Reliability page sets them."""

from typing import Any

import streamlit as st

from shearbench.analysis.reliability.random_variables import random_variables
from shearbench.api.data.importing import Upload
from shearbench.api.judging.reliability import settings_as_data
from shearbench.api.judging.studies import Library
from shearbench.dashboard import state
from shearbench.dashboard.controls import address
from shearbench.dashboard.controls.numbers import read_number
from shearbench.errors import ShearbenchError
from shearbench.models.design_form import LOADS

USUAL_LOADS = dict(zip(("permanent", "imposed"), LOADS["en1990"].combinations[0], strict=True))
# The one variable whose mean and scatter differ between the codes.
OF_EACH_CODE = "concrete"


def asked(library: Library) -> dict[str, Any]:
    """Their part of the request."""
    if not address.keys_under(address.RELIABILITY):
        return {}
    given = {
        "beta": _number("beta"),
        "factors": {
            key.removeprefix("factor."): _number(key) for key in address.keys_under("factor.") if address.get(key)
        },
        "calibrate": address.get("calibrate") or None,
        "loads": _loads(),
        "variables": _variables(),
        "model_factor": _model_factor(),
        "trend": address.get("theta") != "constant",
        "strength_margin": _number("margin"),
        "situations": _situations(),
    }
    return state.kept("Reading the reliability settings", _as_data, given, library)


def _as_data(given: dict[str, Any], library: Library) -> dict[str, Any]:
    return settings_as_data(given, list(library.methods.values()))


def reset() -> None:
    address.drop(address.RELIABILITY)


def keep_situations(name: str, content: bytes) -> None:
    """The address can hold only the file's name."""
    st.session_state["situations file"] = Upload(name, content)
    address.update({"situations": name})


def _situations() -> Upload | None:
    name, kept = address.get("situations"), st.session_state.get("situations file")
    if name and (kept is None or kept.name != name):
        raise ShearbenchError(f"The design situations of {name} are not part of the address. Upload the file again.")
    return kept if name else None


def _number(key: str, usual: float | None = None) -> float | None:
    typed = address.get(key).strip()
    return read_number(typed) if typed else usual


def _loads() -> Any:
    if (name := address.get("loads")) != "typed":
        return name or None
    return [_number(f"loads.{load}", usual) for load, usual in USUAL_LOADS.items()]


def _variables() -> dict[str, Any]:
    changed = {}
    for name, own in random_variables("fck", {}).items():
        usual = (None, None, own.law) if name == OF_EACH_CODE else (own.mean, own.scatter, own.law)
        mean, scatter = _number(f"variable.{name}.mean", usual[0]), _number(f"variable.{name}.scatter", usual[1])
        law = address.get(f"variable.{name}.law", own.law)
        if (mean, scatter, law) == usual:
            continue
        if mean is None or scatter is None:
            raise ShearbenchError(
                "The codes differ in the strength of the concrete, so give both its mean and its CoV."
            )
        changed[name] = mean, f"{scatter}mm" if own.in_mm else scatter, law
    return changed


def _model_factor() -> Any:
    if address.get("theta") != "stated":
        return None
    stated = _number("theta.mean"), _number("theta.cov"), _number("theta.slope", 0.0)
    if None in stated:
        raise ShearbenchError("Give both the mean and the CoV of the model factor.")
    return stated
