"""The variables against which a method's error is examined and corrected."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import pandas as pd

from shearbench.errors import unknown
from shearbench.models.beam import Beam
from shearbench.models.inputs import Inputs
from shearbench.models.running.uniaxial import span_ratio
from shearbench.specimen.table import Array


@dataclass(frozen=True)
class Variable:
    name: str
    symbol: str
    words: str
    unit: str
    of: Callable[[Beam], Array]
    # The stirrup index is 0 for many beams, so it enters as it is and not by its logarithm.
    logarithmic: bool = True

    def term(self, values: Array) -> Array:
        """What a regression uses; NaN where there is none."""
        return np.log(np.where(values > 0, values, np.nan)) if self.logarithmic else values

    def value(self, term: float) -> float:
        return float(np.exp(term)) if self.logarithmic else term


VARIABLES = {
    variable.name: variable
    for variable in (
        Variable("d_mm", "d", "the depth", "mm", lambda beam: beam.d),
        Variable("a_d", "a/d", "the shear span ratio", "", span_ratio),
        Variable("rho_l", "rho", "the reinforcement ratio", "%", lambda beam: beam.rho),
        Variable("fc_MPa", "fc", "the concrete strength", "MPa", lambda beam: beam.fc),
        Variable("stirrup_index", "rho_w fyw/fc", "the stirrup index", "", lambda beam: beam.w / beam.fc, False),
    )
}


def variable_named(name: str) -> Variable:
    for variable in VARIABLES.values():
        if name in (variable.name, variable.symbol):
            return variable
    raise unknown("variable", name, VARIABLES)


def variables_of(inputs: Inputs) -> pd.DataFrame:
    beam = Beam(inputs)
    return pd.DataFrame({name: variable.of(beam) for name, variable in VARIABLES.items()})
