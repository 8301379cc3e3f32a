"""Documents, the closing confirmation and drafts, under AppTest. Every beam here is made up."""

import pandas as pd

import shearbench
from shearbench.api.data import curating
from shearbench.api.database import open_database
from shearbench.dashboard.adding import drafts
from tests.dashboard.driving import labelled, words
from tests.dashboard.test_adding_and_curating import choose, commit, confirm, upload
from tests.support import ROOT

PAPERS = ROOT / "tests" / "data" / "papers"
BEAMS = """specimen,b_mm,d_mm,a_d,rho_l_pct,fc_MPa,V_test_kN,Bath,X9
A1,200,300,3,1.5,30,80,dry,401
A2,200,350,3,1.5,31,85,salt,402
A3,200,400,3,1.5,32,95,salt,403
"""
LOADS = "specimen,b_mm,d_mm,a_d,rho_l_pct,Pu (kN)\nA1,200,300,3,1.5,160\nA2,200,350,3,1.5,170\n"
HALF = "The shear is half of 'Pu (kN)'"
COMPARED = "I compared these with the page"


def can_commit(app):
    return "Commit the import" in [button.label for button in app.button]


def test_a_word_file_gives_its_expected_specimens(page):
    app = upload(page, (PAPERS / "russian.docx").read_bytes(), "russian.docx")
    assert [box.value for box in app.main.checkbox if box.label.startswith("Таблица")] == [True, True]
    assert "b (cm)" in words(app)
    expected = pd.read_csv(PAPERS / "russian.expected.csv")
    stored = commit(app, "mine")
    read = stored.assign(rho_l_pct=100 * stored["rho_l"])[list(expected)]
    pd.testing.assert_frame_equal(read, expected, check_dtype=False)
    assert curating.history(open_database()).empty


def test_the_comparison_with_the_page_lapses_when_a_value_changes(page):
    app = upload(page, (PAPERS / "russian.docx").read_bytes(), "russian.docx")
    assert labelled(labelled(app.checkbox, COMPARED).check().run().checkbox, COMPARED).value
    labelled(app.text_input, "Factor of column 7").set_value("0.9").run()
    assert not labelled(app.checkbox, COMPARED).value


def test_files_are_joined_by_name_and_one_without_a_tick_is_not_read(page):
    app = upload(page, "specimen,b_mm,d_mm,a_d,rho_l_pct,fc_MPa\nA1,200,300,3,1.5,30\nA2,200,350,3,1.5,31\n")
    for name, results in (("old.csv", "A2,1\nA1,2"), ("results.csv", "A2,85\nA1,80")):
        app.file_uploader[0].upload(name, f"specimen,V_test_kN\n{results}\n".encode()).run()
    for position, ticked in enumerate((True, False, True)):
        app.main.checkbox[position].set_value(ticked).run()
    assert commit(app, "mine")[["specimen", "V_test_kN"]].to_numpy().tolist() == [["A1", 80], ["A2", 85]]


def test_the_answers_stay_when_a_second_file_is_joined(page):
    app = upload(page, LOADS)
    choose(app, "Answer 2", HALF)
    app.file_uploader[0].upload("concrete.csv", b"specimen,fc_MPa\nA2,31\nA1,30\n").run()
    assert HALF in [box.value for box in app.selectbox]
    assert commit(app, "mine")[["fc_MPa", "V_test_kN"]].to_numpy().tolist() == [[30, 80], [31, 85]]


def test_the_answers_for_one_file_do_not_pass_to_another_that_is_read_alone(page):
    app = upload(page, LOADS)
    choose(app, "Answer 2", HALF)
    app.file_uploader[0].upload("other.csv", LOADS.replace("A", "C").encode()).run()
    app.main.checkbox[0].uncheck().run()
    app.main.checkbox[1].check().run()
    assert labelled(app.selectbox, "Answer 2").value is None


def test_the_decimal_mark_of_one_table_is_not_kept_for_another(page):
    app = upload(page, BEAMS)
    choose(app, "Decimal mark", "comma")
    app.file_uploader[0].upload("more.csv", BEAMS.replace("A1", "C1").encode()).run()
    assert labelled(app.selectbox, "Decimal mark").value == ""


def test_a_broken_document_gets_one_message_and_can_be_removed(page):
    app = upload(page, b"%PDF-1.7 and nothing more", "broken.pdf")
    assert (len(app.error), can_commit(app)) == (1, False)
    assert not labelled(app.button, "Remove").click().run().error


def test_some_beams_are_called_special_and_the_confirmation_is_then_asked_again(page):
    app = upload(page, BEAMS)
    assert "Column 'Bath': dry; salt" in words(app)
    assert not can_commit(app)
    assert can_commit(confirm(app))
    choose(app, "Meaning of line 1", "Special: store the beams, but keep them out of the statistics")
    choose(app, "Reason for line 1", "corroded or damaged")
    assert not can_commit(confirm(app))
    labelled(app.multiselect, "Beams for line 1").set_value(["With 'salt'"]).run()
    assert "A2 and A3: No. Excluded: corroded or damaged." in words(app)
    assert not can_commit(app)
    assert list(commit(app, "mine")["excluded"].notna()) == [False, True, True]


def test_an_unread_column_is_given_its_field_in_the_confirmation(page):
    app = upload(page, BEAMS)
    choose(app, "Meaning of line 2", "A value of each beam")
    choose(app, "Field of column 9 in line 2", "fy_MPa")
    choose(app, "Unit of column 9 in line 2", "MPa")
    assert list(commit(app, "mine")["fy_MPa"]) == [401, 402, 403]


def test_load_steps_are_a_question_with_no_answer_chosen(page):
    steps = [f"B{n},200,{250 + 50 * n},3,1.5,30,{V + n}" for n in (1, 2, 3) for V in (20, 40, 60, 80)]
    app = upload(page, "\n".join(["specimen,b_mm,d_mm,a_d,rho_l_pct,fc_MPa,V_test_kN", *steps]))
    assert labelled(app.selectbox, "Answer 1").value is None
    choose(app, "Answer 1", "Keep each beam's highest load")
    stored = commit(app, "mine")
    assert list(stored.loc[stored["excluded"].isna(), "V_test_kN"]) == [81, 82, 83]


def test_a_documents_title_does_not_replace_the_citation_of_a_dataset_that_is_there(page):
    app = upload(page, (PAPERS / "two-columns.pdf").read_bytes(), "paper.pdf")
    choose(app, "Answer 1", "The shear is half of 'Pu (kN)'")
    commit(app, "tinini-2016")
    assert "Tinini" in shearbench.datasets().set_index("dataset").at["tinini-2016", "citation"]


def test_pasted_text_and_its_choices_come_back_in_a_new_session(page, monkeypatch):
    app = page("data", part="add", way="paste")
    app.text_area[0].set_value(BEAMS).run()
    choose(app, "Field of column 8", "series")
    monkeypatch.setattr(drafts, "_named_by_browser", lambda: app.session_state["draft token"])
    again = page("data", part="add", way="paste")
    assert again.text_area[0].value == BEAMS
    assert list(commit(again, "mine")["series"]) == ["dry", "salt", "salt"]


def test_a_paper_of_which_no_table_is_ticked_gives_no_name_and_no_citation(page):
    app = upload(page, (PAPERS / "two-columns.pdf").read_bytes(), "other.pdf")
    app.file_uploader[0].upload("russian.docx", (PAPERS / "russian.docx").read_bytes()).run()
    for box in app.main.checkbox[:5]:
        box.set_value(box.label.startswith("Таблица"))
    confirm(app.run())
    assert labelled(app.text_input, "Dataset name").value == "russian"
    assert "six made-up beams" not in labelled(app.text_input, "Citation").value
