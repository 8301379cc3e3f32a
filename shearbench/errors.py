"""The one exception that users are meant to see, and the wording that its messages share."""

import os
from collections.abc import Iterable
from difflib import get_close_matches


class ShearbenchError(Exception):
    """Something the user can put right. The message names the cause and is shown as it stands."""


def unknown(what: str, name: str, known: Iterable[str]) -> ShearbenchError:
    choices = list(known)
    message = f"There is no {what} '{name}'."
    if close := get_close_matches(name, choices, n=3, cutoff=0.7):
        return ShearbenchError(f"{message} Did you mean {' or '.join(close)}?")
    if 0 < len(choices) <= 70:
        return ShearbenchError(f"{message} Choose from: {', '.join(choices)}.")
    return ShearbenchError(message)


def quoted(argument: str) -> str:
    """As the user's shell needs it; Windows' own knows no single quotes."""
    return f'"{argument}"' if os.name == "nt" or "'" in argument else f"'{argument}'"


def count(number: int, noun: str) -> str:
    return f"{number:,} {noun}" + ("" if number == 1 or noun.endswith("series") else "s")
