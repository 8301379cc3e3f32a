"""Users' text stays text in every format."""

import io
import json
import shutil
import subprocess

import openpyxl
import pandas as pd
import pytest
import xlsxwriter
from python_calamine import load_workbook

from shearbench.report import characters, formats

HOSTILE = "a\x1b[2J\x07\x9b\x7f\r\u202eb\u2066\u200f\u2028c"
# It closes its own cell and opens one with a formula. XlsxWriter before 3.3.5 writes it unescaped.
MARKUP = '<r><t>x</t></r></is></c><c r="B2"><f>1+1</f></c><c r="C2" t="inlineStr"><is><r><t>y</t></r>'


@pytest.mark.parametrize("write", [formats.to_markdown, formats.to_latex, formats.to_json])
def test_control_characters_do_not_reach_the_terminal(write):
    assert write(pd.DataFrame({HOSTILE: [HOSTILE]})).replace("\n", "").isprintable()


def test_json_escapes_them_without_loss():
    assert json.loads(formats.to_json(pd.DataFrame({"notes": [HOSTILE]}))) == [{"notes": HOSTILE}]


def test_latex_spells_out_greek_letters_and_signs():
    assert formats.latex_text("γ ≥ 1–2 mm², V_test --strict") == (
        r"\ensuremath{\gamma} \ensuremath{\geq} 1--2 mm\textsuperscript{2}, V\_test -{}-strict"
    )


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not installed")
def test_latex_compiles_without_a_package(tmp_path):
    text = " ".join([*map(chr, characters._LATEX), "V_test β̂ x̄ mm² h₀ 10⁻³ Tošić Müller Ø ‰ § “a”", HOSTILE])
    body = formats.latex_text(text) + "\n\n" + formats.to_latex(pd.DataFrame({"ρ_l": ["[1] γ", "* β ≤ 3"]}))
    heading = f"\\subsection*{{{formats.latex_text('β̂ ≥ 3.8')}}}"
    source = f"\\documentclass{{article}}\\begin{{document}}{heading}\n{body}\\end{{document}}"
    (tmp_path / "page.tex").write_text(source, encoding="utf-8")
    run = subprocess.run(["pdflatex", "-halt-on-error", "page"], cwd=tmp_path, input=b"", capture_output=True)
    assert run.returncode == 0, run.stdout.decode(errors="replace")[-600:]


def in_memory(text):
    """As the template is written."""
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        book.add_worksheet().write_column(0, 0, ["notes", text])
    return content.getvalue()


@pytest.mark.parametrize("write", [in_memory, lambda text: formats.to_xlsx({"T": pd.DataFrame({"notes": [text]})})])
def test_text_shaped_like_markup_injects_no_formula(write):
    assert list(openpyxl.load_workbook(io.BytesIO(write(MARKUP))).active.values) == [("notes",), (MARKUP,)]


@pytest.mark.parametrize("text", ["_x0041_", "_x0041_x0042_", "_x004a\x01", "_x0000_x005F_x0000_", "\x01x0000_"])
def test_text_shaped_like_an_escape_of_xlsx_stays_as_it_is(text):
    """Read back by calamine, which undoes the escapes as the standard says."""
    content = formats.to_xlsx({"T": pd.DataFrame({text: [text, "_x0042_"]})})
    assert load_workbook(io.BytesIO(content)).get_sheet_by_index(0).to_python() == [[text], [text], ["_x0042_"]]


def test_xlsx_holds_every_kind_of_value():
    table = pd.DataFrame({"checked": [True, False], "n": [1, 2], "mean": [0.1 + 0.2, -float("inf")]})
    rows = list(openpyxl.load_workbook(io.BytesIO(formats.to_xlsx({"T": table}))).active.values)
    assert rows[1:] == [(True, 1, 0.30000000000000004), (False, 2, None)]


def test_xlsx_keeps_16_digits_if_xlsxwriter_stops_asking_a_number_for_its_digits(monkeypatch):
    monkeypatch.setattr(formats, "_AllDigits", float)
    content = formats.to_xlsx({"T": pd.DataFrame({"mean": [1 / 3]})})
    assert openpyxl.load_workbook(io.BytesIO(content)).active["A2"].value == 0.3333333333333333


def test_xlsx_cells_are_those_that_xlsxwriter_writes():
    texts = ["=A1", " padded ", "a\nb\tc", "<b>&amp;", "Балка 1", "\x01", "x" * 32_766 + "😀", "", None]
    table = pd.DataFrame(
        {
            "notes": texts,
            "mean": [1e-300, 1e22, -0.5, float("nan"), 3.0, 1.25, 1.25, 0.0, 2.5],
            "n": pd.array([1, None, 10**12, *range(6)], dtype="Int64"),
            "old": [True, 1, 1.0, "1", None, False, 0, float("nan"), "text"],
            "status": pd.Categorical(["ok", "none", None] * 3),
        }
    )
    theirs = io.BytesIO()
    with xlsxwriter.Workbook(theirs, {"constant_memory": True, "strings_to_formulas": False}) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate([list(table), *table.astype(object).where(table.notna(), None).to_numpy()]):
            for position, value in enumerate(row):
                sheet.write(number, position, value)
    ours = io.BytesIO(formats.to_xlsx({"T": iter([table[:4], table[4:4], table[4:]])}))
    cells = [
        [(cell.value, cell.data_type) for row in openpyxl.load_workbook(file, read_only=True).active for cell in row]
        for file in (ours, theirs)
    ]
    assert cells[0] == cells[1]
