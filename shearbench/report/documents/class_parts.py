"""The pictures and tables on one class of beam that the brief and the report share."""

import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import groupby

import numpy as np
import pandas as pd

from shearbench.analysis.findings import Finding
from shearbench.analysis.statistics.bands import FEWEST_IN_BAND, Band, bands_of
from shearbench.analysis.verdict import headline
from shearbench.analysis.verdict.beyond_range import beyond_range, kind_of_beams
from shearbench.analysis.verdict.class_verdict import ClassVerdict
from shearbench.report.blocks import Heading
from shearbench.report.content.verdict_blocks import dependences
from shearbench.report.documents.parts import Cell, Grid, Headline, Part, Picture
from shearbench.report.figures import printed_ratios
from shearbench.report.language import number, say
from shearbench.report.sentences import quantities
from shearbench.report.sentences.method_names import marked_name
from shearbench.report.sentences.wording import sentences, worded
from shearbench.specimen.table import Array, Mask, numbers

_ORANGE, _BLUE = (232, 131, 58), (134, 182, 220)


def opening(found: headline.Headline) -> Headline:
    return Headline(worded(found.claim), " ".join(sentences(found.support)))


def figure_cell(value: float, style: str) -> Cell:
    return Cell("" if pd.isna(value) else number(value, style), "number")


def interval_cell(row: Mapping[str, float], name: str, style: str) -> Cell:
    """The figure, with its 95 % interval if it has one."""
    value, low, high = (figure_cell(row[f"{name}{end}"], style).text for end in ("", "_low", "_high"))
    joint = " … " if low.startswith("-") else "–"
    return Cell(f"{value} ({low}{joint}{high})" if low else value, "number")


def number_heads(*labels: str) -> list[Cell]:
    return [Cell(label, "number") for label in labels]


def _ratios(verdict: ClassVerdict, methods: Iterable[str], rows: Mask) -> dict[str, Array]:
    found = {method: np.where(rows, verdict.study.ratios[method], np.nan) for method in methods}
    return {method: own for method, own in found.items() if not np.isnan(own).all()}


def every_test(verdict: ClassVerdict, methods: Collection[str], marked: Collection[str]) -> list[Part]:
    """In the order of the ranking, or by name where there is none."""
    order = [*verdict.ranked, *sorted(verdict.rows.index.difference(verdict.ranked), key=verdict.study.name)]
    if not (ratios := _ratios(verdict, (method for method in order if method in methods), verdict.members)):
        return []
    caption = say(
        "Each point is a test, calculated with measured strengths and no safety factors. In the shaded part the "
        "method overestimates the beam. The stroke is the mean ratio, or bias; CoV is the scatter about it."
    )
    return [Picture(*printed_ratios.every_test(verdict.study, ratios, marked), caption)]


def against_depth(verdict: ClassVerdict, methods: Sequence[str]) -> list[Part]:
    if not (ratios := _ratios(verdict, methods, verdict.members & (numbers(verdict.study.specimens, "d_mm") > 0))):
        return []
    caption = say("The ratio against depth. A line is the mean of a band with at least {n} tests.", n=FEWEST_IN_BAND)
    return [Picture(*printed_ratios.against_depth(verdict.study, ratios), caption)]


def band_map(verdict: ClassVerdict, methods: Sequence[str], *, counts: bool = False) -> list[Part]:
    """Each method on its own tests, so that no low ratio is lost to another's range."""
    study = verdict.study
    found = {
        method: {band[:3]: band for band in bands_of(study, own, verdict.members)}
        for method, own in _ratios(verdict, methods, verdict.members).items()
    }
    in_class = bands_of(study, np.ones(len(verdict.members)), verdict.members)
    shown = [band for band in in_class if any(band[:3] in own for own in found.values())]
    if not any(band.n >= FEWEST_IN_BAND for own in found.values() for band in own.values()):
        return []
    titles = {
        "d_mm": say("Depth d, mm"),
        "rho_l": say("Bars ρ, %"),
        "fc_MPa": say("Concrete f_c, MPa"),
        "a_d": say("Shear span a/d"),
        "rho_w_fyw_MPa": say("Stirrups ρ_w f_yw, MPa"),
    }
    groups = {variable: list(own) for variable, own in groupby(shown, lambda band: band.variable)}
    looks = ["centre first" if band is groups[band.variable][0] else "centre" for band in shown]
    columns = list(zip(shown, looks, strict=True))
    head = [
        [Cell(), *(Cell(titles[variable], "centre first", len(own)) for variable, own in groups.items())],
        [Cell(), *(Cell(quantities.limits(*band[:3]), look) for band, look in columns)],
    ]
    rows = [
        [Cell(marked_name(study, method)), *(_band_cell(own.get(band[:3]), look, counts) for band, look in columns)]
        for method, own in found.items()
    ]
    notes = [say("The mean ratio by kind of beam. Bold on orange: overestimated on average.")]
    if counts:
        notes.append(say("Second line: how many of the tests failed under the calculated strength."))
    else:
        tests = (Cell(number(band.n, ",d"), f"{look} faint") for band, look in columns)
        rows.append([Cell(say("Tests of the class"), "faint"), *tests])
    if any(band.n < FEWEST_IN_BAND for own in found.values() for band in own.values()):
        notes.append(say("In italics: under {n} tests.", n=FEWEST_IN_BAND))
    return [Grid(head, rows, " ".join(notes), "map")]


def _band_cell(band: Band | None, looks: str, counts: bool) -> Cell:
    if band is None:
        return Cell("", looks)
    text, below = number(band.mean, ".2f"), f"{band.n_below_1}/{band.n}" if counts else ""
    if band.n < FEWEST_IN_BAND:
        return Cell(text, f"{looks} faint", below=below)
    if round(band.mean, 2) < 1:
        return Cell(text, f"{looks} strong", colour=_tint(_ORANGE, 0.2 - 1.8 * math.log(band.mean)), below=below)
    return Cell(text, looks, colour=_tint(_BLUE, 1.2 * math.log(max(band.mean, 1))), below=below)


def _tint(colour: tuple[int, int, int], strength: float) -> str:
    return "#" + "".join(f"{round(255 - (255 - part) * min(strength, 1)):02x}" for part in colour)


def beyond_range_table(verdict: ClassVerdict) -> list[Part]:
    rows: list[list[Cell]] = []
    for (concrete, stirrups), own in beyond_range(verdict).groupby(["concrete", "stirrups"], sort=False):
        rows.append([Cell(worded(kind_of_beams(concrete, stirrups)), "strong", 6)])
        for row in own.itertuples():
            figures = ((row.n, ",d"), (row.mean, ".2f"), (row.cov, ".3f"), (row.min, ".2f"))
            below = figure_cell(round(row.n * row.share_below_1), ",d")
            rows.append([Cell(marked_name(verdict.study, row.method)), *(figure_cell(*f) for f in figures), below])
    head = [Cell(), *number_heads(say("Tests"), say("Bias"), say("CoV"), say("Lowest"), say("Tests under 1"))]
    return [Grid([head], rows, worded(Finding("applied beyond range")))] if rows else []


def depends_on(findings: Iterable[Finding]) -> list[Part]:
    rows = [[Cell(alternative), Cell(instead)] for alternative, instead in dependences(findings).to_numpy()]
    head = [Cell(say("If the tests are read otherwise")), Cell(say("Then"))]
    return [Heading(say("What this depends on")), Grid([head], rows)] if rows else []
