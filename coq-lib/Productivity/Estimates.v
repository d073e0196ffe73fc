(** * What each of the library's productivities asks, as a function on closed bounds

    [Rules] follows each path through a productivity, and there can be exponentially many. Here the
    paths are joined where they meet, so that an inclusion is one computation of linear length. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import BinInt PeanoNat List Lia.
Require Import CHP.Certificate.Demand CHP.Functor.Nodes CHP.Type.CTT CHP.Level.Level.
Require Import CHP.Productivity.Productivity CHP.Productivity.Pruning CHP.Productivity.Uniform.
Require Import CHP.Productivity.Combinators CHP.Productivity.Needs.
Require Import CHP.Productivity.Asks CHP.Productivity.Bounds.
Local Open Scope coco_scope.

Definition estimates {C1 C2} (p : productivity C1 C2) (run : bound -> bound) : Prop :=
  forall n t l1 l2, p l1 l2 -> below n t l2 -> below n (run t) l1.

(** [f] gives nothing before [least], and from there on what [g] does. *)
Definition tabulates (f : nat -> option nat) (least : nat) (g : demand) : Prop :=
  forall n, f n = if n <? least then None else Some (eval n g).

Lemma shift_tabulated m :
  tabulates (shift m) (Z.to_nat m) (Minus (Plus Level (Const (Z.to_nat (- m)))) (Z.to_nat m)).
Proof.
  intro n. unfold shift. cbn [eval].
  destruct (Z.leb_spec m (Z.of_nat n)), (Nat.ltb_spec n (Z.to_nat m)); f_equal; lia.
Qed.

(** A CTT with no leaf. *)
Definition only_data (C : CTT) : Prop := forall l : level C, l ⊑ each 0.

Lemma binary_only_data F C1 C2 : only_data C1 -> only_data C2 -> only_data (binary F C1 C2).
Proof. intros H1 H2 [k|]; [intros []; [apply H1|apply H2]|exact I]. Qed.

Lemma unary_only_data F C : only_data C -> only_data (unary F C).
Proof. intros H [k|]; [intro; apply H|exact I]. Qed.

Lemma below_all_data {C C'} n t (l : level C) (l' : level C') :
  only_data C -> below n t l' -> ~ trivial_level l' -> below n (on_data t) l.
Proof.
  intros data H looked. destruct (below_looked _ _ _ H looked) as (k & E & _).
  apply (up_to_reach_le _ 1 _ (data l)), reach_shallow. lia.
Qed.

(** The functions on bounds are built from these, and not from [fun], whose reduction would copy
    its argument. *)
Definition after (r s : bound -> bound) (t : bound) : bound := r (s t).
Definition either (r s : bound -> bound) (t : bound) : bound := join (r t) (s t).
Definition each_half (r s : bound -> bound) : bound -> bound :=
  either (after r left_bound) (after s right_bound).

Definition both (a b : bound) : bound := Parts nil a b.
Definition under_one (a : bound) : bound := Parts nil nothing a.

Definition side_by_side (r s : bound -> bound) (t : bound) : bound := both (r t) (s t).
Definition by_tag (r s : bound -> bound) (t : bound) : bound := Parts (flatten t) (r t) (s t).

Definition same_shape (r s : bound -> bound) (t : bound) : bound :=
  Parts (shape_bound t) (r (left_bound t)) (s (right_bound t)).

Lemma below_both {C1 C2} n a b (l : level (C1 × C2)) :
  below n a (lfst l) -> below n b (lsnd l) -> below n (both a b) l.
Proof. apply below_pair. left. exact _. Qed.

Lemma below_function {A C} n a (l : level (expC A C)) :
  below n a (lchild l) -> below n (under_one a) l.
Proof. apply below_one. left. exact _. Qed.

Lemma below_same {C} n t (l l' : level C) : l = l' -> below n t l' -> below n t l.
Proof. now intros ->. Qed.

Lemma below_none {C} n t (l : level C) : l = bot -> below n t l.
Proof. intros ->. apply below_bot. Qed.

Local Ltac part := solve [cbv beta delta [after] in *; eauto using below_none, below_same].

(** ** Any CTT *)
Section General.
  Context {C1 C2 : CTT}.
  Implicit Types p q : productivity C1 C2.

  Lemma estimates_empty : estimates (@pempty C1 C2) (fun _ => nothing).
  Proof. intros n t l1 l2 []. Qed.

  Lemma estimates_after_empty {C} (q : productivity C C2) :
    estimates (pcompose (prune (@pempty C1 C)) q) (fun _ => nothing).
  Proof. now intros n t l1 l2 (l & [[] _] & _). Qed.

  Lemma estimates_after_nothing {C} (q : productivity C C2) :
    estimates (pcompose (@pempty C1 C) q) (fun _ => nothing).
  Proof. now intros n t l1 l2 (l & [] & _). Qed.

  Lemma estimates_prune p r : estimates p r -> estimates (prune p) r.
  Proof. intros H n t l1 l2 [asked _]. now apply H. Qed.

  Lemma estimates_tightened p r k :
    tightens C2 k -> estimates p r -> estimates p (after r k).
  Proof. intros K H n t l1 l2 asked fits. exact (H _ _ _ _ asked (K _ _ _ fits)). Qed.

  Lemma estimates_or p q r s :
    estimates p r -> estimates q s -> estimates (por p q) (either r s).
  Proof. intros Hp Hq n t l1 l2 [] fits; apply below_join; eauto. Qed.

  Lemma estimates_if b p q r s :
    estimates p r -> estimates q s -> estimates (pif b p q) (either r s).
  Proof. intros Hp Hq n t l1 l2 asked fits. apply below_join. destruct b; eauto. Qed.

  Lemma estimates_compose {C} (p : productivity C1 C) (q : productivity C C2) r s :
    estimates p r -> estimates q s -> estimates (pcompose p q) (after r s).
  Proof. intros Hp Hq n t l1 l3 (l2 & inner & outer) fits. part. Qed.

  Lemma estimates_uniform f least g : tabulates f least g ->
    estimates (prune (@uniform C1 C2 f)) (fun t => Alike (through least g (flatten t))).
  Proof.
    intros table n t l1 l2 ([asked _] & _ & looked) fits.
    destruct (below_looked _ _ _ fits looked) as (k & E & le), (asked k le) as (m & found & K).
    rewrite table in found. destruct (Nat.ltb_spec k least); [easy|]. injection found as <-.
    apply (up_to_reach_le _ (S _) _ K), reach_through; lia.
  Qed.

  Lemma estimates_all : only_data C1 -> estimates (prune (@pall C1 C2)) on_data.
  Proof.
    intros data n t l1 l2 (_ & _ & looked) fits. exact (below_all_data _ _ _ _ data fits looked).
  Qed.
End General.

Lemma estimates_id {C} : estimates (@pid C) (fun t => t).
Proof. now intros n t l1 l2 ->. Qed.

Lemma estimates_power {C} (p : productivity C C) k r :
  estimates p r -> estimates (ppower p k) (Nat.iter k (fun s => after s r) (fun t => t)).
Proof. intro H. induction k; [apply estimates_id|now apply estimates_compose]. Qed.

Lemma estimates_map {F C1 C2} (p : productivity C1 C2) r : estimates p r ->
  estimates (@pmap F _ _ p) (same_shape (fun _ => nothing) r).
Proof.
  intros H n t l1 [k|] asked fits; [|easy]. pose proof (below_child _ _ _ fits).
  apply below_one; [intros _; exact (below_shape _ _ _ fits)|].
  destruct l1 as [c|]; [destruct asked; cbn [lchild] in *; part|easy].
Qed.

Lemma estimates_under {F C1 C2} (p : productivity C1 C2) r :
  estimates p r -> estimates (@punder F _ _ p) (after r right_bound).
Proof. intros H n t l1 l2 asked%at_one_child fits%below_child. part. Qed.

Lemma estimates_nif {A C1 C2} (p q : productivity C1 C2) r s : estimates p r -> estimates q s ->
  estimates (prune (@pnif A _ _ p q)) (side_by_side on_data (either r s)).
Proof.
  intros Hp Hq n t l1 l2 ([_ asked]%at_pair_halves & _ & looked) fits.
  apply below_both; [exact (below_all_data _ _ _ _ const_le fits looked)|].
  apply below_join. destruct asked as [|[]]; part.
Qed.

(** ** Products and sums *)
Section Binary.
  Context {C1 C2 C3 C4 : CTT}.

  Lemma estimates_fst : estimates (@pfst C1 C2) (fun t => both t nothing).
  Proof. intros n t l1 l2 []%at_pair_halves fits. apply below_both; part. Qed.

  Lemma estimates_snd : estimates (@psnd C1 C2) (fun t => both nothing t).
  Proof. intros n t l1 l2 []%at_pair_halves fits. apply below_both; part. Qed.

  Lemma estimates_left {F} : estimates (@pleft F C1 C2) left_bound.
  Proof. now intros n t l1 l2 <-%at_pair_halves []%below_halves. Qed.

  Lemma estimates_right {F} : estimates (@pright F C1 C2) right_bound.
  Proof. now intros n t l1 l2 <-%at_pair_halves []%below_halves. Qed.

  Lemma estimates_pair {F} p q r s : estimates p r -> estimates q s ->
    estimates (@ppair F C1 C2 C3 p q) (each_half r s).
  Proof. intros Hp Hq n t l1 l2 []%at_pair_halves []%below_halves; apply below_join; part. Qed.

  Lemma estimates_product p q r s : estimates p r -> estimates q s ->
    estimates (@pproduct C1 C2 C3 C4 p q)
      (side_by_side (after r left_bound) (after s right_bound)).
  Proof.
    intros Hp Hq n t l1 l2 [[]|[]]%at_pair_halves%at_pair_halves []%below_halves;
      apply below_both; part.
  Qed.

  Lemma below_pruned {C C'} (p : productivity C C') r n t l1 l2 : estimates (prune p) r ->
    p l1 l2 \/ l1 = bot -> ~ trivial_level l2 -> below n t l2 -> below n (r t) l1.
  Proof.
    intros H [asked|] looked fits; [|part].
    destruct (Classical_Prop.classic (trivial_level l1)); [now apply below_trivial|].
    now apply (H n t l1 l2).
  Qed.

  Lemma estimates_case p q r s : estimates (prune p) r -> estimates (prune q) s ->
    estimates (prune (@pcase C1 C2 C3 p q)) (side_by_side r s).
  Proof.
    intros Hp Hq n t l1 l2 ([]%at_pair_halves & _ & looked) fits.
    apply below_both; eapply below_pruned; eassumption.
  Qed.

  Lemma estimates_comm : estimates (@pcomm C1 C2) (fun t => both (right_bound t) (left_bound t)).
  Proof.
    intros n t l1 l2 []%at_pair_halves%at_pair_halves []%below_halves. apply below_both; part.
  Qed.

  Lemma estimates_assoc : estimates (@passoc C1 C2 C3) (fun t =>
    both (both (left_bound t) (left_bound (right_bound t))) (right_bound (right_bound t))).
  Proof.
    intros n t l1 l2 [[]%at_pair_halves ?]%at_pair_halves%at_pair_halves
      [? []%below_halves]%below_halves. repeat apply below_both; part.
  Qed.

  Lemma estimates_antiassoc : estimates (@pantiassoc C1 C2 C3) (fun t =>
    both (left_bound (left_bound t)) (both (right_bound (left_bound t)) (right_bound t))).
  Proof.
    intros n t l1 l2 [? []%at_pair_halves]%at_pair_halves%at_pair_halves
      [[]%below_halves ?]%below_halves. repeat apply below_both; part.
  Qed.

  Lemma estimates_curry p r :
    estimates p r -> estimates (@pcurry C1 C2 C3 p) (after right_bound r).
  Proof.
    intros H n t l2 l3 (l & asked & <-%at_pair_halves) fits. apply below_halves. eauto.
  Qed.

  Lemma estimates_uncurry p r : only_data C1 -> estimates p r ->
    estimates (prune (@puncurry C1 C2 C3 p)) (side_by_side on_data r).
  Proof.
    intros data H n t l1 l2 (asked%at_pair_halves & _ & looked) fits.
    apply below_both; [exact (below_all_data _ _ _ _ data fits looked)|].
    destruct asked as [[]|]; part.
  Qed.

  Lemma estimates_copair p q r s : estimates p r -> estimates q s ->
    estimates (prune (@pcopair C1 C2 C3 p q)) (by_tag r s).
  Proof.
    intros Hp Hq n t l1 l2 (asked%at_pair_halves & _ & looked) fits.
    destruct (below_looked _ _ _ fits looked) as (k & E & _).
    apply below_pair; [right; lia|..]; destruct asked as [[]|[[]|[]]]; part.
  Qed.

  Lemma estimates_coproduct p q r s : estimates p r -> estimates q s ->
    estimates (@pcoproduct C1 C2 C3 C4 p q)
      (same_shape r s).
  Proof.
    intros Hp Hq n t l1 [k|] asked fits; [|easy]. destruct (below_halves _ _ _ fits).
    apply below_pair; [intros _; exact (below_shape _ _ _ fits)|..];
      destruct (at_pair_halves (at_pair_halves asked)) as [[]|[[]|[]]]; part.
  Qed.
End Binary.

(** ** Functions *)

Lemma estimates_eapp {A B C} :
  estimates (prune (@peapp A B C)) (fun t => both (under_one t) (on_data t)).
Proof.
  intros n t l1 l2 (E%at_pair_halves%at_one_child & _ & looked) fits.
  apply below_both; [apply below_function; part|].
  exact (below_all_data _ _ _ _ const_le fits looked).
Qed.

Lemma estimates_ecurry {A C1 C2} p r :
  estimates p r -> estimates (@pecurry A C1 C2 p) (after (after left_bound r) right_bound).
Proof.
  intro H. apply (estimates_under _ (after left_bound r)).
  intros n t l1 l2 (l & asked & <-%at_pair_halves) fits. apply below_halves. eauto.
Qed.

Lemma estimates_eswap {A C1 C2} p r :
  (forall a, estimates (p a) r) -> estimates (@peswap A C1 C2 p) (after r right_bound).
Proof. intro H. apply estimates_under. intros n t l1 l2 [a asked]. now apply (H a). Qed.

Lemma estimates_eproj {A C} : estimates (@peproj A C) under_one.
Proof. intros n t l1 l2 E%at_one_child fits. apply below_function. part. Qed.

Lemma estimates_epair {A C1 C2} : estimates (@pepair A C1 C2) (fun t =>
  both (under_one (left_bound (right_bound t))) (under_one (right_bound (right_bound t)))).
Proof.
  intros n t l1 l2 [?%at_one_child ?%at_one_child]%at_one_child%at_pair_halves%at_pair_halves
    []%below_child%below_halves. apply below_both; apply below_function; part.
Qed.

(** ** Comparing a bound with what a standard productivity allows *)

Definition decides {C} (D : nat -> level C -> Prop) (test : bound -> bool) : Prop :=
  forall n t l, test t = true -> below n t l -> covered (D n) l.

Lemma decides_all {C} : @decides C (fun _ _ => True) (fun _ => true).
Proof. intros n t l _ _. exact (covered_by l l I (level_le_refl l)). Qed.

Lemma decides_uniform {C} f least g k : tabulates f least g -> tightens C k ->
  @decides C (fun n => within (f n)) (fun t => forallb (includes (Ask least g)) (flatten (k t))).
Proof.
  intros table K n t l H%(all_included n) fits%K%below_flatten.
  refine (covered_by l l _ (level_le_refl l)). unfold within. rewrite table.
  pose proof (up_to_reach_le _ _ _ fits H) as le. unfold ask_reach in le. cbn [since extent] in le.
  now destruct (n <? least).
Qed.

Lemma decides_case {C1 C2} D E one other : @decides C1 D one -> @decides C2 E other ->
  @decides (C1 × C2) (fun n M => halves M (fun a b => D n a /\ E n b))
    (fun t => andb (one (left_bound t)) (other (right_bound t))).
Proof.
  intros HD HE n t l [Ta Tb]%andb_prop [Ba Bb]%below_halves.
  destruct (HD _ _ _ Ta Ba) as (a & La & Da), (HE _ _ _ Tb Bb) as (b & Lb & Eb).
  apply (covered_by (lpair a b)); [|now apply le_lpair].
  now apply (halves_by a b _ _ (level_le_refl _)).
Qed.

Theorem needs_by_estimate {C1 C2} (p : productivity C1 C2) D run test :
  decides D test -> estimates p run -> test (run (Alike (Ask 0 Level :: nil))) = true ->
  forall n, needs p (each n) (D n).
Proof.
  intros sound H passes n l1 l2 asked le.
  exact (sound _ _ _ passes (H n (Alike (Ask 0 Level :: nil)) _ _ asked le)).
Qed.
