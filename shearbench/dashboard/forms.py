"""Forms that change the database. They keep what was typed until their own action has succeeded."""

from typing import Any

import streamlit as st

from shearbench.dashboard import display


def key(form: str, field: str = "") -> str:
    """For a form and each of its widgets. Nothing but `done` changes it, so no other change empties the form."""
    return f"{form} {st.session_state.get(f'times done {form}', 0)} {field}".strip()


def done(form: str, message: str) -> None:
    """After the action: empty the form, and run the page again, with `message` (plain text) at its top."""
    st.session_state[f"times done {form}"] = st.session_state.get(f"times done {form}", 0) + 1
    st.session_state["done"] = message
    st.rerun()


def given_name(form: str, label: str, button: str, *, primary: bool = False, **box: Any) -> str | None:
    """A box for a name, with its button. None until that is clicked."""
    with st.form(key(form), border=False), st.container(horizontal=True, vertical_alignment="bottom"):
        name: str = st.text_input(label, key=key(form, "name"), **box)
        return name.strip() if st.form_submit_button(button, type="primary" if primary else "secondary") else None


def confirmed(label: str, question: str, name: str) -> bool:
    """A button that asks first. `question` is plain text; `name` must tell what is asked about from all else."""

    def ask(about: str | None) -> None:
        st.session_state["asking"] = about

    def agree() -> None:
        st.session_state.update(asking=None, agreed=name)

    if st.session_state.get("asking") != name:
        st.button(label, key=f"ask {name}", on_click=ask, args=(name,))
        return st.session_state.get("agreed") == name and bool(st.session_state.pop("agreed"))
    with st.container(border=True):
        display.paragraphs([question])
        with st.container(horizontal=True):
            st.button("Yes, remove it", key=f"yes {name}", type="primary", on_click=agree)
            st.button("Cancel", key=f"no {name}", on_click=ask, args=(None,))
    return False
