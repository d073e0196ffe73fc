module: Example
imports: [streams.yaml]
checks:
  - take 1 (from 0) = 0 :: nil
  - (0 : nat) = 0
