"""The closing confirmation, at a terminal and in a script. The expected values are what the made-up files say."""

import io

import openpyxl
import pytest

import shearbench
from shearbench.api.data.importing import KINDS, Upload, as_kind, load_recipe
from shearbench.cli import dialogue
from tests.ingest.answering import CASES, HEADER, PLAIN, ROWS, column, read, with_columns


def cautions():
    return shearbench.datasets().set_index("dataset").at["t", "cautions"]


@pytest.fixture
def at_a_terminal(cli, monkeypatch):
    """Runs `ingest` with someone who types these replies, all of which must be asked for."""

    def run(file, *replies, options=("--dataset", "t")):
        left = list(replies)
        monkeypatch.setattr(dialogue, "someone_is_there", lambda: True)
        monkeypatch.setattr("builtins.input", lambda prompt: left.pop(0))
        result = cli("ingest", file, *options)
        assert not left
        return result

    return run


def test_the_sentence_follows_the_table():
    assert read(PLAIN).confirmation.sentence == (
        "3 rows are taken to be real tests of sound beams: rectangular; of normal concrete; with steel bars; "
        "without stirrups, prestress, axial force or taper; under a point load; failing in shear."
    )
    mixed = read(with_columns(rho_w=[0, 0.002, 0], excluded=["", "", "burnt"])).confirmation.sentence
    assert all(text in mixed for text in ("2 rows are", "without stirrups (1) or with stirrups (1)", "burnt"))


@pytest.mark.parametrize("label", KINDS)
def test_each_kind_can_be_given_for_some_rows(label):
    field, value = KINDS[label]
    table = read(with_columns(Mark=["x", "y", "x"]), **vars(as_kind(label, "3"))).table
    changed = table[f"f{value}_MPa"].notna() if field == "fc_kind" else table[field] == value
    assert list(changed) == [False, True, False]


def test_a_kind_for_all_rows_overrules_the_file_and_gives_way_to_named_rows():
    assert column(read(with_columns(Bars="ribbed"), **vars(as_kind("FRP bars"))).table, "bars") == ["frp"] * 3
    both = as_kind("Failed in another way, or did not fail", "3").overruled_by(as_kind("Failed in bending"))
    assert column(read(PLAIN, **vars(both)).table, "failure_mode") == ["flexure", "other", "flexure"]


def test_marking_one_failure_leaves_an_unknown_one_unknown():
    content = with_columns(failure_mode=["shear", "shear", ""])
    change = as_kind("Failed in bending", "2", read(content).readings)
    assert column(read(content, **vars(change)).table, "failure_mode") == ["flexure", "shear", "unknown"]


def test_a_recipe_for_this_very_file_keeps_the_highest_loads_too():
    file = CASES / "load-steps-counted.csv"
    assert read(file, accept=["highest-load"], sha256=read(file).source.sha256).table["excluded"].isna().sum() == 3


def test_questions_and_causes_name_a_field_in_words():
    assert "no column for the effective depth (d)," in read(PLAIN.replace("d (mm)", "x")).questions[0].text
    assert set(read(with_columns(h=250)).bad_cells["cause"]) == {
        "the effective depth d is greater than the overall depth h"
    }


def test_an_empty_file_is_not_called_a_workbook():
    with pytest.raises(shearbench.ShearbenchError, match="The file is empty"):
        read("")


def test_a_merged_sub_heading_a_sheets_name_and_a_source_that_is_no_citation_are_listed():
    book, content = openpyxl.Workbook(), io.BytesIO()
    book.active.title = "After fire"
    for line in [f"{HEADER};Source", f"{ROWS[0]};test", "Heated to 600 C", f"{ROWS[1]};FE model"]:
        book.active.append(line.split(";"))
    book.active.merge_cells("A3:H3")
    book.save(content)
    lines = read(Upload("f.xlsx", content.getvalue())).confirmation.lines
    assert [(line.content, line.rows) for line in lines] == [
        ("Heated to 600 C", "4"),
        ("After fire", ""),
        ("test; FE model", ""),
    ]


def test_excels_line_that_names_the_delimiter_is_no_title():
    assert read(f"sep=;\n{PLAIN}").confirmation.lines == ()


@pytest.mark.parametrize(
    ("old", "new"),
    [("d (mm)", "Beam depth (mm)"), ("d (mm)", "Overall depth D (mm)"), ("V_test (kN)", "Shear number")],
)
def test_a_column_that_only_resembles_a_field_is_not_taken_for_it(old, new):
    (question,) = read(PLAIN.replace(old, new)).questions
    assert question.suggestion is None or question.suggestion.blank == "HEADER"


def test_load_steps_with_a_name_on_the_first_row_and_a_falling_branch():
    steps = [f"{'B1' * (V == 30)};200;300;3;1.5;35;{V}" for V in (30, 50, 70, 85, 80)]
    table = read("\n".join([HEADER, *steps, ROWS[1]]), accept=["highest-load"]).specimens()
    assert list(table.loc[table["excluded"].isna(), "V_test_kN"]) == [85, 110]


@pytest.mark.parametrize("names", [("B1", "B2"), ("", "")])
@pytest.mark.parametrize("last_step", ["35;85*", "3S;85", "35;-85"])
def test_no_lower_step_counts_in_place_of_a_row_that_cannot_be_read(names, last_step):
    steps = [f"{names[0]};200;300;3;1.5;{cells}" for cells in ("35;30", "35;50", "35;70", last_step)]
    steps += [f"{names[1]};210;350;3;2;41;{V}" for V in (40, 70, 110)]
    parsed = read("\n".join([HEADER, *steps]), accept=["highest-load"])
    table = parsed.specimens(skip_invalid=True)
    assert list(table.loc[table["excluded"].isna(), "V_test_kN"]) == [110]
    assert "its highest load is not known" in parsed.warnings[0]


def test_yes_takes_the_caution_away_and_leaves_the_users_own(cli):
    command = ("ingest", CASES / "corroded.csv", "--dataset", "t")
    assert "accelerated corrosion" in cli(*command, "--caution", "Mine.").out
    assert "Nobody has confirmed that the rows of t " in " ".join(cli("assess", "--dataset", "t").out.split())
    cli(*command, "--yes")
    assert cautions() == "Mine."
    cli(*command)
    assert cautions() == "Mine."


def test_a_program_confirms_with_accept_and_appending_keeps_an_earlier_caution(write):
    shearbench.import_specimens(CASES / "corroded.csv", "t")
    shearbench.import_specimens(write(with_columns(Lab="Delft")), "t", append=True, accept="unread")
    assert ("corroded.csv" in cautions(), "Lab" in cautions()) == (True, False)


def test_yes_answers_no_question(cli):
    assert cli("ingest", CASES / "fibre-columns.csv", "--dataset", "t", "--yes").code == 1


def test_a_saved_confirmation_holds_only_for_what_was_seen():
    saved = vars(read(with_columns(State="sound"), accept=["unread"]).recipe)
    assert not read(with_columns(State="sound"), **saved).confirmation.needed
    assert read(with_columns(State="burnt"), **saved).confirmation.needed


def test_a_file_that_was_read_whole_is_not_asked_about(at_a_terminal, write):
    result = at_a_terminal(write(PLAIN))
    assert (result.code, "All 3 tests will count" in result.out, cautions()) == (0, True, "")


def test_some_rows_are_special_and_the_answers_become_a_recipe(at_a_terminal):
    at_a_terminal(CASES / "rows-simulated.csv", "1", "1", "4", "2", "2 3", "", "no", "yes", "t", "mine", options=())
    stored = shearbench.specimens(dataset="t")
    assert list(stored["excluded"].notna()) == list(stored["extra:Origin"] != "experiment")
    again = read(CASES / "rows-simulated.csv", **vars(load_recipe("mine.toml")))
    assert (again.confirmation.needed, again.table["excluded"].count(), cautions()) == (False, 4, "")


def test_questions_come_one_at_a_time_and_an_answer_can_be_taken_back(at_a_terminal):
    # Cylinder, back, cube; then the rows that say Biegung failed in bending.
    at_a_terminal(CASES / "de-cube-and-flexure.csv", "1", "b", "2", "1", "2", "10", "2", "2", "y", "")
    stored = shearbench.specimens(dataset="t")
    assert (stored["fcube_MPa"][0], "fc_MPa" in stored) == (32.4, False)
    assert list(stored["failure_mode"] == "flexure") == list(stored["extra:Versagensart"] == "Biegung")


def test_a_footnote_changes_how_a_column_is_read_and_a_bad_answer_is_not_kept(at_a_terminal):
    result = at_a_terminal(
        CASES / "load-in-footnote.csv", "1", "3", "8", "shear", "1", "3", "8", "V_test_kN*0.5", "y", ""
    )
    assert "cannot be used" in result.out
    assert shearbench.specimens(dataset="t")["V_test_kN"][0] == 115.8 / 2


def test_the_capacity_is_judged_again_when_a_column_is_read_anew(at_a_terminal):
    replies = ("1", "3", "8", "V_test_kN*10", "q")
    result = at_a_terminal(CASES / "load-in-footnote.csv", *replies, options=("--accept", "capacity"))
    assert "typically carry" in " ".join(result.out.split())


def test_missing_columns_are_picked_from_a_list(at_a_terminal):
    at_a_terminal(CASES / "several-missing-columns.csv", *["1", "2"] * 4, "yes", "")
    first = shearbench.specimens(dataset="t").iloc[0]
    assert list(first[["b_mm", "d_mm", "fc_MPa", "V_test_kN"]]) == [200, 305, 32.4, 77.2]


def test_a_row_with_a_bad_cell_can_be_left_out(at_a_terminal, write):
    at_a_terminal(write(PLAIN.replace("210", "wide")), "3", "")
    assert column(shearbench.specimens(dataset="t"), "specimen") == ["B1", "B3"]


def test_quitting_stores_nothing(at_a_terminal):
    result = at_a_terminal(CASES / "corroded.csv", "q")
    assert (result.code, "t" in set(shearbench.datasets()["dataset"])) == (1, False)
