# Generic helpers are unfolded or specialised where codata reaches them.
module: PolymorphicHelpers
imports: [stream]
preamble: |
  Definition twice {X} (f : X -> X) (x : X) := f (f x).
  Definition pick {X} (b : bool) (x y : X) := if b then x else y.
  Fixpoint each {X Y} (f : X -> Y) (l : list X) := match l with [] => [] | x :: r => f x :: each f r end.
  Fixpoint total (l : list (Stream nat)) := match l with [] => const 0 | s :: r => zipWith plus s (total r) end.
definitions:
  - {name: evens_up, type: Stream nat, body: Cons 0 (twice (Streams.map S) evens_up)}
  - {name: either, args: [b: bool], type: Stream nat, body: Cons 1 (pick b (either false) (smap S (either true)))}
  - {name: spread, type: Stream nat, body: "Cons 1 (total (each (fun k => smap (mult k) spread) [1; 2]))"}
checks:
  - take 3 evens_up = [0; 2; 4]
  - take 4 (either true) = [1; 1; 2; 2]
  - take 3 spread = [1; 3; 9]
