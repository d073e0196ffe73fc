# run: cocogen verify "$SPEC" -o out -q
module: Logs
requires: [Coq.Arith.PeanoNat]
types:
  - {name: stream, constructors: [scons: [shead: nat, stail: stream]]}
definitions:
  - name: logs
    args: [n: nat]
    type: stream
    measure: n
    body: match n with O => scons 0 (logs 9) | S k => logs (Nat.log2 (S k)) end
    proof: |
      apply Nat.log2_lt_lin.
      match goal with |- ?goal => idtac "left:" goal end. lia.
