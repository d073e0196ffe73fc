module: RandomPrelude
doc: What random specs build on. builtin.py has the same functions, written apart in Python.
requires: [Coq.Lists.List, Coq.Arith.Arith]
preamble: |
  Export ListNotations.
  Definition mix (a b : nat) : nat := (a + 2 * b + 1) mod 11.
  Inductive command := nop | both (a b : command) | cycle (c : command).
types:
  - name: stream
    params: [A]
    constructors:
      - scons: [shead: A, stail: stream A]
  - name: colist
    constructors:
      - conil: []
      - cocons: [first: nat, rest: colist]
  - name: rose
    constructors:
      - node: [label: nat, children: list rose]
  - name: trie
    constructors:
      - fork: [entry: nat, under: bool -> trie]
  - name: tree
    constructors:
      - branch: [weight: nat, below: forest]
  - name: forest
    constructors:
      - grow: [leftmost: tree, others: forest]
  - name: knot
    constructors:
      - tied: [mark: nat, ends: option (nat * knot)]
      - looped: [ways: knot + (bool -> list knot)]
  - name: job
    constructors:
      - ret: [result: nat]
      - emit: [signal: nat, resume: bool -> job]
definitions:
  - name: from
    args: [n: nat]
    type: stream nat
    body: scons n (from (S n))
  - name: smap
    params: [A, B]
    args: [g: A -> B, x: stream A]
    type: stream B
    body: scons (g (shead x)) (smap g (stail x))
  - name: zip
    params: [A, B, C]
    args: [g: A -> B -> C, x: stream A, y: stream B]
    type: stream C
    body: scons (g (shead x) (shead y)) (zip g (stail x) (stail y))
  - name: interleave
    params: [A]
    args: [x: stream A, y: stream A]
    type: stream A
    body: scons (shead x) (interleave y (stail x))
  - name: evens
    params: [A]
    args: [x: stream A]
    type: stream A
    body: scons (shead x) (evens (stail (stail x)))
  - name: listed
    args: [x: stream nat]
    type: colist
    body: cocons (shead x) (listed (stail x))
  - name: append
    args: [l: colist, r: colist]
    type: colist
    body: match l with conil => r | cocons a t => cocons a (append t r) end
  - name: rose_from
    args: [n: nat]
    type: rose
    body: node n [rose_from (S n); node 0 []]
  - name: trie_from
    args: [n: nat]
    type: trie
    body: fork n (fun b => trie_from (if b then S n else 2 + n))
  - name: tree_from
    args: [n: nat]
    type: tree
    body: branch n (forest_from (S n))
  - name: forest_from
    args: [n: nat]
    type: forest
    body: grow (tree_from n) (forest_from (S n))
  - name: knot_from
    args: [n: nat]
    type: knot
    body: tied n (Some (1, looped (inl (knot_from (S n)))))
  - name: job_from
    args: [n: nat]
    type: job
    body: emit n (fun b => if b then ret n else job_from (S n))

  # Each lists the tags and numbers in the first `n` layers of a value.
  - name: see_stream
    args: [n: nat, x: stream nat]
    type: list nat
    struct: n
    body: |
      match n with O => [] | S k => shead x :: see_stream k (stail x) end
  - name: see_colist
    args: [n: nat, x: colist]
    type: list nat
    struct: n
    body: |
      match n, x with S k, cocons a t => a :: see_colist k t | _, _ => [] end
  - name: see_rose
    args: [n: nat, x: rose]
    type: list nat
    struct: n
    body: |
      match n with
      | O => []
      | S k => label x :: length (children x) :: flat_map (see_rose k) (children x)
      end
  - name: see_trie
    args: [n: nat, x: trie]
    type: list nat
    struct: n
    body: |
      match n with
      | O => []
      | S k => entry x :: see_trie k (under x true) ++ see_trie k (under x false)
      end
  - name: see_forest
    args: [n: nat, x: forest]
    type: list nat
    struct: n
    body: |
      match n with
      | O => []
      | S k => weight (leftmost x) :: see_forest k (below (leftmost x)) ++ see_forest k (others x)
      end
  - name: see_tree
    args: [n: nat, x: tree]
    type: list nat
    body: |
      weight x :: see_forest n (below x)
  - name: see_knot
    args: [n: nat, x: knot]
    type: list nat
    struct: n
    body: |
      match n, x with
      | O, _ => []
      | S k, tied a None => [0; a]
      | S k, tied a (Some (b, y)) => 1 :: a :: b :: see_knot k y
      | S k, looped (inl y) => 2 :: see_knot k y
      | S k, looped (inr g) => 3 :: length (g true) :: flat_map (see_knot k) (g true ++ g false)
      end
  - name: see_job
    args: [n: nat, x: job]
    type: list nat
    struct: n
    body: |
      match n, x with
      | O, _ => []
      | S k, ret a => [0; a]
      | S k, emit a g => a :: see_job k (g true) ++ see_job k (g false)
      end
