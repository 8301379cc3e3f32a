"""Parts as one HTML file without a script, which opens offline and prints on numbered A4 pages."""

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
    labels, texts, numeric = rounded(table.frame)
    head, *rows = (
        [Cell(text, "number" if right else "") for text, right in zip(row, numeric, strict=True)]
        for row in (labels, *texts)
    )
    return Grid([head], rows)
