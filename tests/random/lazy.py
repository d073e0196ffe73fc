"""A call-by-need evaluator, which shares nothing with the engine and knows nothing of demand."""
from __future__ import annotations

from functools import partial
from typing import Any, Callable, Iterable

from builtin import FUNCTIONS
from gallina import Call, Definition, Fun, If, Items, Let, Match, Term, Typed
from thunks import Built, Thunk, field, to_list

Environment = dict[str, Thunk]

ONLY_CONSTRUCTORS = {"pair", "scons", "node", "fork", "branch", "grow"}
CONSTRUCTORS = ONLY_CONSTRUCTORS | {"nil", "cons", "None", "Some", "inl", "inr", "conil", "cocons",
                                    "tied", "looped", "ret", "emit", "nop", "both", "cycle"}


class OutOfFuel(Exception):
    pass


def curried(arity: int, function: Callable[..., Any], *given: Thunk) -> Any:
    return function(*given) if len(given) == arity else partial(curried, arity, function, *given)


def bind(pattern: Term, value: Thunk, bound: Environment) -> bool:
    """Matches a pattern. A type's only constructor is not tested, as a projection would not."""
    assert isinstance(pattern, Call)
    head = pattern.head
    if head in ("O", "true", "false"):
        return bool(value()) == (head == "true")
    if head == "S":
        return value() > 0 and bind(pattern.args[0], Thunk(lambda: value() - 1), bound)
    if head not in CONSTRUCTORS:
        bound[head] = value
        return True
    return (head in ONLY_CONSTRUCTORS or value().constructor == head) and all(
        bind(inner, field(value, position), bound) for position, inner in enumerate(pattern.args))


def with_constructor_first(term: If | Match) -> Call | None:
    """Branches that all build the same constructor give it, whatever their subject is."""
    def choosing(bodies: list[Term]) -> Term:
        if all(isinstance(body, int) and body == bodies[0] for body in bodies):
            return bodies[0]
        if isinstance(term, If):
            return If(term.condition, *bodies)
        return Match(term.scrutinees, tuple((row, new) for (row, _), new in zip(term.rows, bodies)))

    branches = [term.yes, term.no] if isinstance(term, If) else [body for _, body in term.rows]
    layers = [with_constructor_first(each) if isinstance(each, (If, Match)) else each
              for each in branches]
    built = [each for each in layers if isinstance(each, Call) and each.head in CONSTRUCTORS]
    if len(built) < len(layers) or len({each.head for each in built}) > 1:
        return None
    fields = zip(*(each.args for each in built))
    return Call(built[0].head, tuple(choosing(list(each)) for each in fields))


class Evaluator:
    def __init__(self, definitions: Iterable[Definition], fuel: int) -> None:
        self.fuel = fuel
        self.globals = {
            each.name: Thunk(partial(curried, len(each.args), partial(self.enter, each)))
            for each in definitions}

    def enter(self, definition: Definition, *args: Thunk) -> Any:
        variables = {name: arg for (name, _), arg in zip(definition.args, args)}
        return self.value(definition.body, variables)

    def delay(self, term: Term, variables: Environment) -> Thunk:
        return Thunk(lambda: self.value(term, variables))

    def value(self, term: Term, variables: Environment) -> Any:
        self.fuel -= 1
        if self.fuel < 0:
            raise OutOfFuel
        if isinstance(term, (If, Match)):
            term = with_constructor_first(term) or term
        match term:
            case Call(head, args):
                return self.call(head, [self.delay(arg, variables) for arg in args], variables)
            case Typed(inner):
                return self.value(inner, variables)
            case Items(items):
                return to_list([self.delay(item, variables) for item in items])
            case Fun(variable, _, body):
                return lambda argument: self.value(body, {**variables, variable: argument})
            case Let(pattern, bound, body):
                return self.value(Match((bound,), (((pattern,), body),)), variables)
            case If(condition, yes, no):
                return self.value(yes if self.value(condition, variables) else no, variables)
            case Match():
                return self.choose(term, variables)
        return term

    def choose(self, match: Match, variables: Environment) -> Any:
        values = [self.delay(scrutinee, variables) for scrutinee in match.scrutinees]
        for patterns, body in match.rows:
            inner = dict(variables)
            if all(bind(pattern, value, inner) for pattern, value in zip(patterns, values)):
                return self.value(body, inner)
        raise AssertionError(f"no clause of {match} applies")

    def call(self, head: str, args: list[Thunk], variables: Environment) -> Any:
        if head in CONSTRUCTORS:
            return Built(head, tuple(args))
        if head in variables or head in self.globals:
            result = (variables.get(head) or self.globals[head])()
        else:
            result = curried(FUNCTIONS[head].__code__.co_argcount, FUNCTIONS[head])
        for argument in args:
            result = result(argument)
        return result
