module: Measures
doc: Measures that fall under each kind of branch condition.
imports: [../../examples/literature/rates.yaml]
definitions:
  - name: every
    args: [k: nat, i: nat, x: stream nat]
    type: stream nat
    measure: i
    body: if i =? 0 then scons (shead x) (every k k (stail x)) else every k (i - 1) (stail x)
  - name: wide
    args: [x: stream nat, y: stream nat, z: stream nat]
    type: stream nat
    body: scons (shead x) (wide y z (stail x))
  - name: three
    type: stream nat
    body: scons 0 (wide (smap S three) three (stail three))
  - name: toggles
    args: [b: bool, x: stream nat]
    type: stream nat
    measure: if b then 1 else 0
    body: if b then toggles false x else scons (shead x) (toggles true (stail x))
  - name: tog
    type: stream nat
    body: scons 0 (smap S (toggles true tog))
  - name: lexi
    args: [a: nat, b: nat]
    type: stream nat
    measure: a + b
    body: |
      match a, b with
      | S a', _ => lexi a' b
      | O, S b' => lexi 0 b'
      | O, O => scons 1 (lexi 2 3)
      end
  - name: pairm
    args: [p: nat * nat]
    type: stream nat
    measure: fst p
    body: let (a, b) := p in if a =? 0 then scons b (pairm (b, S b)) else pairm (a - 1, b)
  - name: viacmp
    args: [a: nat, b: nat]
    type: stream nat
    measure: b - a
    body: match a ?= b with Lt => viacmp (S a) b | _ => scons a (viacmp 0 (S b)) end
  - name: lst
    args: [l: list nat]
    type: stream nat
    measure: length l
    body: "match l with [] => scons 0 (lst [1; 2]) | a :: r => lst (filter (Nat.leb a) r) end"
  - name: decs
    args: [n: nat]
    type: stream nat
    measure: n
    body: if le_lt_dec n 3 then scons n (decs (n + 7)) else let m := n - 4 in decs m
  - name: tup
    args: [a: nat, b: nat]
    type: stream nat
    measure: a
    body: match (a, b) with (O, _) => scons b (tup b (S b)) | (S k, _) => tup k b end
  - name: inner
    args: [n: nat]
    type: stream nat
    measure: n
    body: zip Nat.add (match n with O => scons 0 (inner 2) | S k => inner k end) (from n)
  - name: twice_matched
    args: [n: nat]
    type: stream nat
    body: |
      match n, Nat.even n with
      | S k, true => scons k (smap S (twice_matched k))
      | _, _ => scons 0 (twice_matched (S n))
      end
checks:
  - take 3 (every 2 0 (from 0)) = [0; 3; 6]
  - take 4 tog = [0; 1; 2; 3]
  - take 3 (pairm (2, 1)) = [1; 2; 3]
