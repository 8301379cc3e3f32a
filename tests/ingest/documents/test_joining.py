"""Turning, stacking and joining. Every beam is made up, and the expected values are those that a test lays out."""

import io
import random

import pandas as pd
import pytest

import shearbench
from shearbench import ShearbenchError
from shearbench.ingest.joining.names import name_key
from shearbench.ingest.parsing import parse
from shearbench.ingest.recipe import Recipe
from shearbench.ingest.sources import Upload
from tests.ingest.documents.test_layouts import word_file

TITLES = {
    "b (mm)": "b_mm",
    "d (mm)": "d_mm",
    "a/d": "a_d",
    "As (mm2)": "As_mm2",
    "fc (MPa)": "fc_MPa",
    "Vu (kN)": "V_test_kN",
}
SIZES = "Beam,b (mm),d (mm),a/d,rho (%),fc (MPa)\nB1,200,300,3,1.5,30\nB2,200,400,3,1.5,35\n"
SPELLINGS = ["B-{}", "b {}", "В–{}", "B{}"]


def files(*texts):
    return [Upload(f"{number}.csv", text.encode()) for number, text in enumerate(texts, start=1)]


def workbook(tables):
    with pd.ExcelWriter(file := io.BytesIO(), engine="xlsxwriter") as writer:
        for number, rows in enumerate(tables):
            pd.DataFrame(rows).to_excel(writer, sheet_name=f"S{number}", header=False, index=False)
    return Upload("book.xlsx", file.getvalue())


def laid_out(beams, chance):
    """One, two or three tables, each in its own order and spelling, and perhaps turned or cut in two."""
    titles = chance.sample(list(TITLES), len(TITLES))
    cuts = [0, *sorted(chance.sample(range(1, len(titles)), chance.randint(0, 2))), len(titles)]
    for own in map(titles.__getitem__, map(slice, cuts, cuts[1:])):
        spelling, numbers = chance.choice(SPELLINGS), chance.sample(list(beams), len(beams))
        for part in [numbers] if chance.random() < 0.7 else [numbers[:2], numbers[2:]]:
            rows = [["Beam", *own], *([spelling.format(n), *(str(beams[n][title]) for title in own)] for n in part)]
            yield [list(row) for row in zip(*rows, strict=True)] if chance.random() < 0.5 else rows


@pytest.mark.parametrize("seed", range(90))
def test_the_same_beams_come_out_of_any_layout(seed):
    chance = random.Random(seed)
    ranges = dict(zip(TITLES, [(180, 220), (300, 400), (2.5, 4), (900, 1400), (25, 45), (70, 110)], strict=True))
    beams = {
        n: {title: round(chance.uniform(*ends), 1) for title, ends in ranges.items()}
        for n in range(1, chance.randint(4, 13))
    }
    tables = list(laid_out(beams, chance))
    chance.shuffle(tables)
    if seed % 9 == 0:
        source, recipe = (
            word_file(*(part for n, rows in enumerate(tables, 1) for part in (f"Table {n}", rows))),
            Recipe(),
        )
    elif seed % 2:
        source, recipe = files(*("\n".join(map(",".join, rows)) for rows in tables)), Recipe()
    else:
        source, recipe = workbook(tables), Recipe().choosing([f"S{n}" for n in range(len(tables))], ())
    parsed = parse(source, recipe)
    found = parsed.specimens()
    assert len(found) == len(beams)
    assert {
        name_key(row["specimen"]): {title: row[name] for title, name in TITLES.items()} for _, row in found.iterrows()
    } == {f"b{n}": beam for n, beam in beams.items()}
    assert not [warning for warning in parsed.warnings if "does not" in warning or "differ" in warning]


@pytest.mark.parametrize(
    ("one", "other"), [("B1-1", "B11"), ("B1.5", "B15"), ("B1", "B1*"), ("B2¹", "B21"), ("Б1", "B1")]
)
def test_names_that_stay_apart(one, other):
    assert name_key(one) != name_key(other)


def test_names_without_a_partner_are_reported_and_stop_the_import():
    parsed = parse(files(SIZES, "Beam,Vu (kN)\nB1,80\nB3,90\n"), Recipe())
    assert parsed.warnings == [
        "Warning: 1.csv has B2, but 2.csv does not.",
        "Warning: 2.csv has B3, but 1.csv does not.",
    ]
    with pytest.raises(ShearbenchError, match=r"of B2 \(a table that lacks this beam\)"):
        parsed.specimens()
    assert list(parsed.specimens(skip_invalid=True)["specimen"]) == ["B1"]


def test_a_conflict_is_reported_and_asked_about_and_an_agreement_is_not():
    results = "Beam,fc (MPa),d (mm),Vu (kN)\nB2,36,400.0,100\nB1,30,300,80\n"
    parsed = parse(files(SIZES, results), Recipe())
    assert parsed.warnings == ["Warning: 1.csv and 2.csv differ in 'fc (MPa)': B2 has 35 and 36."]
    assert [question.field for question in parsed.questions] == ["fc_MPa"]
    answered = parse(files(SIZES, results), Recipe(columns={"fc (MPa)~2": "fc_MPa"}))
    assert list(answered.specimens()["fc_MPa"]) == [30, 36]


@pytest.mark.parametrize(
    ("sizes", "results", "cause"),
    [
        (SIZES, "Vu (kN),Vcr (kN)\n80,50\n100,60\n", "share neither"),
        (SIZES, "Beam,Vu (kN)\nC1,80\nC2,100\n", "share neither"),
        (SIZES.replace("Beam", "No.").replace("B", ""), "No.,Vu (kN)\n1,80\n2,100\n", "share neither"),
        (SIZES, "d (mm),Vu (kN)\n300,80\n400,100\n", "share neither"),
        (SIZES.replace("B2", "B1"), "Beam,Vu (kN)\nB1,80\nB1,100\n", "more than one row for B1"),
        (SIZES.replace("B2", "B1"), "Beam,Vu (kN)\nB1,80\n", "more than one row for B1"),
    ],
)
def test_rows_are_never_paired_by_position(sizes, results, cause):
    with pytest.raises(ShearbenchError, match=cause):
        parse(files(sizes, results), Recipe())


WHOLE = ["Beam", "b (mm)", "d (mm)", "a/d", "rho_w (%)", "fc (MPa)", "Vu (kN)"]


def stacked(caption, stirrups):
    upper, lower = ["B1", "200", "300", "3", "0", "30", "80"], ["B2", "200", "400", "3", stirrups, "35", "100"]
    return parse(word_file("Table 1. Controls", [WHOLE, upper], caption, [WHOLE, lower]), Recipe(), can_ask=True)


def test_an_unreadable_cell_of_the_lower_table_is_not_taken_for_an_empty_one():
    (line,) = stacked("Table 2", "\uf0e40.2").bad_cell_lines()
    assert "of B2 (Table 2)" in line


def test_the_caption_of_one_table_is_not_offered_for_the_beams_of_another():
    (question,) = stacked("Table 2. Beams with steel fibres", "0").questions
    assert (question.field, question.suggestion) == ("concrete", None)


def test_a_series_tells_repeated_names_apart():
    sizes = "Series,Beam,b (mm),d (mm),a/d,rho (%),fc (MPa)\nI,B1,200,300,3,1.5,30\nII,B1,200,400,3,1.5,35\n"
    found = parse(files(sizes, "Series,Beam,Vu (kN)\nII,B1,100\nI,B1,80\n"), Recipe()).specimens()
    assert found[["d_mm", "V_test_kN"]].to_numpy().tolist() == [[300, 80], [400, 100]]


BESIDE = "Beam,b (mm),d (mm),a/d,rho (%),Beam,fc (MPa),Vu (kN)\nB1,200,300,3,1.5,{},35,100\nB2,200,400,3,1.5,{},30,80\n"


@pytest.mark.parametrize("columns", [{}, {"Beam~1": "specimen"}, {"Beam~1": "specimen", "Beam~2": "ignore"}])
def test_tables_side_by_side_are_paired_by_name_also_with_an_earlier_answer(columns):
    for source in (
        files(BESIDE.format("B2", "B1")),
        pd.DataFrame(
            [line.split(",") for line in BESIDE.format("B2", "B1").split("\n")[1:3]],
            columns=BESIDE.split("\n")[0].split(","),
        ),
    ):
        found = parse(source, Recipe(columns=columns)).specimens()
        assert found[["specimen", "d_mm", "V_test_kN"]].to_numpy().tolist() == [["B1", 300, 80], ["B2", 400, 100]]


def test_tables_side_by_side_with_other_names():
    with pytest.raises(ShearbenchError, match="not the same ones"):
        parse(files(BESIDE.format("C1", "C2")), Recipe())
    for names in (("B1", "B3"), ("B3", "B1")):
        parsed = parse(files(BESIDE.format(*names)), Recipe())
        assert parsed.warnings == ["Warning: only one of the two columns of names has B2, B3."]
        assert list(parsed.specimens(skip_invalid=True)["specimen"]) == ["B1"]


def test_the_same_names_in_another_order_after_the_values_are_refused():
    table = "Beam,b (mm),d (mm),a/d,fc (MPa),Vu (kN),Name\nB1,200,300,3,35,100,B2\nB2,200,400,3,30,80,B1"
    with pytest.raises(ShearbenchError, match="stands after its values"):
        parse(files(table), Recipe())


def test_sheets_are_joined_from_python_and_each_row_is_recorded(cli, tmp_path):
    tables = [[line.split(",") for line in text.splitlines()] for text in (SIZES, "Beam,Vu (kN)\nB2,100\nB1,80")]
    (tmp_path / "book.xlsx").write_bytes(workbook(tables).content)
    assert list(shearbench.tables(tmp_path / "book.xlsx")["caption"]) == ["S0", "S1"]
    shearbench.import_specimens(tmp_path / "book.xlsx", "t", sheet=["S0", "S1"])
    shown = " ".join(cli("explain", "t/B1", "--method", "ec2-2004").out.split())
    assert "Read from book.xlsx, sheet S0, row 2; sheet S1, row 3." in shown
    assert (
        "2 unchanged" in cli("ingest", tmp_path / "book.xlsx", "--dataset", "t", "--sheet", "S0", "--sheet", "S1").out
    )


@pytest.mark.parametrize("in_a_paper", [False, True])
def test_statistics_are_no_beams_and_a_beam_may_have_such_a_name(in_a_paper):
    names = ["STD", "SD", "SE", "Avg.", "SD", "Min", "B1", "Minimum", "Max", "B2", "CV"]
    rows = [["Beam", *TITLES], *([name, "200", "300", "3", "900", "30", str(80 + at)] for at, name in enumerate(names))]
    parsed = parse(word_file(rows) if in_a_paper else workbook([rows]), Recipe())
    assert list(parsed.specimens()["V_test_kN"]) == [80, 81, 82, 86, 87, 88, 89]
    assert sum("passed over" in note for note in parsed.notes) == 4
