"""Writing the files for a paper into a folder that may hold the user's own."""

import os
from collections.abc import Mapping
from pathlib import Path

from shearbench.api.output.file_kinds import Kind, kind_found
from shearbench.api.output.output_files import check_output, write_file
from shearbench.errors import ShearbenchError

_FIGURES = ("test-against-calculated*", "ratio-against-depth*")


def check_folder(folder: Path) -> None:
    if os.path.exists(folder) and not os.path.isdir(folder):
        raise ShearbenchError(f"'{folder}' is a file, and the results need a folder. Choose another name.")


def write_results(folder: Path, files: Mapping[str, bytes]) -> list[str]:
    """None is written unless all may be. Returns the names of an earlier run's figures that these do not replace."""
    kinds = {name: Kind.CSV if name.endswith(".csv") else Kind.FOR_A_PAPER for name in files}
    try:
        folder.mkdir(parents=True, exist_ok=True)
        found = {name: kind_found(folder / name) for name in files if (folder / name).is_file()}
    except OSError as error:
        raise ShearbenchError(f"'{folder}' cannot be written: {error.strerror}.") from None
    if kept := [name for name, kind in found.items() if kind not in (None, kinds[name])]:
        raise ShearbenchError(
            f"'{folder}' already has {', '.join(kept)}, which may hold your own work. "
            "Nothing was written or replaced. Choose another folder."
        )
    for name in files:
        check_output(folder / name, kinds[name])
    for name, content in files.items():
        write_file(folder / name, content, kinds[name])
    return sorted(path.name for pattern in _FIGURES for path in folder.glob(pattern) if path.name not in files)
