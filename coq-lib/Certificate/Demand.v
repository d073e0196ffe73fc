(** * The certificate checker

    A demand maps the level wanted to the level read. Those written here are eventually periodic,
    so one is below another everywhere if it is so for one period and grows no faster.

    The proofs do without [lia], whose libraries every generated module would have to load. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import PeanoNat Bool.

Inductive demand : Set :=
| Level
| Const (k : nat)
| Succ (a : demand)
| Pred (a : demand)
| Plus (a b : demand)
| Minus (a : demand) (k : nat)
| Times (k : nat) (a : demand)
| TimesBy (a : demand) (k : nat)
| Div (a : demand) (k : nat)
| Min (k : nat) (a : demand).

Fixpoint eval (n : nat) (d : demand) : nat :=
  match d with
  | Level => n
  | Const k => k
  | Succ a => S (eval n a)
  | Pred a => Nat.pred (eval n a)
  | Plus a b => eval n a + eval n b
  | Minus a k => eval n a - k
  | Times k a => k * eval n a
  | TimesBy a k => eval n a * k
  | Div a k => eval n a / k
  | Min k a => Nat.min k (eval n a)
  end.

(** Runs of steps, which keep certificates short. *)
Fixpoint succs (k : nat) (a : demand) : demand := match k with 0 => a | S j => Succ (succs j a) end.
Fixpoint preds (k : nat) (a : demand) : demand := match k with 0 => a | S j => Pred (preds j a) end.
Definition above (k : nat) : demand := succs k Level.
Definition below (k : nat) : demand := preds k Level.

(** Goals hold the arithmetic itself, which conversion must meet without unfolding it. *)
Global Strategy expand [eval succs preds above below].

(** From level [start] on, each [S gap] further levels read [rise] more. *)
Record rhythm : Set := Rhythm { start : nat; gap : nat; rise : nat }.

Definition keeps (f : nat -> nat) (r : rhythm) : Prop :=
  forall n, start r <= n -> f (n + S (gap r)) = f n + rise r.

Lemma keeps_many {f r} : keeps f r ->
  forall k n, start r <= n -> f (n + k * S (gap r)) = f n + k * rise r.
Proof.
  intros H k n late. induction k as [|k IH]; [now rewrite !Nat.add_0_r|].
  rewrite !Nat.mul_succ_l, !Nat.add_assoc, H, IH; [reflexivity|].
  apply (Nat.le_trans _ _ _ late), Nat.le_add_r.
Qed.

(** Small [u] and [v] with [S u * p = v * S q]. *)
Definition balance (p q : nat) : nat * nat :=
  let g := Nat.gcd p (S q) in
  let u := Nat.pred (S q / g) in
  let v := p / g in
  if S u * p =? v * S q then (u, v) else (q, p).

Lemma balance_spec p q u v : balance p q = (u, v) -> S u * p = v * S q.
Proof.
  unfold balance. cbv zeta. set (g := Nat.gcd p (S q)).
  generalize (Nat.pred (S q / g)) (p / g). intros a b.
  destruct (Nat.eqb_spec (S a * p) (b * S q)); intros [= <- <-]; auto using Nat.mul_comm.
Qed.

(** Two rhythms, stretched to one start and period. *)
Definition align (r s : rhythm) : rhythm * nat :=
  let (u, v) := balance (S (gap r)) (gap s) in
  (Rhythm (Nat.max (start r) (start s)) (gap r + u * S (gap r)) (S u * rise r), v * rise s).

Lemma align_keeps {f g r s} : keeps f r -> keeps g s ->
  let (t, other) := align r s in keeps f t /\ keeps g (Rhythm (start t) (gap t) other).
Proof.
  intros Hf Hg. unfold align. destruct (balance _ _) as [u v] eqn:E. apply balance_spec in E.
  split; intros n late; cbn [start gap rise] in *;
    change (S (gap r + u * S (gap r))) with (S u * S (gap r)).
  - apply (keeps_many Hf), (Nat.max_lub_l _ _ _ late).
  - rewrite E. apply (keeps_many Hg), (Nat.max_lub_r _ _ _ late).
Qed.

(** The same rhythm, from where the values have reached [k] if they rise at all. *)
Definition past (k : nat) (r : rhythm) : rhythm :=
  match rise r with
  | 0 => r
  | S step => Rhythm ((step + k) / S step * S (gap r) + start r) (gap r) (rise r)
  end.

Lemma past_spec {f r} k : keeps f r -> forall n, start (past k r) <= n ->
  f (n + S (gap (past k r))) = f n + rise (past k r) /\ (rise (past k r) = 0 \/ k <= f n).
Proof.
  intros H n. unfold past. destruct (rise r) as [|step] eqn:E; cbn [start gap rise]; intros late.
  - auto.
  - pose proof (Nat.mul_succ_div_gt (step + k) (S step) (Nat.neq_succ_0 step)) as enough.
    set (turns := (step + k) / S step) in *.
    destruct (Nat.le_exists_sub _ _ late) as (m & -> & _).
    rewrite (Nat.add_comm _ (start r)), Nat.add_assoc, (Nat.add_comm m), <- E.
    pose proof (Nat.le_add_r (start r) m) as started.
    split; [apply H, (Nat.le_trans _ _ _ started), Nat.le_add_r | right].
    rewrite (keeps_many H _ _ started), E, Nat.add_comm.
    refine (Nat.le_trans _ _ _ _ (Nat.le_add_r _ _)). apply (Nat.add_le_mono_l _ _ (S step)).
    now rewrite Nat.mul_succ_r, Nat.mul_comm, (Nat.add_comm _ (S step)) in enough.
Qed.

Fixpoint rhythm_of (d : demand) : rhythm :=
  match d with
  | Level => Rhythm 0 0 1
  | Const _ => Rhythm 0 0 0
  | Succ a => rhythm_of a
  | Pred a => past 1 (rhythm_of a)
  | Plus a b =>
      let (r, other) := align (rhythm_of a) (rhythm_of b) in
      Rhythm (start r) (gap r) (rise r + other)
  | Minus a k => past k (rhythm_of a)
  | Times k a | TimesBy a k => let r := rhythm_of a in Rhythm (start r) (gap r) (k * rise r)
  | Div _ 0 => Rhythm 0 0 0
  | Div a (S k) =>
      let r := rhythm_of a in
      let (u, v) := balance (rise r) k in Rhythm (start r) (gap r + u * S (gap r)) v
  | Min k a => let r := past k (rhythm_of a) in Rhythm (start r) (gap r) 0
  end.

Local Lemma minus_keeps {f r} k : keeps f r -> keeps (fun n => f n - k) (past k r).
Proof.
  intros H n late. destruct (past_spec k H n late) as [-> [->|reached]].
  - now rewrite !Nat.add_0_r.
  - now apply Nat.add_sub_swap.
Qed.

Lemma rhythm_of_keeps d : keeps (fun n => eval n d) (rhythm_of d).
Proof.
  induction d as [|k|a IH|a IH|a IHa b IHb|a IH k|k a IH|a IH k|a IH k|k a IH];
    cbn [rhythm_of eval]; cbv zeta.
  - now intros n _.
  - intros n _. apply plus_n_O.
  - intros n late. now rewrite IH.
  - intros n late. rewrite <- !Nat.sub_1_r. exact (minus_keeps 1 IH n late).
  - pose proof (align_keeps IHa IHb) as H. destruct (align _ _) as [r other], H as [Ha Hb].
    intros n late. specialize (Ha n late). specialize (Hb n late). cbn [start gap rise] in *.
    rewrite Ha, Hb. apply Nat.add_shuffle1.
  - exact (minus_keeps k IH).
  - intros n late. cbn [start gap rise] in *. now rewrite IH, Nat.mul_add_distr_l.
  - intros n late. cbn [start gap rise] in *. now rewrite IH, Nat.mul_add_distr_r, (Nat.mul_comm k).
  - destruct k as [|k]; [now intros n _|].
    destruct (balance _ _) as [u v] eqn:E. apply balance_spec in E.
    intros n late. cbn [start gap rise] in *. set (g := gap (rhythm_of a)).
    change (S (g + u * S g)) with (S u * S g). unfold g.
    rewrite (keeps_many IH _ _ late), E. now apply Nat.div_add.
  - intros n late. cbn [start gap rise] in *.
    destruct (past_spec k IH n late) as [-> [->|reached]]; rewrite !Nat.add_0_r; [reflexivity|].
    rewrite !Nat.min_l; trivial. apply (Nat.le_trans _ _ _ reached), Nat.le_add_r.
Qed.

Fixpoint for_levels (test : nat -> bool) (first count : nat) : bool :=
  match count with 0 => true | S k => if test first then for_levels test (S first) k else false end.

Lemma for_levels_spec test count : forall first, for_levels test first count = true ->
  forall n, first <= n < first + count -> test n = true.
Proof.
  induction count as [|k IH]; intros first H n [after before].
  { rewrite Nat.add_0_r in before. Nat.order. }
  cbn in H. rewrite Nat.add_succ_r in before.
  destruct (test first) eqn:E; [|discriminate].
  destruct (Nat.eq_dec first n) as [<-|other]; [exact E | apply (IH _ H)].
  split; [apply Nat.le_neq; auto | exact before].
Qed.

(** Whether [a] is at most [b] at every level from [first] on. *)
Definition covered (first : nat) (a b : demand) : bool :=
  let (r, other) := align (rhythm_of a) (rhythm_of b) in
  (rise r <=? other)
  && for_levels (fun n => eval n a <=? eval n b) first (S (gap r) + (start r - first)).

Theorem covered_sound first a b : covered first a b = true ->
  forall n, first <= n -> eval n a <= eval n b.
Proof.
  unfold covered. pose proof (align_keeps (rhythm_of_keeps a) (rhythm_of_keeps b)) as K.
  destruct (align _ _) as [r other], K as [Ka Kb]. intros [slower early]%andb_prop n.
  apply Nat.leb_le in slower. induction n as [n IH] using (well_founded_ind Nat.lt_wf_0).
  intros late. destruct (Nat.lt_ge_cases n (first + (S (gap r) + (start r - first)))).
  - now apply Nat.leb_le, (for_levels_spec _ _ _ early).
  - destruct (Nat.le_exists_sub _ _ H) as (m & -> & _).
    rewrite (Nat.add_comm (S _)), (Nat.add_assoc first), Nat.add_assoc, (Nat.add_comm m) in *.
    set (settled := first + (start r - first)) in *.
    assert (started : start r <= settled + m).
    { refine (Nat.le_trans _ _ _ _ (Nat.le_add_r _ _)). unfold settled. rewrite Nat.add_comm.
      apply Nat.sub_add_le. }
    specialize (Kb _ started). cbn [gap rise] in Kb. rewrite (Ka _ started), Kb.
    apply Nat.add_le_mono; [apply IH | exact slower].
    + apply Nat.lt_add_pos_r, Nat.lt_0_succ.
    + unfold settled. rewrite <- Nat.add_assoc. apply Nat.le_add_r.
Qed.

(** ** Shifts

    Most demands are [n - cut + add], and two of those compare in a few steps. *)

Fixpoint shift_of (d : demand) : option (nat * nat) :=
  let less k (s : nat * nat) := let (cut, add) := s in (k - add + cut, add - k) in
  match d with
  | Level => Some (0, 0)
  | Succ a => option_map (fun '(cut, add) => (cut, S add)) (shift_of a)
  | Pred a => option_map (less 1) (shift_of a)
  | Minus a k => option_map (less k) (shift_of a)
  | Plus a (Const k) => option_map (fun '(cut, add) => (cut, k + add)) (shift_of a)
  | _ => None
  end.

Local Lemma some_pair (a b c d : nat) : Some (a, b) = Some (c, d) -> a = c /\ b = d.
Proof. now intros [= -> ->]. Qed.

Local Lemma shift_less n cut add : forall k, n - cut + add - k = n - (k - add + cut) + (add - k).
Proof.
  induction add as [|add IH]; intros [|k]; cbn [Nat.sub]; try apply Nat.sub_0_r.
  - now rewrite !Nat.add_0_r, Nat.add_comm, Nat.sub_add_distr.
  - rewrite Nat.add_succ_r. apply IH.
Qed.

Lemma shift_of_spec d : forall cut add, shift_of d = Some (cut, add) ->
  forall n, eval n d = n - cut + add.
Proof.
  induction d as [|k|a IH|a IH|a IH [] _|a IH k|k a _|a _ k|a _ k|k a _];
    cbn [shift_of eval]; cbv zeta; try discriminate;
    [intros ? ? [= <- <-] n; now rewrite Nat.sub_0_r | ..];
    destruct (shift_of a) as [[c m]|]; try discriminate; cbv [option_map];
    intros cut add [<- <-]%some_pair n; rewrite (IH c m eq_refl).
  - apply plus_n_Sm.
  - rewrite <- Nat.sub_1_r. apply shift_less.
  - now rewrite <- Nat.add_assoc, (Nat.add_comm m).
  - apply shift_less.
Qed.

(** ** Lines

    A demand that grows more slowly than a shift is below it from some small level on, however long
    its period is. *)

(** [(slope * n + offset) / scale] *)
Record line : Set := Line { slope : nat; offset : nat; scale : nat }.

Fixpoint line_above (d : demand) : line :=
  match d with
  | Level => Line 1 0 1
  | Const k => Line 0 k 1
  | Succ a => let (p, q, r) := line_above a in Line p (q + r) r
  | Pred a | Minus a _ | Min _ a => line_above a
  | Plus a b =>
      let (p, q, r) := line_above a in
      let (p', q', r') := line_above b in
      if r =? r' then Line (p + p') (q + q') r
      else Line (r' * p + r * p') (r' * q + r * q') (r * r')
  | Times k a | TimesBy a k => let (p, q, r) := line_above a in Line (k * p) (k * q) r
  | Div a k => let (p, q, r) := line_above a in Line p q (r * k)
  end.

Local Lemma stretched k {r x p n q} : r * x <= p * n + q -> k * r * x <= k * p * n + k * q.
Proof. rewrite <- !Nat.mul_assoc, <- Nat.mul_add_distr_l. apply Nat.mul_le_mono_l. Qed.

Lemma line_above_spec n d : let (p, q, r) := line_above d in r * eval n d <= p * n + q.
Proof.
  assert (less : forall r x y top, r * x <= top -> y <= x -> r * y <= top).
  { intros r x y top H smaller. exact (Nat.le_trans _ _ _ (Nat.mul_le_mono_l _ _ r smaller) H). }
  induction d as [|k|a IH|a IH|a IH b IH'|a IH k|k a IH|a IH k|a IH k|k a IH];
    cbn [line_above eval]; try destruct (line_above a) as [p q r].
  - apply Nat.le_add_r.
  - now rewrite Nat.mul_1_l.
  - rewrite Nat.mul_succ_r, Nat.add_assoc. now apply Nat.add_le_mono_r.
  - apply (less _ _ _ _ IH), Nat.le_pred_l.
  - destruct (line_above b) as [p' q' r'].
    destruct (Nat.eqb_spec r r') as [<-|_];
      rewrite Nat.mul_add_distr_l, Nat.mul_add_distr_r, Nat.add_shuffle1; [now apply Nat.add_le_mono|].
    apply Nat.add_le_mono; [rewrite (Nat.mul_comm r r')|]; now apply stretched.
  - apply (less _ _ _ _ IH), Nat.le_sub_l.
  - rewrite Nat.mul_assoc, (Nat.mul_comm r). now apply stretched.
  - rewrite (Nat.mul_comm _ k), Nat.mul_assoc, (Nat.mul_comm r). now apply stretched.
  - rewrite <- Nat.mul_assoc. apply (less _ _ _ _ IH).
    rewrite (Nat.div_mod_eq (eval n a) k) at 2. apply Nat.le_add_r.
  - apply (less _ _ _ _ IH), Nat.le_min_r.
Qed.

(** Whether [a] is at most [b], given that [b] is at least [n - cut]. *)
Definition outgrown (first cut : nat) (a b : demand) : bool :=
  let (p, q, r) := line_above a in
  if p <? r then
    let far := S ((q + r * cut) / (r - p)) in
    (p * far + q + r * cut <=? r * far)
    && for_levels (fun n => eval n a <=? eval n b) first (far - first)
  else false.

Lemma outgrown_sound first cut a b : (forall n, n - cut <= eval n b) ->
  outgrown first cut a b = true -> forall n, first <= n -> eval n a <= eval n b.
Proof.
  intros rising H n after. pose proof (line_above_spec n a) as bound. unfold outgrown in H.
  destruct (line_above a) as [p q r]. destruct (Nat.ltb_spec p r) as [slower|]; [|discriminate].
  revert H. generalize (S ((q + r * cut) / (r - p))). intros far [ahead%Nat.leb_le early]%andb_prop.
  destruct (Nat.lt_ge_cases n far) as [before|beyond].
  - apply Nat.leb_le, (for_levels_spec _ _ _ early). split; [exact after|].
    rewrite Nat.add_comm. exact (Nat.lt_le_trans _ _ _ before (Nat.sub_add_le _ _)).
  - refine (Nat.le_trans _ _ _ _ (rising n)). apply Nat.le_add_le_sub_r.
    apply (Nat.mul_le_mono_pos_l _ _ r); [exact (Nat.le_lt_trans _ _ _ (Nat.le_0_l p) slower)|].
    rewrite Nat.mul_add_distr_l. apply (Nat.le_trans _ _ _ (proj1 (Nat.add_le_mono_r _ _ _) bound)).
    destruct (Nat.le_exists_sub _ _ beyond) as (more & -> & _).
    rewrite !Nat.mul_add_distr_l, <- !Nat.add_assoc, (Nat.add_assoc (p * far)).
    apply Nat.add_le_mono; [now apply Nat.mul_le_mono_r, Nat.lt_le_incl | exact ahead].
Qed.

(** ** The checker *)

Definition quickly_covered (first : nat) (a b : demand) : bool :=
  match shift_of a, shift_of b with
  | Some (c, m), Some (d, k) => (m + d <=? k + c) && (first - c + m <=? first - d + k)
  | None, Some (d, _) => outgrown first d a b || covered first a b
  | _, None => covered first a b
  end.

Lemma quickly_covered_sound first a b : quickly_covered first a b = true ->
  forall n, first <= n -> eval n a <= eval n b.
Proof.
  unfold quickly_covered.
  destruct (shift_of a) as [[c m]|] eqn:Ea, (shift_of b) as [[d k]|] eqn:Eb;
    try apply covered_sound; cycle 1.
  { intros [H|H]%orb_prop; [revert H; apply outgrown_sound | now apply covered_sound].
    intros n. rewrite (shift_of_spec b d k Eb). apply Nat.le_add_r. }
  intros [late%Nat.leb_le early%Nat.leb_le]%andb_prop n after.
  rewrite (shift_of_spec a c m Ea), (shift_of_spec b d k Eb).
  destruct (Nat.le_ge_cases n c) as [cut_off|beyond].
  - rewrite (proj2 (Nat.sub_0_le n c) cut_off).
    rewrite (proj2 (Nat.sub_0_le first c) (Nat.le_trans _ _ _ after cut_off)) in early.
    now apply (Nat.le_trans _ _ _ early), Nat.add_le_mono_r, Nat.sub_le_mono_r.
  - apply (Nat.add_le_mono_r _ _ d). rewrite <- Nat.add_assoc, (Nat.add_shuffle0 _ k d).
    apply (Nat.le_trans _ _ _ (proj1 (Nat.add_le_mono_l _ _ _) late)).
    rewrite (Nat.add_comm k), Nat.add_assoc, (Nat.sub_add _ _ beyond).
    apply Nat.add_le_mono_r, Nat.sub_add_le.
Qed.

Lemma eval_monotone d n m : n <= m -> eval n d <= eval m d.
Proof.
  intros le. induction d as [|k|a IH|a IH|a IHa b IHb|a IH k|k a IH|a IH k|a IH [|k]|k a IH];
    cbn [eval];
    auto using le_n_S, Nat.pred_le_mono, Nat.add_le_mono, Nat.sub_le_mono_r, Nat.mul_le_mono,
      Nat.min_le_compat_l.
  apply Nat.div_le_lower_bound; [discriminate|]. refine (Nat.le_trans _ _ _ _ IH).
  rewrite (Nat.div_mod_eq (eval n a) (S k)) at 2. apply Nat.le_add_r.
Qed.

(** ** The side conditions of certificates *)

Theorem always (a b : demand) : quickly_covered 0 a b = true -> forall n, eval n a <= eval n b.
Proof. intros H n. apply (quickly_covered_sound 0 a b H), Nat.le_0_l. Qed.

(** [guard] is the level at which the node is looked at. It is 0 before level [first]. *)
Definition covered_under (guard : demand) (first : nat) (a b : demand) : bool :=
  (eval (Nat.pred first) guard =? 0) && quickly_covered first a b.

Theorem under (guard : demand) (first : nat) (a b : demand) :
  covered_under guard first a b = true -> forall n, 0 < eval n guard -> eval n a <= eval n b.
Proof.
  intros [silent%Nat.eqb_eq H]%andb_prop n looked. apply (quickly_covered_sound first a b H).
  apply Nat.nlt_ge. intros early%Nat.lt_le_pred%(eval_monotone guard). rewrite silent in early.
  Nat.order.
Qed.

(** The commonest one needs no checker: under [cut] constructors, up to [cut] destructors read no
    further than the level. *)
Theorem regained (add cut n : nat) :
  0 < eval n (below cut) -> eval n (succs (Nat.min add cut) (below cut)) <= n.
Proof.
  assert (lost : eval n (below cut) = n - cut).
  { induction cut as [|cut IH]; [symmetry; apply Nat.sub_0_r|].
    rewrite Nat.sub_succ_r. exact (f_equal Nat.pred IH). }
  assert (gained : forall k a, eval n (succs k a) = k + eval n a).
  { intros k a. induction k as [|k IH]; [reflexivity | exact (f_equal S IH)]. }
  rewrite gained, lost. intros positive%Nat.lt_add_lt_sub_r%Nat.lt_le_incl.
  rewrite <- (Nat.sub_add cut n positive) at 2. rewrite Nat.add_comm.
  apply Nat.add_le_mono_l, Nat.le_min_r.
Qed.
