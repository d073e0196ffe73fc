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
      match l, l, l, l, l, l, l, l, l, l, l, l, l, l, l, l, l, l, l, l with
      | (conil | cocons _ _), (conil | cocons _ _), (conil | cocons _ _), (conil | cocons _ _),
        (conil | cocons _ _), (conil | cocons _ _), (conil | cocons _ _), (conil | cocons _ _),
        (conil | cocons _ _), (conil | cocons _ _), (conil | cocons _ _), (conil | cocons _ _),
        (conil | cocons _ _), (conil | cocons _ _), (conil | cocons _ _), (conil | cocons _ _),
        (conil | cocons _ _), (conil | cocons _ _), (conil | cocons _ _), (conil | cocons _ _) => from 0
      end
