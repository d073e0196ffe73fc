module: Conditional
doc: Hypotheses and domains on types whose limits need a chain.
preamble: |
  CoInductive proc (Q : Type -> Type) (A : Type) : Type :=
  | Done (a : A) | Ask (X : Type) (q : Q X) (k : X -> proc Q A).
  Arguments Done {Q A}. Arguments Ask {Q A X}.
  Variant io : Type -> Type := write (n : nat) : io unit.
types:
  - name: proc
    existing: true
    params: [Q: Type -> Type, A]
    constructors:
      - Done: [a: A]
      - Ask: [implicit X: Type, q: Q X, k: X -> proc Q A]
definitions:
  - name: count
    args: [n: nat]
    type: proc io unit
    hypotheses: [positive: 0 < n]
    body: Ask (write n) (fun _ => count (S n))
  - name: descend
    doc: It takes no step until it is at the bottom, which it reaches only if it moves.
    args: [stride: nat, n: nat]
    type: proc io unit
    hypotheses: [moves: 0 < stride]
    measure: n
    body: |
      match n with
      | O => Ask (write 0) (fun _ => descend stride 9)
      | S _ => descend stride (n - stride)
      end
checks:
  - match count 4 with Ask _ _ => true | _ => false end = true
