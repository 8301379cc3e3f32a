"""The commands that judge methods."""

from typing import TYPE_CHECKING, Annotated, Literal

from typer import Argument, Option

from shearbench.cli.commands.reliability import Designing
from shearbench.cli.options import By, Format, Many, Running, Selecting, command, pairs
from shearbench.cli.output.terminal import emit, emit_table, tell
from shearbench.errors import ShearbenchError

if TYPE_CHECKING:
    from shearbench.report.blocks import Block

MethodId = Annotated[str, Argument(metavar="ID")]
Common = Annotated[bool, Option("--common", help="Rank on the tests that count for all ranked methods.")]


@command
def assess(
    selecting: Selecting,
    designing: Designing,
    by: By = None,
    table: Annotated[
        Literal["summary", "ranking", "predictions"],
        Option(help="What csv and json hold: each method on its own sample, the ranking, or every result."),
    ] = "summary",
    save: Annotated[str | None, Option(metavar="NAME", help="Keep this assessment under a name.")] = None,
    details: Annotated[
        bool, Option("--details", help="All methods and classes, with intervals and what was left out.")
    ] = False,
    common: Common = False,
    form: Format = "table",
) -> None:
    """Rank all methods on all tests, and say where they are unsafe."""
    from shearbench.analysis.statistics.ranking import ranking
    from shearbench.analysis.statistics.summary import summary
    from shearbench.analysis.study.accounts import predictions
    from shearbench.api.data import downloads
    from shearbench.api.judging import studies
    from shearbench.report.content import ranking_blocks
    from shearbench.report.content.one_screen import one_screen

    if by and table != "summary":
        raise ShearbenchError(f"--by splits the summary, not the {table}. Use --where to narrow it.")
    if common and (by or table == "predictions" or (table == "summary" and form in ("csv", "json"))):
        raise ShearbenchError("--common changes only the ranking. For its data give --table ranking, without --by.")
    if save is None and designing != Designing():
        raise ShearbenchError("The reliability settings change only what is saved. Give --save, or run `reliability`.")
    study = designing.applied_to(studies.on_common_tests(selecting.study()) if common else selecting.study())
    if save is not None:
        studies.save_study(selecting.db, save, study)
        tell(f"Saved as '{save}'. Reopen it with --saved; `shearbench saved` shows what has moved since.", form)

    def for_people() -> list["Block"]:
        if by or details:
            return ranking_blocks.grouped_summary(study, by) if by else ranking_blocks.details(study)
        further = ["--details gives all figures and what was left out; `shearbench datasets` the data's cautions."]
        further += [] if selecting.saved else downloads.one_line_offer(selecting.db)
        return one_screen(study, further)

    if table == "predictions":
        shown = ["id", "method", "V_calc_kN", "ratio", "status", "governing", "reason"]
        emit_table(form, predictions(study), study.notes, shown=shown)
    else:
        emit(form, lambda: ranking(study) if table == "ranking" else summary(study, by), for_people)


@command
def compare(
    a: Annotated[str, Argument(metavar="A")],
    b: Annotated[str, Argument(metavar="B")],
    selecting: Selecting,
    by: By = None,
    form: Format = "table",
) -> None:
    """Which of two methods has less scatter, and which is safer, on the same beams?"""
    from shearbench.analysis.verdict import two_methods
    from shearbench.report.content import analysis_blocks

    study = selecting.study(a, b)
    a, b = study.id_of(a), study.id_of(b)
    emit(form, lambda: two_methods.compare(study, a, b, by), lambda: analysis_blocks.comparison(study, a, b, by))


@command
def trends(
    selecting: Selecting,
    by: By = None,
    table: Annotated[
        Literal["slopes", "bands", "series", "offsets", "suspects", "coverage"] | None,
        Option(help="Only this table. csv and json hold the slopes by default."),
    ] = None,
    form: Format = "table",
) -> None:
    """Where each method is unsafe; series, suspect tests and blind spots."""
    from shearbench.analysis.diagnostics.tables import diagnose
    from shearbench.report.content import analysis_blocks

    study = selecting.study()
    names = [table] if table else ["slopes", "bands", "series", "suspects", "coverage"]
    emit(form, lambda: diagnose(study, names[0], by), lambda: analysis_blocks.diagnoses(study, names, by))


@command
def factors(
    selecting: Selecting,
    by: By = None,
    input_cov: Annotated[
        Many, Option(metavar="NAME=VALUE", help="The CoV of fc (0.15), fy (0.05), b or d (0.03). Repeatable.")
    ] = None,
    beta: Annotated[float, Option(help="The reliability index of the model factor.")] = 3.8,
    form: Format = "table",
) -> None:
    """EN 1990 Annex D, the model factor and demerit points."""
    from shearbench.analysis.statistics.factors import factors as compute
    from shearbench.report.content import analysis_blocks

    study, covs = selecting.study(), dict(pairs(input_cov, "--input-cov NAME=VALUE"))
    emit(form, lambda: compute(study, by, covs, beta), lambda: analysis_blocks.factors(study, by, covs, beta))


@command
def calibrate(
    base: MethodId,
    selecting: Selecting,
    variable: Annotated[
        Many,
        Option(metavar="NAME", help="Correct in d_mm, a_d, rho_l, fc_MPa or stirrup_index. Repeatable; default: all."),
    ] = None,
    coefficient: Annotated[Many, Option(metavar="NAME", help="Refit this coefficient instead. Repeatable.")] = None,
    refit: Annotated[bool, Option("--refit", help="Refit the method's leading coefficients instead.")] = False,
    save: Annotated[str | None, Option(metavar="ID", help="Keep the result as a method, marked as fitted.")] = None,
    table: Annotated[Literal["scatter", "coefficients"], Option(help="What csv and json hold.")] = "scatter",
    form: Format = "table",
) -> None:
    """Add a correction to a method or refit it, judged on held-out series."""
    from shearbench.analysis.diagnostics import calibration
    from shearbench.api.database import open_database
    from shearbench.api.judging.users_methods import save_fit
    from shearbench.report.content import analysis_blocks

    study = selecting.study(base)
    result = calibration.calibrate(study, study.id_of(base), coefficient or ([] if refit else None), variable or ())
    if save is not None:
        save_fit(open_database(selecting.db), save, result, selecting.plugin or ())
    emit_table(form, getattr(result, table), result.notes, lambda: analysis_blocks.calibration(study, result))
    if save is not None:
        tell(f"Saved as the method {save}.", form)


@command
def explain(
    specimen: Annotated[str, Argument(metavar="DATASET/SPECIMEN")],
    method: Annotated[str, Option(metavar="ID", help="The method.")],
    running: Running,
    form: Format = "table",
) -> None:
    """One calculation, step by step."""
    from shearbench.api.database import open_database
    from shearbench.api.judging.studies import Library
    from shearbench.report.blocks import asides
    from shearbench.report.content import beam_blocks

    library = Library.read(open_database(running.db), running.plugin or ())
    beam = library.specimen(specimen)
    result = library.explain(beam, method, running.request())
    status = [f"{name}: {value}" for name, value in result.outcome.iloc[1:].items() if value]
    blocks = [*beam_blocks.explanation(specimen, result), *beam_blocks.provenance(beam.iloc[0]), *asides(library.notes)]
    emit_table(form, result.steps, [*status, *library.notes], lambda: blocks)
