module: Forms
doc: A definition for each way in which a body becomes a point-free form.
imports: [../../../examples/basic/streams.yaml]
requires: [Coq.ZArith.BinInt]
types:
  - name: colist
    params: [A]
    constructors:
      - conil: []
      - cocons: [a: A, l: colist A]
  - name: signal
    constructors:
      - emit: [value: Z, loud: bool, rest: signal]
  - name: ping
    constructors:
      - to_pong: [count: nat, after_ping: pong]
  - name: pong
    constructors:
      - to_ping: [after_pong: ping]
      - stop: []
  - name: rose
    constructors:
      - branch: [label: nat, kids: list rose]
definitions:
  - name: sums
    doc: An arg that changes with what is read.
    args: [total: nat, x: stream nat]
    type: stream nat
    body: scons total (sums (total + shead x) (stail x))
  - name: merge
    doc: A test on what is read, over recursive calls.
    args: [x: stream nat, y: stream nat]
    type: stream nat
    body: |
      if shead x <? shead y then scons (shead x) (merge (stail x) y)
      else scons (shead y) (merge x (stail y))
  - name: scaled
    doc: A callee whose data is read.
    args: [x: stream nat]
    type: stream nat
    body: scons (shead x) (smap (Nat.mul (shead x)) (scaled (stail x)))
  - name: three
    doc: Data from three reads, and a fixed arg between the others.
    args: [x: stream nat, k: nat, y: stream nat]
    type: stream nat
    body: scons (shead x + k * shead y + shead (stail x)) (three (stail x) k (stail y))
  - name: shared
    args: [k: nat]
    type: stream nat
    body: |
      let twice := 2 * k in
      let later := shared k in
      scons twice (zip Nat.add later later)
  - name: restart
    doc: Codata that is made from data that is read.
    type: stream nat
    body: scons 3 (from (S (shead restart)))
  - name: jump
    doc: A call on an arg that is read.
    args: [k: nat]
    type: stream nat
    body: scons (S k) (jump (shead (jump k)))
  - name: countdown
    args: [k: nat]
    type: colist nat
    body: if k =? 0 then conil else cocons k (countdown (k - 1))
  - name: alarm
    doc: Fields are read in the scopes of their types.
    args: [z: Z]
    type: signal
    body: emit (z + 1) (true && Z.even z) (alarm (z * 2))
  - name: serve
    args: [k: nat]
    type: ping
    body: to_pong k (answer k)
  - name: answer
    args: [k: nat]
    type: pong
    body: if k =? 2 then stop else to_ping (serve (S k))
  - name: relabel
    args: [t: rose]
    type: rose
    body: branch (S (label t)) (map relabel (kids t))
  - name: full
    type: rose
    body: branch 0 [full; relabel full]
  - name: nonzero
    doc: A match on what is read, with a row that names its subject.
    args: [x: stream nat]
    type: stream nat
    body: scons (match shead x with O => 9 | n => n end) (nonzero (stail x))
  - name: second
    args: [x: stream nat]
    type: nat
    body: shead (stail x)
  - name: both
    args: [p: stream nat * stream nat]
    type: stream nat
    body: zip Nat.add (fst p) (stail (snd p))
  - name: primed
    args: [x: stream nat]
    type: stream nat
    body: scons 0 (scons 0 x)
  - name: steps
    type: stream nat
    body: scons 1 (scons 1 (both (steps, primed steps)))
checks:
  - take 4 (sums 0 (from 1)) = [0; 1; 3; 6]
  - take 5 (merge (from 2) (from 0)) = [0; 1; 2; 2; 3]
  - take 4 (scaled (from 1)) = [1; 2; 6; 24]
  - take 2 (three (from 0) 10 (from 1)) = [11; 23]
  - take 3 (shared 1) = [2; 4; 8]
  - take 3 restart = [3; 4; 5]
  - take 3 (jump 0) = [1; 2; 3]
  - value (rest (alarm 3)) = 7%Z
  - map label (kids full) = [0; 1]
  - take 5 steps = [1; 1; 1; 2; 2]
