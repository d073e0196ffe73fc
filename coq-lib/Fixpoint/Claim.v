(** * Claims: equal-productivity, point by point

    The paper's second-order theorem compares two candidates for a function by
    equal-productivity-at: inputs that agree as far as the demand says give outputs that agree up
    to a level. A claim is that relation for a whole group of functions. Each of its points, which
    is a member, a dimension of its result, a level and some arguments, has a rank: the round in
    which it is settled, and then a measure. *)
Local Set Warnings "-deprecated-from-Coq,-notation-for-abbreviation".
From Coq Require Import PeanoNat.
Require Import CHP.Level.Graded CHP.Level.Relator CHP.Level.Space CHP.Level.Spaces.

(** Which ranks, as a round and a measure, are spoken of. *)
Definition ranks := nat -> nat -> Prop.
Definition exactly (t j : nat) : ranks := fun t' j' => t' = t /\ j' = j.
Definition below (t j : nat) : ranks := fun t' j' => t' < t \/ (t' <= t /\ j' < j).

(** For which dimensions and levels of the result the inputs so far agree well enough. *)
Definition inputs := nat -> nat -> Prop.

Definition everywhere : nat -> nat -> Prop := fun _ _ => True.

Section Claim.
  (** Level [n] is settled by round [pace * n + lead]. *)
  Context (pace lead : nat).

  Record lawful (X : space) (holds : inputs -> ranks -> X -> X -> Prop) (pick : (nat -> X) -> X)
    : Prop := {
    holds_less : forall (G G' : inputs) (D D' : ranks) f g, holds G D f g ->
      (forall d n, G' d n -> G d n) -> (forall t j, D' t j -> D t j) -> holds G' D' f g;
    holds_each : forall G (D : ranks) f g,
      (forall t j, D t j -> holds G (exactly t j) f g) -> holds G D f g;
    holds_sym : forall G D f g, holds G D f g -> holds G D g f;
    holds_trans : forall G D f g h, holds G D f g -> holds G D g h -> holds G D f h;
    holds_limit : forall G D f g,
      (forall n, exists near, agree X n f near /\ holds G D near g) -> holds G D f g;
    holds_agree : forall n f g,
      holds everywhere (fun t _ => t <= pace * n + lead) f g -> agree X n f g;
    holds_pick : forall G (D : ranks) c g,
      (forall j, holds G (fun t j' => D t j' /\ j' = j) (c j) g) -> holds G D (pick c) g
  }.

  Record claim (X : space) : Type := {
    holds : inputs -> ranks -> X -> X -> Prop;
    (** Takes each point from the element of the sequence that its measure names. *)
    pick : (nat -> X) -> X;
    laws : lawful X holds pick
  }.
End Claim.

Arguments lawful {pace lead}.
Arguments holds {pace lead X}.
Arguments pick {pace lead X}.
Arguments laws {pace lead X}.
Arguments holds_less {pace lead X holds pick} _ {G G' D D' f g}.
Arguments holds_each {pace lead X holds pick}.
Arguments holds_sym {pace lead X holds pick}.
Arguments holds_trans {pace lead X holds pick}.
Arguments holds_limit {pace lead X holds pick}.
Arguments holds_agree {pace lead X holds pick}.
Arguments holds_pick {pace lead X holds pick}.

(** One dimension of a result, whose level [n] is settled in round [round n]. *)
Definition result (pace lead : nat) (X : space) (dimension : nat) (round : nat -> nat)
  (in_time : forall n, round n <= pace * n + lead) : claim pace lead X.
Proof.
  refine {| holds G D x y := forall n, G dimension n -> D (round n) 0 -> agree X n x y;
            pick c := c 0 |}.
  abstract (destruct (agree_graded X) as [_ sym trans _]; split; eauto;
    [ intros G D f g H n given due; now apply (H _ _ due)
    | intros G D f g H n given due; destruct (H n) as (near & close & rest); eauto
    | intros n f g H; now apply H ]).
Defined.

Section Combinators.
  Context {pace lead : nat}.
  Local Notation claim := (claim pace lead).
  Local Notation lawful := (@lawful pace lead).

  Lemma measured_lawful {X} (m : nat) (c : claim X) :
    lawful X (fun G D => holds c G (fun t _ => D t m)) (fun s => s m).
  Proof.
    pose proof (laws c) as L. split.
    - intros G G' D D' f g H HG HD. apply (holds_less L H); auto.
    - intros G D f g H. apply (holds_each L). intros t j due.
      apply (holds_less L (H _ _ due)); [auto | now intros ? ? []].
    - intros G D. apply (holds_sym L).
    - intros G D. apply (holds_trans L).
    - intros G D. apply (holds_limit L).
    - apply (holds_agree L).
    - intros G D s g H. apply (holds_less L (H m)); auto.
  Qed.

  (** The measure of every point of a result. *)
  Definition measured {X} (m : nat) (c : claim X) : claim X := {| laws := measured_lawful m c |}.

  Lemma all_lawful {A} {X : A -> space} (c : forall a, claim (X a)) :
    lawful (pi_space X) (fun G D f g => forall a, holds (c a) G D (f a) (g a))
      (fun s a => pick (c a) (fun j => s j a)).
  Proof.
    pose proof (fun a => laws (c a)) as L. split.
    - intros G G' D D' f g H HG HD a. now apply (holds_less (L a) (H a)).
    - intros G D f g H a. apply (holds_each (L a)). auto.
    - intros G D f g H a. now apply (holds_sym (L a)).
    - intros G D f g h H1 H2 a. now apply (holds_trans (L a)) with (g a).
    - intros G D f g H a. apply (holds_limit (L a)). intros n.
      destruct (H n) as (near & close & rest). exists (near a). split; [apply close | apply rest].
    - intros n f g H a. now apply (holds_agree (L a)).
    - intros G D s g H a. apply (holds_pick (L a)). intros j. apply H.
  Qed.

  (** An argument that indexes the fixed point: data, or codata that is needed whole. *)
  Definition all {A} {X : A -> space} (c : forall a, claim (X a)) : claim (pi_space X) :=
    {| laws := all_lawful c |}.

  Lemma reads_lawful {A X} (R : nat -> nat -> A -> A -> Prop) (c : claim X) :
    (forall d n x, R d n x x) ->
    lawful (fun_space A X)
      (fun G D f g => forall x y, holds c (fun d n => G d n /\ R d n x y) D (f x) (g y))
      (fun s x => pick c (fun j => s j x)).
  Proof.
    intros refl. pose proof (laws c) as L.
    assert (same : forall (G : inputs) D x y z u v,
      holds c (fun d n => G d n /\ R d n z z) D u v -> holds c (fun d n => G d n /\ R d n x y) D u v).
    { intros G D x y z u v H. apply (holds_less L H); [intros d n []|]; auto. }
    split.
    - intros G G' D D' f g H HG HD x y. apply (holds_less L (H x y)); [intros d n []|]; auto.
    - intros G D f g H x y. apply (holds_each L). auto.
    - intros G D f g H x y.
      apply (holds_trans L) with (f x); [apply (holds_sym L), same with x, H|].
      apply (holds_trans L) with (g y); [apply H | apply (holds_sym L), same with y, H].
    - intros G D f g h H1 H2 x y.
      apply (holds_trans L) with (g y); [apply H1 | apply same with y, H2].
    - intros G D f g H x y. apply (holds_limit L). intros n.
      destruct (H n) as (near & close & rest). exists (near x). split; [apply close | apply rest].
    - intros n f g H x. apply (holds_agree L), (holds_less L (H x x)); auto.
    - intros G D s g H x y. apply (holds_pick L). intros j. apply H.
  Qed.

  (** A codata argument. For level [n] of dimension [d], it is read as far as [R d n] says. *)
  Definition reads {A X} (R : nat -> nat -> A -> A -> Prop) (refl : forall d n x, R d n x x)
    (c : claim X) : claim (fun_space A X) := {| laws := reads_lawful R c refl |}.

  Lemma assuming_lawful {X} (P : Prop) (always : total X) (c : claim X) :
    lawful (restricted_space P X always) (fun G D f g => P -> holds c G D f g) (pick c).
  Proof.
    pose proof (laws c) as L. split.
    - intros G G' D D' f g H HG HD p. now apply (holds_less L (H p)).
    - intros G D f g H p. apply (holds_each L). auto.
    - intros G D f g H p. apply (holds_sym L). auto.
    - intros G D f g h H1 H2 p. apply (holds_trans L) with g; auto.
    - intros G D f g H p. apply (holds_limit L). intros n.
      destruct (H n) as (near & close & rest). exists near. split; [apply close, p | apply rest, p].
    - intros n f g H p. apply (holds_agree L). auto.
    - intros G D s g H p. apply (holds_pick L). intros j. now apply H.
  Qed.

  (** A hypothesis or a domain. *)
  Definition assuming {X} (P : Prop) (always : total X) (c : claim X)
    : claim (restricted_space P X always) := {| laws := assuming_lawful P always c |}.

  Section Parts.
    Context {X A B : space} (one : X -> A) (two : X -> B) (glue : A -> B -> X).
    Context (one_glue : forall a b, one (glue a b) = a) (two_glue : forall a b, two (glue a b) = b).
    Context (agree_parts : forall n x y,
      agree X n x y <-> agree A n (one x) (one y) /\ agree B n (two x) (two y)).

    Lemma parts_lawful (a : claim A) (b : claim B) :
      lawful X (fun G D f g => holds a G D (one f) (one g) /\ holds b G D (two f) (two g))
        (fun s => glue (pick a (fun j => one (s j))) (pick b (fun j => two (s j)))).
    Proof.
      pose proof (laws a) as La. pose proof (laws b) as Lb. split.
      - intros G G' D D' f g [Ha Hb] HG HD.
        split; [now apply (holds_less La Ha) | now apply (holds_less Lb Hb)].
      - intros G D f g H.
        split; [apply (holds_each La) | apply (holds_each Lb)]; intros t j due; now apply H.
      - intros G D f g []. split; [now apply (holds_sym La) | now apply (holds_sym Lb)].
      - intros G D f g h [] [].
        split; [apply (holds_trans La) with (one g) | apply (holds_trans Lb) with (two g)]; auto.
      - intros G D f g H. split; [apply (holds_limit La) | apply (holds_limit Lb)]; intros n;
          destruct (H n) as (near & close & Ha & Hb); apply agree_parts in close as []; eauto.
      - intros n f g []. apply agree_parts.
        split; [now apply (holds_agree La) | now apply (holds_agree Lb)].
      - intros G D s g H. rewrite one_glue, two_glue.
        split; [apply (holds_pick La) | apply (holds_pick Lb)]; intros j; apply H.
    Qed.
  End Parts.

  (** The two components of a result, each with dimensions of its own. *)
  #[universes(polymorphic)]
  Definition components {A B} (a : claim A) (b : claim B) : claim (prod_space A B) :=
    {| laws := parts_lawful (X := prod_space A B) fst snd pair (fun _ _ => eq_refl)
                 (fun _ _ => eq_refl) (fun _ _ _ => iff_refl _) a b |}.

  (** The two halves of a mutual group. *)
  Definition members {A B} (a : claim A) (b : claim B) : claim (both_space A B) :=
    {| laws := parts_lawful (X := both_space A B) former latter Both (fun _ _ => eq_refl)
                 (fun _ _ => eq_refl) (fun _ _ _ => iff_refl _) a b |}.
End Combinators.
