module: Example
imports: [streams.yaml]
definitions:
  - name: twice
    args: [f: stream nat -> stream nat, x: stream nat]
    type: stream nat
    assume: [f: level]
    body: f (f x)
  - name: stuck
    type: stream nat
    body: scons 0 (twice (fun x => stail x) stuck)
