(** * Case analysis

    [destruct] does not serve for a declared type, which is not a [CoInductive] of its own, nor for
    a primitive record. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import Morphisms Setoid.
Require Import CHP.Coinduction.Registry CHP.Coinduction.Lookup.
Require Import CHP.Coinduction.Derive CHP.Coinduction.Relations CHP.Coinduction.Simplify.

(** Replaces [x] by what [H] equates it with, wherever [rewrite] can. *)
Ltac replace_everywhere x H :=
  repeat under_projections I ltac:(fun _ => rewrite H);
  repeat match goal with K : context [x] |- _ =>
           assert_fails (constr_eq K H); under_projections K ltac:(fun _ => rewrite H in K)
         end;
  try (is_var x; clear H x).

(** A primitive record is not equal to its own copy, but the two are related. *)
Ltac through_field x view_upto split :=
  let T := type of x in
  let field := eval lazy zeta in (let (field) := x in field) in
  let whole := constr:(ltac:(constructor; exact field) : T) in
  let E := equality T in
  let H := fresh "same" in
  let layer := fresh "layer" in
  let lemma := head view_upto in
  assert (H : E x whole) by (to_levels; apply lemma; reflexivity);
  lazymatch whole with ?wrap _ =>
    pose (layer := field); change (E x (wrap layer)) in H;
    repeat match goal with
           | |- context [?read x] =>
               unify (read x) field; progress change (read x) with layer
           | K : context [?read x] |- _ =>
               assert_fails (constr_eq K layer); unify (read x) field;
               progress change (read x) with layer in K
           end
  end;
  clearbody layer;
  tryif is_var x
  then (let old := fresh x in rename x into old; split layer; replace_everywhere old H)
  else (split layer; try rewrite H).

(** The constructor of the record [x], with its params. *)
Ltac constructor_of x :=
  let T := type of x in
  let some := constr:(ltac:(
    case x; intros; unshelve econstructor; multimatch goal with H : _ |- _ => exact H end) : T) in
  let some := eval lazy beta zeta in some in
  let constructor := head some in
  let T := eval hnf in T in
  let constructor := at_fields constructor T in constr:(constructor).

(** [forall fields, claim (build fields)] *)
Ltac for_fields build claim :=
  lazymatch type of build with
  | forall y : ?A, _ =>
      let y := fresh y in
      constr:(forall y : A, ltac:(let inner := for_fields (build y) claim in exact inner))
  | _ => claim build
  end.

(** The same with several fields. So that [destruct] names those as the user asks, it is run on a
    dummy, with an eliminator whose one case has the fields and what they make. *)
Ltac through_fields x view_upto split_using :=
  let T := type of x in
  let E := equality T in
  let build := constructor_of x in
  let whole := constr:(ltac:(case x; exact build) : T) in
  let whole := eval lazy beta zeta in whole in
  let lemma := head view_upto in
  let same := fresh "same" in
  let eliminator := fresh "eliminator" in
  let dummy := fresh "dummy" in
  let P := fresh "P" in
  let cases := constr:(forall P : unit -> Prop, ltac:(
    let step := for_fields build ltac:(fun built => constr:(E x built -> P tt)) in
    exact (step -> forall u, P u))) in
  assert (eliminator : cases)
    by (assert (same : E x whole) by (to_levels; apply lemma; reflexivity);
        intros P dummy []; eapply dummy; exact same);
  let continue old :=
    (pose proof tt as dummy; split_using dummy eliminator; clear eliminator; try clear dummy;
     lazymatch goal with H : _ old _ |- _ => rename H into same end;
     replace_everywhere old same;
     reduce_projections I;
     repeat match goal with K : _ |- _ => progress reduce_projections K end) in
  tryif is_var x then (let old := fresh x in rename x into old; continue old) else continue x.

Ltac has_one_field x := let _ := constr:(let (field) := x in field) in idtac.

(** [split] runs [destruct] with the user's names, and [split_using] does so with a lemma. *)
Ltac by_cases x split split_using :=
  tryif is_codata x then
    (let T := type of x in
     lazymatch codata T with
     | Codata _ _ ?view_upto _ I _ =>
         tryif (assert_succeeds (assert (x = x); [destruct x|])) then split x else
           tryif has_one_field x then through_field x view_upto split
           else through_fields x view_upto split_using
     | Codata _ _ _ _ ?cases _ => let lemma := head cases in split_using x lemma
     end)
  else fail "cocase:" x "is not of a coinductive type that cocogen has set up".
