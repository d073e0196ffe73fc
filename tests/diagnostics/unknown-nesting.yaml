module: Example
imports: [streams.yaml]
types:
  - name: tree
    constructors:
      - node: [children: stream tree]
