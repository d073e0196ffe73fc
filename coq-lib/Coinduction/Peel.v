(** * Going under one layer *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import List Morphisms Setoid.
Require Import CHP.Level.Graded CHP.Level.Relator CHP.Coinduction.Registry CHP.Coinduction.Lookup.
Require Import CHP.Coinduction.Relations CHP.Coinduction.Simplify CHP.Coinduction.Evaluate.
Require Import CHP.Coinduction.Layer.

Lemma mapped {A B} (R : B -> B -> Prop) (f g : A -> B) l :
  (forall a, In a l -> R (f a) (g a)) -> Forall2 R (map f l) (map g l).
Proof. induction l; cbn; auto. Qed.

(** Takes a field apart down to its children, and calls [finish] on each goal. *)
Ltac each_child finish :=
  lazymatch goal with
  | |- pointwise _ ?f _ =>
      let x := lazymatch f with fun x => _ => fresh x | _ => fresh "x" end in
      intro x; each_child finish
  | _ =>
      apply_rules I;
      lazymatch goal with
      | |- _ ?x ?x => reflexive
      | |- prod_rel _ _ _ _ => split; red; cbn [fst snd]; each_child finish
      | |- option_rel _ (Some _) (Some _) => constructor; each_child finish
      | |- sum_rel _ _ (inl _) (inl _) => constructor; each_child finish
      | |- sum_rel _ _ (inr _) (inr _) => constructor; each_child finish
      | |- Forall2 _ (_ :: _) (_ :: _) => constructor; each_child finish
      | |- Forall2 ?R _ _ =>
          rewrite ?map_map;
          lazymatch goal with
          | |- Forall2 _ (map ?f ?l) (map _ ?l) => of_each f finish
          | |- Forall2 _ (map ?f ?l) ?l => rewrite <- (map_id l) at 2; of_each f finish
          | |- Forall2 _ ?l (map ?f ?l) => rewrite <- (map_id l) at 1; of_each f finish
          | _ => finish ()
          end
      | _ => finish ()
      end
  end
with of_each f finish :=
  let x := lazymatch f with fun x => _ => fresh x | _ => fresh "x" end in
  refine (mapped _ _ _ _ _); intros x ?; each_child finish.

Ltac close_at_once := try lazymatch goal with |- _ ?x ?x => reflexive | |- _ = _ => reflexivity end.

(** [finish] is run on each goal that is left. *)
Ltac peel_level before finish :=
  let leave _ := (fold_shorthands I before; close_at_once; finish ()) in
  apply_rules I;
  lazymatch goal with
  | |- _ ?x ?x => reflexive
  | |- ?upto ?level _ _ =>
      on_each_side ltac:(fun _ => expose);
      tryif under_constructor then
        (lazymatch level with S ?n => change (Nat.pred (S n)) with n | _ => idtac end;
         each_child leave)
      else leave ()
  end.

Lemma at_next {X} {R : nat -> X -> X -> Prop} (L : layered R) {n x y} : R (S n) x y -> R n x y.
Proof. apply (graded_le L). auto. Qed.

Lemma after_zero {X} {R : nat -> X -> X -> Prop} {E} (L : layered R) (same : separates R E) {x y} :
  (forall n, R (S n) x y) -> E x y.
Proof. intro H. apply same. intro n. apply (at_next L), H. Qed.

(** States a goal at the level [n] with the equality again. *)
Ltac without_level n :=
  lazymatch goal with
  | |- ?R ?x ?y =>
      lazymatch R with
      | context [n] =>
          let T := carrier R in
          let E := lifted equality T in
          let H := fresh in
          enough (H : E x y) by follows H
      | _ => idtac
      end
  end;
  clear n.

Ltac explain_stuck :=
  lazymatch goal with |- _ ?l ?r =>
    tryif is_built l then
      tryif is_built r then
        tryif same_constructor l r
        then fail "peel: a field that another field's type mentions differs between" l "and" r
        else fail "peel: the two sides start with different constructors:" l "and" r
      else fail "peel: the first constructor of" r "is not known; use cocase or destruct on what it reads"
    else fail "peel: the first constructor of" l "is not known; use cocase or destruct on what it reads"
  end.

Ltac peel_goal :=
  lazymatch goal with
  | |- forall _, _ => fail "peel: the goal still has variables or premises; use intros first"
  | |- ?R ?l ?r =>
      let T := carrier R in
      let n := fresh "n" in
      let before := constr:(R l r) in
      let changed _ := (lazymatch goal with |- before => explain_stuck | _ => idtac end) in
      tryif is_level R then
        lazymatch R with
        | _ O => let L := layering T in exact (layered_zero L l r)
        | ?upto ?m =>
            tryif is_var m then
              (let L := layering T in
               refine (at_next L _);
               peel_level before ltac:(fun _ =>
                 lazymatch goal with |- upto (S m) l r => explain_stuck | _ => idtac end))
            else peel_level before changed
        end
      else tryif is_equality R then
        (let L := layering T in let same := separation T in
         refine (after_zero L same _); intro n;
         peel_level before ltac:(fun _ => without_level n; changed ()))
      else not_a_law
  | _ => not_a_law
  end
with not_a_law :=
  fail "peel: the goal must relate two values of a coinductive type that cocogen has set up,"
    "by its equality or up to a level".
