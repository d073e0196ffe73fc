module: Example
preamble: "Definition twice (A : Type) : Type := A * A."
types:
  - name: tree
    constructors:
      - node: [children: twice tree]
