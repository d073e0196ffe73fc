module: Example
imports: [streams.yaml]
definitions:
  - name: evens
    args: [x: stream nat]
    type: stream nat
    demand: [x: level]
    body: scons (shead x) (evens (stail (stail x)))
