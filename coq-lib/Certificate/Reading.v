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
