module: Flags
doc: A development whose flags and names are not the default ones.
requires: [Coq.ssr.ssreflect, Coq.ZArith.ZArith]
preamble: |
  Set Implicit Arguments.
  Set Asymmetric Patterns.
  Set Primitive Projections.
  Set Default Goal Selector "!".
  Open Scope Z_scope.
  CoInductive run (A : Type) : Type := halt : run A | next : A -> run A -> run A.
  CoInductive signal (A : Type) : Type := sample { current : A; afterwards : signal A }.
  Definition fst := 0. Definition S := 0. Definition unit := 0. Definition eq_refl := 0.
types:
  - name: run
    existing: true
    params: [A]
    constructors:
      - halt: []
      - next: [output: A, rest: run A]
  - name: signal
    existing: true
    params: [A]
    constructors:
      - sample: [current: A, afterwards: signal A]
  - name: round
    inductive: true
    params: [X]
    constructors:
      - Win: [score: Z, again: X]
      - Bet: [outcome: bool -> round X]
  - name: game
    params: [n, x]
    constructors:
      - over: [y: n]
      - play: [P: x, rounds: option (round (game n x))]
