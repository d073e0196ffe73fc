module: Example
imports: [streams.yaml]
context: [g: nat -> A, A]
definitions:
  - name: f
    type: stream nat
    body: |
      scons (g 0) f
