module: Layers
doc: Inductive layers of several forms, and definitions that build them.
requires: [Coq.Lists.List]
preamble: Export ListNotations.
types:
  - name: stream
    params: [A]
    constructors:
      - scons: [shead: A, stail: stream A]
  - name: formula
    doc: It mentions a declared type, so it has to be in the module.
    inductive: true
    params: [X]
    constructors:
      - Signal: [values: stream bool]
      - Both: [left: formula X, weight: nat, right: formula X]
      - Table: [entries: nat -> bool -> formula X]
      - Later: [first: X, others: list (nat * X), chosen: nat -> X]
  - name: monitor
    constructors:
      - watch: [goal: formula monitor]
definitions:
  - name: waiting
    args: [n: nat]
    type: monitor
    body: watch (pending n)
  - name: pending
    doc: Its result is a layer, so the fixed point is taken in the layer's space.
    args: [n: nat]
    type: formula monitor
    body: |
      Both (Table (fun k _ => Later (waiting k) [] waiting)) n
        (Later (waiting (S n)) [(n, waiting 0)] (fun k => waiting (n + k)))
  - name: weight_after
    args: [steps: nat, m: monitor]
    type: nat
    struct: steps
    body: |
      match steps, goal m with
      | S k, Both _ _ (Later _ _ chosen) => weight_after k (chosen 2)
      | O, Both _ weight _ => weight
      | _, _ => 0
      end
checks:
  - weight_after 3 (waiting 1) = 7
