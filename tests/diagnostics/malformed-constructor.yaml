module: Example
types:
  - name: conat
    constructors:
      - zero: []
        succ: [pred: conat]
