# A class, a value and a hypothesis in the context, and hints in the user's notation.
module: ContextAndHints
requires: [Coq.Lists.Streams, Coq.Arith.Arith]
preamble: |
  Class Plus (R : Type) := plus : R -> R -> R.
  Infix "⊕" := plus (at level 50).
  Notation "n ¡" := (n + 0) (at level 20, only parsing).
  #[export] Instance nat_plus : Plus nat := Nat.add.
context: [R, RP: Plus R, start: R, k: nat, positive: 0 < k]
definitions:
  - {name: doubling, type: Stream R, body: Cons start (map (fun r => r ⊕ r) doubling)}
  - name: wait
    args: [n: nat]
    type: Stream R
    measure: n ¡
    body: if n <? k then doubling else wait (n - k)
checks:
  - Str_nth 3 (doubling 1) = 8
  - Str_nth 1 (wait 3 2 7) = 6
