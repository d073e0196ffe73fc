module: Doubling
types:
  - {name: stream, params: [A], constructors: [scons: [shead: A, stail: stream A]]}
definitions:
  - name: smap
    params: [A, B]
    args: [g: A -> B, x: stream A]
    type: stream B
    body: scons (g (shead x)) (smap g (stail x))
  - {name: powers, type: stream nat, body: scons 1 (smap (Nat.mul 2) powers)}
checks:
  - shead (stail powers) = 2
