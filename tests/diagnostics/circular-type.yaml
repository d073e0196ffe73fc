module: Example
types:
  - {name: tree, constructors: [node: [label: labels, next: tree]]}
definitions:
  - {name: labels, type: Type, body: tree -> nat}
