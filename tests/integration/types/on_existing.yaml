module: OnExisting
doc: Unguarded definitions that match on each style of existing type, from another module.
imports: [existing.yaml, linked.yaml]
definitions:
  - name: renumber
    args: [t: trace]
    type: trace
    body: |
      match t with
      | stop => t
      | emit e stop => emit (S e) t
      | emit e u => emit (S e) (renumber u)
      end
  - name: rising
    type: trace
    body: emit 0 (emit 0 (emit 5 (renumber rising)))
  - name: heavier
    args: [t: tree]
    type: tree
    body: branch (S (weight t)) (all_heavier (below t))
  - name: all_heavier
    args: [f: forest]
    type: forest
    body: match f with bare => bare | grow t g => grow (heavier t) (all_heavier g) end
  - name: wood
    type: tree
    body: branch 0 (grow (heavier wood) bare)
  - name: doubled
    args: [l: lazy_list nat]
    type: lazy_list nat
    body: match l with lnil => lnil | lcons a m => lcons (2 * a) (doubled m) end
  - name: powers
    type: lazy_list nat
    body: lcons 1 (doubled powers)
  - name: third
    args: [l: lazy_list nat]
    type: nat
    body: match l with lcons _ (lcons _ (lcons a _)) => a | _ => 0 end
  - name: skip
    args: [s: ticks]
    type: ticks
    body: match s with tick n t => tick (S n) (skip t) end
  - name: clock
    type: ticks
    body: tick 0 (skip clock)
  - name: slower
    params: [A]
    args: [d: delay A]
    type: delay A
    body: match d with now a => later (now a) | later e => later (slower e) end
  - name: never
    type: delay nat
    body: later (slower never)
checks:
  - third powers = 4
  - at_time 6 clock = 6
  - match below wood with grow t _ => weight t | bare => 9 end = 1
