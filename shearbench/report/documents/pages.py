"""Parts as one HTML file without a script, which opens offline and prints on numbered A4 pages."""

import re
from collections.abc import Sequence
from datetime import date
from pathlib import Path

import jinja2
from markupsafe import Markup

from shearbench.analysis.study.study import Study
from shearbench.errors import count
from shearbench.report.blocks import Table
from shearbench.report.documents.parts import Cell, Grid, Part
from shearbench.report.figures.inline_svg import inline_svg
from shearbench.report.glossary import rounded
from shearbench.report.language import language, listed, say
from shearbench.report.symbols import as_html

# A figure that was put into words to mark it, such as (1.27) or > 3.00.
_FIGURE = re.compile(r"[(<> ]*-?[\d.]*\)?")


def scope(study: Study) -> str:
    names = listed(study.specimens["dataset"].unique()) or "no dataset"
    settings = " ".join(study.request.arguments())
    return (
        f"From {count(len(study.specimens), 'test')} in {names}. "
        + (f"Settings: {settings}. " if settings else "")
        + f"Written by shearbench {study.version} on {date.today()}."
    )


def html_pages(title: str, subject: str, study: Study, parts: Sequence[Part], *, scale: float = 1) -> str:
    """`title` and `subject` stand above the headline. `scale` sets all of it smaller."""
    environment = jinja2.Environment(loader=jinja2.FileSystemLoader(Path(__file__).parent), autoescape=True)
    environment.filters["symbols"] = lambda text: Markup(as_html(text))
    environment.filters["inline_svg"] = lambda content, name: Markup(inline_svg(content, name))
    shown = [_as_grid(part) if isinstance(part, Table) else part for part in parts]
    return environment.get_template("pages.html.jinja").render(
        title=title,
        subject=subject,
        written=say("shearbench {version}, {day:%Y-%m-%d}", version=study.version, day=date.today()),
        language=language(),
        scale=scale,
        parts=[(type(part).__name__, part) for part in shown],
    )


def _as_grid(table: Table) -> Grid:
    frame, group = table.frame, table.grouped_by
    labels, texts, numeric = rounded(frame.drop(columns=group) if group else frame)
    numeric = [own or all(_FIGURE.fullmatch(row[at]) for row in texts) for at, own in enumerate(numeric)]

    def cells(row: Sequence[str]) -> list[Cell]:
        return [Cell(text, "number" if right else "") for text, right in zip(row, numeric, strict=True)]

    rows, last = [], ""
    for row, heading in zip(texts, frame[group] if group else [""] * len(texts), strict=True):
        rows += [[Cell(heading, "strong", len(labels))], cells(row)] if heading != last else [cells(row)]
        last = heading
    return Grid([cells(labels)], rows)
