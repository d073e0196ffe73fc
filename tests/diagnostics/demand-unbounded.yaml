module: Example
imports: [streams.yaml]
definitions:
  - name: through
    args: [f: stream nat -> stream nat, x: stream nat]
    type: stream nat
    demand: [x: level]
    body: f x
