module: Example
imports: [streams.yaml]
types:
  - name: liar
    constructors:
      - wrap: [unwrap: liar -> bool]
