(* A hint in a comment, and a proof later in the file that uses the equation. *)
From Coq Require Import Arith Streams.

(*cocogen measure: n *)
CoFixpoint odd_parts (n : nat) : Stream nat :=
  if (Nat.even n && (0 <? n))%bool then odd_parts (n / 2) else Cons n (odd_parts (3 * n + 1)).

Lemma first_of_odd n : Nat.even n = false -> hd (odd_parts n) = n.
Proof. intros odd. destruct (odd_parts_eq n) as [-> _]. now rewrite odd. Qed.

From Coq Require Import Arith Streams.
Goal forall n, EqSt (odd_parts n)
  (if (Nat.even n && (0 <? n))%bool then odd_parts (n / 2) else Cons n (odd_parts (3 * n + 1))).
Proof. intros; apply odd_parts_eq. Qed.
Goal Str_nth 1 (odd_parts 12) = 5. Proof. vm_compute. reflexivity. Qed.
Goal hd (odd_parts 7) = 7. Proof. now apply first_of_odd. Qed.
