# Declared types, the spec's own and an import's, in a spec that Rocq has to read.
module: DeclaredWithNotation
imports: [colist]
preamble: |
  Notation "x |> f" := (f x) (at level 50, left associativity, only parsing).
  Notation "A × B" := (prod A B) (at level 40).
types:
  - name: wave
    params: [A]
    constructors:
      - crest: [top: A × nat, next: wave A]
definitions:
  - name: lift
    params: [A]
    args: [w: wave A]
    type: wave A
    body: match w with crest (a, n) r => r |> lift |> crest (a, S n) end
  - name: skip
    params: [A]
    args: [w: wave A]
    type: wave A
    body: match w with crest p (crest _ r) => r |> skip |> crest p end
  - {name: swell, type: wave bool, body: "swell |> lift |> crest (true, 0)"}
  - name: spread
    args: [l: colist nat]
    type: wave bool
    body: |
      match l with
      | cocons n rest => rest |> spread |> crest (true, n)
      | other => crest (false, 0) (spread other)
      end
checks:
  - top (next (next swell)) = (true, 2)
  - top (next (skip swell)) = (true, 2)
  - match cocons 4 conil with cocons n _ => top (spread (cocons n conil)) | conil => (false, 0) end = (true, 4)
