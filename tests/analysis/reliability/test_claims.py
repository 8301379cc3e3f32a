"""What is claimed of beta: none on thin evidence, codes compared by their resistance, and a factor for each depth."""

import io
import re
from dataclasses import replace

import pandas as pd
import pytest
from pytest import approx

import shearbench
from shearbench.analysis.reliability import one_class
from shearbench.analysis.reliability.analysis import reliability
from shearbench.analysis.reliability.settings import Settings
from shearbench.analysis.reliability.stored import for_saving
from shearbench.analysis.reliability.tables import TABLES
from shearbench.analysis.study.request import Request
from shearbench.api.judging.studies import open_study
from shearbench.report.blocks import Chart, Table
from shearbench.report.content import reliability_blocks as content
from shearbench.report.documents.brief.designs import reliability_parts
from shearbench.report.documents.reliability_sheets import reliability_sheets
from shearbench.report.sentences.reliability_findings import as_data
from tests.analysis.reliability.test_model_factor import FEW, simulated
from tests.support import rendered

DESIGNS = Settings(situations=FEW.assign(d_mm=[300.0, 900.0], rho_l=0.02, strength_MPa=50.0))
OWN = "b_mm,d_mm,a_d,rho_l,rho_w,strength_MPa,fyk_MPa,chi\n300,250,3,0.01,0,30,500,0.4\n300,700,3,0.01,0,30,500,0.4\n"


def read_by_people(result, study, tables=(None, "depths", "load-ratios", "situations")):
    blocks = [block for table in tables for block in content.reliability_blocks(result, study, table)]
    return " ".join([*rendered(blocks, 400).split(), in_the_brief(result, study, list(study.outcomes))])


def in_the_brief(result, study, methods):
    return str(reliability_parts(result, study, methods, "slender"))


@pytest.fixture(scope="module")
def codes(bundled):
    study = open_study(bundled, Request(method=("sp63-2018", "sp52-2003", "ec2-2004")))
    return study, reliability(study)


@pytest.mark.parametrize(
    ("where", "counting"), [("rho_w=0", "none counts"), ("id=tosic-2016/HC-2", "no more than one counts")]
)
def test_no_test_and_one_test_are_counted_in_words(bundled, where, counting):
    study = open_study(bundled, Request(where=(where,), method=("ec2-2004", "aci-2019")))
    text = read_by_people(reliability(study, beam_classes=["slender-stirrups"]), study, [None])
    assert f"designs with stirrups: it takes 100 rectangular tests of the class in 15 series, and {counting}." in text


@pytest.mark.parametrize(
    ("tests", "series", "scatter", "cause"),
    [(99, 20, 0.1, "no more than 99 in 20"), (120, 14, 0.1, "120 in 14"), (100, 15, 0.1, None)],
)
def test_thin_evidence_keeps_its_figures_in_data_and_shows_people_none(tests, series, scatter, cause):
    study = simulated(tests, series, scatter)
    result = reliability(study, settings=DESIGNS)
    row, text = as_data(result, "summary", study).table.iloc[0], read_by_people(result, study)
    assert row["evidence"] == ("thin" if cause else "enough")
    for table in ("situations", "depths", "load-ratios"):
        assert set(as_data(result, table, study).table["evidence"]) == {row["evidence"]}
    for figure in row[["beta_mean", "beta_resistance_mean", "factor_needed"]]:
        assert pd.notna(figure)
        assert (f"{figure:.2f}" in text) == (cause is None)
    assert cause is None or cause in text
    assert any(isinstance(block, Table) for block in content.report_chapter(result, study)) == (cause is None)
    betas = [sheet.filter(regex="^beta|needed") for sheet in reliability_sheets(result).values()]
    assert any(sheet.notna().any(axis=None) for sheet in betas) == (cause is None)


def test_what_is_withheld_from_people_is_not_computed_for_them(monkeypatch):
    monkeypatch.delattr(one_class, "form")
    result = reliability(simulated(99, 20), settings=DESIGNS, for_people=True)
    assert result.verdicts[0].withheld.evidence.tests == 99


def test_a_wide_interval_is_withheld_and_a_stated_model_factor_is_shown():
    study = simulated(120, 15, scatter=0.1)
    # One series far off makes beta depend on whether it is drawn.
    study.ratios["aci-2014"][::15] *= 3
    result = reliability(study, settings=DESIGNS)
    row = as_data(result, "summary", study).table.iloc[0]
    assert row["beta_mean_high"] - row["beta_mean_low"] > 1.5
    assert row["evidence"] == "thin"
    assert "wider than 1.5" in read_by_people(result, study)
    assert f"{row['beta_mean']:.2f}" not in read_by_people(result, study)

    few = simulated(10, 2)
    stated = reliability(few, settings=Settings(situations=FEW, model_factor=(1.2, 0.2, 0)), for_people=True)
    row = as_data(stated, "summary", few).table.iloc[0]
    assert row["evidence"] == "stated"
    assert f"full β of {row['beta_mean']:.2f}" in read_by_people(stated, few)


def test_a_wide_interval_at_one_depth_leaves_that_depth_blank(codes):
    result = codes[1]
    depths = result.tables["depths"].copy()
    depths.loc[depths["d_mm"] == 900, "beta_mean_high"] += 2
    widened = replace(result, tables={**result.tables, "depths": depths})
    shown = content.by_depth(widened, result.verdicts[0]).set_index("depth")
    assert list(shown["beta_mean"].isna()) == list(shown["needed"] == "") == [False, False, False, True, False]


def test_codes_stand_side_by_side_only_with_their_resistance(codes):
    """2.32 and 2.70 come from a separate prototype."""
    study, result = codes
    summary = result.claimed("summary").set_index("method")
    assert list(summary.loc[["sp63-2018", "ec2-2004"], "beta_resistance_mean"]) == approx([2.32, 2.70], abs=0.03)
    blocks = [
        *content.comparison(result, study, "slender"),
        *content.report_chapter(result, study),
        *content.report_appendix(result, study),
    ]
    for table in (None, "depths", "load-ratios", "situations"):
        blocks += content.reliability_blocks(result, study, table)
    for table in (block.frame for block in blocks if isinstance(block, Table) and "method" in block.frame):
        assert all("resistance" in column for column in table if column.startswith("beta"))
    (chart,) = (block.figure for block in blocks if isinstance(block, Chart))
    assert [line.name for line in chart.data] == ["SP 63 (2018) and SP 52 (2003)", "Eurocode 2 (2004)"]
    assert list(chart.data[1].y) == list(result.tables["depths"].query("method == 'ec2-2004'")["beta_resistance_mean"])

    brief = in_the_brief(result, study, ["sp63-2018", "ec2-2004"])
    assert re.findall(r"full β of (\d\.\d\d)", brief) == [f"{summary.at['sp63-2018', 'beta_mean']:.2f}"]
    assert "1.15G + 1.2Q" in brief
    assert brief.count("No single factor mends") == 1


def test_the_comparison_also_names_a_code_that_falls_short_only_for_large_members(codes):
    text = rendered(content.comparison(codes[1], codes[0], "slender", charts=False), 2000)
    assert "clearly under its target of 3.04 for SP " in text
    assert "For Eurocode 2 (2004) it is clearly under the target at d = 900 mm" in text


def test_a_code_without_partial_factors_does_not_pass_for_its_own_design(bundled):
    study = open_study(bundled, Request(method=("gb-2010", "ec2-2004")))
    result = reliability(study, for_people=True)
    text = rendered(content.comparison(result, study, "slender", charts=False), 2000)
    # In the sentence, and in the tables of the resistance and the needed factor.
    assert text.count("GB 50010 (2010) with our factor") == 3


def test_caveats_on_many_methods_are_one_table_and_each_is_said_once(codes):
    study, result = codes
    blocks = content.reliability_blocks(result, study)
    marks = next(block.frame for block in blocks if isinstance(block, Table) and block.name == "caveats")
    assert list(marks["Unconfirmed"]) == ["", "yes", "yes"]
    text = rendered(blocks, 2000)
    assert text.count("not checked against its text") == text.count("cannot justify") == 1


@pytest.mark.parametrize("where", ["d_mm>=600", "d_in>23.6", ["d_m>=0.6", "d_cm<100"]])
def test_a_filter_on_depth_chooses_situations_and_leaves_the_model_factor(codes, where):
    whole = codes[1].tables
    at_900 = whole["depths"].query("method == 'sp63-2018' and d_mm == 900").iloc[0]
    table = shearbench.reliability(method="sp63-2018", where=where)
    row = table.iloc[0]
    assert list(row[["beta_mean", "factor_needed"]]) == approx(list(at_900[["beta_mean", "factor_needed"]]), abs=0.001)
    assert list(row[["n", "n_situations", "evidence"]]) == [whole["summary"]["n"][0], 108, "enough"]
    notes = " ".join(table.attrs["notes"])
    assert "chooses the design situations: d = 900 mm" in notes
    assert "still comes from the whole class" in notes


@pytest.mark.parametrize(
    ("where", "depths"),
    [(["d_mm>=600", "d_mm<800"], [600, 800]), (["d_mm>900", "d_mm>600"], [900]), ("d_mm=450", [450]), ("d_mm<20", [])],
)
def test_a_filter_that_holds_no_usual_depth_is_designed_at_its_limits(where, depths):
    table = shearbench.reliability(method="ec2-2004", where=where, table="depths")
    assert list(table["d_mm"]) == depths
    assert ("at its limits" if depths else "holds none of the design situations") in table.attrs["notes"][0]


def test_a_filter_on_depth_chooses_among_the_users_situations_and_other_filters_choose_tests(cli, write):
    given = {"method": "ec2-2004", "situations": pd.read_csv(io.StringIO(OWN))}
    chosen = shearbench.reliability(where=["d_mm>=600", "fc_MPa<60"], **given).iloc[0]
    assert chosen["n_situations"] == 1
    assert chosen["n"] == shearbench.reliability(where="fc_MPa<60", **given)["n"][0] < 400
    shown = cli("reliability", "--method", "ec2-2004", "--situations", write(OWN), "--where", "d_mm>800")
    assert "holds none of the design situations" in shown.out


def test_a_saved_assessment_keeps_the_factor_of_its_depths(cli):
    chosen = ("--method", "sp63-2018", "--where", "d_mm>=600")
    cli("assess", *chosen, "--save", "large")
    today, saved = (cli("reliability", "--table", "summary", *words).out for words in (chosen, ("--saved", "large")))
    assert saved.partition("Before you")[0] == today.partition("Before you")[0]
    assert "γ_bt = 2.4" in saved


@pytest.mark.parametrize("series", [20, 14])
def test_an_analysis_saved_in_format_2_keeps_its_figures_and_is_worded_by_todays_rules(codes, series):
    """That format had the tables without their later columns, and finished sentences in place of the grounds."""
    study, result = codes
    old = {name: as_data(result, name, study).table.drop(columns="evidence", errors="ignore") for name in TABLES}
    old["summary"], old["depths"] = old["summary"].loc[:, :"remark"], old["depths"].loc[:, :"n_averaged"]
    old["model-factor"] = old["model-factor"].assign(n_clusters=series).astype({"n_clusters": "Int64"})
    saved = replace(study, runnable=None, tables=for_saving(old | {"notes": pd.DataFrame({"note": ["Then."]})}))
    reopened = reliability(saved)
    for name, table in old.items():
        pd.testing.assert_frame_equal(as_data(reopened, name, saved).table[list(table)], table, check_exact=True)
    text = read_by_people(reopened, saved)
    assert (f"full β of {old['summary']['beta_mean'][0]:.2f}" in text) == (series == 20)
    assert ("is under its target of 3.04 for SP " in text) == (series == 20)
    assert ("only in the output as data" in text) == (series == 14)
