(** * Long chains of [if] on data

    A case analysis restates the rest of the chain at each test, so its proof is quadratic in the
    chain's size. Here the two sides are computed from one list, which holds each branch once. The
    branches do not learn the outcome of their tests. *)
Require Import CHP.Certificate.Form.

Section Chain.
  Context {A : Type} (R : A -> A -> Prop).

  Inductive chain : Type :=
  | Last (a a' : A) (related : R a a')
  | Test (test : bool) (a a' : A) (related : R a a') (otherwise : chain).

  Fixpoint one (c : chain) : A :=
    match c with Last a _ _ => a | Test b a _ _ rest => if b then a else one rest end.

  Fixpoint other (c : chain) : A :=
    match c with Last _ a _ => a | Test b _ a _ rest => if b then a else other rest end.

  Lemma sides c : R (one c) (other c).
  Proof. induction c as [|[]]; assumption. Qed.
End Chain.

Ltac links l r :=
  lazymatch l with
  | cbranch _ _ => simple refine (Last _ l r _)
  | if ?test then ?a else ?rest =>
      lazymatch r with
      | if _ then ?a' else ?rest' => simple refine (Test _ test a a' _ _); [|links rest rest']
      end
  end.

(** Leaves a goal for each branch, in order. *)
Ltac on_tests :=
  lazymatch goal with
  | |- ?R ?l ?r =>
      let c := fresh in
      simple refine (let c : chain R := _ in _); [links l r | exact_no_check (sides R c)]
  end.
