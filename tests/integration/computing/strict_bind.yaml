# OCaml runs `bind` as soon as it is called, and cannot put off a `proc`. Unrolled, these overflow.
module: StrictBind
requires: [Coq.Lists.List]
preamble: |
  Export ListNotations.
  CoInductive proc : Type := Done (n : nat) | Wait (p : proc)
  | Ask (X : Type) (x : X) (k : X -> proc).
  Arguments Ask {X}.
  Fixpoint steps (fuel : nat) (p : proc) : list bool :=
    match fuel, p with
    | S less, Wait q => false :: steps less q
    | S less, Ask x k => true :: steps less (k x)
    | _, _ => []
    end.
types:
  - name: proc
    existing: true
    constructors:
      - Done: [n: nat]
      - Wait: [p: proc]
      - Ask: [implicit X: Type, x: X, k: X -> proc]
definitions:
  - name: bind
    args: [p: proc, f: nat -> proc]
    type: proc
    body: |
      match p with
      | Done n => f n | Wait q => Wait (bind q f) | Ask x k => Ask x (fun y => bind (k y) f)
      end
  - {name: nested, type: proc, body: Ask 1 (fun _ => Wait (bind nested Done))}
  - {name: counted, args: [n: nat], type: proc, body: Wait (bind (counted (S n)) counted)}
  - {name: served, type: proc, body: bind (Wait (Ask 1 Done)) (fun _ => served)}
checks:
  - steps 5 nested = [true; false; true; false; true]
  - steps 3 (counted 0) = [false; false; false]
  - length (steps 2500 served) = 2500
