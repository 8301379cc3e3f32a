"""The frame around every page: navigation, the filters, and noticing changes to the database."""

import streamlit as st

from shearbench.dashboard import display, filters, state

PAGES = ("Overview", "Method", "Compare", "Specimens", "Explore", "Data")


@st.fragment(run_every=2)
def rerun_when_the_database_changes() -> None:
    if state.is_stale():
        st.rerun()


st.set_page_config(page_title="shearbench", layout="wide")
st.html("<style>.stMainBlockContainer { padding: 4.2rem 2rem 3rem; }</style>")
page = st.navigation([st.Page(f"views/{name.lower()}.py", title=name) for name in PAGES], position="top")
with display.guarded():
    state.begin_run(filters.sidebar)
    if st.session_state.pop("go_to_specimens", False) and page.title != "Specimens":
        st.switch_page("views/specimens.py", query_params=filters.in_address())
    with st.sidebar:
        rerun_when_the_database_changes()
    page.run()
