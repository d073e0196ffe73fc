module: Example
preamble: |
  CoInductive flow (A : Type) := push { top : A; under : flow A }.
types:
  - {name: flow, existing: true, params: [A], constructors: [push: [top: A, under: flow A]]}
  - {name: tree, constructors: [node: [label: nat, children: flow tree]]}
