module: Example
imports: [streams.yaml]
definitions:
  - name: ones
    type: stream nat
  - {name: twos, type: stream nat, body: scons 2 (twos}
  - {name: threes, type: stream nat, body: scons threes 3}
