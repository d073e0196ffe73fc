(* The standard library's own type and functions, with nothing described. *)
From Coq Require Import List Streams.
Import ListNotations.

Fixpoint take {A} n (s : Stream A) : list A :=
  match n with O => [] | S k => hd s :: take k (tl s) end.

CoFixpoint fib : Stream nat := Cons 0 (Cons 1 (zipWith Nat.add fib (tl fib))).
CoFixpoint nats := Cons 0 (map S nats).

From Coq Require Import List Streams. Import ListNotations.
Goal EqSt fib (Cons 0 (Cons 1 (zipWith Nat.add fib (tl fib)))). Proof. intros; apply fib_eq. Qed.
Goal EqSt nats (Cons 0 (map S nats)). Proof. intros; apply nats_eq. Qed.
Goal take 8 fib = [0; 1; 1; 2; 3; 5; 8; 13]. Proof. vm_compute. reflexivity. Qed.
