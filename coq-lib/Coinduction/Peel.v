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
      | |- Forall2 _ _ _ =>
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

Ltac close_at_once :=
  try lazymatch goal with |- _ ?x ?x => reflexive | |- _ = _ => reflexivity end.

(** [before] is the goal as the user stated it, and [finish] is run on each goal that is left. *)
Ltac peel_level before finish :=
  let leave _ := (fold_shorthands I before; close_at_once; finish ()) in
  apply_rules I;
  lazymatch goal with
  | |- _ ?x ?x => reflexive
  | |- _ ?level _ _ =>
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
  let unknown x :=
    fail "peel: the first constructor of" x
      "is not known; use cocase or destruct on what it reads" in
  lazymatch goal with |- _ ?l ?r =>
    (tryif is_built l then idtac else unknown l);
    (tryif is_built r then idtac else unknown r);
    tryif same_constructor l r
    then fail "peel: a field that another field's type mentions differs between" l "and" r
    else fail "peel: the two sides start with different constructors:" l "and" r
  end.

Ltac needs_progress before := lazymatch goal with |- before => explain_stuck | _ => idtac end.

(** At a variable level, the children stay at that level, where a hypothesis is in reach. *)
Ltac peel_at upto level l r :=
  let T := type of l in
  let L := layering T in
  let from before := peel_level before ltac:(fun _ => needs_progress before) in
  lazymatch level with
  | O => exact (layered_zero L l r)
  | _ =>
      tryif is_var level then (refine (at_next L _); from (upto (S level) l r))
      else from (upto level l r)
  end.

Ltac peel_equation E l r :=
  let T := type of l in
  let L := layering T in
  let same := separation T in
  let n := fresh "n" in
  refine (after_zero L same _); intro n;
  peel_level (E l r) ltac:(fun _ => without_level n; needs_progress (E l r)).

Ltac peel_goal :=
  let refuse _ :=
    fail "peel: the goal must relate two values of a coinductive type that cocogen has set up,"
      "by its equality or up to a level" in
  lazymatch goal with
  | |- forall _, _ => fail "peel: the goal still has variables or premises; use intros first"
  | |- ?R ?l ?r =>
      tryif is_level R then lazymatch R with ?upto ?level => peel_at upto level l r end
      else (tryif is_equality R then peel_equation R l r else refuse ())
  | _ => refuse ()
  end.
