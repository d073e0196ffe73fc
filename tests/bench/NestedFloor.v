(* nested_streams.yaml with the guard checker off. The benchmark appends what it evaluates. *)
From Coq Require Import Streams ZArith.
Open Scope Z_scope.
Unset Guard Checking.

CoFixpoint conv (s t : Stream Z) : Stream Z :=
  Cons (hd s * hd t) (zipWith Z.add (map (Z.mul (hd s)) (tl t)) (conv (tl s) t)).
CoFixpoint catalan : Stream Z := Cons 1 (conv catalan catalan).
CoFixpoint integr (x : Stream Z) : Stream Z := zipWith Z.add x (Cons 0 (integr x)).
CoFixpoint loop : Stream Z := integr (Cons 1 loop).
