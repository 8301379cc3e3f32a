"""Named documents that users save: assessments, fitted methods and formulas."""

import json
import zlib
from typing import Any, Literal

import pandas as pd
from sqlalchemy import Connection, delete, insert, select, update

from shearbench.db import queries, tables
from shearbench.db.connection import signature
from shearbench.errors import ShearbenchError, unknown

Kind = Literal["assessment", "fitted method", "formula"]


def catalogue(connection: Connection) -> pd.DataFrame:
    s = tables.saved.c
    return queries.frame(connection, select(s.name, s.kind, s.at, s.who, s.description).order_by(s.at, s.name))


def names(connection: Connection, kind: Kind) -> list[str]:
    return sorted(connection.scalars(select(tables.saved.c.name).filter_by(kind=kind)))


def kind_of_method(connection: Connection, name: str) -> Kind | None:
    """None if no formula or fit has this name."""
    s = tables.saved.c
    return connection.scalar(select(s.kind).where(s.name == name, s.kind != "assessment"))


def check_name(connection: Connection, kind: Kind, name: str) -> None:
    if not name.strip() or not name.isprintable() or len(name) > 80:
        raise ShearbenchError(f"A saved {kind} needs a name of 1 to 80 characters.")
    if name in set(catalogue(connection)["name"]):
        raise ShearbenchError(f"Something is already saved as '{name}', and is never overwritten. Choose another name.")


def save(connection: Connection, kind: Kind, name: str, description: str, content: dict[str, Any]) -> None:
    check_name(connection, kind, name)
    values = {"kind": kind, "name": name, "description": description, "content": _packed(content)}
    connection.execute(insert(tables.saved).values(values | signature()))


def load(connection: Connection, kind: Kind, name: str) -> dict[str, Any]:
    packed = connection.scalar(select(tables.saved.c.content).filter_by(kind=kind, name=name))
    if packed is None:
        raise unknown(f"saved {kind}", name, names(connection, kind))
    return json.loads(zlib.decompress(packed))


def revise(connection: Connection, name: str, new_name: str, description: str, content: dict[str, Any]) -> None:
    """Who saved it, and when, stays."""
    values = {"name": new_name, "description": description, "content": _packed(content)}
    connection.execute(update(tables.saved).filter_by(name=name).values(values))


def _packed(content: dict[str, Any]) -> bytes:
    return zlib.compress(json.dumps(content).encode())


def remove(connection: Connection, name: str) -> None:
    if not connection.execute(delete(tables.saved).filter_by(name=name)).rowcount:
        raise unknown("saved assessment, fitted method or formula", name, catalogue(connection)["name"])
