"""The ordinary codes on beams that no method was written for. Whether a code holds there is a researcher's question."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from shearbench.analysis.findings import Finding
from shearbench.analysis.statistics.summary import Scatter
from shearbench.analysis.verdict.class_verdict import BEYOND_EVERY_RANGE, ClassVerdict
from shearbench.specimen.table import Array, numbers

COLUMNS = ["concrete", "stirrups", "method", "n", "mean", "cov", "min", "share_below_1"]


def kind_of_beams(concrete: str, stirrups: bool) -> Finding:
    return Finding("beams with stirrups of" if stirrups else "beams without stirrups of", {"concrete": concrete})


def ratios_beyond_range(verdict: ClassVerdict, method: str) -> Array:
    """For the tests whose class alone puts them outside the method's range. NaN for all others."""
    outcome = verdict.study.outcomes[method]
    V_calc = numbers(outcome, "V_calc_kN")
    rows = verdict.members & (outcome["status"] == "outside").to_numpy() & (V_calc > 0)
    rows &= ~outcome["reason"].astype("str").str.contains("; ").to_numpy()
    if verdict.study.request.strict:
        rows &= (outcome["assumed"] == "").to_numpy()
    return numbers(verdict.study.specimens, "V_test_kN") / np.where(rows, V_calc, np.nan)


def beyond_range(verdict: ClassVerdict, wanted: Sequence[str] = ()) -> pd.DataFrame:
    """Never ranked. Each kind of concrete stands apart, and so do beams with stirrups. `wanted` adds methods."""
    study, rows = verdict.study, []
    if verdict.beam_class not in BEYOND_EVERY_RANGE or study.request.include_outside:
        return pd.DataFrame(columns=COLUMNS)
    main = [method for method in verdict.main_codes if method in study.outcomes]
    methods = list(study.outcomes) if study.request.chooses_methods else {*main, *wanted}
    ratios = {method: ratios_beyond_range(verdict, method) for method in sorted(methods, key=study.name)}
    view = study.specimens[verdict.members]
    for (concrete, stirrups), group in view.groupby(["concrete", view["rho_w"] > 0]):
        for method, of_all in ratios.items():
            if len(own := of_all[group.index][~np.isnan(of_all[group.index])]):
                rows.append((concrete, stirrups, method, *Scatter.of(own), own.min(), (own < 1).mean()))
    return pd.DataFrame(rows, columns=COLUMNS)
