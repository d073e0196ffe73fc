"""What definitions get, what is refused, and that Rocq does not take the engine's word."""
import re

import pytest

from conftest import ROOT

ACCEPTED = sorted((ROOT / "tests" / "accepted").glob("*.yaml"))
STREAMS = ROOT / "examples" / "basic" / "streams.yaml"


def spec(work, *definitions, imports=STREAMS, more=""):
    entries = "".join(f"  - {{{definition}}}\n" for definition in definitions)
    return work.write("spec.yaml",
                      f"module: Spec\nimports: ['{imports}']\n{more}definitions:\n{entries}")


def constant(name, body):
    return f"name: {name}, type: stream nat, body: '{body}'"


def function(body, more=""):
    return f"name: f, args: [n: nat, x: stream nat], type: stream nat, body: '{body}', {more}"


@pytest.fixture(scope="module")
def shared(new_workspace):
    return new_workspace()


@pytest.mark.parametrize("path", ACCEPTED, ids=lambda path: path.stem)
def test_these_verify_and_compute(shared, path):
    shared.verify(path)


@pytest.mark.parametrize("body, cause", [
    ("scons (shead s) (scons 1 (stail s))", "its first element needs its first element"),
    ("scons 0 (stail s)", "element 2 needs element 2"),
    ("smap S s", "element 1 needs element 1"),
    ("scons 0 (scons 1 (evens s))", "element 5 needs element 5"),
    ("scons 0 (scons (list_sum (take 2 s)) s)", "element 2 needs element 2"),
    ("scons 0 (hd s (map stail [s]))", "element 2 needs element 2"),
    ("scons 0 (Nat.iter 2 stail s)", "any amount of this recursive call may be read"),
])
def test_a_refusal_gives_the_first_level_that_stalls(work, body, cause):
    path = spec(work, constant("s", body), imports=ROOT / "examples/literature/rates.yaml")
    message = work.generate(path, status=1).stderr
    assert "`s` is not shown productive" in message and cause in message
    assert not work.out.exists()


@pytest.mark.parametrize("path, name, demand", [
    ("basic/streams.yaml", "take", "reads s to depth n"),
    ("literature/rates.yaml", "interleave", "reads x to depth (n + 1) / 2"),
    ("literature/rates.yaml", "interleave", "reads y to depth n / 2"),
    ("literature/rates.yaml", "evens", "reads x to depth 2 * n - 1"),
    ("literature/rose.yaml", "layer", "reads t to depth 1 + n"),
    ("paper/roundrobin.yaml", "drop", "reads x to depth n + k"),
    ("paper/roundrobin.yaml", "adds", "reads x to depth n - m"),
    ("paper/foo.yaml", "prepend", "reads x to depth n - length l"),
])
def test_demands_are_inferred_exactly(work, path, name, demand):
    assert f"{name} {demand}\n" in work.cocogen("explain", ROOT / "examples" / path, name).stdout


def altered(work, change, status=1):
    """Verifies the spec, changes its module's text, and gives Rocq's complaint."""
    work.verify("spec.yaml")
    module = work.out / "Spec.v"
    text = change(module.read_text())
    assert text != module.read_text()
    module.write_text(text)
    return work.coqc(module, status=status).stderr


def test_a_certificate_that_claims_too_little_demand_fails_in_rocq(work):
    spec(work, "name: f, args: [x: stream nat], type: stream nat, body: stail (stail x)")
    shallow = re.compile(r"\(level \+ 2\)")
    deep = re.compile(r"(Demand\.Level \(Demand\.Const) 2")
    complaint = altered(work, lambda text: deep.sub(r"\1 1", shallow.sub("(level + 1)", text)))
    assert "covered" in complaint


def test_the_proof_of_s5_does_not_prove_s4(work):
    """s4 starts with its own head. The form changes with the equation, so the proof is reached."""
    spec(work, constant("s", "scons 41 (scons (shead s) (stail s))"))
    altered(work, lambda text: text.replace("41", "(shead (from 7))"), status=0)
    complaint = altered(work, lambda text: text.replace("41", "(shead s)"))
    assert re.search(r"stream_upto.*scons( nat)?\s+\(@?shead", complaint, re.S)


def test_a_wrong_closed_demand_is_refused_at_once(work):
    path = spec(work, function("scons (shead (stail x)) (f n (stail x))", "demand: [x: level]"))
    assert "level 1 reads 2 layers, and the demand allows 1" in work.generate(path, status=1).stderr


def test_a_wrong_demand_on_data_is_refused_by_rocq(work):
    path = spec(work, function("scons (shead x) (f n (stail x))", "demand: [x: level * n]"))
    work.generate(path)
    assert "this reads no more layers than it may" in work.verify(path, status=3).stderr


def test_a_measure_that_does_not_fall_is_reported_at_the_call_with_its_goal(work):
    body = "if n =? 0 then scons 0 (f 1 x) else f (n + 1) x"
    path = spec(work, function(body, "measure: n"))
    column = path.read_text().splitlines()[3].index("f (n + 1) x") + 1
    message = work.verify(path, status=3).stderr
    assert f"spec.yaml:4:{column}: error" in message and "n + 1 < n" in message


def test_proof_closes_what_automation_cannot(work):
    body = "if n =? 0 then scons 0 (f 9 x) else f (Nat.log2 n) x"
    unproved = work.verify(spec(work, function(body, "measure: n")), status=3)
    assert "Nat.log2 n < n" in unproved.stderr
    proof = "proof: 'apply Nat.log2_lt_lin, Nat.neq_0_lt_0, Nat.eqb_neq; assumption'"
    work.verify(spec(work, function(body, f"measure: n, {proof}")))


def test_an_empty_chunk_needs_a_hypothesis(work):
    path = spec(work, "name: g, args: [chunk: nat -> list nat, n: nat], type: stream nat, "
                "body: prepend (chunk n) (g chunk (S n))", imports=ROOT / "examples/paper/foo.yaml")
    assert "`hypotheses`" in work.generate(path, status=1).stderr


def test_a_large_group_states_uniqueness_of_all_its_members_at_once(work):
    cycle = [constant(f"d{i}", f"smap S d{i - 1}") for i in range(1, 10)]
    work.verify(spec(work, constant("d0", "scons 0 d9"), *cycle,
                     more="checks: ['take 3 d2 = [2; 11; 20]']\n"))
    assert "_equations" in work.client("From Gen Require Import Spec. Check d4_unique.").stdout


def test_lets_that_share_are_not_inlined(work):
    lets = "".join(f"let x{i + 1} := zip Nat.max x{i} x{i} in " for i in range(40))
    path = spec(work, constant("s", f"let x0 := smap S s in {lets}scons 0 x40"),
                more="checks: ['take 4 s = [0; 1; 2; 3]']\n")
    work.verify(path)
    links = re.findall(r"^( +)\S*clet .*\(fun x\d+'it =>$", (work.out / "Spec.v").read_text(), re.M)
    assert len(links) > 40 and max(map(len, links)) < 10


def test_a_sealed_module_keeps_its_lemmas_and_hides_its_values(work):
    work.verify("--seal", ROOT / "examples/basic/fib.yaml")
    work.client("""
        From Gen Require Import Fib.
        Goal shead fib = 0. Proof. Fail (vm_compute; reflexivity). now rewrite fib_eq. Qed.
        """)


def test_simpl_leaves_definitions_folded_and_rewriting_works_under_them(work):
    work.use_examples()
    work.client("""
        From Coq Require Import Setoid.
        From Gen Require Import OnStdlib.
        Goal hd fib = 0. Proof. Fail progress simpl. reflexivity. Qed.
        Goal EqSt (plus_streams fib fib)
                  (plus_streams (Cons 0 (Cons 1 (plus_streams fib (tl fib)))) fib).
        Proof. rewrite <- fib_eq. reflexivity. Qed.
        """)


def test_filter_has_its_equation_on_its_domain_and_runs_once_extracted(work):
    work.use_examples()
    work.client("""
        From Coq Require Extraction ExtrOcamlBasic.
        From Gen Require Import Filter.
        Goal forall p (x : stream nat),
          (forall start, exists n, start <= n /\\ p (element n x) = true) ->
          p (shead x) = false -> sfilter p x = sfilter p (stail x).
        Proof. intros p x often fails. now rewrite sfilter_eq, fails. Qed.
        Definition sides (_ : unit) := (take 4 (sfilter Nat.even (from 1)), [2; 4; 6; 8]).
        Extraction "code.ml" sides.
        """)
    work.write("main.ml",
               "let () = let a, b = Code.sides () in print_string (string_of_bool (a = b))")
    work.run(*"ocamlfind ocamlopt -w -a code.mli code.ml main.ml -o main".split())
    assert work.run("./main", timeout=60).stdout == "true"


@pytest.mark.parametrize("body, status", [("Cons (2 * hd x) (double (tl x))", 0),
                                          ("Cons (3 * hd x) (double (tl x))", 3)])
def test_an_existing_function_must_satisfy_its_equation(work, body, status):
    preamble = ("preamble: 'CoFixpoint double (x : Stream nat) : Stream nat := "
                "match x with Cons a t => Cons (2 * a) (double t) end.'\n")
    path = spec(work, f"name: double, existing: true, args: [x: Stream nat], type: Stream nat, "
                f"body: {body}", imports=ROOT / "examples/existing/stdlib_streams.yaml",
                more=preamble)
    message = work.verify(path, status=status).stderr
    assert ("spec.yaml:5:" in message and "does not follow" in message) == (status == 3)
