module: Handlers
doc: Arguments whose result type depends on their own argument.
preamble: |
  CoInductive proc (Q : Type -> Type) (A : Type) : Type :=
  | Done (a : A) | Ask (X : Type) (q : Q X) (k : X -> proc Q A).
  Arguments Done {Q A}. Arguments Ask {Q A X}.
  CoFixpoint waiting {Q : Type -> Type} {A} (q : Q unit) : proc Q A := Ask q (fun _ => waiting q).
types:
  - name: proc
    existing: true
    params: [Q: Type -> Type, A]
    constructors:
      - Done: [a: A]
      - Ask: [implicit X: Type, q: Q X, k: X -> proc Q A]
definitions:
  - name: andthen
    params: [Q: Type -> Type, A, B]
    args: [p: proc Q A, f: A -> proc Q B]
    type: proc Q B
    body: |
      match p with Done a => f a | Ask q k => Ask q (fun x => andthen (k x) f) end
  - name: handle
    params: [Q: Type -> Type, P: Type -> Type, A]
    args: [tick: P unit, h: "forall X, Q X -> proc P X", p: proc Q A]
    type: proc P A
    seed: waiting tick
    body: |
      match p with
      | Done a => Done a
      | Ask q k => Ask tick (fun _ => andthen (h _ q) (fun x => handle tick h (k x)))
      end
  - name: echoing
    doc: The call is inside the handler.
    params: [P: Type -> Type]
    args: [tick: P unit]
    type: proc P unit
    seed: waiting tick
    body: |
      Ask tick (fun _ =>
        handle tick (fun (X : Type) (q : P X) => andthen (echoing tick) (fun _ => Ask q Done))
          (Ask tick Done))
