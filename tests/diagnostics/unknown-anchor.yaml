module: Example
imports: [streams.yaml]
definitions:
  - name: ones
    type: &naturals stream nat
    body: scons 1 ones
  - name: twos
    type: *natruals
    body: scons 2 twos
