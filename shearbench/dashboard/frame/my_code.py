"""The method that a reader came for. It is chosen once, and holds on every page."""

from collections.abc import Collection

import streamlit as st

from shearbench.analysis.study.search import search_methods
from shearbench.dashboard import state
from shearbench.dashboard.controls import address, inputs
from shearbench.dashboard.frame import places
from shearbench.models.contract import STANDINGS
from shearbench.models.names import plain


def control(names: dict[str, str]) -> None:
    """`names` holds the methods on offer. The list gives their other names too, so that typing one finds it."""
    known = state.library().methods
    chosen = _meant(address.get("code"), names)
    st.session_state["my code"] = (chosen, names.get(chosen, ""))

    def place(method: str) -> tuple[int, str]:
        return STANDINGS.index(known[method].standing) if method in known else len(STANDINGS), names[method].lower()

    options = {
        method: " · ".join([names[method], *(known[method].known_as if method in known else ())])
        for method in sorted(names, key=place)
    }
    with places.of("code"):
        inputs.optional(
            "My code", options, "code", chosen, st.selectbox, index=None, placeholder="Choose, or type its name"
        )


def _meant(given: str, names: Collection[str]) -> str:
    """An address may call a method as the list does, or by its qualified id."""
    if not given or given in names:
        return given
    library = state.library()
    found = [library.id_of(given), *(method.id for method in search_methods(library.methods, given))]
    return next((method for method in found if method in names), "")


def begin_run() -> None:
    st.session_state["my code"] = ("", "")


def chosen(among: Collection[str] | None = None) -> str | None:
    """With `among`, only if it is one of these."""
    method = st.session_state["my code"][0]
    return method if method and (among is None or method in among) else None


def name() -> str:
    """As tables and figures call it; empty if there is no choice."""
    return st.session_state["my code"][1]


def is_called(text: str) -> bool:
    """A table may add a mark to a name, such as (fitted)."""
    return bool(name()) and (text == name() or text.startswith(f"{name()} ") or name() == f"{text} (stored)")


def choose(method: str) -> None:
    address.update({"code": method})


def other_rules(among: Collection[str]) -> list[str]:
    """The methods among these that the same code gives for other beams, such as its strut-and-tie rule."""
    known = state.library().methods
    if (mine := chosen(known)) is None:
        return []

    def code(method: str) -> str:
        return known[method].part_of or (plain(method) if known[method].kind == "code" else "")

    return [method for method in among if method in known and method != mine and code(method) == code(mine) != ""]
