module: Example
imports: [streams.yaml]
definitions:
  - name: f
    type: stream nat
    body: |
      scons 0 (smap S)
