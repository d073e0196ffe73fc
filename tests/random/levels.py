"""Stream constants, and the simulation that decides whether they are productive."""
from __future__ import annotations

from random import Random

from gallina import STREAM, Call, Definition, Term, call

ROUNDS = 400


def stream_constants(random: Random, prefix: str) -> list[Definition]:
    """Built from constructors, `stail`, maps, zips, interleaving and `evens`."""
    names = [f"{prefix}_{i}" for i in range(random.choice([1, 1, 2, 3]))]

    def term(size: int) -> Term:
        if size <= 0:
            return call("from", 1) if random.random() < 0.1 else call(random.choice(names))
        form = random.choice(["scons", "scons", "stail", "smap", "zip", "interleave", "evens"])
        if form == "scons":
            return prefixed(term(size - 1), 1)
        if form == "smap":
            return call(form, call("mix", random.randrange(4)), term(size - 1))
        if form in ("stail", "evens"):
            return call(form, term(size - 1))
        left = random.randrange(size)
        function = [call("mix")] if form == "zip" else []
        return call(form, *function, term(left), term(size - 1 - left))

    def prefixed(tail: Term, count: int) -> Term:
        for _ in range(count):
            head = call("shead", term(random.randrange(2))) if random.random() < 0.15 else None
            tail = call("scons", head or random.randrange(9), tail)
        return tail

    return [Definition(name, (), STREAM, prefixed(term(random.randint(1, 6)), random.randrange(4)))
            for name in names]


def known_prefix(term: Term, known: dict[str, float]) -> float:
    """How many elements of `term` follow from `known` elements of each constant."""
    if not isinstance(term, Call) or term.head in ("from", "mix"):
        return float("inf")
    if not term.args:
        return known[term.head]
    lengths = [known_prefix(arg, known) for arg in term.args]
    match term.head:
        case "scons":
            return lengths[1] + 1 if lengths[0] > 0 else 0
        case "stail":
            return max(lengths[0] - 1, 0)
        case "interleave":
            return min(2 * lengths[0], 2 * lengths[1] + 1)
        case "evens":
            return (lengths[0] + 1) // 2 if lengths[0] < 1e15 else lengths[0] / 2
    return min(lengths)


def is_productive(group: list[Definition]) -> bool:
    """Unfolds the equations level by level. Equations this small stall early, or never."""
    known = {definition.name: 0.0 for definition in group}
    halfway = known
    for round_number in range(ROUNDS):
        if round_number == ROUNDS // 2:
            halfway = known
        known = {definition.name: known_prefix(definition.body, known) for definition in group}
    return all(known[name] > halfway[name] or known[name] > 1e9 for name in known)
