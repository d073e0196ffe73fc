module: Example
imports: [streams.yaml]
types:
  - name: colist
    constructors:
      - conil: []
      - cocons: [first: nat, rest: colist]
definitions:
  - name: f
    args: [l: colist]
    type: stream nat
    body: |
      match l with cocons a t => scons a (f t) end
