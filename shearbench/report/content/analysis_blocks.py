"""Comparisons, trends, factors and fits as headings, sentences and tables, class by class."""

from collections.abc import Callable, Mapping, Sequence
from itertools import product
from typing import Any

import pandas as pd

from shearbench.analysis.diagnostics.calibration import Calibration, exponent_of
from shearbench.analysis.diagnostics.tables import TITLES, diagnose
from shearbench.analysis.findings import Finding, Note, Result
from shearbench.analysis.statistics import factors as safety
from shearbench.analysis.statistics.bands import FEWEST_IN_BAND, bands_of
from shearbench.analysis.statistics.comparison import Pair, pairs_by_group
from shearbench.analysis.study.cautions import cautions
from shearbench.analysis.study.classes import eligible, pooling, studies_by_class
from shearbench.analysis.study.study import Study
from shearbench.analysis.verdict import two_methods
from shearbench.analysis.wording import QUANTITIES
from shearbench.report.blocks import Block, Command, Heading, Table, Text, asides, paragraphs, table_if_any
from shearbench.report.content.ranking_blocks import with_names, with_remarks_below
from shearbench.report.content.verdict_blocks import HOW_TO_READ, depends_on
from shearbench.report.glossary import of_method, term
from shearbench.report.sentences import quantities
from shearbench.report.sentences.method_names import marked_name
from shearbench.report.sentences.wording import sentences, worded
from shearbench.specimen.table import BEAM_CLASSES

FACTORS = ["method", "n", "mean", "b", "V_delta", "V_rt", "rk_over_rt", "rd_over_rt", "gamma_M"]
FACTORS += ["gamma_Rd_032", "gamma_Rd_08", "demerit"]
_OF_ALL_CLASSES = ("suspects", "coverage")


def own_notes(study: Study, notes: Sequence[Note]) -> list[str]:
    """Without those that hold for the whole study and are shown once, or only for data that pool classes."""
    general = [*cautions(study), *pooling(study, None)]
    return sentences(note for note in notes if note not in general)


def by_class(study: Study, blocks_of: Callable[[Study], list[Block]]) -> list[Block]:
    parts = {name: blocks_of(part) for name, part in studies_by_class(study).items()}
    return [block for name, blocks in parts.items() for block in (Heading(BEAM_CLASSES[name], major=True), *blocks)]


def _as_sentence(remark: str) -> str:
    return f"{remark[:1].upper()}{remark[1:]}."


def _split(by: str | None) -> str | None:
    return None if by == "beam_class" else by


def pair_blocks(pair: Pair) -> list[Block]:
    """The verdicts, the figures behind them, and both methods band by band."""
    study, figures, verdicts = pair.study, pair.figures, two_methods.verdicts(pair)
    blocks = paragraphs(*verdicts)
    if "cov_a" not in figures or figures["same"]:
        return blocks
    parts = ("a", "b", "difference", "difference_low", "difference_high")
    rows = [
        (term(name).label, *(figures.get(f"{name}_{part}") for part in parts)) for name in ("cov", "fractile_5", "mean")
    ]
    a, b = (marked_name(study, method) for method in (pair.a, pair.b))
    columns = ["figure", of_method("estimate", a), of_method("estimate", b), *parts[2:]]
    table = pd.DataFrame(rows, columns=columns).astype(dict.fromkeys(parts[2:], float))
    return [
        *blocks,
        *paragraphs(two_methods.limits(pair)),
        Table(table, "comparison"),
        *(table_if_any(_band_by_band(pair), "bands") if "cov_p" in figures else []),
        *depends_on(found for group in verdicts for found in group),
    ]


def _band_by_band(pair: Pair) -> pd.DataFrame:
    """Both methods, on their common tests."""
    study, methods = pair.study, (pair.a, pair.b)
    bands = {method: bands_of(study, study.ratios[method], pair.rows) for method in methods}
    table = pd.DataFrame([(quantities.band(band), band.n) for band in bands[pair.a]], columns=["band", "n"])
    for figure, method in product(("mean", "n_below_1", "min"), methods):
        table[of_method(figure, marked_name(study, method))] = [getattr(band, figure) for band in bands[method]]
    return table


def comparison(study: Study, a: str, b: str, by: str | None) -> list[Block]:
    def of_class(part: Study) -> list[Block]:
        return [
            block
            for label, pair in pairs_by_group(part, a, b, _split(by)).items()
            for block in (*([Heading(f"{by}: {label}")] if _split(by) else []), *pair_blocks(pair))
        ]

    blocks = by_class(study, of_class) or of_class(study)
    return [*blocks, Heading("How to read this"), *asides([HOW_TO_READ, *cautions(study)])]


def diagnosis(study: Study, name: str, finding: Result, by: str | None = None) -> list[Block]:
    """One of the tables of `diagnostics`, for one class."""
    notes = own_notes(study, finding.notes)
    if name == "coverage":
        return [*map(Text, notes)]
    table = finding.table if name == "suspects" else with_names(study, finding.table)
    if name == "series":
        fitted = table[table["sd_within"].notna()]
        causes = table.loc[table["sd_within"].isna() & (table["n"] > 0), "remark"].unique()
        return [*table_if_any(fitted, name), *asides([*map(_as_sentence, causes), *(notes if len(fitted) else [])])]
    if name not in ("slopes", "bands"):
        return [*table_if_any(table, name), *asides(notes)]
    blocks: list[Block] = []
    for key, rows in table.groupby([by, "method"] if by else ["method"], sort=False):
        title = ", ".join(reversed(key))
        if name == "bands":
            labels = [quantities.band(row) for row in rows.itertuples()]
            shown = rows.assign(band=labels)[["band", "n", "mean", "n_below_1", "min", "weakest"]]
            blocks += [Heading(f"{title}: bands"), Table(shown, name)]
        else:
            symbols = rows.assign(variable=[QUANTITIES[variable].symbol for variable in rows["variable"]])
            shown = symbols[["variable", "slope", "slope_low", "slope_high", "p_holm", "sentence"]]
            blocks += [Heading(f"{title}: trends (n = {rows['n'].iloc[0]:,})"), Table(shown, "trends")]
    return blocks + asides(notes if name == "slopes" else [])


def diagnoses(study: Study, names: Sequence[str], by: str | None) -> list[Block]:
    def one(part: Study, name: str) -> list[Block]:
        blocks = diagnosis(part, name, diagnose(part, name, _split(by)), _split(by))
        return blocks if name in ("slopes", "bands") or not blocks else [Heading(TITLES[name]), *blocks]

    def of_class(part: Study) -> list[Block]:
        if len(split) > 1 and (tests := int(eligible(part).sum())) < FEWEST_IN_BAND:
            return [Text(f"No trends or bands, as too few beams count ({tests}).")]
        return [block for name in split for block in one(part, name)]

    split = [name for name in names if name not in _OF_ALL_CLASSES]
    blocks = by_class(study, of_class) if split else []
    blocks += [
        block for name in names if name in _OF_ALL_CLASSES and len(study.specimens) for block in one(study, name)
    ]
    return [*blocks, *asides(cautions(study))]


def factor_table(study: Study, table: pd.DataFrame, by: str | None = None) -> list[Block]:
    # Most methods' b rests on the same few tests, so that remark is given once for them all.
    remarks = [tuple(found for found in own if found.claim != "b rests on") for own in table["remark"]]
    shown = with_names(study, table.assign(remark=pd.Series(remarks, table.index, dtype=object))[table["n"] > 0])
    if shown["b"].isna().all():
        return asides(map(_as_sentence, shown["remark"].unique()))
    heavy = [
        f"Much of b rests on {tests}: "
        + "; ".join(
            f"{100 * row.b_share:.0f} % for {row.method} (b {row.b_without:.3f} without)" for row in rows.itertuples()
        )
        + "."
        for tests, rows in shown.groupby("b_rests_on", sort=False)
    ]
    return [*with_remarks_below(shown[[*([by] if by else []), *FACTORS, "remark"]], "factors", by), *asides(heavy)]


def factors(study: Study, by: str | None, input_covs: Mapping[str, Any], beta: float) -> list[Block]:
    notes: dict[str, None] = {}

    def of_class(part: Study) -> list[Block]:
        finding = safety.factors(part, _split(by), input_covs, beta)
        notes.update(dict.fromkeys(own_notes(part, finding.notes)))
        return factor_table(part, finding.table, _split(by)) or asides(["No test counts for any method."])

    blocks = by_class(study, of_class) or of_class(study)
    return [*blocks, Heading("How to read this"), *asides([*notes, *cautions(study)])]


def calibration(study: Study, result: Calibration) -> list[Block]:
    parts = [with_names(study, table).assign(beam_class=BEAM_CLASSES[name]) for name, table in result.by_class.items()]
    tables = [Table(pd.concat(parts), "calibration", grouped_by="beam_class")] if parts else []
    first, *others = (note for note in result.notes if note not in pooling(study, None))
    if len(parts) > 1 and (carried := result.scatter["remark"].iloc[1]):
        others.insert(0, Finding("fit carried", {"figure": carried}))
    return [*tables, *fitted_coefficients(result), Text(worded(first)), *asides(others)]


def fitted_coefficients(result: Calibration) -> list[Block]:
    symbols = {exponent_of(name): exponent_of(quantity.symbol) for name, quantity in QUANTITIES.items()}
    return table_if_any(result.coefficients.replace({"name": symbols}), "coefficients")


def method_facts(facts: pd.Series) -> list[Block]:
    labels = {
        "citation": "Source",
        "validity": "Range",
        "verified": "Verified by",
        "unconfirmed": "Unconfirmed",
        "remarks": "Remarks",
        "coefficients": "Coefficients",
    }
    known = asides(f"{label}: {facts[name]}." for name, label in labels.items() if facts[name])
    return [*typed_formula(facts), *known]


def typed_formula(facts: pd.Series) -> list[Block]:
    """The text of a user's formula, or of the one that a fit builds on."""
    if not facts["formula"]:
        return []
    which = "The formula before the fit" if facts["kind"] == "fitted" else "The formula"
    return [Text(f"{which}, as a user typed it (V in N; mm and MPa):", aside=True), Command(facts["formula"])]
