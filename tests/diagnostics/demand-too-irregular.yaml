module: Example
imports: [streams.yaml]
definitions:
  - name: twice
    args: [x: stream nat]
    type: stream nat
    body: scons (shead x) (scons (shead x) (twice (stail x)))
  - {name: slow, args: [x: stream nat], type: stream nat, body: twice (twice (twice (twice x)))}
  - {name: slower, args: [x: stream nat], type: stream nat, body: slow (slow (slow (slow x)))}
