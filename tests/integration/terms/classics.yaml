module: Classics
doc: Well-known corecursive programs, written as one would in a lazy language.
imports: [../../diagnostics/support/streams.yaml]
types:
  - name: conat
    constructors:
      - zero: []
      - succ: [before: conat]
  - name: bin
    constructors:
      - leaf: []
      - fork: [left_part: bin, value: nat, right_part: bin]
definitions:
  - name: scan
    params: [A, B]
    args: [g: B -> A -> B, b: B, x: stream A]
    type: stream B
    body: scons b (scan g (g b (shead x)) (stail x))
  - name: fibs
    type: stream nat
    body: scons 0 (scan Nat.add 1 fibs)
  - name: convolve
    args: [x: stream nat, y: stream nat]
    type: stream nat
    body: |
      scons (shead x * shead y)
            (zip Nat.add (convolve (stail x) y) (smap (Nat.mul (shead x)) (stail y)))
  - name: catalans
    type: stream nat
    body: scons 1 (convolve catalans catalans)
  - name: pascal
    type: stream (list nat)
    body: |
      scons [1] (smap (fun r => map (fun '(a, b) => a + b) (combine (0 :: r) (r ++ [0]))) pascal)
  - name: diagonal
    params: [A]
    args: [x: stream (stream A)]
    type: stream A
    body: scons (shead (shead x)) (diagonal (smap stail (stail x)))
  - name: unzip
    params: [A, B]
    args: [x: stream (A * B)]
    type: stream A * stream B
    body: |
      let '(a, b) := shead x in
      let '(l, r) := unzip_later x in (scons a l, scons b r)
  - name: unzip_later
    params: [A, B]
    args: [x: stream (A * B)]
    type: stream A * stream B
    body: (smap fst (stail x), smap snd (stail x))
  - name: deal
    params: [A]
    args: [x: stream A]
    type: stream A * stream A
    body: let '(l, r) := deal (stail (stail x)) in (scons (shead x) l, scons (shead (stail x)) r)
  - name: stutter
    params: [A]
    args: [x: stream A]
    type: stream A
    body: match x with scons a t => scons a (scons a (stutter t)) end
  - name: logarithm
    type: stream nat
    body: scons 0 (stutter (smap S logarithm))
  - name: cycle
    params: [A]
    args: [a: A, l: list A]
    type: stream A
    body: scons a (fold_right scons (cycle a l) l)
  - name: coplus
    args: [m: conat, n: conat]
    type: conat
    body: match m with zero => n | succ k => succ (coplus k n) end
  - name: cotimes
    args: [m: conat, n: conat]
    type: conat
    body: |
      match m, n with
      | succ j, succ k => succ (coplus k (cotimes j n))
      | _, _ => zero
      end
  - name: count
    args: [fuel: nat, n: conat]
    type: nat
    struct: fuel
    body: match fuel, n with S f, succ k => S (count f k) | _, _ => 0 end
  - name: mirror
    args: [t: bin]
    type: bin
    body: match t with leaf => leaf | fork l v r => fork (mirror r) v (mirror l) end
  - name: kaleidoscope
    type: bin
    body: fork (mirror kaleidoscope) 1 (fork leaf 2 kaleidoscope)
  - name: left_edge
    args: [n: nat, t: bin]
    type: list nat
    struct: n
    body: "match n, t with S k, fork l v _ => v :: left_edge k l | _, _ => [] end"
checks:
  - take 7 fibs = [0; 1; 1; 2; 3; 5; 8]
  - take 6 catalans = [1; 1; 2; 5; 14; 42]
  - take 4 pascal = [[1]; [1; 1]; [1; 2; 1]; [1; 3; 3; 1]]
  - take 3 (diagonal (smap from (from 0))) = [0; 2; 4]
  - take 2 (snd (unzip (zip pair (from 0) (from 5)))) = [5; 6]
  - take 3 (snd (deal (from 0))) = [1; 3; 5]
  - take 8 logarithm = [0; 1; 1; 2; 2; 2; 2; 3]
  - take 5 (cycle 1 [2; 3]) = [1; 2; 3; 1; 2]
  - count 9 (cotimes (succ (succ zero)) (succ (succ (succ zero)))) = 6
  - left_edge 4 kaleidoscope = [1; 1; 2; 1]
