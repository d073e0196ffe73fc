(** * Any value of a type that cocogen knows only by name, for a seed *)
Local Set Warnings "-notation-for-abbreviation".

(** The depth is bounded, since a first constructor that is recursive would be applied for ever. *)
Ltac fill depth :=
  solve [intros; (assumption + lazymatch depth with S ?less => unshelve econstructor; fill less end)].

Ltac inhabit :=
  first [ fill 1 | fill 2 | fill 3 | fill 5
        | fail 1 "no value of this type was found for a seed; give one under the key `seed`" ].

Notation some_value := ltac:(inhabit) (only parsing).
