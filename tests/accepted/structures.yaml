module: Structures
doc: Structural recursion on the user's own inductive types, and groups of unlike members.
imports: [../../examples/literature/colists.yaml]
preamble: |
  Inductive expr := input | delayed (e : expr) | plus (a b : expr) | constant (n : nat).
  Inductive mode := up | down.
  Record state := { count : nat; stride : nat }.
definitions:
  - name: denote
    args: [e: expr, x: stream nat]
    type: stream nat
    struct: e
    body: |
      match e with
      | input => x
      | delayed d => scons 0 (denote d x)
      | plus (constant n) b => smap (Nat.add n) (denote b x)
      | plus a b => zip Nat.add (denote a x) (denote b x)
      | constant n => smap (fun _ => n) (from 0)
      end
  - name: circuit
    type: stream nat
    body: scons 1 (denote (plus input (delayed input)) circuit)
  - name: layered
    args: [n: nat, x: stream nat]
    type: stream nat
    struct: n
    body: |
      match n with
      | 0 | 1 => x
      | S (S k as m) => zip Nat.add (layered k x) (layered m x)
      end
  - name: thrice
    type: stream nat
    body: scons 1 (layered 3 thrice)
  - name: bounce
    args: [m: mode, n: nat]
    type: stream nat
    body: |
      match m, n with
      | up, 3 => scons n (smap id (bounce down 2))
      | up, _ => scons n (bounce up (S n))
      | down, 0 => scons 0 (bounce up 1)
      | down, S k => scons n (bounce down k)
      end
  - name: machine
    args: [s: state]
    type: stream nat
    body: "scons (count s) (smap S (machine {| count := count s + stride s; stride := stride s |}))"
  - name: flush
    doc: Structural, but in a group with a corecursive member.
    args: [l: list nat, n: nat]
    type: stream nat
    struct: l
    body: |
      match l with
      | [] => scons 0 (refill (S n))
      | a :: rest => if a =? 1 then flush rest n else scons a (flush rest n)
      end
  - name: refill
    args: [n: nat]
    type: stream nat
    body: flush (seq 1 n) n
  - name: lengths
    params: [A]
    args: [x: stream (list A)]
    type: stream nat
    body: scons (length (shead x)) (heads_of (smap (@length A) (stail x)))
  - name: heads_of
    args: [x: stream nat]
    type: stream nat
    body: scons (shead x) (lengths (smap (repeat tt) (stail x)))
  - name: decide
    args: [n: nat]
    type: colist nat
    body: if Nat.eq_dec n 3 then conil else cocons n (comap S (decide (S n)))
  - name: runs
    doc: The measure reads the argument.
    args: [x: stream nat]
    type: stream nat
    measure: shead x
    body: if 5 <? shead x then runs (scons (shead x - 5) (stail x)) else scons (shead x) (runs (stail x))
  - name: split_at
    params: [A]
    args: [n: nat, x: stream A]
    type: list A * stream A
    struct: n
    body: |
      match n with
      | O => ([], x)
      | S k => let (front, back) := split_at k (stail x) in (shead x :: front, back)
      end
  - name: blocks
    args: [x: stream nat]
    type: stream nat
    body: let (front, back) := split_at 2 x in scons (list_sum front) (blocks back)
  - name: first_block
    type: stream nat
    body: scons 1 (scons 2 (scons (shead (blocks first_block)) first_block))
  - name: stated
    args: [x: stream nat]
    type: stream nat
    demand: [x: 2 * level + 3]
    body: scons (shead (stail x)) (stated (stail x))
checks:
  - take 6 circuit = [1; 1; 2; 3; 5; 8]
  - take 3 thrice = [1; 3; 9]
  - take 8 (bounce up 0) = [0; 1; 2; 3; 2; 1; 0; 1]
  - "take 3 (machine {| count := 0; stride := 2 |}) = [0; 3; 6]"
  - take 6 (refill 1) = [0; 2; 0; 2; 3; 0]
  - take 3 (heads_of (from 2)) = [2; 3; 4]
  - cotake 5 (decide 0) = [0; 2; 4]
  - take 3 (runs (smap (Nat.mul 4) (from 1))) = [4; 3; 2]
  - take 4 first_block = [1; 2; 3; 1]
  - take 2 (stated (from 0)) = [1; 2]
