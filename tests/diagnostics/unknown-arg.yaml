module: Example
imports: [streams.yaml]
definitions:
  - name: f
    args: [filter: stream nat -> stream nat]
    assume: [fitler: level]
    type: stream nat
    body: scons 0 (filter (f filter))
