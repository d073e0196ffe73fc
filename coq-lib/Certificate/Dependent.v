(** * The rules for a function whose result type depends on its argument

    A handler of events, [forall X, E X -> itree F X], is such a function. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import FunctionalExtensionality.
Require Import CHP.Level.Graded CHP.Type.Split CHP.Certificate.Form CHP.Certificate.Rule.

Section Functions.
  Context {A : Type} {B : A -> Type}.

  Lemma applied (f f' : forall a, B a) (R : forall a, B a -> B a -> Prop) (a : A) :
    everywhere R f f' -> R a (capply (f a)) (capply (f' a)).
  Proof. intros H. apply H. Qed.

  Context {R Q : forall a, B a -> B a -> Prop}.

  Lemma function {f f'} : (forall a, R a (f a) (f' a)) -> everywhere R f f'.
  Proof. exact (fun H => H). Qed.

  Lemma in_function : (forall a, included (R a) (Q a)) -> included (everywhere R) (everywhere Q).
  Proof. intros sub f g H a. apply sub, H. Qed.

  Lemma equal_function : (forall a, included eq (R a)) -> included eq (everywhere R).
  Proof. intros sub f _ <- a. now apply sub. Qed.

  Lemma function_equal : (forall a, included (R a) eq) -> included (everywhere R) eq.
  Proof. intros sub f g H. apply functional_extensionality_dep. intro a. apply sub, H. Qed.

  Lemma of_function {U : nat -> forall a, B a -> B a -> Prop} :
    (forall a, separates (fun n => U n a) (R a)) ->
    separates (fun n => everywhere (U n)) (everywhere R).
  Proof.
    intros same f g. split; [intros H n a; now apply same|intros H a; apply same; intro n; apply H].
  Qed.
End Functions.

(** [R] is the relation on the results, for each argument. *)
Ltac applied R :=
  lazymatch goal with |- _ (capply (?f ?a)) (capply (?f' _)) => refine (applied f f' R a _) end.
