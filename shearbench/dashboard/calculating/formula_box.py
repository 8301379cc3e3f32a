"""The box for a formula, the list of what it can name, and a mistake shown in its line."""

from collections.abc import Iterable, Mapping
from html import escape

import streamlit as st

from shearbench.dashboard import display
from shearbench.dashboard.controls import address, inputs
from shearbench.errors import ShearbenchError
from shearbench.models.formula.parser import MOST_LEVELS
from shearbench.models.formula.tokens import MOST_CHARACTERS, Mistake
from shearbench.models.formula.vocabulary import FEATURES, FUNCTIONS, GROUPS, SYMBOLS

_EXAMPLES = {
    "Example: without stirrups": "C = 0.18\nk = min(1 + sqrt(200/d), 2)\nV = C*k*(100*rho*fc)^(1/3)*b*d",
    "Example: with stirrups": (
        "C = 0.17\nVc = C*sqrt(fc)*b*d  # concrete\nVs = w*b*d  # stirrups, at 45 degrees\nV = Vc + Vs\n"
        "valid if fc <= 70"
    ),
    "Example: with short spans": (
        "C = 2.2\narch = if(a/d < 2.5, 2.5*d/a, 1)\nV = C*arch*(fc*rho*d/a)^(1/3)*b*d\n"
        "covers short spans\nvalid if a/d >= 1"
    ),
}
_STATEMENTS = {
    "C = 0.18": "a number alone is a coefficient, which can be refitted",
    "k = 2*x^(1/3)": "+ - * / ^, with a decimal point",
    "valid if fc <= 90": "other beams are outside the range",
    "< <= > >= = <>": "conditions, joined by and, or, not",
    "covers circles": f"takes in any of: {', '.join(feature.phrase for feature in FEATURES.values())}",
    "# text": "a comment",
    ";": f"ends a statement, as a new line does. At most {MOST_CHARACTERS:,} characters and {MOST_LEVELS} levels",
}
_MAIN_SYMBOLS = (("b", "d", "h", "a", "fc", "dg", "Rbt"), ("rho", "As", "fy", "rho_w", "fyw", "w", "sigma_cp"))
_LIST_HEIGHT = 300


def typed(kept: Mapping[str, str]) -> str:
    """The text in the box. `kept` are the texts of the kept formulas, by the names to show."""
    starts = {**_EXAMPLES, **kept}

    def start() -> None:
        address.update({"text": starts.get(st.session_state["start from"], address.get("text")) or None})
        st.session_state["start from"] = None

    label = "The shear capacity V in newtons, from inputs in mm and MPa"
    text = inputs.text(label, "text", next(iter(_EXAMPLES.values())), lines=True, height=150)
    with st.container(horizontal=True):
        # Leaving the box is what sends its text.
        st.button("Try it", type="primary")
        more = "Start from an example" + (" or a kept formula" if kept else "")
        st.selectbox(
            more, starts, None, key="start from", on_change=start, placeholder=more, label_visibility="collapsed"
        )
    return text


def mistake(error: ShearbenchError) -> None:
    before, at, after = map(escape, error.line) if isinstance(error, Mistake) else ("", "", "")
    line = f'<p class="place">{before}<mark>{at}</mark>{after}</p>' if at else ""
    st.html(f'<div class="banner" role="alert"><p class="plain">{escape(str(error))}</p>{line}</div>')


def vocabulary() -> None:
    main, every, functions, statements = st.tabs(["Main symbols", "All symbols", "Functions", "Statements"])
    with main:
        _listed(("", _meanings(names)) for names in _MAIN_SYMBOLS)
    with every, st.container(height=_LIST_HEIGHT, border=False):
        display.notes(["The symbols of a part that a beam does not have, such as a flange or stirrups, are 0."])
        _listed((title, _meanings(group)) for title, group in GROUPS.items())
    with functions, st.container(height=_LIST_HEIGHT, border=False):
        _listed([("", {function.example: function.meaning for function in FUNCTIONS.values()})])
    with statements:
        _listed([("", _STATEMENTS)])


def _meanings(names: Iterable[str]) -> dict[str, str]:
    return {name: ", ".join(filter(None, (SYMBOLS[name].meaning, SYMBOLS[name].unit))) for name in names}


def _listed(groups: Iterable[tuple[str, Mapping[str, str]]]) -> None:
    lists = [
        f"<section><b>{title}</b><dl>"
        + "".join(f"<dt>{escape(word)}</dt><dd>{escape(meaning)}</dd>" for word, meaning in words.items())
        + "</dl></section>"
        for title, words in groups
    ]
    one_column = ' style="columns: 1"' if len(lists) == 1 else ""
    st.html(f'<div class="words"{one_column}>{"".join(lists)}</div>')
