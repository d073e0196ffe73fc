(* Generated proofs, arguments and `Let`s all keep clear of the names of a section's variables. *)
From Coq Require Import Streams.

Section Crowded.
  Variables (A X R : Type) (n x y w level step : nat).

  CoInductive trace := stop | emit (x : nat) (rest : trace).
  Let CoFixpoint bump (t : trace) := match t with stop => stop | emit x t => emit (x + n) (bump t) end.
  Let twice t := bump (bump t).
  CoFixpoint rising := emit 0 (twice rising).

  CoFixpoint orbit {A} (f : A -> A) (x : A) : Stream A := Cons x (map f (orbit f x)).

  (*cocogen measure: n *)
  CoFixpoint ticks (n count : nat) : Stream nat :=
    match n with O => Cons count (ticks step (S count)) | S x => ticks x count end.

  Definition from (x : nat) := tl (cofix go := Cons (x + y) (map S go)).

  (*cocogen equation: shift_eq *)
  Variable shift : Stream nat -> Stream nat.
  Hypothesis shift_eq : forall s, shift s = Cons (S (hd s)) (shift (tl s)).
  CoFixpoint shifted := Cons 0 (shift shifted).
End Crowded.

Goal match rising 5 with emit _ (emit second _) => second | _ => 0 end = 10.
Proof. vm_compute. reflexivity. Qed.
Goal (Str_nth 2 (orbit S 1), Str_nth 3 (ticks 9 2 0), hd (from 10 1)) = (3, 3, 12).
Proof. vm_compute. reflexivity. Qed.
