"""Small, ordinary specs whose output or check time could grow faster than they do."""
import json
from pathlib import Path
from typing import Any, Callable, Sequence

Node = dict[str, Any]

STREAM = "Stream nat"
INPUT, SHIFT = {"x": STREAM}, {"k": "nat"}


def definition(name: str, body: str, args: Sequence[Node] = (), result: str = STREAM) -> Node:
    return {"name": name, "args": list(args), "type": result, "body": body}


def on_streams(*definitions: Node) -> Node:
    return {"imports": ["stream"], "definitions": definitions}


def nest(function: str, size: int, term: str) -> str:
    return f"{function} (" * size + term + ")" * size


def record(fields: list[Node], body: str) -> Node:
    return {"types": [{"name": "t", "constructors": [{"c": fields}]}],
            "definitions": [definition("f", body, result="t")]}


def shifts(size: int, step: str) -> Node:
    later = [definition(f"f{i}", step.format(f"f{i - 1} k"), [SHIFT, INPUT])
             for i in range(1, size)]
    return on_streams(definition("f0", "drop k x", [SHIFT, INPUT]), *later)


def colist_match(size: int) -> Node:
    def each(form: str, between: str = ", ") -> str:
        return between.join(form.format(i) for i in range(size))

    body = (f"match {each('b{0}')} with {each('cocons a{0} r{0}')} => "
            f"cocons a0 (f {each('r{0}', ' ')}) | {each('_')} => conil end")
    args = [{f"b{i}": "colist nat"} for i in range(size)]
    return {"imports": ["colist"], "definitions": [definition("f", body, args, "colist nat")]}


def shift_twice(size: int) -> Node:
    return shifts(size, "{0} ({0} x)")


def shift_chain(size: int) -> Node:
    return shifts(size, "zip_with Nat.add ({0} x) ({0} (tl x))")


def shift_args(size: int) -> Node:
    body = "".join(f"zip_with Nat.add (drop k{i} x) (" for i in range(size)) + "x" + ")" * size
    return on_streams(definition("f", body, [*({f"k{i}": "nat"} for i in range(size)), INPUT]))


def interleave_chain(size: int) -> Node:
    return on_streams(definition("f", f"Cons 0 ({nest('interleave f', size, 'f')})"))


def evens_chain(size: int) -> Node:
    return on_streams(definition("f", nest("evens", size, "x"), [INPUT]))


def if_chain(size: int) -> Node:
    tests = "".join(f"if Nat.eqb (hd x) {i} then Cons 1 (f (tl x)) else " for i in range(size))
    return on_streams(definition("f", tests + "Cons 0 (f (tl x))", [INPUT]))


def fields(size: int) -> Node:
    return record([*({f"a{i}": "nat"} for i in range(size)), {"r": "t"}], "c " + "0 " * size + "f")


def recursive_fields(size: int) -> Node:
    return record([{f"r{i}": "t"} for i in range(size)], "c" + " f" * size)


def mutual_types(size: int) -> Node:
    return {"types": [
        {"name": f"t{i}",
         "constructors": [{f"c{i}": [{f"a{i}": "nat"}, {f"r{i}": f"t{(i + 1) % size}"}]}]}
        for i in range(size)]}


Shape = Callable[[int], Node]

SIZES: dict[Shape, int] = {
    colist_match: 20, shift_twice: 10, shift_chain: 30, shift_args: 20, interleave_chain: 13,
    evens_chain: 24, if_chain: 300, fields: 200, recursive_fields: 50, mutual_types: 40}


def write_spec(shape: Shape, size: int, folder: Path) -> Path:
    name = f"{shape.__name__.title()}{size}"
    path = folder / f"{name}.json"
    path.write_text(json.dumps({"module": name, **shape(size)}, indent=1))
    return path
