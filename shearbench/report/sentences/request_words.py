"""What was selected and what was changed, in words and without the command line's options."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import asdict, replace
from typing import Any

from shearbench.analysis.study.request import Request
from shearbench.models.contract import Method
from shearbench.models.fitted import Fit
from shearbench.models.names import shown_name
from shearbench.models.options import Assumptions
from shearbench.report.language import notation, number, say, translated
from shearbench.report.sentences.reliability_settings import changed_settings
from shearbench.specimen.concrete import Conversions

ASSUMED = {
    "d_over_h": "d/h",
    "fy": "Yield strength (MPa)",
    "dg": "Aggregate size (mm)",
    "Es": "Modulus of steel (MPa)",
    "a_over_crack": "Shear span over crack projection",
    "cover": "Cover of the top bars (mm)",
}
CONVERTED = {"cube": "Cylinder over cube strength", "prism": "Prism over cube strength", "tensile": "Tensile strength"}
TENSILE = {"table": "from SP 63's table", "power": "from the power law"}
BIAXIAL = {"ellipse": "the ellipse", "trilinear": "three lines, as in ACI 318"}
FIELD_LABELS = {"a_d": "a/d", "d_mm": "d (mm)", "fc_MPa": "f_c (MPa)", "rho_l_pct": "ρ (%)", "beam_class": "class"}
_SIGNS = {">=": " ≥ ", "<=": " ≤ ", "!=": " ≠ ", "=": " = ", "<": " < ", ">": " > "}


def selection(request: Request, name: Callable[[str], str]) -> list[str]:
    """`name` names a method."""
    lists = {
        say("methods {names}", names=", ".join(map(name, request.method))): request.method,
        say("region {names}", names=", ".join(request.region)): request.region,
        say("standing {names}", names=", ".join(request.standing)): request.standing,
        say("dataset {names}", names=", ".join(request.dataset)): request.dataset,
        say("series {names}", names=", ".join(request.series)): request.series,
    }
    parts = [*filter(lists.get, lists), *map(_condition, request.where)]
    parts += [say("with beams outside a method's range")] if request.include_outside else []
    parts += [] if request.screen else [say("with the tests that are otherwise set aside")]
    return parts + ([say("no result that needed an assumed input")] if request.strict else [])


def _condition(text: str) -> str:
    if not (part := re.fullmatch(r"(?s)(\w+)\s*(>=|<=|!=|=|<|>)=?\s*(.*)", text.strip())):
        return text.strip()
    field = _setting(FIELD_LABELS[part[1]]) if part[1] in FIELD_LABELS else part[1]
    return field + _SIGNS[part[2]] + (notation(part[3]) if re.fullmatch(r"[\d.]+", part[3]) else part[3])


def _setting(label: str) -> str:
    return translated("setting", label[0].lower() + label[1:])


def changes(request: Request, methods: Mapping[str, Method]) -> list[str]:
    """Each setting that differs from its default."""
    options, parts = request.options, []
    for method, values in options.params.items():
        known = methods.get(method)
        whose = translated("method", (known and known.short_name) or method)
        for name, value in values.items():
            usual = known.coefficients[name].default if known and name in known.coefficients else None
            blanks = {"name": name, "whose": whose, "value": value, "usual": usual}
            if usual is None:
                parts.append(say("{name} of {whose} is {value:.12g}", **blanks))
            elif value != usual:
                parts.append(say("{name} of {whose} is {value:.12g}, not {usual:g}", **blanks))
    for setting, shown in _changed(ASSUMED, asdict(options.assumptions), asdict(Assumptions())):
        parts.append(say("assumed {setting} is {value}", setting=setting, value=shown))
    for setting, shown in _changed(CONVERTED, asdict(options.conversions), asdict(Conversions())):
        parts.append(say("{setting} is {value}", setting=setting, value=shown))
    parts += [say("biaxial shear by {rule}", rule=_setting(BIAXIAL[options.biaxial]))] if options.biaxial else []
    parts += changed_settings(request.reliability, methods)
    return parts + ([say("the ranking is on common tests")] if request.common else [])


def _changed(labels: Mapping[str, str], now: Mapping[str, Any], usual: Mapping[str, Any]) -> Iterator[tuple[str, str]]:
    for name, label in labels.items():
        if now[name] == usual[name]:
            continue
        if now[name] in TENSILE:
            yield _setting(label), _setting(TENSILE[now[name]])
        elif isinstance(usual[name], str):
            yield _setting(label), number(now[name], "g")
        else:
            yield _setting(label), say("{value:g}, not {usual:g}", value=now[name], usual=usual[name])


def described(subject: str, request: Request, methods: Mapping[str, Method]) -> str:
    """What is saved, followed by its selection and its settings."""
    names = {name: method.short_name or name for name, method in methods.items()}
    chosen = selection(request, lambda method: names.get(method, shown_name(method)))
    return "; ".join([subject, *chosen, *changes(request, methods)])


def with_origin(fit: Fit, request: Request, methods: Mapping[str, Method]) -> Fit:
    """To be kept. Its origin names its method and its datasets already, and a fit ranks nothing."""
    return replace(fit, origin=described(fit.origin, replace(request, dataset=(), method=(), common=False), methods))
