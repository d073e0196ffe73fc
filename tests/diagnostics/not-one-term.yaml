module: Tactics
requires: [Coq.Lists.Streams]
types:
  - {name: Stream, existing: true, equality: "ltac:(exact EqSt)"}
