module: Seconds
imports: [colist]
preamble: Notation "x |> f" := (f x) (at level 50, only parsing).
definitions:
  - name: second
    args: [l: colist nat]
    type: nat
    body: match l with cocons _ (cocons n _) => n |> S | _ => 0 end
