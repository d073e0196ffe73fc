module: Example
imports: [streams.yaml]
definitions:
  - name: ones
    existing: perhaps
    type: stream nat
    body: scons 1 ones
