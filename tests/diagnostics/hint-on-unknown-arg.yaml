module: Hinted
requires: [Coq.Lists.Streams]
definitions:
  - {name: zipWith, existing: true, demand: [left: level]}
