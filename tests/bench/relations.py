"""The paper's method on the `wide` family: compose each combinator's relation, and call nia."""
import itertools
from typing import Callable

# Given the name of the output level, the constraint between it and the input level nI.
Relation = Callable[[str], str]

_numbers = itertools.count()


def itself(out: str) -> str:
    return f"nI = {out}"


def tail(inner: Relation) -> Relation:
    def relation(out: str) -> str:
        n = f"n{next(_numbers)}"
        return rf"exists {n}, ({n} = {out} + 1 /\ {out} > 0) /\ ({inner(n)})"
    return relation


def cons_constant(rest: Relation) -> Relation:
    def relation(out: str) -> str:
        n = f"n{next(_numbers)}"
        return rf"exists {n} b, (b = true /\ {n} + 1 = {out}) /\ (False \/ ({rest(n)}))"
    return relation


def zipped(left: Relation, right: Relation) -> Relation:
    def relation(out: str) -> str:
        m, n = f"n{next(_numbers)}", f"n{next(_numbers)}"
        return rf"exists {m} {n}, ({m} = {out} /\ {n} = {out}) /\ (({left(m)}) \/ ({right(n)}))"
    return relation


def wide_proof(size: int) -> str:
    copies: list[Relation] = [itself]
    while len(copies) < size:
        copies.append(tail(copies[-1]))
    body = copies.pop()
    while copies:
        body = zipped(copies.pop(), body)
    for _ in range(size):
        body = cons_constant(body)
    return rf"""From Coq Require Import Lia.
Goal forall nI nO : nat, ({body("nO")}) -> nI + 1 <= nO.
Proof.
  intros.
  repeat match goal with
  | H : exists _, _ |- _ => destruct H
  | H : _ /\ _ |- _ => destruct H
  | H : _ \/ _ |- _ => destruct H
  end; nia.
Qed.
"""
