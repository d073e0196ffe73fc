(** The theory on a user's own type, its bridge to generated lemmas, and its corrections. *)
Local Set Warnings "-deprecated-from-Coq,-notation-for-abbreviation".
From Coq Require Import PeanoNat Lia.
Require Import CHP.Coco CHP.Level.Hyper CHP.Fixpoint.SemiAccessible Examples.library.Streams.
Require CHP.Functor.Functor CHP.Functor.Formers CHP.Level.Relator CHP.Type.Leaf.

(** ** A CTT over a type that already exists *)

CoInductive ticks : Type := Tick : nat -> ticks -> ticks.

Definition ticks_leaf : Leaf.leaf False unit := {|
  Leaf.family _ := ticks;
  Leaf.layer _ := Formers.Pair (Formers.Const nat) (Formers.Var tt);
  Leaf.unfold _ t := match t with Tick a rest => (a, rest) end;
  Leaf.corec X step := cofix go i x := Tick (fst (step i x)) (go tt (snd (step i x)));
  Leaf.unfold_corec _ _ _ _ := conj eq_refl eq_refl
|}.

Definition ticksC : CTT := ident ticks_leaf tt no_delay.
Definition tick : constC nat × ticksC --> ticksC := fun p => Tick (fst p) (snd p).

Lemma tick_productive : productive (uniform_Z 1) tick.
Proof. apply uniform_Z_intro. intros [|n] x y same; [exact I|]. apply (same n). lia. Qed.

Local Hint Resolve tick_productive : coauto.
Local Instance ticks_seed : Seed ticksC := cofix silent := Tick 0 silent.

Program Definition sevens : ticks := cfixpoint (C := ticksC) (tick ∘ (cconst 7 ⊗ cid)) _.
Next Obligation. coauto. Qed.

Goal match sevens with Tick a (Tick b _) => (a, b) end = (7, 7).
Proof. vm_compute. reflexivity. Qed.

Goal forall n, Leaf.upto ticks_leaf n tt (Tick 7 sevens) sevens.
Proof. exact (cfixpoint_agree (C := ticksC) _ _). Qed.

(** No axiom makes such a type extensional. *)
Fail Definition ticks_extensional : Extensional ticksC := ltac:(exact _).

(** ** The form of generated lemmas is uniform productivity *)

Goal forall f : ticksC × ticksC --> listC ticksC,
  productive (uniform (fun n => Some (2 * n))) f <->
  forall n x y,
    Relator.prod_rel (Leaf.upto ticks_leaf (2 * n) tt) (Leaf.upto ticks_leaf (2 * n) tt) x y ->
    List.Forall2 (Leaf.upto ticks_leaf n tt) (f x) (f y).
Proof. exact (uniform_iff_agree (fun n => 2 * n)). Qed.

(** ** The associator's productivity, as printed, is false *)

Local Notation N := (constC nat).

Definition printed_passoc : productivity (N × N × N) (N × (N × N)) := fun l =>
  at_pair (fun l1 => at_pair (fun l2 l3 =>
    at_pair (fun ab c => at_pair (fun a b => a = l1 /\ b = l2) ab /\ c = l3) l)).

Goal ~ productive printed_passoc cassoc.
Proof.
  intro H. destruct (H (lpair (each 0) bot) (0, 0, 0) (1, 0, 0)) as [first _]; [intros l []|].
  discriminate first.
Qed.

(** ** A fixed point that no limit of iterates reaches

    The second component is settled only once all of the first is. *)

Local Notation nats := (streamC nat).

Goal forall decide : nats --> nats,
  exists! x, ((scons ∘ (cconst 0 ⊗ cfst)) ⊗ (decide ∘ cfst) : nats × nats --> nats × nats) x = x.
Proof.
  intro decide.
  pose (p := (fun l => at_pair (fun a b : level nats =>
    l ⊑ lpair (F := prodF) (C1 := nats) (C2 := nats) (pred a) 0 /\ a <> 0 \/
    lsnd l = 0 /\ b <> 0)) : productivity (nats × nats) (nats × nats)).
  apply (semi_well_founded_fixed_point (C := nats × nats)) with (p := p);
    [polynomial_tree| |exact _|exact (inhabits (zeros, zeros))|].
  - intros [k|] x y same; [|exact I]. unfold alike, p, at_pair at 1 in same.
    change (@equpto nats (k true) (scons (0, fst x)) (scons (0, fst y)) /\
            @equpto nats (k false) (decide (fst x)) (decide (fst y))).
    split.
    + destruct (k true) as [|n]; [exact I|]. split; [reflexivity|].
      apply (same (lpair (C1 := nats) (C2 := nats) n 0)). left. split; [apply level_le_refl|easy].
    + destruct (k false) as [|n]; [exact I|].
      rewrite (@equpto_eq nats _ (fst x) (fst y)); [apply equpto_refl|].
      intro l. apply (same (lpair (C2 := nats) l 0)). now right.
  - assert (first : forall n, sacc p (lpair (C1 := nats) (C2 := nats) n 0)).
    { induction n as [|n IH]; apply sacc_step; intros l [[le ?]|[]]; try easy.
      exact (sacc_le _ _ _ IH le). }
    intros [k|]; [|exact (sacc_bot p)]. apply sacc_step. intros l [[le _]|[second _]].
    + exact (sacc_le _ _ _ (first _) le).
    + apply (sacc_le _ _ _ (first (lfst l))). rewrite <- second. apply le_halves.
Qed.
