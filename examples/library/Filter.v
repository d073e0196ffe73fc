(** * [filter], by semi-accessibility

    It is defined on all streams, and satisfies its equation on those with infinitely many matches.
    It comes from choice, so it does not compute. *)
Local Set Warnings "-deprecated-from-Coq,-notation-for-abbreviation".
From Coq Require Import Classical_Prop Lia.
Require Import CHP.Coco CHP.Level.Hyper CHP.Fixpoint.SemiAccessible Examples.library.Streams.

Section Filter.
  Context {T : Type} (P : T -> bool).
  Local Notation results := (fun _ : stream T => streamC T).
  Local Notation call := (cnproj (C := results)).

  Definition filterF : piC results --> piC results :=
    cnswap (fun x =>
      cif (P (shead x)) (scons ∘ (cconst (shead x) ⊗ call (stail x))) (call (stail x))).

  (** What the combination principles give for [filterF]. *)
  Definition filterP : productivity (piC results) (piC results) :=
    pnswap (fun x =>
      pif (P (shead x))
        (pcompose (C2 := constC T × streamC T) (ppair pempty (pnproj (C := results) (stail x)))
           (uniform_Z 1))
        (pnproj (C := results) (stail x))).

  Lemma filterF_productive : productive filterP filterF.
  Proof.
    apply productive_nswap. intro x.
    apply productive_if; [|apply (productive_nproj (C := results))].
    apply productive_compose; [|apply scons_productive].
    apply productive_pair; [apply productive_const|apply (productive_nproj (C := results))].
  Qed.

  Fixpoint drop (n : nat) (x : stream T) : stream T :=
    match n with 0 => x | S k => drop k (stail x) end.

  Definition infsat (x : stream T) : Prop :=
    forall k, exists n, k <= n /\ P (shead (drop n x)) = true.

  Lemma infsat_tail x : infsat x -> infsat (stail x).
  Proof.
    intros H k. destruct (H (S k)) as ([|n] & le & found); [lia|]. exists n.
    split; [lia|exact found].
  Qed.

  (** By induction on the level, and then on the distance to the next match. *)
  Lemma infsat_ind (Q : nat -> stream T -> Prop) :
    (forall x, Q 0 x) ->
    (forall n x, infsat x -> Q (if P (shead x) then n else S n) (stail x) -> Q (S n) x) ->
    forall n x, infsat x -> Q n x.
  Proof.
    intros base step. induction n as [|n IH]; intros x H; [apply base|].
    destruct (H 0) as (gap & _ & found). revert x H found.
    induction gap as [|gap closer]; intros x H found; apply (step n x H); cbn [drop] in found.
    - rewrite found. now apply IH, infsat_tail.
    - destruct (P (shead x)); auto using infsat_tail.
  Qed.

  Local Notation at_most x n := (coordinate (C := results) x (each n)).

  Lemma nothing_below x (l : level (piC results)) : l ⊑ at_most x 0 -> sacc filterP l.
  Proof.
    intro le. apply (sacc_le _ _ bot (sacc_bot _)), (level_le_trans _ _ _ le). split; [exact _|].
    intro y. destruct (classic (y = x)) as [->|other].
    - rewrite (only_here (C := results)). apply le_n.
    - rewrite (only_elsewhere (C := results)) by exact other. apply le_n.
  Qed.

  Lemma call_below x l (m n : nat) : pnproj (C := results) x l m -> m <= n -> l ⊑ at_most x n.
  Proof.
    destruct l as [k|]; [|easy]. intros [<- others] le y. destruct (classic (y = x)) as [->|other].
    - now rewrite (only_here (C := results)).
    - rewrite (others y other). apply bot_le.
  Qed.

  Lemma filterP_below y l (m n : nat) :
    pif (P (shead y))
      (pcompose (C2 := constC T × streamC T) (ppair pempty (pnproj (C := results) (stail y)))
         (uniform_Z (C2 := streamC T) 1))
      (pnproj (C := results) (stail y)) l m ->
    m <= n -> l ⊑ at_most (stail y) (if P (shead y) then pred n else n).
  Proof.
    intros asked le. destruct (P (shead y)); [|exact (call_below _ _ _ _ asked le)].
    destruct asked as ([k|] & parts & outer); [|easy]. destruct parts as [[]|asked].
    destruct (uniform_one (n := n) outer le) as (j & -> & lower).
    exact (call_below _ _ _ _ asked (lower false)).
  Qed.

  Lemma filterF_sacc n x : infsat x -> sacc filterP (at_most x n).
  Proof.
    revert n x. apply infsat_ind; [intro x; apply (nothing_below x), level_le_refl|].
    intros n x _ next. apply sacc_step. intros l [y asked].
    destruct (classic (y = x)) as [->|other].
    - rewrite (only_here (C := results)) in asked.
      exact (sacc_le _ _ _ next (filterP_below _ _ _ (S n) asked (le_n _))).
    - rewrite (only_elsewhere (C := results)) in asked by exact other.
      apply (nothing_below (stail y)). generalize (filterP_below _ _ _ 0 asked (le_n _)).
      now destruct (P (shead y)).
  Qed.

  Definition filters (f : stream T -> stream T) : Prop := forall x, infsat x -> filterF f x = f x.

  Theorem filter_fix : exists filter, filters filter.
  Proof.
    assert (poly : polynomial_tree (piC results)) by polynomial_tree.
    destruct (sacc_fixed_point poly _ _ filterF_productive (inhabits (fun x => x))) as [f H].
    exists f. intros x many. apply (coordinate_eq (C := results) x). intro n.
    now apply H, filterF_sacc.
  Qed.

  Theorem filter_unique f g : filters f -> filters g -> forall x, infsat x -> f x = g x.
  Proof.
    intros Hf Hg x many. apply (@equpto_each_eq (streamC T) _). intro n. revert n x many.
    apply infsat_ind; [easy|]. intros n x many next. rewrite <- (Hf x many), <- (Hg x many).
    unfold filterF, cnswap. destruct (P (shead x)); [exact (conj eq_refl next)|exact next].
  Qed.
End Filter.
