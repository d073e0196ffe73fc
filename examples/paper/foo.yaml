module: Foo
doc: Definitions that are productive only under assumptions about their arguments.
imports: [../basic/streams.yaml]
definitions:
  - name: prepend
    params: [A]
    args: [l: list A, x: stream A]
    type: stream A
    struct: l
    body: |
      match l with
      | [] => x
      | a :: rest => scons a (prepend rest x)
      end
  - name: foo
    doc: foo = l ++ f foo, for any f that reads fewer elements ahead than l has.
    args: [l: list nat, n: nat, f: stream nat -> stream nat]
    type: stream nat
    assume: [f: level + n]
    hypotheses: [long_enough: n < length l]
    body: prepend l (f (foo l n f))
  - name: run
    doc: An infinite trace, from finite chunks of which none is empty.
    args: [chunk: nat -> list nat, n: nat]
    type: stream nat
    hypotheses: [nonempty: "forall k, chunk k <> []"]
    body: prepend (chunk n) (run chunk (n + 1))
  - name: twice
    args: [f: stream nat -> stream nat, x: stream nat]
    type: stream nat
    assume: [f: level]
    body: f (f x)
  - name: even_numbers
    doc: The engine shows that smap S keeps to what twice assumes.
    type: stream nat
    body: scons 0 (twice (smap S) even_numbers)
checks:
  - take 8 (foo [0; 1] 1 (fun s => zip Nat.add s (stail s))) = [0; 1; 1; 2; 3; 5; 8; 13]
  - take 6 (run (fun k => seq 0 (S k)) 0) = [0; 0; 1; 0; 1; 2]
  - take 4 even_numbers = [0; 2; 4; 6]
