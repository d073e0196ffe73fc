module: Example
checks:
  - "0 = 0 /\ 1 = 1"
