"""The Data page under AppTest. The beams that are not from a file are made up."""

import re

import pandas as pd
import pytest

import shearbench
from shearbench.api.data import curating, importing
from shearbench.api.database import open_database
from shearbench.dashboard.curating import access
from shearbench.errors import ShearbenchError
from tests.dashboard.driving import labelled, words
from tests.support import CLEAN_CSV, outside_file

MARKUP = "<b>**x**</b>"


def upload(page, content, name="mine.csv"):
    app = page("data", part="add")
    return app.file_uploader[0].upload(name, content if isinstance(content, bytes) else content.encode()).run()


def choose(app, label, value):
    labelled(app.selectbox, label).set_value(value).run()
    assert not app.exception


def confirm(app):
    for box in app.checkbox:
        if box.label.startswith("I have read these lines"):
            box.check().run()
    return app


def commit(app, name):
    confirm(app)
    labelled(app.text_input, "Dataset name").set_value(name).run()
    labelled(app.button, "Commit the import").click().run()
    assert "What your last import changed" in words(app)
    return shearbench.specimens(dataset=name)


def test_answers_read_salehs_file_as_its_recipe_does(page):
    path = outside_file("rac_database.csv")
    app = upload(page, path.read_bytes(), path.name)
    assert "shearbench knows this file" in words(app)
    answers = [
        "Do not use it",
        *["It is in percent"] * 2,
        "flexure",
        "shear",
        "It is recycled wherever the column is not 0",
    ]
    for number, answer in enumerate(answers, 1):
        labelled(app.selectbox, f"Answer {number}").set_value(answer)
    stored = commit(app.run(), "mine")
    expected = importing.parse(path, importing.load_recipe("saleh-rac")).specimens()
    fields = ["concrete", "failure_mode", "b_mm", "d_mm", "a_d", "rho_l", "rho_w", "fc_MPa", "V_test_kN"]
    pd.testing.assert_frame_equal(stored[fields], expected[fields], check_dtype=False)


def test_a_mapped_column_needs_its_unit_and_the_choices_make_a_recipe(page):
    content = CLEAN_CSV.replace("V_test_kN", f"{MARKUP},Kind").replace("\n", ",k\n").replace("Kind,k", "Kind")
    app = upload(page, content)
    choose(app, "Field of column 11", "V_test_kN")
    assert "needs its unit" in words(app)
    choose(app, "Unit of column 11", "kN")
    labelled(app.text_input, "Factor of column 11").set_value("0,9").run()
    choose(app, "Field of column 12", "concrete")
    choose(app, "Answer 1", "lightweight")
    assert not [html for html in app.get("html") if "<b>" in html.proto.body]
    recipe = app.session_state["review in view"].parsed.recipe.to_toml()

    again = upload(page, content)
    labelled(again.file_uploader, "Your recipe file").upload("mine.toml", recipe.encode()).run()
    stored = commit(again, "mine")
    assert list(stored["V_test_kN"]) == pytest.approx([0.9 * value for value in (82.25, 1200.75, 36.5, 310)])
    assert set(stored["concrete"]) == {"lightweight"}


def test_a_bad_cell_and_an_existing_dataset_each_need_a_choice(page, write):
    shearbench.import_specimens(write(), "mine")
    app = upload(page, "specimen;b_mm;d_mm;a_mm;fc_MPa;V_test_kN\nC1;200;300;900;30;80\nC2;200;300;1,200;30;70\n")
    assert "Choose the decimal mark under 'Reading options'" in words(app)
    assert not re.search("--[a-z]", words(app))
    labelled(app.checkbox, "Go on without 1 row, instead of mending them").check().run()
    labelled(app.text_input, "Dataset name").set_value("mine").run()
    assert "Commit the import" not in [button.label for button in app.button]
    labelled(app.radio, "A dataset of this name has 4 tests. What is to happen?").set_value("append").run()
    assert list(commit(app, "mine")["specimen"]) == ["A1", "A2", "B1", "B2", "C1"]


def test_a_fetched_file_is_handed_in_under_any_name(page):
    content = outside_file("rac_database.csv").read_bytes()
    app = page("data", part="download")
    app.file_uploader[0].upload("saved (1).txt", content).run()
    labelled(app.button, "Import these files").click().run()
    assert "saleh-rac: Imported 274 tests" in words(app)
    assert "Credit: The RAC database" in words(app)


def test_a_pair_stays_in_view_when_another_visitor_decides_it_and_a_click_then_decides_nothing(page):
    app, database = page("data", part="duplicates"), open_database()
    assert "A: sarkhosh-2014/71" in words(app)
    curating.decide(database, "sarkhosh-2014/72", "distinct", "in another tab", other="sarkhosh-2014/71")
    labelled(app.button, "Same test: keep A").click().run()
    assert list(curating.history(database)["action"]) == ["distinct"]
    assert re.search("no longer waits.*A: sarkhosh-2014/71", words(app))
    labelled(app.button, "Go on to the next pair").click().run()
    assert "A: sarkhosh-2014/232" in words(app)


def test_accepting_together_decides_only_the_pairs_that_were_listed(page):
    known = shearbench.specimens(dataset="tosic-2016")[
        ["specimen", "b_mm", "d_mm", "a_d", "rho_l", "fc_MPa", "V_test_kN"]
    ]
    shearbench.import_specimens(known[:3].round({"V_test_kN": 0}), "mine")
    app, database = page("data", part="duplicates"), open_database()
    labelled(app.button, "List them, to accept together").click().run()
    shearbench.import_specimens(known[3:5], "unseen")
    kept, listed = (f"{name}/{known['specimen'][0]}" for name in ("tosic-2016", "mine"))
    curating.decide(database, listed, "distinct", "in another tab", other=kept)
    labelled(app.run().button, "Accept these 3 pairs").click().run()
    assert "Left out as duplicates: 2 tests" in words(app)
    history = curating.history(database)
    assert set(history.loc[history["action"] == "duplicate", "id"]) == set("mine/" + known["specimen"][1:3])


def correct(page, field, value):
    app = page("specimens", beam="tosic-2016/NA-S2")
    labelled(app.selectbox, "Field").set_value(field).run()
    labelled(app.text_input, "Correct value").set_value(value)
    labelled(app.text_input, "Reason").set_value("made up")
    return labelled(app.button, "Record the decision").click().run()


def stored(field):
    return shearbench.specimens(dataset="tosic-2016").set_index("specimen").at["NA-S2", field]


def test_a_correction_is_in_the_usual_unit_and_takes_a_decimal_comma(page):
    correct(page, "rho_l", "1,95")
    assert stored("rho_l") == pytest.approx(0.0195)


@pytest.mark.parametrize(("value", "said"), [("-3", "impossible"), ("3 cm", "not a number"), ("", "Give the correct")])
def test_a_correction_that_cannot_be_right_is_not_stored(page, value, said):
    assert said in words(correct(page, "d_mm", value))
    assert curating.history(open_database()).empty


def test_an_unlikely_correction_is_stored_only_once_it_is_vouched_for(page):
    app = correct(page, "fc_MPa", "318")
    assert re.search("Stored now: 31.8 MPa.*Check the value and its unit.*Nothing is recorded yet", words(app))
    assert stored("fc_MPa") == 31.8
    labelled(app.checkbox, "The source does give this value").check()
    labelled(app.button, "Record the decision").click().run()
    assert stored("fc_MPa") == 318


def test_the_decisions_so_far_name_a_field_in_words(page):
    curating.decide(open_database(), "zwoyer/S-5", "checked", "made up")
    assert "made up" in words(page("data", part="flags"))
    curating.decide(open_database(), "tosic-2016/NA-S2", "correct", "made up", {"rho_l": "0.0195"})
    assert "Ratio of the tension bars" in words(page("data", part="flags"))


def test_a_read_only_dashboard_shows_the_data_and_changes_nothing(page):
    for part in ("datasets", "download", "add", "duplicates", "flags"):
        app = page("data", edits=False, part=part)
        assert not app.file_uploader
        assert not re.search(
            "Same test|Accept|Remove|Download [msla]|Type its", str([b.label for b in app.main.button])
        )
    with pytest.raises(ShearbenchError, match="read-only"):
        access.database_to_change()
