module: Example
imports: [streams.yaml]
definitions:
  - name: f
    type: stream nat
    body: |
      if true then scons 0 f
