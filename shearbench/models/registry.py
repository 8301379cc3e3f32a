"""Finding methods: the built-in modules, installed entry points, and users' files."""

import contextlib
import importlib
import importlib.metadata
import os
import pkgutil
import runpy
import sys
from collections.abc import Callable, Collection, Mapping, Sequence
from functools import cache, lru_cache, partial
from pathlib import Path
from types import ModuleType

from shearbench.errors import ShearbenchError
from shearbench.models import methods
from shearbench.models.contract import Method
from shearbench.models.running.run import describe

ENTRY_POINT_GROUP = "shearbench.methods"


@cache
def built_in() -> dict[str, Method]:
    modules = (
        importlib.import_module(f"{methods.__name__}.{name}") for _, name, _ in pkgutil.iter_modules(methods.__path__)
    )
    return dict(sorted((found.id, found) for module in modules for found in _methods_in(vars(module))))


def plugged_in(
    plugins: Sequence[str | Path | Method], reserved: Collection[str]
) -> tuple[dict[str, Method], list[str]]:
    """The plug-ins' methods by id, and a sentence for each plug-in that could not be used."""
    sources: list[tuple[str, Callable[[], Mapping[str, object]]]] = [
        (point.name, partial(_entry_point_contents, point)) for point in _entry_points(_state_of_installation())
    ]
    for plugin in plugins:
        if isinstance(plugin, Method):
            sources.append((plugin.id, partial(dict, method=plugin)))
        elif Path(plugin).is_file():
            sources.append((str(plugin), partial(runpy.run_path, str(plugin))))
        else:
            raise ShearbenchError(f"The plug-in file '{plugin}' does not exist.")
    found: dict[str, Method] = {}
    problems = []
    for name, load in sources:
        try:
            with contextlib.redirect_stdout(sys.stderr):
                declared = _methods_in(load())
        except (Exception, SystemExit) as error:
            problems.append(f"The plug-in {name} could not be loaded and is left out: {describe(error, name)}.")
            continue
        if not declared:
            problems.append(f"The plug-in {name} declares no method: mark its function with @shearbench.method(...).")
        for method in declared:
            # A plug-in may import a built-in method to build on it.
            if method is built_in().get(method.id):
                continue
            if method.id in reserved or found.setdefault(method.id, method) is not method:
                problems.append(f"The plug-in {name} is left out: the id {method.id} is already taken.")
    return found, problems


def _state_of_installation() -> tuple[tuple[str, int], ...]:
    """Installing or removing a package changes the time of its folder."""
    return tuple((folder, os.stat(folder or ".").st_mtime_ns) for folder in sys.path if os.path.exists(folder or "."))


@lru_cache(maxsize=1)
def _entry_points(_state: object) -> importlib.metadata.EntryPoints:
    """Finding them opens a file of every installed package, which takes a tenth as long as 100,000 beams do."""
    return importlib.metadata.entry_points(group=ENTRY_POINT_GROUP)


def _methods_in(names: Mapping[str, object]) -> list[Method]:
    return [entry for entry in names.values() if isinstance(entry, Method)]


def _entry_point_contents(point: importlib.metadata.EntryPoint) -> Mapping[str, object]:
    loaded = point.load()
    return vars(loaded) if isinstance(loaded, ModuleType) else {point.name: loaded}
