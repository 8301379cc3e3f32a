"""One import, from a parsed file to the database: all or nothing."""

from dataclasses import dataclass, field

import pandas as pd
from sqlalchemy import Connection, select

from shearbench.db import curated, curation, saved, tables
from shearbench.db.store import Changes, Mode, store
from shearbench.errors import ShearbenchError, count
from shearbench.ingest.parsed import Parsed
from shearbench.ingest.storing import bundle, cautions, checks, exports
from shearbench.models import names
from shearbench.remedies import Remedy
from shearbench.specimen.columns import EXPORTED_FROM, predicted_by

_NO_DATASET = -1


@dataclass(frozen=True)
class Imported:
    parsed: Parsed
    changes: Changes
    flags: pd.DataFrame = field(repr=False)
    notes: list[str]
    # Every specimen of the database, as it stands after the import.
    specimens: pd.DataFrame = field(repr=False)
    screening: pd.DataFrame = field(repr=False)

    @property
    def tally(self) -> str:
        changes = self.changes
        return (
            f"{self.parsed.recipe.dataset.name}: {changes.added:,} added, {changes.changed:,} changed, "
            f"{changes.withdrawn:,} withdrawn, {changes.unchanged:,} unchanged."
        )


def import_parsed(
    connection: Connection, parsed: Parsed, mode: Mode, *, skip_invalid: bool, checked: bool = False
) -> Imported:
    facts = exports.facts_to_store(connection, parsed.recipe.dataset, parsed.exported_as)
    if not facts.name:
        raise ShearbenchError("The dataset needs a name.", Remedy("dataset"))
    if facts.name in bundle.datasets_with_specimens():
        raise ShearbenchError(
            f"{facts.name} comes with the program, and an upgrade would undo your import. Choose another name.",
            Remedy("curate"),
        )
    table = parsed.specimens(skip_invalid=skip_invalid)
    for name in predicted_by(table):
        if kind := saved.kind_of_method(connection, name):
            raise ShearbenchError(f"{name} is a {kind}. Give the outside prediction a name of its own.")
    known = connection.scalar(select(tables.datasets.c.id).filter_by(name=facts.name))
    before = curated.specimens(
        connection, extras=EXPORTED_FROM in table, dataset=_NO_DATASET if known is None else known
    )
    table = exports.as_reported(connection, table, before, facts.name)
    # A row that was left out for a typing error must not take its stored specimen with it.
    changes = store(connection, facts, parsed.source, table, mode, withdraw=parsed.bad_cells.empty)
    noted = cautions.record(connection, parsed, changes, mode)
    if checked:
        # A correction overrules the file, so the user has not seen the values that stand for such a specimen.
        passed_over = set(before.loc[before["corrected"], "key"])
        seen = [key for key in changes.keys if key not in passed_over]
        curation.record_checks(connection, seen, f"compared with the page of {parsed.source.file_name}")
    stored = curated.specimens(connection)
    flags, screening = checks.flags_and_screening(stored, (facts.name,))

    notes = names.notice(predicted_by(table))
    notes += [f"The dataset gets this caution: {caution}" for caution in noted]
    if skipped := parsed.bad_cells["row"].nunique():
        notes.append(f"{count(skipped, 'row')} with bad cells left out, as asked; no stored specimen was withdrawn.")
    own = stored[stored["dataset"] == facts.name]
    if facts.name in bundle.awaiting_series() and (flat := int(table["load_angle_deg"].isna().sum())):
        notes.append(f"This series is biaxial, but has {count(flat, 'test')} with no load angle, which is taken as 0.")
    if repeated := int(own["specimen"].duplicated(keep=False).sum()):
        notes.append(f"{repeated:,} specimens share their name with another; they are kept apart as NAME~1, NAME~2.")
    overlaid = own.loc[own["corrected"] & own["specimen"].isin(changes.details["specimen"]), "specimen"]
    if len(overlaid):
        notes.append(f"Curators' corrections still overrule the file for: {', '.join(overlaid)}.")
    decided = before["excluded"].notna() | before["corrected"] | before["checked"]
    if len(lost := before.loc[decided & ~before["key"].isin(own["key"]), "specimen"]):
        notes.append(f"Withdrawn with their curators' decisions, which no new row takes over: {', '.join(lost)}.")
    return Imported(parsed, changes, flags, notes, stored, screening)
