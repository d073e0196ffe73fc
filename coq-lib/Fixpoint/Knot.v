(** * The ranked fixed point theorem

    It covers the paper's first-order, 1/n and (indexed) second-order theorems, and recursion on a
    measure. The fixed point is the limit of iterates, so it computes, and no axiom is used. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import PeanoNat.
Require Import CHP.Level.Graded CHP.Level.Space CHP.Fixpoint.Claim.

(** A lazy sequence, so that iterates are shared. *)
CoInductive orbit (X : Type) : Type := Visit : X -> orbit X -> orbit X.
Arguments Visit {X}.

CoFixpoint iterates {X} (f : X -> X) (x : X) : orbit X := Visit x (iterates f (f x)).

Fixpoint visit {X} (o : orbit X) (n : nat) : X :=
  match o with Visit x rest => match n with 0 => x | S k => visit rest k end end.

Lemma visit_iterates {X} (f : X -> X) n : forall x, visit (iterates f x) n = Nat.iter n f x.
Proof.
  induction n as [|n IH]; intros x; [reflexivity|].
  change (visit (iterates f (f x)) n = f (Nat.iter n f x)). rewrite IH. clear IH.
  induction n as [|n IH]; [reflexivity | exact (f_equal f IH)].
Qed.

Definition solves {X : space} (F : X -> X) (f : X) : Prop := forall n, agree X n (F f) f.

Lemma unfolds {X : space} {F : X -> X} {f : X} : solves F f -> forall n, agree X n f (F f).
Proof. intros H n. apply (graded_sym (agree_graded X)), H. Qed.

Lemma folds {X : space} (F : X -> X) (f : X) : (forall n, agree X n f (F f)) -> solves F f.
Proof. intros H n. apply (graded_sym (agree_graded X)), H. Qed.

(** The proofs here do without [lia], whose libraries every generated module would have to load. *)
Local Lemma below_round t j t' j' : below t j t' j' -> t' <= t.
Proof. intros [earlier|[no_later _]]; [now apply Nat.lt_le_incl | exact no_later]. Qed.

Local Lemma below_trans t j t' j' u k : below t (S j) t' j' -> below t' j' u k -> below t j u k.
Proof.
  unfold below. intros [?|[? ?%le_S_n]] [?|[? ?]]; [left|left|left|right; split]; Nat.order.
Qed.

Local Lemma below_next t j t' : t' < S t -> below t (S j) t' j.
Proof. intros ?%le_S_n. right. split; [assumption | apply le_n]. Qed.

Section Knot.
  Context {pace lead : nat} {X : space} (c : claim pace lead X).
  Let L := laws c.
  Let same := holds c everywhere.

  (** Second-order productivity: each point of the output depends on points of lower rank. *)
  Definition advances (F : X -> X) : Prop :=
    forall t j f g, holds c everywhere (below t j) f g -> holds c everywhere (exactly t j) (F f) (F g).

  Let less {D D' : ranks} {f g} (H : same D f g) (HD : forall t j, D' t j -> D t j) : same D' f g :=
    holds_less L H (fun _ _ given => given) HD.
  Let sym {D f g} : same D f g -> same D g f := holds_sym L _ _ _ _.
  Let trans {D f} g {h} : same D f g -> same D g h -> same D f h := holds_trans L _ _ _ _ _.

  Let replace D f f' g g' : (forall n, agree X n f' f) -> (forall n, agree X n g' g) ->
    same D f g -> same D f' g'.
  Proof.
    intros Hf Hg H. apply (holds_limit L). intros n. exists f. split; [apply Hf|].
    apply sym, (holds_limit L). intros m. exists g. split; [apply Hg | apply sym, H].
  Qed.

  Section Advancing.
    Context (F : X -> X) (productive : advances F).

    Let step (D D' : ranks) f g : same D f g ->
      (forall t j t' j', D' t j -> below t j t' j' -> D t' j') -> same D' (F f) (F g).
    Proof.
      intros H HD. apply (holds_each L). intros t j due. apply productive, (less H). eauto.
    Qed.

    (** Any two solutions are equally productive. So a solution has the demand that is claimed. *)
    Theorem solutions_related f g : solves F f -> solves F g -> holds c everywhere everywhere f g.
    Proof.
      intros Hf Hg. apply (holds_each L). intros t j _. revert j.
      induction t as [t IHt] using (well_founded_ind Nat.lt_wf_0). intros j.
      induction j as [j IHj] using (well_founded_ind Nat.lt_wf_0).
      apply (replace _ (F f) _ (F g)); try (intros n; now apply (graded_sym (agree_graded X))).
      apply productive, (holds_each L). intros t' j' lower.
      destruct (Nat.eq_dec t' t) as [->|other]; [apply IHj | apply IHt];
        destruct lower as [?|[? ?]]; Nat.order.
    Qed.

    Theorem solution_unique f g : solves F f -> solves F g -> forall n, agree X n f g.
    Proof. intros Hf Hg n. now apply (holds_agree L), (less (solutions_related f g Hf Hg)). Qed.

    (** One round runs [F] at each point once more than the point's measure. *)
    Definition round (f : X) : X :=
      let later := iterates F f in pick c (fun j => visit later (S j)).

    Let before t : ranks := fun t' _ => t' < t.
    Let settled t f := same (before t) (F f) f.

    Let before_closed t u j u' j' : before t u j -> below u j u' j' -> before t u' j'.
    Proof. intros H ?%below_round. now apply Nat.le_lt_trans with u. Qed.

    Let settled_iter t f a : settled t f -> same (before t) (Nat.iter a F f) f.
    Proof.
      intros H. induction a as [|a IH]; [exact (trans _ (sym H) H)|].
      apply (trans (F f)); [|exact H]. apply (step _ _ _ _ IH), before_closed.
    Qed.

    Let iter_stable t f : settled t f -> forall j a b, j <= a -> j <= b ->
      same (below t j) (Nat.iter a F f) (Nat.iter b F f).
    Proof.
      intros H. induction j as [|j IH]; intros a b Ha Hb.
      - apply (less (trans _ (settled_iter t f a H) (sym (settled_iter t f b H)))).
        now intros t' j' [?|[_ []%Nat.nlt_0_r]].
      - destruct a as [|a]; [inversion Ha|]. destruct b as [|b]; [inversion Hb|].
        apply (step (below t j)); [apply IH; now apply le_S_n | intros *; apply below_trans].
    Qed.

    Let round_iter t f j a : settled t f -> j <= a -> same (below t j) (round f) (Nat.iter a F f).
    Proof.
      intros H Ha. apply (holds_pick L). intros i. rewrite visit_iterates.
      apply (less (iter_stable t f H (Nat.min j (S i)) (S i) a (Nat.le_min_r _ _)
                     (Nat.le_trans _ _ _ (Nat.le_min_l _ _) Ha))).
      intros t' j' [[earlier|[? ?]] ->]; [now left | right].
      split; [assumption|]. apply Nat.min_glb_lt; [assumption | apply le_n].
    Qed.

    Let round_settles t f : settled t f -> settled (S t) (round f).
    Proof.
      intros H. apply (holds_each L). intros t' j due. unfold before in due.
      apply (trans (Nat.iter (S j) F f)).
      - apply (step _ _ _ _ (round_iter t f j j H (le_n j))).
        intros ? ? u k [-> ->]. now apply below_trans, below_next.
      - apply sym, (less (round_iter t f (S j) (S j) H (le_n _))).
        intros ? ? [-> ->]. now apply below_next.
    Qed.

    Context (seed : X).
    Let after t := Nat.iter t round seed.

    Let after_settled t : settled t (after t).
    Proof.
      induction t as [|t IH]; [|now apply round_settles].
      apply (holds_each L). now intros ? ? []%Nat.nlt_0_r.
    Qed.

    Let after_stable t s : t <= s -> same (before t) (after s) (after t).
    Proof.
      induction 1 as [|s le IH]; [exact (settled_iter t _ 0 (after_settled t))|].
      apply (trans (after s)); [|exact IH].
      apply (less (round_iter s _ 0 0 (after_settled s) (le_n 0))).
      intros t' j earlier. left. now apply Nat.lt_le_trans with t.
    Qed.

    Definition approximations (rounds : orbit X) (n : nat) : X := visit rounds (S (pace * n + lead)).

    Lemma approximations_chain : chain (agree X) (approximations (iterates round seed)).
    Proof.
      intros n m le. unfold approximations. rewrite !visit_iterates. apply (holds_agree L), sym.
      apply (@less (before (S (pace * n + lead)))); [|intros ? ?; apply le_n_S].
      now apply after_stable, le_n_S, Nat.add_le_mono_r, Nat.mul_le_mono_l.
    Qed.

    Definition limit_of_rounds : X :=
      limit X (approximations (iterates round seed)) (chain_settles X _ approximations_chain).

    Let limit_after t : same (before t) limit_of_rounds (after t).
    Proof.
      destruct (agree_graded X) as [_ _ agree_trans _]. apply (holds_limit L). intros n.
      exists (after (t + S (pace * n + lead))). split; [|apply after_stable, Nat.le_add_r].
      eapply agree_trans; [apply limit_agree, approximations_chain|].
      unfold approximations. rewrite visit_iterates. apply (holds_agree L), sym.
      apply (@less (before (S (pace * n + lead)))); [|intros ? ?; apply le_n_S].
      apply after_stable. rewrite (Nat.add_comm t). apply Nat.le_add_r.
    Qed.

    Lemma limit_of_rounds_solves : solves F limit_of_rounds.
    Proof.
      intros n. apply (holds_agree L). set (t := S (pace * n + lead)).
      apply (@less (before t)); [|intros ? ?; apply le_n_S].
      apply (trans (F (after t))); [|exact (trans _ (after_settled t) (sym (limit_after t)))].
      apply (step _ _ _ _ (limit_after t)), before_closed.
    Qed.
  End Advancing.

  Definition lazily (F : X -> X) (f : X) : X := delay X (suspend (fun _ => F f)).

  Lemma lazily_advances F : advances F -> advances (lazily F).
  Proof.
    intros productive t j f g H.
    apply (replace _ (F f) _ (F g)); [intros n; exact (delay_agree X n _)..|now apply productive].
  Qed.

  Definition cfixpoint (F : X -> X) (productive : advances F) (seed : X) : X :=
    limit_of_rounds (lazily F) (lazily_advances F productive) seed.

  Theorem cfixpoint_solves F productive seed : solves F (cfixpoint F productive seed).
  Proof.
    intros n. destruct (agree_graded X) as [_ agree_sym agree_trans _].
    eapply agree_trans; [|apply limit_of_rounds_solves]. apply agree_sym. exact (delay_agree X n _).
  Qed.
End Knot.

(** Conversion should open anything else before it opens the limit. *)
Global Strategy 1000 [cfixpoint].

(** ** The plain case: a 1-productive function *)

Definition contractive {X : space} (F : X -> X) : Prop :=
  forall n x y, (forall k, k < n -> agree X k x y) -> agree X n (F x) (F y).

Lemma by_level_in_time n : n <= 1 * n + 0.
Proof. now rewrite Nat.add_0_r, Nat.mul_1_l. Qed.

Definition by_level (X : space) : claim 1 0 X := result 1 0 X 0 (fun n => n) by_level_in_time.

Lemma contractive_advances {X : space} (F : X -> X) : contractive F -> advances (by_level X) F.
Proof.
  intros HF t j f g H n _ [<- _]. apply HF. intros k lower. apply H; [exact I | now left].
Qed.
