"""The commands that list datasets and get more."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from shearbench.cli.options import Db, Format, Many, command
from shearbench.cli.output.terminal import emit_table
from shearbench.errors import ShearbenchError


@command
def datasets(db: Db = None, form: Format = "table") -> None:
    """List the datasets, with their credits and cautions, and those that can be downloaded."""
    from shearbench.api.data import downloads
    from shearbench.api.database import open_database
    from shearbench.api.public import datasets as listed
    from shearbench.report.blocks import Block, Heading, Text
    from shearbench.report.content import dataset_blocks

    database = open_database(db)
    table, offers = listed(db=db), downloads.offers(database)
    offers += ["Get them with `shearbench download --all`, or one with `shearbench download NAME`."] if offers else []
    more: list[Block] = [Heading("More tests to download"), *map(Text, offers)] if offers else []
    emit_table(
        form, table, offers, lambda: [*dataset_blocks.datasets(table), *more, Heading("Database"), Text(str(database))]
    )


@command
def download(
    names: Annotated[Many, Argument(metavar="[NAME]...", help="megahed-2024, saleh-rac or liang-frp.")] = None,
    everything: Annotated[bool, Option("--all", help="All of them.")] = False,
    folder: Annotated[
        Path | None, Option("--from", metavar="FOLDER", help="Take the same files from here, without the network.")
    ] = None,
    db: Db = None,
    form: Format = "table",
) -> None:
    """Get, check and import published datasets. No other command uses the internet."""
    from shearbench.api.data import downloads
    from shearbench.api.database import open_database
    from shearbench.report.blocks import Block, Heading, Text
    from shearbench.report.content import dataset_blocks

    if bool(names) == everything:
        raise ShearbenchError(f"Give either --all, or one or more of: {', '.join(downloads.CATALOGUE)}.")
    try:
        result = downloads.download_into(open_database(db), names or (), folder)
    except downloads.NotDownloaded as error:
        advice = "Put what you fetch in that folder, unchanged, and run this command again."
        advice = advice if folder else "Save what you fetch in a folder, and run this command again with --from FOLDER."
        raise ShearbenchError(f"{error}\n{advice}") from error

    blocks: list[Block] = []
    for name, account in result.accounts.items():
        blocks += dataset_blocks.datasets(result.credits[result.credits["dataset"] == name]) or [Heading(name)]
        blocks += map(Text, account)
    blocks += [
        Heading("Next"),
        Text("`shearbench assess` ranks the methods, and `shearbench check` lists the flags."),
        Text("`shearbench curate history` lists the double entries, and `shearbench curate restore` reverses one."),
    ]
    emit_table(form, result.table, result.notes, lambda: blocks)
