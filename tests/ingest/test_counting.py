"""What a review says of whether its tests will count. Every beam here is made up."""

import pandas as pd
import pytest

import shearbench
from shearbench.api.data import counting, effects, importing
from shearbench.api.database import open_database
from shearbench.api.judging.studies import Library
from shearbench.report.content import counting_blocks

BEAM = {"b_mm": 220, "d_mm": 180, "a_mm": 700, "As_mm2": 500, "fc_MPa": 25, "V_test_kN": 50, "failure_mode": "shear"}
BIAXIAL = {"load_angle_deg": 45, "d2_mm": 180, "As2_mm2": 500}


def imported(*changes, dry_run=True):
    rows = [BEAM | {"specimen": f"B{n}", "V_test_kN": 50 + n} | own for n, own in enumerate(changes, 1)]
    parsed = importing.parse(pd.DataFrame(rows), importing.Recipe(importing.DatasetFacts("mine")))
    return importing.import_into(open_database(), parsed, dry_run=dry_run)


@pytest.mark.parametrize(
    ("change", "verdict"),
    [
        (BIAXIAL | {"d2_mm": None}, "No. Missing: effective depth on the second axis (d2)."),
        ({"failure_mode": "flexure"}, "No. The failure mode is 'flexure', and only shear failures count."),
        ({"excluded": "anchorage failed"}, "No. Excluded: anchorage failed."),
        ({"concrete": "recycled"}, "No method's range covers such a beam. The commonest reason: not normal-weight"),
        ({"V_test_kN": 5.1}, "No. Probably miscopied: V is 0.1"),
        # By hand: 75 kN x 700 mm / (500 mm2 x 400 MPa x 180 mm).
        ({"V_test_kN": 75, "fy_MPa": 400}, "No. V gives 1.46 times the moment that the bars can carry."),
        ({"As_mm2": None}, "Other methods need: area of the tension bars (As)."),
    ],
)
def test_a_test_is_told_what_it_lacks(change, verdict):
    table = counting.of_import(open_database(), imported({}, change))
    (whole,), (other,) = counting_blocks.lines(table[:1]), counting_blocks.lines(table[1:])
    assert whole.partition(": ")[2].startswith("Yes")
    assert "need" not in whole
    assert verdict in other


def test_the_answer_is_what_the_statistics_then_do():
    result = imported({}, BIAXIAL, BIAXIAL | {"As2_mm2": None}, {"a_mm": None}, {"a_mm": 200}, dry_run=False)
    table = counting.of_import(open_database(), result)
    ratios = shearbench.predict(dataset="mine")
    in_figures = (ratios["left_out"] == "").groupby(ratios["specimen"]).sum()
    assert dict(zip(table["specimen"], table["methods"], strict=True)) == in_figures.to_dict()


def test_tests_that_no_method_can_use_are_not_promised_to_count():
    before = Library.read(open_database())
    result = imported(BIAXIAL, *[BIAXIAL | {"d2_mm": None}] * 2)
    lines = [block.text for block in counting_blocks.blocks(counting.of_import(open_database(), result))]
    assert lines[0] == "1 of these 3 tests will count."
    assert lines[1] == "B2 and B3: No. Missing: effective depth on the second axis (d2)."
    assert "go from 416 to 417" in effects.of_specimens(before, result.specimens).tests[0]


def test_the_answer_is_about_the_rows_of_this_import_alone():
    imported({}, {"As_mm2": None}, dry_run=False)
    rows = pd.DataFrame([BEAM | {"specimen": "C1", "d_mm": 170}, BEAM | {"specimen": "B1", "V_test_kN": 51}])
    parsed = importing.parse(rows, importing.Recipe(importing.DatasetFacts("mine")))
    result = importing.import_into(open_database(), parsed, mode="append")
    assert list(counting.of_import(open_database(), result)["specimen"]) == ["C1", "B1"]


def test_tests_that_are_there_already_count_once():
    known = shearbench.specimens(dataset="tosic-2016").head(6)
    fields = ["specimen", "b_mm", "d_mm", "a_d", "rho_l", "fc_MPa", "V_test_kN"]
    parsed = importing.parse(known[fields], importing.Recipe(importing.DatasetFacts("mine")))
    table = counting.of_import(open_database(), importing.import_into(open_database(), parsed, dry_run=True))
    assert list(table["detail"]) == list("tosic-2016/" + known["specimen"])
    lines = [block.text for block in counting_blocks.blocks(table)]
    assert (lines[0], lines[-1]) == ("None of these 6 tests will count.", "The same applies to 2 more tests.")
    assert f"the same test as tosic-2016/{known['specimen'][0]}, which counts in its place" in lines[1]


def test_a_beam_without_a_name_is_called_by_its_row():
    table = counting.of_import(open_database(), imported({"specimen": None, "failure_mode": "flexure"}, {}))
    assert counting_blocks.lines(table)[0].startswith("row 2: No.")
