"""How to read one file: its column mapping, constants, value maps and citation. Kept as TOML."""

import tomllib
from collections.abc import Mapping
from dataclasses import dataclass, field, fields, replace
from pathlib import Path
from typing import Any

import tomli_w

from shearbench.db.store import DatasetFacts
from shearbench.errors import ShearbenchError, unknown

SHIPPED = Path(__file__).parent / "recipes"
_DECIMAL_MARKS = {"comma": ",", ",": ",", "point": ".", ".": "."}


@dataclass(frozen=True)
class Recipe:
    dataset: DatasetFacts = field(default_factory=DatasetFacts)
    # Header to field. One column can fill several fields.
    columns: Mapping[str, str | list[str]] = field(default_factory=dict)
    constants: Mapping[str, Any] = field(default_factory=dict)
    # Field, then the file's value ("*" for any other) to ours.
    values: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    sheet: str | None = None
    encoding: str | None = None
    decimal: str | None = None
    fill_series: bool = True

    def __post_init__(self) -> None:
        if self.decimal is not None and self.decimal not in _DECIMAL_MARKS:
            raise unknown("decimal mark", self.decimal, ("comma", "point"))

    @property
    def decimal_mark(self) -> str | None:
        return _DECIMAL_MARKS.get(self.decimal or "")

    def overruled_by(self, other: "Recipe") -> "Recipe":
        facts = {name: value for name, value in vars(other.dataset).items() if value}
        return Recipe(
            replace(self.dataset, **facts),
            {**self.columns, **other.columns},
            {**self.constants, **other.constants},
            {
                name: {**self.values.get(name, {}), **other.values.get(name, {})}
                for name in (*self.values, *other.values)
            },
            other.sheet or self.sheet,
            other.encoding or self.encoding,
            other.decimal or self.decimal,
            self.fill_series and other.fill_series,
        )

    def to_toml(self) -> str:
        facts = {name: value for name, value in vars(self.dataset).items() if value}
        content = {
            name: value for name, value in (vars(self) | {"dataset": facts}).items() if value not in (None, {}, True)
        }
        return tomli_w.dumps(content)


def shipped_recipes() -> list[str]:
    return sorted(path.stem for path in SHIPPED.glob("*.toml"))


def load_recipe(name: str | Path) -> Recipe:
    """A TOML file, or the name of a shipped recipe."""
    path = Path(name)
    if not path.is_file():
        if str(name) not in shipped_recipes():
            raise unknown("recipe file or shipped recipe", str(name), shipped_recipes())
        path = SHIPPED / f"{name}.toml"
    try:
        return recipe_from(tomllib.loads(path.read_text(encoding="utf-8-sig")))
    except (tomllib.TOMLDecodeError, UnicodeError, ShearbenchError) as error:
        raise ShearbenchError(f"The recipe {path.name} cannot be read: {error}") from None


def recipe_from(content: dict[str, Any]) -> Recipe:
    kinds: dict[str, type] = dict.fromkeys(("dataset", "columns", "constants", "values"), dict)
    _check(content, kinds | {"sheet": str, "encoding": str, "decimal": str, "fill_series": bool})
    facts = content.get("dataset", {})
    _check(facts, {entry.name: str for entry in fields(DatasetFacts)} | {"cautions": list})
    _check(content.get("values", {}), dict.fromkeys(content.get("values", {}), dict))
    dataset = DatasetFacts(**facts | {"cautions": tuple(map(str, facts.get("cautions", ())))})
    return replace(Recipe(**content), dataset=dataset)


def _check(content: dict[str, Any], kinds: Mapping[str, type]) -> None:
    wording = {dict: "a table", str: "text", bool: "true or false", list: "a list"}
    for name, value in content.items():
        if name not in kinds:
            raise unknown("setting", name, kinds)
        if not isinstance(value, kinds[name]):
            raise ShearbenchError(f"{name} must be {wording[kinds[name]]}.")
