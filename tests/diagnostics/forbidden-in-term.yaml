module: Example
imports: [streams.yaml]
definitions:
  - name: f
    type: stream nat
    body: |
      scons ltac:(exact 0) f
