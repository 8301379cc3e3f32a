"""What the table, the figures and the paragraph call the same things."""

from shearbench.analysis.paper.own_tests import Group
from shearbench.report.language import listed, say
from shearbench.specimen.fields import FIELDS
from shearbench.specimen.labels import field_label
from shearbench.specimen.table import BEAM_CLASSES


def title(group: Group) -> str:
    if group.concrete == "normal":
        return BEAM_CLASSES[group.beam_class]
    return say("{beams}, of {concrete} concrete", beams=BEAM_CLASSES[group.beam_class], concrete=group.concrete)


def reasons(texts: list[str], most: int = 3) -> str:
    """Why a method has no value or is beyond its range, each reason once, and with words for the fields."""
    parts = list(dict.fromkeys(part for text in texts for part in text.split("; ") if part))
    fields = {part: FIELDS.get(part.removeprefix("needs ").partition(" or ")[0]) for part in parts}
    labels = [field_label(field) for field in fields.values() if field]
    worded = [part.replace(">=", "≥").replace("<=", "≤") for part, field in fields.items() if not field]
    if labels:
        worded.insert(0, say("missing {inputs}", inputs=listed(label[0].lower() + label[1:] for label in labels)))
    return "; ".join(worded if len(worded) <= most + 1 else [*worded[:most], say("and other reasons")])
