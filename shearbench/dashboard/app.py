"""The frame around every page: the menu, the bar, and noticing changes to the database."""

from pathlib import Path

import streamlit as st

from shearbench.dashboard import bar, display, pages, state
from shearbench.dashboard.controls import address
from shearbench.dashboard.remedies import as_controls
from shearbench.remedies import worded_by


@st.fragment(run_every=2)
def rerun_when_the_database_changes() -> None:
    if state.is_stale():
        st.rerun()


st.set_page_config(page_title="shearbench", layout="wide")
st.html(Path(__file__).with_name("style.css"))
page = pages.begin_run()
with st.container(gap=10, key="page"), worded_by(as_controls), display.guarded():
    pages.menu()
    bar.lay_out()
    # One place for all that comes and goes above the page: a form that moved down would lose what is being typed.
    with st.container(gap="xsmall", key="above"):
        if message := st.session_state.pop("done", None):
            display.banner([message], "done")
        state.begin_run()
        bar.choose(page.title.lower())
    with st.container(key="watching"):
        rerun_when_the_database_changes()
        address.settle_doubt()
    page.run()
address.write()
