"""Goals that automation leaves are shown at their calls, and can be proved as lemmas."""
import json
import textwrap

import pytest

SPEC = """\
module: Logs
preamble: |
  Definition half n := Nat.div2 n.
  Opaque half.
types:
  - {name: stream, constructors: [scons: [shead: nat, stail: stream]]}
definitions:
  - {name: small, args: [n: nat], type: bool, body: Nat.ltb n 3}
  - name: first
    args: [n: nat]
    type: stream
    measure: n
    body: |
      if small n then scons n (first n)
      else if Nat.even n then first (half n)
      else first (Nat.log2 n)
%s
"""
SECOND = """\
  - name: second
    args: [k: nat]
    type: stream
    measure: k
    body: if small k then scons k (second k) else second (Nat.sqrt k)
"""


def messages(work, keys):
    work.write("logs.yaml", SPEC % keys)
    return json.loads(work.verify("logs.yaml", "--json", status=3).stdout)["diagnostics"]


def test_every_goal_is_shown_at_its_call_with_its_hypotheses(work):
    found = messages(work, SECOND)
    assert [(each["id"], each["location"]["line"]) for each in found] == [
        ("open-goal", 15), ("open-goal", 16), ("open-goal", 21)]
    texts = [each["message"] for each in found]
    assert "small n = false" in texts[0] and "Nat.even n = true" in texts[0]
    assert [text.splitlines()[-1].strip() for text in texts] == [
        "half n < n", "Nat.log2 n < n", "Nat.sqrt k < k"]
    assert "'" not in "".join(texts)
    assert not list(work.out.glob("*.vo"))


def test_a_proof_shows_what_it_prints_and_what_it_leaves(work):
    keys = '    proof: |\n      idtac "here". assert (0 <= n) by lia. exfalso.'
    one, other, printed = messages(work, keys)
    assert (printed["id"], printed["location"]["line"]) == ("proof-output", 18)
    assert "here" in printed["message"]
    assert [each["location"]["line"] for each in (one, other)] == [15, 16]
    assert "0 <= n" in one["message"] and one["message"].endswith("False")


@pytest.mark.parametrize("proof", ["lia", "|\n      - shelve."])
def test_a_proof_that_fails_is_shown_with_its_goals(work, proof):
    work.write("logs.yaml", SPEC % f"    proof: {proof}")
    shown = work.verify("logs.yaml", status=3).stderr
    assert "half n < n" in shown and "Nat.log2 n < n" in shown


def test_the_lemmas_are_proved_in_their_context_and_then_named(work):
    work.write("logs.yaml", SPEC % "")
    lemmas = work.cocogen("obligations", "logs.yaml").stdout
    assert not work.out.exists()
    proof = """Proof. intros n large _. rewrite small_eq in large.
      apply PeanoNat.Nat.ltb_ge in large.
      first [apply PeanoNat.Nat.lt_div2|apply PeanoNat.Nat.log2_lt_lin]; lia. Qed."""
    assert lemmas.count("Proof. Qed.") == 2 and "eauto using first_measure_1," in lemmas
    whole = work.cocogen("obligations", "--context", "logs.yaml").stdout
    work.client(whole.replace("Proof. Qed.", proof))
    proved = textwrap.indent(lemmas.replace("Proof. Qed.", proof), "      ")
    work.write("logs.yaml", SPEC % (
        f"    lemmas: |\n{proved}    proof: eauto using first_measure_1, first_measure_2"))
    work.verify("logs.yaml")
    assert work.cocogen("obligations", "logs.yaml").stdout == "(* No goal is open. *)\n"


def test_automation_knows_the_arithmetic_of_mathcomp(work):
    if work.client("From mathcomp Require ssrnat.", status=None).returncode != 0:
        pytest.skip("MathComp is not installed")
    work.client("""
        From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat.
        Require CHP.Tactics.Arithmetic.
        Goal forall n k, (n == 0) = false -> (n - 1 + k * 0 < n)%coq_nat.
        Proof. Arithmetic.discharge. Qed.
        Goal forall n k, k < n -> minn k n < maxn n 2 + k.
        Proof. Arithmetic.discharge. Qed.
        Goal forall n k, k <= n -> n != 0.
        Proof. Fail Arithmetic.discharge. Abort.
        """)
