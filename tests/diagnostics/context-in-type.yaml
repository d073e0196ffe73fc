module: Example
imports: [streams.yaml]
context: [A]
types:
  - name: pile
    constructors:
      - on: [top: A, below: pile]
