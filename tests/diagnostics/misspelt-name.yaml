module: Example
imports: [streams.yaml]
definitions:
  - name: evens
    type: stream nat
    body: smapp (Nat.mul 2) (from 0)
