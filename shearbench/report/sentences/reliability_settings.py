"""The reliability settings of a request, in the reader's words."""

from collections.abc import Mapping
from typing import Any

from shearbench.analysis.reliability.design import symbol
from shearbench.analysis.reliability.random_variables import SYMBOLS
from shearbench.models.contract import Method
from shearbench.report.language import notation, say, translated

LOAD_RULES = {
    "en1990": "EN 1990, (6.10)",
    "en1990-ab": "EN 1990, (6.10a) and (6.10b)",
    "aci": "ACI 318",
    "csa": "CSA A23.3",
    "jsce": "JSCE",
    "sp20": "SP 20",
}


def changed_settings(data: Mapping[str, Any], methods: Mapping[str, Method]) -> list[str]:
    parts = [say("the target β is {beta}", beta=data["beta"])] if "beta" in data else []
    for key, value in data.get("factors", {}).items():
        method, _, name = key.rpartition(".")
        whose = (methods[method].short_name if method in methods else "") or method or say("each code that has it")
        parts.append(
            say("{factor} of {whose} is {value}", factor=symbol(name), whose=translated("method", whose), value=value)
        )
    if "calibrate" in data:
        parts.append(say("{factor} is calibrated", factor=symbol(data["calibrate"])))
    if loads := data.get("loads"):
        rule = translated("setting", LOAD_RULES[loads]) if loads in LOAD_RULES else notation(loads.replace(",", ", "))
        parts.append(say("the load factors are {loads}", loads=rule))
    for name, values in data.get("variables", {}).items():
        mean, scatter, *_ = map(notation, values.split(","))
        name = SYMBOLS.get(name, name)
        parts.append(say("{name} has the mean {mean} and the scatter {scatter}", name=name, mean=mean, scatter=scatter))
    if stated := data.get("model_factor"):
        mean, cov, _ = map(notation, stated.split(","))
        parts.append(say("the model factor is stated, with the mean {mean} and the CoV {cov}", mean=mean, cov=cov))
    if "trend" in data:
        parts.append(say("the model factor is constant"))
    if margin := data.get("strength_margin"):
        parts.append(say("the design check takes {margin} MPa off the strength", margin=margin))
    if "situations" in data:
        parts.append(say("the design situations are from {file}", file=data["situations"]["file"]))
    return parts
