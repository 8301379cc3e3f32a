"""Creating and upgrading the tables with Alembic."""

import sqlite3
from contextlib import closing
from datetime import datetime
from pathlib import Path

from sqlalchemy import Connection, inspect, text

from shearbench.db.connection import Database
from shearbench.errors import ShearbenchError

MIGRATIONS = Path(__file__).parents[1] / "migrations"


def revisions() -> list[str]:
    """Oldest first. Read from the file names, so that opening a current database need not import Alembic."""
    return sorted(path.name.partition("_")[0] for path in (MIGRATIONS / "versions").glob("[0-9]*.py"))


def upgrade(database: Database) -> None:
    with database.reading() as connection:
        if _revision(database, connection) == revisions()[-1]:
            return
    from alembic import command
    from alembic.config import Config

    # SQLite alters a table by copying it, and dropping the old one must not cascade.
    with database.writing(foreign_keys=False) as connection:
        # Another process may have done it while this one waited for the lock.
        found = _revision(database, connection)
        if found and found != revisions()[-1]:
            back_up(database, f"format-{found}")
        config = Config(attributes={"connection": connection})
        config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
        command.upgrade(config, "head")


def back_up(database: Database, occasion: str) -> Path | None:
    """Copy an SQLite database beside itself. A server's backups are its administrator's."""
    if database.file is None:
        return None
    copy = database.file.with_name(f"{database.file.name}.{occasion}.{datetime.now():%Y%m%d-%H%M%S-%f}.bak")
    try:
        with closing(sqlite3.connect(database.file)) as source, closing(sqlite3.connect(copy)) as target:
            source.backup(target)
    except sqlite3.Error as error:
        raise ShearbenchError(f"The database could not be copied to {copy}: {error}. Nothing was changed.") from error
    return copy


def _revision(database: Database, connection: Connection) -> str | None:
    present = inspect(connection).get_table_names()
    if "alembic_version" not in present:
        if present and database.file:
            raise ShearbenchError(f"{database} belongs to another program. It was left untouched.")
        return None
    found = connection.scalar(text("SELECT version_num FROM alembic_version"))
    if found not in revisions():
        raise ShearbenchError(
            f"The database {database} has format {found}, and this program knows formats up to {revisions()[-1]}. "
            "It was written by a newer shearbench: upgrade the program. The database was left untouched."
        )
    return found
