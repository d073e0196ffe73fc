module: Seeds
doc: Unguarded definitions whose first value is not at hand.
imports: [../../diagnostics/support/streams.yaml]
preamble: |
  Inductive shape := fork (l r : shape) | tip.
  Definition grow {A} (_ : A) := tip.
  Inductive knot := twist (l r : knot) | loose (n : nat).
  Definition tie {A} (_ : A) := loose 1.
  Definition weigh {A} (_ : A) := 0.
definitions:
  - name: either
    params: [A, B]
    args: [x: A + B, g: A -> B]
    type: stream B
    body: |
      match x with
      | inl a => scons (g a) (smap id (either x g))
      | inr b => scons b (smap id (either x g))
      end
  - name: shapes
    type: stream shape
    body: scons (grow (shead (scons 0 (from 0)))) (smap (fun s => fork s s) shapes)
  - name: outer
    args: [n: nat]
    type: stream shape
    body: smap id (inner (S n))
  - name: inner
    args: [m: nat]
    type: stream shape
    body: scons (grow m) (outer m)
  - name: table
    type: stream (stream (option nat * list bool))
    body: scons (smap (fun n => (Some n, [])) (from 0)) (smap stail table)
  - name: searched
    doc: Each term of the element's type holds a call, so Rocq is left to find one.
    type: stream knot
    body: scons (tie (weigh (shead zeros))) searched
  - name: zeros
    type: stream nat
    body: scons 0 (smap weigh searched)
  - name: stated
    type: stream nat
    seed: from 3
    body: scons 0 (smap S stated)
checks:
  - take 2 stated = [0; 1]
  - take 2 (either (inl 1) S) = [2; 2]
  - take 2 shapes = [tip; fork tip tip]
  - take 1 (outer 0) = [tip]
  - map (fun s => fst (shead s)) (take 2 table) = [Some 0; Some 1]
