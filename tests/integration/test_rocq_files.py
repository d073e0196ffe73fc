"""Corecursive definitions in Rocq files. The files in rocq_files/ state their results."""
import json
import re
from pathlib import Path

import pytest
from cases import check_accepted
from samples import BASE

SAMPLES = sorted((Path(__file__).parent / "rocq_files").glob("*.v"))
STREAMS = "From Coq Require Import Streams.\n"
NATS = "CoFixpoint nats := Cons 0 (map S nats).\n"
ENDLESS = "Fixpoint endless (n : nat) : nat := endless n.\n"


def assumptions(work, module, *names):
    return work.client(f"From Gen Require Import {module}.\n" + "".join(
        f"Print Assumptions {name}.\n" for name in names)).stdout


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda sample: sample.stem)
def test_samples_verify_with_no_warning(work, sample):
    check_accepted(work, sample)
    assert "Unset Guard" not in (work.out / sample.name).read_text()


def test_all_but_the_refused_sentence_stays_and_nothing_is_assumed(work):
    before = (STREAMS + "(* Kept. *)\nCoFixpoint ones := Cons 1 ones.\n").replace("\n", "\r\n")
    after = "\r\nDefinition later := tl nats. (* Kept too. *)"
    (work.folder / "A.v").write_bytes(("\ufeff" + before + NATS.strip() + after).encode())
    work.verify("A.v")
    text = (work.out / "A.v").read_bytes().decode().split("\n", 1)[1]
    assert text.startswith(before) and text.endswith(after) and "ones_eq" not in text
    assert assumptions(work, "A", "nats_eq") == "Closed under the global context\n"
    work.generate("A.v", "--check")


@pytest.mark.parametrize("text", [
    "Unset Guard Checking.\n" + ENDLESS + NATS,
    "Unset Guard Checking.\nSection S.\n" + NATS + "End S.\nSection T.\n" + ENDLESS + "End T.\n",
    "Unset Guard Checking.\n" + NATS
    + "Definition endless : Stream nat. Proof. cofix again. exact again. Defined.\n",
    "Unset Guard Checking.\n" + NATS + "Definition endless := hd (cofix s : Stream nat := s).\n",
    "#[bypass_check(guard)] " + ENDLESS + "#[bypass_check(guard)] " + NATS,
])
def test_a_switch_stays_for_what_else_needs_it(work, text):
    message = work.verify(work.write("A.v", STREAMS + text), "-q").stderr
    assert re.findall(r"A.v:(\d+):\d+: warning: the guard checker stays off", message) == ["2"]
    assert assumptions(work, "A", "nats", "nats_eq") == 2 * "Closed under the global context\n"
    assert "assumed to be guarded" in assumptions(work, "A", "endless")


def test_a_switch_goes_if_a_local_cofix_is_proved(work):
    work.write("A.v", STREAMS + "Unset Guard Checking.\n"
               "Definition positive := tl (cofix s := Cons 0 (map S s)).\n")
    assert "guard checker" not in work.verify("A.v", "-q").stderr
    assert assumptions(work, "A", "positive") == "Closed under the global context\n"


def test_a_local_cofix_is_refused_at_its_call(work):
    work.write("A.v", STREAMS + "Definition first := hd (cofix s : Stream nat := Cons 0 (tl s)).\n")
    assert "A.v:2:57: error: `first_s` is not shown" in work.generate("A.v", status=1).stderr


def test_every_refusal_is_placed_and_nothing_is_written(work):
    work.write("A.v", STREAMS + "Section S.\nCoFixpoint a : Stream nat := Cons 0 (tl a).\n" + NATS
               + "CoFixpoint b : Stream nat := tl b.\nEnd S.\n")
    report = json.loads(work.verify("A.v", "--json", status=1).stdout)
    assert [found["location"]["line"] for found in report["diagnostics"]] == [3, 5]
    verdicts = {verdict["name"]: verdict["accepted"] for verdict in report["verdicts"]}
    assert [verdicts[name] for name in ("a", "nats", "b")] == [False, True, False]
    assert not work.out.exists()


@pytest.mark.parametrize("text, place", [
    ("Check 1 + true.\n" + NATS, "2:11"),
    ("CoFixpoint nats := Cons 0 (mapp S nats).\n", "2:28"),
    ("Definition f := cofix s := s.\n", "2:17"),
    (NATS + "Check absent.\n", "3:7"),
    ("(*cocogen measure: absent *)\nCoFixpoint f (n : nat) : Stream nat :=\n"
     "  match n with O => Cons 0 (f 5) | S k => f k end.\n", "2:20"),
])
def test_rocqs_errors_are_placed(work, text, place):
    message = work.verify(work.write("A.v", STREAMS + text), "-q", status=None).stderr
    assert f"A.v:{place}: error: " in message and "preamble" not in message
    assert "cocogen'" not in message


def test_explain_and_eval(work):
    work.write("A.v", STREAMS + "CoFixpoint ones := Cons 1 ones.\n" + NATS)
    assert {"ones", "nats"} <= set(re.findall(r"\w+", work.cocogen("explain", "A.v").stdout))
    assert work.cocogen("explain", "A.v", "nats", "--format", "dot").stdout.startswith("digraph")
    assert work.cocogen("eval", "A.v", "Str_nth 4 nats + hd ones").stdout == "5\n"
    assert "no end" in work.cocogen("eval", "A.v", "tl nats", status=2).stderr


def test_demands_carry_between_rocq_files_and_specs(work):
    work.write("Sums.v", """
        CoInductive flow := push { first : nat; rest : flow }.
        CoFixpoint add s t := push (first s + first t) (add (rest s) (rest t)).
        CoFixpoint sums (s : flow) : flow := push 1 (add s (sums s)).
    """)
    work.write("middle.yaml", """
        module: Middle
        imports: [Sums.v]
        definitions:
          - {name: twice, args: [s: flow], type: flow, body: sums (sums s)}
    """)
    work.write("Top.v", """
        From Gen Require Import Middle.
        CoFixpoint growing := twice growing.
        Goal flow_bisim growing (twice growing). Proof. apply growing_eq. Qed.
        Goal first (rest (rest growing)) = 4. Proof. vm_compute. reflexivity. Qed.
    """)
    work.verify("Top.v")
    assert assumptions(work, "Top", "growing_eq") == "Closed under the global context\n"


def test_a_rocq_file_builds_on_a_type_that_a_spec_declares(work):
    work.write("base.yaml", BASE)
    work.write("A.v", """
        From Gen Require Import Base.
        CoFixpoint nats : stream := scons 0 (smap S nats).
        Goal nats = scons 0 (smap S nats). Proof. apply nats_eq. Qed.
    """)
    work.verify("A.v")


def test_a_second_file_uses_the_first_ones_bisimilarity_on_a_primitive_record(work):
    work.write("First.v", """
        Set Primitive Projections.
        CoInductive flow := push { first : nat; rest : flow }.
        CoFixpoint up s := push (S (first s)) (up (rest s)).
        CoFixpoint nats := push 0 (up nats).
    """)
    work.verify(work.write("Second.v", """
        From Gen Require Import First.
        CoFixpoint later := push 1 (up later).
        Check later_eq : flow_bisim later (push 1 (up later)).
    """))
