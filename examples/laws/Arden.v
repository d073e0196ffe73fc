(** * Arden's rule: if [l] lacks the empty word, only [star l · m] solves [x = l · x + m] *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import Btauto.
From Gen Require Import Tries.
From CHP Require Import Coinduction.

Section Laws.
  Context {A : Type}.
  Implicit Types k l m x : trie A.
  Local Infix "+" := union.
  Local Infix "·" := concat (at level 40, left associativity).

  Lemma union_comm : forall l m, l + m = m + l.
  Proof. coind IH. intros l m. peel; [btauto|apply IH]. Qed.

  Lemma union_assoc : forall k l m, k + (l + m) = k + l + m.
  Proof. coind IH. intros k l m. peel; [btauto|apply IH]. Qed.

  Lemma union_same : forall l, l + l = l.
  Proof. coind IH. intro l. peel; [btauto|apply IH]. Qed.

  Lemma union_empty : forall l, l + empty = l.
  Proof. coind IH. intro l. peel; [btauto|apply IH]. Qed.

  Lemma union_swap k l m x : k + l + (m + x) = k + m + (l + x).
  Proof. now rewrite !union_assoc, <- (union_assoc k l), (union_comm l), union_assoc. Qed.

  Lemma empty_concat : forall l, empty · l = empty.
  Proof. coind IH. intro l. peel. now rewrite union_empty. Qed.

  Lemma union_concat : forall k l m, (k + l) · m = k · m + l · m.
  Proof.
    coind IH. intros k l m. peel; [btauto|]. rewrite IH, union_swap.
    now destruct (nullable k), (nullable l); rewrite ?(union_comm empty), ?union_same, ?union_empty.
  Qed.

  Lemma concat_assoc : forall k l m, k · l · m = k · (l · m).
  Proof.
    coind IH. intros k l m. peel; [btauto|]. rewrite union_concat, IH, <- union_assoc.
    now destruct (nullable k); rewrite ?empty_concat, ?union_same.
  Qed.

  Theorem arden l m : nullable l = false -> forall x, x = l · x + m -> x = star l · m.
  Proof.
    intros strict x solves. coind IH. rewrite solves. peel; rewrite ?strict; [reflexivity|].
    now rewrite union_empty, concat_assoc, IH.
  Qed.
End Laws.
