Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import Streams.

(** Rocq's guard checker refuses this, because the call stands under [map]. In generated/Evens.v it
    is replaced by a proved definition, with its equation [evens_eq]. *)
CoFixpoint evens : Stream nat := Cons 0 (map (Nat.add 2) evens).

Lemma evens_tail : EqSt (tl evens) (map (Nat.add 2) evens).
Proof. destruct evens_eq as [_ tails]. exact tails. Qed.
