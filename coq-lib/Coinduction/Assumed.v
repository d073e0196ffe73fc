(** * Rewriting under a definition that assumes something about a later argument

    [rewrite] asks for the instance without the arguments after the one that changes. So each of
    those is left as a hole, and so is what is assumed of them. [rewrite] next asks that each be
    related to itself, which fills its hole, and for the last also proves what was assumed. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import Morphisms.

Definition pinned {A : Type} (value : A) (assumed : Prop) (a b : A) : Prop :=
  a = value /\ b = value /\ assumed.

Ltac is_closed signature :=
  lazymatch signature with
  | respectful ?R ?rest => assert_fails (is_evar R); is_closed rest
  | _ => idtac
  end.

Ltac pin_arguments signature assumed :=
  lazymatch signature with
  | @respectful ?A _ ?R ?rest =>
      try (is_evar R;
           let pin P := (let Q := open_constr:(@pinned A _ P) in unify R Q) in
           tryif is_closed rest then pin assumed else pin True);
      pin_arguments rest assumed
  | _ => idtac
  end.

(** Proves the goal by adding it to the hole at the end of [H]. *)
Ltac assume_in H :=
  lazymatch type of H with
  | _ /\ _ => assume_in (proj2 H)
  | ?hole =>
      is_evar hole;
      lazymatch goal with |- ?premise =>
        let more := open_constr:(premise /\ _) in unify hole more; exact (proj1 H)
      end
  end.

Ltac end_assumed P :=
  lazymatch eval cbv beta in P with _ /\ ?rest => end_assumed rest | _ => unify P True end.

Ltac pinned_proxy :=
  split; [reflexivity|split; [reflexivity|]];
  repeat lazymatch goal with |- _ /\ _ => split end; solve [auto].
