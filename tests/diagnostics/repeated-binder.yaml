module: Example
imports: [streams.yaml]
definitions:
  - name: ones
    args: [n: nat, n: bool]
    type: stream nat
    body: scons 1 ones
