(** * Productivities that are semi-well-founded *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import Classical_Prop BinInt Lia.
Require Import CHP.Type.CTT CHP.Level.Level CHP.Level.Hyper CHP.Fixpoint.SemiAccessible.
Require Import CHP.Productivity.Productivity CHP.Productivity.Pruning CHP.Productivity.Uniform.
Local Open Scope coco_scope.

Lemma above_each {C} (l : level C) top :
  (forall n, hlevel_ple (embed (each n)) top) -> hlevel_ple (embed l) top.
Proof.
  induction C as [|A F children IH]; intro H; [exact (H l)|].
  destruct l as [k|]; [|exact I]. destruct top as [tops|]; [|exact (H 0)].
  intro a. apply IH. intro n. exact (H n a).
Qed.

Section Accessible.
  Context {C : CTT}.
  Implicit Types p q : productivity C C.

  Lemma sacc_uniform_levels p : (forall n, sacc p (each n)) -> semi_well_founded p.
  Proof.
    intros H l. apply (sacc_limit p l (fun l' => exists n, l' = each n)); [now intros l' [n ->]|].
    intros top above. apply hlevel_ple_le, above_each. eauto.
  Qed.

  Lemma sacc_simulate p q :
    (forall l, (forall l', q l' l -> sacc p l') -> sacc p l) -> forall l, sacc q l -> sacc p l.
  Proof. intro step. induction 1; eauto using sacc_bot, sacc_le, sacc_limit. Qed.

  Lemma sacc_prune p l : sacc (prune p) l -> sacc p l.
  Proof.
    revert l. apply sacc_simulate. intros l H.
    assert (low : forall m, trivial_level m -> sacc p m) by (intro m; apply sacc_le, sacc_bot).
    destruct (classic (trivial_level l)); [auto|]. apply sacc_step. intros l' asked.
    destruct (classic (trivial_level l')); [auto|now apply H].
  Qed.

  Lemma sacc_power p n l : sacc (ppower p n) l -> sacc p l.
  Proof.
    revert l. apply sacc_simulate. induction n as [|n IH]; intros l H; [now apply H|].
    apply sacc_step. intros middle last. apply IH. intros l' rest. apply H. now exists middle.
  Qed.

  Theorem one_semi_well_founded : semi_well_founded (@uniform_Z C C 1).
  Proof.
    apply sacc_uniform_levels. intro n. induction n as [|n IH]; apply sacc_step; intros l asked;
      destruct (uniform_one asked (level_le_refl _)) as (k & E & le); [discriminate|].
    injection E as <-. exact (sacc_le _ _ _ IH le).
  Qed.

  Theorem rounds_semi_well_founded p n :
    included (prune (ppower (prune p) n)) (uniform_Z 1) -> semi_well_founded p.
  Proof.
    intros sub l. apply sacc_prune, (sacc_power _ n), sacc_prune.
    apply (sacc_simulate _ (uniform_Z 1)); [|apply one_semi_well_founded].
    intros m H. apply sacc_step. auto.
  Qed.
End Accessible.
