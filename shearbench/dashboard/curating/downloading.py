"""Getting other people's datasets, over the network or as files that the user has fetched."""

from collections.abc import Callable
from functools import partial

import streamlit as st

from shearbench.api.data import downloads
from shearbench.api.data.downloads import Downloaded, NotDownloaded, OutsideDataset
from shearbench.api.data.importing import Upload
from shearbench.api.database import Database
from shearbench.dashboard import display, forms, pages, state
from shearbench.dashboard.curating import access, changes
from shearbench.errors import count
from shearbench.specimen.table import BEAM_CLASSES


def show() -> None:
    result = st.container()
    offers = state.kept("Looking for downloads", downloads.available, state.database())
    with st.container():
        if offers:
            _offers(offers)
        else:
            display.paragraphs(["No dataset is left to download. Their credits and cautions stand under 'Datasets'."])
    with st.container():
        offer_to_finish()
    # The rankings take longest, so they are drawn last.
    with result:
        _last_result()


def _offers(offers: list[OutsideDataset]) -> None:
    display.paragraphs(
        [
            "These datasets belong to other people, so they do not come with shearbench. Each file is checked "
            "against a known hash before it is imported. Cite the compilers when you use their data."
        ]
    )
    editable, wanted = state.edits_allowed(), list[OutsideDataset]()
    with st.container():
        if not editable:
            st.info(access.READ_ONLY)
        elif len(offers) > 1 and st.button(f"Download all: {sum(o.tests for o in offers):,} tests", type="primary"):
            wanted = offers
    progress, by_hand = st.container(), st.container()
    for offer, column in zip(offers, st.columns(len(offers), border=True), strict=True):
        with column:
            display.heading(offer.name)
            if editable and st.button(f"Download {offer.name}"):
                wanted = [offer]
            _describe(offer)
    with progress, display.guarded():
        if wanted:
            try:
                _get(partial(downloads.download_into, names=[offer.name for offer in wanted]))
            except NotDownloaded as error:
                st.session_state["not downloaded"] = error.cause
        if cause := st.session_state.get("not downloaded"):
            display.banner(
                [f"The download failed, and nothing was stored. {cause}", "You can fetch the files yourself."]
            )
    if editable:
        with by_hand, st.expander("Fetch the files yourself", expanded=bool(cause)), display.guarded():
            _by_hand(offers)


def _describe(offer: OutsideDataset) -> None:
    facts = offer.recipe.dataset
    display.paragraphs([f"{facts.title}.", f"Credit: {facts.citation}."])
    counting = " ".join(f"{BEAM_CLASSES[name]}: {n:,}." for name, n in offer.classes.items())
    size = f"{count(offer.tests, 'test')} ({offer.size_bytes / 1000:.0f} kB)"
    display.paragraphs([f"{size}, of which {sum(offer.classes.values()):,} would count before screening. {counting}"])
    display.notes(facts.cautions)


def _by_hand(offers: list[OutsideDataset]) -> None:
    display.paragraphs(["Save each file from its address, on any computer. Do not save it again from a spreadsheet."])
    for offer in offers:
        st.markdown(f"{offer.name}: <{offer.address}>")
    files = st.file_uploader("The files that you fetched", accept_multiple_files=True, key=forms.key("fetched"))
    if st.button("Import these files", disabled=not files):
        _get(partial(downloads.hand_in, files=[Upload(file.name, file.getvalue()) for file in files]))


def _get(action: Callable[[Database], Downloaded]) -> None:
    before, database = state.library(), access.database_to_change()
    done = state.with_progress("Please stay on this page", partial(action, database))
    st.session_state.update({"downloaded": (done, before), "not downloaded": None})
    st.session_state.pop("effect of the download", None)
    changes.forget_decisions()
    forms.done("fetched", f"Now in the database: {', '.join(done.credits['dataset'])}.")


def offer_to_finish() -> None:
    """For a file that was uploaded and read with its recipe, which leaves the double entries in."""
    if not state.edits_allowed():
        return
    if names := state.kept("Checking the files", downloads.unfinished, state.database()):
        display.paragraphs(
            [
                "A download also leaves out the certain double entries and marks the doubted rows. Some of that is "
                "still to be done here. It needs no network, and each decision can be taken back."
            ]
        )
        if st.button("Resolve the certain double entries"):
            pages.go_to("data", part="download")
            _get(partial(downloads.download_into, names=names))


def _last_result() -> None:
    if "downloaded" not in st.session_state:
        return
    done, before = st.session_state["downloaded"]
    # Kept as it was just after the download, whatever is decided later.
    effect = st.session_state.setdefault("effect of the download", changes.since(before))
    with st.container(border=True):
        display.heading("Your last download")
        credits = done.credits.set_index("dataset")
        for name, account in done.accounts.items():
            display.paragraphs([f"{name}: {' '.join(account)}"])
            if name in credits.index:
                display.notes([f"Credit: {credits.at[name, 'citation']}.", *credits.at[name, "cautions"].splitlines()])
        if done.table["doubtful_pairs"].any():
            pages.link("data", "Decide on the doubtful pairs →", part="duplicates", of=None, pairs=None)
        display.heading("What it changed")
        changes.show(effect, "download")
