"""A formula under a name is a method like the others, and is never taken for a built-in one."""

import pytest

import shearbench
from shearbench.analysis.study.request import Request
from shearbench.api.judging import studies, users_methods
from shearbench.api.judging.formulas import define
from shearbench.api.judging.studies import open_database
from shearbench.db import saved
from shearbench.errors import ShearbenchError

TEXT = "C = 0.18  # <b>$x$</b> проба\nk = min(1 + sqrt(200/d), 2)\nV = C*k*(100*min(rho, 0.02)*fc)^(1/3)*b*d"
SARKHOSH = {"dataset": "sarkhosh-2014"}


def test_it_is_ranked_explained_and_refitted_as_eurocode_2_is():
    figures = define("mine", TEXT).set_index("beam_class")
    both = {"method": ["mine", "ec2-2004"], "params": {"ec2-2004.C_min": 0}, **SARKHOSH}
    predicted = shearbench.predict(**both).pivot(index="id", columns="method", values="V_calc_kN")
    assert list(predicted["mine"]) == pytest.approx(list(predicted["ec2-2004"]))

    ranking = shearbench.rank(method=["mine", "ec2-2004"])
    row = ranking.set_index(["beam_class", "method"]).loc["slender", "mine"]
    assert (row["kind"], row["cov"]) == ("formula", figures.at["slender", "cov"])
    assert row["rank"] in (1, 2)
    assert any("Typed in by a user, and not verified: mine" in note for note in ranking.attrs["notes"])

    assert list(shearbench.explain("sarkhosh-2014/1", "mine")["symbol"][-4:]) == ["C", "k", "V", "V_calc"]
    ratios = shearbench.predict(method="mine", **SARKHOSH).query("left_out == ''")["ratio"]
    fitted = shearbench.calibrate("mine", coefficients=[], **SARKHOSH).attrs["coefficients"]
    # Least squares on ln(ratio) scales a leading factor by the geometric mean.
    assert fitted == {"C": pytest.approx(0.18 * (ratios ** (1 / len(ratios))).prod(), rel=1e-6)}


def test_a_fit_keeps_its_formula_from_being_removed(empty_db):
    define("mine", TEXT)
    shearbench.calibrate("mine", coefficients=[], save="refit", **SARKHOSH)
    database = open_database(empty_db)
    with pytest.raises(ShearbenchError, match="Remove the fitted method refit first"):
        users_methods.remove_saved(database, "mine")
    assert studies.saved_catalogue(database).set_index("name").at["mine", "description"] == TEXT
    for name in ("refit", "mine"):
        users_methods.remove_saved(database, name)
    assert "mine" not in set(shearbench.methods()["method"])


def test_a_saved_assessment_keeps_the_text(db):
    define("mine", TEXT)
    then = shearbench.assess(method="mine", save="then", **SARKHOSH)
    users_methods.remove_saved(open_database(db), "mine")
    assert studies.open_study(db, Request(), saved_name="then").facts["mine"]["formula"] == TEXT
    assert shearbench.assess(saved="then")["cov"].item() == then["cov"].item()


@pytest.mark.parametrize(
    "name", ["ec2-2004", "EC2-2004", "ЕС2-2004", "Eurocode 2 2004", "aci_2019", "Your formula", "<b>"]
)
def test_a_name_that_could_mislead_is_refused(name):
    with pytest.raises(ShearbenchError, match=r"Choose another name|cannot name a method"):
        define(name, TEXT)


def test_a_fit_never_changes_its_base():
    def plug_in(name):
        return shearbench.method(name, coefficients={"C": 1})(lambda beam, calc: calc["C"] * beam.b * beam.d)

    define("mine", TEXT)
    shearbench.calibrate("mine", coefficients=[], save="refit", **SARKHOSH)
    catalogue = shearbench.methods(plugins=[plug_in("mine")])
    assert "refit" not in set(catalogue["method"])
    assert "refit is left out with the formula mine" in catalogue.attrs["notes"][1]

    shearbench.calibrate("theirs", coefficients=[], save="of-theirs", plugins=[plug_in("theirs")], **SARKHOSH)
    with pytest.raises(ShearbenchError, match="builds on a plug-in called theirs"):
        define("theirs", TEXT)


def test_the_commands(cli):
    assert "Kept as the method mine" in cli("define", "mine", TEXT).out
    assert "already a method called mine" in cli("define", "mine", "V = b*d").err
    assert "Line 1, character 5: there is no symbol fck" in cli("define", "other", "V = fck*b*d").err
    assert TEXT in cli("methods", "mine").out
    assert "mine (formula)" in cli("methods").out
    assert "mine (formula)" in cli("reliability", "--method", "mine").out
    assert list(cli("saved", "--format", "csv").csv[["name", "kind"]].iloc[0]) == ["mine", "formula"]
    assert "mine is a method, not a saved assessment" in cli("saved", "mine").err
    assert cli("saved", "mine", "--delete").code == 0
    assert cli("methods", "mine").code != 0


@pytest.mark.parametrize(("text", "refusal"), [("V = b*d*fc^1/10", "write ^(1/10)"), ("V = -b*d", "never positive")])
def test_what_is_now_refused_still_loads_if_a_release_kept_it(db, cli, monkeypatch, text, refusal):
    monkeypatch.setattr("shearbench.cli.dialogue.someone_is_there", lambda: True)
    assert refusal in cli("define", "new", text).err
    with open_database(db).writing() as connection:
        saved.save(connection, "formula", "old", text, {"text": text})
    shown = cli("methods", "old")
    assert (shown.code, text in shown.out, "^(1/10)" in shown.out) == (0, True, "^" in text)
    assert "new" not in set(shearbench.methods()["method"])


def test_a_program_is_warned_of_a_slip_that_a_release_took_and_stopped_by_one_that_it_refused(cli, caplog, tmp_path):
    assert "write ^(1/10)" in define("mine", "V = b*d*fc^1/10").attrs["notes"][0]
    assert "write ^(1/10)" in caplog.text
    done = cli("define", "other", "V = b*d*fc^1/10")
    assert (done.code, "^(1/10)" in done.out) == (0, True)
    shearbench.export_method("mine", file := tmp_path / "mine.txt")
    assert list(shearbench.load_method(file, name="loaded")["method"]) == ["loaded"]
    assert "Check the formula loaded" in caplog.text
    with pytest.raises(ShearbenchError, match=r"write \^\(1/3\)"):
        define("third", "V = b*d*fc^1/3")
