"""Options that several commands share. A command takes a whole group by naming its class as a parameter's type."""

import inspect
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, fields, is_dataclass
from functools import partial, wraps
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, Literal

from typer import Option

from shearbench.cli.output.destination import FormatName, format_of, result_to
from shearbench.cli.output.terminal import progress_bars
from shearbench.cli.remedies import as_options
from shearbench.errors import ShearbenchError
from shearbench.remedies import worded_by

if TYPE_CHECKING:
    from shearbench.analysis.study.request import Request
    from shearbench.analysis.study.study import Study

Many = list[str] | None
# The parameters that name an input file without being a Path.
FILES_AS_TEXT = ("plugin", "recipe")

Db = Annotated[
    str | None,
    Option("--db", metavar="PATH|URL", help="The database. Default: SHEARBENCH_DB, else a file in your data folder."),
]
Format = Annotated[FormatName, Option("--format", help="csv and json give only data, at full precision.")]
Output = Annotated[
    Path | None,
    Option(
        "--output",
        "-o",
        metavar="FILE",
        help="Write the result to this file. Without --format, its ending decides: .txt, .csv, .xlsx, .json, .md, .tex",
    ),
]
TextOutput = Annotated[Path | None, Option("--output", "-o", metavar="FILE.txt", help="Write the result to this file.")]
Datasets = Annotated[Many, Option("--dataset", metavar="NAME", help="Only this dataset. Repeatable.")]
Methods = Annotated[Many, Option("--method", metavar="ID", help="Only this method. Repeatable.")]
Regions = Annotated[Many, Option("--region", metavar="NAME", help="Only methods of this region. Repeatable.")]
Standings = Annotated[
    Many, Option("--standing", metavar="NAME", help="Only in-force, superseded or research methods. Repeatable.")
]
Where = Annotated[Many, Option("--where", metavar="CONDITION", help='Only beams such as "a_d>=2.5". Repeatable.')]
Plugins = Annotated[Many, Option("--plugin", metavar="FILE.py", help="Load the methods of this file. Repeatable.")]
By = Annotated[str | None, Option("--by", metavar="FIELD", help="Split by a field, or by dataset or beam_class.")]
SkipInvalid = Annotated[bool, Option("--skip-invalid", help="Leave out the rows with bad cells, and list them.")]


def pairs(texts: Sequence[str] | None, form: str, *, at_last: bool = False) -> list[tuple[str, str]]:
    """`at_last` splits at the last =, for a header that holds one."""
    split = [text.rpartition("=") if at_last else text.partition("=") for text in texts or ()]
    for text, (name, sign, _) in zip(texts or (), split, strict=True):
        if not sign or not name.strip():
            raise ShearbenchError(f"Write '{text}' as {form}.")
    return [(name.strip(), value.strip()) for name, _, value in split]


@dataclass(frozen=True)
class Running:
    """How methods are run."""

    param: Annotated[Many, Option(metavar="ID.NAME=VALUE", help="Set a method's coefficient. Repeatable.")] = None
    assume: Annotated[
        Many, Option(metavar="NAME=VALUE", help="Stand-in for fy, dg, Es, cover, d_over_h or a_over_crack.")
    ] = None
    convert: Annotated[
        Many,
        Option(metavar="NAME=VALUE", help="Concrete: cube=0.8, prism=graded or a ratio, tensile=table or power."),
    ] = None
    biaxial: Annotated[
        Literal["ellipse", "trilinear"] | None, Option(help="One rule for biaxial shear for all methods.")
    ] = None
    plugin: Plugins = None
    db: Db = None

    def request(self, **selection: Any) -> "Request":
        from shearbench.analysis.study.request import Request

        settings = {
            "params": dict(pairs(self.param, "--param ID.NAME=VALUE")),
            "assume": dict(pairs(self.assume, "--assume NAME=VALUE")),
            "convert": dict(pairs(self.convert, "--convert NAME=VALUE")),
        }
        return Request.of(selection | settings | {"biaxial": self.biaxial})


@dataclass(frozen=True)
class Selecting(Running):
    """Which specimens and methods an analysis takes."""

    dataset: Datasets = None
    series: Annotated[Many, Option(metavar="NAME", help="Only this test series. Repeatable.")] = None
    where: Where = None
    method: Methods = None
    region: Regions = None
    standing: Standings = None
    include_outside: Annotated[bool, Option("--include-outside", help="Count beams outside a method's range too.")] = (
        False
    )
    strict: Annotated[bool, Option("--strict", help="Leave out results that needed an assumed input.")] = False
    no_screen: Annotated[
        bool, Option("--no-screen", help="Count the tests that are set aside as miscopied or repeated.")
    ] = False
    saved: Annotated[str | None, Option(metavar="NAME", help="Use a saved assessment instead of today's data.")] = None

    def selection(self) -> "Request":
        chosen = ("dataset", "series", "where", "method", "region", "standing", "include_outside", "strict")
        return self.request(**{name: getattr(self, name) for name in chosen}, screen=not self.no_screen)

    def study(self, *methods: str) -> "Study":
        from shearbench.api.judging import studies

        request = studies.with_methods(self.selection(), self.saved, *methods)
        return studies.open_study(self.db, request, self.plugin or (), self.saved)


def command(function: Callable[..., None], *, prints_result: bool = True) -> Callable[..., None]:
    """Spread each group among the function's parameters into its options, and show progress while it runs.

    It also adds -o, unless the function has an `output` of its own, and keeps every output off the command's inputs.
    """
    own = inspect.signature(function).parameters
    groups: dict[str, Any] = {name: entry.annotation for name, entry in own.items() if is_dataclass(entry.annotation)}
    spread = [entry for name, entry in own.items() if name not in groups]
    spread += [entry for group in groups.values() for entry in inspect.signature(group).parameters.values()]
    if adds_output := prints_result and "output" not in own:
        # Without a default, a --format that was not given can follow the file's name.
        spread = [entry.replace(default=None) if entry.name == "form" else entry for entry in spread]
        option = Output if "form" in own else TextOutput
        spread.append(inspect.Parameter("output", inspect.Parameter.KEYWORD_ONLY, default=None, annotation=option))

    @wraps(function)
    def run(**given: Any) -> None:
        from shearbench.api.output.output_files import check_output, protecting

        with worded_by(partial(as_options, set(given))), protecting(_input_files(given), given.get("db")):
            output = given.pop("output") if adds_output else None
            if adds_output and "form" in own:
                given["form"] = given["form"] or format_of(output, own["form"].default)
            if given.get("output"):
                check_output(given["output"])
            grouped = {
                name: group(**{entry.name: given.pop(entry.name) for entry in fields(group)})
                for name, group in groups.items()
            }
            with result_to(output, given.get("form")), progress_bars():
                function(**given, **grouped)

    run.__signature__ = inspect.Signature([entry.replace(kind=entry.KEYWORD_ONLY) for entry in spread])  # type: ignore[attr-defined]
    run.__annotations__ = {entry.name: entry.annotation for entry in spread}
    return run


def _input_files(given: dict[str, Any]) -> Iterator[object]:
    for name, value in given.items():
        if name != "output" and not name.startswith("save_"):
            for entry in value if isinstance(value, list | tuple) else [value]:
                if isinstance(entry, Path) or name in FILES_AS_TEXT:
                    yield entry
