"""What the table, the figures and the paragraph call the same things."""

from shearbench.analysis.paper.own_tests import Group
from shearbench.report.language import listed, say
from shearbench.specimen.fields import FIELDS
from shearbench.specimen.labels import in_words
from shearbench.specimen.table import BEAM_CLASSES

_MOST_REASONS = 3


def title(group: Group) -> str:
    if group.concrete == "normal":
        return BEAM_CLASSES[group.beam_class]
    return say("{beams}, of {concrete} concrete", beams=BEAM_CLASSES[group.beam_class], concrete=group.concrete)


def reasons(texts: list[str]) -> str:
    """Why a method has no value or is beyond its range, each reason once, and with words for the fields."""
    parts = dict.fromkeys(part for text in texts for part in text.split("; ") if part)
    names = {part: part.removeprefix("needs ").partition(" or ")[0] for part in parts}
    worded = [part.replace(">=", "≥").replace("<=", "≤") for part, name in names.items() if name not in FIELDS]
    if missing := [in_words(name) for name in names.values() if name in FIELDS]:
        worded.insert(0, say("missing {inputs}", inputs=listed(missing)))
    if len(worded) > _MOST_REASONS + 1:
        worded[_MOST_REASONS:] = [say("and other reasons")]
    return "; ".join(worded)
