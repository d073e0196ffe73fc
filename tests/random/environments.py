"""Preambles that change how Rocq reads text. A spec must mean the same under each of them."""
from random import Random

# Each leaves alone the names and the notations that random definitions use.
ENVIRONMENTS = {
    "implicit arguments": "Global Set Implicit Arguments. Global Set Maximal Implicit Insertion.",
    "inductive flags": "Global Set Uniform Inductive Parameters. Global Unset Elimination Schemes.",
    "primitive projections": "Global Set Primitive Projections.",
    "universe polymorphism": "Global Set Universe Polymorphism.",
    "program mode": "Global Set Program Mode.",
    "goal selector": 'Global Set Default Goal Selector "!". Global Set Mangle Names.',
    "proof using": 'Global Set Default Proof Using "Type".',
    "Ltac2": "From Ltac2 Require Import Ltac2.",
    "ssreflect": "From Coq Require Import ssreflect.",
    "ssrnat": "From mathcomp Require Import ssreflect ssrnat.",
    "implicit types": "Implicit Types level given again H R X : bool.",
    "captured names": "Definition level := tt. Definition given := tt. Definition eq_refl := tt. "
                      "Definition pred := tt. Definition I := tt. Definition conj := tt.",
    "a module Nat": "Module Nat. Definition even := Init.Nat.even. Definition pred := tt. "
                    "Definition div := tt. Definition min := tt. End Nat.",
    "a changed operator": 'Notation "a * b" := (Nat.min a b) : nat_scope.',
    "keywords": "Notation \"'loop' a 'step' b 'round' c\" := (a, b, c) (at level 90).",
}


def hostile_preamble(random: Random, count: int) -> str:
    chosen = random.sample(sorted(ENVIRONMENTS), count)
    return "\n".join(text for name, text in ENVIRONMENTS.items() if name in chosen)
