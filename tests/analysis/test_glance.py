"""The rows and cells of the first picture."""

import numpy as np
import pytest

from shearbench.analysis.statistics.summary import Scatter
from shearbench.analysis.study.request import Request
from shearbench.analysis.verdict import glance
from shearbench.analysis.verdict.class_verdict import class_verdicts
from shearbench.analysis.verdict.headline import headline
from shearbench.api.judging.studies import open_study


def verdicts_of(database, **request):
    return {verdict.beam_class: verdict for verdict in class_verdicts(open_study(database, Request(**request)))}


@pytest.fixture(scope="module")
def verdicts(bundled):
    return verdicts_of(bundled)


def test_the_headlines_codes_and_my_code_are_among_the_rows_and_mine_pushes_none_out(verdicts):
    slender = verdicts["slender"]
    named = glance.named_in(headline(slender))
    usual, with_mine = ([row.method for row in glance.rows(slender, named, mine)] for mine in ([], ["zsutty-1968"]))
    assert named == ["gb-2010", "sp63-2018", "ec2-2004"]
    assert {*named, *slender.main_codes} <= set(usual)
    assert set(with_mine) == {*usual, "zsutty-1968"}


def test_a_thin_class_stands_by_name(verdicts):
    thin = verdicts["slender-stirrups"]
    rows = glance.rows(thin, [])
    names = [thin.study.name(row.method) for row in rows]
    assert len(names) > 2
    assert names == sorted(names)
    assert not any(row.ranked for row in rows)


@pytest.mark.parametrize("common", [False, True])
def test_a_row_has_the_figures_of_the_ranking(bundled, common):
    slender = verdicts_of(bundled, common=common, method=("sp63-2018", "ec2-2004"))["slender"]
    for row in glance.rows(slender, []):
        expected = slender.rows.loc[row.method, ["n", "mean", "cov"]]
        assert list(Scatter.of(row.ratios)) == pytest.approx(list(expected))


def test_each_cell_opens_the_tests_that_it_stands_for_also_beyond_the_range(downloaded):
    for verdict in verdicts_of(downloaded).values():
        rows = glance.rows(verdict, [])
        assert rows
        for row in rows:
            assert bool(row.beams) == (verdict.beam_class in ("other-concrete", "frp-deep"))
            for band in row.bands:
                tests, _ = glance.tests_in(verdict, row.method, row.beams, f"{band.variable}:{band.low:g}")
                assert (len(tests), np.mean(tests["V_test_kN"] / tests["V_calc_kN"])) == pytest.approx(
                    (band.n, band.mean)
                )
