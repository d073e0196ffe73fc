(** * What a certified group gets from the fixed point theorem

    A solution may be the limit, a native [CoFixpoint], or a function that the user already has. *)
Require Import CHP.Level.Space CHP.Fixpoint.Claim CHP.Fixpoint.Knot.

Section Solution.
  Context {pace lead : nat} {X : space}.

  Definition solution (c : claim pace lead X) (F : X -> X) (f : X) : Prop :=
    forall n, agree X n f (F f).

  Lemma of_cfixpoint c F productive seed : solution c F (cfixpoint c F productive seed).
  Proof. exact (unfolds (cfixpoint_solves c F productive seed)). Qed.

  Context (c : claim pace lead X) (F : X -> X) (productive : advances c F).
  Context (f : X) (solved : solution c F f).

  Lemma fixed : forall n, agree X n (F f) f.
  Proof using solved. exact (folds F f solved). Qed.

  Lemma demand : holds c everywhere everywhere f f.
  Proof using productive solved. exact (solutions_related c F productive f f fixed fixed). Qed.

  Lemma unique g : solution c F g -> forall n, agree X n g f.
  Proof using productive solved.
    intros H. exact (solution_unique c F productive g f (folds F g H) fixed).
  Qed.
End Solution.
Arguments fixed {pace lead X c F f}.
Arguments demand {pace lead X c F} productive {f}.
Arguments unique {pace lead X c F} productive {f}.
