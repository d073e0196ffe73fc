module: Example
imports: [streams.yaml]
definitions:
  - name: ones
    type: stream nat
    body: scons 1 ones
  - {name: ones_eq, type: nat, body: O}
  - {name: smap, type: nat, body: O}
