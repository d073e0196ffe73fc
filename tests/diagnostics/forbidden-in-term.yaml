module: Example
imports: [streams.yaml]
definitions:
  - name: f
    type: stream nat
    body: |
      cofix go := scons 0 go
