"""A formula's text as numbers, names and signs, each with its place."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from shearbench.errors import ShearbenchError
from shearbench.models.formula import hints

MOST_CHARACTERS = 4000
LONGEST_NAME = 30

_PIECE = re.compile(
    r"(?P<space>[^\S\n]+)|(?P<comment>#.*)|(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+−]?[0-9]+)?)"
    r"|(?P<name>[^\W\d_²³¹⁰-⁹½⅓⅔¼¾][^\W²³¹⁰-⁹½⅓⅔¼¾]*)|(?P<sign>\*\*|[<>=!]=|<>|[-+*/^(),<>=;\n×·⋅−–≤≥≠])"
)
# What Word, Excel and Python write for the same signs.
_SAME_SIGN = {"**": "^", "==": "=", "!=": "<>", "≠": "<>", "≤": "<=", "≥": ">="}
_SAME_SIGN |= dict.fromkeys("×·⋅", "*") | dict.fromkeys("−–", "-")
_WORD_SIGNS = ("and", "or", "not")
# A line that ends in one of these goes on in the next.
_UNFINISHED = ("+", "-", "*", "/", "^", "and", "or")


class Mistake(ShearbenchError):
    """A fault at one place of a formula. `line` is split into what stands before, at and after it."""

    def __init__(self, text: str, start: int, stop: int, cause: str) -> None:
        before = text[text.rfind("\n", 0, start) + 1 : start]
        rest = text[start:].partition("\n")[0]
        self.line = (before, rest[: stop - start], rest[stop - start :])
        number = text.count("\n", 0, start) + 1
        super().__init__(f"Line {number}, character {len(before) + 1}: {cause}")


@dataclass(frozen=True)
class Token:
    kind: Literal["number", "name", "sign", "comment", "end"]
    text: str
    start: int
    stop: int
    # The whole formula.
    source: str

    def mistake(self, cause: str) -> Mistake:
        return Mistake(self.source, self.start, self.stop, cause)


def tidied(text: str) -> str:
    """With one kind of line end, and within the limit on length."""
    text = "\n".join(text.splitlines()).rstrip()
    if len(text) > MOST_CHARACTERS:
        raise ShearbenchError(f"The formula has {len(text):,} characters. The limit is {MOST_CHARACTERS:,}.")
    for at, character in enumerate(text):
        if not (character.isprintable() or character in "\t\n" or unicodedata.category(character) == "Zs"):
            cause = f"there is an invisible character here (U+{ord(character):04X}). Type this part again."
            raise Mistake(text, at, at + 1, cause)
    return text


def statements_of(text: str) -> list[list[Token]]:
    """The tokens of each statement. The last is its end, which holds the comment that follows it."""
    statements: list[list[Token]] = []
    current: list[Token] = []
    opened: list[Token] = []

    def finish(comment: str = "") -> None:
        if current:
            statements.append([*current, Token("end", comment, current[-1].stop, current[-1].stop, text)])
            current.clear()

    tokens = list(_tokens(text))
    for position, token in enumerate(tokens):
        if token.kind == "comment" or token.text == "\n":
            if not opened and not (current and current[-1].text in _UNFINISHED):
                finish(token.text[1:].strip())
        elif token.text == ";":
            if opened and _is_closed(tokens[position:], len(opened)):
                raise token.mistake("separate a function's values by commas: min(k, 2).")
            if opened:
                break
            finish()
        else:
            if token.text == "(":
                opened.append(token)
            elif token.text == ")":
                if not opened:
                    raise token.mistake("this bracket was never opened.")
                opened.pop()
            current.append(token)
    if opened:
        raise opened[-1].mistake("this bracket is never closed.")
    finish()
    return statements


def _is_closed(following: list[Token], open_brackets: int) -> bool:
    signs = [token.text for token in following]
    return signs.count(")") - signs.count("(") >= open_brackets


def _tokens(text: str) -> Iterator[Token]:
    at = 0
    while at < len(text):
        if not (found := _PIECE.match(text, at)):
            raise Mistake(text, at, at + 1, hints.for_character(text[at]))
        piece, start, at = found[0], found.start(), found.end()
        if found["number"]:
            _check_number(text, piece, start)
            yield Token("number", piece.replace("−", "-"), start, at, text)
        elif found["name"]:
            if not piece.isascii():
                raise Mistake(text, start, at, hints.for_foreign_letters(piece))
            if len(piece) > LONGEST_NAME:
                raise Mistake(text, start, at, f"a name has at most {LONGEST_NAME} characters.")
            yield Token("sign" if piece in _WORD_SIGNS else "name", piece, start, at, text)
        elif found["sign"]:
            yield Token("sign", _SAME_SIGN.get(piece, piece), start, at, text)
        elif found["comment"]:
            yield Token("comment", piece, start, at, text)


def _check_number(text: str, number: str, start: int) -> None:
    stop = start + len(number)
    # min(k,1,5) may mean 1.5, or 1 and 5. A decimal point on either side of the comma settles it.
    if number.isdigit() and (commas := re.match(r"(,[0-9]+){2,}[0-9.]*", text[stop:])):
        cause = "a comma here may be a decimal comma. Write 1.5 with a point, and put a space after each other comma."
        raise Mistake(text, start, stop + commas.end(), cause)
    if number.isdigit() and (comma := re.match(r",([0-9]+)(?![0-9.])", text[stop:])):
        digits = comma[1]
        thousands = f", or {number}{digits} without the comma" if len(digits) == 3 and int(number) else ""
        cause = (
            f"{number},{digits} has a decimal comma. Write {number}.{digits} with a point{thousands}. "
            "For two values, put a space after the comma."
        )
        raise Mistake(text, start, stop + comma.end(), cause)
    if float(number.replace("−", "-")) > 1e100:
        raise Mistake(text, start, stop, "this number is too large.")
