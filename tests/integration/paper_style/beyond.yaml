module: Beyond
doc: Definitions that keep the default certificate.
types:
  - name: colist
    params: [A]
    constructors:
      - conil: []
      - cocons: [a: A, l: colist A]
definitions:
  - name: comap
    params: [A, B]
    args: [g: A -> B, l: colist A]
    type: colist B
    body: match l with conil => conil | cocons a rest => cocons (g a) (comap g rest) end
  - name: swapped
    params: [A]
    args: [p: colist A * colist nat]
    type: colist nat * colist A
    body: (cocons 0 (snd p), fst p)
  - name: counted
    type: colist nat
    body: cocons 0 (comap S counted)
