# run: PATH= cocogen generate "$SPEC" -o out
module: Fib
imports: [stream]
definitions:
  - {name: fib, type: Stream nat, body: Cons 0 (Cons 1 (zipWith Nat.add fib (tl fib)))}
