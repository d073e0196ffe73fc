module: Example
imports: [streams.yaml]
definitions:
  - name: f
    seed: stail f
    type: stream nat
    body: |
      scons 0 f
