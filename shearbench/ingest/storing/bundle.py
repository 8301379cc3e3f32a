"""The data that comes with the program. It takes the same path into the database as a user's file."""

import tomllib
from functools import cache
from pathlib import Path
from typing import Any

from sqlalchemy import Connection, select

from shearbench.db import store, tables
from shearbench.db.connection import read_state, write_state
from shearbench.ingest.parsing import parse
from shearbench.ingest.recipe import recipe_from

FOLDER = Path(__file__).parents[1] / "bundled"


@cache
def catalogue() -> dict[str, dict[str, Any]]:
    return tomllib.loads((FOLDER / "catalogue.toml").read_text(encoding="utf-8"))


def awaiting_series() -> dict[str, dict[str, Any]]:
    return {name: entry for name, entry in catalogue().items() if "known_facts" in entry}


def datasets_with_specimens() -> list[str]:
    return [name for name in catalogue() if name not in awaiting_series()]


def outdated(connection: Connection) -> list[str]:
    """A dataset that the user removed stays away, and one of the user's that has a bundled name stays theirs."""
    state, present = read_state(connection), set(connection.scalars(select(tables.datasets.c.name)))
    installed = {name: int(state.get(f"bundled {name}", 0)) for name in catalogue()}
    return [
        name
        for name, version in installed.items()
        if version < catalogue()[name]["version"] and (name in present) == (version > 0)
    ]


def install(connection: Connection, name: str) -> None:
    entry = catalogue()[name]
    recipe = recipe_from({"dataset": entry["dataset"] | {"name": name}, "fill_series": False, "accept": ["capacity"]})
    if name in awaiting_series():
        store.register_series(connection, store.register(connection, recipe.dataset), name, entry["known_facts"])
    else:
        parsed = parse(FOLDER / f"{name}.csv", recipe)
        store.store(connection, recipe.dataset, parsed.source, parsed.specimens(), "replace", who="shearbench")
    write_state(connection, f"bundled {name}", str(entry["version"]))
