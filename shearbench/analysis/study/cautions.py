"""What holds for every figure from a study."""

import numpy as np

from shearbench.analysis.findings import Finding, Note
from shearbench.analysis.study.classes import eligible
from shearbench.analysis.study.study import COUNTED, Study
from shearbench.specimen.columns import UNCONFIRMED
from shearbench.specimen.screening import COUNTED_ONCE
from shearbench.specimen.table import Mask, numbers


def cautions(study: Study) -> list[Note]:
    if study.specimens.empty:
        return [*study.notes, Finding("no specimens")]
    return [*study.notes, *set_aside(study, np.full(len(study.specimens), True)), *limits_of_the_data(study)]


def set_aside(study: Study, among: Mask) -> list[Finding]:
    """How many tests the screening took out, and on which side they lie."""
    if not (rows := among & study.set_aside).any():
        return []
    repeated = rows & (study.specimens["screened"] == COUNTED_ONCE).to_numpy()
    off_by = numbers(study.specimens, "off_by")[rows & ~repeated]
    low, high = int((off_by < 1).sum()), int((off_by > 1).sum())
    return [
        *([study.finding("set aside", n=low + high, low=low, high=high)] if len(off_by) else []),
        *([study.finding("counted once", n=int(repeated.sum()))] if repeated.any() else []),
    ]


def limits_of_the_data(study: Study) -> list[Finding]:
    found = []
    if not any((reasons == COUNTED).any() for reasons in study.left_out_reasons.values()):
        found.append(Finding("nothing counts"))
    if (unknown := ~study.named & eligible(study)).any():
        claim = "series unknown" if study.earlier_rules else "series presumed"
        found.append(study.finding(claim, n=int(unknown.sum()), series=study.evidence(unknown).series))
    counting = ~study.set_aside
    pairs = int((counting[study.duplicates["first"]] & counting[study.duplicates["second"]]).sum())
    found.append(study.finding("duplicates", n=pairs) if pairs else Finding("no duplicates"))
    unconfirmed = study.datasets["cautions"].astype("str").str.contains(UNCONFIRMED, regex=False)
    if names := study.datasets.loc[unconfirmed, "dataset"].tolist():
        found.append(study.finding("unconfirmed", datasets=names))
    for kind, claim in (("fitted", "fitted here"), ("formula", "typed by a user")):
        if methods := [method for method in study.outcomes if study.kind(method) == kind]:
            found.append(study.finding(claim, *methods))
    return found
