"""Numbers as people type them, and sentences that send nobody to the command line."""

import re

import pytest

from shearbench.analysis.study.request import Request
from shearbench.dashboard.controls.numbers import read_number
from shearbench.errors import ShearbenchError
from shearbench.models.registry import built_in
from shearbench.report.sentences.request_words import described
from tests.support import ROOT

PACKAGE = ROOT / "shearbench"


@pytest.mark.parametrize(
    ("typed", "number"),
    [
        *[("2,5", 2.5), (" 2.5 ", 2.5), (",5", 0.5), ("0,125", 0.125), ("1.125", 1.125), ("1200,125", 1200.125)],
        *[("−1,5", -1.5), ("200 000", 2e5), ("200\u00a0000,5", 200000.5), ("2,1e5", 2.1e5), ("1,2345", 1.2345)],
    ],
)
def test_a_number_is_read_as_meant(typed, number):
    assert read_number(typed) == number


@pytest.mark.parametrize(
    "typed", ["1,200", "1,125", "200.000", "1,200.5", "2 5", "2,5,1", "2.5 mm", "1_0", "nan", "inf", "1e999", "2²", "-"]
)
def test_ambiguous_or_bad_text_is_named(typed):
    with pytest.raises(ShearbenchError, match=re.escape(f"'{typed}'")):
        read_number(typed)


def test_no_page_has_the_number_box_that_drops_a_comma():
    assert not [
        path.name for path in (PACKAGE / "dashboard").rglob("*.py") if "number_input" in path.read_text("utf-8")
    ]


def test_what_is_saved_is_put_into_words():
    request = Request(
        method=("ec2-2004",), where=("d_mm>=600",), strict=True, common=True, params={"ec2-2004.C": "0.15"}
    )
    assert described("30 specimens", request, built_in()) == (
        "30 specimens; methods Eurocode 2 (2004); d (mm) ≥ 600; no result that needed an assumed input; "
        "C of Eurocode 2 (2004) is 0.15, not 0.18; the ranking is on common tests"
    )
