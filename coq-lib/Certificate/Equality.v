(** * From every level to an equation

    Nothing here uses an axiom. Whether a type's own equality does is up to that type. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import List.
Require Import CHP.Level.Graded CHP.Level.Relator CHP.Certificate.Rule.

Lemma conclude {A} {R : nat -> relation A} {E : relation A} (S : separates R E) {x y} :
  (forall n, R n x y) -> E x y.
Proof. apply S. Qed.

Lemma at_level {A} {R : nat -> relation A} {E : relation A} (S : separates R E) {x y} :
  E x y -> forall n, R n x y.
Proof. apply S. Qed.

Lemma of_data {A} : separates (fun _ => @eq A) eq.
Proof. intros x y. split; [auto | intros H; exact (H 0)]. Qed.

(** Replaces a lifted relation by [=], where they coincide. *)
Lemma as_equal {A} {R : nat -> relation A} {E : relation A} :
  separates R E -> included eq E -> included E eq -> separates R eq.
Proof. intros S from to x y. split; intros H; [apply S, from, H | apply to, S, H]. Qed.

Section Formers.
  Context {A B : Type} {R : nat -> relation A} {Q : nat -> relation B}.
  Context {E : relation A} {F : relation B}.

  Lemma of_pair : separates R E -> separates Q F ->
    separates (fun n => prod_rel (R n) (Q n)) (prod_rel E F).
  Proof.
    intros SR SQ p q. split.
    - intros [] n. split; [now apply SR | now apply SQ].
    - intros H. split; [apply SR | apply SQ]; intros n; apply H.
  Qed.

  Lemma of_sum : separates R E -> separates Q F ->
    separates (fun n => sum_rel (R n) (Q n)) (sum_rel E F).
  Proof.
    intros SR SQ p q. split.
    - intros [] n; constructor; [now apply SR | now apply SQ].
    - intros H. destruct (H 0); constructor; [apply SR | apply SQ]; intros n;
        specialize (H n); now inversion H.
  Qed.

  Lemma of_option : separates R E -> separates (fun n => option_rel (R n)) (option_rel E).
  Proof.
    intros SR p q. split.
    - intros [] n; constructor. now apply SR.
    - intros H. destruct (H 0); constructor. apply SR. intros n. specialize (H n). now inversion H.
  Qed.

  Lemma of_list : separates R E -> separates (fun n => Forall2 (R n)) (Forall2 E).
  Proof.
    intros SR l m. split.
    - intros H n. induction H; constructor; [now apply SR | assumption].
    - intros H. induction (H 0) as [|x y l m _ _ IH]; constructor; [apply SR | apply IH];
        intros n; specialize (H n); now inversion H.
  Qed.

  Lemma of_function : separates Q F ->
    separates (fun n => pointwise (A := A) (Q n)) (pointwise F).
  Proof.
    intros SQ f g. split; [intros H n a; now apply SQ | intros H a; apply SQ; intros n; apply H].
  Qed.
End Formers.
