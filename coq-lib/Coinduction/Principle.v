(** * Coinduction, as induction on the level

    Two values are equal if they agree up to every level, and level 0 says nothing. So a law may be
    assumed up to [n] while it is proved up to [S n], and no condition is left for [Qed]. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import Morphisms.
Require Import CHP.Level.Graded CHP.Level.Relator CHP.Coinduction.Registry CHP.Coinduction.Lookup.
Require Import CHP.Coinduction.Relations.

(** The statement [law], with each equation that it concludes taken up to [n]. *)
Ltac at_level n law :=
  lazymatch law with
  | ?premise -> ?rest => let rest := at_level n rest in constr:(premise -> rest)
  | forall x : ?A, @?rest x =>
      let x := fresh x in
      constr:(forall x : A, ltac:(
        let rest := eval cbv beta in (rest x) in let rest := at_level n rest in exact rest))
  | ?one /\ ?other =>
      let one := at_level n one in let other := at_level n other in constr:(one /\ other)
  | _ =>
      match law with
      | ?R ?l ?r =>
          let S := lifted_separation R in
          lazymatch type of S with
          | separates (fun _ => eq) _ => fail
          | separates ?upto _ => eval cbv beta in (upto n l r)
          end
      | _ => let law := eval red in law in at_level n law
      end
  end.

(** Proves a law from [H], which is that law at every level. *)
Ltac conclude H :=
  let x := fresh in
  lazymatch type of H with
  | forall _, forall _, _ => intro x; let K := constr:(fun n => H n x) in conclude K
  | forall _, _ /\ _ =>
      split; [let K := constr:(fun n => proj1 (H n)) in conclude K
             |let K := constr:(fun n => proj2 (H n)) in conclude K]
  | _ => first [to_levels_by H|red; conclude H]
  end
with to_levels_by H :=
  lazymatch goal with |- ?R _ _ => let S := lifted_separation R in exact (raised S H) end.

Ltac at_zero :=
  lazymatch goal with
  | |- forall _, _ => intro; at_zero
  | |- _ /\ _ => split; at_zero
  | |- pointwise _ _ _ => intro; at_zero
  | |- prod_rel _ _ _ _ => split; red; at_zero
  | |- ?R ?x ?y => let T := carrier R in let L := layering T in exact (layered_zero L x y)
  end.

Ltac binds_n law :=
  let n := fresh "n" in
  assert_succeeds (assert law; [intros; assert_fails (pose (n := tt))|]).

Ltac by_induction n law IH :=
  let state _ := constr:(fun n : nat => ltac:(let P := at_level n law in exact P)) in
  tryif (let _ := state () in idtac) then
    (let P := state () in
     let H := fresh in
     enough (H : forall n, P n) by (cbv beta in H; conclude H);
     refine (nat_ind P _ _); cbv beta;
     [ tryif at_zero then idtac
       else fail "coind: the law compares values that hold data outside their layers;"
         "state it for each part"
     | intros n IH ])
  else fail "coind: the goal must conclude with an equation on a coinductive type that cocogen"
    "has set up, or with a conjunction of such laws".

(** The level is [n], unless the law has a variable of that name for the user to introduce. *)
Ltac by_levels IH :=
  lazymatch goal with |- ?law =>
    tryif binds_n law then (let n := fresh "level" in by_induction n law IH)
    else (let n := fresh "n" in by_induction n law IH)
  end.
