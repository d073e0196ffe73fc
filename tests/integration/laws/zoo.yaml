module: Zoo
requires: [Coq.Lists.List, Coq.ZArith.BinInt]
preamble: |
  Export ListNotations.
  CoInductive flow := more { now : nat; rest : flow }.
  Inductive shape := leaf (n : nat) | fork (l r : shape).
  Variant io : Type -> Type := read : io nat | write (n : nat) : io unit.
  Local Set Primitive Projections.
  CoInductive track := sample { pitch : nat; loud : bool; later : track }.
  Definition now_ones := true.
types:
  - {name: flow, existing: true, constructors: [more: [now: nat, rest: flow]]}
  - {name: track, existing: true, constructors: [sample: [pitch: nat, loud: bool, later: track]]}
  - {name: tree, constructors: [node: [smaller: tree, weight: Z, larger: forest]]}
  - {name: forest, constructors: [none: [], some: [first: tree, others: forest]]}
  - {name: rose, constructors: [bloom: [label: nat, petals: list rose]]}
definitions:
  - {name: ones, type: flow, body: more 1 ones}
  - {name: rest_ones, type: nat, body: "7"}
  - name: add
    args: [s: flow, t: flow]
    type: flow
    body: more (now s + now t) (add (rest s) (rest t))
  - {name: fib, type: flow, body: more 0 (more 1 (add fib (rest fib)))}
  - {name: skip, args: [s: flow], type: flow, body: more 0 (skip (rest (rest s)))}
  - {name: chase, type: flow, body: skip chase}
  - name: twin
    args: [p: flow * flow]
    type: flow * flow
    body: (add (fst p) (snd p), rest (fst p))
  - name: bounded
    args: [s: flow, n: nat]
    hypotheses: [positive: 0 < n]
    type: flow
    body: more (now s * n) (bounded (rest s) n)
  - name: tagged
    args: [X: Type, x: X, s: flow]
    type: flow
    body: more (now s) (tagged X x (rest s))
  - name: walk
    args: [s: shape, k: flow]
    type: flow
    struct: s
    body: match s with leaf n => more n k | fork l r => walk l (walk r k) end
  - name: copy
    args: [t: tree]
    type: tree
    body: node (copy (smaller t)) (0 + weight t)%Z (copies (larger t))
  - name: copies
    args: [f: forest]
    type: forest
    body: match f with none => none | some t g => some (copy t) (copies g) end
  - name: raise
    args: [k: nat, r: rose]
    type: rose
    body: bloom (k + label r) (map (raise k) (petals r))
  - name: late
    args: [s: flow, t: flow, u: flow]
    type: flow
    body: more 0 (add (more 0 s) (add t (skip u)))
  - name: answer
    args: [X: Type, e: io X, s: flow]
    type: flow
    body: match e with read => s | write n => more n s end
  - name: echo
    args: [e: io unit, s: flow]
    type: flow
    body: match e with read => s | write n => more n (echo (write n) s) end
  - name: dial
    args: [n: nat]
    type: flow
    body: |
      match Nat.pred n with
      | 0 => ones | 1 => fib | 2 => ones | 3 => fib | 4 => ones | 5 => fib | 6 => ones | 7 => fib
      | 8 => ones | 9 => fib | 10 => ones | 11 => fib | 12 => ones | 13 => fib | 14 => ones
      | 15 => fib | _ => more n (dial (S n))
      end
  - name: louder
    args: [t: track]
    type: track
    body: sample (pitch t) true (louder (later t))
