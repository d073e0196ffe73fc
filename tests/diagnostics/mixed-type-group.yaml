module: Woods
types:
  - name: tree
    existing: true
    constructors:
      - branch: [below: forest]
  - name: forest
    constructors:
      - grow: [leftmost: tree, others: forest]
