"""The commands that predict, check and write specimens."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from shearbench.cli.commands.importing import File, Reading
from shearbench.cli.options import Datasets, Db, Format, Methods, Running, SkipInvalid, Where, command
from shearbench.cli.output.destination import format_of, result_to
from shearbench.cli.output.terminal import emit_table, tell
from shearbench.errors import ShearbenchError, announce, count
from shearbench.report.pasting import pasteable


@command
def predict(
    file: File,
    reading: Reading,
    running: Running,
    method: Methods = None,
    skip_invalid: SkipInvalid = False,
    form: Format = "table",
) -> None:
    """Run all methods on a file. It needs no test results, and nothing is stored."""
    from shearbench.api.data.importing import Recipe, parse
    from shearbench.api.database import open_database
    from shearbench.api.judging.studies import predictions_for_file
    from shearbench.api.output.output_files import database_file
    from shearbench.cli.next_attempt import offering_a_command

    # Only typed formulas and fitted methods come from the database, so none is created for this.
    path = database_file(running.db)
    database = open_database(running.db) if path is None or path.exists() else None
    if database is None and running.db:
        announce(f"There is no database at {path}, so no typed formulas or fitted methods are run.")
    parsed = parse(file, reading.as_recipe().overruled_by(Recipe(skip_invalid=skip_invalid)), needs_result=False)
    with offering_a_command():
        result = predictions_for_file(parsed, database, running.plugin or (), running.request(method=method))
    shown = ["id", "method", "V_calc_kN", "ratio", "status", "governing", "reason", "assumed", "conversion"]
    emit_table(form, result.table, result.notes, shown=shown)


@command
def template(
    series: Annotated[
        str | None, Argument(metavar="[SERIES]", help="thamrin-2020, tinini-2016 or hansapinyo-2003, pre-filled.")
    ] = None,
    output: Annotated[
        Path | None, Option("--output", "-o", metavar="FILE.xlsx", help="Default: template.xlsx or SERIES.xlsx.")
    ] = None,
    db: Annotated[str | None, Option("--db", hidden=True)] = None,
) -> None:
    """Write an xlsx file to fill in with tests."""
    from shearbench.api.data.typed_tests import template as workbook
    from shearbench.api.output.output_files import write_file

    content, path = workbook(series), output or Path(f"{series or 'template'}.xlsx")
    if path.suffix.lower() != ".xlsx":
        raise ShearbenchError(f"A template is a workbook, so its name must end in .xlsx, not '{path.suffix}'.")
    if path.exists():
        raise ShearbenchError(f"'{path}' exists and may hold your work. Choose another name with -o.")
    write_file(path, content)
    offer = pasteable(["shearbench", "ingest", str(path.absolute() if str(path)[0] == "-" else path)])
    tell(f"Wrote {path}. Fill it in, then:\n  {offer} --dataset {series or 'NAME'}")


@command
def export(
    output: Annotated[
        Path | None,
        Option("--output", "-o", metavar="FILE", help="Ending in .csv, .xlsx or .json; to read, in .txt, .md or .tex."),
    ] = None,
    dataset: Datasets = None,
    where: Where = None,
    db: Db = None,
    form: Format = "csv",
) -> None:
    """Write specimens in columns that import again. An .xlsx file of one dataset has its citation and cautions too."""
    from shearbench.analysis.study.request import Request
    from shearbench.api.data import exporting
    from shearbench.api.database import open_database
    from shearbench.api.output import output_files

    request = Request.of({"dataset": dataset, "where": where})
    if output is None or format_of(output, "csv") not in ("csv", "json"):
        form = format_of(output, form) if form == "csv" else form
        with result_to(output, form):
            emit_table(form, exporting.exported(open_database(db), request))
        return
    database = open_database(db)
    table = exporting.exported(database, request)
    output_files.write_file(output, exporting.table_file(table, output.suffix, exporting.about(database, request)))
    tell(f"Wrote {count(len(table), 'specimen')} to {output}.")


@command
def check(dataset: Datasets = None, db: Db = None, form: Format = "table") -> None:
    """Flag implausible values, unit slips and likely duplicates."""
    from shearbench.api.data.curating import flagged
    from shearbench.api.database import open_database
    from shearbench.report.content import dataset_blocks

    flags = flagged(open_database(db), dataset or ())
    emit_table(form, flags, (), lambda: dataset_blocks.flags(flags))
