module: Example
imports: [streams.yaml]
definitions:
  - name: ones
    args: [n:nat, x y: nat, k, f: forall a, a = a]
    type: stream nat
    body: scons 1 ones
