"""Widgets that keep their value in the address, under `key`. A default stays out of it.

Labels and help are Markdown, so they hold no user's text. Other keywords go to Streamlit's widget.
Options are names, or a mapping from each to the text that is shown for it.
"""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, overload

import streamlit as st

from shearbench.dashboard.controls import address
from shearbench.dashboard.controls.numbers import as_typed, read_number
from shearbench.errors import ShearbenchError
from shearbench.report.symbols import as_html

Options = Mapping[str, str] | Sequence[str]

_ESCAPE = "\\"
_unread: ContextVar[list[str] | None] = ContextVar("unread", default=None)
_in_sight: ContextVar[Any] = ContextVar("in sight", default=None)


def literal(text: str) -> str:
    """For a label that has to hold a name from a user's formula or plug-in."""
    return re.sub(r"[!-/:-@\[-`{-~]", r"\\\g<0>", text)


def _tied(key: str, value: Any, spelled: Callable[[Any], address.Value], *, typed: bool = False) -> dict[str, Any]:
    # Setting a box to the value that it has would wipe what is being typed into it.
    # A box that the browser draws anew starts from its default, so callers give the value as that too.
    if not typed or st.session_state.get(key) != value:
        st.session_state[key] = value

    def changed() -> None:
        # The browser also reports back a value that was set here, which is no choice of the visitor's.
        if st.session_state[key] != value:
            address.update({key: spelled(st.session_state[key])})

    return {"key": key, "on_change": changed}


def text(label: str, key: str, default: str = "", *, lines: bool = False, **more: Any) -> str:
    value = address.get(key, default)
    tie = _tied(key, value, lambda typed: None if typed == default else typed, typed=True)
    (st.text_area if lines else st.text_input)(label, value, **tie, **more)
    return value


@overload
def number(label: str, key: str, default: float, **more: Any) -> float: ...
@overload
def number(label: str, key: str, default: None = None, **more: Any) -> float | None: ...
def number(label: str, key: str, default: float | None = None, **more: Any) -> float | None:
    """Takes 2,5 for 2.5, where Streamlit's own box gives 25. An emptied box returns to its default.

    Bad text raises an error, at once or at the end of `together`, so that nothing is computed from a stand-in.
    """
    usual = "" if default is None else as_typed(default)
    typed = address.get(key).strip() or usual
    tie = _tied(key, typed, lambda new: None if new.strip() in ("", usual) else new.strip(), typed=True)
    with st.container(gap="xxsmall", width=more.pop("width", "stretch")):
        st.text_input(label, typed, autocomplete="off", **tie, **more)
        try:
            return default if typed == usual else read_number(typed)
        except ShearbenchError as error:
            fault = f"{label.replace(_ESCAPE, '')}: {error}"
            if (unread := _unread.get()) is None:
                raise ShearbenchError(fault) from None
            unread.append(fault)
            st.html(f'<p class="fault" role="alert">{as_html(error)}</p>')
            return default


@contextmanager
def together() -> Iterator[None]:
    """Draw all the number boxes inside, and only then raise one error for those that cannot be read."""
    unread: list[str] = []
    token = _unread.set(unread)
    try:
        yield
    finally:
        _unread.reset(token)
    if unread:
        raise ShearbenchError("\n".join(unread))


def choice(
    label: str,
    options: Options,
    key: str,
    default: str | None = None,
    widget: Callable[..., Any] = st.selectbox,
    **more: Any,
) -> str:
    """`widget` may be st.radio, whose options are Markdown too."""
    given = address.get(key)
    value = next(value for value in (given, default, *options) if value is not None and value in options)
    tie = _tied(key, value, lambda picked: (picked or None) if picked in options else given or None)
    _draw(widget, label, options, [given] if given not in options else [], **tie, **more)
    return value


def tabs(label: str, options: Mapping[str, str], key: str, **more: Any) -> str:
    """Unlike st.tabs, they are in the address, and only the chosen part is run."""
    return choice(label, options, key, widget=st.segmented_control, label_visibility="collapsed", required=True, **more)


def optional(label: str, options: Options, key: str, value: str, widget: Callable[..., Any], **more: Any) -> None:
    """A choice that can be left open, or taken back. `value` is what the address means, or empty."""
    tie = _tied(key, value or None, lambda picked: picked if picked in options else None)
    _draw(widget, label, options, [] if value else [address.get(key)], width="content", **tie, **more)


def several(label: str, options: Options, key: str, default: Sequence[str] = (), **more: Any) -> list[str]:
    given = address.get_all(key)
    value = [entry for entry in dict.fromkeys(given or default) if entry in options]
    # An empty text stands for a list that was emptied, where no key would bring the default back.
    tie = _tied(key, value, lambda picked: [entry for entry in picked if entry in options] or ("" if default else None))
    _draw(st.multiselect, label, options, [entry for entry in given if entry not in options], **tie, **more)
    return value


def _draw(widget: Callable[..., Any], label: str, options: Options, in_vain: list[str], **more: Any) -> None:
    """`in_vain` is what the address asks for and the widget does not offer."""
    with st.container(gap="xxsmall", width=more.pop("width", "stretch")):
        widget(label, list(options), format_func=options.__getitem__ if isinstance(options, Mapping) else str, **more)
        if missing := ", ".join(filter(None, in_vain)):
            place = _in_sight.get() or st
            place.html(f'<p class="fault">Not on offer here, and so not used: {as_html(missing)}.</p>')


@contextmanager
def folded() -> Iterator[None]:
    """For widgets in a folded panel. What the address asks of them in vain is said here, where it is seen."""
    token = _in_sight.set(st.container(gap="xxsmall"))
    try:
        yield
    finally:
        _in_sight.reset(token)


def switch(label: str, key: str, default: bool = False, **more: Any) -> bool:
    value = address.get(key, str(int(default))) == "1"
    st.checkbox(label, **_tied(key, value, lambda on: None if on == default else str(int(on))), **more)
    return value
