"""The independent program is structuralcodes."""

import numpy as np
import pytest
from pytest import approx

from benchmarks import made_up
from tests.support import outcomes

reference = pytest.importorskip("benchmarks.reference", reason="structuralcodes is not installed")

ORACLES = {
    "ec2-2004": reference.eurocode,
    "mc2010-2": reference.model_code,
    "mc2010-3": lambda beam, N: reference.model_code(beam, 3, N),
}


@pytest.mark.parametrize("axial", [False, True])
@pytest.mark.parametrize(
    ("method", "with_stirrups", "branches"),
    [
        ("ec2-2004", 0, {"concrete"}),
        ("ec2-2004", 1, {"concrete", "stirrups", "stirrups and strut together", "strut"}),
        ("mc2010-2", 0, {"concrete"}),
        ("mc2010-2", 1, {"concrete", "stirrups", "stirrups and strut together", "strut"}),
        ("mc2010-3", 1, {"concrete and stirrups", "stirrups and strut together", "strut"}),
    ],
)
def test_seeded_random_beams(method, with_stirrups, branches, axial):
    beams = made_up.beams(600, with_stirrups=with_stirrups, seed=7)
    stress = np.random.default_rng(7).uniform(-0.03, 0.6, len(beams)) * beams["fc_MPa"] * axial
    beams["N_kN"] = stress * beams["b_mm"] * beams["h_mm"] / 1000
    ours = outcomes(method, beams)
    expected = np.array([ORACLES[method](beam, N=1000 * beam.N_kN) / 1000 for beam in beams.itertuples()])
    known = ~np.isnan(expected)
    assert known.all() or (method == "mc2010-3" and known.sum() > 400)
    assert ours["V_calc_kN"].to_numpy()[known] == approx(expected[known], rel=1e-6)
    assert axial or set(ours["governing"]) >= branches
