(* A type is set up again after its section or its functor, with no warning. *)
From Coq Require Import ssreflect.
Set Implicit Arguments.

Section Streams.
  Variable T : Type.
  CoInductive stream := SCons of T & stream.
  Definition shd s := let: SCons x _ := s in x.
  Definition stl s := let: SCons _ t := s in t.
  Fixpoint scat (l : list T) s := if l is cons x r then SCons x (scat r s) else s.
  CoFixpoint cycle x l := SCons x (scat l (cycle x l)).
End Streams.

CoFixpoint smap T U (f : T -> U) s := SCons (f (shd s)) (smap f (stl s)).
CoFixpoint nats := SCons 0 (smap S nats).
Goal stream_bisim nat nats (SCons 0 (smap S nats)). Proof. exact nats_eq. Qed.

Module Type Step. Parameter step : nat -> nat. End Step.
Module Flows (S : Step).
  #[projections(primitive)] CoInductive flow := push { first : nat; rest : flow }.
  CoFixpoint up s := push (S.step (first s)) (up (rest s)).
  CoFixpoint orbit := push 1 (up orbit).
End Flows.
Module Double. Definition step n := n + n. End Double.
Module Import Doubles := Flows Double.

Section Later.
  CoFixpoint later := push 3 (up (up later)).
End Later.
Goal first (rest later) = 12. Proof. by vm_compute. Qed.
