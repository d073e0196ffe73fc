module: Stated
doc: Stated demands of each form, and callers that rely on them.
imports: [../../examples/paper/roundrobin.yaml]
definitions:
  - name: second
    args: [x: stream nat]
    type: nat
    demand: [x: 2]
    body: shead (stail x)
  - name: by_second
    type: stream nat
    body: scons 1 (scons 2 (scons (second by_second) by_second))
  - name: sums
    args: [xs: list (stream nat)]
    type: stream nat
    demand: [xs: level]
    body: scons (list_sum (map shead xs)) (sums (map stail xs))
  - name: at_least
    args: [x: stream nat]
    type: stream nat
    demand: [x: Nat.max 2 level]
    body: smap (Nat.add (second x)) x
  - name: by_at_least
    type: stream nat
    body: scons 1 (scons 1 (at_least by_at_least))
  - name: halves
    args: [x: stream nat]
    type: stream nat
    demand: [x: level - level / 2]
    body: scons (shead x) (scons (shead x) (halves (stail x)))
  - name: by_halves
    type: stream nat
    body: scons 0 (smap S (halves by_halves))
  - name: ahead
    args: [k: nat, j: nat, x: stream nat]
    type: stream nat
    demand: [x: level + k + j]
    body: scons (shead (drop k (drop j x))) (ahead k j (stail x))
  - name: by_ahead
    args: [k: nat]
    type: stream nat
    body: adds (k + 2) (fun i => i) (ahead k 1 (by_ahead k))
  - name: both
    args: [x: stream nat]
    type: stream nat * nat
    demand: [x: level + 1]
    body: (stail x, shead x)
  - name: by_both
    type: stream nat
    body: scons 0 (scons 1 (smap (Nat.add (snd (both by_both))) (fst (both by_both))))
  - name: blocks
    args: [m: nat, x: stream nat]
    type: stream nat
    hypotheses: [positive: 0 < m]
    demand: [x: level]
    body: adds m (fun _ => shead x) (blocks m (stail x))
  - name: by_blocks
    type: stream nat
    body: scons 0 (smap S (blocks 2 by_blocks))
  - name: every_third
    type: stream nat
    body: scons 0 (roundrobin 2 (fun i => smap (Nat.add i) (nkth 3 every_third)))
  - name: shared_shift
    args: [k: nat, x: stream nat]
    type: stream nat
    body: let y := stail x in zip Nat.add (drop k y) y
  - name: by_shared_shift
    type: stream nat
    body: scons 1 (scons 1 (scons 1 (shared_shift 1 by_shared_shift)))
checks:
  - take 4 by_second = [1; 2; 2; 1]
  - take 5 by_at_least = [1; 1; 2; 2; 3]
  - take 5 by_halves = [0; 1; 1; 2; 2]
  - take 5 (by_ahead 1) = [0; 1; 2; 2; 2]
  - take 5 by_blocks = [0; 1; 1; 2; 2]
  - take 5 every_third = [0; 0; 1; 2; 2]
  - take 6 by_shared_shift = [1; 1; 1; 2; 3; 5]
