module: Example
types:
  - name: counter
    indices: [n: nat]
    constructors:
      - tick: [next: counter (S n)]
