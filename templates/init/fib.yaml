module: Fib
# A ready spec: the standard library's Stream, with its usual operations.
imports: [stream]
definitions:
  - name: fib
    doc: Rocq's guard checker refuses this equation, because the calls stand under zip_with.
    type: Stream nat
    body: Cons 0 (Cons 1 (zip_with Nat.add fib (tl fib)))
checks:
  - take 8 fib = [0; 1; 1; 2; 3; 5; 8; 13]
