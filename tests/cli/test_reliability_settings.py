"""The reliability settings are one value: saved with an assessment, and used by the brief and the report."""

import html
import re

import pandas as pd
import pytest

import shearbench
from shearbench import ShearbenchError
from shearbench.analysis.study.request import Request
from shearbench.api.judging.reliability import settings_as_data
from shearbench.models.registry import built_in
from shearbench.report.sentences.request_words import changes, described

OWN = "b_mm,d_mm,a_d,rho_l,rho_w,strength_MPa,fyk_MPa,chi\n300,250,3,0.01,0,30,500,0.4\n300,700,3,0.01,0,30,500,0.4\n"
EVERY = {"beta": 4.3, "factors": {"gamma_c": 1.65}, "calibrate": "gamma_R", "loads": (1.2, 1.6), "strength_margin": 4}
EVERY |= {"variables": {"Q": (0.8, 0.2), "d": (1, "0.5mm", "lognormal")}}


def text_of(path):
    return " ".join(html.unescape(re.sub(r"<[^>]*>", "", path.read_text(encoding="utf-8"))).split())


@pytest.mark.parametrize("model", [{"trend": False}, {"model_factor": (1.1, 0.2, -0.1)}])
def test_every_setting_is_saved_and_reopened(write, cli, model):
    settings = EVERY | model | {"situations": write(OWN)}
    shearbench.assess(method="ec2-2004", save="kept", reliability=settings)
    for table in ("summary", "situations", "depths", "design-check", "variables", "factors"):
        today = shearbench.reliability(method="ec2-2004", table=table, **settings)
        saved = shearbench.reliability(saved="kept", table=table)
        pd.testing.assert_frame_equal(saved, today, check_exact=True)
        assert set(today.attrs["notes"]) <= set(saved.attrs["notes"])
    assert list(shearbench.reliability(saved="kept", beta=4.3).loc[0, ["target", "n_situations"]]) == [4.3, 2]
    for other in (3.8, 4):
        with pytest.raises(ShearbenchError, match="its own reliability settings"):
            shearbench.reliability(saved="kept", beta=other)
    assert shearbench.changes_since("kept").empty


def test_the_options_of_a_request_give_its_settings_again_and_are_worded(write, cli, tmp_path):
    settings = EVERY | {"trend": False, "situations": write(OWN)}
    request = Request(method=("ec2-2004",), reliability=settings_as_data(settings, None))
    again = cli("reliability", *request.arguments(), "--format", "csv").csv
    assert again["factor_needed"][0] == pytest.approx(
        shearbench.reliability(method="ec2-2004", **settings)["factor_needed"][0], abs=1e-12
    )
    said = changes(request, built_in())
    assert (len(said), said[0]) == (9, "the target β is 4.3")
    assert described("9 specimens", request, built_in()).endswith("; ".join(said))


def test_the_brief_and_the_report_use_them_from_the_command_line_python_and_a_saved_assessment(cli, tmp_path):
    settings = {"beta": 4.3, "factors": {"gamma_bt": 1.7}}
    options = ("--beta", "4.3", "--factor", "gamma_bt=1.7", "--method", "sp63-2018")
    row = shearbench.reliability(method="sp63-2018", **settings).iloc[0]
    assert cli("assess", *options, "--save", "kept").code == 0
    for name, words in {"given": options, "saved": ("--saved", "kept")}.items():
        assert cli("brief", "sp63-2018", "-o", f"{name}-brief.html", *words).code == 0
        assert cli("report", "-o", f"{name}-report.html", *words).code == 0
    shearbench.write_brief(tmp_path / "python-brief.html", "sp63-2018", reliability=settings)
    shearbench.write_report(tmp_path / "python-report.html", method="sp63-2018", reliability=settings)
    documents = [text_of(path) for path in tmp_path.glob("*-*.html")]
    assert len(documents) == 6
    for text in documents:
        assert f"full β of {row['beta_mean']:.2f} against 4.3" in text
        assert f"{row['factor_needed']:.2f} in place of 1.7" in text
        assert "the target β is 4.3" in text
        assert "--beta 4.3 --factor gamma_bt=1.7" in text or "--saved kept" in text


def test_settings_that_would_change_nothing_are_refused(cli):
    assert "only what is saved" in cli("assess", "--beta", "4.3").err
    with pytest.raises(ShearbenchError, match="only what is saved"):
        shearbench.assess(reliability={"beta": 4.3})
    with pytest.raises(ShearbenchError, match="no reliability setting 'target'"):
        shearbench.assess(save="kept", reliability={"target": 4.3})
