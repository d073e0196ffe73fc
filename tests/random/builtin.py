"""The functions of prelude.yaml and of the standard library, on lazy values."""
from __future__ import annotations

from functools import partial
from typing import Any, Callable

from thunks import Built, Thunk, build, elements, field, ready, to_list


def stream_from(n: Thunk) -> Built:
    return build("scons", n, lambda: stream_from(Thunk(lambda: n() + 1)))


def smap(g: Thunk, x: Thunk) -> Built:
    return build("scons", lambda: g()(field(x, 0)), lambda: smap(g, field(x, 1)))


def szip(g: Thunk, x: Thunk, y: Thunk) -> Built:
    return build("scons", lambda: g()(field(x, 0))(field(y, 0)),
                 lambda: szip(g, field(x, 1), field(y, 1)))


def interleave(x: Thunk, y: Thunk) -> Built:
    return build("scons", field(x, 0), lambda: interleave(y, field(x, 1)))


def evens(x: Thunk) -> Built:
    return build("scons", field(x, 0), lambda: evens(field(field(x, 1), 1)))


def listed(x: Thunk) -> Built:
    return build("cocons", field(x, 0), lambda: listed(field(x, 1)))


def append(front: Thunk, back: Thunk) -> Any:
    if not front().fields:
        return back()
    return build(front().constructor, field(front, 0), lambda: append(field(front, 1), back))


def plus(n: Thunk, amount: int) -> Thunk:
    return Thunk(lambda: n() + amount)


def rose_from(n: Thunk) -> Built:
    leaf = ready(build("node", lambda: 0, lambda: build("nil")))
    return build("node", n, lambda: to_list([Thunk(lambda: rose_from(plus(n, 1))), leaf]))


def trie_from(n: Thunk) -> Built:
    return build("fork", n, lambda: lambda b: trie_from(Thunk(lambda: n() + (1 if b() else 2))))


def tree_from(n: Thunk) -> Built:
    return build("branch", n, lambda: forest_from(plus(n, 1)))


def forest_from(n: Thunk) -> Built:
    return build("grow", lambda: tree_from(n), lambda: forest_from(plus(n, 1)))


def knot_from(n: Thunk) -> Built:
    loop = build("looped", lambda: build("inl", lambda: knot_from(plus(n, 1))))
    return build("tied", n, lambda: build("Some", lambda: build("pair", lambda: 1, lambda: loop)))


def job_from(n: Thunk) -> Built:
    return build("emit", n, lambda: lambda b: build("ret", n) if b() else job_from(plus(n, 1)))


def list_map(g: Thunk, items: Thunk) -> Built:
    return to_list([Thunk(partial(lambda item: g()(item), item)) for item in elements(items())])


def option_map(g: Thunk, option: Thunk) -> Built:
    return build("Some", lambda: g()(field(option, 0))) if option().fields else build("None")


def combine(left: Thunk, right: Thunk) -> Built:
    pairs = zip(elements(left()), elements(right()))
    return to_list([ready(Built("pair", pair)) for pair in pairs])


def nth(n: Thunk, items: Thunk, default: Thunk) -> Any:
    all_items = elements(items())
    return all_items[n()]() if n() < len(all_items) else default()


def fold_right(g: Thunk, start: Thunk, items: Thunk) -> Any:
    if not items().fields:
        return start()
    return g()(field(items, 0))(Thunk(lambda: fold_right(g, start, field(items, 1))))


def project(position: int) -> Callable[[Thunk], Any]:
    return lambda value: field(value, position)()


FUNCTIONS: dict[str, Callable[..., Any]] = {
    "from": stream_from, "smap": smap, "zip": szip, "interleave": interleave, "evens": evens,
    "listed": listed, "append": append, "rose_from": rose_from, "trie_from": trie_from,
    "tree_from": tree_from, "forest_from": forest_from, "knot_from": knot_from,
    "job_from": job_from,
    "map": list_map, "option_map": option_map, "combine": combine, "nth": nth, "app": append,
    "fold_right": fold_right,
    "rev": lambda items: to_list(elements(items())[::-1]),
    "tl": lambda items: to_list(elements(items())[1:]),
    "firstn": lambda n, items: to_list(elements(items())[:n()]),
    "repeat": lambda item, n: to_list([item] * n()),
    "length": lambda items: len(elements(items())),
    "hd": lambda default, items: nth(ready(0), items, default),
    "O": lambda: 0, "S": lambda n: n() + 1, "true": lambda: True, "false": lambda: False,
    "mix": lambda a, b: (a() + 2 * b() + 1) % 11,
    "plus": lambda a, b: a() + b(),
    "minus": lambda a, b: max(a() - b(), 0),
    "eqb": lambda a, b: a() == b(),
    "ltb": lambda a, b: a() < b(),
    "Nat.even": lambda n: n() % 2 == 0,
    **{name: project(0) for name in ["fst", "shead", "label", "entry", "weight", "leftmost"]},
    **{name: project(1) for name in ["snd", "stail", "children", "under", "below", "others"]},
}


def see(depth: int, value: Built) -> list[int]:
    """What the prelude's `see_` function for the value's type gives."""
    def see_all(values: list[Thunk]) -> list[int]:
        return [number for each in values for number in see(depth - 1, each())] if depth > 1 else []

    fields = list(value.fields)
    if value.constructor == "branch":
        return [fields[0](), *see(depth, fields[1]())]
    if value.constructor == "conil":
        return []
    if value.constructor == "node":
        children = elements(fields[1]())
        return [fields[0](), len(children), *see_all(children)]
    if value.constructor == "ret":
        return [0, fields[0]()]
    if value.constructor in ("fork", "emit"):
        subtries = [Thunk(partial(fields[1](), ready(b))) for b in (True, False)]
        return [fields[0](), *see_all(subtries)]
    if value.constructor == "grow":
        return [field(fields[0], 0)(), *see_all([field(fields[0], 1), fields[1]])]
    if value.constructor == "tied" and not fields[1]().fields:
        return [0, fields[0]()]
    if value.constructor == "tied":
        ends = field(fields[1], 0)
        return [1, fields[0](), field(ends, 0)(), *see_all([field(ends, 1)])]
    if value.constructor == "looped" and fields[0]().constructor == "inl":
        return [2, *see_all([field(fields[0], 0)])]
    if value.constructor == "looped":
        yes, no = (elements(field(fields[0], 0)()(ready(b))) for b in (True, False))
        return [3, len(yes), *see_all(yes + no)]
    return [fields[0](), *see_all(fields[1:])]
