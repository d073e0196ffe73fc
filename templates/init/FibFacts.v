From Gen Require Import Fib.

(** [fib_eq] is the equation in the spec, up to the standard library's [EqSt]. *)
Lemma fib_tail : EqSt (tl (tl fib)) (zip_with Nat.add fib (tl fib)).
Proof.
  destruct fib_eq as [_ [_ tails]]. exact tails.
Qed.

(** The definition computes. *)
Example fib_10 : Str_nth 10 fib = 55.
Proof. vm_compute. reflexivity. Qed.
