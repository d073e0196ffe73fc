module: Example
checks:
  - "p \q"
