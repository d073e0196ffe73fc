module: Sequences
doc: The streams whose speed is measured, in Rocq and once extracted.
imports: [../../examples/basic/streams.yaml]
requires: [Coq.NArith.BinNat]
definitions:
  - name: fib
    type: stream N
    body: scons 0%N (scons 1%N (zip N.add fib (stail fib)))
  - name: merge
    args: [x: stream N, y: stream N]
    type: stream N
    body: |
      match N.compare (shead x) (shead y) with
      | Lt => scons (shead x) (merge (stail x) y)
      | Eq => scons (shead x) (merge (stail x) (stail y))
      | Gt => scons (shead y) (merge x (stail y))
      end
  - name: hamming
    type: stream N
    body: |
      scons 1%N (merge (smap (N.mul 2) hamming)
                       (merge (smap (N.mul 3) hamming) (smap (N.mul 5) hamming)))
  - name: interleave
    params: [A]
    args: [x: stream A, y: stream A]
    type: stream A
    body: scons (shead x) (interleave y (stail x))
  - name: thue_morse
    type: stream bool
    body: scons false (interleave (smap negb thue_morse) (stail thue_morse))
