(** * Finer facts about a function that has its equation already

    A refused group may need to know more of a function that it calls than the function's own
    lemmas say. Its module then proves that, by induction on ranks. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import PeanoNat.
Require Import CHP.Level.Graded CHP.Fixpoint.Claim CHP.Certificate.Form CHP.Certificate.Rule.
Require Import CHP.Certificate.Refined.

Lemma by_rank (P : ranks -> Prop) :
  (forall D : ranks, (forall t j, D t j -> P (exactly t j)) -> P D) ->
  (forall t j, P (below t j) -> P (exactly t j)) -> P everywhere.
Proof.
  intros each step. apply each. intros t j _. revert j.
  induction t as [t IHt] using (well_founded_ind Nat.lt_wf_0). intros j.
  induction j as [j IHj] using (well_founded_ind Nat.lt_wf_0).
  apply step, each. intros t' j' lower.
  destruct (Nat.eq_dec t' t) as [->|other]; [apply IHj | apply IHt];
    destruct lower as [?|[? ?]]; Nat.order.
Qed.

Lemma at_argument {A} {B : A -> Type} {f g : forall a, B a} (E : f = g) a : f a = g a.
Proof. now destruct E. Qed.

(** As [Cases.by_equations], where the equations hold up to every level. *)
Ltac by_agreements L b b' :=
  lazymatch goal with |- ?R ?n ?a ?a' => refine (@unfolded _ R L n a b a' b' _ _ _) end.

(** Leaves the two sides' agreement with what an equation makes of them, and then the rest. *)
Ltac rewrite_with L :=
  lazymatch goal with
  | |- ?R ?n (cunfold ?a (cunfold ?b ?c)) (cunfold ?a' (cunfold ?b' ?c')) =>
      refine (@unfolded _ R L n a (cunfold b c) a' (cunfold b' c') _ _ _);
      [ change_no_check (R n a b) | change_no_check (R n a' b') | ]
  end.

(** ** A definition that is total because it tests its arguments *)

Lemma when_passed {A} (R : relation A) l (test : bool) a b :
  R l (if test then a else b) -> test = true -> R l a.
Proof. now intros H ->. Qed.

Ltac each_outcome :=
  cbv beta iota zeta;
  lazymatch goal with
  | |- true = true => exact eq_refl
  | |- match ?subject with _ => _ end = true => destruct subject eqn:?; each_outcome
  | |- _ => idtac
  end.

(** [E] is the equation of the total definition. Leaves the cases in which its test fails. *)
Ltac passing E :=
  lazymatch type of E with
  | ?R ?l (if ?test then ?a else ?b) => refine (when_passed R l test a b E _); each_outcome
  end.
