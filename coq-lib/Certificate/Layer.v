(** * What two related values of an inductive layer hold *)
Require Import CHP.Level.Relator.
Require CHP.Functor.Initial.

(** Finds the goal among the conjuncts and the instances of [fact]. *)
Ltac part_of fact :=
  let statement := type of fact in
  first
    [ exact fact
    | lazymatch eval hnf in statement with
      | _ /\ _ => first [part_of (proj1 fact) | part_of (proj2 fact)]
      | forall _ : ?A, _ =>
          first
            [ match goal with a : A |- _ => part_of (fact a) end
            | lazymatch eval hnf in A with
              | sum _ _ => first [part_of (fun p => fact (inl p)) | part_of (fun p => fact (inr p))]
              | prod _ _ => part_of (fun a p => fact (a, p))
              | unit => part_of (fact tt)
              end ]
      end ].

Ltac each_field a b relate :=
  lazymatch constr:((a, b)) with
  | (?f ?x, ?g ?y) => each_field f g relate; tryif constr_eq x y then idtac else relate x y
  | _ => idtac
  end.

(** [H] relates two constructors. If they differ, this closes the goal. Otherwise it leaves a fact
    about their fields, and makes their data the same. *)
Ltac same_constructor H :=
  lazymatch type of H with
  | _ ?a ?b =>
      let K := fresh in
      pose proof H as K; hnf in K;
      lazymatch type of K with
      | ?related ?s ?t =>
          let s := eval hnf in s in let t := eval hnf in t in change (related s t) in K
      end;
      first
        [ apply Initial.parts_related in K;
          each_field a b ltac:(fun x y =>
            try (let E := fresh in assert (E : x = y) by part_of K; subst y))
        | apply Initial.node_related in K; destruct K as (? & ? & K); discriminate K ]
  end.

(** Takes the statement about one field from that fact, as [H]. *)
Ltac field H statement :=
  assert (H : statement) by
    (repeat lazymatch goal with
            | |- pointwise _ _ _ => intro
            | |- respects _ _ _ _ => intros ? ? <-
            end;
     match goal with K : _ /\ _ |- _ => part_of K end).
