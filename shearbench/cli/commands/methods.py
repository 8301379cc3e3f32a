"""The commands that list and rename methods."""

from typing import Annotated

from typer import Argument

from shearbench.cli.options import Db, Format, Plugins, Regions, Standings, command
from shearbench.cli.output.terminal import emit_table, tell
from shearbench.errors import ShearbenchError, unknown

_NEXT = "`shearbench methods ID` shows one method in full. --region and --standing shorten this list."


@command
def methods(
    method: Annotated[str | None, Argument(metavar="[ID]", help="Show this method in full.")] = None,
    region: Regions = None,
    standing: Standings = None,
    plugin: Plugins = None,
    db: Db = None,
    form: Format = "table",
) -> None:
    """List the methods by standing and region, or show one with its source, range and verification."""
    from shearbench.analysis.study.request import Request
    from shearbench.analysis.study.selection import select_methods
    from shearbench.api.database import open_database
    from shearbench.api.judging.studies import Library
    from shearbench.report.blocks import asides
    from shearbench.report.content import method_blocks

    if method is not None and (region or standing):
        raise ShearbenchError("Give either a method's ID, or --region and --standing, but not both.")
    library = Library.read(open_database(db), plugin or ())
    table = library.catalogue()
    if method is not None:
        if (chosen := table[table["method"] == library.id_of(method)]).empty:
            raise unknown("method", method, table["method"], library.notes)
        emit_table(form, chosen, library.notes, lambda: method_blocks.one_method(chosen.iloc[0]))
        return
    if region or standing:
        request = Request.of({"region": region, "standing": standing})
        table = table[table["method"].isin(list(select_methods(library.methods, request)))]
    notes = [*library.notes, _NEXT] if form == "table" else library.notes
    emit_table(form, table, library.notes, lambda: [*method_blocks.catalogue(table), *asides(notes)])


@command
def rename(
    old: Annotated[str, Argument(metavar="OLD")],
    new: Annotated[str, Argument(metavar="NEW")],
    plugin: Plugins = None,
    db: Db = None,
) -> None:
    """Give a stored prediction, a fit or a typed formula another name."""
    from shearbench.api.judging import users_methods

    users_methods.rename(old, new, db=db, plugins=plugin or ())
    tell(f"Renamed {old} to {new}. Saved assessments keep the old name. Change it in your own scripts and recipes.")
