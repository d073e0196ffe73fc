module: Example
checks:
  - "1 = \0"
