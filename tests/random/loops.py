"""Random loops of the kinds that only a closer look accepts, productive or not."""
from __future__ import annotations

from random import Random
from typing import Callable

from gallina import (BOOL, COLIST, COMMAND, JOB, NAT, ROSE, STREAM, Call, Definition, Fun, If,
                     Items, Let, Match, Term, Type, arrow, call, list_of)

A, B = Type("A"), Type("B")
FILTER = arrow(STREAM, STREAM)
a, f, g, k, n, s, x = map(call, "afgknsx")


def cases(subject: Term, *rows: tuple[Call, Term]) -> Match:
    return Match((subject,), tuple(((pattern,), body) for pattern, body in rows))


def emit(number: Term, then: Term) -> Call:
    return call("emit", number, Fun("b", BOOL, then))


def after(first: Term, then: Term) -> Call:
    return call("chain", first, Fun("x", NAT, then))


# The evaluator runs these from their bodies, as it does the random definitions.
HELPERS = [
    Definition("chain", (("s", JOB), ("f", arrow(NAT, JOB))), JOB,
               cases(s, (call("ret", a), call("f", a)),
                     (call("emit", a, k), emit(a, call("chain", call("k", call("b")), f))))),
    Definition("say", (("n", NAT),), JOB, emit(n, call("ret", If(call("b"), n, 1)))),
    Definition("count", (("n", NAT),), JOB,
               after(call("say", n), cases(n, (call("O"), call("ret", x)),
                                           (call("S", k), call("count", k))))),
    Definition("hand", (("a", A), ("f", arrow(A, B))), B, call("f", a), params=("A", "B")),
    Definition("each", (("g", arrow(A, B)), ("s", list_of(A))), list_of(B),
               cases(s, (call("nil"), call("nil")),
                     (call("cons", a, x), call("cons", call("g", a), call("each", g, x)))),
               params=("A", "B"), keys=(("struct", "s"),)),
    Definition("keep", (("g", arrow(A, BOOL)), ("s", list_of(A))), list_of(A),
               cases(s, (call("nil"), s),
                     (call("cons", a, x),
                      If(call("g", a), call("cons", a, call("keep", g, x)), call("keep", g, x)))),
               params=("A",), keys=(("struct", "s"),)),
    Definition("feedback", (("f", FILTER),), STREAM,
               call("f", call("scons", 0, call("feedback", f))),
               keys=(("assume", [{"f": "level"}]),)),
    Definition("orbit", (("g", FILTER), ("s", STREAM)), STREAM,
               call("scons", call("shead", s), call("orbit", g, call("g", s)))),
    Definition("times", (("n", NAT), ("g", FILTER), ("s", STREAM)), STREAM,
               cases(n, (call("O"), s), (call("S", k), call("g", call("times", k, g, s)))),
               "struct"),
    Definition("padded", (("s", COLIST),), COLIST,
               cases(s, (call("conil"), call("cocons", 0, call("conil"))),
                     (call("cocons", a, x), call("cocons", 0, call("padded", x))))),
]


class LoopGenerator:
    def __init__(self, random: Random, name: str) -> None:
        self.random = random
        self.name = name

    def group(self) -> list[Definition]:
        kinds = [self.event_loop, self.event_loop, self.interpreter, self.count_down,
                 self.under_hypothesis, self.circuit, self.circuit, self.cycle, self.growth]
        return [self.random.choice(kinds)()]

    def pick(self, *choices: Callable[[], Term]) -> Term:
        return self.random.choice(choices)()

    def number(self) -> Term:
        numbers: list[Term] = [n, n, self.random.randrange(3), call("mix", n, 1)]
        return self.random.choice(numbers)

    def test(self) -> Term:
        return call("Nat.even", self.number())

    def job(self, size: int, leaves: list[Term]) -> Term:
        """`n` is in scope."""
        if size <= 0:
            plain = [call(head, self.number()) for head in ("ret", "say", "say", "count")]
            return self.random.choice([*leaves, *leaves, *plain])

        def part(others: list[Term] = leaves) -> Term:
            return self.job(size - self.random.randint(1, 2), others)

        def opening() -> Term:
            return part([]) if self.random.random() < 0.8 else part()

        def wrapper() -> Term:
            return Fun("j", JOB, self.job(size - 2, [call("j")] * 3))

        return self.pick(
            lambda: after(opening(), part()), lambda: after(opening(), part()),
            lambda: after(opening(), If(call("eqb", x, 1), part(), part())),
            lambda: emit(self.number(), part()), lambda: If(self.test(), part(), part()),
            lambda: call("hand", part(), wrapper()),
            lambda: Let(call("w"), If(self.test(), wrapper(), wrapper()), call("w", part())))

    def event_loop(self) -> Definition:
        again = call(self.name, self.number())
        return Definition(self.name, (("n", NAT),), JOB,
                          after(self.job(self.random.randrange(3), []), self.job(2, [again] * 4)))

    def interpreter(self) -> Definition:
        def run(command: str) -> Term:
            return call(self.name, n, call(command))

        return Definition(self.name, (("n", NAT), ("c", COMMAND)), JOB, cases(
            call("c"), (call("nop"), self.job(1, [])),
            (call("both", call("p"), call("q")), after(run("p"), self.job(1, [run("q")] * 2))),
            (call("cycle", call("p")),
             after(self.job(1, [run("p")]), self.job(2, [run("c")] * 2)))))

    def count_down(self) -> Definition:
        smaller = call(self.name, call("minus", n, self.random.choice([0, 1, 1, 2])))
        restart = self.job(2, [call(self.name, 2)])
        return Definition(self.name, (("n", NAT),), JOB,
                          If(call("eqb", n, 0), restart, self.job(1, [smaller] * 4)))

    def under_hypothesis(self) -> Definition:
        again = call(self.name, self.number(), s)
        return Definition(self.name, (("n", NAT), ("s", JOB)), JOB,
                          after(s, self.job(1, [again] * 4)),
                          keys=(("hypotheses", [{"starts": "forall m, s <> ret m"}]),))

    def stream(self, size: int, leaves: list[Term]) -> Term:
        if size <= 0:
            return self.random.choice(leaves)

        def part() -> Term:
            return self.stream(size - self.random.randint(1, 2), leaves)

        def closure() -> Term:
            name = f"o{size}"
            return Fun(name, STREAM, self.stream(1, [call(name), call(name), *leaves[:1]]))

        # Only a call that reads the loop has to keep to what `feedback` assumes.
        def coupled() -> Term:
            return Fun("o", STREAM, call("zip", call("mix"), self.stream(1, leaves),
                                         self.stream(self.random.randrange(2), [call("o")])))

        return self.pick(
            lambda: call("scons", self.random.randrange(3), part()),
            lambda: call("zip", call("mix"), part(), part()), lambda: call("stail", part()),
            lambda: call("smap", call("mix", 1), part()),
            *[lambda: call("feedback", coupled()), lambda: call("orbit", closure(), part()),
              lambda: call("times", n, closure(), part())] * 2 * (size > 1))

    def circuit(self) -> Definition:
        body = self.stream(3, [call(self.name, n)])
        for _ in range(self.random.randrange(3)):
            body = call("scons", self.random.randrange(3), body)
        return Definition(self.name, (("n", NAT),), STREAM, body)

    def colist(self, size: int, leaves: list[Term]) -> Term:
        if size <= 0:
            return self.random.choice(leaves)

        def part(others: list[Term] = leaves) -> Term:
            return self.colist(size - self.random.randint(1, 2), others)

        return self.pick(
            lambda: call("cocons", self.random.randrange(2), part()),
            lambda: call("padded", part()),
            lambda: call("append", part([call("conil")]), part()),
            lambda: cases(part(), (call("conil"), call("cocons", 1, part())),
                          (call("cocons", a, x), call("cocons", 1, self.pick(lambda: x, part)))),
            lambda: cases(part(), (call("conil"), call("conil")), (call("cocons", a, x), x)))

    def cycle(self) -> Definition:
        return Definition(self.name, (("n", NAT),), COLIST, self.colist(3, [call(self.name, n)]))

    def growth(self) -> Definition:
        itself = call(self.name, x)
        trees = self.pick(lambda: call("children", s), lambda: Items((s, call(self.name, s))))
        for _ in range(self.random.randint(1, 2)):
            trees = self.pick(
                lambda: call("each", Fun("x", ROSE, itself), trees),
                lambda: call("each", Fun("x", ROSE, call("node", 1, Items((x, itself)))), trees),
                lambda: call("keep", Fun("x", ROSE, call("Nat.even", call("label", x))), trees))
        return Definition(self.name, (("s", ROSE),), ROSE, call("node", call("label", s), trees))
