# Codata that comes after the colon, through an alias.
module: FunctionType
requires: [Coq.Lists.Streams]
preamble: Definition filter_of A := Stream A -> Stream A.
definitions:
  - {name: smear, type: filter_of nat, body: "fun s => Cons (hd s) (zipWith Nat.add (tl s) (smear s))"}
  - {name: powers, type: Stream nat, body: Cons 1 (smear powers)}
checks:
  - Str_nth 4 powers = 8
