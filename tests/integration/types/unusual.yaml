module: Unusual
doc: Types at the edges, with no data, no recursion, proofs as fields, or params in Set and Prop.
preamble: |
  CoInductive conat := Z | Su (n : conat).
  CoInductive loop := around { again : loop }.
  Set Primitive Projections.
  CoInductive pconat := mk { pre : option pconat }.
  CoInductive obj := object { state : Type; now : state; poke : state -> obj; size : nat }.
  Unset Primitive Projections.
  CoInductive st (A : Set) := cons { h : A; t : st A }.
  Set Universe Polymorphism.
  CoInductive poly (A : Type) := pn | pc (a : A) (r : poly A).
  Arguments pn {A}. Arguments pc {A}.
  Unset Universe Polymorphism.
types:
  - name: conat
    existing: true
    constructors:
      - Z: []
      - Su: [n: conat]
  - name: loop
    existing: true
    constructors:
      - around: [again: loop]
  - name: pconat
    existing: true
    constructors:
      - mk: [pre: option pconat]
  - name: obj
    existing: true
    constructors:
      - object: [state: Type, now: state, poke: state -> obj, size: nat]
  - name: st
    existing: true
    params: [A: Set]
    constructors:
      - cons: [h: A, t: st A]
  - name: poly
    existing: true
    params: [A]
    constructors:
      - pn: []
      - pc: [a: A, r: poly A]
  - name: box
    constructors:
      - boxed: [it: nat]
  - name: one
    constructors:
      - only: []
  - name: spin
    constructors:
      - turn: [further: spin]
  - name: bounded
    params: [k: nat]
    constructors:
      - bnd: [v: nat, ok: v < k, more: bounded k]
  - name: claims
    params: [P: Prop]
    constructors:
      - claim: [why: P, others: claims P]
      - giveup: []
  - name: größe
    params: [α]
    constructors:
      - mehr: [κ: α, ρ: (größe α * größe α)%type]
  - name: many
    constructors:
      - m1: []
      - m2: [a: many]
      - m3: [a: nat, b: bool, c: many]
      - m4: [a: many, b: many, c: many]
      - m5: [a: many + many]
      - m6: [a: option many]
      - m7: [a: prod nat many]
