"""The types, terms and definitions of random specs, and their text."""
from __future__ import annotations

from dataclasses import dataclass
from typing import Iterator, Sequence


@dataclass(frozen=True)
class Type:
    name: str
    args: tuple[Type, ...] = ()

    def __str__(self) -> str:
        if len(self.args) == 2:
            return f"({self.args[0]} {self.name} {self.args[1]})"
        if self.args:
            return f"({self.name} {self.args[0]})"
        return "(stream nat)" if self.name == "stream" else self.name


NAT, BOOL, COMMAND = Type("nat"), Type("bool"), Type("command")
STREAM, COLIST, ROSE, TRIE, TREE, FOREST, KNOT, JOB = CODATA = tuple(
    map(Type, ["stream", "colist", "rose", "trie", "tree", "forest", "knot", "job"]))


def list_of(element: Type) -> Type:
    return Type("list", (element,))


def option_of(element: Type) -> Type:
    return Type("option", (element,))


def pair_of(first: Type, second: Type) -> Type:
    return Type("*", (first, second))


def sum_of(left: Type, right: Type) -> Type:
    return Type("+", (left, right))


def arrow(domain: Type, codomain: Type) -> Type:
    return Type("->", (domain, codomain))


def constructors(of: Type) -> dict[str, tuple[Type, ...]]:
    """The fields of each constructor. A function type has none."""
    if of.name == "list":
        return {"nil": (), "cons": (of.args[0], of)}
    if of.name == "option":
        return {"None": (), "Some": of.args}
    if of.name == "*":
        return {"pair": of.args}
    if of.name == "+":
        return {"inl": of.args[:1], "inr": of.args[1:]}
    named: dict[Type, dict[str, tuple[Type, ...]]] = {
        NAT: {"O": (), "S": (NAT,)},
        BOOL: {"true": (), "false": ()},
        STREAM: {"scons": (NAT, STREAM)},
        COLIST: {"conil": (), "cocons": (NAT, COLIST)},
        ROSE: {"node": (NAT, list_of(ROSE))},
        TRIE: {"fork": (NAT, arrow(BOOL, TRIE))},
        TREE: {"branch": (NAT, FOREST)},
        FOREST: {"grow": (TREE, FOREST)},
        JOB: {"ret": (NAT,), "emit": (NAT, arrow(BOOL, JOB))},
        KNOT: {"tied": (NAT, option_of(pair_of(NAT, KNOT))),
               "looped": (sum_of(KNOT, arrow(BOOL, list_of(KNOT))),)},
    }
    return named.get(of, {})


INFIX = {"cons": "::", "app": "++", "plus": "+", "minus": "-", "eqb": "=?", "ltb": "<?"}


@dataclass(frozen=True)
class Call:
    """A name with its arguments, if any. As a pattern, a constructor, a variable or `_`."""

    head: str
    args: tuple[Term, ...] = ()

    def __str__(self) -> str:
        if self.head == "pair":
            return f"({self.args[0]}, {self.args[1]})"
        if self.head in INFIX:
            return f"({self.args[0]} {INFIX[self.head]} {self.args[1]})"
        return f"({self.head} {' '.join(map(str, self.args))})" if self.args else self.head


@dataclass(frozen=True)
class Typed:
    term: Term
    type: Type

    def __str__(self) -> str:
        return f"({self.term} : {self.type})"


@dataclass(frozen=True)
class Items:
    items: tuple[Term, ...]

    def __str__(self) -> str:
        return f"[{'; '.join(map(str, self.items))}]"


@dataclass(frozen=True)
class Fun:
    variable: str
    domain: Type
    body: Term

    def __str__(self) -> str:
        return f"(fun {self.variable} : {self.domain} => {self.body})"


@dataclass(frozen=True)
class Let:
    pattern: Call
    value: Term
    body: Term

    def __str__(self) -> str:
        quote = "'" if self.pattern.args else ""
        return f"(let {quote}{self.pattern} := {self.value} in {self.body})"


@dataclass(frozen=True)
class If:
    condition: Term
    yes: Term
    no: Term

    def __str__(self) -> str:
        return f"(if {self.condition} then {self.yes} else {self.no})"


@dataclass(frozen=True)
class Match:
    scrutinees: tuple[Term, ...]
    rows: tuple[tuple[tuple[Call, ...], Term], ...]

    def __str__(self) -> str:
        rows = " ".join(f"| {', '.join(map(str, row))} => {body}" for row, body in self.rows)
        return f"(match {', '.join(map(str, self.scrutinees))} with {rows} end)"


Term = int | Call | Typed | Items | Fun | Let | If | Match


def call(head: str, *args: Term) -> Call:
    return Call(head, args)


@dataclass(frozen=True)
class Definition:
    name: str
    args: tuple[tuple[str, Type], ...]
    result: Type
    body: Term = 0
    recursion: str = ""  # `measure` or `struct`, on the first arg.
    params: tuple[str, ...] = ()
    keys: tuple[tuple[str, object], ...] = ()

    def entry(self) -> dict[str, object]:
        keys: dict[str, object] = {"name": self.name, "type": str(self.result),
                                   "args": [{name: str(of)} for name, of in self.args],
                                   "body": str(self.body), **dict(self.keys)}
        if self.params:
            keys["params"] = list(self.params)
        if self.recursion:
            keys[self.recursion] = self.args[0][0]
        return keys


def heads(term: Term) -> Iterator[str]:
    """The names that a term mentions outside its patterns."""
    parts: Sequence[Term] = ()
    match term:
        case Call(head, args):
            yield head
            parts = args
        case Typed(inner) | Fun(_, _, inner):
            parts = [inner]
        case Items(items):
            parts = items
        case Let(_, value, body):
            parts = [value, body]
        case If(condition, yes, no):
            parts = [condition, yes, no]
        case Match(scrutinees, rows):
            parts = [*scrutinees, *(body for _, body in rows)]
    for part in parts:
        yield from heads(part)
