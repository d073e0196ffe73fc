(** * The paper's fixed point theorems, as instances of the ranked theorem of [Knot]

    Each is proved up to every level with no axiom, and then with [=] for an extensional CTT. *)
Local Set Warnings "-deprecated-from-Coq,-notation-for-abbreviation".
From Coq Require Import BinInt FunctionalExtensionality Lia.
Require Import CHP.Level.Graded CHP.Level.Space CHP.Level.Spaces CHP.Level.Level CHP.Level.Equality.
Require Import CHP.Functor.Nodes CHP.Type.CTT CHP.Fixpoint.Seed.
Require Import CHP.Productivity.Productivity CHP.Productivity.Uniform CHP.Productivity.Stability.
Require Import CHP.Productivity.Combinators.
Require CHP.Fixpoint.Claim CHP.Fixpoint.Knot CHP.Productivity.Pruning CHP.Productivity.FirstOrder.
Local Open Scope coco_scope.

(** ** First order *)
Section FirstOrder.
  Context {C : CTT} {start : Seed C} (F : C --> C) (ok : productive (uniform_Z 1) F).

  Local Notation claim := (Knot.by_level (ctt_space C)).

  Lemma one_productive_advances : Knot.advances claim F.
  Proof.
    apply Knot.contractive_advances. intros n x y same. apply (uniform_Z_elim ok).
    intros k E. apply same. lia.
  Qed.

  Definition cfixpoint : sem C := Knot.cfixpoint claim F one_productive_advances start.

  Lemma cfixpoint_agree n : equpto (each n) (F cfixpoint) cfixpoint.
  Proof. exact (Knot.cfixpoint_solves claim F one_productive_advances start n). Qed.

  Lemma cfixpoint_unique_agree x :
    (forall n, equpto (each n) (F x) x) -> forall n, equpto (each n) x cfixpoint.
  Proof.
    intro H. exact (Knot.solution_unique claim F one_productive_advances _ _ H cfixpoint_agree).
  Qed.

  Context {ext : Extensional C}.

  Theorem cfixpoint_fix : F cfixpoint = cfixpoint.
  Proof. apply ext, cfixpoint_agree. Qed.

  Theorem cfixpoint_unique x : F x = x -> x = cfixpoint.
  Proof. intro E. apply ext, cfixpoint_unique_agree. intro n. rewrite E. apply equpto_refl. Qed.
End FirstOrder.

(** ** 1/n-productive functions: [n] rounds together produce a layer *)
Section Rounds.
  Context {C : CTT} {start : Seed C} (n : nat) (F : C --> C).
  Context (ok : productive (uniform_Z 1) (citer n F)) {ext : Extensional C}.

  Definition cfixpoint_rounds : sem C := cfixpoint (citer n F) ok.

  Theorem cfixpoint_rounds_fix : F cfixpoint_rounds = cfixpoint_rounds.
  Proof.
    assert (commute : forall k x, citer k F (F x) = F (citer k F x)).
    { induction k as [|k IH]; intro x; [reflexivity|exact (f_equal F (IH x))]. }
    apply (cfixpoint_unique _ ok). rewrite commute. exact (f_equal F (cfixpoint_fix _ ok)).
  Qed.

  Theorem cfixpoint_rounds_unique x : F x = x -> x = cfixpoint_rounds.
  Proof.
    intro E. apply (cfixpoint_unique _ ok). generalize n. intro k.
    induction k as [|k IH]; [reflexivity|exact (eq_trans (f_equal F IH) E)].
  Qed.
End Rounds.

(** ** Indexed second order *)
Section Indexed.
  Context {J : Type} {C1 C2 : J -> CTT} {start : forall j, Seed (expC (sem (C1 j)) (C2 j))}.
  Context (p : forall j, productivity (C1 j) (C2 j)).

  Definition functions_space : space :=
    pi_space (fun j => fun_space (sem (C1 j)) (ctt_space (C2 j))).

  (** Equal-productivity is not monotone in the level, so a round speaks of all that lie below. *)
  Definition equally_productive (G : Claim.inputs) (D : Claim.ranks) (f g : functions C1 C2) :=
    forall n, G 0 n -> D n 0 -> forall j l, l ⊑ each n -> eqpa (p j) l (f j) (g j).

  Lemma equally_productive_lawful :
    @Claim.lawful 1 0 functions_space equally_productive (fun c => c 0).
  Proof.
    unfold equally_productive. split.
    - eauto.
    - intros G D f g H n given due. now apply (H _ _ due).
    - eauto using eqpa_sym.
    - eauto using eqpa_trans.
    - intros G D f g H n given due j l le x y same. destruct (H n) as (near & close & rest).
      exact (equpto_trans _ _ _ _ (equpto_le _ _ _ _ le (close j x))
        (rest n given due j l le x y same)).
    - intros n f g H j. refine (eqpa_pointwise (H n I _ j _ (level_le_refl _))). lia.
    - intros G D c g H n given due. now apply (H 0).
  Qed.

  Definition equal_productivity : Claim.claim 1 0 functions_space :=
    {| Claim.laws := equally_productive_lawful |}.

  Context (F : functions C1 C2 -> functions C1 C2).
  Context (ok : indexed_productive p p (fun _ _ => uniform_Z 1) F).

  Lemma indexed_advances : Knot.advances equal_productivity F.
  Proof.
    intros t m f g H n _ [<- _] j l le. apply ok. intros i l' asked.
    destruct (uniform_one asked le) as (k & -> & lower).
    apply (H k); [exact I|left; lia|exact lower].
  Qed.

  Definition cfixpoint_indexed : functions C1 C2 :=
    Knot.cfixpoint equal_productivity F indexed_advances start.

  Let solves := Knot.cfixpoint_solves equal_productivity F indexed_advances start.

  Lemma cfixpoint_indexed_agree n j x :
    equpto (each n) (F cfixpoint_indexed j x) (cfixpoint_indexed j x).
  Proof. exact (solves n j x). Qed.

  Lemma cfixpoint_indexed_bounded j l : bounded l -> productive_at (p j) l (cfixpoint_indexed j).
  Proof.
    intros [n le].
    now apply (Knot.solutions_related equal_productivity F indexed_advances _ _ solves solves n).
  Qed.

  Theorem cfixpoint_indexed_productive j : asc (p j) -> productive (p j) (cfixpoint_indexed j).
  Proof. intro stability. apply (asc_productive _ _ stability), cfixpoint_indexed_bounded. Qed.

  Context {ext : forall j, Extensional (C2 j)}.

  Let functions_eq (f g : functions C1 C2) : (forall n, agree functions_space n f g) -> f = g.
  Proof.
    intro H. apply functional_extensionality_dep. intro j. apply functional_extensionality. intro x.
    apply ext. intro n. apply H.
  Qed.

  Theorem cfixpoint_indexed_fix : F cfixpoint_indexed = cfixpoint_indexed.
  Proof. exact (functions_eq _ _ solves). Qed.

  Theorem cfixpoint_indexed_unique f : F f = f -> f = cfixpoint_indexed.
  Proof.
    intro E.
    apply functions_eq, (Knot.solution_unique equal_productivity F indexed_advances);
      [|exact solves].
    intros n j x. rewrite E. apply equpto_refl.
  Qed.
End Indexed.

(** ** Second order: a family of one function *)
Section SecondOrder.
  Context {C1 C2 : CTT} {start : Seed (expC (sem C1) C2)} (p : productivity C1 C2).
  Context (F : (C1 --> C2) -> C1 --> C2) (ok : so_productive p p (uniform_Z 1) F).

  Lemma alone_productive :
    indexed_productive (fun _ : unit => p) (fun _ : unit => p) (fun _ _ => uniform_Z 1)
      (fun f _ => F (f tt)).
  Proof. intros _ l f g same. apply ok, same. Qed.

  Definition cfixpoint2 : C1 --> C2 :=
    cfixpoint_indexed (start := fun _ => start) _ _ alone_productive tt.

  Lemma cfixpoint2_agree n x : equpto (each n) (F cfixpoint2 x) (cfixpoint2 x).
  Proof. exact (cfixpoint_indexed_agree (start := fun _ => start) _ _ alone_productive n tt x). Qed.

  Theorem cfixpoint2_productive : asc p -> productive p cfixpoint2.
  Proof.
    exact (cfixpoint_indexed_productive (start := fun _ => start) _ _ alone_productive tt).
  Qed.

  Context {ext : Extensional C2}.

  Theorem cfixpoint2_fix : F cfixpoint2 = cfixpoint2.
  Proof. apply functional_extensionality. intro x. apply ext. intro n. apply cfixpoint2_agree. Qed.

  Theorem cfixpoint2_unique f : F f = f -> f = cfixpoint2.
  Proof.
    intro E. unfold cfixpoint2.
    rewrite <- (cfixpoint_indexed_unique (ext := fun _ => ext) _ _ alone_productive (fun _ => f));
      [reflexivity|now rewrite E].
  Qed.
End SecondOrder.

Global Strategy 1000 [cfixpoint cfixpoint_rounds cfixpoint_indexed cfixpoint2].

(** ** In the paper's words *)

Theorem one_productive_fixed_point {C} {ext : Extensional C} (F : C --> C) :
  inhabited (sem C) -> productive (uniform_Z 1) F -> exists! x, F x = x.
Proof.
  intros [start] ok. exists (cfixpoint (start := start) F ok).
  split; [now apply cfixpoint_fix|symmetry; now apply cfixpoint_unique].
Qed.

Corollary exponent_fixed_point {A I} (E : Coalgebra.spe I) i
    (F : expC A (finalC E i) --> expC A (finalC E i)) :
  (A -> False) \/ inhabited (sem (finalC E i)) -> productive (uniform_Z 1) F -> exists! x, F x = x.
Proof.
  intro either. apply one_productive_fixed_point.
  destruct either as [empty|[x]]; constructor; intro a; [destruct (empty a)|exact x].
Qed.

Corollary rounds_fixed_point {C} {ext : Extensional C} n p (F : C --> C) :
  inhabited (sem C) -> productive p F ->
  included (Pruning.prune (ppower (Pruning.prune p) n)) (uniform_Z 1) -> exists! x, F x = x.
Proof.
  intros [start] H sub.
  assert (ok : productive (uniform_Z 1) (citer n F)).
  { apply (Pruning.productive_pruned_inclusion _ _ _ sub), FirstOrder.productive_iter.
    now apply Pruning.productive_prune. }
  exists (cfixpoint_rounds (start := start) n F ok).
  split; [now apply cfixpoint_rounds_fix|symmetry; now apply cfixpoint_rounds_unique].
Qed.

Theorem second_order_fixed_point {C1 C2} {ext : Extensional C2} p (F : (C1 --> C2) -> C1 --> C2) :
  inhabited (C1 --> C2) -> so_productive p p (uniform_Z 1) F ->
  exists f, F f = f /\ (forall g, F g = g -> g = f) /\ (asc p -> productive p f).
Proof.
  intros [start] ok. exists (cfixpoint2 (start := start) p F ok).
  split; [|split];
    [now apply cfixpoint2_fix|now apply cfixpoint2_unique|apply cfixpoint2_productive].
Qed.

Corollary second_order_fixed_point_all {C1 C2} {ext : Extensional C2}
    (F : (C1 --> C2) -> C1 --> C2) :
  inhabited (C1 --> C2) -> so_productive pall pall (uniform_Z 1) F -> exists! f, F f = f.
Proof.
  intros start ok. destruct (second_order_fixed_point pall F start ok) as (f & fixed & only & _).
  exists f. split; [exact fixed|symmetry; auto].
Qed.
