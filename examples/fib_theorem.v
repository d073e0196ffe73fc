(** * Two theorems about the generated [fib], from its equations alone

    [Theorems] knows only the module type, so it cannot compute [fib] or see how it was built. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import PeanoNat.
From Gen Require Import Fib.

Fixpoint fibonacci (n : nat) : nat :=
  match n with
  | 0 => 0
  | S m => match m with 0 => 1 | S k => fibonacci k + fibonacci m end
  end.

Fixpoint element {A} (n : nat) (s : stream A) : A :=
  match n with 0 => shead s | S k => element k (stail s) end.

Lemma element_zip {A B C} (g : A -> B -> C) n :
  forall x y, element n (zip g x y) = g (element n x) (element n y).
Proof.
  induction n as [|n IH]; intros x y; cbn [element]; rewrite zip_eq.
  - apply shead_scons.
  - rewrite stail_scons. apply IH.
Qed.

Lemma element_smap {A B} (g : A -> B) n : forall x, element n (smap g x) = g (element n x).
Proof.
  induction n as [|n IH]; intro x; cbn [element]; rewrite smap_eq.
  - apply shead_scons.
  - rewrite stail_scons. apply IH.
Qed.

Lemma element_from n : forall start, element n (from start) = n + start.
Proof.
  induction n as [|n IH]; intro start; cbn [element]; rewrite from_eq.
  - apply shead_scons.
  - rewrite stail_scons, IH. apply Nat.add_succ_r.
Qed.

Lemma same_elements {A} (x y : stream A) : (forall n, element n x = element n y) -> x = y.
Proof.
  revert x y. apply stream_coind. intros x y H. exact (conj (H 0) (fun n => H (S n))).
Qed.

Module Theorems (Import Spec : FibType).
  (** From [fib_eq]. *)
  Theorem element_fib n : element n fib = fibonacci n.
  Proof.
    enough (element n fib = fibonacci n /\ element (S n) fib = fibonacci (S n)) by easy.
    induction n as [|n [this next]].
    - rewrite fib_eq. cbn [element]. now rewrite stail_scons, !shead_scons.
    - split; [exact next|]. rewrite fib_eq. cbn [element]. rewrite !stail_scons, element_zip.
      exact (f_equal2 Nat.add this next).
  Qed.

  (** From [fib_unique]: the table of the numbers satisfies the equation, so it is [fib]. *)
  Theorem fib_table : smap fibonacci (from 0) = fib.
  Proof.
    assert (table : forall n, element n (smap fibonacci (from 0)) = fibonacci n).
    { intro n. now rewrite element_smap, element_from, Nat.add_0_r. }
    apply fib_unique, same_elements. intro n. rewrite table. unfold fibF.
    destruct n as [|[|n]]; cbn [element]; rewrite ?stail_scons, ?shead_scons; [reflexivity..|].
    rewrite element_zip. symmetry. exact (f_equal2 Nat.add (table n) (table (S n))).
  Qed.
End Theorems.

Include Theorems Fib.
