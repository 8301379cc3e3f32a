"""All the files for a paper, by their names, and the two answers that go with them."""

from pathlib import PurePath

from shearbench.analysis.findings import Note
from shearbench.analysis.paper import answers
from shearbench.analysis.paper.own_tests import Group, OwnTests
from shearbench.progress import track
from shearbench.report import formats
from shearbench.report.language import listed, say
from shearbench.report.paper import latex_table, seal, table
from shearbench.report.paper.figures import PaperFigure, figures
from shearbench.report.paper.method_text import method_file
from shearbench.report.paper.references import bib_file
from shearbench.report.paper.word_table import word_file

_MOST_CHARACTERS = 8


def _tables(tests: OwnTests) -> list[table.PrintedTable]:
    return [printed for group in tests.groups for printed in table.printed_tables(group)]


def _ending(group: Group) -> str:
    return f"-{group.beam_class}" + ("" if group.concrete == "normal" else f"-{group.concrete}")


def _figures(tests: OwnTests) -> dict[str, PaperFigure]:
    """Those of the largest group have the plain names."""
    drawn = [(group, own) for group in tests.groups if (own := figures(group))]
    return {
        figure.name + (_ending(group) if position else ""): figure
        for position, (group, own) in enumerate(drawn)
        for figure in own
    }


def files(tests: OwnTests) -> dict[str, bytes]:
    tables, drawn = _tables(tests), _figures(tests)
    # The byte-order mark is what makes Excel and Notepad read UTF-8.
    made = {
        "table.docx": word_file(tables),
        "table.tex": latex_table.latex_file(tables).encode(),
        "table.csv": formats.to_csv(table.as_data(tests)).encode("utf-8-sig"),
        "references.bib": bib_file(tests).encode(),
        "method.txt": method_file(tests, {name: figure.caption for name, figure in drawn.items()}).encode("utf-8-sig"),
    }
    for name in track(drawn, "Drawing"):
        made |= {f"{name}.svg": drawn[name].file("svg"), f"{name}.pdf": drawn[name].file("pdf")}
    return {name: seal.sealed(content, PurePath(name).suffix) for name, content in made.items()}


def notes(tests: OwnTests) -> list[Note]:
    """What the user should know of the files."""
    found: list[Note] = [*tests.study.notes, *answers.limits(tests)]
    if characters := latex_table.unprintable(_tables(tests)):
        found.append(
            say(
                "LaTeX's standard fonts lack {characters}. In table.tex each stands as its Unicode number, "
                "such as [U+{number:04X}].",
                characters=listed(characters, _MOST_CHARACTERS),
                number=ord(characters[0]),
            )
        )
    if not _figures(tests):
        found.append(say("No method has a value for these tests, so there are no figures."))
    return found
