"""What a formula is made of. Each part knows the token at which a mistake in it is shown."""

from collections.abc import Iterator
from dataclasses import dataclass

from shearbench.models.formula.tokens import Token

COMPARISONS = ("<", "<=", ">", ">=", "=", "<>")


@dataclass(frozen=True)
class Node:
    token: Token
    parts: tuple["Node", ...] = ()
    # Those between the parts of a chain.
    signs: tuple[str, ...] = ()


class Number(Node):
    """0.18"""


class Name(Node):
    """fc"""


class Call(Node):
    """min(k, 2)"""


class Prefix(Node):
    """A minus sign, or `not`."""


class Power(Node):
    """d^2"""


class Chain(Node):
    """Parts joined by signs of one precedence, such as a - b + c. A long sum so adds nothing to the depth."""


@dataclass(frozen=True)
class Expression:
    tree: Node
    tokens: tuple[Token, ...]

    def written(self, replaced: dict[str, str] | None = None) -> str:
        """On one line, spaced as it was typed, with `replaced` in place of those names."""
        pieces, stop = [], self.tokens[0].start
        for token in self.tokens:
            pieces += [" " if token.start > stop else "", (replaced or {}).get(token.text, token.text)]
            stop = token.stop
        return "".join(pieces)


@dataclass(frozen=True)
class Definition:
    """name = expression"""

    token: Token
    expression: Expression
    comment: str

    @property
    def name(self) -> str:
        return self.token.text

    @property
    def number(self) -> float | None:
        """The value of a coefficient, which is a line with a number alone."""
        tree, sign = self.expression.tree, 1
        if isinstance(tree, Prefix) and tree.token.text == "-":
            tree, sign = tree.parts[0], -1
        return sign * float(tree.token.text) if isinstance(tree, Number) else None


@dataclass(frozen=True)
class Covers:
    """covers short spans, FRP bars"""

    # Each phrase as one token.
    phrases: tuple[Token, ...]


# An expression alone is the condition of a range: valid if condition.
Statement = Definition | Expression | Covers


def names_in(node: Node) -> Iterator[str]:
    if isinstance(node, Name):
        yield node.token.text
    for part in node.parts:
        yield from names_in(part)
