"""The report and the brief as files."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from shearbench.analysis.study.study import Study
from shearbench.api.judging.studies import Plugins
from shearbench.errors import unknown
from shearbench.models.contract import Method
from shearbench.report.language import in_language
from shearbench.report.pasting import pasteable


def report_file(study: Study, file_name: str, plugins: Plugins = (), saved_name: str | None = None) -> bytes:
    from shearbench.report.documents import full_report, workbook

    command = _command(["report", "-o", file_name], study, plugins, saved_name)
    if _suffix("report", file_name, (".html", ".xlsx")) == ".xlsx":
        return workbook.xlsx_report(study, command)
    return full_report.html_report(study, command).encode()


def brief_file(
    study: Study,
    method: str,
    against: str | None,
    file_name: str,
    plugins: Plugins = (),
    saved_name: str | None = None,
    lang: str = "en",
) -> bytes:
    from shearbench.report.documents.brief.outline import html_brief

    _suffix("brief", file_name, (".html",))
    method, against = study.id_of(method), against and study.id_of(against)
    if study.request.common and study.runnable is not None:
        # A brief judges a method on all its tests, whatever the ranking on show is on.
        study = replace(study, request=replace(study.request, common=False), tables={})
    words = ["brief", method, *(["--against", against] if against else []), *(["--lang", lang] if lang != "en" else [])]
    with in_language(lang):
        command = _command([*words, "-o", file_name], study, plugins, saved_name)
        return html_brief(study, method, against, command).encode()


def _suffix(document: str, file_name: str, known: Sequence[str]) -> str:
    if (suffix := Path(file_name).suffix).lower() not in known:
        raise unknown(f"{document} format", suffix, known)
    return suffix.lower()


def _command(words: list[str], study: Study, plugins: Plugins, saved_name: str | None) -> str:
    """It names no folder and no database, which would mean nothing to a reader, or give away a password."""
    selection = ["--saved", saved_name] if saved_name else study.request.arguments()
    selection += [
        part for plugin in plugins if not isinstance(plugin, Method) for part in ("--plugin", Path(plugin).name)
    ]
    return pasteable(["shearbench", *words, *selection], anywhere=True)
