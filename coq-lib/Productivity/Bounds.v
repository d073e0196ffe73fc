(** * Closed bounds on the levels of any CTT

    A bound has no type, so that computing with it never meets the user's terms. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import Classical_Prop PeanoNat Lia.
Require Import CHP.Certificate.Demand CHP.Functor.Functor CHP.Functor.Nodes CHP.Type.CTT.
Require Import CHP.Level.Level CHP.Productivity.Needs CHP.Productivity.Asks.
Local Open Scope coco_scope.

(** [Parts] bounds the shape of a node, its child [true], and its other children. *)
Inductive bound : Set := Alike (s : asks) | Parts (shape : asks) (one others : bound).

Definition nothing : bound := Alike nil.
Definition shape_bound t := match t with Alike s | Parts s _ _ => s end.
Definition left_bound t := match t with Alike _ => t | Parts _ a _ => a end.
Definition right_bound t := match t with Alike _ => t | Parts _ _ b => b end.

Fixpoint flatten (t : bound) : asks :=
  match t with Alike s => s | Parts s a b => union s (union (flatten a) (flatten b)) end.

Fixpoint spread (s : asks) (t : bound) : bound :=
  match t with
  | Alike r => Alike (union s r)
  | Parts r a b => Parts (union s r) (spread s a) (spread s b)
  end.

Fixpoint join (t u : bound) : bound :=
  match t with
  | Alike s => spread s u
  | Parts s a b => Parts (union s (shape_bound u)) (join a (left_bound u)) (join b (right_bound u))
  end.

Definition is_true_child {A : Type} (a : A) : Prop :=
  existT (fun T : Type => T) A a = existT (fun T : Type => T) bool true.

Lemma false_child : ~ is_true_child false.
Proof. intro E. discriminate (inj_pair2 _ _ _ _ _ E). Qed.

Lemma only_child : ~ is_true_child tt.
Proof.
  intro E. apply (f_equal (@projT1 _ _)) in E. cbn in E.
  assert (same : forall a b : bool, a = b) by (rewrite <- E; now intros [] []).
  discriminate (same true false).
Qed.

Definition up_to_reach {C} (r : nat) : level C := match r with 0 => bot | S k => each k end.

Lemma up_to_reach_le {C} (l : level C) r r' : l ⊑ up_to_reach r -> r <= r' -> l ⊑ up_to_reach r'.
Proof.
  intros H le. apply (level_le_trans _ _ _ H). destruct r; [apply bot_le|].
  destruct r'; [lia|apply each_le; lia].
Qed.

Lemma node_up_to_reach {A} F (children : A -> CTT) k r :
  @level_le (node F children) (Some k) (up_to_reach r) <->
  (OneShape F \/ 0 < r) /\ forall a, k a ⊑ up_to_reach r.
Proof. destruct r; cbn; intuition lia. Qed.

Section Below.
  (** The level wanted of the whole function. *)
  Context (n : nat).

  Fixpoint below (t : bound) {C : CTT} : level C -> Prop :=
    match t with
    | Alike s => fun l => l ⊑ up_to_reach (reach n s)
    | Parts s a b =>
        match C with
        | ident L i delay => @below a (ident L i delay)
        | node F children => fun l =>
            match l with
            | None => True
            | Some k => (OneShape F \/ 0 < reach n s) /\
                forall x, (is_true_child x -> below a (k x)) /\ (~ is_true_child x -> below b (k x))
            end
        end
    end.

  Lemma below_trivial t : forall C (l : level C), trivial_level l -> below t l.
  Proof.
    induction t as [s|s a IHa b IHb]; intros C l H; [now apply trivial_le|].
    destruct C; [now apply IHa|]. destruct l as [k|]; [|exact I]. destruct H as [one H].
    split; [now left|]. split; intros _; [apply IHa|apply IHb]; apply H.
  Qed.

  Lemma below_bot t C : below t (@bot C).
  Proof. apply below_trivial, level_le_refl. Qed.

  Lemma below_parts t {C} (l : level C) :
    below t l -> below (Parts (shape_bound t) (left_bound t) (right_bound t)) l.
  Proof.
    destruct t as [s|]; [|easy]. destruct C; [easy|]. destruct l as [k|]; [|easy].
    intros [shape H]%node_up_to_reach. split; [exact shape|]. split; intros _; apply H.
  Qed.

  Lemma below_flatten t : forall C (l : level C), below t l -> below (Alike (flatten t)) l.
  Proof.
    induction t as [s|s a IHa b IHb]; intros C l H; [exact H|]. cbn [flatten below].
    rewrite !reach_union. destruct C; [apply (up_to_reach_le _ _ _ (IHa _ _ H)); lia|].
    destruct l as [k|]; [|exact I]. destruct H as [shape H]. apply node_up_to_reach.
    split; [destruct shape; [now left|right; lia]|]. intro x.
    destruct (classic (is_true_child x)) as [side|side]; apply H in side;
      [apply IHa in side|apply IHb in side]; apply (up_to_reach_le _ _ _ side); lia.
  Qed.

  Lemma below_mono s a b s' a' b' {C} (l : level C) : below (Parts s a b) l ->
    reach n s <= reach n s' -> (forall C (l : level C), below a l -> below a' l) ->
    (forall C (l : level C), below b l -> below b' l) -> below (Parts s' a' b') l.
  Proof.
    intros H le Ha Hb. destruct C; [exact (Ha _ _ H)|]. destruct l as [k|]; [|exact I].
    destruct H as [shape H]. split; [destruct shape; [now left|right; lia]|].
    split; intro side; [apply Ha|apply Hb]; now apply H.
  Qed.

  Lemma below_spread s t : forall C (l : level C),
    below (Alike s) l \/ below t l -> below (spread s t) l.
  Proof.
    induction t as [r|r a IHa b IHb]; intros C l; cbn [spread].
    - intros [H|H]; apply (up_to_reach_le _ _ _ H); rewrite reach_union; lia.
    - intros [H%below_parts|H]; apply (below_mono _ _ _ _ _ _ _ H); auto;
        rewrite reach_union; cbn [shape_bound]; lia.
  Qed.

  Lemma below_join t : forall u C (l : level C), below t l \/ below u l -> below (join t u) l.
  Proof.
    induction t as [s|s a IHa b IHb]; intros u C l; [apply below_spread|]. cbn [join].
    intros [H|H%below_parts]; apply (below_mono _ _ _ _ _ _ _ H); auto; rewrite reach_union; lia.
  Qed.

  (** ** Nodes with one child or two *)

  Lemma below_halves {F C1 C2} t (l : level (binary F C1 C2)) :
    below t l -> below (left_bound t) (lfst l) /\ below (right_bound t) (lsnd l).
  Proof.
    destruct l as [k|]; [|split; apply below_bot]. intros [_ H]%below_parts.
    exact (conj (proj1 (H true) eq_refl) (proj2 (H false) false_child)).
  Qed.

  Lemma below_child {F C} t (l : level (unary F C)) : below t l -> below (right_bound t) (lchild l).
  Proof.
    destruct l as [k|]; [|intros _; apply below_bot]. intros [_ H]%below_parts.
    exact (proj2 (H tt) only_child).
  Qed.

  Lemma below_shape {A F} {children : A -> CTT} t k :
    @below t (node F children) (Some k) -> OneShape F \/ 0 < reach n (shape_bound t).
  Proof. now intros [H _]%below_parts. Qed.

  Lemma below_pair {F C1 C2} s a b (l : level (binary F C1 C2)) :
    (l <> None -> OneShape F \/ 0 < reach n s) -> below a (lfst l) -> below b (lsnd l) ->
    below (Parts s a b) l.
  Proof.
    destruct l as [k|]; [|easy]. intros shape Ha Hb. split; [now apply shape|].
    intros []; split; intro side; [exact Ha|now destruct side|now destruct false_child|exact Hb].
  Qed.

  Lemma below_one {F C} s a (l : level (unary F C)) :
    (l <> None -> OneShape F \/ 0 < reach n s) -> below a (lchild l) -> below (Parts s nothing a) l.
  Proof.
    destruct l as [k|]; [|easy]. intros shape H. split; [now apply shape|].
    intros []; split; intro side; [now destruct only_child|exact H].
  Qed.

  Lemma below_looked t {C} (l : level C) : below t l -> ~ trivial_level l ->
    exists k, reach n (flatten t) = S k /\ l ⊑ each k.
  Proof.
    intros H%below_flatten looked. cbn [below] in H.
    destruct (reach n (flatten t)) as [|k]; [easy|now exists k].
  Qed.
End Below.

(** ** What the CTT says of a bound

    Depth 0 of a leaf is nothing, and depth 0 of data is all of it. *)

Definition tightens (C : CTT) (tighten : bound -> bound) : Prop :=
  forall n t (l : level C), below n t l -> below n (tighten t) l.

Definition on_leaf (t : bound) : bound := Alike (through 1 Level (flatten t)).
Definition on_data (t : bound) : bound := Alike (shallow (flatten t)).

Definition on_parts (shaped : bool) (one others : bound -> bound) (t : bound) : bound :=
  Parts (if shaped then shallow (shape_bound t) else nil)
    (one (left_bound t)) (others (right_bound t)).

Lemma tightens_any C : tightens C (fun t => t).
Proof. now intros n t l. Qed.

Lemma tightens_leaf C : is_leaf C -> tightens C on_leaf.
Proof.
  destruct C as [D J L i delay|]; [|easy].
  intros _ n t [|l] H; [exact (below_bot n _ (ident L i delay))|].
  destruct (below_looked _ _ _ H) as (k & E & le); [exact (Nat.nle_succ_0 l)|].
  change (S l <= k) in le. apply (up_to_reach_le (C := ident L i delay) _ (S k) _ le).
  apply (reach_through n 1 Level); lia.
Qed.

Lemma below_data {A} n t (l : level (constC A)) : 0 < reach n (flatten t) -> below n (on_data t) l.
Proof. intro H. exact (up_to_reach_le _ 1 _ (const_le l) (reach_shallow _ _ H)). Qed.

Lemma tightens_data A : tightens (constC A) on_data.
Proof.
  intros n t l H. destruct (classic (trivial_level l)) as [|looked]; [now apply below_trivial|].
  destruct (below_looked _ _ _ H looked) as (k & E & _). apply below_data. lia.
Qed.

Lemma shape_tightened {A F} {children : A -> CTT} {shaped : bool} n t
    (l : level (node F children)) :
  (if shaped then True else OneShape F) -> below n t l -> l <> None ->
  OneShape F \/ 0 < reach n (if shaped then shallow (shape_bound t) else nil).
Proof.
  destruct l as [k|]; [|easy]. intros one [|H]%below_shape _; [now left|].
  destruct shaped; [right; now apply reach_shallow|now left].
Qed.

Lemma tightens_binary F C1 C2 (shaped : bool) one others : (if shaped then True else OneShape F) ->
  tightens C1 one -> tightens C2 others -> tightens (binary F C1 C2) (on_parts shaped one others).
Proof.
  intros shape H1 H2 n t l H. destruct (below_halves _ _ _ H).
  apply below_pair; [exact (shape_tightened n t l shape H)|now apply H1|now apply H2].
Qed.

Lemma tightens_unary F C (shaped : bool) child : (if shaped then True else OneShape F) ->
  tightens C child -> tightens (unary F C) (on_parts shaped (fun _ => nothing) child).
Proof.
  intros shape K n t l H.
  apply below_one; [exact (shape_tightened n t l shape H)|now apply K, below_child].
Qed.
