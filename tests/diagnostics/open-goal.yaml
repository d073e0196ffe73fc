# run: cocogen verify "$SPEC" -o out -q
module: Logs
types:
  - {name: stream, constructors: [scons: [shead: nat, stail: stream]]}
definitions:
  - name: logs
    args: [n: nat]
    type: stream
    measure: n
    body: if Nat.ltb n 3 then scons n (logs (n + 9)) else logs (Nat.log2 n)
