"""What the closer look must not do: accept a loop that stalls, or change a helper's own lemmas."""
import re

import pytest

from conftest import ROOT

FINER = ROOT / "tests" / "accepted" / "finer.yaml"


@pytest.mark.parametrize("keys", [
    "type: delay nat, body: 'match slower loop with now n => now n | later e => e end'",
    "type: Stream nat, body: if hd loop =? 0 then Cons 0 loop else Cons 1 loop",
    "type: Stream nat, body: sums loop",
    "type: Stream nat, body: Cons 0 (orbit (@tl nat) (tl loop))",
    "args: [n: nat], type: Stream nat, body: Cons 0 (times n (@tl nat) (loop n))",
    "args: [t: comb], type: comb, body: roll (spine_map (fun c => c) (unroll (loop t)))",
    "args: [n: nat], type: Stream nat, body: total (chain_of n (loop n))",
    "args: [i: bool], type: run i, body: bump i (loop i)",
    "type: proc io unit, body: 'turns [Done tt; loop]'",
    "args: [p: proc io unit], type: proc io unit, body: andthen p (fun _ => loop p)",
    "args: [n: nat], type: Stream nat, body: if n =? 1 then Cons 0 (loop 3) else loop (n - 1)",
    "args: [n: nat], type: Stream nat, body: if n =? 0 then Cons 0 (loop 3) else loop (n / 1)",
])
def test_a_loop_that_stalls_stays_refused(work, keys):
    text = FINER.read_text().replace("\nchecks:", f"\n  - {{name: loop, {keys}}}\nchecks:")
    message = work.generate(work.write("spec.yaml", text), status=1).stderr
    assert re.findall(r"`(\w+)` is not shown productive", message) == ["loop"]


def test_a_helper_keeps_its_public_demand(work):
    assert "slower reads d to depth n\n" in work.cocogen("explain", FINER, "slower").stdout
    assert "turns reads all of ps\n" in work.cocogen("explain", FINER, "turns").stdout


def test_explain_takes_a_group_whose_members_have_different_results(work):
    spec = work.write("spec.yaml", """
        module: Uneven
        imports: [stream]
        definitions:
          - {name: one, args: [x: Stream nat], type: Stream nat, body: Cons (hd x) (snd two)}
          - {name: two, type: Stream nat * Stream nat, body: "(from 0, Cons 0 (one (from 1)))"}
        """)
    assert "one reads x to depth 1\n" in work.cocogen("explain", spec).stdout


def test_a_slow_rate_serves_a_caller_and_is_stated_as_it_was_released(work):
    body = "Cons (hd x) (" * 64 + "hold (tl x)" + ")" * 64
    spec = work.write("spec.yaml", f"""
        module: Slow
        imports: [stream]
        definitions:
          - {{name: hold, args: [x: Stream nat], type: Stream nat, body: {body}}}
          - {{name: f, type: Stream nat, body: Cons 0 (Cons 1 (drop 50 (hold f)))}}
        """)
    explained = work.cocogen("explain", spec).stdout
    assert "hold reads x to depth n\n" in explained and "f: accepted\n" in explained


def test_a_branch_that_hypotheses_rule_out_costs_no_classical_axiom(work):
    work.verify(work.write("spec.yaml", """
        module: Again
        preamble: |
          CoInductive proc := Done | Ask (X : Set) (k : X -> proc).
          Definition asks (p : proc) : bool := match p with Ask _ _ => true | _ => false end.
        types:
          - {name: proc, existing: true, constructors: [Done, Ask: [X: Set, k: X -> proc]]}
        definitions:
          - name: andthen
            args: [p: proc, q: proc]
            type: proc
            body: match p with Done => q | Ask X k => Ask X (fun x => andthen (k x) q) end
          - name: again
            args: [body: nat -> proc, n: nat]
            type: proc
            hypotheses: [starts: "forall i, asks (body i) = true"]
            body: andthen (body n) (again body (S n))
        checks:
          - asks (again (fun _ => Ask unit (fun _ => Done)) 0) = true
        """))
    printed = work.client("From Gen Require Import Again. Print Assumptions again_eq.").stdout
    assert re.findall(r"^(?:\w+\.)*(\w+)\s+:", printed, re.M) == ["eq_rect_eq"]
