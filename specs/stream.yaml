module: ReadyStream
doc: |
  The standard library's Stream, with its usual operations. Equations hold up to EqSt, and rest on
  no axiom.
requires: [Coq.Lists.List, Coq.Lists.Streams]
preamble: Export ListNotations.
types:
  - name: Stream
    existing: true
    equality: EqSt
    params: [A]
    constructors:
      - Cons: [hd: A, tl: Stream A]
definitions:
  - name: take
    doc: The first n elements.
    params: [A]
    args: [n: nat, s: Stream A]
    type: list A
    struct: n
    body: |
      match n with
      | O => []
      | S k => hd s :: take k (tl s)
      end
  - name: drop
    doc: All but the first n elements.
    params: [A]
    args: [n: nat, s: Stream A]
    type: Stream A
    struct: n
    body: |
      match n with
      | O => s
      | S k => drop k (tl s)
      end
  - name: prepend
    params: [A]
    args: [l: list A, s: Stream A]
    type: Stream A
    struct: l
    body: |
      match l with
      | [] => s
      | a :: r => Cons a (prepend r s)
      end
  - name: constant
    params: [A]
    args: [a: A]
    type: Stream A
    body: Cons a (constant a)
  - name: iterate
    doc: a, f a, f (f a), and so on.
    params: [A]
    args: [f: A -> A, a: A]
    type: Stream A
    body: Cons a (iterate f (f a))
  - name: from
    args: [n: nat]
    type: Stream nat
    body: Cons n (from (S n))
  - name: smap
    params: [A, B]
    args: [f: A -> B, s: Stream A]
    type: Stream B
    body: Cons (f (hd s)) (smap f (tl s))
  - name: zip_with
    params: [A, B, C]
    args: [f: A -> B -> C, s: Stream A, t: Stream B]
    type: Stream C
    body: Cons (f (hd s) (hd t)) (zip_with f (tl s) (tl t))
  - name: scan
    doc: The running results of a fold, starting with b.
    params: [A, B]
    args: [f: B -> A -> B, b: B, s: Stream A]
    type: Stream B
    body: Cons b (scan f (f b (hd s)) (tl s))
  - name: interleave
    params: [A]
    args: [s: Stream A, t: Stream A]
    type: Stream A
    body: Cons (hd s) (interleave t (tl s))
  - name: evens
    doc: The elements at positions 0, 2, 4, and so on.
    params: [A]
    args: [s: Stream A]
    type: Stream A
    body: Cons (hd s) (evens (tl (tl s)))
  - name: odds
    params: [A]
    args: [s: Stream A]
    type: Stream A
    body: evens (tl s)
  - name: merge
    doc: Merges two streams that are sorted by before, keeping duplicates.
    params: [A]
    args: [before: A -> A -> bool, s: Stream A, t: Stream A]
    type: Stream A
    body: |
      if before (hd s) (hd t)
      then Cons (hd s) (merge before (tl s) t)
      else Cons (hd t) (merge before s (tl t))
checks:
  - take 3 (drop 2 (from 0)) = [2; 3; 4]
  - take 4 (prepend [1; 2] (constant 0)) = [1; 2; 0; 0]
  - take 4 (iterate (Nat.mul 2) 1) = [1; 2; 4; 8]
  - take 3 (zip_with Nat.add (from 0) (smap S (from 0))) = [1; 3; 5]
  - take 5 (scan Nat.add 0 (from 1)) = [0; 1; 3; 6; 10]
  - take 4 (interleave (odds (from 0)) (evens (from 0))) = [1; 0; 3; 2]
  - take 5 (merge Nat.leb (from 2) (evens (from 0))) = [0; 2; 2; 3; 4]
