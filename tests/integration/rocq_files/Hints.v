(* Hints on definitions that Rocq accepts. *)
From Coq Require Import Streams.

(*cocogen*)
CoFixpoint twice (s : Stream nat) := Cons (hd s) (Cons (hd s) (twice (tl s))).
Check twice_eq.
Check twice_productive.

(*cocogen equation: sealed_unfolds *)
Definition sealed : Stream nat -> Stream nat.
Proof. exact (map S). Defined.
Lemma sealed_unfolds s : EqSt (sealed s) (map S s).
Proof. apply EqSt_reflex. Qed.
Opaque sealed.

CoFixpoint nats := Cons 0 (sealed nats).
Check nats_eq.
