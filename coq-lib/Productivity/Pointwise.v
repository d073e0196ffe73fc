(** * Combinators keep equal-productivity at one level

    The principles of the first order, of the second order and with indices are all instances. *)
Local Set Warnings "-notation-for-abbreviation".
Require Import CHP.Level.Relator CHP.Functor.Functor CHP.Functor.Nodes CHP.Type.CTT.
Require Import CHP.Level.Level CHP.Level.Equality.
Require Import CHP.Productivity.Productivity CHP.Productivity.Combinators.
Local Open Scope coco_scope.

Local Notation parts C1 C2 := (forall b : bool, level (if b then C1 else C2)).

Lemma eqpa_none {A F children C} (p : productivity C (@node A F children)) f g : eqpa p None f g.
Proof. now intros x y _. Qed.

Lemma eqpa_compose {C1 C2 C3} (p : productivity C1 C2) (q : productivity C2 C3) l f f' g g' :
  (forall l2, q l2 l -> eqpa p l2 f f') -> eqpa q l g g' ->
  eqpa (pcompose p q) l (g ∘ f) (g' ∘ f').
Proof.
  intros Hf Hg x y same. apply Hg. intros l2 middle. apply (Hf l2 middle).
  intros l1 asked. apply same. now exists l2.
Qed.

Lemma eqpa_map F {poly : Polynomial F} {C1 C2} (p : productivity C1 C2)
    (k : unit -> level C2) f f' :
  eqpa p (k tt) f f' -> eqpa (pmap p) (Some k) (fmap F f) (fmap F f').
Proof.
  intros Hf x y same.
  assert (K : rel F
    (fun _ u v => forall l : { l | p l (k tt) \/ l = bot }, equpto (proj1_sig l) u v) x y).
  { apply (polynomial_meet F (fun _ => sem C1)); [exists bot; now right|].
    intros [l asked]. exact (same (lone l) asked). }
  apply (rel_map_left F _ (R := fun _ u v => equpto (C := C2) (k tt) (f u) v)); [now intros []|].
  revert K. apply rel_map_right. intros _ u v K. apply Hf. intros l asked.
  exact (K (exist _ l (or_introl asked))).
Qed.

Lemma eqpa_nif {A C1 C2} (P : A -> bool) (p q : productivity C1 C2) l f f' g g' :
  eqpa p l f f' -> eqpa q l g g' -> eqpa (pnif p q) l (cnif P f g) (cnif P f' g').
Proof.
  intros Hf Hg x y same.
  assert (K : forall b, b = bot \/ p b l \/ q b l -> fst x = fst y /\ equpto b (snd x) (snd y)).
  { intros b asked. apply (same (lpair (each 0) b)). now split. }
  unfold cnif. destruct (K bot) as [-> _]; [now left|].
  destruct (P (fst y)); [apply Hf|apply Hg]; intros b asked; apply K; auto.
Qed.

Lemma eqpa_pair {C1 C2 C3} (p : productivity C1 C2) (q : productivity C1 C3)
    (k : parts C2 C3) f f' g g' :
  eqpa p (k true) f f' -> eqpa q (k false) g g' ->
  eqpa (C2 := C2 × C3) (ppair p q) (Some k) (f ⊗ g) (f' ⊗ g').
Proof.
  intros Hf Hg x y same. split; [apply Hf|apply Hg]; intros l asked; apply same; cbn; auto.
Qed.

Lemma eqpa_product {C1 C2 C3 C4} (p : productivity C1 C2) (q : productivity C3 C4)
    (k : parts C2 C4) f f' g g' :
  eqpa p (k true) f f' -> eqpa q (k false) g g' ->
  eqpa (pproduct p q) (Some k) (f ⊠ g) (f' ⊠ g').
Proof.
  intros Hf Hg x y same. split; [apply Hf|apply Hg]; intros l asked.
  - apply (same (lpair l bot)). cbn. auto.
  - apply (same (lpair bot l)). cbn. auto.
Qed.

Lemma eqpa_copair {C1 C2 C3} (p : productivity C1 C3) (q : productivity C2 C3) l f f' g g' :
  eqpa p l f f' -> eqpa q l g g' -> eqpa (pcopair p q) l (f ⊕ g) (f' ⊕ g').
Proof.
  intros Hf Hg x y same.
  destruct (same (lpair bot bot)) as [u v _|u v _]; [cbn; auto|apply Hf|apply Hg]; intros l' asked.
  - pose proof (same (lpair l' bot) (or_introl (conj asked eq_refl))) as K. now inversion_clear K.
  - pose proof (same (lpair bot l') (or_intror (or_introl (conj asked eq_refl)))) as K.
    now inversion_clear K.
Qed.

Lemma eqpa_coproduct {C1 C2 C3 C4} (p : productivity C1 C2) (q : productivity C3 C4)
    (k : parts C2 C4) f f' g g' :
  eqpa p (k true) f f' -> eqpa q (k false) g g' ->
  eqpa (pcoproduct p q) (Some k) (f ⊞ g) (f' ⊞ g').
Proof.
  intros Hf Hg.
  apply (eqpa_copair (C3 := sumC C2 C4) (fun a _ => p a (k true)) (fun b _ => q b (k false))
    (Some k) (cinl ∘ f) (cinl ∘ f') (cinr ∘ g) (cinr ∘ g')); intros x y same; constructor;
    [apply Hf|apply Hg]; exact same.
Qed.

Lemma eqpa_ecurry {A C1 C2} (p : productivity (C1 × constC A) C2) (k : unit -> level C2) f f' :
  eqpa p (k tt) f f' -> eqpa (pecurry p) (Some k) (cecurry f) (cecurry f').
Proof.
  intros Hf x y same a. apply Hf. intros [l|] asked; [|exact I]. split; [|apply equpto_refl].
  apply same. now exists (Some l).
Qed.
