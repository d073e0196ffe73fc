"""Productive specs of any size, as lists of named bodies of type `stream nat`."""
from pathlib import Path
from typing import Callable

Equations = list[tuple[str, str]]

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"


def many(size: int) -> Equations:
    """Definitions that each build on the one before."""
    step = "scons 0 (scons 1 (zip Nat.add d{0} (zip Nat.max d{1} (stail d{1}))))"
    return [("d0", "scons 0 d0")] + [(f"d{i}", step.format(i - 1, i)) for i in range(1, size)]


def wide(size: int) -> Equations:
    """One definition that adds shifted copies of itself."""
    copies = ["s"]
    while len(copies) < size:
        copies.append(f"(stail {copies[-1]})")
    body = copies.pop()
    while copies:
        body = f"(zip Nat.add {copies.pop()} {body})"
    for _ in range(size):
        body = f"(scons 1 {body})"
    return [("s", body)]


def shared(size: int) -> Equations:
    """A chain of lets that are each used twice, so that inlining is exponential."""
    lets = ["x0 := smap S s"] + [f"x{i + 1} := zip Nat.max x{i} x{i}" for i in range(size)]
    return [("s", "".join(f"let {each} in " for each in lets) + f"scons 0 x{size}")]


def mutual(size: int) -> Equations:
    """One cycle of definitions with a single constructor."""
    links = [(f"d{i}", f"smap S d{i - 1}") for i in range(1, size)]
    return links + [("d0", f"scons 0 d{size - 1}")]


def write_spec(family: Callable[[int], Equations], size: int, folder: Path) -> Path:
    name = f"{family.__name__.title()}{size}"
    lines = [f"module: {name}", f'imports: ["{EXAMPLES}/basic/streams.yaml"]', "definitions:"]
    for defined, body in family(size):
        lines += [f"  - name: {defined}", "    type: stream nat", f"    body: {body}"]
    path = folder / f"{name}.yaml"
    path.write_text("\n".join(lines) + "\n")
    return path
