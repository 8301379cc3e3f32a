"""Two look-alikes side by side, with their differences marked."""

from html import escape

import pandas as pd
import streamlit as st

from shearbench.api.data.pairs import LookAlikes
from shearbench.dashboard import display
from shearbench.errors import shortened
from shearbench.report.content.beam_blocks import read_from
from shearbench.specimen.fields import FIELDS, Field
from shearbench.specimen.labels import SHAPE_NAMES, label_in

_LONGEST_TEXT = 110


def show(pair: LookAlikes, specimens: pd.DataFrame) -> None:
    """What differs in the beams comes first, then what agrees, then where each entry is from."""
    of_the_beam = [name for name in pair.values if FIELDS[name].numeric or FIELDS[name].choices]
    ordered = sorted(of_the_beam, key=lambda name: (name not in pair.differing, not FIELDS[name].numeric))
    rows = [_row(FIELDS[name], pair, marked=name in pair.differing) for name in ordered]
    rows += [_row(FIELDS[name], pair) for name in pair.values if name not in (*of_the_beam, "specimen", "doi")]
    both = specimens.set_index("id").loc[[pair.first, pair.second]]
    places = "".join(f"<td>{escape(read_from(row))}</td>" for _, row in both.iterrows())
    head = f"<tr><th></th><th>A: {escape(pair.first)}</th><th>B: {escape(pair.second)}</th></tr>"
    st.html(f'<table class="wrapped pair">{head}{"".join(rows)}<tr><td>Source</td>{places}</tr></table>')
    for entry, other, lacking in (("A", "B", 1), ("B", "A", 0)):
        if only := [FIELDS[name].stem for name in of_the_beam if pair.values[name][lacking] is None]:
            display.notes([f"Only {entry} gives {', '.join(only)}. Keeping {other} does not take them over."])


def _row(field: Field, pair: LookAlikes, *, marked: bool = False) -> str:
    is_ratio, values = field.dimension == "ratio", pair.values[field.name]
    shown = [100 * value if is_ratio and isinstance(value, float) else value for value in values]
    texts = [f"{value:.5g}" if isinstance(value, float) else value for value in shown]
    if field.name == "shape":
        texts = [text and SHAPE_NAMES[text] for text in texts]
    if marked and texts[0] == texts[1]:
        texts = [f"{value:.12g}" for value in shown]
    label = escape(label_in(field, "pct" if is_ratio else field.unit))
    cells = "".join(map(_cell, texts))
    return f'<tr class="{"differs" * marked}"><td>{"≠ " * marked}{label}</td>{cells}</tr>'


def _cell(text: str | None) -> str:
    if text is None:
        return '<td class="absent">not given</td>'
    return f'<td title="{escape(text)}">{escape(shortened(text, _LONGEST_TEXT))}</td>'
