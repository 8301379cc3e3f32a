"""Long loops report here, and whoever faces the user decides how to show it."""

from collections.abc import Callable, Collection, Iterable
from contextvars import ContextVar
from typing import Any, TypeVar

T = TypeVar("T")
Display = Callable[[Collection[Any], str], Iterable[Any]]

display: ContextVar[Display | None] = ContextVar("display", default=None)


def track(items: Collection[T], doing: str) -> Iterable[T]:
    show = display.get()
    return show(items, doing) if show else items
