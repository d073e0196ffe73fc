module: Covectors
doc: |
  An indexed type: vectors whose length may be infinite. Lengths are written so that their sum
  computes a step at a time, and then append needs no cast.
requires: [Coq.Lists.List]
preamble: |
  Export ListNotations.
  Inductive hnat := zero | succ (h : hnat) | infinity.
  Fixpoint hplus (h k : hnat) : hnat :=
    match h with zero => k | succ g => succ (hplus g k) | infinity => infinity end.
types:
  - name: covector
    params: [A]
    indices: [h: hnat]
    constructors:
      - cvnil:
          fields: []
          builds: covector A zero
      - cvcons:
          fields: [implicit h: hnat, first: A, rest: covector A h]
          builds: covector A (succ h)
      - cvloop:
          fields: [next: A, more: covector A infinity]
          builds: covector A infinity
definitions:
  - name: append
    params: [A]
    args: [h: hnat, k: hnat, x: covector A h, y: covector A k]
    type: covector A (hplus h k)
    body: |
      match x in covector _ g return covector A (hplus g k) with
      | cvnil => y
      | cvcons a t => cvcons a (append _ k t y)
      | cvloop a t => cvloop a (append infinity k t y)
      end
  - name: counting
    args: [n: nat]
    type: covector nat infinity
    body: cvloop n (counting (S n))
  - name: elements
    params: [A]
    args: [n: nat, h: hnat, x: covector A h]
    type: list A
    struct: n
    body: |
      match n, x with
      | S m, cvcons a t => a :: elements m _ t
      | S m, cvloop a t => a :: elements m _ t
      | _, _ => []
      end
checks:
  - elements 9 _ (append _ _ (cvcons 1 (cvcons 2 cvnil)) (cvcons 3 cvnil)) = [1; 2; 3]
  - elements 4 _ (append _ _ (cvcons 9 cvnil) (counting 0)) = [9; 0; 1; 2]
  - elements 3 _ (append _ _ (counting 5) (cvcons 0 cvnil)) = [5; 6; 7]
