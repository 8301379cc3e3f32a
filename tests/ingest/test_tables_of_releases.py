"""Tables that version 0.1 took, as its own code showed. A program still gets its result, with a warning."""

import pandas as pd
import pytest

import shearbench
from shearbench.api.data.importing import Recipe, Upload, parse
from tests.ingest.answering import PLAIN, column, read, with_columns

BEAMS = pd.DataFrame(
    {
        "b_mm": [200, 210, 250],
        "d_mm": [300, 350, 400],
        "a_d": 3.0,
        "rho_l": 0.015,
        "fc_MPa": 35.0,
        "V_test_kN": [85, 110, 120],
    }
)
COLUMNS = {
    "notes": "recycled formwork; flexural failure of the rig",
    "series": "T-beam study",
    "Lab": "GFRP centre",
    "fpu": "Grade 270",
    "fpu (grade)": 270,
    "load_plate_mm": 0,
    "support_plate_mm": [150, -1, "wide"],
    "rho_h": 0.45,
    "nu": 0.2,
    "Overall height (cm)": [35, 3, 45],
    "Concrete strength (MPa)": "see text",
    "av/d": "short",
}


def capacities(table):
    return list(shearbench.predict(table, method="ec2-2004")["V_calc_kN"])


@pytest.mark.parametrize("header", COLUMNS)
def test_a_word_or_a_bad_value_that_the_release_ignored_stops_no_program(cli, write, header):
    table = BEAMS.assign(**{header: COLUMNS[header]})
    assert capacities(table) == capacities(BEAMS)
    result = shearbench.import_specimens(table, "mine")
    assert result.attrs["added"] == 3
    assert any(f"'{header}'" in note for note in result.attrs["notes"])
    assert cli("ingest", write(table.to_csv(index=False)), "--dataset", "theirs").code == 0


def test_the_good_values_of_such_a_column_are_read_and_the_bad_one_is_kept_as_text():
    parsed = parse(BEAMS.assign(load_plate_mm=[150, 0, 100]), Recipe())
    assert column(parsed.specimens(), "load_plate_mm") == [150, None, 100]
    assert column(parsed.table, "extra:load_plate_mm") == ["150", "0", "100"]
    assert "'0' in row 3 must be greater than 0" in parsed.warnings[0]


@pytest.mark.parametrize(
    ("header", "cells", "field", "expected"),
    [
        ("rv (%)", [0, "0.2*", 0], "excluded", [None, "not read: rho_w", None]),
        ("Bar type", ["steel", "sand-coated GFRP", "steel"], "excluded", [None, "not read: bars", None]),
        ("Failure mechanism", ["shear", "X", "shear"], "failure_mode", ["shear", "unknown", "shear"]),
    ],
)
def test_a_beam_whose_kind_such_a_value_hides_does_not_count(header, cells, field, expected):
    parsed = parse(Upload("file", with_columns(**{header: cells}).encode()), Recipe())
    assert (column(parsed.specimens(), field), len(parsed.warnings)) == (expected, 1)


def test_a_person_is_shown_the_bad_value_and_a_column_that_was_asked_for_is_held_to_it():
    assert len(read(with_columns(load_plate_mm=0)).bad_cells) == 3
    assert len(parse(BEAMS.assign(plate=0), Recipe(columns={"plate": "load_plate_mm"})).bad_cells) == 3


def test_the_unit_of_a_column_that_is_not_needed_stops_no_program():
    table = BEAMS.rename(columns={"b_mm": "b"}).assign(**{"Deflection (inches)": 0.2})
    assert capacities(table) == capacities(BEAMS)


@pytest.mark.parametrize(
    ("position", "others"),
    [(1, ["B2", "B1", "B3"]), (1, ["B1", "B1", "B3"]), (7, ["B1", "B1", "B3"]), (7, [None, "B1", "B1"])],
)
def test_a_second_name_without_values_of_its_own_moves_no_row(position, others):
    table = BEAMS.copy()
    table.insert(0, "specimen", ["B1", "B2", "B3"])
    table.insert(position, "Beam", others)
    parsed = parse(table, Recipe())
    assert parsed.specimens()[["specimen", "V_test_kN"]].to_numpy().tolist() == [["B1", 85], ["B2", 110], ["B3", 120]]
    assert "Each row was read as one beam" in parsed.warnings[0]


def test_a_column_of_lists_is_kept_as_text():
    shearbench.import_specimens(BEAMS.assign(gauges=[[1, 2], [3], []]), "mine")
    assert list(shearbench.specimens(dataset="mine")["extra:gauges"]) == ["[1, 2]", "[3]", "[]"]


def test_a_frame_has_the_fingerprint_that_released_databases_hold():
    # As the code of commit 0faf760 gives it.
    assert parse(BEAMS, Recipe()).source.sha256 == "9c2c6010b844961316e52729d9dee5f8514298ebfd04ca1b48694ffa30cdefb1"


def test_a_footnote_stops_no_program():
    parsed = parse(Upload("file", f"{PLAIN}\n\nThe prisms were cured in water".encode()), Recipe())
    assert (len(parsed.specimens()), len(parsed.warnings)) == (3, 1)
