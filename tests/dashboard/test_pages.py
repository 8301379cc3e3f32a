"""The frame and the committee's pages under Streamlit's AppTest, with few methods for speed."""

import json
import sqlite3
from contextlib import closing

import pandas as pd
import pytest

import shearbench
from shearbench.analysis.study.request import Request
from shearbench.analysis.verdict.class_verdict import class_verdicts
from shearbench.api.judging import studies, verdicts
from tests.dashboard.driving import labelled, tables, words
from tests.support import EXAMPLES, ROOT, beam

JUDGING = ["overview", "method", "compare", "reliability"]
PAIR = ["sp63-2018", "ec2-2004"]
MARKUP = "<b>**x**</b> [a](b)"


@pytest.mark.parametrize("name", JUDGING)
def test_empty_and_thin_selections_get_a_sentence(page, name):
    assert "d_mm>=9000: loosen it" in words(page(name, method=PAIR, d_mm_min="9000"))
    for address in ({"dataset": "zwoyer"}, {"among": "slender-stirrups"}):
        assert not page(name, method=PAIR, **address).error


def test_a_class_alone_has_the_figures_that_it_has_among_all(bundled):
    study = studies.open_study(bundled, Request(method=tuple(PAIR)))
    for finding in class_verdicts(study):
        alone = verdicts.class_finding(verdicts.study_of_class(study, finding.beam_class))
        pd.testing.assert_frame_equal(alone.rows, finding.rows, check_dtype=False)


def test_the_brief_judges_the_class_on_show_also_of_a_saved_assessment(db):
    studies.save_study(db, "kept", studies.open_study(db, Request(method=("ec2-2004",))))
    study = studies.open_study(db, Request(), saved_name="kept")
    finding = verdicts.class_finding(verdicts.study_of_class(study, "slender-stirrups"))
    brief = verdicts.class_brief(study, finding, "ec2-2004", None, (), "kept").decode()
    assert "Slender beams with stirrups: 8 tests" in brief


def test_released_addresses_keep_their_meaning(page):
    """The figures are those of docs/validation.md for Sarkhosh's 393 beams."""
    old = {"class": "slender", "show": "sp63-2018", "against": "ec2-2004", "more": "methods"}
    app = page("overview", dataset="sarkhosh-2014", outside="1", shape="blob", method=PAIR, **old)
    assert list(tables(app)[0].set_index("Method").loc["Eurocode 2 (2004)", ["n", "CoV"]]) == ["393", "0.166"]
    assert "not used: blob" in words(app)
    assert (app.selectbox("code").value, app.selectbox("against").value) == ("sp63-2018", "ec2-2004")
    assert "Assumed and converted inputs" in words(page("overview", method=PAIR, account="1"))
    assert page("method", method=PAIR, **{"class": "prestressed"}).selectbox("among").value == "prestressed"


def test_a_coefficient_takes_a_decimal_comma_and_bad_text_stops_the_page(page):
    """Without its minimum, Eurocode 2's capacity is proportional to C, so half of C doubles the bias of 1.090."""
    app = page("method", method="ec2-2004", dataset="sarkhosh-2014", outside="1", **{"param.ec2-2004.C_min": "0"})
    app.text_input("param.ec2-2004.C").set_value("0,09").run()
    assert "C of Eurocode 2 (2004) is 0.09, not 0.18" in words(app)
    assert "has bias 2.18" in words(app)
    assert app.query_params["param.ec2-2004.C"] == "0,09"
    app.text_input("assume.Es").set_value("200,000").run()
    assert "Write 200000 or 200" in words(app)
    assert "has bias" not in words(app)


def test_every_part_of_the_method_page_with_a_plugin(page):
    for part, sentence in {
        "trends": "Doubling",
        "scatter": "Click a point",
        "series": "mixed model",
        "factors": "γ_M",
        "sources": "Verified by",
    }.items():
        app = page("method", plugins=[str(EXAMPLES / "size_effect.py")], method="size-effect", part=part)
        assert not app.error
        assert sentence in words(app)


def test_the_settings_of_the_reliability_page_reach_the_result(page, write):
    situation = write("b_mm,d_mm,a_d,rho_l,rho_w,strength_MPa,fyk_MPa,chi\n300,300,3,0.01,0,35,500,0.4\n")
    address = {"theta": "stated", "theta.mean": "1,1", "factor.ec2-2004.gamma_c": "1,7", "variable.d.scatter": "0,5"}
    app = page("reliability", method="ec2-2004", loads="aci", beta="4,2", **address)
    assert "Give both the mean and the CoV" in words(app)
    app.file_uploader[0].upload("mine.csv", situation.read_bytes())
    app.text_input("theta.cov").set_value("0,2").run()
    expected = shearbench.reliability(
        method="ec2-2004",
        situations=situation,
        **{"beta": 4.2, "loads": "aci", "factors": {"gamma_c": 1.7}, "model_factor": (1.1, 0.2)},
        variables={"d": (1, "0.5mm")},
    ).iloc[0]
    shown = tables(app)[0]
    assert shown["Full β"].item() == f"{expected['beta_mean']:.2f}"
    assert shown["Needed"].item().strip("()") == f"{expected['factor_needed']:.2f}"


def test_an_assessment_of_the_release_reopens_with_its_own_figures(page, tmp_path, monkeypatch):
    with closing(sqlite3.connect(tmp_path / "old.db")) as old:
        old.executescript((ROOT / "tests" / "data" / "format-0001.sql").read_text(encoding="utf-8"))
        (name,) = old.execute("SELECT name FROM saved WHERE kind = 'assessment'").fetchone()
    monkeypatch.setenv("SHEARBENCH_DB", str(tmp_path / "old.db"))
    for view in ("overview", "method", "saved"):
        app = page(view, saved=name)
        assert not app.error
        assert f"You are reading the saved assessment '{name}'" in words(app)
    assert "--" not in words(app)
    assert "31 specimens; methods SP 63 (2018), Eurocode 2 (2004); dataset tosic-2016" in words(app)
    assert "saved without a reliability analysis" in words(page("reliability", saved=name))


def test_a_kept_fit_says_in_words_which_tests_it_saw(page):
    shearbench.calibrate("sp63-2018", dataset="sarkhosh-2014", where="d_mm>=350", strict=True, save="large")
    origin = "beams of sarkhosh-2014; d (mm) ≥ 350; no result that needed an assumed input"
    for app in (page("saved", method="large"), page("method", method="large", code="large", part="sources")):
        assert origin in words(app)


def test_a_read_only_dashboard_offers_no_edit(page, cli):
    cli("assess", "--method", "ec2-2004", "--dataset", "zwoyer", "--save", "kept")
    harmless = {"Clear the filters", "Clear them", "Back to the defaults", "Reopen", "What has moved since"}
    for name, address in (("saved", {}), ("method", {"part": "refit"})):
        assert {button.label for button in page(name, edits=False, method="ec2-2004", **address).button} <= harmless


def test_a_name_that_is_taken_is_refused_and_stays_in_the_form(page, cli):
    cli("assess", "--method", "ec2-2004", "--dataset", "zwoyer", "--save", "kept")
    app = page("saved", method="ec2-2004")
    labelled(app.text_input, "Name of the assessment").set_value("kept")
    labelled(app.button, "Save the assessment").click().run()
    assert "never overwritten" in words(app)
    assert labelled(app.text_input, "Name of the assessment").value == "kept"


def test_users_text_reaches_no_element_that_renders_markup(page, cli):
    texts = {"notes": MARKUP, "caution": MARKUP}
    beams = [
        beam(V_test_kN=70 + n, specimen=MARKUP + "x" * n, series=MARKUP + "x" * (n % 6), **texts) for n in range(12)
    ]
    shearbench.import_specimens(pd.concat(beams), "<b>**x**", citation=MARKUP)
    cli("assess", "--method", "ec2-2004", "--dataset", "<b>**x**", "--save", MARKUP)
    for name, address in [
        *((name, {}) for name in (*JUDGING, "saved", "specimens")),
        ("saved", {"saved": MARKUP}),
        ("method", {"part": "series", "show": MARKUP}),
        ("overview", {"assume.fy": MARKUP}),
        ("overview", {f"param.{MARKUP}.C": "1"}),
    ]:
        app = page(name, dataset="<b>**x**", method=PAIR, **address)
        kinds = ("markdown", "caption", "header", "subheader", "info", "warning", "error", "success")
        rendered = [element.value for kind in kinds for element in app.get(kind)]
        rendered += [widget.label for widget in (*app.button, *app.text_input, *app.selectbox)]
        assert not [text for text in rendered if "**x**" in text]
        assert not [html for html in app.get("html") if "<b>" in html.proto.body]
        figures = [json.dumps(json.loads(chart.proto.spec)) for chart in app.get("plotly_chart")]
        assert not [figure for figure in figures if "<b>" in figure]


def test_the_reliability_settings_hold_on_other_pages_and_are_saved(page):
    address = {"method": "ec2-2004", "beta": "4,3", "factor.ec2-2004.gamma_c": "1,7"}
    app = page("saved", **address)
    assert "the target β is 4.3" in words(app)
    next(box for box in app.text_input if box.label == "Name of the assessment").set_value("kept")
    next(button for button in app.button if button.label == "Save the assessment").click().run()
    assert list(shearbench.reliability(saved="kept").loc[0, ["target", "factor_now"]]) == [4.3, 1.7]
    assert "against 4.3" in words(page("reliability", saved="kept"))
    assert "are not used. The design situations of mine.csv" in words(page("saved", situations="mine.csv"))


def test_the_filter_on_depth_chooses_the_situations_of_the_reliability_page(page):
    app = page("reliability", method="sp63-2018", d_mm_min="600")
    expected = shearbench.reliability(method="sp63-2018", where="d_mm>=600").iloc[0]
    assert "still comes from the whole class" in words(app)
    assert tables(app)[0]["Needed"].item() == f"{expected['factor_needed']:.2f}"
