module: Findings
doc: Definitions that once showed a fault.
imports: [../../diagnostics/support/streams.yaml]
definitions:
  - name: both
    doc: One component of a function's result.
    type: nat -> stream nat * list (stream nat)
    body: fun n => (scons n (hd (from 0) (snd (both n))), [scons 1 (fst (both (S n)))])
  - name: spelt
    doc: A standard function with its type spelt out.
    type: stream nat
    body: scons 0 (@hd (stream nat) (smap S spelt) (@nil (stream nat)))
  - name: values
    args: [x: "stream {n : nat | 0 < n}"]
    type: stream nat
    body: let (n, _) := shead x in scons n (smap id (values (stail x)))
checks:
  - take 4 (fst (both 5)) = [5; 1; 6; 1]
  - take 3 spelt = [0; 1; 2]
