"""Whether the tests of an import will count, and what those lack that will not."""

from weakref import WeakKeyDictionary

import pandas as pd

from shearbench.analysis.diagnostics.counting import counting
from shearbench.analysis.study.request import Request
from shearbench.analysis.study.study import Study
from shearbench.api.judging.studies import Library
from shearbench.db.connection import Database
from shearbench.ingest.storing.importing import Imported

_studies: WeakKeyDictionary[Library, Study] = WeakKeyDictionary()


def whole_study(library: Library) -> Study:
    """Every test and every method, with the default options. It is kept as long as the library is."""
    if library not in _studies:
        _studies[library] = library.study(Request())
    return _studies[library]


def of_import(database: Database, imported: Imported) -> pd.DataFrame:
    """For an import or its dry run. report.content.counting_blocks words the table."""
    own = imported.specimens.join(imported.screening)[imported.specimens["key"].isin(imported.changes.keys)]
    return of_tests(Library.of_table(own.reset_index(drop=True), database), imported.changes.keys)


def of_tests(library: Library, keys: list[int]) -> pd.DataFrame:
    """A row for each key, in their order."""
    study = whole_study(library)
    own = study.narrowed(study.specimens["key"].isin(keys).to_numpy())
    return counting(own).set_axis(own.specimens["key"]).loc[keys].reset_index(drop=True)
