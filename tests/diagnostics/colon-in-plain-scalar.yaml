module: Example
imports: [streams.yaml]
definitions:
  - name: ones
    type: stream (list nat)
    body: scons (1 :: nil) ones
