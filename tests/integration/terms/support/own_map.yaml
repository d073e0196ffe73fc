module: OwnMap
imports: [../../../diagnostics/support/streams.yaml]
definitions:
  - name: map
    args: [g: nat -> nat, x: stream nat]
    type: stream nat
    body: scons (g (shead x)) (map g (stail x))
