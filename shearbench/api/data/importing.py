"""Reading a file, answering the questions that it raises, and importing it into the database."""

from shearbench.db.connection import Database
from shearbench.db.store import DatasetFacts, Mode
from shearbench.errors import ShearbenchError
from shearbench.ingest.checking.confirmation import (
    CONFIRMED,
    KINDS,
    SPECIAL_REASONS,
    Confirmation,
    Unread,
    as_kind,
    as_special,
)
from shearbench.ingest.columns.mapping import IGNORE, UNUSED, Reading
from shearbench.ingest.files.workbooks.opening import sheet_names
from shearbench.ingest.parsed import Parsed
from shearbench.ingest.parsing import parse
from shearbench.ingest.question import Answer, OpenQuestions, Question, suggestions
from shearbench.ingest.recipe import Recipe, load_recipe, read_recipe, shipped_recipes
from shearbench.ingest.sources import Upload
from shearbench.ingest.storing.importing import Imported, import_parsed

# What the front ends may use of the importer.
__all__ = [
    "CONFIRMED", "IGNORE", "KINDS", "SPECIAL_REASONS", "UNUSED", "Answer", "Confirmation", "DatasetFacts", "Imported",
    "Mode", "OpenQuestions", "Parsed", "Question", "Reading", "Recipe", "Unread", "Upload", "as_kind", "as_special",
    "load_recipe", "parse", "read_recipe", "sheet_names", "shipped_recipes", "suggestions",
]  # fmt: skip


def import_into(
    database: Database,
    parsed: Parsed,
    *,
    mode: Mode = "update",
    skip_invalid: bool = False,
    dry_run: bool = False,
    checked: bool = False,
) -> Imported:
    """A dry run does it all and takes it back. With `checked`, the user has compared the values with the page."""
    with database.writing(keep=not dry_run) as connection:
        return import_parsed(connection, parsed, mode, skip_invalid=skip_invalid, checked=checked)


def import_mode(*, append: bool, replace: bool) -> Mode:
    if append and replace:
        raise ShearbenchError("Choose either to append or to replace, not both.")
    return "append" if append else "replace" if replace else "update"
