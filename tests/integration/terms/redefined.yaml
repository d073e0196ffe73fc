module: Redefined
doc: An open scope, a value param, and new meanings for `S`, `fst`, `hd` and `map`.
requires: [Coq.ZArith.ZArith, Coq.QArith.QArith, Coq.Lists.List]
preamble: |
  Export ListNotations. Open Scope Z_scope.
  Inductive comb := S | K | App (a b : comb).
  Definition fst := 3.
types:
  - {name: str, params: [A], constructors: [mk: [hd: A, tl: str A]]}
  - {name: ring, params: [m: nat], constructors: [rg: [val: Z, nx: ring m]]}
  - {name: zl, constructors: [zn: [], zc: [z: Z, r: zl]]}
definitions:
  - name: map
    params: [A, B]
    args: [g: A -> B, x: str A]
    type: str B
    body: mk (g (hd x)) (map g (tl x))
  - name: combs
    type: str comb
    body: mk S (map (App K) combs)
  - name: qs
    type: str Q
    body: mk (1 / 2)%Q (map (Qmult (1 / 2)) qs)
  - name: zs
    args: [l: zl]
    type: zl
    body: match l with zc 0 (zc (-1) t) => zc fst (zs t) | zc (Zpos p) t => zc (-2) (zc 0 (zs t)) | _ => zn end
  - name: rr
    args: [m: nat, x: ring m]
    type: ring m
    body: rg (val x + 1) (rr m (rr m (nx x)))
  - name: r0
    args: [m: nat]
    type: ring m
    body: rg 0 (rr m (r0 m))
  - name: cs
    args: [x: str comb]
    type: str Z
    body: match x with mk S (mk K t) => mk 1 (cs t) | mk (App _ _) t => mk 2 (map Z.succ (cs t)) | mk _ t => mk 0 (cs t) end
checks:
  - hd (tl (cs combs)) = 2
