module: Example
imports: [streams.yaml]
definitions:
  - name: f
    type: stream nat
    body: |
      let end := 0 in scons end f
