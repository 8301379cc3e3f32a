"""Trying an import out, naming it, and storing it."""

from dataclasses import dataclass, replace

import pandas as pd
import streamlit as st

from shearbench.api.data import counting, effects, importing
from shearbench.api.data.effects import Effect
from shearbench.api.data.importing import DatasetFacts, Imported, Mode, Parsed
from shearbench.dashboard import display, state
from shearbench.dashboard.adding.review import Review
from shearbench.dashboard.curating import access, changes
from shearbench.errors import ShearbenchError, count
from shearbench.report.blocks import table_if_any
from shearbench.report.content import counting_blocks, dataset_blocks

_MODES: dict[Mode, str] = {
    "append": "Add these tests to it",
    "update": "This table is the whole dataset, corrected. Withdraw the tests that it lacks",
    "replace": "Replace the dataset with this table, however little the two share",
}
_UNNAMED = "(these tests)"
_FLAGS_IN_VIEW = 10


@dataclass(frozen=True)
class Stored:
    imported: Imported
    effect: Effect
    # Of analysis.diagnostics.counting.
    counting: pd.DataFrame


def try_out(review: Review, parsed: Parsed) -> Stored | ShearbenchError:
    """What storing would do. It needs no name yet, so that the user sees early what a test lacks."""
    library, name = state.library(), parsed.recipe.dataset.name or _UNNAMED
    named = replace(parsed, recipe=replace(parsed.recipe, dataset=replace(parsed.recipe.dataset, name=name)))

    def dry_run(_attempt: object) -> Stored:
        imported = _store(review, named, _mode(review, name) or "replace", dry_run=True)
        effect = effects.of_specimens(library, imported.specimens)
        return Stored(imported, effect, counting.of_tests(effect.after, imported.changes.keys))

    try:
        return state.kept("Trying the import", dry_run, _attempt(review, named))
    except ShearbenchError as error:
        return error


def _attempt(review: Review, parsed: Parsed) -> tuple[object, ...]:
    """All that decides which specimens are stored."""
    name, source = parsed.recipe.dataset.name, parsed.source
    recipe = repr(replace(parsed.recipe, dataset=DatasetFacts(name)))
    return source.sha256, source.file_name, recipe, _mode(review, name), review.is_compared(parsed)


def _store(review: Review, parsed: Parsed, mode: Mode, *, dry_run: bool) -> Imported:
    database = access.database_to_change()
    return importing.import_into(database, parsed, mode=mode, dry_run=dry_run, checked=review.is_compared(parsed))


def _held(name: str) -> int:
    datasets = state.library().datasets
    return int(datasets.loc[datasets["dataset"] == name, "n"].sum())


def _mode(review: Review, name: str) -> Mode | None:
    return review.given(f"mode {name}", None) if _held(name) else "update"


def will_they_count(trial: Stored | ShearbenchError) -> None:
    if isinstance(trial, Stored):
        all_count = bool((trial.counting["methods"] > 0).all())
        display.banner([counting_blocks.headline(trial.counting)], "done" if all_count else "caution")
        display.notes(counting_blocks.lines(trial.counting))


def show(review: Review, parsed: Parsed, trial: Stored | ShearbenchError) -> Stored | None:
    st.subheader("Store them", anchor=False)
    name = _name_and_citation(review, parsed)
    if not name:
        st.info("Name the dataset to go on.")
        return None
    if held := _held(name):
        st.radio(
            f"A dataset of this name has {count(held, 'test')}. What is to happen?",
            format_func=_MODES.__getitem__,
            **review.setting(f"mode {name}", None, _MODES),
        )
    if isinstance(trial, ShearbenchError):
        raise trial
    if (mode := _mode(review, name)) is None:
        return None
    with st.container(gap="xsmall"):
        _preview(trial)
    with st.container(horizontal=True):
        # A click counts only for the import that was in view.
        commit = st.button("Commit the import", f"commit {hash(_attempt(review, parsed))}", type="primary")
        recipe = parsed.recipe.to_toml().encode
        display.download("Download these choices as a recipe", recipe, "recipe.toml", type="tertiary")
    return replace(trial, imported=_store(review, parsed, mode, dry_run=False)) if commit else None


def _name_and_citation(review: Review, parsed: Parsed) -> str:
    name, citation, doi = st.columns([2, 4, 2])
    name.text_input("Dataset name", help="Use the same name again to add or to update", **review.setting("name", ""))
    kept = "If empty, a dataset that is there already keeps its own"
    citation.text_input("Citation", help=f"The publication to credit. {kept}", **review.setting("citation", ""))
    doi.text_input("DOI", **review.setting("doi", ""))
    as_offered = review.offered.get("citation") and "citation" not in review.settings and not parsed.exported_as
    display.notes(
        ["The citation is the title as found in the document. Add the authors and the year."] if as_offered else []
    )
    return parsed.recipe.dataset.name


def _preview(trial: Stored) -> None:
    imported = trial.imported
    display.paragraphs([f"If you commit to {imported.tally}"])
    display.blocks(table_if_any(imported.changes.details, "changes"), "changes")
    display.notes(imported.notes)
    changes.show(trial.effect, "preview", at_once=False)
    if len(imported.flags):
        with st.expander(f"It would flag {count(len(imported.flags), 'doubt')}", len(imported.flags) <= _FLAGS_IN_VIEW):
            display.blocks(dataset_blocks.flags(imported.flags), "upload flags")
