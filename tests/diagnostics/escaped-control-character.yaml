module: Example
checks:
  - "1 = 1 /\0 = 0"
