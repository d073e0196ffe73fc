"""What the first release accepted, generated and named keeps working.

The folder `release` holds what that release gave. With COCOGEN_RELEASE set to a build of it, the
modules of every example are tried, and not only the stored ones.
"""
import json
import os
import re
import shutil

import pytest

from conftest import ROOT
from demands import accepted_demands, depth_at

RELEASE = ROOT / "tests" / "integration" / "release"
RECORDED = json.loads((RELEASE / "demands.json").read_text())
RELEASED_PROGRAM = os.environ.get("COCOGEN_RELEASE")
STORED_SPECS = ["basic/fib.yaml", "existing/stdlib_streams.yaml", "literature/mixed.yaml"]
SPECS = ([ROOT / path for path in RECORDED if path.startswith(("examples/", "specs/"))]
         if RELEASED_PROGRAM else [ROOT / "examples" / path for path in STORED_SPECS])
NO_ROCQ = {"PATH": ""}
LEVELS = [*range(1, 14), 41, 100]


def test_depths_are_read_as_rocq_reads_them():
    assert [depth_at("(1 + (div n 2)) + (4 * (div (n - 1) 2))", n, 0) for n in (1, 3)] == [1, 6]
    assert depth_at("2 * n - 7 + min 1 (S n) + (n + 1) / 2", 3, 0) == 3
    assert depth_at("level + n", 5, 1) == 5 + depth_at("level + n", 0, 1)
    assert depth_at("0, from level 2 on", 1, 0) < depth_at("0", 1, 0) < depth_at("all", 1, 0)


@pytest.mark.parametrize("path", RECORDED)
def test_no_acceptance_is_lost_and_no_demand_grows(work, path):
    work.generate(ROOT / path, env=NO_ROCQ)
    today = accepted_demands(work.cocogen("explain", ROOT / path, env=NO_ROCQ).stdout)
    assert RECORDED[path].keys() <= today.keys()
    for name, demands in RECORDED[path].items():
        assert demands.keys() <= today[name].keys(), name
        for reading, then in demands.items():
            now = today[name][reading]
            assert all(depth_at(now, level, seed) <= depth_at(then, level, seed)
                       for level in LEVELS for seed in range(5)), f"{reading}: {now}, was {then}"


@pytest.fixture(scope="module")
def released(new_workspace):
    """The text of each module that the release generated."""
    folder = RELEASE
    if RELEASED_PROGRAM:
        work = new_workspace()
        work.run(RELEASED_PROGRAM, "generate", *SPECS, "-o", "out")
        folder = work.out
    return {path.stem: path.read_text() for path in folder.glob("*.v") if path.stem != "Proofs"}


def compile_with_proofs(work):
    files = sorted(path.name for path in work.out.glob("*.v"))
    order = work.run("coqdep", "-sort", "-Q", ".", "Gen", *files, cwd=work.out).stdout.split()
    assert len(order) == len(files)
    for name in order:
        work.coqc(work.out / name)
    work.coqc(shutil.copy(RELEASE / "Proofs.v", work.folder))


def test_released_modules_and_proofs_compile_with_todays_library(work, released):
    for module, text in released.items():
        work.write(f"out/{module}.v", text)
    compile_with_proofs(work)


def test_todays_modules_have_the_released_module_types_and_proofs_still_compile(work, released):
    work.generate(*SPECS)
    for module, text in released.items():
        library = "".join(f"Require {name}.\n" for name in re.findall(r"^  (CHP[\w.]*\w)\.?$",
                                                                      text, re.M))
        statements = text.split(f"Module Type {module}Type.")[1].split(f"End {module}Type.")[0]
        path = work.out / f"{module}.v"
        before, opening, after = path.read_text().partition(f"Module Type {module}Type.")
        path.write_text(f"{before}{library}Module Type Released.{statements}End Released.\n"
                        f"{opening}{after}\nModule Unchanged : Released := {module}Impl.\n")
    compile_with_proofs(work)


def test_the_library_keeps_its_files_and_names(work):
    files = re.findall(r"^(\S+):(.*(?:\n .*)*)", (RELEASE / "library_names.txt").read_text(), re.M)
    names = [f"{file}.{name}" for file, listed in files for name in listed.split()]
    located = work.client("".join(f"Require {file}.\n" for file, _ in files)
                          + "".join(f"Locate {name}.\n" for name in names)).stdout
    assert len(names) > 1000
    assert re.findall(r"No object.*\s+\S+", located) == []


def test_a_seeded_function_keeps_its_released_statements(work):
    """The release did not follow the parameters of such a type. Callers may rest on them now."""
    work.verify(work.write("seeded.yaml", """
        module: Seeded
        types:
          - {name: s, constructors: [c: [h: nat, t: s]]}
        definitions:
          - name: bump
            args: [n: nat]
            type: s -> s
            seed: fun x => x
            body: fun x => c (n + h x) (bump n (t x))
          - {name: ping, type: s -> s, seed: fun x => x, body: fun x => c (h x) (pong x)}
          - {name: pong, args: [x: s], type: s, body: bump 1 (ping (t x))}
          - {name: nats, type: s, body: c 0 (bump 1 nats)}
        checks: [h (t (t nats)) = 2]
        """))
    work.client("""
        From Gen Require Import Seeded.
        Check bump_eq : forall n, bump n = fun x => c (n + h x) (bump n (t x)).
        Check bump_fix : bumpF bump = bump.
        Check bump_unique : forall g, (forall n, g n = bumpF g n) -> forall n, g n = bump n.
        Check ping_unique : forall f g, f = pingF g -> (forall x, g x = pongF f x) -> f = ping.
        """)


@pytest.mark.parametrize("more, statement", [
    ("", "forall y y' level, s_upto level y y' -> forall x, s_upto level (add y x) (add y' x)"),
    ("  - {name: sums, type: s, body: c 1 (add sums sums)}\n", None)])
def test_a_seeded_function_keeps_its_released_demand_unless_that_is_refused(work, more, statement):
    work.verify(work.write("seeded.yaml", """\
module: Seeded
types: [{name: s, constructors: [c: [h: nat, t: s]]}]
definitions:
  - name: add
    args: [y: s]
    type: s -> s
    seed: fun x => x
    body: fun x => c (h y + h x) (add (t y) (t x))
""" + more))
    work.client("From Gen Require Import Seeded.\n"
                + (f"Check add_productive : {statement}." if statement else "Check sums_eq."))


def test_a_client_of_the_released_module_type_takes_a_definition_of_a_type(work):
    """The release had a `Parameter` for it. The `Definition` tells a client more, and no less."""
    work.verify(work.write("sorted.yaml", """
        module: Sorted
        definitions:
          - {name: code, type: Type, body: nat}
          - {name: same, args: [x: code], type: code, body: x}
        """), "--seal")
    work.client("""
        From Gen Require Sorted.
        Module Type Released.
          Parameter code : Type.
          Parameter code_eq : code = nat.
          Parameter same : forall (x : code), code.
          Parameter same_eq : forall (x : code), same x = x.
        End Released.
        Module Client (M : Sorted.SortedType).
          Module Unchanged : Released := M.
          Goal inhabited M.code. Proof. rewrite M.code_eq. exact (inhabits 0). Qed.
        End Client.
        Module Used := Client Sorted.Sorted.
        """)


def test_a_long_or_steep_demand_is_stated_as_it_was_released(work):
    def function(name, body):
        return (f"  - {{name: {name}, args: [k: nat, x: Stream nat], type: Stream nat, "
                f"body: {body}}}\n")

    chain = [function(f"f{i + 1}", f"zip_with Nat.add (f{i} k x) (f{i} k (tl x))")
             for i in range(5)]
    work.generate(work.write("long.yaml", "module: Long\nimports: [stream]\ndefinitions:\n"
                             + function("f0", "drop k x") + "".join(chain)
                             + function("steep", "evens (" * 15 + "x" + ")" * 15)))
    statements = dict(re.findall(r"Parameter (\w+)_productive :(.*?)\.\n",
                                 (work.out / "Long.v").read_text(), re.S))
    assert statements["f5"].count("Nat.max") == 31
    assert "32768 * level - 32767" in statements["steep"]
