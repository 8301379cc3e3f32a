"""The command that writes the comparison section of a paper."""

from functools import partial
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from shearbench.cli.options import Format, Selecting, command
from shearbench.cli.output.terminal import emit_table, tell


@partial(command, prints_result=False)
def results(
    subject: Annotated[str, Argument(metavar="DATASET")],
    folder: Annotated[Path, Option("--output", "-o", metavar="FOLDER", help="The folder to write. It may be new.")],
    selecting: Selecting,
    form: Format = "table",
) -> None:
    """Write a dataset's table, figures and references for a paper.

    Without --method, it takes the main codes of the beams' class. Here --dataset chooses the other tests, among which
    the figures show this dataset.
    """
    from shearbench.api.judging.results import open_tests, write_folder
    from shearbench.report.blocks import asides
    from shearbench.report.content import paper_blocks
    from shearbench.report.paper.table import as_data

    tests = open_tests(selecting.db, subject, selecting.selection(), selecting.plugin or (), selecting.saved)
    names, notes = write_folder(tests, folder)
    emit_table(form, as_data(tests), notes, lambda: [*paper_blocks.blocks(tests), *asides(notes)])
    tell(f"Wrote to {folder}: {', '.join(names)}.", form)
