"""What Overview, Method, Compare and Reliability share: the class on show, its finding, and the brief."""

from functools import partial

import streamlit as st

from shearbench.analysis.study.study import Study
from shearbench.analysis.verdict.class_verdict import ClassVerdict
from shearbench.analysis.verdict.headline import Headline, headline
from shearbench.api.judging import verdicts
from shearbench.dashboard import display, state
from shearbench.dashboard.controls import inputs
from shearbench.dashboard.frame import downloads, my_code
from shearbench.report.language import LANGUAGES
from shearbench.report.sentences.method_names import marked_name


def study(beam_class: str) -> Study:
    return state.kept("Selecting the class", verdicts.study_of_class, state.study(), beam_class)


def finding(beam_class: str) -> ClassVerdict:
    return state.kept("Ranking", verdicts.class_finding, study(beam_class))


def by_name(whole: Study) -> dict[str, str]:
    names = {method: marked_name(whole, method) for method in whole.outcomes}
    return dict(sorted(names.items(), key=lambda entry: entry[1].lower()))


def my_method(study: Study) -> str | None:
    """My code, unless the filters leave it out."""
    if (mine := my_code.chosen(study.outcomes)) is None and my_code.chosen():
        display.banner([f"The filters leave out {my_code.name()}, so this page does not show it."])
    return mine


def headline_of(found: ClassVerdict, method: str | None) -> Headline:
    return state.kept("Judging the class", headline, found, method)


def rules_for_these_beams(found: ClassVerdict) -> list[str]:
    """The other methods of my code that cover more of this class."""
    if (mine := my_code.chosen(found.rows.index)) is None:
        return []
    tests = found.rows["n_own"]
    return [method for method in my_code.other_rules(found.featured) if tests[method] > tests[mine]]


def answer(found: ClassVerdict, said: Headline) -> None:
    """The headline and its sentence, and the way to my code's own rule for these beams."""
    display.headline(said.claim, said.support)
    if rules := rules_for_these_beams(found):
        with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
            with st.container(width="content"):
                display.paragraphs(["The rule that goes with your code for these beams:"])
            for method in rules:
                label = inputs.literal(found.study.name(method))
                st.button(label, key=f"rule {method}", on_click=my_code.choose, args=(method,), type="primary")


def offer_brief(found: ClassVerdict, method: str | None) -> None:
    """On this method. Without one, on the first that the headline names."""
    if not found.featured:
        return
    if method is None or method not in found.featured:
        named = [name for name in headline_of(found, None).claim.methods if name in found.featured]
        method = [*named, *found.featured][0]
    others = {"": "No other method"} | {name: text for name, text in by_name(found.study).items() if name != method}
    with downloads.documents(), st.container(border=True, gap="xsmall", width=320):
        display.notes([f"Two A4 pages on {found.study.name(method)}, to hand out at a meeting."])
        against = inputs.choice("Brief against", others, "against") or None
        language = inputs.choice("Language", LANGUAGES, "lang")
        choices = (method, against, state.plugins(), state.saved_name(), language)
        file = partial(verdicts.class_brief, state.study(), found, *choices)
        display.download("The brief", file, "brief.html", type="primary", width="stretch")
