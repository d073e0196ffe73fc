# A declared type with no data field is no proposition.
module: NoData
preamble: Notation "x |> f" := (f x) (at level 50, only parsing).
types:
  - {name: conat, constructors: [zero: [], succ: [less: conat]]}
definitions:
  - name: plus
    args: [m: conat, n: conat]
    type: conat
    body: match m with zero => n | succ k => plus k n |> succ end
  - {name: infinity, type: conat, body: plus infinity infinity |> succ}
checks:
  - match infinity with zero => false | succ _ => true end = true
