(** * The rules that need functional extensionality *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import FunctionalExtensionality.
Require Import CHP.Level.Relator CHP.Certificate.Rule.

Lemma functions {A} {B : A -> Type} {f g : forall a, B a} : (forall a, f a = g a) -> f = g.
Proof. apply functional_extensionality_dep. Qed.

Lemma function_equal {A B} {Q : relation B} : included Q eq -> included (pointwise (A := A) Q) eq.
Proof. intros HQ f g H. apply functions. intros a. apply HQ, H. Qed.

(** Proves [g = f] from [H], which says [f args = g args]. *)
Ltac turned H :=
  lazymatch type of H with
  | forall _ : _, _ => let x := fresh in refine (functions _); intro x; turned constr:(H x)
  | _ => exact (eq_sym H)
  end.
