module: Ready
doc: The ready specs together. The second one exports `List`, which also has `hd` and `tl`.
imports: [stream, colist]
definitions:
  - name: pairs
    args: [x: Stream nat]
    type: colist nat
    body: cocons (hd x) (comap S (pairs (tl x)))
checks:
  - cotake 3 (pairs (from 0)) = [0; 2; 4]
