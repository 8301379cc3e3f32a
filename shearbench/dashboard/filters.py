"""The one set of filters, and the one control for the class of beam. They last across pages."""

from functools import partial
from typing import Any

import streamlit as st

from shearbench.analysis.study.classes import classes
from shearbench.analysis.study.study import Study
from shearbench.api.judging.studies import Library
from shearbench.dashboard import state
from shearbench.dashboard.controls import address, inputs
from shearbench.dashboard.controls.numbers import as_typed
from shearbench.dashboard.frame import places
from shearbench.errors import count
from shearbench.models.contract import STANDINGS
from shearbench.models.names import shown_name
from shearbench.specimen.labels import SHAPE_NAMES
from shearbench.specimen.table import BEAM_CLASSES

_RANGES = {"a_d": "a/d", "d_mm": "d (mm)", "fc_MPa": "fc (MPa)", "rho_l_pct": "Bars (%)"}


def method_names(library: Library) -> dict[str, str]:
    names = {name: method.short_name or name for name, method in library.methods.items()}
    return names | {name: f"{shown_name(name)} (stored)" for name in library.published}


def widgets(library: Library) -> dict[str, Any]:
    """Draws the filters, and gives their part of the request."""
    regions = sorted({method.region for method in library.methods.values() if method.region})
    datasets = list(library.datasets.loc[library.datasets["n"] > 0, "dataset"])
    series = sorted(library.specimens["series"].dropna().unique())

    any_of = partial(inputs.several, placeholder="All")
    tests, methods = st.columns(2, width=640)
    with tests, st.container(gap="xsmall"):
        st.html("<strong>Which tests</strong>")
        asked: dict[str, Any] = {
            "dataset": any_of("Dataset", datasets, "dataset"),
            "series": any_of("Series", series, "series", help="Beams made and tested together"),
        }
        shapes = any_of("Shape", SHAPE_NAMES, "shape")
        lists = {"shape": shapes, "class": address.get_all("class")}
        asked["where"] = [f"{name}={','.join(values)}" for name, values in lists.items() if values] + _ranges()
    with methods, st.container(gap="xsmall"):
        st.html("<strong>Which methods</strong>")
        asked["region"] = any_of("Region", regions, "region")
        asked["standing"] = any_of("Kind of method", {name: name.capitalize() for name in STANDINGS}, "standing")
        asked["method"] = any_of("Methods", method_names(library), "method", help="They add to a chosen region or kind")
        st.html("<strong>What counts</strong>")
        asked["include_outside"] = inputs.switch("Also beams outside a method's range", "outside")
        asked["screen"] = not inputs.switch(
            "Also the tests that are set aside", "unscreened", help="Those that are probably wrong, or stand twice"
        )
        asked["strict"] = inputs.switch("No result that needs an assumed input", "strict")
        st.button("Clear the filters", on_click=clear)
    return asked


def clear() -> None:
    address.update(dict.fromkeys(address.FILTERS))


def letting_in(method: str) -> list[str] | None:
    """For a link to a method: the filter on methods that does not hide it."""
    filtered = any(map(address.get, ("method", "region", "standing")))
    return list(dict.fromkeys([*address.get_all("method"), method])) if filtered else None


def _ranges() -> list[str]:
    conditions = []
    with st.container(gap="xsmall"):
        for name, label in _RANGES.items():
            pair = st.container(horizontal=True, wrap=False, gap="xsmall")
            for word, end, sign in (("from", "min", ">"), ("to", "max", "<")):
                with pair:
                    limit = inputs.number(f"{label} {word}", f"{name}_{end}")
                conditions += [] if limit is None else [f"{name}{sign}={as_typed(limit)}"]
    return conditions


def beam_class(study: Study) -> str:
    """Draws the control, on a page that judges methods, and so shows one class."""
    members = classes(study)
    counts = {name: int(rows.sum()) for name, rows in members.items()}
    with_enough = (name for name, rows in members.items() if not study.evidence(rows).thin)
    return _class_control(counts, next(with_enough, None) or max(counts, key=counts.__getitem__))


def of_class(study: Study) -> Study:
    """Draws the control, on a page that can also show all classes, and gives the study of the chosen one."""
    kinds = study.specimens["beam_class"]
    counts = {name: number for name in BEAM_CLASSES if (number := int((kinds == name).sum()))}
    name = _class_control({"": len(kinds)} | counts)
    return state.kept("Selecting the class", narrowed, study, name) if name else study


def narrowed(study: Study, beam_class: str) -> Study:
    return study.narrowed((study.specimens["beam_class"] == beam_class).to_numpy())


def _class_control(counts: dict[str, int], usual: str = "") -> str:
    options = {name: f"{BEAM_CLASSES.get(name, 'All classes')}: {count(n, 'test')}" for name, n in counts.items()}
    with places.of("class"):
        return inputs.choice("Class of beam", options, "among", usual, width="content")
