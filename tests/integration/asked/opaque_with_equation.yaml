# Only names: a type with its equality, and an opaque function that a lemma opens.
module: OpaqueWithEquation
requires: [Coq.Lists.Streams]
preamble: |
  Definition sealed : {f : Stream nat -> Stream nat | forall s, f s = Cons (S (hd s)) (tl s)}.
  Proof. now exists (fun s => Cons (S (hd s)) (tl s)). Qed.
  Module Ops. Definition bump := proj1_sig sealed. End Ops.
  Lemma opened s : Ops.bump s = Cons (S (hd s)) (tl s).
  Proof. exact (proj2_sig sealed s). Qed.
types:
  - {name: Streams.Stream, existing: true}
definitions:
  - {name: Ops.bump, existing: true, equation: opened}
  - {name: s, type: Stream nat, body: Cons 0 (Ops.bump s)}
postamble: |
  Example stated_with_EqSt : EqSt s (Cons 0 (Ops.bump s)) := s_eq.
