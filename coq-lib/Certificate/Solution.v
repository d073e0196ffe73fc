(** * What a certified group gets from the fixed point theorem

    A solution may be the limit, a native [CoFixpoint], or a function that the user already has. *)
Require Import CHP.Level.Space CHP.Level.Spaces CHP.Fixpoint.Claim CHP.Fixpoint.Knot.

Section Solution.
  Context {pace lead : nat} {X : space}.

  Definition space_of (c : claim pace lead X) : space := X.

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

(** One dimension of a 1-productive result: round [n] settles level [n]. *)
Definition level_by_level (X : space) (dimension : nat) : claim 1 0 X.
Proof.
  refine (result 1 0 X dimension (fun n => n) _).
  abstract (intros n; cbn; now rewrite <- !plus_n_O).
Defined.

(** These are conversions, but Rocq would check them by comparing the halves' whole claims. *)
Section Members.
  Context {pace lead : nat} {A B : space} {a : claim pace lead A} {b : claim pace lead B}.
  Context {G : inputs} {D : ranks} {f g : both_space A B}.

  Lemma both_hold : holds a G D (former f) (former g) -> holds b G D (latter f) (latter g) ->
    holds (members a b) G D f g.
  Proof. now split. Qed.

  Lemma former_holds : holds (members a b) G D f g -> holds a G D (former f) (former g).
  Proof. now intros []. Qed.

  Lemma latter_holds : holds (members a b) G D f g -> holds b G D (latter f) (latter g).
  Proof. now intros []. Qed.
End Members.
