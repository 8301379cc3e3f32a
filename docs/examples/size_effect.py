"""A made-up formula that shows how a method is written. Do not design with it."""

import numpy as np

from shearbench import method


@method("size-effect", title="An example with a size effect", coefficients={"C": 0.2, "d0": 500})
def capacity(beam, calc):
    calc.outside(beam.stirrups, "written for beams without stirrups")
    size = calc.step("size", "2 / sqrt(1 + d / d0)", 2 / np.sqrt(1 + beam.d / calc["d0"]))
    v = calc["C"] * size * (100 * beam.rho * beam.fc) ** (1 / 3)
    calc.step("v", "C * size * (100 * rho * fc)^(1/3)", v, "MPa")
    return v * beam.b * beam.d
