"""A user's program, as it was written for a release. That release's code runs it, and so does today's.

It works in the current folder, on the default database. Its beams are made up.
"""

import contextlib
import json
import os
import sys
from pathlib import Path

import pandas as pd

import shearbench
from shearbench.cli import main

PLUGIN = """
@method({name!r}, coefficients={{"k": {k}}})
def method_{number}(beam, calc):
    return calc["k"] * beam.fc ** 0.5 * beam.b * beam.d
"""
BEAMS = pd.DataFrame(
    {
        "specimen": f"B{n}",
        "series": f"Series {n % 4}",
        "b_mm": (b := 150 + 10 * n),
        "d_mm": (d := 200 + 70 * (n % 5) + n),
        "a_d": 3 + n % 3 / 2,
        "rho_l_pct": 1.2 + n % 4 / 5,
        "fc_MPa": (fc := 25 + 3 * (n % 7)),
        "V_test_kN": round((0.19 + n % 6 / 100) * fc**0.5 * b * d / 1000, 1),
    }
    for n in range(12)
)
# 0.1 took a table with any of these cells: words in free text, and columns that it did not know.
ODD_CELLS = [
    {"notes": "recycled formwork"},
    {"specimen": ["STD", "B1"]},
    {"Beam": ["B0", "B0"]},
    {"series": "T-beam study"},
    {"reference": "Fibre and lightweight concretes, and their controls"},
    {"fpu": "Grade 270"},
    {"load_plate_mm": 0},
    {"rho_h": "none given"},
]
OWN = {"dataset": "own"}
FIGURES = ["method", "n", "mean", "cov"]


class Program:
    def __init__(self, version, names):
        """The names are dealt out to the kinds of method that a user can have."""
        self.predictions, self.fits, self.in_file, self.objects, self.formulas = (names[at::5] for at in range(5))
        if version == "0.1":
            self.predictions, self.formulas = self.predictions + self.formulas, []
        self.version, self.names = version, names
        self.plugins = ["plugin.py", *map(self.declared, self.objects)]

    def declared(self, name):
        k = 0.1 + self.names.index(name) / 100
        return shearbench.method(name, coefficients={"k": k})(lambda beam, calc: calc["k"] * 5 * beam.b * beam.d)

    def write(self):
        methods = (PLUGIN.format(name=name, k=0.15 + n / 100, number=n) for n, name in enumerate(self.in_file))
        Path("plugin.py").write_text("from shearbench import method\n" + "".join(methods))
        columns = {f"P{n}": BEAMS["V_test_kN"] * (0.7 + n / 50) + 3 for n in range(len(self.predictions))}
        BEAMS.assign(**columns).rename(columns={"V_test_kN": "Q"}).to_csv("beams.csv", index=False)
        mapped = [f"--map=P{n}=prediction:{name}:kN" for n, name in enumerate(self.predictions)]
        command("ingest", "beams.csv", "--dataset=own", "--map=Q=V_test_kN", *mapped, "--save-recipe=recipe.toml")
        command("curate", "correct", "own/B1", "fc_MPa=29", "--reason=misprint")
        command("export", "--dataset=own", "-o", "export.csv")
        command("export", "--dataset=own", "-o", "export.xlsx")
        for n, name in enumerate(self.formulas):
            shearbench.define(name, f"C = {0.16 + n / 100}; V = C*sqrt(fc)*b*d")
        bases = [self.in_file[0], "zsutty-1968", *self.formulas[:1], self.objects[0]]
        for name, base in zip(self.fits, bases, strict=False):
            shearbench.calibrate(base, variables=["d_mm"], save=name, plugins=self.plugins, **OWN)
        if self.version != "0.1":
            shearbench.calibrate("is-456", variables=["d_mm"], save="on-is-456", **OWN)
        shearbench.assess(save="kept", **self.choices())

    def choices(self):
        params = {f"{self.in_file[-1]}.k": 0.21}
        return {"method": [*self.names, "ec2-2004"], "plugins": self.plugins, "params": params, **OWN}

    def read(self):
        """Every result, as rows."""
        choices = self.choices()
        results = {
            "assess": shearbench.assess(**choices)[FIGURES],
            "saved": shearbench.assess(saved="kept")[FIGURES],
            "predict": shearbench.predict(**choices)[["specimen", "method", "V_calc_kN", "status"]],
            "compare": shearbench.compare(self.predictions[0], self.fits[0], plugins=self.plugins, **OWN)[
                ["method_a", "method_b", "n", "cov_a", "cov_b"]
            ],
            "explain": shearbench.explain("own/B2", self.in_file[0], plugins=self.plugins)[["value"]].tail(1),
        }
        stored = {"method": self.predictions}
        for name in ("export.csv", "export.xlsx"):
            results[name] = shearbench.assess(name, **stored)[FIGURES]
        return {name: table.values.tolist() for name, table in results.items()}


def odd_tables():
    """Each table's capacities, from `predict`, and once it is stored by `import_specimens` and by `ingest`."""
    results = {}
    for n, cells in enumerate(ODD_CELLS):
        table = BEAMS.head(2).assign(**cells)
        table.to_csv("odd.csv", index=False)
        shearbench.import_specimens(table, f"imported-{n}")
        command("ingest", "odd.csv", f"--dataset=ingested-{n}")
        results[str(cells)] = shearbench.predict(table, method="ec2-2004")[["V_calc_kN", "status"]]
    stored = [f"{how}-{n}" for how in ("imported", "ingested") for n in range(len(ODD_CELLS))]
    results["stored"] = shearbench.predict(dataset=stored, method="ec2-2004")[["id", "V_calc_kN", "status"]]
    return {name: table.values.tolist() for name, table in results.items()}


def command(*arguments):
    before, sys.argv = sys.argv, ["shearbench", *arguments]
    try:
        with contextlib.redirect_stdout(sys.stderr):
            main()
    except SystemExit as stop:
        if stop.code:
            raise
    finally:
        sys.argv = before


if __name__ == "__main__":
    program = Program(sys.argv[1], sys.argv[2:])
    program.write()
    Path("results.json").write_text(json.dumps(program.read()))
    if program.version == "0.1":
        os.environ["SHEARBENCH_DB"] = "odd.db"
        Path("odd.json").write_text(json.dumps(odd_tables()))
