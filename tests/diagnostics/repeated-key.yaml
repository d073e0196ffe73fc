module: Example
imports: [streams.yaml]
definitions:
  - name: ones
    type: stream nat
    body: scons 1 ones
    body: scons 2 ones
