(** * The demand on a codata argument, as generated claims write it *)
Require Import CHP.Level.Space CHP.Level.Spaces CHP.Fixpoint.Claim CHP.Certificate.Rule.

Record reading (A : Type) : Type := Reading {
  read_for : nat -> relation A;
  read_refl : forall level, included eq (read_for level)
}.

(** [how] gives the reading for each dimension of the result. *)
Definition reads {pace lead A X} (how : nat -> reading A) (c : claim pace lead X)
  : claim pace lead (fun_space A X) :=
  Claim.reads (fun d => read_for A (how d)) (fun d n x => read_refl A (how d) n x x eq_refl) c.

(** The usual case: a coinductive argument, which each dimension reads to the same depth. *)
Definition layers {pace lead X} (A : Type) {R : nat -> relation A} (L : Graded.layered R)
    (depth : nat -> nat) (c : claim pace lead X) : claim pace lead (fun_space A X) :=
  Claim.reads (fun _ n => R (depth n)) (fun _ _ _ => Rule.fixed L) c.
