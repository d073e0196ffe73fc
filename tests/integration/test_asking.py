"""Specs that lean on what only Rocq knows: notations, classes, types and functions."""
import os
import shutil
import time
from pathlib import Path

import pytest
import yaml
from cases import check_accepted

ASKED = sorted((Path(__file__).parent / "asked").glob("*.yaml"))
NO_ROCQ = {"PATH": ""}
FIB = """
    module: Fib
    requires: [Coq.Lists.Streams]
    definitions:
      - {name: fib, type: Stream nat, body: Cons 0 (Cons 1 (zipWith Nat.add fib (tl fib)))}
    """


@pytest.fixture(scope="module")
def shared(new_workspace):
    """The ready specs are verified once for all."""
    return new_workspace()


def script(work, name, text):
    path = work.write(name, "#!/bin/sh\n" + text + "\n")
    path.chmod(0o755)
    return path


@pytest.mark.parametrize("path", ASKED, ids=lambda path: path.stem)
def test_verifies(path, shared):
    check_accepted(shared, path)


def test_an_equation_reads_as_written_and_rests_on_no_axiom(shared):
    shared.verify(ASKED[0].with_name("nothing_described.yaml"), "--no-project")
    assert "0 :.: (S <$> nats)" in (shared.out / "Undescribed.v").read_text()
    printed = shared.client("From Gen Require Import Undescribed. Print Assumptions nats_eq.")
    assert "Closed under the global context" in printed.stdout


def test_one_process_serves_a_spec_and_its_imports(work):
    real = shutil.which("coqtop")
    if real is None:
        pytest.skip("needs coqtop")
    script(work, "bin/coqtop", f'echo started >> {work.folder}/log; exec {real} "$@"')
    compiler = script(work, "bin/coqc", f"echo compiled >> {work.folder}/log")
    work.write("fib.yaml", FIB)
    work.write("more.yaml", """
        module: More
        imports: [fib.yaml, delay]
        definitions:
          - {name: more, type: Stream nat, body: Cons 0 (zipWith Nat.add fib (map S more))}
        """)
    work.generate("more.yaml", "--rocq", compiler)
    assert (work.folder / "log").read_text() == "started\n"
    assert "zipWith_productive :" not in (work.out / "More.v").read_text()


@pytest.mark.parametrize("behaviour, said", [("exec sleep 60", "had not answered after 0.5 s"),
                                             ("kill -9 $$", "stopped with status 137")])
@pytest.mark.parametrize("name", ["coqtop", "coqc"])
def test_a_rocq_that_hangs_or_dies_changes_no_output(work, name, behaviour, said):
    work.generate(work.write("fib.yaml", "module: Fib"))
    before = (work.out / "Fib.v").read_bytes()
    script(work, "bin/coqc", "exit 0")
    script(work, f"bin/{name}", behaviour)
    done = work.generate(work.write("fib.yaml", FIB), "--rocq", "bin/coqc", "--time-limit", "0.5",
                         status=3, timeout=30)
    assert said in done.stderr
    assert (work.out / "Fib.v").read_bytes() == before


def test_rocq_is_needed_only_where_a_spec_leans_on_it(work, root):
    done = work.generate(work.write("fib.yaml", FIB), status=3, env=NO_ROCQ)
    assert "asked about the type `Stream`" in done.stderr
    work.generate(root / "examples" / "basic" / "fib.yaml", env=NO_ROCQ)
    # The entry might be an instance, but the spec is right if it is not.
    unused = work.write("unused.yaml", """
        module: Unused
        imports: [stream]
        context: [A, spare: list A]
        definitions: [{name: same, args: [a: A], type: Stream A, body: Cons a (same a)}]
        """)
    work.generate(unused, env=NO_ROCQ)


@pytest.mark.parametrize("body", [
    "ones |> Cons 1). Redirect \"ran\" Print nat. Definition x := (0",
    "ones |> Cons ltac:(exact 1)",
    "ones |> Cons ltac (* gap *) : (exact 1)",
    "ones |> Cons 1) (ones",
    "ones |> Cons 1 (* open",
    "ones |> Cons 1... Redirect \"ran\" Print nat",
])
def test_a_term_cannot_carry_a_sentence_or_a_tactic(work, body):
    work.write("m.yaml", yaml.safe_dump({
        "module": "M", "imports": ["stream"],
        "preamble": 'Notation "x |> f" := (f x) (at level 50, only parsing).',
        "definitions": [{"name": "ones", "type": "Stream nat", "body": body}]}))
    work.generate("m.yaml", status=2)
    assert [path.name for path in work.folder.iterdir()] == ["m.yaml"]


def test_what_is_unproductive_stays_refused(work):
    done = work.generate(work.write("fib.yaml", FIB.replace("(Cons 1 ", "(")), status=1)
    assert "fib.yaml:4:" in done.stderr and "element 2 needs element 2" in done.stderr


def test_a_changed_host_function_regenerates_its_users(work):
    def host(body):
        work.write("theories/Host.v", f"""
            From Coq Require Export Streams.
            Definition step (s : Stream nat) := {body}.
            """)
        work.coqc("-Q", "theories", "Mine", "theories/Host.v")

    work.write("_CoqProject", "-Q theories Mine")
    work.write("user.yaml", """
        module: User
        requires: [Mine.Host]
        definitions: [{name: s, type: Stream nat, body: Cons 0 (step s)}]
        """)
    work.write("Makefile", "-include specs.d\nout/User.v:\n\ttouch $@\n")
    host("map S s")
    work.generate("user.yaml", "--depfile", "specs.d")
    assert "theories/Host.vo" in (work.folder / "specs.d").read_text().split()
    work.run("make", "-q", "out/User.v")
    host("tl s")
    os.utime(work.folder / "theories/Host.vo", (time.time() + 5,) * 2)
    work.run("make", "-q", "out/User.v", status=1)
    work.generate("user.yaml", status=1)


@pytest.mark.parametrize("entries", ["", """
        types: [{name: flow, existing: true, constructors: [push: [first: nat, rest: flow]]}]"""],
                         ids=["found", "described"])
def test_a_third_module_builds_on_two_that_set_up_the_same(work, entries):
    work.write("Flow.v", """
        CoInductive flow := push { first : nat; rest : flow }.
        CoFixpoint add s t := push (first s + first t) (add (rest s) (rest t)).
        """)
    work.coqc("-Q", ".", "Mine", "Flow.v")
    for name, start in (("left", 1), ("right", 2)):
        work.write(f"{name}.yaml", f"""
        module: {name.title()}
        requires: [Mine.Flow]{entries}
        definitions:
          - name: {name}_sums
            args: [s: flow]
            type: flow
            body: push ({start} + first s) (add (rest s) ({name}_sums s))
        """)
    work.write("both.yaml", """
        module: Both
        imports: [left.yaml, right.yaml]
        definitions:
          - {name: both, type: flow, body: push 1 (add (left_sums both) (right_sums both))}
        checks: [first (rest both) = 5]
        """)
    work.verify("both.yaml", "-Q", ".", "Mine")


def test_a_generated_function_is_followed_through_its_equation(work):
    work.verify(work.write("sums.yaml", """
        module: Sums
        requires: [Coq.Lists.Streams]
        definitions:
          - name: sums
            args: [s: Stream nat]
            type: Stream nat
            body: Cons 0 (zipWith Nat.add s (sums s))
        """))
    work.verify(work.write("user.yaml", """
        module: User
        requires: [Gen.Sums]
        definitions: [{name: s, type: Stream nat, body: sums (map S s)}]
        checks: [Str_nth 3 s = 7]
        """))


def test_eval_takes_a_term_in_the_users_notation(shared):
    spec = ASKED[0].with_name("stdpp_streams.yaml")
    assert shared.cocogen("eval", spec, "stake 2 (S <$> powers 2)").stdout == "[2; 3]\n"
    assert "no end" in shared.cocogen("eval", spec, "S <$> pairs", status=2).stderr


def test_the_interaction_trees_library(work):
    probe = work.client("From ITree Require ITree InterpFacts.", status=None)
    if probe.returncode != 0:
        pytest.skip("the InteractionTrees library is not installed")
    work.verify(Path(__file__).parent / "asked" / "itree" / "events.yaml")
