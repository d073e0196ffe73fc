module: Declared
doc: Every way in which a declared type can nest.
requires: [Coq.Lists.List]
preamble: |
  Export ListNotations.
  Variant console : Type -> Type := ask : console nat | tell (n : nat) : console unit.
  (* Plain letters, which a pattern in the generated code must not take for its variables. *)
  Inductive letter := a | b | x | H | i | v.
types:
  - name: stream
    params: [A]
    constructors:
      - scons: [shead: A, stail: stream A]
  - name: colist
    params: [A]
    constructors:
      - conil: []
      - cocons: [first: A, rest: colist A]
  - name: lang
    params: [A]
    constructors:
      - lcons: [lhead: bool, ltail: A -> lang A]
  - name: bintree
    constructors:
      - fork: [left: bintree, key: nat, right: bintree, mark: letter]
  - name: rose
    constructors:
      - node: [label: nat, children: list rose]
  - name: io
    params: [R]
    constructors:
      - ret: [result: R]
      - put: [output: nat, next: io R]
      - get: [resume: nat -> io R]
  - name: tree
    constructors:
      - branch: [weight: nat, below: forest]
  - name: forest
    constructors:
      - bare: []
      - grow: [leftmost: tree, others: forest]
  - name: mealy
    params: [I, O]
    constructors:
      - machine: [react: I -> O * mealy I O]
  - name: tangle
    constructors:
      - knot: [threads: bool -> list (option (tangle * nat + (nat -> tangle))), noise: stream nat]
      - pair_of: [both: tangle * tangle]
  - name: program
    params: [E: Type -> Type, R]
    constructors:
      - done: [value: R]
      - perform: [implicit X: Type, event: E X, continue: X -> program E R]
  - name: package
    constructors:
      - pack: [content: Type, item: content, more: content -> package, count: nat]
