"""The commands that keep a typed formula as a method, and pass a formula or fit to a colleague."""

from functools import partial
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from shearbench.cli.options import Db, Format, Plugins, command
from shearbench.cli.output.terminal import emit, emit_table, tell
from shearbench.report.pasting import pasteable


@command
def define(
    name: Annotated[str, Argument(metavar="NAME", help="The new method's id.")],
    text: Annotated[str, Argument(metavar="TEXT", help='In double quotes: "C = 0.17; V = C*sqrt(fc)*b*d".')],
    plugin: Plugins = None,
    db: Db = None,
    form: Format = "table",
) -> None:
    """Keep a formula as a method. It gives V in N from b, d, fc, rho, a, w and others, in mm and MPa."""
    from shearbench.api.judging.formulas import keep_and_try
    from shearbench.cli.dialogue import someone_is_there
    from shearbench.report.blocks import asides
    from shearbench.report.content import formula_blocks

    trial = keep_and_try(db, name, text, plugin or (), for_program=not someone_is_there())
    tell(f"Kept as the method {name}.", form)
    removal = pasteable(["shearbench", "saved", name, "--delete"])
    onward = [f"`shearbench assess` ranks it among the others. `{removal}` removes it."]
    emit(form, lambda: trial.figures, lambda: [*formula_blocks.account(trial.study, trial.formula), *asides(onward)])


@partial(command, prints_result=False)
def export_method(
    name: Annotated[str, Argument(metavar="NAME", help="A kept formula or fit.")],
    save_to: Annotated[
        Path | None, Option("--output", "-o", metavar="FILE.txt", help="Default: method-NAME.txt, in this folder.")
    ] = None,
    plugin: Plugins = None,
    db: Db = None,
) -> None:
    """Write a kept formula or fit as a text file, for a colleague."""
    from shearbench.api.judging import method_files

    path = save_to or Path(method_files.file_name(name))
    method_files.export_method(name, path, db=db, plugins=plugin or ())
    tell(f"Wrote {path}. A colleague loads it on the dashboard's Formula page, or with `shearbench load-method`.")


@command
def load_method(
    file: Annotated[Path, Argument(metavar="FILE", help="From export-method, or from the dashboard.")],
    other_name: Annotated[str | None, Option("--name", metavar="NAME", help="Keep it under this name instead.")] = None,
    plugin: Plugins = None,
    db: Db = None,
    form: Format = "table",
) -> None:
    """Keep the formula or fit in a colleague's file as a method. Nothing in the file is run."""
    from shearbench.api.judging import method_files
    from shearbench.report.content import fit_blocks
    from shearbench.report.content.analysis_blocks import method_facts

    added = method_files.load_file(file, other_name, db, plugin or ())
    tell(fit_blocks.kept(list(added["method"])), form)
    emit_table(form, added, (), lambda: method_facts(added.iloc[-1]))
