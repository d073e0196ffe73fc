module: Example
imports: [streams.yaml]
types:
  - name: nest
    params: [A]
    constructors:
      - more: [top: A, below: nest (A * A)]
