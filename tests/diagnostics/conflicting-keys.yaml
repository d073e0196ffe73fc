module: Example
imports: [streams.yaml]
definitions:
  - name: same
    args: [n: nat]
    type: nat
    struct: n
    measure: n
    body: n
