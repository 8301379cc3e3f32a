"""Every page under Streamlit's AppTest."""

import json

import pandas as pd
import pytest
from streamlit.testing.v1 import AppTest

import shearbench
from tests.support import CLEAN_CSV, EXAMPLES, ROOT, beam

PAGES = ["overview", "method", "compare", "specimens", "explore", "data"]
MARKUP = "<b>**x**</b> [a](b)"


@pytest.fixture
def page(monkeypatch):
    def open_page(name, edits=True, plugins=(), **address):
        monkeypatch.setenv("SHEARBENCH_DASHBOARD", json.dumps({"edits": edits, "plugins": list(plugins)}))
        app = AppTest.from_file(ROOT / "shearbench" / "dashboard" / "app.py", default_timeout=120)
        app.query_params.update(address)
        app.switch_page(f"views/{name}.py").run()
        assert not app.exception
        return app

    return open_page


def words(app):
    return " ".join([*(text.value for text in app.text), *(html.proto.body for html in app.get("html"))])


def labelled(widgets, label):
    return next(widget for widget in widgets if widget.label == label)


@pytest.mark.parametrize(
    ("name", "sentence", "charts"),
    [
        ("overview", "has the least scatter", 2),
        ("method", "Doubling the depth lowers", 8),
        ("compare", "ec2-2004 has less scatter", 2),
        ("specimens", "426 specimens", 3),
        ("explore", "Elastic shear stress", 3),
        ("data", "thamrin-2020: awaiting specimen values", 0),
    ],
)
def test_each_page(page, name, sentence, charts):
    app = page(name)
    assert not app.error
    assert sentence in words(app)
    assert len(app.get("plotly_chart")) == charts


@pytest.mark.parametrize("name", PAGES)
def test_an_empty_selection_says_what_to_loosen(page, name):
    app = page(name, d_mm_min="9000")
    assert not app.error
    assert {"explore": "loosen the filters", "data": "sarkhosh-2014"}.get(name, "d_mm&gt;=9000: loosen it") in words(
        app
    )


@pytest.mark.parametrize("name", PAGES[:4])
@pytest.mark.parametrize("address", [{"dataset": "zwoyer"}, {"class": "slender-stirrups"}, {"method": "mc2010-3"}])
def test_thin_selections(page, name, address):
    assert not page(name, **address).error


def test_filters_come_from_the_address_go_into_it_and_last_across_pages(page):
    app = page("overview", dataset="sarkhosh-2014", outside="1", shape="blob")
    ranking = app.dataframe[0].value.set_index("method")
    assert list(ranking.loc["ec2-2004", ["n", "cov"]].astype(float).round(3)) == [393, 0.166]
    assert "shape blob" in words(app)
    app.number_input("d_mm_min").set_value(900.0).run()
    app.switch_page("views/specimens.py").run()
    assert app.dataframe[0].value["d_mm"].min() >= 900
    assert {key: app.query_params[key] for key in ("dataset", "d_mm_min")} in (
        {"dataset": "sarkhosh-2014", "d_mm_min": "900"},
        {"dataset": ["sarkhosh-2014"], "d_mm_min": ["900"]},
    )


def test_a_change_to_the_database_shows_at_once(page, write):
    app = page("specimens")
    shearbench.import_specimens(write(), "mine")
    assert "430 specimens" in words(app.run())


def test_a_beam_is_shown_and_curated(page):
    app = page("specimens", beam="starishko/B3", show="krylov-2020")
    assert "V_calc = 109.7 kN" in words(app)
    app.selectbox("decision").set_value("exclude").run()
    labelled(app.text_input, "Reason").set_value("the only T-beam")
    labelled(app.button, "Record the decision").click().run()
    assert "left out" in app.warning[0].value
    assert shearbench.specimens(dataset="starishko")["excluded"].item() == "the only T-beam"


def test_an_upload_is_reviewed_before_it_is_stored(page):
    app = page("data")
    app.file_uploader[0].upload("mine.csv", CLEAN_CSV.replace("V_test_kN", "P (kN)").encode()).run()
    assert "applied load" in words(app)
    labelled(app.selectbox, "Column 11").set_value("V_test_kN*0.5")
    labelled(app.text_input, "Dataset name").set_value("mine").run()
    assert "4 added" in words(app)
    assert "mine" not in set(shearbench.datasets()["dataset"])
    labelled(app.button, "Commit the import").click().run()
    assert list(shearbench.specimens(dataset="mine")["V_test_kN"]) == [41.125, 600.375, 18.25, 155]


@pytest.mark.parametrize(("name", "address"), [("data", {}), ("method", {}), ("specimens", {"beam": "zwoyer/S-5"})])
def test_a_read_only_dashboard_offers_no_edit(page, name, address):
    app = page(name, edits=False, **address)
    assert not app.file_uploader
    assert {button.label for button in app.button} <= {"Clear the filters", "Back to all specimens"}


def test_a_plugin_is_plotted_and_a_fit_can_be_saved(page):
    app = page("method", plugins=[str(EXAMPLES / "size_effect.py")], show="size-effect")
    assert len(app.get("plotly_chart")) == 8
    labelled(app.text_input, "Keep it as a method called").set_value("size-fit")
    labelled(app.button, "Save").click().run()
    assert "size-fit" in app.multiselect("method").options


def test_an_impossible_beam_is_named(page):
    app = page("explore")
    assert "greater than the overall depth" in words(app.number_input("own d_mm").set_value(500.0).run())


def test_users_text_reaches_no_element_that_renders_markup(page):
    beams = pd.concat(
        [
            beam(
                V_test_kN=70 + number,
                specimen=MARKUP + "x" * number,
                series=MARKUP + "x" * (number % 6),
                notes=MARKUP,
                caution=MARKUP,
            )
            for number in range(12)
        ]
    )
    shearbench.import_specimens(beams, "<b>**x**", citation=MARKUP)
    for name, address in [
        *((name, {}) for name in PAGES),
        ("specimens", {"beam": f"<b>**x**/{MARKUP}"}),
        ("specimens", {"beam": MARKUP}),
    ]:
        app = page(name, dataset="<b>**x**", **address)
        rendered = [
            *app.markdown,
            *app.caption,
            *app.header,
            *app.subheader,
            *app.info,
            *app.warning,
            *app.error,
            *app.success,
        ]
        assert not [element.value for element in rendered if "**x**" in element.value]
        assert not [html for html in app.get("html") if "<b>" in html.proto.body]
        figures = [json.dumps(json.loads(chart.proto.spec)) for chart in app.get("plotly_chart")]
        assert not [figure for figure in figures if "<b>" in figure]
