"""Prints every figure of docs/performance.md. Name parts to run only those: methods, start, scaling, pages."""

import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np

import shearbench
from benchmarks import made_up, reference
from shearbench.models.inputs import Inputs
from shearbench.models.options import Options
from shearbench.models.registry import built_in
from shearbench.models.run import run

BEAMS = 100_000
SHEARBENCH = [sys.executable, "-m", "shearbench"]


def timed(work: Callable[[], Any], repeats: int) -> tuple[float, Any]:
    """The median time, and the result."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        result = work()
        times.append(time.perf_counter() - start)
    return statistics.median(times), result


def report(what: str, detail: str, figure: float, limit: float | None = None, *, at_least: bool = False) -> None:
    target = ""
    if limit is not None:
        met = figure >= limit if at_least else figure <= limit
        target = f"{'at least' if at_least else 'at most'} {limit:.3g}: {'met' if met else 'MISSED'}"
    print(f"| {what} | {detail} | {figure:.3g} | {target} |", flush=True)


def methods() -> None:
    for label, share in (("no stirrups", 0.0), ("40 % with stirrups", 0.4)):
        _methods_on(label, made_up.beams(BEAMS, with_stirrups=share))


def _methods_on(label: str, table: Any) -> None:
    rows = list(table.itertuples())

    def ours(*names: str) -> list[Any]:
        # From the DataFrame to values, statuses and reasons; nothing is kept between repeats.
        inputs = Inputs.of(table, Options())
        return [run(built_in()[name], inputs, Options()).table for name in names]

    for name, oracle, target in (("ec2-2004", reference.eurocode, 10), ("mc2010-2", reference.model_code, 50)):
        theirs, expected = timed(lambda oracle=oracle: [oracle(beam) for beam in rows], 3 if target == 10 else 1)
        mine, (outcome,) = timed(lambda name=name: ours(name), 9)
        np.testing.assert_allclose(1000 * outcome["V_calc_kN"], expected, rtol=1e-6)
        report(
            f"structuralcodes over {name}, {label}",
            f"{theirs:.2f} s, {mine:.3f} s",
            theirs / mine,
            target,
            at_least=True,
        )
    everything, _ = timed(lambda: ours(*built_in()), 3)
    whole, _ = timed(lambda: shearbench.predict(table, method="mc2010-2"), 3)
    report(f"structuralcodes over `predict`, mc2010-2, {label}", f"{theirs:.2f} s, {whole:.2f} s", theirs / whole)
    report(f"All methods over their mc2010-2, {label}", f"{everything:.2f} s, {theirs:.2f} s", everything / theirs, 1)


def process(command: list[str]) -> tuple[float, float]:
    """Wall time in s and peak memory in GB; the memory is NaN on Windows."""
    start = time.perf_counter()
    child = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    if hasattr(os, "wait4"):
        _, failed, usage = os.wait4(child.pid, 0)
        peak = usage.ru_maxrss / (1e9 if sys.platform == "darwin" else 1e9 / 1024)
    else:
        failed, peak = child.wait(), float("nan")
    if failed:
        raise SystemExit(f"Failed: {' '.join(command)}")
    return time.perf_counter() - start, peak


def start() -> None:
    with tempfile.TemporaryDirectory() as folder:
        commands = {
            "imports": [sys.executable, "-c", "import pandas, sqlalchemy.orm, alembic, statsmodels.api"],
            "assess": [*SHEARBENCH, "assess", "--db", f"{folder}/bundled.db"],
            "--help": [*SHEARBENCH, "--help"],
        }
        # Taking turns spreads the machine's moods evenly; the first round creates the database and is dropped.
        rounds = [{name: process(command)[0] for name, command in commands.items()} for _ in range(8)][1:]
    median = {name: statistics.median(times[name] for times in rounds) for name in commands}
    for name, limit in (("assess", 1.5), ("--help", 1 / 3)):
        detail = f"{median[name]:.2f} s, {median['imports']:.2f} s"
        report(f"`shearbench {name}` over the imports", detail, median[name] / median["imports"], limit)


def scaling() -> None:
    costs: dict[str, list[tuple[float, float]]] = {}
    for count in (BEAMS // 10, BEAMS):
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            made_up.specimens(count).to_csv(folder / "beams.csv", index=False)
            command = [*SHEARBENCH, "--db", str(folder / "beams.db")]
            process([*command, "datasets"])
            for job, arguments in {
                "Import": ["ingest", str(folder / "beams.csv"), "--dataset", "made-up"],
                "Assessment": ["assess"],
                "HTML report": ["report", "-o", str(folder / "report.html")],
                "Workbook": ["report", "-o", str(folder / "report.xlsx")],
            }.items():
                costs.setdefault(job, []).append(process([*command, *arguments]))
    for job, ((small, _), (large, peak)) in costs.items():
        report(f"{job}, 100,000 over 10,000 specimens", f"{large:.1f} s, {small:.1f} s", large / small, 12)
        report(f"{job}, peak GB at 100,000", "", peak, 1.5)


def pages() -> None:
    """The server's share of each dashboard page, on the first visit and on the next."""
    from streamlit.testing.v1 import AppTest

    times: dict[str, list[float]] = {}
    with tempfile.TemporaryDirectory() as folder:
        os.environ["SHEARBENCH_DB"] = f"{folder}/beams.db"
        app = AppTest.from_file(Path(shearbench.__file__).parent / "dashboard" / "app.py", default_timeout=600)
        # The first round only loads the modules; each import empties the cache.
        for count in (1, 2, BEAMS // 10):
            shearbench.import_specimens(made_up.specimens(count), "made-up", replace=True)
            for page in ("overview", "method", "compare", "specimens", "explore", "data"):
                visit = app.switch_page(f"views/{page}.py").run
                times.setdefault(page, []).extend(timed(visit, 1)[0] for _ in range(2))
                if app.exception:
                    raise SystemExit(f"The page {page} failed.")
    for page, (*_, bundled, _, first, again) in times.items():
        detail = f"{first:.1f} s, {bundled:.1f} s; {again:.1f} s once cached"
        report(f"Page {page}, 10,000 specimens over the bundled", detail, first / bundled)


if __name__ == "__main__":
    print(f"{platform.machine()}, {os.cpu_count()} cores, {platform.system()}, Python {platform.python_version()}\n")
    print("| Ratio or figure | Times | Result | Target |\n|---|---|---:|---|")
    # A child starts with the memory of this process, so the part that measures memory goes first.
    parts = {part.__name__: part for part in (scaling, start, methods, pages)}
    for chosen in sys.argv[1:] or parts:
        parts[chosen]()
