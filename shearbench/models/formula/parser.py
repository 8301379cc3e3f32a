"""Tokens to trees. From the loosest binding to the tightest: or, and, not, comparisons, + -, * /, minus, ^."""

from collections.abc import Callable
from dataclasses import replace
from itertools import groupby

from shearbench.errors import ShearbenchError
from shearbench.models.formula import hints
from shearbench.models.formula.tokens import Mistake, Token, statements_of, tidied
from shearbench.models.formula.tree import (
    COMPARISONS,
    Call,
    Chain,
    Covers,
    Definition,
    Expression,
    Name,
    Node,
    Number,
    Power,
    Prefix,
    Statement,
)

MOST_LEVELS = 20


def parse(text: str) -> list[Statement]:
    """`text` has been tidied."""
    return [_Parser(tokens).statement() for tokens in statements_of(text)]


def parse_expression(text: str) -> Node:
    """One expression, whatever its names and functions are."""
    statements = statements_of(tidied(text))
    if len(statements) != 1 or "#" in text:
        raise ShearbenchError("This is not one expression.")
    return _Parser(statements[0]).rest().tree


class _Parser:
    def __init__(self, tokens: list[Token]) -> None:
        self.tokens = tokens
        self.position = self.level = 0

    @property
    def next(self) -> Token:
        return self.tokens[self.position]

    def take(self) -> Token:
        self.position += 1
        return self.tokens[self.position - 1]

    def at(self, *signs: str) -> bool:
        return self.next.kind == "sign" and self.next.text in signs

    def statement(self) -> Statement:
        first = self.take()
        if first.kind == "name" and self.at("="):
            self.take()
            return Definition(first, self.rest(), self.tokens[-1].text)
        if first.text.lower() == "valid" and self.next.kind == "name" and self.next.text in ("if", "for"):
            self.take()
            return self.rest()
        if first.text.lower() == "covers" and self.next.kind != "end":
            return Covers(self.phrases())
        if first.text in ("+", "-", "*", "/", "^", "and", "or"):
            raise first.mistake(f"to go on in a new line, put the {first.text} at the end of the line before.")
        if first.text == "if":
            raise first.mistake("write a choice as a function: k = if(d > 200, 1, 1.2).")
        if self.at("<", "<=", ">", ">=") or first.text.lower() in ("valid", "range"):
            raise first.mistake("write a range as in: valid if fc <= 90.")
        raise first.mistake("a line begins with a name and =, as in V = 0.17*sqrt(fc)*b*d.")

    def phrases(self) -> tuple[Token, ...]:
        groups = groupby(self.tokens[1:-1], lambda token: token.text in (",", "and"))
        phrases = [list(words) for between, words in groups if not between] or [self.tokens[1:-1]]
        return tuple(
            replace(words[0], text=" ".join(word.text for word in words), stop=words[-1].stop) for words in phrases
        )

    def rest(self) -> Expression:
        start, tree = self.position, self.either()
        if self.next.kind != "end":
            raise self.stray()
        return Expression(tree, tuple(self.tokens[start:-1]))

    def stray(self) -> Mistake:
        """What is wrong with a token that follows a finished value."""
        before, token = self.tokens[self.position - 1], self.next
        if token.text == ",":
            if before.kind == self.tokens[self.position + 1].kind == "number":
                return token.mistake("write a number with a decimal point, such as 0.18.")
            return token.mistake("a comma only separates a function's values. End a statement with ; instead.")
        if token.kind == "name" and self.tokens[self.position + 1].text == "=" and not self.level:
            return token.mistake(f"begin a new line, or put ; before {token.text}.")
        return token.mistake(hints.for_neighbours(before.text, token.text))

    def chain(self, signs: tuple[str, ...], part: Callable[[], Node]) -> Node:
        parts, between = [part()], []
        while self.at(*signs):
            between.append(self.take())
            parts.append(part())
        return Chain(between[0], tuple(parts), tuple(sign.text for sign in between)) if between else parts[0]

    def deeper(self, part: Callable[[], Node]) -> Node:
        self.level += 1
        if self.level > MOST_LEVELS:
            cause = f"this is nested more than {MOST_LEVELS} levels deep. Give a part of it a name, in a line above."
            raise self.tokens[self.position - 1].mistake(cause)
        node = part()
        self.level -= 1
        return node

    def either(self) -> Node:
        return self.chain(("or",), self.both)

    def both(self) -> Node:
        return self.chain(("and",), self.denial)

    def denial(self) -> Node:
        if self.at("not"):
            return Prefix(self.take(), (self.deeper(self.denial),))
        return self.chain(COMPARISONS, self.sum)

    def sum(self) -> Node:
        return self.chain(("+", "-"), self.product)

    def product(self) -> Node:
        return self.chain(("*", "/"), self.signed)

    def signed(self) -> Node:
        if self.at("-"):
            return Prefix(self.take(), (self.deeper(self.signed),))
        if self.at("+"):
            self.take()
            return self.deeper(self.signed)
        base = self.value()
        return Power(self.take(), (base, self.deeper(self.signed))) if self.at("^") else base

    def value(self) -> Node:
        if self.next.kind == "number":
            return Number(self.take())
        if self.next.kind == "name":
            name = self.take()
            return Call(name, self.bracketed(listed=True)) if self.at("(") else Name(name)
        if self.at("("):
            return self.bracketed(listed=False)[0]
        if not self.position:
            raise self.next.mistake(f"a number or a name is missing before {self.next.text}.")
        before = self.tokens[self.position - 1]
        if (pair := before.text + self.next.text) in ("=<", "=>"):
            raise before.mistake(f"write {pair[::-1]}, not {pair}.")
        raise before.mistake(f"a number or a name is missing after {before.text}")

    def bracketed(self, *, listed: bool) -> tuple[Node, ...]:
        self.take()
        parts = [self.deeper(self.either)]
        while listed and self.at(","):
            self.take()
            parts.append(self.deeper(self.either))
        if not self.at(")"):
            raise self.stray()
        self.take()
        return tuple(parts)
