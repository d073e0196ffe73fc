module: Typo
requires: [Coq.Lists.Streams]
definitions:
  - {name: ones, type: stream nat, body: Cons 1 ones}
