"""Values for call-by-need evaluation."""
from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Callable


class Stuck(Exception):
    """A value needs itself."""


class Thunk:
    """Gives a number, a boolean, a `Built`, or a function from a thunk to one of these."""

    def __init__(self, compute: Callable[[], Any]) -> None:
        self.compute: Callable[[], Any] | None = compute
        self.value: Any = None

    def __call__(self) -> Any:
        if self.value is None:
            compute, self.compute = self.compute, None
            if compute is None:
                raise Stuck
            self.value = compute()
        return self.value


@dataclass(frozen=True)
class Built:
    constructor: str
    fields: tuple[Thunk, ...]


def build(constructor: str, *fields: Callable[[], Any]) -> Built:
    return Built(constructor, tuple(map(Thunk, fields)))


def ready(value: Any) -> Thunk:
    return Thunk(lambda: value)


def field(value: Callable[[], Any], position: int) -> Thunk:
    return Thunk(lambda: value().fields[position]())


def to_list(items: list[Thunk]) -> Built:
    return build("cons", items[0], lambda: to_list(items[1:])) if items else build("nil")


def elements(value: Built) -> list[Thunk]:
    found = []
    while value.fields:
        found.append(value.fields[0])
        value = value.fields[1]()
    return found
