module: Example
imports: [streams.yaml]
definitions:
  - {name: ones, type: stream nat, body: scons 1 ones}
  - {name: ones, type: stream nat, body: smap S (from 0)}
