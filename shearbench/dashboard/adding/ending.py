"""Every import ends on the page of its dataset. This is what that page says of the import."""

import streamlit as st

from shearbench.dashboard import display, forms, pages
from shearbench.dashboard.adding.reviewing.storing import Stored
from shearbench.dashboard.curating import changes, downloading
from shearbench.errors import count
from shearbench.report.content import counting_blocks


def finish(form: str, stored: Stored) -> None:
    """The import is stored, and its draft is gone. This opens the dataset's page, and does not return."""
    st.session_state["stored"] = stored
    changes.forget_decisions()
    # A series that was chosen earlier is another dataset's, and would hide all these tests.
    pages.go_to("dataset", of=stored.imported.parsed.recipe.dataset.name, part=None, way=None, series=None)
    forms.done(form, f"The import is stored. {stored.imported.tally}")


def _stored_as(dataset: str) -> Stored | None:
    stored: Stored | None = st.session_state.get("stored")
    return stored if stored and stored.imported.parsed.recipe.dataset.name == dataset else None


def show_what_is_left(dataset: str) -> None:
    """What may still change the dataset's results, and so stands above them."""
    if not (stored := _stored_as(dataset)):
        return
    imported = stored.imported
    display.notes(imported.notes)
    if pairs := int((imported.flags["flag"] == "likely duplicate").sum()):
        label = f"Decide on {count(pairs, 'likely duplicate')} →"
        pages.link("data", label, part="duplicates", of=dataset, pairs=None, pair=None)
    if imported.parsed.recipe.sha256:
        downloading.offer_to_finish()


def show_effect(dataset: str) -> None:
    """The rankings take seconds, so this stands last."""
    if not (stored := _stored_as(dataset)):
        return
    with st.container(border=True):
        display.heading("What your last import changed")
        display.paragraphs([f"{stored.imported.tally} {counting_blocks.headline(stored.counting)}"])
        changes.show(stored.effect, "import")
        with st.container(horizontal=True, vertical_alignment="center"):
            recipe = stored.imported.parsed.recipe.to_toml().encode
            display.download("Download its recipe", recipe, "recipe.toml", "last recipe", type="tertiary")
            st.button("Close", type="tertiary", on_click=lambda: st.session_state.update(stored=None))
