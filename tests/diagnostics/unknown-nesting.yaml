module: Example
preamble: "Parameter twice : Type -> Type."
types:
  - name: tree
    constructors:
      - node: [children: twice tree]
