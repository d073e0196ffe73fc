(* Modules, a functor, and definitions that are used after their section or module has ended. *)
CoInductive flow := push { first : nat; rest : flow }.
Fixpoint nth n s := match n with O => first s | S k => nth k (rest s) end.
CoFixpoint map (f : nat -> nat) s := push (f (first s)) (map f (rest s)).
CoFixpoint add s t := push (first s + first t) (add (rest s) (rest t)).

Module Type Step.
  Parameter step : nat -> nat.
End Step.

Module Orbit (X : Step).
  CoFixpoint orbit := push 1 (map X.step orbit).
End Orbit.

Module Double <: Step.
  Definition step n := 2 * n.
End Double.
Module Powers := Orbit Double.

Goal flow_bisim Powers.orbit (push 1 (map Double.step Powers.orbit)).
Proof. apply Powers.orbit_eq. Qed.

Section Sums.
  Variables (start unused : nat).
  Hypothesis idle : 0 < unused.
  CoFixpoint sums (s : flow) : flow := push start (add s (sums s)).
End Sums.
Check sums : nat -> flow -> flow.
Check sums_eq : forall start s, flow_bisim (sums start s) (push start (add s (sums start s))).

(* The call stands under a definition that was itself replaced. *)
CoFixpoint doubling := sums 1 doubling.
Goal nth 5 doubling = 32. Proof. vm_compute. reflexivity. Qed.
