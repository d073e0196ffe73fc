(** * Case analysis on two related values of an indexed type

    The goal is first stated for any indices. Only the two subjects then depend on them, just as in
    the user's own match, so the rest of the context stays as it is. *)
Require Import CHP.Type.Split.

Ltac without_last count term :=
  lazymatch count with
  | O => term
  | S ?less => lazymatch term with ?rest _ => without_last less rest end
  end.

(** [f], applied to the last [count] arguments of [term]. *)
Ltac with_last count term f :=
  lazymatch count with
  | O => f
  | S ?less =>
      lazymatch term with ?rest ?last => let g := with_last less rest f in constr:(g last) end
  end.

Ltac around subject term :=
  let abstracted := (eval pattern subject in term) in lazymatch abstracted with ?k _ => k end.

(** [k] and [k'] are the two sides as functions of their subjects. Their bodies are typed again. *)
Ltac for_any_indices count related k k' R :=
  lazymatch count with
  | O =>
      lazymatch constr:((k, k')) with
      | (fun v => ?l, fun w => ?r) => constr:(forall v w, related v w -> R l r)
      end
  | S ?less =>
      let index := fresh "any'index" in
      let type := type of related in
      lazymatch eval hnf in type with
      | forall _ : ?I, _ =>
          constr:(forall index : I,
                    ltac:(let rest := for_any_indices less (related index) k k' R in exact rest))
      end
  end.

Ltac by_cases count :=
  lazymatch count with
  | O => let step := fresh in intros ? ? step; on_views step
  | S ?less => intro; by_cases less
  end.

(** [step] relates two views that have [count] indices. [R] is the goal's relation, with its own
    indices left out. *)
Ltac on_views step count R :=
  lazymatch type of step with
  | ?related ?v ?w =>
      lazymatch goal with
      | |- _ ?l ?r =>
          let k := around v l in let k' := around w r in
          let family := without_last count related in
          let general := for_any_indices count family k k' R in
          let H := fresh in
          assert (H : general);
          [ by_cases count | let instance := with_last count related H in exact (instance v w step) ]
      end
  end.

(** For an existing type. [E] and [F] say that the values are their rebuilt views. *)
Ltac on_values step count R rebuilt E F :=
  expose E; expose F; lazy beta delta [rebuilt]; on_views step count R.
