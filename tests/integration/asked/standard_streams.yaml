# The standard library's streams, with no import and nothing described.
module: StandardStreams
requires: [Coq.Lists.Streams]
definitions:
  - {name: fib, type: Stream nat, body: Cons 0 (Cons 1 (zipWith Nat.add fib (tl fib)))}
  - {name: nats, type: Stream nat, body: Cons 0 (map S nats)}
  - {name: echo, type: Stream nat, body: Cons 1 (Cons 2 (Cons (Str_nth 1 echo) (Str_nth_tl 1 echo)))}
postamble: |
  Example stated_with_EqSt : EqSt nats (Cons 0 (map S nats)) := nats_eq.
checks:
  - Str_nth 10 fib = 55
  - Str_nth 7 nats = 7
