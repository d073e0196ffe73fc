module: OwnLayer
doc: A declared type nests through the user's own inductive type, and a call stands under its map.
preamble: |
  Inductive btree (X : Type) := tip (x : X) | fork (l r : btree X).
  Arguments tip {X}. Arguments fork {X}.
  Fixpoint bmap {X Y} (g : X -> Y) (t : btree X) : btree Y :=
    match t with tip x => tip (g x) | fork l r => fork (bmap g l) (bmap g r) end.
  Fixpoint last {X} (t : btree X) : X := match t with tip x => x | fork _ r => last r end.
types:
  - {name: bush, constructors: [grow: [tag: nat, twigs: btree bush]]}
definitions:
  - {name: copy, args: [b: bush], type: bush, body: grow (S (tag b)) (bmap copy (twigs b))}
  - {name: all, type: bush, body: grow 0 (fork (tip all) (tip (copy all)))}
checks:
  - tag (last (twigs (last (twigs all)))) = 2
