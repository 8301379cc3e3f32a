"""Writing a file that the user asked for, never in place of an input, a database or a file of another kind."""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

from shearbench.api.output.file_kinds import Kind, kind_found, kind_named
from shearbench.db.connection import database_file
from shearbench.errors import ShearbenchError, announce, disk_is_full
from shearbench.whole_files import written_whole

__all__ = ["Kind", "check_output", "database_file", "protecting", "write_file"]

_JOURNALS = ("-journal", "-wal", "-shm")


# The input files, and the database.
_in_use: ContextVar[tuple[tuple[Path, ...], str | Path | None]] = ContextVar("in_use", default=((), None))


@contextmanager
def protecting(inputs: Iterable[object] = (), db: str | Path | None = None) -> Iterator[None]:
    """Within this, no output replaces these files or this database. Inputs that are no paths are passed over."""
    outer_inputs, outer_db = _in_use.get()
    paths = tuple(Path(entry) for entry in inputs if isinstance(entry, str | Path))
    token = _in_use.set((outer_inputs + paths, db or outer_db))
    try:
        yield
    finally:
        _in_use.reset(token)


def check_output(path: Path, kind: Kind | None = None) -> None:
    """Refuses what `write_file` would refuse, so that the long work is spared. By default the suffix gives the kind."""
    try:
        if reason := _reason_to_keep(path, kind or kind_named(path)):
            raise ShearbenchError(f"'{path}' {reason}, so it was not replaced. Choose another name for the output.")
        if obstacle := _obstacle(path):
            raise ShearbenchError(f"'{path}' cannot be written: {obstacle}.")
    except OSError as error:
        raise _failure(path, error) from None


def write_file(path: Path, content: bytes, kind: Kind | None = None) -> None:
    """Whole or not at all, so that a failure never leaves half of an earlier file. A replacement is announced."""
    check_output(path, kind)
    replaces = path.is_file()
    try:
        if _is_device(path):
            path.write_bytes(content)
        else:
            _replace(_real(path), content)
    except OSError as error:
        raise _failure(path, error) from None
    if replaces:
        announce(f"Replaced the existing file {path}.")


def _replace(target: Path, content: bytes) -> None:
    with written_whole(target, permissions_of=target) as partial, partial.open("wb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())


def _reason_to_keep(path: Path, kind: Kind) -> str | None:
    (inputs, db), target = _in_use.get(), _real(path)
    if database := database_file(db):
        if _same(target, _real(database)):
            return "is the database in use"
        if any(_same(target, Path(f"{_real(database)}{ending}")) for ending in _JOURNALS):
            return "is the journal of the database in use"
    for ending in _JOURNALS:
        owner = Path(str(target)[: -len(ending)])
        if target.name.lower().endswith(ending) and owner.is_file() and kind_found(owner) == Kind.DATABASE:
            return f"is the journal of the database {owner.name}"
    if not path.is_file():
        return None
    if any(os.path.isfile(source) and path.samefile(source) for source in inputs):
        return "is also an input"
    found = kind_found(path)
    if found in (Kind.DATABASE, Kind.OWN_SPREADSHEET, Kind.OTHER):
        return f"is {found}"
    return None if found in (None, kind) else f"is {found} and the output is {kind}"


def _obstacle(path: Path) -> str | None:
    folder = _real(path).parent
    if path.is_dir():
        return "it is a folder"
    if _is_device(path):
        return None
    if not folder.is_dir():
        return f"there is no folder {folder}"
    if path.exists() and not os.access(path, os.W_OK):
        return "it is read-only"
    return None if os.access(folder, os.W_OK) else "you may not write in its folder"


def _is_device(path: Path) -> bool:
    """Such as NUL or a named pipe, which is written to and must stay what it is."""
    return path.exists() and not path.is_file() and not path.is_dir()


def _real(path: Path) -> Path:
    return Path(os.path.realpath(path))


def _same(one: Path, other: Path) -> bool:
    if one.exists() and other.exists():
        return one.samefile(other)
    # Until both exist there is no asking the disk whether it tells capitals apart.
    return not one.exists() and not other.exists() and str(one).casefold() == str(other).casefold()


def _failure(path: Path, error: OSError) -> ShearbenchError:
    cause = "the disk is full" if disk_is_full(error) else error.strerror
    hint = " Is it open in another program?" if isinstance(error, PermissionError) else ""
    return ShearbenchError(f"'{path}' cannot be written: {cause}.{hint}")
