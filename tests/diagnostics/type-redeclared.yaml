module: Example
imports: [streams.yaml]
types:
  - name: stream
    constructors:
      - next: [after: stream]
