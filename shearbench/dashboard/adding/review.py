"""A table under review, with all that the user has chosen for it. It outlasts the controls that show it."""

import hashlib
from collections.abc import Callable, Collection, Hashable
from dataclasses import dataclass, field
from typing import Any, Literal, TypeVar
from uuid import uuid4

import streamlit as st

from shearbench.api.data import importing, papers
from shearbench.api.data.importing import DatasetFacts, Parsed, Question, Recipe, Unread, Upload
from shearbench.specimen.fields import NUMERIC

# What kind of choice it is, and which column, field or question it is for.
ChoiceKey = tuple[Literal["column", "constant", "answer", "meaning", "confirmation"], Hashable]
CONFIRMATION: ChoiceKey = ("confirmation", "")
T = TypeVar("T")


@dataclass(frozen=True)
class Choice:
    change: Recipe
    # The file's column that it is about.
    column: str = ""
    # What its controls show.
    entered: dict[str, Any] = field(default_factory=dict)
    # What it still lacks, as a sentence.
    unfinished: str = ""

    @property
    def columns(self) -> set[str]:
        return {self.column, *self.change.columns} - {""}


@dataclass
class _Widget:
    key: str
    start: Any
    latest: Any


@dataclass
class _InTab:
    """What is worked out from a review, and is no part of the draft that a reload brings back."""

    id: str
    # The last reading that worked, and what it was of.
    parsed: Parsed | None = None
    read_for: tuple[list[Upload], Recipe] | None = None
    # The documents and their pictures.
    worked_out: dict[Hashable, Any] = field(default_factory=dict)
    widgets: dict[str, _Widget] = field(default_factory=dict)


@dataclass
class Review:
    uploads: tuple[Upload, ...] = ()
    # The dataset's name, the reading options and so on, by the names that `setting` was given.
    settings: dict[str, Any] = field(default_factory=dict)
    # What some of them start with, such as the title that a document gives.
    offered: dict[str, str] = field(default_factory=dict)
    base: Recipe = field(default_factory=Recipe)
    base_name: str = ""
    # In the order in which they were made, since a later one overrules an earlier.
    choices: dict[ChoiceKey, Choice] = field(default_factory=dict)
    # Every question so far. One that is answered keeps its place on the page.
    asked: dict[str, Question] = field(default_factory=dict)
    # The same for the lines of the closing confirmation.
    unread: dict[str, Unread] = field(default_factory=dict)
    # The names of the files that the choices were made for.
    files_read: set[str] = field(default_factory=set)
    id: str = field(default_factory=lambda: uuid4().hex)

    @property
    def size(self) -> int:
        return sum(len(upload.content) for upload in self.uploads)

    @property
    def _in_tab(self) -> _InTab:
        """A tab shows one review at a time."""
        if getattr(st.session_state.get("review in view"), "id", None) != self.id:
            st.session_state["review in view"] = _InTab(self.id)
        in_tab: _InTab = st.session_state["review in view"]
        return in_tab

    @property
    def parsed(self) -> Parsed | None:
        return self._in_tab.parsed

    def given(self, name: str, default: Any = "") -> Any:
        return self.settings.get(name, self.offered.get(name, default))

    def once(self, key: Hashable, compute: Callable[[], T]) -> T:
        """Kept while the files stay the same."""
        if key not in (kept := self._in_tab.worked_out):
            kept[key] = compute()
        result: T = kept[key]
        return result

    def document(self, upload: Upload) -> papers.Document:
        return self.once(upload, lambda: papers.read_document(upload))

    @property
    def recipe(self) -> Recipe:
        given = self.given
        chosen = Recipe(
            DatasetFacts(given("name").strip(), citation=given("citation").strip(), doi=given("doi").strip()),
            encoding=given("encoding") or None,
            decimal=given("decimal") or None,
            rows=given("rows").strip() or None,
            fill_series=not given("no fill"),
            skip_invalid=bool(given("skip")),
        ).choosing(given("sheets", ()), sorted(given("tables", ()), key=_in_reading_order))
        recipe = self.base.overruled_by(chosen)
        for choice in self.choices.values():
            recipe = recipe.overruled_by(choice.change)
        return recipe

    @property
    def in_use(self) -> list[Upload]:
        """Of several files, those with a ticked table. The importer would read all tables of the others."""
        ticked = {choice.rpartition(":")[0] for choice in self.given("tables", ())}
        return [upload for upload in self.uploads if upload.name in ticked or len(self.uploads) == 1]

    def read(self) -> Parsed:
        files = {upload.name for upload in self.in_use}
        if not self.files_read <= files:
            self.start_again()
        self.files_read = files
        wanted, parsed, in_tab = (self.in_use, self.recipe), self.parsed, self._in_tab
        if parsed is None or in_tab.read_for != wanted:
            parsed = importing.parse(*wanted, can_ask=True)
            in_tab.parsed, in_tab.read_for = parsed, wanted
        return parsed

    def compare(self, parsed: Parsed, ticked: bool) -> None:
        self.settings["compared"] = ticked and _fingerprint(parsed)

    def is_compared(self, parsed: Parsed) -> bool:
        """With the page. It holds only for the values that were in view."""
        return bool(self.settings.get("compared")) and self.settings["compared"] == _fingerprint(parsed)

    def choose(self, key: ChoiceKey, choice: Choice | None) -> None:
        """Make, change or take back a choice. What was chosen because of the old one goes with it."""
        if old := self.choices.get(key):
            later = list(self.choices)[list(self.choices).index(key) + 1 :]
            self._forget(lambda own, other: own in later and bool(other.columns & set(old.change.columns)))
        if key[0] == "column":
            self._forget(lambda _, other: key[1] in other.columns)
        # The user vouched for the beams as they were read then.
        self._forget(lambda own, other: own in (key, CONFIRMATION))
        if key != CONFIRMATION:
            self._forget(lambda _, other: "capacity" in other.change.accept)
        if choice:
            self.choices[key] = choice

    def follow(self, uploads: tuple[Upload, ...], *, same_table: bool) -> None:
        """Go on with a mended table, with one more file, or with another table."""
        if uploads == self.uploads:
            return
        adds = {upload.name for upload in self.uploads} < {upload.name for upload in uploads}
        self.uploads, self._in_tab.worked_out = uploads, {}
        self.settings.pop("tables", None)
        self.forget_rows()
        if not same_table:
            # These stand in a folded panel, where nobody would see them misread another table.
            for name in ("sheets", "rows", "decimal", "skip"):
                self.settings.pop(name, None)
        if not (same_table or adds):
            self.start_again()
        if not uploads:
            self.settings, self.base, self.base_name = {}, Recipe(), ""

    def forget_rows(self) -> None:
        """The table has changed, so what was said of certain rows or values may no longer hold."""
        self._in_tab.parsed = None
        self._forget(lambda _, choice: bool(choice.change.accept) or "@" in "".join(choice.change.constants))

    def adopt(self, recipe: Recipe, name: str) -> None:
        self.start_again()
        self.base, self.base_name = recipe, name
        facts = {"name": recipe.dataset.name, "citation": recipe.dataset.citation, "doi": recipe.dataset.doi}
        self.settings.pop("tables", None)
        self.settings |= {key: value for key, value in facts.items() if value}

    def start_again(self) -> None:
        self.choices, self.asked, self.unread, self._in_tab.parsed = {}, {}, {}, None

    def control(
        self, name: str, value: Any, changed: Callable[[Any], None], options: Collection[Any] | None = None
    ) -> dict[str, Any]:
        """The arguments that make a widget show `value` and report a new one.

        A value that changed elsewhere gets a new widget. Were it written into the old one, a browser that lags
        behind would send the old value back, and that would pass for the user's choice.
        """
        widgets = self._in_tab.widgets
        widget = widgets.get(name)
        if widget is None or widget.key not in st.session_state or st.session_state[widget.key] != value:
            widget = widgets[name] = _Widget(f"review {uuid4().hex}", value, value)

        def reported() -> None:
            # Streamlit also calls this for a widget that was replaced meanwhile, with the value that it always had.
            if widgets[name] is widget and (new := st.session_state[widget.key]) != widget.latest:
                widget.latest = new
                changed(new)

        tied, start = {"key": widget.key, "on_change": reported}, widget.start
        if options is None:
            return tied | {"value": start}
        return tied | {"options": list(options), "index": list(options).index(start) if start in options else None}

    def setting(
        self, name: str, default: Any = "", options: Collection[Any] | None = None, *, rereads: bool = False
    ) -> dict[str, Any]:
        """With `rereads`, a change may give other columns, so the choices made so far are void."""

        def changed(value: Any) -> None:
            self.settings[name] = value
            if rereads:
                self.start_again()

        return self.control(name, self.given(name, default), changed, options)

    def _forget(self, is_void: Callable[[ChoiceKey, Choice], bool]) -> None:
        self.choices = {key: choice for key, choice in self.choices.items() if not is_void(key, choice)}


def _in_reading_order(choice: str) -> tuple[str, int]:
    file, _, number = choice.rpartition(":")
    return file, int(number) if number.isdecimal() else 0


def _fingerprint(parsed: Parsed) -> str:
    values = parsed.given[[name for name in parsed.given if name in ("specimen", *NUMERIC)]]
    return hashlib.sha256(f"{parsed.source.sha256} {values.to_csv()}".encode()).hexdigest()
