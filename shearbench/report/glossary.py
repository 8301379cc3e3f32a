"""What each column is called for people, how it is rounded, and what it means."""

from typing import Any, NamedTuple

import pandas as pd

from shearbench.report.reliability_terms import RELIABILITY_TERMS
from shearbench.specimen.fields import FIELDS
from shearbench.specimen.labels import field_label, short_label


class Term(NamedTuple):
    label: str
    style: str = ""  # a format specification
    help: str = ""


TERMS = {
    "rank": Term("Rank", "d", "By scatter, among the methods that cover nine tenths of the class"),
    "n": Term("n", ",d", "The number of tests behind the figure"),
    "rank_before": Term("Rank before", "d"),
    "n_before": Term("n before", ",d"),
    "cov_before": Term("CoV before", ".3f"),
    "n_series": Term("Series", ",d", "The number of named test series"),
    "mean": Term("Bias", ".3f", "The mean of V_test / V_calc. A higher bias is no sign of safety"),
    "cov": Term("CoV", ".3f", "Scatter: the standard deviation of V_test / V_calc over its mean. Lower is better"),
    "share_below_1": Term("Below 1", ".1%", "The share of beams that failed under the calculated load"),
    "fractile_5": Term(
        "5 % fractile",
        ".2f",
        "The low tail of the whole class, by a lognormal law. In a weak band, far more than 5 % fall under it",
    ),
    "min": Term("Lowest", ".2f", "The lowest V_test / V_calc among the tests"),
    "max": Term("Highest", ".2f"),
    "median": Term("Median", ".3f"),
    "n_clusters": Term("Series", ",d", "The number of test series, named or presumed"),
    "n_own": Term("n own", ",d", "The tests of the class that count for the method"),
    "n_class": Term("n of class", ",d", "The shear failures of the class"),
    "sample": Term("Sample", "", "common: ranked. own: not ranked"),
    "alternative": Term("If the tests are read otherwise"),
    "instead": Term("Then"),
    "band": Term("Band", "", "The tests from the lower limit up to, but without, the upper"),
    "low": Term("From", ".4g"),
    "high": Term("Up to", ".4g"),
    "weakest": Term("Weakest", "", "The band with the lowest bias among those with 10 tests"),
    "weakest_band": Term("Below 1 in weakest band", "", "In the band with the lowest bias among those with 10 tests"),
    "n_below_1": Term("Tests below 1", ",d", "The tests that failed under the calculated load"),
    "estimate": Term("", ".3f"),
    "difference": Term("Difference", "+.3f", "The first method's figure less the second's"),
    "effect": Term("Effect", ".0%", "The change in V_test / V_calc when the variable doubles"),
    "unsafe_beyond": Term(
        "Median is 1 at", ".4g", "Beyond this, over half of otherwise typical beams are overestimated"
    ),
    "kn": Term("k_n", ".2f"),
    "kdn": Term("k_dn", ".2f"),
    "n_assumed": Term("With assumed inputs", ",d"),
    "n_unknown_series": Term("Of unknown series", ",d"),
    "n_duplicates": Term("Duplicate pairs", ",d"),
    "left_excluded": Term("Left out: excluded", ",d"),
    "left_not_shear": Term("Left out: not shear", ",d"),
    "left_screened": Term("Left out: set aside", ",d"),
    "evidence": Term("Evidence", "", "thin: under 100 tests or 15 series, too few for a rank or a β"),
    "left_no_value": Term("Left out: no value", ",d"),
    "left_outside": Term("Left out: outside", ",d"),
    "left_zero": Term("Left out: V_calc = 0", ",d"),
    "left_assumed": Term("Left out: assumed", ",d"),
    "lognormal_p": Term("Lognormal p", ".3f", "Under 0.05, the ratios are not lognormal and fractiles are in doubt"),
    "demerit": Term("Demerit", ".0f", "Penalty points per 100 tests, heaviest for unsafe results. Lower is better"),
    "ratio": Term("V_test / V_calc", ".2f", "Under 1, the method overestimates the beam"),
    "median_ratio": Term("Median ratio", ".2f"),
    "V_calc_kN": Term("V_calc (kN)", ".1f", "The method's capacity at measured strengths, without safety factors"),
    "V_test_kN": Term("V_test (kN)", ".1f", "The shear force at failure"),
    "V_flexure_kN": Term("V at flexure (kN)", ".1f", "The shear at which the beam would fail in bending"),
    "V_limit_kN": Term("Fails at V (kN)", ".1f", "The shear at which this part reaches its strength"),
    "used": Term("Used", ".0%", "V_calc over that shear"),
    "status": Term("Status", "", "Whether the beam is in the range that the method was written for"),
    "governing": Term("Governs", "", "The part of the method that decides the capacity"),
    "assumed": Term("Assumed", "", "Inputs that the source does not report"),
    "kind": Term("Kind", "", "published: stored with a dataset. fitted: calibrated on these data"),
    "id": Term("Specimen", "", "DATASET/SPECIMEN"),
    "short_name": Term("Name"),
    "standing": Term("Kind of method"),
    "screened": Term("Set aside"),
    "repeats": Term("Counts instead", "", "The same test in another source"),
    "beam_class": Term("Class"),
    "slope": Term("Slope", "+.3f", "Of ln(V_test / V_calc) on the variable's logarithm, the others held fixed"),
    "p_holm": Term("p (Holm)", ".3f", "Under 0.05, the trend is unlikely to be chance"),
    "sentence": Term("In words"),
    "sd_between": Term("SD between series", ".3f", "Of ln(V_test / V_calc), from one series to another"),
    "sd_within": Term("SD within series", ".3f", "Of ln(V_test / V_calc), among the beams of one series"),
    "share_between": Term("Share between", ".0%", "The part of the variance that lies between series"),
    "offset": Term("Offset", "+.3f", "Of ln(V_test / V_calc) from the method's mean"),
    "factor": Term("Factor", ".2f", "The series' ratios over the method's typical ratio"),
    "b": Term("b", ".3f", "Annex D's least-squares slope of V_test on V_calc; large beams weigh most"),
    "b_rests_on": Term("b rests on", "", "The tests that each hold a tenth of the weight in b"),
    "b_share": Term("Their share of b", ".0%"),
    "b_without": Term("b without them", ".3f"),
    "V_delta": Term("V_δ", ".3f", "The CoV of the model's error"),
    "V_rt": Term("V_rt", ".3f", "The CoV that the inputs' scatter gives V_calc"),
    "rk_over_rt": Term("r_k / r_t", ".3f", "Characteristic over calculated resistance"),
    "rd_over_rt": Term("r_d / r_t", ".3f", "Design over calculated resistance"),
    "gamma_M": Term("γ_M", ".2f", "r_k / r_d"),
    "gamma_Rd_032": Term("γ_Rd (α 0.32)", ".2f", "The model factor, the model being a minor uncertainty"),
    "gamma_Rd_08": Term("γ_Rd (α 0.8)", ".2f", "The model factor, the model being the leading uncertainty"),
    "b_mm": Term("b (mm)", ".4g", "Web width"),
    "d_mm": Term("d (mm)", ".4g", "Effective depth"),
    "a_d": Term("a/d", ".2f", "Shear span over effective depth"),
    "rho_l": Term("ρ", ".2%", "Ratio of the tension bars"),
    "rho_w": Term("ρ_w", ".2%", "Ratio of the stirrups"),
    "fc_MPa": Term("f_c (MPa)", ".1f", "Cylinder strength"),
    "numbers": Term("With numbers"),
    "value": Term("Value", ",.6g"),
    "doi": Term("DOI"),
    "url": Term("Address"),
    **{column: Term(*entry) for column, entry in RELIABILITY_TERMS.items()},
}
_STATUSES = {"ok": "In range", "outside": "Outside range", "none": "No value"}
_RATIOS = ("ratio", "median_ratio", "mean")


def of_method(column: str, name: str) -> str:
    """The name of a column that a table has once for each of several methods."""
    return f"{column}: {name}"


def whose(column: str) -> str:
    """The method of such a column; empty for any other."""
    figure, _, name = column.partition(": ")
    return name if figure in TERMS else ""


def term(column: str) -> Term:
    if name := whose(column):
        own = TERMS[column.partition(": ")[0]]
        return own._replace(label=f"{own.label}, {name}" if own.label else name)
    if column.endswith("_interval"):
        return Term("95 % interval", "", "From a bootstrap over whole series; for slopes, from cluster-robust errors")
    if column in TERMS:
        return TERMS[column]
    if column in FIELDS and FIELDS[column].numeric:
        return Term(short_label(FIELDS[column], FIELDS[column].unit), ".4g", FIELDS[column].meaning)
    return Term(column.replace("_", " ").capitalize() if column.islower() and " " not in column else column)


def _estimate_of(column: str) -> tuple[str, str]:
    """For an end of an interval, the column that it belongs to and which end it is."""
    name, _, end = column.rpartition("_")
    return (name, end) if end in ("low", "high") and name in TERMS else (column, "")


def sheet_label(column: str) -> str:
    name, end = _estimate_of(column)
    return f"{term(name).label}, {end} end of 95 % interval" if end else term(name).label


def number_format(column: str) -> str:
    """The column's rounding as a spreadsheet writes it."""
    style = term(_estimate_of(column)[0]).style
    if style.endswith(("f", "%")):
        return f"0.{'0' * int(style[-2])}".rstrip(".") + ("%" if style.endswith("%") else "")
    return "#,##0" if style.endswith("d") else "General"


def presentable(frame: pd.DataFrame) -> pd.DataFrame:
    """Each pair of interval ends as one column after its estimate, and no column that is empty throughout."""
    table = frame.reset_index(drop=True)
    for name in [name for name in frame if f"{name}_low" in frame]:
        ends = zip(table.pop(f"{name}_low"), table.pop(f"{name}_high"), strict=True)
        style = term(name).style
        joint = " to " if style.startswith("+") else "–"
        texts = ["" if pd.isna(low) else f"{low:{style}}{joint}{high:{style}}" for low, high in ends]
        table.insert(list(table).index(name) + 1, f"{name}_interval", texts)
    empty = [name for name, column in table.items() if (column.isna() | (column.astype(object) == "")).all()]
    return table.drop(columns=empty)


def cell(value: Any, column: str) -> str:
    if pd.isna(value):
        return ""
    if isinstance(value, str):
        return _STATUSES.get(value, value) if column == "status" else value
    if isinstance(value, bool):
        return "yes" if value else ""
    style = term(column).style or (".4g" if isinstance(value, float) else "")
    if column in ("p_holm", "lognormal_p") and value < 0.001:
        return "< 0.001"
    if style.endswith("g") and 1e4 <= abs(value) < float("inf"):
        return f"{value:,.0f}"
    return format(int(value) if style.endswith("d") else value, style)


def is_overestimate(value: Any, column: str) -> bool:
    """Whether the cell holds a ratio of test to calculated strength under 1, as the counts of such tests take it."""
    return column.partition(": ")[0] in _RATIOS and isinstance(value, float) and bool(value < 1)


def with_field_labels(table: pd.DataFrame) -> pd.DataFrame:
    """For a table of changes, whose column `field` holds the names that files use."""
    return table.assign(field=table["field"].replace({name: field_label(field) for name, field in FIELDS.items()}))


def holds_numbers(name: str, column: pd.Series) -> bool:
    """Intervals, needed factors and the figures at each depth are numbers that are already set as text."""
    return column.dtype.kind in "fiu" or name == "needed" or name.endswith("_interval") or name.startswith("d = ")


def rounded(frame: pd.DataFrame) -> tuple[list[str], list[list[str]], list[bool]]:
    """A table for reading: its labels, its cells as text, and which columns are numbers."""
    table = presentable(frame)
    columns = [[cell(value, name) for value in column.tolist()] for name, column in table.items()]
    numeric = [holds_numbers(name, column) for name, column in table.items()]
    return [term(name).label for name in table], [list(row) for row in zip(*columns, strict=True)], numeric
