"""Chosen specimens with every chosen method's result: what all the statistics start from."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from shearbench import __version__
from shearbench.analysis.findings import Evidence, Finding, Note
from shearbench.analysis.study import sensitivity
from shearbench.analysis.study.request import Request
from shearbench.analysis.study.running import check_request, outcomes_of, warnings_in
from shearbench.analysis.study.selection import select, select_methods, selectable
from shearbench.errors import unknown
from shearbench.models.contract import Method
from shearbench.models.inputs import Inputs
from shearbench.models.names import id_among, shown_name
from shearbench.models.variables import variables_of
from shearbench.specimen.duplicates import unresolved_duplicates
from shearbench.specimen.screening import counted_once
from shearbench.specimen.table import Array, Mask, is_choice, numbers

METHOD_COLUMNS = [
    "method",
    "title",
    "kind",
    "verified",
    "validity",
    "unconfirmed",
    "citation",
    "inputs",
    "coefficients",
    "short_name",
    "region",
    "standing",
    "formula",
    "remarks",
]
# In order of precedence; each pair of method and specimen has one.
LEFT_OUT = ("excluded", "not_shear", "screened", "no_value", "outside", "zero", "assumed")
COUNTED = len(LEFT_OUT)
_BY_SPECIMEN = ("elasticities", "side_checks", "other_conventions")


@dataclass(frozen=True)
class Runnable:
    """What it takes to run the methods again. A saved assessment has none."""

    table: pd.DataFrame
    methods: Mapping[str, Method]
    # The study that another request selects from the same specimens and methods.
    reselect: Callable[[Request], "Study"]


@dataclass(frozen=True, eq=False)
class Study:
    request: Request
    specimens: pd.DataFrame  # the completed view
    variables: pd.DataFrame
    methods: pd.DataFrame  # METHOD_COLUMNS
    outcomes: Mapping[str, pd.DataFrame]
    datasets: pd.DataFrame
    notes: Sequence[Note]
    runnable: Runnable | None
    version: str = __version__
    # Each table is computed once. A saved assessment comes with its own, which a later version must not recompute.
    tables: dict[str, pd.DataFrame] = field(default_factory=dict)
    # Saved in format 1, before series were presumed and the model factor was corrected.
    earlier_rules: bool = False

    def table(self, name: str, compute: Callable[[], pd.DataFrame]) -> pd.DataFrame:
        if name not in self.tables:
            self.tables[name] = compute()
        return self.tables[name]

    @cached_property
    def left_out_reasons(self) -> dict[str, NDArray[np.int8]]:
        """For each method, each specimen's position in LEFT_OUT, or COUNTED."""
        return left_out_codes(self.specimens, self.outcomes, self.request)

    @cached_property
    def ratios(self) -> dict[str, Array]:
        """V_test / V_calc where the pair counts, else NaN."""
        V_test = numbers(self.specimens, "V_test_kN")
        return {
            method: V_test / np.where(codes == COUNTED, self.outcomes[method]["V_calc_kN"], np.nan)
            for method, codes in self.left_out_reasons.items()
        }

    @cached_property
    def screened_otherwise(self) -> "Study":
        """With the tests that are set aside or, if they count, without them."""
        return replace(self, request=replace(self.request, screen=not self.request.screen), tables={})

    @cached_property
    def named(self) -> NDArray[np.bool_]:
        return self.specimens["series"].notna().to_numpy()

    @cached_property
    def clusters(self) -> NDArray[np.intp]:
        """A number per series. Tests of unknown series are grouped by dataset, width and depth: a presumed series."""
        view = self.specimens
        series = pd.factorize(view["dataset"] + "/" + view["series"])[0]
        presumed = np.arange(len(view))
        if not self.earlier_rules:
            sizes = [np.floor(10 * np.log(view[name])) for name in ("b_mm", "d_mm")]
            presumed = view.groupby([view["dataset"], *sizes], dropna=False).ngroup().to_numpy()
        return np.where(self.named, series, len(series) + presumed)

    def evidence(self, rows: Mask) -> Evidence:
        return Evidence(int(rows.sum()), len(np.unique(self.clusters[rows])))

    @property
    def set_aside(self) -> Mask:
        return set_aside(self.specimens, self.request)

    @property
    def duplicates(self) -> pd.DataFrame:
        return self.table("duplicates", lambda: unresolved_duplicates(self.specimens))

    @property
    def elasticities(self) -> pd.DataFrame:
        """d ln V_calc / d ln x for each specimen, in columns named METHOD:INPUT."""
        if (runnable := self.runnable) is None:
            return self.tables["elasticities"]
        return self.table(
            "elasticities",
            lambda: sensitivity.elasticities(runnable.table, runnable.methods, self.outcomes, self.request.options),
        )

    @cached_property
    def facts(self) -> dict[str, dict[str, str]]:
        """Each method's row of the catalogue."""
        return self.methods.set_index("method").to_dict("index")

    def name(self, method: str) -> str:
        """What people call it. The id stays in commands and data."""
        return self.facts[method]["short_name"]

    def finding(self, claim: str, *methods: str, **figures: object) -> Finding:
        return Finding(claim, figures, {method: self.name(method) for method in methods})

    def id_of(self, name: str) -> str:
        """A qualified id as it stands in this study. Other names stay as they are."""
        return id_among(name, {method: facts["short_name"] for method, facts in self.facts.items()})

    def of_methods(self, methods: Sequence[str]) -> "Study":
        """The same study with fewer methods, in this order."""
        runnable = self.runnable
        if runnable:
            runnable = replace(runnable, methods={m: runnable.methods[m] for m in methods if m in runnable.methods})
        return replace(
            self,
            outcomes={method: self.outcomes[method] for method in methods},
            runnable=runnable,
            tables={name: self.tables[name] for name in ("duplicates", *_BY_SPECIMEN) if name in self.tables},
        )

    def narrowed(self, rows: Mask) -> "Study":
        """The same study of some of its specimens, without running the methods again."""
        if rows.all():
            return self

        def part(table: pd.DataFrame) -> pd.DataFrame:
            return table[rows].reset_index(drop=True)

        ends = self.duplicates[["first", "second"]].to_numpy(dtype=np.intp)
        pairs = pd.DataFrame((np.cumsum(rows) - 1)[ends[rows[ends].all(axis=1)]], columns=["first", "second"])
        by_specimen = {name: part(self.tables[name]) for name in _BY_SPECIMEN if name in self.tables}
        return replace(
            self,
            specimens=part(self.specimens),
            variables=part(self.variables),
            outcomes={method: part(outcome) for method, outcome in self.outcomes.items()},
            runnable=self.runnable and replace(self.runnable, table=part(self.runnable.table)),
            tables={"duplicates": pairs, **by_specimen},
        )

    def require(self, method: str) -> None:
        if method not in self.outcomes:
            raise unknown("method in this selection called", method, self.outcomes)

    def kind(self, method: str) -> str:
        return self.facts[method]["kind"]


def set_aside(specimens: pd.DataFrame, request: Request) -> Mask:
    """A program's own table is not screened, and neither was an assessment that an earlier version saved."""
    if not request.screen or "screened" not in specimens:
        return np.full(len(specimens), False)
    return specimens["screened"].notna().to_numpy()


def left_out_codes(
    specimens: pd.DataFrame, outcomes: Mapping[str, pd.DataFrame], request: Request
) -> dict[str, NDArray[np.int8]]:
    excluded = specimens["excluded"].notna().to_numpy() if "excluded" in specimens else False
    not_shear = ~is_choice(specimens, "failure_mode", "shear")
    reasons = {}
    for method, outcome in outcomes.items():
        causes = [
            excluded,
            not_shear,
            set_aside(specimens, request),
            outcome["status"].array == "none",
            not request.include_outside and outcome["status"].array == "outside",
            numbers(outcome, "V_calc_kN") == 0,
            request.strict and outcome["assumed"].array != "",
        ]
        reasons[method] = np.full(len(specimens), COUNTED, dtype=np.int8)
        for code in reversed(range(COUNTED)):
            reasons[method][causes[code]] = code
    return reasons


def study_of(
    table: pd.DataFrame,
    methods: Mapping[str, Method],
    request: Request,
    datasets: pd.DataFrame,
    notes: Sequence[str],
) -> Study:
    """`table` holds the specimens as reported, with `dataset` and `id`."""
    options, reselect = request.options, partial(study_of, table, methods, datasets=datasets, notes=notes)
    check_request(table, methods, request, notes)
    view = selectable(table, options)
    chosen, selection_notes = select(view, request)
    table, view = table[chosen].reset_index(drop=True), view[chosen].reset_index(drop=True)
    inputs, running = Inputs.of(table, options), select_methods(methods, request)
    tables = {}
    if "screened" in view and "repeats" not in view:
        tables["duplicates"] = unresolved_duplicates(view)
        view = counted_once(view, tables["duplicates"])
    results = outcomes_of(table, inputs, running, request)
    outcomes = {name: result.table for name, result in results.items()}
    found: list[Note] = [*notes, *selection_notes, *warnings_in(results)]
    catalogue = method_catalogue(running, [name for name in outcomes if name not in running])
    used = datasets[datasets["dataset"].isin([*view["dataset"].unique(), *request.dataset])]
    return Study(
        request,
        view,
        variables_of(inputs),
        catalogue,
        outcomes,
        used,
        found,
        Runnable(table, running, reselect),
        tables=tables,
    )


def method_catalogue(methods: Mapping[str, Method], published: Sequence[str]) -> pd.DataFrame:
    rows = [
        {name: getattr(m, name) for name in METHOD_COLUMNS[1:]}
        | {"method": m.id, "title": m.title or m.id, "short_name": m.short_name or m.id, "inputs": ", ".join(m.inputs)}
        | {"coefficients": ", ".join(f"{name} = {entry.default:g}" for name, entry in m.coefficients.items())}
        for m in methods.values()
    ]
    stored = {"title": "Predictions stored with a dataset", "kind": "published", "verified": "not verified"}
    blank = dict.fromkeys(METHOD_COLUMNS, "")
    rows += [blank | stored | {"method": name, "short_name": shown_name(name)} for name in published]
    return pd.DataFrame(rows, columns=METHOD_COLUMNS)
