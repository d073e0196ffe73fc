(** * A power series has an inverse if its constant term has one *)
Local Set Warnings "-deprecated-from-Coq,-notation-for-abbreviation".
From Coq Require Import Ring.
From Gen Require Import Series.
From CHP Require Import Coinduction.

Section Ring.
  Context {R : Type} (zero one : R) (plus times less : R -> R -> R) (minus : R -> R).
  Context (laws : ring_theory zero one plus times less minus eq).
  Add Ring coefficients : laws.

  Local Infix "==" := EqSt (at level 70).
  Local Infix "+" := (sum plus).
  Local Infix "*" := (product plus times).
  Local Notation scalar := (scalar zero).
  Local Notation scale := (scale times).
  Local Notation inverse := (inverse plus times minus).

  Lemma cancel a i : times a i = one -> forall s, s + scale a (scale (minus i) s) == scalar zero.
  Proof.
    intro inverts. coind IH. intro s. peel; [|apply IH].
    transitivity (times (less one (times a i)) (hd s)); [|rewrite inverts]; ring.
  Qed.

  Theorem product_inverse s i : times (hd s) i = one -> s * inverse i s == scalar one.
  Proof. intro inverts. peel; [exact inverts|now apply cancel]. Qed.

  Lemma sum_assoc : forall s t u, s + (t + u) == s + t + u.
  Proof. coind IH. intros s t u. peel; [ring|apply IH]. Qed.

  Lemma sum_comm : forall s t, s + t == t + s.
  Proof. coind IH. intros s t. peel; [ring|apply IH]. Qed.

  Lemma scale_sum r : forall s t, scale r (s + t) == scale r s + scale r t.
  Proof. coind IH. intros s t. peel; [ring|apply IH]. Qed.

  Theorem product_sum : forall s t u, s * (t + u) == s * t + s * u.
  Proof.
    coind IH. intros s t u. peel; [ring|]. rewrite IH, scale_sum, <- !sum_assoc.
    now rewrite (sum_assoc (tl s * u)), (sum_comm (tl s * u)), <- sum_assoc.
  Qed.
End Ring.
