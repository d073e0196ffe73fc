"""Each row of the manual's table of axioms holds of an example, by `Print Assumptions`."""
import re

import pytest
from cases import assumptions

STREAM = """
module: Sample
imports: [stream]
definitions:
"""
OF_TYPES = {"eq_rect_eq", "bisim_eq", "functional_extensionality_dep"}
# By the start of the row. Each spec defines `f`.
SAMPLES = {
    "Existing types |": STREAM + "  - {name: f, type: Stream nat, body: Cons 0 (smap S f)}",
    "An existing type with indices": """
module: Sample
preamble: |
  CoInductive up : nat -> Type := stop : up 0 | next (n : nat) (rest : up (S n)) : up n.
types:
  - name: up
    existing: true
    indices: [n: nat]
    constructors:
      - stop: {fields: [], builds: up 0}
      - next: {fields: [n: nat, rest: up (S n)], builds: up n}
definitions:
  - {name: f, args: [n: nat], type: up n, body: next n (f (S n))}
""",
    "An existing type with a dependent field": """
module: Sample
preamble: |
  CoInductive tree := leaf | node (n : nat) (child : {k : nat | k < n} -> tree).
types:
  - name: tree
    existing: true
    constructors: [leaf, node: [n: nat, child: "{k : nat | k < n} -> tree"]]
definitions:
  - name: copy
    args: [t: tree]
    type: tree
    body: match t with leaf => leaf | node n child => node n (fun k => copy (child k)) end
  - {name: f, type: tree, body: node 1 (fun _ => copy f)}
""",
    "Existing types, where a function": STREAM + """
  - name: f
    args: [xs: nat -> Stream nat]
    type: Stream nat
    body: Cons (total (fun i => hd (xs i))) (f (fun i => tl (xs i)))
preamble: "Definition total (g : nat -> nat) := g 0."
""",
    "Types that a spec declares": """
module: Sample
types:
  - {name: tree, constructors: [node: [child: bool -> tree]]}
definitions:
  - {name: f, type: tree, body: node (fun _ => f)}
""",
    "`hypotheses` or a `domain`": """
module: Sample
types:
  - name: up
    indices: [n: nat]
    constructors:
      - stop: {fields: [implicit n: nat], builds: up n}
      - next: {fields: [implicit n: nat, rest: up (S n)], builds: up n}
definitions:
  - name: f
    args: [n: nat, k: nat]
    type: up n
    hypotheses: [positive: 0 < k]
    measure: k
    seed: stop
    body: match k with O => f n k | S _ => next (f (S n) k) end
""",
    "Any of these": """
module: Sample
types:
  - {name: flow, constructors: [push: [first: nat, rest: flow]]}
definitions:
  - {name: f, args: [s: flow], type: flow, body: push (first s) (f (rest s))}
""",
    "A `domain`": STREAM + """
  - name: f
    args: [s: Stream bool]
    type: Stream bool
    domain: forall start, exists n, start <= n /\\ Str_nth n s = true
    until: Str_nth steps s
    body: if hd s then Cons true (f (tl s)) else f (tl s)
    proof: |
      1, 2: intros start; destruct (in_domain (S start)) as [[|n] [late passes]];
        [lia | exists n; split; [lia | exact passes]].
      destruct (in_domain 0) as [n [_ passes]]. exists n. exact passes.
requires: [Coq.micromega.Lia]
""",
}


def rows(root):
    table = (root / "docs/trust.md").read_text().split("| Your definition is on |")[1]
    return table.split("\n\n")[0].splitlines()[2:]


def test_every_row_has_an_example(root):
    assert len(rows(root)) == len(SAMPLES)


@pytest.mark.parametrize("start", SAMPLES)
def test_the_lemmas_rest_on_what_the_row_says(work, root, start):
    [row] = [row for row in rows(root) if row.startswith("| " + start)]
    style = ["--style", "paper"] if "--style paper" in row else []
    work.verify(work.write("sample.yaml", SAMPLES[start]), *style)
    lemmas = set(re.findall(r"Parameter (\w+_(?:eq|unique|productive))\b",
                            (work.out / "Sample.v").read_text()))
    printed = work.client("From Gen Require Import Sample.\n" + "".join(
        f"Print Assumptions {lemma}.\n" for lemma in lemmas)).stdout
    assert "f_eq" in lemmas
    stated = set(re.findall(r"`(\w+)`", row.split("|")[2]))
    of_types = OF_TYPES if "beside those of its type" in row else set()
    assert assumptions(printed) - of_types == stated


def test_bisim_eq_implies_functional_extensionality(work):
    printed = work.client("""
        Require Import CHP.Functor.Container CHP.Type.Final.
        Section Extensionality.
          Variables (A : Type) (B : A -> Type).
          (* A root with one leaf for each argument, which holds the function's value there. *)
          Let C (i : option A) : container (option A) :=
            match i with
            | None => Build_container _ unit (fun _ => A) (fun _ a => Some a)
            | Some a => Build_container _ (B a) (fun _ => False) (fun _ _ => None)
            end.
          Let leaf a (b : B a) := In _ C (Some a) b (fun no : False => match no with end).
          Let table (f : forall a, B a) := In _ C None tt (fun a => leaf a (f a)).
          Lemma extensionality (f g : forall a, B a) : (forall a, f a = g a) -> f = g.
          Proof.
            intros same.
            apply (f_equal (fun (t : M C None) a => root (subtree t a))
              (x := table f) (y := table g)).
            apply bisim_eq. do 2 constructor. intros a. cbn. rewrite same.
            do 2 constructor. intros [].
          Qed.
        End Extensionality.
        Print Assumptions extensionality.
    """).stdout
    assert assumptions(printed) == {"bisim_eq"}
