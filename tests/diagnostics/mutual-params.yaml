module: Woods
types:
  - name: tree
    params: [A]
    constructors:
      - branch: [weight: A, below: forest A]
  - name: forest
    params: [B]
    constructors:
      - grow: [leftmost: tree B, note: B]
