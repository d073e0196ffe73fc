"""Random well-typed groups of definitions, productive or not."""
from __future__ import annotations

from dataclasses import replace
from itertools import product
from random import Random
from typing import Callable, Sequence

from gallina import (BOOL, CODATA, COLIST, COMMAND, FOREST, KNOT, NAT, ROSE, STREAM, TREE, TRIE,
                     Call, Definition, Fun, If, Items, Let, Match, Term, Type, Typed, arrow, call,
                     constructors, list_of, option_of, pair_of, sum_of)

Variables = dict[str, Type]
Signature = tuple[str, tuple[Type, ...], Type]

# Few names, so that they often hide one another.
NAMES = ["a", "b", "c", "x", "y", "z", "u", "v", "w", "part", "whole", "pat"]
NAT_FUNCTION = arrow(NAT, NAT)

OPERATIONS: list[Signature] = [
    ("mix", (NAT, NAT), NAT), ("mix", (NAT,), NAT_FUNCTION), ("S", (NAT,), NAT),
    ("minus", (NAT, NAT), NAT), ("Nat.even", (NAT,), BOOL), ("ltb", (NAT, NAT), BOOL),
    ("eqb", (NAT, NAT), BOOL), ("shead", (STREAM,), NAT), ("stail", (STREAM,), STREAM),
    ("smap", (NAT_FUNCTION, STREAM), STREAM), ("evens", (STREAM,), STREAM),
    ("zip", (arrow(NAT, NAT_FUNCTION), STREAM, STREAM), STREAM),
    ("interleave", (STREAM, STREAM), STREAM), ("listed", (STREAM,), COLIST),
    ("append", (COLIST, COLIST), COLIST), ("label", (ROSE,), NAT),
    ("children", (ROSE,), list_of(ROSE)), ("entry", (TRIE,), NAT), ("under", (TRIE, BOOL), TRIE),
    ("weight", (TREE,), NAT), ("below", (TREE,), FOREST), ("leftmost", (FOREST,), TREE),
    ("others", (FOREST,), FOREST),
]


def standard_functions(result: Type, other: Type) -> list[Signature]:
    """Instances that give `result`, with `other` for a second type variable."""
    found: list[Signature] = [
        ("fst", (pair_of(result, other),), result), ("snd", (pair_of(other, result),), result),
        ("nth", (NAT, list_of(result), result), result), ("hd", (result, list_of(result)), result),
        ("fold_right", (arrow(other, arrow(result, result)), result, list_of(other)), result)]
    if result == NAT:
        return [("length", (list_of(other),), NAT)]
    if result.name == "option":
        return [("option_map", (arrow(other, result.args[0]), option_of(other)), result)]
    if result.name != "list":
        return found
    element = result.args[0]
    if element.name == "*":
        return [("combine", tuple(map(list_of, element.args)), result)]
    mapped: Signature = ("map", (arrow(other, element), list_of(other)), result)
    return [mapped, mapped, ("app", (result, result), result), ("rev", (result,), result),
            ("tl", (result,), result), ("firstn", (NAT, result), result)]


def sample(random: Random, of: Type) -> Term:
    """A closed term that names no random definition."""
    if of == NAT:
        return random.randrange(4)
    if of == BOOL:
        return call(random.choice(["true", "false"]))
    if of == COMMAND:
        nop = call("nop")
        return random.choice([call("cycle", call("both", nop, nop)),
                              call("both", nop, call("cycle", nop))])
    if of == COLIST:
        return call("cocons", 3, random.choice([call("conil"), call("listed", call("from", 0))]))
    if of in CODATA:
        return call("from" if of == STREAM else f"{of.name}_from", random.randrange(3))
    if of.name == "->":
        return Fun("_", of.args[0], sample(random, of.args[1]))
    if of.name == "list":
        return Items((sample(random, of.args[0]), sample(random, of.args[0])))
    name, fields = random.choice(list(constructors(of).items()))
    return with_type(call(name, *(sample(random, each) for each in fields)), of)


def with_type(built: Call, of: Type) -> Term:
    return Typed(built, of) if built.head in ("nil", "None", "inl", "inr") else built


class GroupGenerator:
    """Makes one group, which may call the `earlier` definitions."""

    def __init__(self, random: Random, earlier: Sequence[Definition]) -> None:
        self.random = random
        self.earlier = earlier
        self.callable: list[Definition] = []
        self.theme = random.choice([[STREAM]] * 5 + [[COLIST], [COLIST, STREAM], [ROSE], [TRIE],
                                                     [TREE, FOREST], [KNOT]])

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def some_type(self, nested: float = 0.25) -> Type:
        codata = self.random.choice(self.theme)
        if not self.chance(nested):
            return self.random.choice([codata, codata, NAT])
        return self.random.choice([list_of(codata), option_of(codata), pair_of(codata, codata),
                                   pair_of(NAT, codata), sum_of(NAT, codata), arrow(NAT, codata),
                                   list_of(pair_of(codata, codata))])

    def header(self, name: str, recursion: str) -> Definition:
        names = self.random.sample(NAMES, self.random.choice([0, 1, 1, 2]))
        args = [("n", NAT)] * bool(recursion) + [(each, self.some_type()) for each in names]
        result = self.random.choice(self.theme)
        if not recursion and self.chance(0.15):
            result = self.random.choice([pair_of(result, self.theme[0]), arrow(NAT, result)])
        return Definition(name, tuple(args), result, recursion=recursion)

    def group(self, prefix: str) -> list[Definition]:
        recursion = self.random.choice(["measure", "struct"] + [""] * 10)
        count = 1 if recursion else self.random.choice([1, 1, 1, 2, 3])
        headers = [self.header(f"{prefix}_{i}", recursion) for i in range(count)]
        self.callable = [] if recursion == "struct" else headers
        return [replace(header, body=self.body(header)) for header in headers]

    def body(self, header: Definition) -> Term:
        variables, result = dict(header.args), header.result
        size = self.random.randint(2, 9)
        if not header.recursion:
            return self.guarded(result, variables, size)
        base = self.guarded(result, variables, size // 2)
        smaller = call("minus", call("n"), 1) if header.recursion == "measure" else call("k")
        self.callable = []
        others = [self.term(of, variables, 2) for _, of in header.args[1:]]
        again = call(header.name, smaller, *others)
        step: Term = again
        if self.chance(0.6):
            step = Let(call("r"), again, self.term(result, {**variables, "r": result}, size // 2))
        if header.recursion == "measure":
            return If(call("eqb", call("n"), 0), base, step)
        return Match((call("n"),), (((call("O"),), base), ((call("S", call("k")),), step)))

    def guarded(self, of: Type, variables: Variables, size: int) -> Term:
        """Most bodies start with a constructor, or few would be productive."""
        if self.chance(0.15):
            return self.term(of, variables, size)
        if size > 2 and self.chance(0.3):
            return self.branching(of, variables, size, self.guarded)
        return self.constructed(of, variables, size, self.term if of in CODATA else self.guarded)

    def term(self, of: Type, variables: Variables, size: int) -> Term:
        if size <= 0:
            return self.leaf(of, variables)
        roll = self.random.random()
        if roll < 0.15 and size > 1:
            return self.branching(of, variables, size, self.term)
        if roll < 0.25 or (roll < 0.5 and of.name in ("list", "option")):
            choices = standard_functions(of, self.some_type(nested=0.1))
        elif roll < 0.5:
            choices = self.own_functions(of, variables)
        else:
            choices = [each for each in OPERATIONS if each[2] == of and roll < 0.85
                       and all(arg in self.theme or arg not in CODATA for arg in each[1])]
        if not choices:
            return self.constructed(of, variables, size, self.term)
        name, args, _ = self.random.choice(choices)
        return call(name, *self.several(args, variables, size - 1, self.term))

    def own_functions(self, of: Type, variables: Variables) -> list[Signature]:
        """The variables and the random definitions, with as many arguments as give `of`."""
        found: list[Signature] = []
        definitions = [*self.callable, *self.callable, *self.earlier[-3:]]
        for name, full in [*variables.items(), *((d.name, type_of(d)) for d in definitions)]:
            args: tuple[Type, ...] = ()
            while full != of and full.name == "->":
                args, full = (*args, full.args[0]), full.args[1]
            if full == of:
                found.append((name, args, of))
        return found

    def leaf(self, of: Type, variables: Variables) -> Term:
        choices = self.own_functions(of, variables)
        choices += [(name, args, of) for name, args, result in OPERATIONS
                    if result == of and len(args) == 1 and args[0] in variables.values()]
        if choices and self.chance(0.85):
            name, args, _ = self.random.choice(choices)
            return call(name, *(self.variable(each, variables) for each in args))
        if of in CODATA or of == NAT:
            return sample(self.random, of)
        return self.constructed(of, variables, 0, self.term)

    def variable(self, of: Type, variables: Variables) -> Term:
        names = [name for name, each in variables.items() if each == of]
        return call(self.random.choice(names)) if names else sample(self.random, of)

    def several(self, types: Sequence[Type], variables: Variables, size: int,
                part: Part) -> list[Term]:
        large = max(1, sum(of not in (NAT, BOOL) for of in types))
        return [self.term(of, variables, min(size, self.random.choice([0, 0, 1, 2])))
                if of in (NAT, BOOL) else part(of, variables, size // large) for of in types]

    def constructed(self, of: Type, variables: Variables, size: int, part: Part) -> Term:
        if of == NAT:
            return self.leaf(of, variables)
        if of.name == "->":
            name = self.random.choice(NAMES)
            return Fun(name, of.args[0], part(of.args[1], {**variables, name: of.args[0]}, size))
        if of.name == "list" and (size <= 0 or self.chance(0.6)):
            types = of.args * self.random.choice([1, 2])
            return Items(tuple(self.several(types, variables, size - 1, part)))
        options = list(constructors(of).items())
        name, fields = self.random.choices(options, [1 + 3 * len(each) for _, each in options])[0]
        return with_type(call(name, *self.several(fields, variables, size - 1, part)), of)

    def branching(self, of: Type, variables: Variables, size: int, part: Part) -> Term:
        form = self.random.choice(["if", "let", "match", "match"])
        if form == "if":
            yes, no = self.several([of, of], variables, size - 1, part)
            return If(self.term(BOOL, variables, 2), yes, no)
        at_hand = [each for each in variables.values() if constructors(each)]
        types = [self.random.choice(at_hand) if at_hand and self.chance(0.7) else self.some_type()
                 for _ in range(2 if form == "match" and self.chance(0.25) else 1)]
        values = [self.variable(each, variables) if each in at_hand and self.chance(0.6)
                  else self.term(each, variables, size // 3) for each in types]
        if form == "let" or not constructors(types[0]):
            hole = call("_")
            shape = call("pair", hole, hole) if types[0].name == "*" else hole
            (pattern,), bound = self.name_holes((shape,), types[:1], 1.0)
            return Let(pattern, values[0], part(of, {**variables, **bound}, size - 1))
        shapes = self.clauses(types)
        rows, share = [], (size - 1) * 2 // (len(shapes) + 1)
        for row in shapes:
            patterns, bound = self.name_holes(row, types, 0.75)
            rows.append((patterns, part(of, {**variables, **bound}, share)))
        return Match(tuple(values), tuple(rows))

    def partition(self, of: Type, depth: int) -> list[Call]:
        """Disjoint patterns that cover the type."""
        if depth == 0 or not constructors(of):
            return [call("_")]
        return [call(name, *inner) for name, fields in constructors(of).items()
                for inner in product(*(self.partition(each, depth - 1 if self.chance(0.35) else 0)
                                       for each in fields))]

    def clauses(self, types: Sequence[Type]) -> list[tuple[Call, ...]]:
        rows = list(product(*(self.partition(of, 3) for of in types)))
        self.random.shuffle(rows)
        if len(rows) > 3 or (len(rows) > 1 and self.chance(0.4)):
            kept = self.random.randint(1, min(3, len(rows) - 1))
            rows = [*rows[:kept], (call("_"),) * len(types)]
        return rows

    def name_holes(self, row: tuple[Call, ...], types: Sequence[Type],
                   share: float) -> tuple[tuple[Call, ...], Variables]:
        unused = self.random.sample(NAMES, len(NAMES))
        bound: Variables = {}

        def named(pattern: Term, of: Type) -> Call:
            assert isinstance(pattern, Call)
            if pattern.head != "_":
                return call(pattern.head, *map(named, pattern.args, constructors(of)[pattern.head]))
            if not unused or not self.chance(share):
                return pattern
            bound[unused[-1]] = of
            return call(unused.pop())

        return tuple(map(named, row, types)), bound


Part = Callable[[Type, Variables, int], Term]


def type_of(definition: Definition) -> Type:
    full = definition.result
    for _, arg in reversed(definition.args):
        full = arrow(arg, full)
    return full
