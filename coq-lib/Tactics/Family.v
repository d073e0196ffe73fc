(** * Case analysis on data whose type has a fixed index, as [v : vec (S n)] has

    [destruct] would replace the index everywhere. Here only the two matches are stated for any
    index, which is how Rocq has typed them. *)

(** Gives [R] where the matches have their own type. Elsewhere Rocq has shown the case absurd. *)
Ltac where_typed R :=
  cbv beta iota;
  first
    [ exact R
    | lazymatch goal with
      | |- IDProp -> _ => exact (fun _ _ => True)
      | |- context [match ?index with _ => _ end] => destruct index; where_typed R
      end ].

Ltac related R sides :=
  lazymatch sides with
  | @pair ?T _ ?l ?r => exact ((ltac:(where_typed R) : T -> T -> Prop) l r)
  end.

(** [k] and [k'] are the two sides as functions of the subject. Their bodies are typed again. *)
Ltac for_all_values family R k k' :=
  let type := type of family in
  lazymatch eval hnf in type with
  | forall _ : ?I, _ =>
      let index := fresh "any'index" in
      constr:(forall index : I,
                ltac:(let rest := for_all_values (family index) R k k' in exact rest))
  | _ =>
      lazymatch constr:((k, k')) with
      | (fun one'side => ?l, fun other'side => ?r) =>
          let sides := constr:(fun one'side other'side : family => (l, r)) in
          let v := fresh "the'subject" in
          constr:(forall v : family, ltac:(let both := eval cbv beta in (sides v v) in related R both))
      end
  end.

(** Takes the last arguments of [family] for its indices: one, and then more until that works.
    [instance] applies a statement to the indices that are taken already, and to the subject. *)
Ltac by_family family R k k' instance :=
  lazymatch family with
  | ?rest ?index =>
      let with_index H := instance (H index) in
      first
        [ let general := for_all_values rest R k k' in
          let H := fresh in
          assert (H : general);
          [ intros; lazymatch goal with subject : _ |- _ => case subject; intros end
          | with_index H ]
        | by_family rest R k k' with_index ]
  end.

Ltac cases x R k k' :=
  let type := type of x in
  let family := eval hnf in type in
  by_family family R k k' ltac:(fun H => exact (H x));
  cbv beta iota;
  repeat lazymatch goal with
         | |- True => exact I
         | |- match ?index with _ => _ end _ _ => destruct index; cbv beta iota
         end.
