module: Arrays
requires: [Coq.Lists.Streams, Coq.Array.PArray]
definitions:
  - {name: rows, type: Stream (array nat), body: "Cons [| 1; 2 | 0 |] rows"}
