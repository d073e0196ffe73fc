module: Spellings
doc: Existing types that lack projections, live in Set, are polymorphic or have an applied equality.
preamble: |
  CoInductive flow := push : nat -> flow -> flow.
  Variant stepF (T : Set) : Set := halt | wait (t : T).
  Arguments halt {T}. Arguments wait {T}.
  CoInductive slow : Set := wrap { open : stepF slow }.
  Notation Halt := (wrap halt). Notation Wait t := (wrap (wait t)).
  Polymorphic CoInductive part (A : Type) := value (a : A) | tick (p : part A).
  Arguments value {A}. Arguments tick {A}.
  CoInductive str := mk { first : nat; rest : str }.
  CoInductive alike (R : nat -> nat -> Prop) (s t : str) : Prop :=
    alike_mk : R (first s) (first t) -> alike R (rest s) (rest t) -> alike R s t.
  Notation "'from' a 'step' b" := (a, b) (at level 90).
  Implicit Types x : nat.
types:
  - {name: flow, existing: true, constructors: [push: [a: nat, r: flow]]}
  - {name: slow, existing: true, constructors: [Halt: [], Wait: [t: slow]]}
  - {name: part, existing: true, params: [A], constructors: [value: [a: A], tick: [p: part A]]}
  - {name: str, existing: true, equality: alike eq, constructors: [mk: [first: nat, rest: str]]}
definitions:
  - {name: bump, args: [s: flow], type: flow, body: match s with push n t => push (S n) (bump t) end}
  - {name: rising, type: flow, body: push 0 (bump rising)}
  - {name: idle, type: slow, body: Wait idle}
  - {name: never, type: part nat, body: tick never}
  - {name: zeros, type: str, body: mk 0 zeros}
checks:
  - match rising with push _ (push _ (push n _)) => n end = 2
