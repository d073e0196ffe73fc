module: Typos
imports: [stream]
definitions:
  - {name: s, type: Stream nat, body: Cons 0 (Cons 1 (zipwith Nat.add s (tl s)))}
  - {name: t, type: Stream nat, body: Cons 0 (zipWith Nat.add t true)}
