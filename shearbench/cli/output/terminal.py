"""Showing blocks, data and progress on a terminal."""

import io
import os
import shutil
import sys
import time
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

from rich.console import Console
from rich.markup import escape
from rich.progress import Progress

from shearbench import progress
from shearbench.cli.output import destination
from shearbench.cli.output.destination import FormatName
from shearbench.cli.output.streams import tell_aside
from shearbench.report.characters import printable

if TYPE_CHECKING:
    import pandas as pd

    from shearbench.analysis.findings import Note, Result
    from shearbench.report.blocks import Block

_REDIRECTED_WIDTH = 100
_QUIET_FOR_S = 0.4


def tell(message: str, form: FormatName = "table") -> None:
    """Say what was done, without getting into the data on standard output."""
    from shearbench.report.blocks import Text

    if form == "table":
        show([Text(message)])
    else:
        tell_aside(message)


def emit(form: FormatName, data: Callable[[], "Result"], blocks: Callable[[], Sequence["Block"]]) -> None:
    """Data for programs, with its notes on standard error, or blocks for people."""
    import pandas as pd

    from shearbench.report import formats
    from shearbench.report.sentences.wording import sentences, worded_table

    if form not in ("csv", "json"):
        show(blocks(), form)
        return
    result, sheets = data(), destination.current().sheets
    table, notes = worded_table(result.table, ids=True), sentences(result.notes)
    if sheets is not None:
        sheets["result"] = table
        if notes:
            sheets["notes"] = pd.DataFrame({"notes": notes})
    else:
        _print_data((formats.to_csv if form == "csv" else formats.to_json)(table))
    for note in notes:
        tell_aside(note)


def _print_data(text: str) -> None:
    """A file or another program gets it exactly: Windows would otherwise change the line breaks inside cells."""
    if sys.stdout.isatty():
        text = printable(text.replace("\r\n", "\n"))
    elif isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(newline="\n")
    print(text, end="", flush=True)


def emit_table(
    form: FormatName,
    table: "pd.DataFrame",
    notes: Sequence["Note"] = (),
    blocks: Callable[[], Sequence["Block"]] | None = None,
    shown: Sequence[str] = (),
) -> None:
    """Without `blocks`, people get the table too: the columns in `shown`, or all."""
    from shearbench.analysis.findings import Result
    from shearbench.report.blocks import asides, table_if_any

    def plain() -> list["Block"]:
        return [*table_if_any(table[list(shown or table)], ""), *asides(notes)]

    emit(form, lambda: Result(table, notes), blocks or plain)


def show(blocks: Sequence["Block"], form: FormatName = "table") -> None:
    from shearbench.cli.output.text_layout import lines_of
    from shearbench.report.blocks import Chart

    blocks, page = [block for block in blocks if not isinstance(block, Chart)], destination.current()
    if form in ("markdown", "latex"):
        for block in blocks:
            marked_up = _markdown(block) if form == "markdown" else _latex(block)
            print(("\n" if page.last_shown else "") + printable(marked_up).rstrip())
            page.last_shown = block
        return
    lines = list(lines_of(blocks, _width(), page.last_shown))
    if sys.stdout.isatty():
        console = Console(highlight=False)
        for line in lines:
            console.out(line.text, style=line.style)
    else:
        print("".join(f"{line.text}\n" for line in lines), end="")
    if lines:
        page.last_shown = blocks[-1]


def _width() -> int:
    if sys.stdout.isatty():
        return shutil.get_terminal_size((_REDIRECTED_WIDTH, 0)).columns
    columns = os.environ.get("COLUMNS", "")
    return (int(columns) if columns.isdecimal() else 0) or _REDIRECTED_WIDTH


def _markdown(block: Any) -> str:
    from shearbench.report import formats
    from shearbench.report.blocks import Command, Heading, Table

    if isinstance(block, Table):
        return formats.to_markdown(block.frame)
    if isinstance(block, Command):
        return "\n".join(f"    {line}" for line in block.text.splitlines())
    return ("### " if isinstance(block, Heading) else "") + formats.markdown_text(block.text)


def _latex(block: Any) -> str:
    from shearbench.report import formats
    from shearbench.report.blocks import Command, Heading, Table

    if isinstance(block, Table):
        return formats.to_latex(block.frame)
    text = formats.latex_text(block.text)
    if isinstance(block, Command):
        return f"\\texttt{{{text}}}"
    return f"\\subsection*{{{text}}}" if isinstance(block, Heading) else text


@contextmanager
def progress_bars() -> Iterator[None]:
    token = progress.display.set(_bar if sys.stderr.isatty() else None)
    try:
        yield
    finally:
        progress.display.reset(token)


def _bar(items: Collection[Any], doing: str) -> Iterator[Any]:
    """Appears only once the work has taken a moment, and goes away when it is done."""
    started = time.monotonic()
    bar = Progress(console=Console(stderr=True), transient=True, redirect_stdout=False)
    task = bar.add_task(escape(printable(doing)), total=len(items))
    try:
        for item in items:
            yield item
            bar.advance(task)
            if time.monotonic() - started > _QUIET_FOR_S:
                bar.start()
    finally:
        if bar.live.is_started:
            bar.stop()
