module: Example
imports: [streams.yaml]
definitions:
  - name: f
    type: stream
    body: |
      scons 0 f
