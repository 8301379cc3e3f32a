"""Where a command's result goes, and in which format: standard output, or the file of -o."""

import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout
from contextvars import ContextVar
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from shearbench.cli.output.streams import tell_aside
from shearbench.errors import ShearbenchError
from shearbench.report.characters import printable

if TYPE_CHECKING:
    import pandas as pd

    from shearbench.report.blocks import Block

FormatName = Literal["table", "csv", "json", "markdown", "latex"]

_FORMAT_OF: dict[str, FormatName] = {
    ".csv": "csv",
    ".xlsx": "csv",
    ".json": "json",
    ".md": "markdown",
    ".tex": "latex",
    ".txt": "table",
}
# Text under one of these names would not open.
_NOT_WRITTEN = (".xls", ".xlsm", ".ods", ".tsv", ".doc", ".docx", ".odt", ".pdf", ".html", ".htm", ".png", ".svg")


@dataclass
class Destination:
    last_shown: "Block | None" = None
    # The sheets so far, if the result goes into a workbook.
    sheets: "dict[str, pd.DataFrame] | None" = None


_current: ContextVar[Destination | None] = ContextVar("destination", default=None)


def current() -> Destination:
    return _current.get() or Destination()


def format_of(path: Path | None, default: FormatName) -> FormatName:
    return _FORMAT_OF.get(path.suffix.lower(), default) if path else default


@contextmanager
def result_to(path: Path | None, form: FormatName | None = None) -> Iterator[None]:
    """What is printed within goes into the file, if all goes well. `form` is None for a command that has only text."""
    destination = Destination()
    token = _current.set(destination)
    try:
        if path is None or str(path) == "-":
            yield
        else:
            with _into_file(destination, path, form):
                yield
    finally:
        _current.reset(token)


@contextmanager
def _into_file(destination: Destination, path: Path, form: FormatName | None) -> Iterator[None]:
    from shearbench.api.output.output_files import Kind, check_output, write_file
    from shearbench.report import formats

    suffix = path.suffix.lower()
    kind = Kind.WORKBOOK if suffix == ".xlsx" else {"csv": Kind.CSV, "json": Kind.JSON}.get(form or "", Kind.TEXT)
    check_output(path, kind)
    if form is None and (suffix in _NOT_WRITTEN or format_of(path, "table") in ("csv", "json")):
        raise ShearbenchError(f"This command's result is text, not {suffix}. End the name in .txt.")
    if suffix in _NOT_WRITTEN:
        raise ShearbenchError(f"This command cannot write {suffix}. End the name in one of {', '.join(_FORMAT_OF)}.")
    if kind == Kind.WORKBOOK and form != "csv":
        raise ShearbenchError(f"A workbook cannot hold --format {form}. Leave --format out, or choose another name.")
    destination.sheets = {} if kind == Kind.WORKBOOK else None
    text, worked = io.StringIO(), False
    try:
        with redirect_stdout(text):
            yield
        worked = True
        if destination.sheets == {}:
            raise ShearbenchError(f"The command is done, but its result is no table, so '{path}' was not written.")
        content = formats.to_xlsx(destination.sheets) if destination.sheets else _encoded(text.getvalue(), form)
        write_file(path, content, kind)
    except Exception:
        # What was said so far may explain the failure, or tell of something that was stored.
        if form in (None, "table") or (worked and kind == Kind.WORKBOOK):
            sys.stdout.write(printable(text.getvalue()))
        raise
    tell_aside(f"Wrote {path}.")


def _encoded(text: str, form: FormatName | None) -> bytes:
    if form not in ("csv", "json"):
        text = text.replace("\n", os.linesep)
    # The byte-order mark is what makes Excel and PowerShell read UTF-8. Readers of the other formats trip over it.
    return text.encode("utf-8-sig" if form in (None, "table", "csv") else "utf-8", errors="replace")
