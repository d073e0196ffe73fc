# A coercion turns a number into a stream, and another reads a field that holds one.
module: Coerced
requires: [Coq.Lists.Streams]
preamble: |
  Definition signal := Stream nat.
  Definition steady (n : nat) : signal := const n.
  Coercion steady : nat >-> signal.
  Definition add (s t : signal) : signal := zipWith Nat.add s t.
  Record wire (A : Type) := { carried : A }.
definitions:
  - {name: ramp, type: signal, body: Cons 0 (add 2 ramp)}
  - {name: boxed, type: signal, body: "Cons 5 (carried _ {| carried := add boxed 1 |})"}
checks:
  - Str_nth 3 ramp = 6
  - Str_nth 3 boxed = 8
