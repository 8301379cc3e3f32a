"""The package rests only on what its libraries promise, and declares each of them."""

import ast
import re
import sys
import tomllib
from importlib.metadata import packages_distributions

from tests.support import ROOT

TREES = {path: ast.parse(path.read_text("utf-8")) for path in (ROOT / "shearbench").rglob("*.py")}
# These document only the names at their top level.
TOP_LEVEL_ONLY = ("streamlit", "typer", "xlrd", "xlsxwriter")
# Python documents these in spite of their underscore.
DOCUMENTED = {"_replace", "_asdict", "_fields", "_make", "_exit"}
# These have no underscore, and are not documented either.
UNDOCUMENTED = {"is_history_navigation", "row_data_fh", "dim_rowmax", "registered_commands", "from_tree"}


def nodes(*kinds):
    return [(path.name, node) for path, tree in TREES.items() for node in ast.walk(tree) if isinstance(node, kinds)]


def imports():
    """From other packages, as the file, the module and the names."""
    found = [(file, alias.name, []) for file, node in nodes(ast.Import) for alias in node.names]
    found += [(file, node.module, [alias.name for alias in node.names]) for file, node in nodes(ast.ImportFrom)]
    return [entry for entry in found if entry[1].partition(".")[0] != "shearbench"]


def is_private(name):
    return name.startswith("_") and not name.endswith("__")


def test_nothing_private_is_imported():
    assert [
        (file, module)
        for file, module, names in imports()
        if any(map(is_private, [*module.split("."), *names]))
        or module.startswith(tuple(f"{n}." for n in TOP_LEVEL_ONLY))
    ] == []


def test_no_private_attribute_of_a_library_is_used():
    own = {node.name for _, node in nodes(ast.FunctionDef)}
    own |= {node.target.id for _, node in nodes(ast.AnnAssign) if isinstance(node.target, ast.Name)}
    used = [(file, node.attr) for file, node in nodes(ast.Attribute) if getattr(node.value, "id", "") != "self"]
    used += [
        (file, node.args[1].value)
        for file, node in nodes(ast.Call)
        if getattr(node.func, "id", "") in ("getattr", "setattr") and isinstance(node.args[1], ast.Constant)
    ]
    allowed = own | DOCUMENTED
    assert [
        (file, name) for file, name in used if (is_private(name) and name not in allowed) or name in UNDOCUMENTED
    ] == []


def test_the_styles_name_streamlits_own_classes_only_for_the_margins():
    """tests/dashboard/test_first_screen.py opens the dashboard without these two."""
    files = [path for path in (ROOT / "shearbench" / "dashboard").rglob("*.*") if path.suffix in (".css", ".js", ".py")]
    found = {name for path in files for name in re.findall(r"\bst[A-Z]\w+|data-testid", path.read_text("utf-8"))}
    assert found == {"stAppHeader", "stMainBlockContainer"}


def test_every_imported_package_is_declared():
    def plain(requirement):
        return re.match(r"[\w.-]+", requirement)[0].lower().replace("_", "-")

    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    declared = set(map(plain, project["dependencies"]))
    packages = {module.partition(".")[0] for _, module, _ in imports()} - sys.stdlib_module_names
    installed = packages_distributions()
    assert "markupsafe" in packages
    assert [name for name in packages if not declared & set(map(plain, installed.get(name, [name])))] == []
