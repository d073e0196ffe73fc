module: Zoo
requires: [Coq.Lists.List, Coq.ZArith.BinInt]
preamble: |
  Export ListNotations.
  CoInductive flow := more { now : nat; rest : flow }.
  Inductive shape := leaf (n : nat) | fork (l r : shape).
  Definition now_ones := true.
types:
  - {name: flow, existing: true, constructors: [more: [now: nat, rest: flow]]}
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
