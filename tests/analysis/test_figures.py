"""Figures on Sarkhosh's 393 beams, against those of a separate program and his own published ratios."""

import re

import numpy as np
import pytest
from pytest import approx

import shearbench
from benchmarks import made_up
from shearbench.analysis.statistics.factors import annex_d, fractile_factors, model_factor
from shearbench.analysis.statistics.single_tests import carrying_scatter
from shearbench.analysis.statistics.summary import demerit_points
from shearbench.specimen.table import completed

SARKHOSH = {"dataset": "sarkhosh-2014", "include_outside": True}


def test_means_and_scatters(cli):
    expected = {
        "sp63-2018": (1.199, 0.254),
        "snip-1984": (1.020, 0.258),
        "krylov-2020": (1.180, 0.295),
        "ec2-2004": (1.090, 0.166),
        "ec2-2023": (1.111, 0.127),
        "aci-2019": (1.421, 0.165),
        "sarkhosh-ec2": (1.136, 0.150),
        "sarkhosh-aci318-08": (1.324, 0.216),
    }
    table = cli("assess", "--dataset", "sarkhosh-2014", "--include-outside", "--format", "csv").csv.set_index("method")
    shown = cli("assess", "--dataset", "sarkhosh-2014", "--include-outside", "--details").out.splitlines()
    names = shearbench.methods().set_index("method")["short_name"]
    for method, figures in expected.items():
        assert list(table.loc[method, ["n", "mean", "cov"]]) == approx([393, *figures], abs=5e-4)
        assert any(
            names[method] in line and {f"{value:.3f}" for value in figures} <= set(line.split()) for line in shown
        )
    assert list(table.loc["ec2-2004", ["fractile_5", "share_below_1"]]) == approx([0.821, 0.310], abs=5e-4)


def test_annex_d_for_eurocode_2():
    table = shearbench.factors(method="ec2-2004", **SARKHOSH)
    assert list(table.loc[0, ["b", "V_delta"]]) == approx([0.936, 0.164], abs=5e-4)
    assert any("weights the largest beams" in note for note in table.attrs["notes"])


def test_the_inputs_scatter_by_hand():
    # With As fixed, V = 0.17 sqrt(fc) b d has the elasticities 0.5, 1 and 1.
    table = shearbench.factors(method="aci-2014", input_covs={"fc": 0.2}, **SARKHOSH)
    assert table["V_rt"].item() == approx(np.sqrt(0.1**2 + 2 * 0.03**2))


def test_trends_and_correction_of_sp63():
    table = shearbench.trends(method="sp63-2018", **SARKHOSH)
    assert list(table["slope"]) == approx([-0.333, -0.222, 0.312, -0.398], abs=5e-4)
    assert table["sentence"][0].startswith("Doubling the depth lowers V_test / V_calc by 21 %")
    assert (
        f"With d above {table['unsafe_beyond'][0]:.0f} mm, over half of otherwise typical beams" in table["sentence"][0]
    )
    before, after, held_out = shearbench.calibrate("sp63-2018", **SARKHOSH)["cov"]
    assert (before, after) == approx((0.254, 0.129), abs=5e-4)
    # NumPy, leaving out one presumed series at a time. Five folds fit on less, so they do a little worse.
    beams = completed(shearbench.specimens(dataset="sarkhosh-2014"))
    logs = np.log(shearbench.predict(method="sp63-2018", **SARKHOSH)["ratio"].to_numpy())
    terms = np.column_stack([np.ones(393), np.log(beams[["d_mm", "a_d", "rho_l", "fc_MPa"]])])
    sizes = np.floor(10 * np.log(beams[["b_mm", "d_mm"]])).astype(str).sum(axis=1)
    series, unseen = beams["series"].fillna(sizes).to_numpy(), np.empty(393)
    for own in (series == name for name in set(series)):
        unseen[own] = np.exp(logs[own] - terms[own] @ np.linalg.lstsq(terms[~own], logs[~own])[0])
    assert after < held_out == approx(unseen.std(ddof=1) / unseen.mean(), abs=0.01)


@pytest.mark.parametrize(
    ("n", "kn", "kdn"),
    [
        (4, 2.63, 11.40),
        (5, 2.33, 7.85),
        (6, 2.18, 6.36),
        (8, 2.00, 5.07),
        (10, 1.92, 4.51),
        (20, 1.76, 3.64),
        (30, 1.73, 3.44),
        (100, 1.64, 3.04),
    ],
)
def test_tables_d1_and_d2_of_en_1990(n, kn, kdn):
    assert fractile_factors(n) == approx((kn, kdn), abs=0.03)


def test_annex_d_the_model_factor_and_demerit_points_by_hand():
    # ln t = -0.1, -0.1, 0.1, 0.1: s^2 = 0.04/3, b = cosh 0.1, Qrt^2 = ln 1.01, Q^2 = ln 1.0234226 = 0.0231525.
    found = annex_d(100 * np.exp([-0.1, -0.1, 0.1, 0.1]), np.full(4, 100.0), 0.1)
    rk = 1.005004 * np.exp(-(1.64 * 0.00995033 + 2.631140 * 0.04 / 3) / 0.152159 - 0.0115763)
    rd = 1.005004 * np.exp(-(3.04 * 0.00995033 + 11.420194 * 0.04 / 3) / 0.152159 - 0.0115763)
    assert [found[name] for name in ("rk_over_rt", "rd_over_rt", "gamma_M")] == approx([rk, rd, rk / rd], rel=1e-4)
    many = annex_d(100 * np.exp([-0.1, 0.1] * 50), np.full(100, 100.0), 0.0)
    assert many["gamma_M"] == approx(np.exp(1.4 * np.sqrt(1 / 99)))
    # m = 0.1 and s = 0.2 / sqrt 3, so exp(0.32 x 3.8 x 0.115470 - 0.1) = exp(0.0404116).
    assert model_factor(np.exp([0.0, 0.0, 0.2, 0.2]), 0.32, 3.8) == approx(1.041239, rel=1e-5)
    assert demerit_points(np.array([0.4, 0.5, 0.7, 1.0, 1.3, 2.5])) == approx(100 * (10 + 5 + 2 + 0 + 1 + 2) / 6)


def test_a_method_that_covers_too_little_is_listed_apart():
    row = shearbench.rank(**SARKHOSH).set_index("method").loc["starishko-2021"]
    assert (row.isna()["rank"], row["n"], row["remark"]) == (True, 55, "covers 13 % of the class")


def test_every_specimen_is_counted_or_accounted_for():
    table = shearbench.assess(strict=True).set_index("method")
    assert (table["n"] + table.filter(like="left_").sum(axis=1) == 426).all()
    assert (table.at["mc2010-2", "n"], table.at["sp63-2018", "left_assumed"]) == (0, 1)


def test_one_test_that_drives_the_scatter_is_named():
    assert "without starishko/B3" in shearbench.assess(method="ec2-2004")["remark"].item()
    assert "starishko/B3" in set(shearbench.trends(table="suspects")["id"])


def test_presumed_series_widen_the_interval():
    row = shearbench.assess(method="ec2-2004", **SARKHOSH).iloc[0]
    # Student's t for 67 degrees of freedom is 1.996, and G/(G - 1) = 68/67.
    error = np.log(row["mean_high"] / row["mean"]) * row["mean"] / (1.996 * np.sqrt(68 / 67))
    assert (row["n_clusters"], error) == (68, approx(0.024, abs=0.001))
    assert "series" not in shearbench.specimens(dataset="sarkhosh-2014").head(300).dropna(axis="columns", how="all")


def test_the_tests_that_carry_b_are_named():
    remark = shearbench.factors(method="sp63-2018", **SARKHOSH)["remark"].item()
    share, names = re.match(r"(\d+) % of b rests on (.*)", remark).groups()
    assert (int(share) > 60, names) == (True, "sarkhosh-2014/29 and sarkhosh-2014/30")


@pytest.mark.parametrize("command", [["factors", "--method", "sp63-2018"], ["calibrate", "sp63-2018"]])
def test_people_read_by_class_and_data_say_that_they_pool(cli, command):
    shown, data = cli(*command).out, cli(*command, "--format", "csv")
    assert re.search(r" 416 +1\.196 ", shown)
    assert " 426 " not in shown
    assert "pool several classes" in data.err
    assert "starishko/B3" in data.csv["remark"][0]


def test_a_handful_of_tests_that_carry_the_scatter_is_named():
    # Each of the four adds 0.00125 to a variance of 0.0034, so one raises the CoV by 8 % and two by 18 %.
    ratios = np.r_[np.linspace(0.9, 1.1, 196), 1.5, 1.5, 1.5, 1.5]
    assert list(carrying_scatter(ratios)) == [196, 197]
    assert len(carrying_scatter(np.exp(np.random.default_rng(1).normal(0, 0.2, 400)))) == 0


def test_several_tests_behind_a_beta_are_named_without_an_english_word():
    beams = made_up.specimens(300).assign(rho_w=0.0, a_mm=lambda beams: 3 * beams["d_mm"]).iloc[::3]
    ratios = np.r_[0.4, 0.4, np.exp(np.random.default_rng(1).normal(0.2, 0.2, 98))]
    V = ratios * shearbench.predict(beams, method="aci-2014")["V_calc_kN"].to_numpy()
    beams = beams.assign(V_test_kN=V, specimen=["x", "y", *range(98)])
    assert "rests on x, y, and so does β" in shearbench.reliability(beams, method="aci-2014")["remark"][0]


def test_one_very_low_test_is_named_with_the_fractile_and_the_reliability():
    beams = made_up.specimens(150).assign(rho_w=0.0, a_mm=lambda beams: 3 * beams["d_mm"]).iloc[::3]
    ratios = np.r_[0.25, np.exp(np.random.default_rng(1).normal(0.2, 0.2, 49))]
    V = ratios * shearbench.predict(beams, method="aci-2014")["V_calc_kN"].to_numpy()
    beams = beams.assign(V_test_kN=V, specimen=["low", *range(49)])
    assert shearbench.assess(beams, method="aci-2014")["remark"].item().endswith(" without low")
    assert "rests on low, and so does β" in shearbench.reliability(beams, method="aci-2014")["remark"][0]


def test_blind_spots():
    table = shearbench.trends(table="coverage").set_index("range")
    assert list(table.loc[["stirrups", "prestress", "biaxial shear", "shape tee"], "n"]) == [8, 1, 0, 1]
    assert table.loc[table["aspect"] == "a/d against d", "n"].sum() == 426
