module: Primitive
doc: Existing functions of each kind, on an existing primitive record.
requires: [Coq.Lists.List, Coq.Arith.Arith, Coq.Strings.String]
preamble: |
  Export ListNotations.
  Set Primitive Projections.
  CoInductive str (A : Type) := sc { hd' : A; tl' : str A }.
  Unset Primitive Projections.
  Arguments sc {A}. Arguments hd' {A}. Arguments tl' {A}.
  Fixpoint nth_s {A} (n : nat) (s : str A) : A := match n with O => hd' s | S k => nth_s k (tl' s) end.
  Fixpoint skip {A} (n : nat) (s : str A) : str A := match n with O => s | S k => skip k (tl' s) end.
  CoFixpoint smap {A B} (f : A -> B) (s : str A) : str B := sc (f (hd' s)) (smap f (tl' s)).
  Definition bump (s : str nat) := smap S s.
types:
  - name: str
    existing: true
    params: [A]
    constructors:
      - sc: ["hd'": A, "tl'": str A]
definitions:
  - name: smap
    existing: true
    params: [A, B]
    args: [f: A -> B, s: str A]
    type: str B
    body: sc (f (hd' s)) (smap f (tl' s))
  - name: bump
    existing: true
    args: [s: str nat]
    type: str nat
    body: smap S s
  - name: skip
    existing: true
    params: [A]
    args: [n: nat, s: str A]
    type: str A
    struct: n
    body: match n with O => s | S k => skip k (tl' s) end
  - name: nth_s
    existing: true
    params: [A]
    args: [n: nat, s: str A]
    type: A
    struct: n
    body: match n with O => hd' s | S k => nth_s k (tl' s) end
  - name: up
    type: str nat
    body: sc 0 (sc 1 (sc (nth_s 1 up) (bump (skip 2 up))))
  - name: sums
    args: [xs: list (str nat)]
    type: str nat
    body: sc (list_sum (map hd' xs)) (sums (map tl' xs))
  - name: fibs
    type: str nat
    body: sc 0 (sc 1 (sums [fibs; tl' fibs]))
  - name: swap2
    args: [s: str nat]
    type: str nat
    body: match s with sc a (sc b t) => sc b (sc a (swap2 t)) end
  - name: sw
    type: str nat
    body: sc 0 (sc 1 (bump (swap2 sw)))
  - name: gen
    args: [f: nat -> nat, n: nat]
    type: str nat
    body: sc (f n) (bump (gen (fun k => f k + 1) n))
  - name: heads
    args: [m: nat, f: nat -> nat, s: str nat]
    type: str nat
    struct: m
    body: match m with O => s | S j => heads j f (sc (f j) s) end
  - name: rr
    args: [xs: nat -> str nat]
    type: str nat
    body: heads 2 (fun i => hd' (xs i)) (rr (fun i => tl' (xs i)))
  - name: words
    type: str string
    body: sc "a"%string (smap (fun w => (w ++ "b")%string) words)
  - name: skipper
    args: [n: nat, s: str nat]
    type: str nat
    measure: n
    body: if n =? 0 then sc (hd' s) (skipper 2 (tl' s)) else skipper (n - 1) s
  - name: skipped
    type: str nat
    body: sc 0 (bump (skipper 3 skipped))
checks:
  - nth_s 5 up = 4
  - nth_s 10 fibs = 55
  - nth_s 3 sw = 1
  - nth_s 2 words = "abb"%string
  - nth_s 4 skipped = 4
