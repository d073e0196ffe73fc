# run: cocogen eval "$SPEC" 'shead (evens_of (from 0))'
module: Example
imports: [streams.yaml]
definitions:
  - name: evens_of
    args: [x: stream nat]
    type: stream nat
    domain: forall start, exists n, start <= n /\ Nat.even (shead (Nat.iter n stail x)) = true
    until: Nat.even (shead (Nat.iter steps stail x))
    body: if Nat.even (shead x) then scons (shead x) (evens_of (stail x)) else evens_of (stail x)
