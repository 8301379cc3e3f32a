"""The page's address holds every choice, so that a copied link and the Back button give the same view."""

import time
from collections.abc import Mapping, Sequence
from itertools import count

import streamlit as st

Query = dict[str, list[str]]
Value = str | Sequence[str] | None

RANGES = tuple(f"{name}_{end}" for name in ("a_d", "d_mm", "fc_MPa", "rho_l_pct") for end in ("min", "max"))
FILTERS = (
    "dataset",
    "series",
    "class",
    "shape",
    "method",
    "region",
    "standing",
    "outside",
    "strict",
    "unscreened",
    *RANGES,
)
RELIABILITY = ("beta", "factor.", "calibrate", "loads", "variable.", "theta", "margin", "situations")
SETTINGS = ("param.", "assume.", "convert.", "biaxial", "common", *RELIABILITY)
# These hold on every page. Any other key is its page's own.
_SHARED = (*FILTERS, "among", "code", "lang", "saved")
# A link in the menu leads to the list of specimens, and not to the beam or band that was open last.
# A calculation opens with my code again.
NOT_REMEMBERED = ("beam", "by", "band", "beams", "show")
_LAG_SECONDS = 0.5


def begin_run(page: str) -> None:
    """Follow the browser where a link or Back has led it. Otherwise the session has the latest choices."""
    session, given = st.session_state, _in_browser()
    # After two quick clicks, the second comes with the address from before the first.
    # Streamlit has no public way to tell that from Back, so `settle_doubt` decides a moment later.
    same_page = session.get("page") == page
    moved = same_page and not session["unwritten"] and given != whole()
    session["in doubt"] = moved and given == session["address seen"] and _just_written()
    if not same_page:
        session["address"] = _up_to_date(dict(given), page)
    elif moved and not session["in doubt"]:
        session["address"] = _up_to_date(dict(given), page)
        # A link to the open page leaves the address bar as it was.
        st.query_params.from_dict(whole())
    session.update({"page": page, "address seen": given})
    write()


def settle_doubt() -> None:
    """Asks the browser again. By then it has the new address, unless it did go back."""
    if not st.session_state["in doubt"]:
        return
    answers = count()

    @st.fragment(run_every=_LAG_SECONDS)
    def look_again() -> None:
        # The first call is part of this run, and still sees the doubted address.
        if next(answers) and _in_browser() != whole():
            st.rerun()

    look_again()


def _just_written() -> bool:
    return time.monotonic() - st.session_state.get("written at", 0) < _LAG_SECONDS


def _up_to_date(query: Query, page: str) -> Query:
    """Older links filter by `class`, beside the class on show, and choose the method of a verdict by `show`."""
    if page in ("overview", "method") and "show" in query:
        query["code"] = query.pop("show")
    if page == "overview" and query.pop("account", None) == ["1"]:
        query["more"] = ["account"]
    if len(query.get("class", ())) == 1:
        query["among"] = query.pop("class")
    return query


def whole() -> Query:
    return dict(st.session_state["address"])


def get_all(key: str) -> list[str]:
    return list(st.session_state["address"].get(key, ()))


def get(key: str, default: str = "") -> str:
    return (get_all(key) or [default])[-1]


def update(values: Mapping[str, Value]) -> None:
    """None, or an empty list, takes a key out. Call it from a callback, or before the key's widget is drawn."""
    merged = whole() | _as_query(values)
    st.session_state["address"] = {key: texts for key, texts in merged.items() if texts}
    st.session_state["unwritten"] = True


def keys_under(prefix: str | tuple[str, ...]) -> list[str]:
    return [key for key in whole() if key.startswith(prefix)]


def drop(prefix: str | tuple[str, ...]) -> None:
    update(dict.fromkeys(keys_under(prefix)))


def write() -> None:
    own = {key: texts for key, texts in whole().items() if not (_is_shared(key) or key in NOT_REMEMBERED)}
    st.session_state.setdefault("own keys", {})[st.session_state["page"]] = own
    # Each write is an entry in the browser's history.
    if whole() != _in_browser() and (st.session_state.get("unwritten") or not st.session_state["in doubt"]):
        st.query_params.from_dict(whole())
        st.session_state["written at"] = time.monotonic()
    st.session_state["unwritten"] = False


def of_page(page: str, values: Mapping[str, Value]) -> Query:
    """For a link: the shared choices, that page's own as they were left, and `values`."""
    shared = {key: texts for key, texts in whole().items() if _is_shared(key)}
    query = shared | st.session_state["own keys"].get(page, {}) | _as_query(values)
    return {key: texts for key, texts in query.items() if texts}


def _is_shared(key: str) -> bool:
    return key in _SHARED or key.startswith(SETTINGS)


def _in_browser() -> Query:
    return {key: st.query_params.get_all(key) for key in st.query_params}


def _as_query(values: Mapping[str, Value]) -> Query:
    return {key: [value] if isinstance(value, str) else list(value or ()) for key, value in values.items()}
