# The preamble needs an import to compute, and one of its lemmas.
module: ImportComputes
imports: [stream]
preamble: |
  Definition first_is_0 : take 1 (from 0) = [0] := eq_refl.
  Definition unfolds := @smap_eq.
definitions:
  - {name: nats, type: Stream nat, body: Cons 0 (Streams.map S nats)}
