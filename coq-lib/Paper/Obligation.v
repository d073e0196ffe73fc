(** * How a generated file meets the obligation of a fixed point

    The combination principles give the productivity that a form has. What is left is that this
    lies within the one that the theorem asks for. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import FunctionalExtensionality.
From Coq Require Program.Tactics.
Require Import CHP.Type.CTT CHP.Level.Level CHP.Level.Equality.
Require Import CHP.Productivity.Productivity CHP.Productivity.Uniform CHP.Productivity.Needs.
Require Import CHP.Fixpoint.Seed CHP.Fixpoint.Productive CHP.Tactics.Inclusion.
Local Open Scope coco_scope.

Definition lies_within {C1 C2} (p target : productivity C1 C2) : Prop :=
  exists D, allows target D /\ forall n, needs p (each n) (D n).

Theorem productive_within {C1 C2} {p target} {f : C1 --> C2} :
  productive p f -> lies_within p target -> productive target f.
Proof. intros H (D & allowed & bounds). exact (productive_by_needs allowed f H bounds). Qed.

(** For a function that is not corecursive, and computes as the form [g] does. *)
Corollary productive_like {C1 C2} {p target} {f : C1 --> C2} g :
  productive p g -> g = f -> lies_within p target -> productive target f.
Proof. intros H <-. exact (productive_within H). Qed.

Theorem so_productive_within {A B C1 C2} {p0 p q target h} {F : (A --> B) -> C1 --> C2} :
  so_productive p0 p q F -> lies_within p target ->
  (forall n, needs q (each n) (within (h n))) -> so_productive p0 target (uniform h) F.
Proof.
  intros H (D & allowed & bounds). exact (so_productive_by_needs allowed p0 q h F H bounds).
Qed.

Theorem pi_productive_within {J} {A B : J -> CTT} {C1 C2} {p0 p q target h}
    {F : functions A B -> C1 --> C2} :
  pi_productive p0 p q F -> lies_within p target ->
  (forall j n, needs (q j) (each n) (within (h n))) ->
  pi_productive p0 target (fun _ => uniform h) F.
Proof.
  intros H (D & allowed & bounds). exact (pi_productive_by_needs allowed p0 q h F H bounds).
Qed.

Arguments productive_within {C1 C2 p target f} & _ _.
Arguments productive_like {C1 C2 p target f} & g _ _ _.
Arguments so_productive_within {A B C1 C2 p0 p q target h F} & _ _ _.
Arguments pi_productive_within {J A B C1 C2 p0 p q target h F} & _ _ _.

Ltac inclusion :=
  lazymatch goal with
  | |- _ = _ => exact eq_refl
  | |- lies_within _ _ => eexists; split; [find_allowance|bound_needs]
  | |- forall n, needs _ (each n) _ => bound_needs
  | |- _ => intro; bound_needs
  end.

Lemma cfixpoint2_unique_at {C1 C2} {start : Seed (expC (sem C1) C2)} {ext : Extensional C2}
    p F ok (f : C1 --> C2) :
  (forall x, f x = F f x) -> forall x, f x = cfixpoint2 p F ok x.
Proof.
  intros H x. rewrite <- (cfixpoint2_unique p F ok f); [reflexivity|].
  symmetry. now apply functional_extensionality.
Qed.
