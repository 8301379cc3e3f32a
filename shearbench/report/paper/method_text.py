"""A paragraph on how the comparison was made, for the author to adapt, and what to check before it is printed."""

from collections.abc import Mapping

import numpy as np

from shearbench.analysis.paper.own_tests import Group, OwnTests
from shearbench.analysis.study.request import Request
from shearbench.report.characters import for_documents
from shearbench.report.language import listed, say, say_count
from shearbench.report.paper import references, words
from shearbench.report.paper.table import left_out_reasons
from shearbench.report.sentences import request_words
from shearbench.report.sentences.wording import sentences

_SYMBOLS = {
    "fc": "the cylinder strength",
    "cube": "the cube strength",
    "Rb": "the prism strength",
    "Rbt": "the tensile strength",
    "Eb": "the modulus of the concrete",
    "h": "the overall depth",
    "fy": "the yield strength of the bars",
    "Es": "the modulus of the bars",
    "dg": "the aggregate size",
    "av": "the clear shear span",
}


def method_file(tests: OwnTests, captions: Mapping[str, str]) -> str:
    """`captions` holds those of the figures, by the name of their files."""
    parts = {
        say("METHOD (a paragraph to adapt)"): [" ".join(_paragraph(tests))],
        say("CAPTIONS"): [f"{name}: {caption}" for name, caption in captions.items()],
        say("TO CHECK BEFORE YOU SUBMIT"): [f"- {line}" for line in _to_check(tests)],
    }
    return "\n".join(
        "\n".join([heading, "", *map(for_documents, lines), ""]) for heading, lines in parts.items() if lines
    )


def _cited(name: str, citation: str) -> str:
    return f"{name} [{citation}]" if citation else name


def _paragraph(tests: OwnTests) -> list[str]:
    study = tests.study
    methods = listed(_cited(study.name(method), study.facts[method]["citation"]) for method in tests.methods)
    said = [
        say_count(
            "The measured shear strength V_test of one beam was compared with the strength V_calc by {methods}.",
            "The measured shear strengths V_test of {n:,} beams were compared with the strengths V_calc by {methods}.",
            len(study.specimens),
            methods=methods,
        ),
        *_calculation(tests),
    ]
    known = study.runnable.methods if study.runnable else {}
    if changed := request_words.changes(study.request, known):
        said.append(say("These settings differ from the program's defaults: {changes}.", changes="; ".join(changed)))
    if conditions := request_words.selection(Request(where=study.request.where), study.name):
        said.append(say("Only tests with {conditions} were taken.", conditions=listed(conditions)))
    return [*said, *_means(tests), *_others(tests)]


def _calculation(tests: OwnTests) -> list[str]:
    """Only of a built-in method do we know that it has no safety factor, and a stored value we did not calculate."""
    study = tests.study
    stored = [study.name(method) for method in tests.methods if study.kind(method) == "published"]
    said = [say("The values of {methods} are those stored with the tests.", methods=listed(stored))] if stored else []
    if len(stored) == len(tests.methods):
        return said
    said.append(say("The calculations were made with shearbench {version}.", version=study.version))
    if all(study.kind(method) in ("code", "research") for method in tests.methods):
        said.append(say("They use the measured material strengths, with no partial or strength reduction factors."))
    else:
        said.append(say("They use the measured material strengths, and the program applies no safety factor."))
    return [*said, *_inputs(tests)]


def _inputs(tests: OwnTests) -> list[str]:
    """What was assumed or converted for any value in the tables, also for one that does not count."""
    used: dict[str, dict[str, set[str]]] = {"assumed": {}, "conversion": {}}
    for group in tests.groups:
        for method in group.methods:
            outcome = group.own.outcomes[method]
            for column, rules in used.items():
                for name, text, status in zip(group.names, outcome[column], outcome["status"], strict=True):
                    for rule in text.split("; ") if text and status != "none" else ():
                        rules.setdefault(rule, set()).add(name)

    def counted(rules: dict[str, set[str]]) -> str:
        return "; ".join(
            rule
            if len(beams) == len(tests.study.specimens)
            else say_count("{rule} (one beam)", "{rule} ({n:,} beams)", len(beams), rule=rule)
            for rule, beams in rules.items()
        )

    assumed, converted = (counted(rules) for rules in used.values())
    said = [
        say("Where a method needed a value that was not reported, it was assumed: {rules}.", rules=assumed)
        if assumed
        else say("No input had to be assumed."),
        say("Values were converted as follows: {rules}.", rules=converted)
        if converted
        else say("No strength had to be converted."),
    ]
    terms = {word for rules in used.values() for rule in rules for word in rule.split()}
    if symbols := [say("{symbol} is {meaning}", symbol=s, meaning=text) for s, text in _SYMBOLS.items() if s in terms]:
        said.append(say("Here {symbols}.", symbols=listed(symbols)))
    return said


def _means(tests: OwnTests) -> list[str]:
    said = [say("The mean and the coefficient of variation (CoV, with n − 1) are those of V_test / V_calc.")]
    if len(tests.groups) > 1:
        said.append(say("They are given for each kind of beam apart."))
    if any(group.values[method].outside.any() for group in tests.groups for method in group.methods):
        said.append(
            say(
                "A value for a beam beyond a method's range is marked with *, and so is each mean and CoV that "
                "includes such values."
            )
        )
    if left_out := sum(map(bool, left_out_reasons(tests.study))):
        said.append(
            say_count(
                "One test is shown but not counted, for the reason under its table.",
                "{n:,} tests are shown but not counted, for the reasons under their table.",
                left_out,
            )
        )
    if tests.study.request.strict:
        said.append(say("Values that needed an assumed input are shown but not counted."))
    return said


def _others_drawn(group: Group) -> int:
    return int(np.any([~np.isnan(group.others_ratios(method)) for method in group.with_values], axis=0).sum())


def _others(tests: OwnTests) -> list[str]:
    said = [
        say_count(
            "{beams} are plotted with one other test of {concrete} concrete.",
            "{beams} are plotted among {n:,} other tests of {concrete} concrete.",
            n,
            beams=words.title(group),
            concrete=group.others_concrete,
        )
        for group in tests.groups
        if (n := _others_drawn(group))
    ]
    if said:
        sources = listed(_cited(row.dataset, row.citation) for row in tests.other_sources.itertuples())
        said.append(say("The other tests come from {sources}, and were treated in the same way.", sources=sources))
    return said


def _to_check(tests: OwnTests) -> list[str]:
    lines = sentences(tests.study.notes)
    if uncited := [entry.key for entry in references.references(tests) if not references.has_source(entry)]:
        lines.append(say("No citation is known for {names}, so references.bib has none.", names=listed(uncited)))
    for method in tests.methods:
        facts = tests.study.facts[method]
        said = [say("{method}.", method=tests.study.name(method)), *_how_far_checked(facts)]
        said += [say("Note: {remarks}.", remarks=facts["remarks"])] if facts["remarks"] else []
        said += [say("Not confirmed: {what}.", what=facts["unconfirmed"])] if facts["unconfirmed"] else []
        lines.append(" ".join(said))
    for row in (tests.source, *(row for _, row in tests.other_sources.iterrows())):
        lines += [f"{row['dataset']}: {caution}" for caution in row["cautions"].splitlines()]
    return lines


def _how_far_checked(facts: Mapping[str, str]) -> list[str]:
    if facts["kind"] == "published":
        return [say("These values were stored with the tests. shearbench did not calculate them.")]
    said = [say("How shearbench's version of it was checked: {verified}.", verified=facts["verified"])]
    if facts["kind"] in ("fitted", "formula"):
        said.append(say("If it was fitted to these tests, they flatter it."))
    return said + ([say("Its formula is {formula}", formula=facts["formula"])] if facts["formula"] else [])
