"""What an analysis returns: tables, and findings as data. `report.sentences` words the findings."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeAlias

import pandas as pd

FEWEST_TESTS_TO_CLAIM = 100
FEWEST_SERIES_TO_CLAIM = 15
# As the figures of a finding.
NEEDED_TO_CLAIM = {"fewest_tests": FEWEST_TESTS_TO_CLAIM, "fewest_series": FEWEST_SERIES_TO_CLAIM}


@dataclass(frozen=True)
class Evidence:
    """The tests behind a figure, and their series, named or presumed."""

    tests: int
    series: int

    @property
    def thin(self) -> bool:
        """Too little for a rank, a winner or a β: there, one corrected test can change them."""
        return self.tests < FEWEST_TESTS_TO_CLAIM or self.series < FEWEST_SERIES_TO_CLAIM

    @property
    def label(self) -> str:
        return "thin" if self.thin else "enough"


@dataclass(frozen=True)
class Finding:
    # The key of its sentence.
    claim: str
    figures: Mapping[str, Any] = field(default_factory=dict)
    # The methods that it speaks of, in order: each id with the name that people know.
    methods: Mapping[str, str] = field(default_factory=dict)
    evidence: Evidence | None = None
    # What is found instead under each alternative that the claim does not survive.
    depends_on: Sequence["Dependence"] = ()


@dataclass(frozen=True)
class Dependence:
    alternative: Finding
    instead: Finding


# Text comes from outside the analysis: the importer, a plug-in, or a saved assessment.
Note: TypeAlias = Finding | str


@dataclass(frozen=True)
class Result:
    """A table, and the notes without which it could mislead. A cell may hold a tuple of findings."""

    table: pd.DataFrame
    notes: Sequence[Note] = ()
