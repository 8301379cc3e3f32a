"""The command that shows the tables of a paper."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from shearbench.cli.options import Db, Format, command
from shearbench.cli.output.terminal import emit_table


@command
def tables(
    file: Annotated[Path, Argument(metavar="FILE", help="A PDF, a Word file or a workbook.")],
    table: Annotated[int | None, Option(metavar="N", help="Show this table as it was read.")] = None,
    db: Db = None,
    form: Format = "table",
) -> None:
    """List the tables of a paper, or show one."""
    from shearbench.api.data import papers

    found = papers.tables(file, table)
    shown = [] if table else [name for name in found if name != "last_page" and found[name].notna().any()]
    emit_table(form, found, found.attrs["notes"], shown=shown)
