module: OnExisting
doc: Nested patterns, records and aliasedases on existing types.
requires: [Coq.Lists.List]
preamble: |
  Export ListNotations.
  CoInductive trace : Type := stop | emit (event : nat) (later : trace).
  CoInductive ev := Ev { n : nat; o : od } with od := Od { b : bool; e : ev }.
  Set Primitive Projections.
  CoInductive ps (A : Type) := Ps { ph : A; pt : ps A }.
  Unset Primitive Projections.
  Arguments Ps {A}. Arguments ph {A}. Arguments pt {A}.
  Definition nats := ps nat.
  Record point := { px : nat; py : nat }.
types:
  - {name: trace, existing: true, constructors: [stop: [], emit: [event: nat, later: trace]]}
  - {name: ev, existing: true, constructors: [Ev: [n: nat, o: od]]}
  - {name: ps, existing: true, params: [A], constructors: [Ps: [ph: A, pt: ps A]]}
  - {name: od, existing: true, constructors: [Od: [b: bool, e: ev]]}
definitions:
  - name: swapped
    args: [t: trace]
    type: trace
    body: match t with emit a (emit b u) => emit b (emit a (swapped u)) | other => other end
  - name: either
    args: [t: trace]
    type: trace
    body: match t with emit (0 | 1) u => emit 0 (emit 0 (swapped (either u))) | (stop | emit _ _) as w => w end
  - name: padded
    args: [t: trace]
    type: trace
    body: if t then emit 1 (emit 2 (swapped (padded t))) else t
  - name: pmap
    args: [g: nat -> nat, x: ps nat]
    type: ps nat
    body: "{| ph := g x.(ph); pt := pmap g x.(pt) |}"
  - name: up
    type: ps nat
    body: Ps 0 (pmap S up)
  - name: aliased
    args: [x: nats]
    type: ps nat
    body: let (h, t) := x in Ps h (pmap S (aliased t))
  - name: walk
    args: [p: nat * nat, r: point]
    type: ps nat
    body: "let '(a, b) := p in let (c, d) := r in Ps (a + c) (pmap (fun n => n + d) (walk (b, a) {| px := d; py := c |}))"
  - name: flip
    args: [x: ev]
    type: ev
    body: match x with Ev k (Od c y) => Ev (S k) (Od (negb c) (flip y)) end
  - name: evs
    type: ev
    body: Ev 0 (Od true (flip evs))
  - name: twice
    args: [u: nat * trace]
    type: trace
    body: emit 0 (match u, u with (S _, _), (_, stop) => twice u | v, _ => snd v end)
checks:
  - match twice (0, stop) with emit _ stop => 1 | _ => 0 end = 1
  - ph (pt (pt up)) = 2
