module: Example
types:
  - name: void
    constructors: []
