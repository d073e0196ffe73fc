(** * The standard uniform productivity, and its working form

    The working form is the one that generated [f_productive] lemmas have. Getting it needs no
    axiom. Getting back needs the excluded middle, to find the least bound of a level. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import Classical_Prop PeanoNat BinInt Lia.
Require Import CHP.Level.Space CHP.Type.CTT CHP.Level.Level CHP.Level.Equality.
Require Import CHP.Productivity.Productivity.
Local Open Scope coco_scope.

Definition shift (m : Z) (n : nat) : option nat :=
  if (m <=? Z.of_nat n)%Z then Some (Z.to_nat (Z.of_nat n - m)) else None.

Lemma shift_some m n k : shift m n = Some k <-> (Z.of_nat k + m = Z.of_nat n)%Z.
Proof.
  unfold shift. destruct (Z.leb_spec m (Z.of_nat n)); split; intro E;
    [injection E|f_equal|discriminate|]; lia.
Qed.

Definition each_or_bot {C} (o : option nat) : level C :=
  match o with Some m => each m | None => bot end.

Section Uniform.
  Context {C1 C2 : CTT}.

  (** Output level [n] needs input level [f n], and nothing if that is [None]. *)
  Definition uniform (f : nat -> option nat) : productivity C1 C2 := fun l1 l2 =>
    (forall n, l2 ⊑ each n -> exists m, f n = Some m /\ l1 ⊑ each m) /\
    ~ (forall n, f n = None) /\
    (forall m, (forall n k, f n = Some k -> k <= m) -> l1 ⊑ each m).

  (** Produces [m] more layers than it consumes. *)
  Definition uniform_Z (m : Z) : productivity C1 C2 := uniform (shift m).

  Definition uniformly (f : nat -> option nat) (g : C1 --> C2) : Prop :=
    forall n x y, equpto (each_or_bot (f n)) x y -> equpto (each n) (g x) (g y).

  Lemma uniform_le {f l1 l2 n} : uniform f l1 l2 -> l2 ⊑ each n -> l1 ⊑ each_or_bot (f n).
  Proof. intros [H _] le. now destruct (H n le) as (m & -> & K). Qed.

  Lemma uniform_one {l1 l2 n} :
    uniform_Z 1 l1 l2 -> l2 ⊑ each n -> exists k, n = S k /\ l1 ⊑ each k.
  Proof.
    intros [H _] le. destruct (H n le) as (k & E%shift_some & K). exists k. split; [lia|exact K].
  Qed.

  Lemma uniform_intro f l1 l2 : bounded l2 ->
    (forall n, l2 ⊑ each n -> exists m, f n = Some m /\ l1 ⊑ each m) -> uniform f l1 l2.
  Proof.
    intros [n le] H. destruct (H n le) as (m & E & K). repeat split; [exact H|congruence|].
    intros top above. exact (level_le_trans _ _ _ K (each_le _ _ (above n m E))).
  Qed.

  (** An unbounded level asks for all that any uniform level does. *)
  Definition stable (p : productivity C1 C2) : Prop :=
    forall l1 l2 n, ~ bounded l2 -> p l1 (each n) -> p l1 l2.

  Lemma uniform_stable f : stable (uniform f).
  Proof.
    intros l1 l2 n unbounded [_ H]. split; [|exact H]. intros m le. destruct unbounded.
    now exists m.
  Qed.

  (** So only bounded levels need a proof. *)
  Lemma eqpa_by_bounded p l f g : stable p ->
    (bounded l -> eqpa p l f g) -> (~ bounded l -> forall n, eqpa p (each n) f g) -> eqpa p l f g.
  Proof.
    intros grows near far. destruct (classic (bounded l)) as [|unbounded]; [auto|].
    intros x y same. apply equpto_all. intro n. apply (far unbounded).
    intros l' asked. exact (same l' (grows _ _ _ unbounded asked)).
  Qed.

  (** Of the bounds of [l], take one for which [f] asks least. *)
  Lemma uniform_witness f l x y : bounded l -> alike (uniform f) l x y ->
    exists n, l ⊑ each n /\ equpto (each_or_bot (f n)) x y.
  Proof.
    intros [n le] same. apply NNPP. intro none.
    assert (asks : forall k, l ⊑ each k -> f k <> None).
    { intros k bound E. apply none. exists k. rewrite E. split; [exact bound|apply equpto_bot]. }
    destruct (f n) as [m|] eqn:E; [|exact (asks n le E)]. revert n le E.
    induction m as [m IH] using (well_founded_ind Nat.lt_wf_0). intros n le E.
    apply none. exists n. split; [exact le|]. rewrite E. apply same, uniform_intro; [now exists n|].
    intros k bound. destruct (f k) as [m'|] eqn:E'; [|now destruct (asks k bound)].
    exists m'. split; [reflexivity|]. apply each_le, Nat.nlt_ge. intro less.
    exact (IH m' less k bound E').
  Qed.

  Theorem productive_uniformly f g : productive (uniform f) g -> uniformly f g.
  Proof.
    intros H n x y same. apply H. intros l asked.
    exact (equpto_le _ _ _ _ (uniform_le asked (level_le_refl _)) same).
  Qed.

  Theorem uniformly_productive f g : uniformly f g -> productive (uniform f) g.
  Proof.
    intro H. assert (near : forall l, bounded l -> eqpa (uniform f) l g g).
    { intros l bound x y same. destruct (uniform_witness f l x y bound same) as (n & le & K).
      exact (equpto_le _ _ _ _ le (H n x y K)). }
    intro l. apply eqpa_by_bounded; auto using uniform_stable, each_bounded.
  Qed.

  Theorem uniform_iff_agree (p : nat -> nat) (g : C1 --> C2) :
    productive (uniform (fun n => Some (p n))) g <->
    forall n x y, agree (ctt_space C1) (p n) x y -> agree (ctt_space C2) n (g x) (g y).
  Proof.
    exact (conj (productive_uniformly _ g) (uniformly_productive (fun n => Some (p n)) g)).
  Qed.

  Lemma uniform_Z_intro m (g : C1 --> C2) :
    (forall n x y, (forall k, (Z.of_nat k + m = Z.of_nat n)%Z -> equpto (each k) x y) ->
       equpto (each n) (g x) (g y)) ->
    productive (uniform_Z m) g.
  Proof.
    intro H. apply uniformly_productive. intros n x y same. apply H.
    intros k E%shift_some. now rewrite E in same.
  Qed.

  Lemma uniform_Z_elim {m} {g : C1 --> C2} : productive (uniform_Z m) g ->
    forall n x y, (forall k, (Z.of_nat k + m = Z.of_nat n)%Z -> equpto (each k) x y) ->
      equpto (each n) (g x) (g y).
  Proof.
    intros H n x y same. apply (productive_uniformly _ _ H).
    destruct (shift m n) eqn:E; [now apply same, shift_some|apply equpto_bot].
  Qed.
End Uniform.
