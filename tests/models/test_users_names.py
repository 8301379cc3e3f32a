"""A user's method that is named like a built-in one. tests/releases holds the same for the releases' databases."""

import numpy as np
import pandas as pd
import pytest
from pytest import approx

import shearbench
from shearbench import ShearbenchError
from shearbench.api.database import open_database
from shearbench.api.judging.studies import Library
from shearbench.dashboard.filters import method_names
from shearbench.db import saved
from shearbench.models import names
from tests.support import BEAM, beam, kN

NAME, QUALIFIED = "bs-8110", "builtin:bs-8110"
# Twelve made-up beams that all fail at 1.25 times the plug-in's 1 MPa over b d.
BEAMS = pd.DataFrame([BEAM | {"b_mm": b, "As_mm2": 5.25 * b, "V_test_kN": 0.4375 * b} for b in range(150, 270, 10)])
OWN = {"dataset": "own"}


@shearbench.method(NAME, coefficients={"k": 1}, title="BS 8110", short_name="BS 8110")
def plugin(beam, calc):
    return calc["k"] * beam.b * beam.d


def store_prediction():
    table = BEAMS.assign(mine=BEAMS["V_test_kN"] / 1.25)
    return shearbench.import_specimens(table, "own", columns={"mine": f"prediction:{NAME}:kN"})


def means(**choices):
    return shearbench.assess(**OWN | choices).set_index("method")["mean"]


@pytest.fixture(params=["prediction", "plug-in", "formula"])
def plugins(request, monkeypatch):
    """The user has the name, for a method whose ratios are all 1.25."""
    if request.param == "prediction":
        store_prediction()
        return []
    shearbench.import_specimens(BEAMS, "own")
    if request.param == "formula":
        # As if the built-in method had come after formulas did.
        monkeypatch.setattr(names, "BUILT_INTO_0_2", names.BUILT_INTO_0_1)
        shearbench.define(NAME, "V = b*d")
    return [plugin] if request.param == "plug-in" else []


def test_each_keeps_its_figures_and_its_label_and_it_is_said_once(plugins):
    table = shearbench.assess(plugins=plugins, **OWN)
    found = table.set_index("method")["mean"]
    assert (found[NAME], found[QUALIFIED]) == approx((1.25, 87.5 / kN(NAME)))
    assert [note for note in table.attrs["notes"] if QUALIFIED in note] == [
        "Here a user's own method has the name of a built-in one: bs-8110. "
        "For the built-in method, write builtin: before the name, as in builtin:bs-8110. "
        "shearbench.rename(old, new) gives a user's method another name."
    ]
    labels = shearbench.methods(plugins=plugins).set_index("method")["short_name"]
    assert (labels[NAME], labels[QUALIFIED]) == ("bs-8110 (user's)", "BS 8110 (1997)")


@pytest.mark.parametrize("taken", [True, False])
def test_the_qualified_id_works_in_every_command(cli, taken):
    store_prediction() if taken else shearbench.import_specimens(BEAMS, "own")
    shown, own = QUALIFIED if taken else NAME, ("--dataset", "own")
    for command in (
        ("assess", "--method", QUALIFIED, *own),
        ("compare", QUALIFIED, "builtin:ec2-2004", *own),
        ("calibrate", QUALIFIED, "--refit", "--dataset", "sarkhosh-2014", "--save", "refit"),
        ("methods", QUALIFIED),
        ("reliability", "--method", QUALIFIED, "--factor", f"{QUALIFIED}.gamma_R=1.1", "--table", "factors", *own),
    ):
        assert cli(*command, "--format", "csv").csv.iloc[0, 0] == shown
    assert cli("explain", "own/1", "--method", QUALIFIED).code == 0
    assert cli("brief", QUALIFIED, "--against", "builtin:ec2-2004", *own, "-o", "brief.html").code == 0
    assert shearbench.methods().set_index("method").at["refit", "title"].startswith("BS 8110")


def test_a_parameter_goes_to_the_method_that_it_names():
    def capacities(params, **choices):
        return list(shearbench.predict(beam(), params=params, **choices)["V_calc_kN"])

    doubled = {f"{QUALIFIED}.C": 2 * 0.79}
    both = {"plugins": [plugin], "method": [NAME, QUALIFIED]}
    assert capacities({f"{NAME}.k": 2}, **both) == approx([140, kN(NAME)])
    assert capacities(doubled, **both) == approx([70, 2 * kN(NAME)])
    assert capacities(doubled, method=NAME) == approx([2 * kN(NAME)])


def test_a_fit_keeps_its_base_whoever_has_the_name_later():
    choices = {"dataset": "sarkhosh-2014", "coefficients": []}
    shearbench.calibrate(NAME, save="on-built-in", **choices)
    k = shearbench.calibrate(NAME, save="on-plug-in", plugins=[plugin], **choices).attrs["coefficients"]["k"]
    shearbench.import_specimens(BEAMS, "own")
    without, loaded = means(), means(plugins=[plugin])
    assert (loaded["on-built-in"], loaded["on-plug-in"]) == approx((without["on-built-in"], 1.25 / k))
    assert "on-plug-in" not in without

    renamed = shearbench.method("mine", coefficients={"k": 1})(plugin.compute)
    shearbench.rename(NAME, "mine", plugins=[renamed])
    after = means(plugins=[renamed])
    assert list(after[["on-built-in", "on-plug-in"]]) == approx(list(loaded[["on-built-in", "on-plug-in"]]))


def test_a_fit_that_is_left_out_does_not_hand_its_name_to_the_built_in_method(cli):
    shearbench.calibrate(NAME, save="gb-2010", plugins=[plugin], dataset="sarkhosh-2014", coefficients=[])
    with pytest.raises(ShearbenchError, match="builds on the plug-in bs-8110, which is not loaded"):
        shearbench.assess(method="gb-2010")
    assert "which is not loaded" in cli("methods", "gb-2010").err


def test_a_saved_assessment_is_compared_with_the_same_method_of_today():
    shearbench.import_specimens(BEAMS, "own")
    shearbench.assess(save="built-in", method=NAME, params={f"{NAME}.C": 0.7}, **OWN)
    shearbench.assess(save="plug-in", method=NAME, plugins=[plugin], **OWN)
    assert shearbench.changes_since("built-in", plugins=[plugin]).empty
    assert shearbench.changes_since("plug-in", plugins=[plugin]).empty
    moved = shearbench.changes_since("plug-in")
    assert list(moved.loc[moved["what"] == "method gone", "id"]) == ["bs-8110 (user's)"]
    assert not moved["what"].isin(["figure", "prediction"]).any()
    with pytest.raises(ShearbenchError, match=QUALIFIED):
        shearbench.compare(NAME, QUALIFIED, saved="plug-in")


def test_renaming_frees_the_name_and_loses_nothing(cli):
    assert any(QUALIFIED in note for note in store_prediction().attrs["notes"])
    shearbench.define("typed", "C = 1; V = C*b*d")
    shearbench.calibrate("typed", save="gb-2010", dataset="sarkhosh-2014", coefficients=[])
    before = means()
    assert "shearbench rename OLD NEW" in cli("assess", "--dataset", "own", "--format", "csv").err
    new_names = {NAME: "stored", "typed": "written", "gb-2010": "refitted"}
    assert [cli("rename", old, new).code for old, new in new_names.items()] == [0, 0, 0]
    expected = before.rename(lambda name: new_names.get(name) or names.plain(name))
    assert np.allclose(means().sort_index(), expected.sort_index(), equal_nan=True)
    assert set(means().index) == set(expected.index)
    assert "builtin" not in cli("assess", "--dataset", "own").out


def test_a_stored_prediction_cannot_take_a_formulas_name():
    shearbench.define("typed", "V = b*d")
    with pytest.raises(ShearbenchError, match="typed is a formula"):
        shearbench.import_specimens(BEAMS.assign(mine=70), "own", columns={"mine": "prediction:typed:kN"})
    assert "own" not in set(shearbench.datasets()["dataset"])


def test_renaming_parts_a_stored_prediction_from_the_formula_whose_name_a_release_let_it_take(db):
    store_prediction()
    with open_database(db).writing() as connection:
        saved.save(connection, "formula", NAME, "V = b*d/2", {"text": "V = b*d/2"})
    with pytest.raises(ShearbenchError, match="Rename one"):
        means()
    shearbench.rename(NAME, "stored")
    assert means()[["stored", NAME]].tolist() == approx([1.25, 2.5])


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("ec2-2004", "mine", "A built-in method keeps its name"),
        (QUALIFIED, "mine", "A built-in method keeps its name"),
        (NAME, "gb-2010", "already a method called gb-2010"),
        (NAME, "typed", "already a method called typed"),
        ("typed", NAME, "already a method called bs-8110"),
        (NAME, "builtin:mine", "cannot name a method"),
    ],
)
def test_a_rename_that_would_confuse_is_refused(old, new, cause):
    store_prediction()
    shearbench.define("typed", "V = b*d")
    with pytest.raises(ShearbenchError, match=cause):
        shearbench.rename(old, new)
    assert means(method=NAME).item() == approx(1.25)


def test_the_first_releases_names_and_qualified_ids_are_never_free():
    with pytest.raises(ShearbenchError, match="is a built-in method"):
        shearbench.import_specimens(BEAMS.assign(mine=70), "own", columns={"mine": "prediction:ec2-2004:kN"})
    with pytest.raises(ShearbenchError, match="is a built-in method"):
        shearbench.calibrate("sp63-2018", save="ec2-2004", dataset="sarkhosh-2014", coefficients=[])
    with pytest.raises(ShearbenchError, match="cannot name a method"):
        shearbench.method(QUALIFIED)


def test_the_dashboards_list_of_methods_tells_the_two_apart(plugins):
    offered = method_names(Library.read(open_database(), plugins))
    assert (offered[NAME].removesuffix(" (stored)"), offered[QUALIFIED]) == ("bs-8110 (user's)", "BS 8110 (1997)")
