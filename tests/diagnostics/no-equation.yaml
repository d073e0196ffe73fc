module: Hidden
requires: [Coq.Lists.Streams]
preamble: "Definition hidden (s : Stream nat) : Stream nat. Proof. exact (tl s). Qed."
definitions:
  - {name: hidden, existing: true}
