module: Example
types:
  - name: packs
    constructors:
      - pack: [implicit X: Type, item: X, rest: packs]
      - done: []
definitions:
  - name: count
    args: [n: nat]
    type: packs
    hypotheses: [positive: 0 < n]
    measure: n
    body: if Nat.leb n 1 then pack n (count 5) else count (n - 1)
