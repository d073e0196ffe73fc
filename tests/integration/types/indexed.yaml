module: Indexed
doc: Types with indices.
preamble: |
  Inductive length := zero | one_more (h : length) | endless.
  CoInductive path (R : nat -> nat -> Prop) : nat -> Type :=
    | arrived n : path R n
    | onward n m : R n m -> path R m -> path R n.
  Arguments arrived {R}. Arguments onward {R n m}.
types:
  - name: covector
    params: [A]
    indices: [h: length]
    constructors:
      - cvnil:
          fields: []
          builds: covector A zero
      - cvcons:
          fields: [implicit h: length, first: A, rest: covector A h]
          builds: covector A (one_more h)
      - cvloop:
          fields: [item: A, again: covector A endless]
          builds: covector A endless
  - name: grid
    indices: [row: nat, even: bool]
    constructors:
      - cell:
          fields: [implicit r: nat, implicit e: bool, value: nat, south: grid (S r) (negb e),
                   jump: "forall k : nat, grid k true"]
          builds: grid r e
  - name: ping
    indices: [n: nat]
    constructors:
      - serve:
          fields: [implicit n: nat, answer: pong]
          builds: ping n
  - name: pong
    constructors:
      - hit: [back: ping 3]
  - name: path
    existing: true
    params: [R: nat -> nat -> Prop]
    indices: [n: nat]
    constructors:
      - arrived:
          fields: [n: nat]
          builds: path R n
      - onward:
          fields: [implicit n: nat, implicit m: nat, edge: R n m, later: path R m]
          builds: path R n
