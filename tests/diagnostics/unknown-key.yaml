module: Example
imports: [streams.yaml]
definitions:
  - name: ones
    arguments: [n: nat]
    tpye: stream nat
    colour: red
    body: scons 1 ones
measure: n
