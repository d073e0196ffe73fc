# Found types that nest through found types, with calls under their maps.
module: FoundNest
requires: [Coq.Lists.Streams, Coq.Vectors.Vector]
preamble: |
  CoInductive wide := branch { top : nat; below : Stream wide }.
  CoInductive llist (A : Type) := lnil | lcons (a : A) (l : llist A).
  Arguments lnil {A}. Arguments lcons {A}.
  CoFixpoint lmap {A B} (f : A -> B) (l : llist A) : llist B :=
    match l with lnil => lnil | lcons a r => lcons (f a) (lmap f r) end.
  CoInductive bush := twigs (size : nat) (shoots : llist bush).
definitions:
  - {name: bump, args: [t: wide], type: wide, body: branch (S (top t)) (Streams.map bump (below t))}
  - {name: grow, args: [t: bush], type: bush, body: match t with twigs n l => twigs (S n) (lmap grow l) end}
