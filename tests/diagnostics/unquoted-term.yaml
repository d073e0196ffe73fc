module: Example
imports: [streams.yaml]
checks:
  - [0; 1] = take 2 (from 0)
