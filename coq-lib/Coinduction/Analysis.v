(** * Case analysis

    [destruct] does not serve for a declared type, which is not a [CoInductive] of its own, nor for
    a primitive record. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import Morphisms Setoid.
Require Import CHP.Coinduction.Registry CHP.Coinduction.Lookup.
Require Import CHP.Coinduction.Relations.

(** Replaces [x] by what [H] equates it with, wherever [rewrite] can. *)
Ltac replace_everywhere x H :=
  rewrite ?H;
  repeat match goal with K : context [x] |- _ => assert_fails (constr_eq K H); rewrite H in K end;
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

Ltac has_one_field x := let _ := constr:(let (field) := x in field) in idtac.

(** [split] runs [destruct] with the user's names, and [split_using] does so with a lemma. *)
Ltac by_cases x split split_using :=
  tryif is_codata x then
    (let T := type of x in
     lazymatch codata T with
     | Codata _ _ ?view_upto _ I _ =>
         tryif (assert_succeeds (assert (x = x); [destruct x|])) then split x else
           tryif has_one_field x then through_field x view_upto split
           else fail "cocase:" x "is a primitive record with several fields; use its projections"
     | Codata _ _ _ _ ?cases _ => let lemma := head cases in split_using x lemma
     end)
  else fail "cocase:" x "is not of a coinductive type that cocogen has set up".
