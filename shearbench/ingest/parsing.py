"""From a file to a table of specimens, with an account of how it was read and of all that stands in the way."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache, partial
from typing import Any

from shearbench.db.store import Source
from shearbench.errors import ShearbenchError
from shearbench.ingest.checking import bad_cells, column_questions, doubtful_columns, load_steps, unit_questions
from shearbench.ingest.checking.capacity import capacity_question
from shearbench.ingest.checking.clues import Clue
from shearbench.ingest.checking.confirmation import CONFIRMED, Confirmation, confirmation_of
from shearbench.ingest.checking.draft import Draft
from shearbench.ingest.checking.kind_questions import finding, kind_questions
from shearbench.ingest.columns import defaults, indirect, newer
from shearbench.ingest.columns.mapping import Reading, map_columns
from shearbench.ingest.columns.values import Causes, read_columns
from shearbench.ingest.files.cells import is_blank
from shearbench.ingest.files.grid import Grid, cell_text
from shearbench.ingest.headers.symbols import plain
from shearbench.ingest.parsed import Parsed, column_letters
from shearbench.ingest.question import Question, Reader
from shearbench.ingest.recipe import Recipe, load_recipe, row_spans, shipped_by_hash
from shearbench.ingest.sources import Input, open_sheet
from shearbench.ingest.table.body import find_body
from shearbench.ingest.table.layout import Header, Layout, find_layout
from shearbench.ingest.trials import all_questions, past_newer_columns
from shearbench.specimen.fields import INDIRECT


def parse(
    source: Input, recipe: Recipe, *, needs_result: bool = True, can_ask: bool = False, unattended: bool = False
) -> Parsed:
    """With `can_ask`, a person answers the questions, or with `unattended` too, the next run of a command."""
    reader = Reader.PROGRAM if not can_ask else Reader.SCRIPT if unattended else Reader.PERSON
    grid, file_name, sha256 = open_sheet(source, recipe, to_store=needs_result)
    recipe = recipe.over(grid.dataset) if grid.dataset else recipe
    origin = Source(file_name, sha256, grid.sheet, "", grid.joined.by_row() if grid.joined else {})
    read = partial(_read, grid, origin, needs_result=needs_result, reader=reader)
    parsed = read(recipe)
    if parsed.is_blocked and reader != Reader.PERSON:
        parsed = past_newer_columns(parsed, recipe, read, needs_result) or parsed
    parsed = replace(parsed, exported_as=grid.dataset)
    return replace(parsed, questions=all_questions(parsed.questions, recipe, read)) if parsed.questions else parsed


def _read(
    grid: Grid, source: Source, recipe: Recipe, *, needs_result: bool, reader: Reader, forgiving: bool = False
) -> Parsed:
    draft, causes, notes, first = _draft(grid, source.file_name, recipe, needs_result, forgiving)
    questions, doubts = list[Question](), list[Question]()

    def ask(*found: Question) -> None:
        for question in found:
            # What was imported before stays importable: an export, and a file with the recipe saved for it.
            waived = question.waivable and (recipe.is_old or grid.exported)
            (doubts if waived or question.stops > reader else questions).append(question)

    ask(*first)
    shipped = None if recipe.sha256 == source.sha256 else shipped_by_hash().get(source.sha256)
    if shipped and not recipe.is_old:
        questions += column_questions.known_faults(draft, shipped, load_recipe(shipped))
    more, warnings, weak = _questions(draft, causes, {q.field for q in questions if q.topic != "value"})
    ask(*more)

    # While a question is open, these notes could be untrue.
    complete = all(question.topic == "code" for question in questions)
    if complete:
        notes += defaults.describe(draft.table)
        bad_cells.add_faults(draft.table, causes, draft.body, needs_result)
    bad_rows = draft.table.index.isin([position for position, _ in causes])
    # An export, and a file for which its recipe was written, have been looked at before.
    unseen = needs_result and not grid.exported and recipe.sha256 != source.sha256
    if (unseen or load_steps.KEEP_HIGHEST in recipe.accept) and not questions:
        steps, kept = load_steps.settle(draft, bad_rows)
        notes += kept
        ask(*steps)
    judged = needs_result and not questions and "capacity" not in recipe.accept
    if judged and (unusual := capacity_question(draft.table[~bad_rows])):
        ask(unusual)
    if shipped and not questions:
        notes.append(f"The recipe {shipped} was written for this file. It also stores its credit and its known faults.")

    confirmation = confirmation_of(draft, weak) if unseen and complete else Confirmation()
    # A person finds the weak clues in the confirmation.
    if reader != Reader.PERSON or not confirmation.lines:
        warnings += dict.fromkeys(f"Warning: {finding(clue)}" for clue in weak)
    warnings += [doubt.as_warning(column_letters(draft.readings)) for doubt in doubts]

    table = draft.table.assign(source_row=draft.rows)
    for name in INDIRECT.keys() & set(table):
        del table[name]
    # A saved recipe confirms what was seen, and not whatever a later file may hold.
    accept = tuple(confirmation.confirm.accept[0] if word == CONFIRMED else word for word in recipe.accept)
    spelled_out = replace(recipe, columns=_targets(draft.readings), accept=accept)
    found = bad_cells.bad_cells(grid, draft.body, draft.readings, causes)
    origin = replace(source, recipe=spelled_out.to_toml())
    return Parsed(
        table,
        origin,
        spelled_out,
        draft.readings,
        notes + warnings,
        questions,
        found,
        shipped,
        tuple(doubts),
        confirmation,
        cells={r.header.name: draft.filled(r.header) for r in draft.readings if reader == Reader.PERSON},
    )


def _draft(
    grid: Grid, file_name: str, recipe: Recipe, needs_result: bool, forgiving: bool
) -> tuple[Draft, Causes, list[str], list[Question]]:
    grid, top, left_out = _chosen_rows(grid, recipe.rows)
    layout = find_layout(grid, {plain(name) for name in recipe.columns}, top)
    readings, questions = map_columns(layout.headers, recipe, cache(partial(_filled_cells, grid, layout)))
    body = find_body(grid, layout, [r.header.position for r in readings if r.numeric])
    if not len(body.rows):
        raise ShearbenchError(f"{file_name} has a header in row {layout.first + 1}, but no specimens under it.")
    readings = [r for r in readings if r.header.text or any(map(cell_text, body.columns[r.header.position]))]

    table, causes, notes = read_columns(grid, body, readings, recipe)
    looks = grid.looks.notes(body.rows, [r.header.position for r in readings if r.column])
    notes = [*grid.notes, *left_out, *looks, *body.notes, *notes, *defaults.fill_down(table, recipe.fill_down)]
    notes += defaults.apply_constants(table, recipe.constants, body.rows)
    if recipe.fill_series and not grid.tidy and not layout.is_export:
        notes += defaults.fill_series(table, or_references=not recipe.is_old)
    notes += defaults.read_exclusions(table, exported=grid.exported)
    if forgiving:
        questions += newer.empty_bad_cells(table, causes, body, readings, needs_result=needs_result)
    worked_out, lacking = indirect.work_out(table, readings, body.rows, may_exclude=needs_result)
    draft = Draft(grid, layout, body, readings, table, recipe, needs_result)
    return draft, causes, notes + worked_out, questions + lacking


def _questions(draft: Draft, causes: Causes, in_question: set[str]) -> tuple[list[Question], list[str], list[Clue]]:
    """Questions, warnings and weak clues on the table as it was read."""
    missing = [*column_questions.second_table(draft), *column_questions.missing_fields(draft, in_question)]
    codes = list(column_questions.unknown_codes(draft, causes))
    kinds, weak = kind_questions(draft, in_question | {question.field for question in codes})
    if draft.grid.exported:
        return missing + codes + kinds, [], weak
    mapped, warnings = unit_questions.mapped_units(draft)
    contradicted = {question.column for question in mapped}
    units = [question for question in unit_questions.assumed_units(draft) if question.column not in contradicted]
    doubtful = [] if missing or in_question else list(doubtful_columns.questions(draft))
    return missing + mapped + units + codes + kinds + doubtful, warnings, weak


def _chosen_rows(grid: Grid, rows: str | None) -> tuple[Grid, int, list[str]]:
    """The sheet with the other rows emptied, so that each keeps its number; and the index of the first."""
    if not rows:
        return grid, 0, []
    if grid.tidy or grid.joined:
        raise ShearbenchError("Rows can be chosen only in one sheet or CSV file that has a row for each beam.")
    spans = row_spans(rows)
    kept = [row if any(a <= number <= b for a, b in spans) else [] for number, row in enumerate(grid.rows, start=1)]
    note = f"Only rows {rows} were read, as asked; the sheet has {len(grid.rows):,}."
    return replace(grid, rows=kept), max(min(spans)[0] - 1, 0), [note]


def _filled_cells(grid: Grid, layout: Layout, header: Header) -> Sequence[Any]:
    return [cell for cell in grid.column(header.position, layout.start) if not is_blank(cell)]


def _targets(readings: list[Reading]) -> dict[str, str | list[str]]:
    targets: dict[str, list[str]] = {}
    for reading in readings:
        targets.setdefault(reading.header.name, []).append(reading.target)
    return {name: chosen[0] if len(chosen) == 1 else chosen for name, chosen in targets.items()}
