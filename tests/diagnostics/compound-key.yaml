module: Example
imports: [streams.yaml]
checks:
  - [1] : list nat
