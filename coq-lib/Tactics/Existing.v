(** * The equation of a function that the development already has *)

Ltac each_case finish :=
  first
    [ finish
    | match goal with
      | |- context [match ?x with _ => _ end] => is_var x; destruct x; each_case finish
      end ].

Ltac each_argument finish :=
  first [finish | match goal with x : _ |- _ => solve [destruct x; each_case finish] end].

(** Both sides show the same first layer, or are the same, once the arguments are taken apart. *)
Ltac by_unfolding :=
  first
    [ solve [each_argument reflexivity]
    | solve [cbv; each_case reflexivity]
    | fail 1 "this equation does not follow by unfolding the function;"
             "correct it, or name its lemma with the key `equation`" ].

Ltac by_lemma equation :=
  first
    [ solve [apply equation; assumption]
    | solve [symmetry; apply equation; assumption]
    | solve [rewrite equation at 1; reflexivity]
    | fail 1 "this lemma does not prove the equation" ].
