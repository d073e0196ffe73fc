module: Example
imports: [streams.yaml]
definitions:
  - name: ones
    <<: stream nat
    type: stream nat
    body: scons 1 ones
