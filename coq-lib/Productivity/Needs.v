(** * Bounding what a productivity asks for

    [coauto] does not hand one large formula to an arithmetic solver. It walks a productivity from
    the output to the input, carrying a concrete level that bounds all those asked so far. *)
Local Set Warnings "-deprecated-from-Coq,-notation-for-abbreviation".
From Coq Require Import Classical_Prop.
Require Import CHP.Functor.Nodes CHP.Type.CTT CHP.Level.Level CHP.Level.Equality.
Require Import CHP.Productivity.Productivity CHP.Productivity.Pruning CHP.Productivity.Uniform.
Local Open Scope coco_scope.

Definition covered {C} (K : level C -> Prop) (l : level C) : Prop := exists M, l ⊑ M /\ K M.

(** For outputs up to [L], each input level that [p] asks for lies below one that satisfies [K]. *)
Definition needs {C1 C2} (p : productivity C1 C2) (L : level C2) (K : level C1 -> Prop) : Prop :=
  forall l1 l2, p l1 l2 -> l2 ⊑ L -> covered K l1.

(** ** The steps that a rule for [needs] may ask for. [coauto] finds their witnesses. *)

Definition halves {F C1 C2} (L : level (binary F C1 C2)) (K : level C1 -> level C2 -> Prop) :=
  exists a b, L ⊑ lpair a b /\ K a b.

Definition inside {F C} (L : level (unary F C)) (K : level C -> Prop) :=
  exists a, L ⊑ lone a /\ K a.

Definition deepest {C} (L : level C) (K : nat -> Prop) := exists n, L ⊑ each n /\ K n.

Definition unless_trivial {C} (L : level C) (P : Prop) := ~ trivial_level L -> P.

Definition whole {C} (K : level C -> Prop) := forall l, covered K l.

(** ** The productivities that can be aimed at

    [p] lets outputs up to [each n] read the levels that satisfy [D n]. *)
Record allows {C1 C2} (p : productivity C1 C2) (D : nat -> level C1 -> Prop) : Prop := {
  allows_stable : stable p;
  allows_alike : forall l1 l2 x y, bounded l2 -> alike p l2 x y ->
    (forall n, l2 ⊑ each n -> covered (D n) l1) -> equpto l1 x y
}.

Definition within {C} (o : option nat) (M : level C) : Prop := M ⊑ each_or_bot o.

Lemma allows_all {C1 C2} : allows (@pall C1 C2) (fun _ _ => True).
Proof. split; [easy|]. intros l1 l2 x y _ same _. now apply same. Qed.

Lemma allows_uniform {C1 C2} f : allows (@uniform C1 C2 f) (fun n => within (f n)).
Proof.
  split; [apply uniform_stable|]. intros l1 l2 x y bound same H.
  destruct (uniform_witness f l2 x y bound same) as (n & le & K), (H n le) as (M & below & fits).
  exact (equpto_le _ _ _ _ (level_le_trans _ _ _ below fits) K).
Qed.

Lemma allows_case {C1 C2 C3} (p : productivity C1 C3) (q : productivity C2 C3) D E :
  allows p D -> allows q E -> allows (pcase p q) (fun n M => halves M (fun a b => D n a /\ E n b)).
Proof.
  intros [p_stable p_alike] [q_stable q_alike]. split.
  - intros [k|] l2 n unbounded H; [|exact H]. destruct H as [[] []]; split; eauto.
  - intros l1 l2 x y bound same H.
    assert (parts : forall n, l2 ⊑ each n -> covered (D n) (lfst l1) /\ covered (E n) (lsnd l1)).
    { intros n le. destruct (H n le) as (M & below & a & b & fits & Ha & Hb).
      destruct (proj1 (le_lpair _ _ _) (level_le_trans _ _ _ below fits)).
      split; [now exists a|now exists b]. }
    apply equpto_prod. split.
    + apply (p_alike _ l2 _ _ bound); [|apply parts].
      intros l asked. apply (same (lpair l bot)). cbn. auto.
    + apply (q_alike _ l2 _ _ bound); [|apply parts].
      intros l asked. apply (same (lpair bot l)). cbn. auto.
Qed.

(** ** From bounds to inclusions *)
Section Aim.
  Context {C1 C2 : CTT} {p target : productivity C1 C2} {D} (allowed : allows target D).

  Lemma eqpa_by_needs l f g :
    (forall n, needs p (each n) (D n)) -> bounded l -> eqpa p l f g -> eqpa target l f g.
  Proof.
    intros bounds bound H x y same. apply H. intros l1 asked.
    apply (allows_alike _ _ allowed l1 l x y bound same). intro n. exact (bounds n l1 l asked).
  Qed.

  Lemma productive_by_needs f :
    productive p f -> (forall n, needs p (each n) (D n)) -> productive target f.
  Proof.
    intros H bounds l. apply eqpa_by_bounded; [apply allowed|intro|intros _ n];
      apply eqpa_by_needs; auto using each_bounded; apply H.
  Qed.

  Lemma pi_productive_by_needs {J} {A B : J -> CTT} p0 q h (F : functions A B -> C1 --> C2) :
    pi_productive p0 p q F -> (forall n, needs p (each n) (D n)) ->
    (forall j n, needs (q j) (each n) (within (h n))) ->
    pi_productive p0 target (fun _ => uniform h) F.
  Proof.
    intros H bounds calls.
    assert (near : forall l (f g : functions A B), bounded l ->
      (forall j l2, uniform h l2 l -> eqpa (p0 j) l2 (f j) (g j)) -> eqpa target l (F f) (F g)).
    { intros l f g bound same. apply (eqpa_by_needs _ _ _ bounds bound), H. intros j l2 asked.
      destruct (classic (trivial_level l2)) as [|looked]; [now apply eqpa_trivial|].
      apply same, (uniform_intro _ _ _ bound). intros n le.
      destruct (calls j n l2 l asked le) as (M & below & fits).
      pose proof (level_le_trans _ _ _ below fits) as K. destruct (h n); [eauto|contradiction]. }
    intros l f g same. apply eqpa_by_bounded; [apply allowed|auto|]. intros unbounded n.
    apply near; [apply each_bounded|]. intros j l2 asked.
    exact (same j l2 (uniform_stable h _ _ _ unbounded asked)).
  Qed.

  Lemma so_productive_by_needs {A B} p0 q h (F : (A --> B) -> C1 --> C2) :
    so_productive p0 p q F -> (forall n, needs p (each n) (D n)) ->
    (forall n, needs q (each n) (within (h n))) -> so_productive p0 target (uniform h) F.
  Proof.
    intros H bounds calls l f g same.
    refine (pi_productive_by_needs (fun _ : unit => p0) (fun _ => q) h (fun f => F (f tt))
      _ bounds (fun _ => calls) l (fun _ => f) (fun _ => g) (fun _ => same)).
    intros l' f' g' same'. apply H, same'.
  Qed.
End Aim.

(** ** Finding the witnesses *)

Lemma covered_by {C} {K : level C -> Prop} M l : K M -> l ⊑ M -> covered K l.
Proof. now exists M. Qed.

Section Binary.
  Context {F : Functor.functor True bool} {C1 C2 : CTT}.
  Local Notation C := (binary F C1 C2).

  Lemma lpair_le a b a' b' : a ⊑ a' -> b ⊑ b' -> (lpair a b : level C) ⊑ lpair a' b'.
  Proof. now intros H K []. Qed.

  Lemma each_halves n : @each C n ⊑ lpair (each n) (each n).
  Proof. apply (le_halves (each n)). Qed.

  Lemma halves_by a b (L : level C) (K : _ -> _ -> Prop) : L ⊑ lpair a b -> K a b -> halves L K.
  Proof. now exists a, b. Qed.

  Lemma depth_halves (L : level C) a b n m k :
    L ⊑ lpair a b -> a ⊑ each n -> b ⊑ each m -> n <= k /\ m <= k -> L ⊑ each k.
  Proof.
    intros le Ha Hb []. apply (level_le_trans _ _ _ le).
    intros []; (eapply level_le_trans; [eassumption|now apply each_le]).
  Qed.

  Lemma trivial_halves (L : level C) a b (A B P : Prop) : OneShape F -> L ⊑ lpair a b ->
    (A -> trivial_level a) -> (B -> trivial_level b) -> (P -> A /\ B) -> P -> trivial_level L.
  Proof.
    intros one le Ha Hb both [first second]%both. apply (level_le_trans _ _ _ le).
    split; [exact one|]. intros []; [exact (Ha first)|exact (Hb second)].
  Qed.

  Lemma top_halves a b :
    (forall l, l ⊑ a) -> (forall l, l ⊑ b) -> forall l : level C, l ⊑ lpair a b.
  Proof. intros Ha Hb l. now apply le_lpair. Qed.
End Binary.

Section Unary.
  Context {F : Functor.functor True unit} {C : CTT}.

  Lemma inside_by a (L : level (unary F C)) (K : _ -> Prop) : L ⊑ lone a -> K a -> inside L K.
  Proof. now exists a. Qed.

  Lemma le_child (L : level (unary F C)) : L ⊑ lone (lchild L).
  Proof. apply le_lone, level_le_refl. Qed.

  Lemma each_inside n : @each (unary F C) n ⊑ lone (each n).
  Proof. apply (le_child (each n)). Qed.

  Lemma depth_inside (L : level (unary F C)) a n : L ⊑ lone a -> a ⊑ each n -> L ⊑ each n.
  Proof. intros le H. apply (level_le_trans _ _ _ le). intros _. exact H. Qed.

  Lemma trivial_inside (L : level (unary F C)) a (A : Prop) :
    OneShape F -> L ⊑ lone a -> (A -> trivial_level a) -> A -> trivial_level L.
  Proof.
    intros one le H holds. apply (level_le_trans _ _ _ le). split; [exact one|]. intros _.
    exact (H holds).
  Qed.

  Lemma top_inside a : (forall l, l ⊑ a) -> forall l : level (unary F C), l ⊑ lone a.
  Proof. intros H l. now apply le_lone. Qed.
End Unary.

Lemma trivial_bot {C} : True -> trivial_level (@bot C).
Proof. intros _. apply level_le_refl. Qed.

Definition is_leaf (C : CTT) : Prop := match C with ident _ _ _ => True | node _ _ => False end.

Lemma trivial_leaf C n : is_leaf C -> n = 0 -> trivial_level (@each C n).
Proof. destruct C; [intros _ ->; apply le_n|easy]. Qed.

Lemma trivial_children {A} F (children : A -> CTT) n (P : Prop) : OneShape F ->
  (forall a, P -> trivial_level (@each (children a) n)) ->
  P -> trivial_level (@each (node F children) n).
Proof. intros one H holds. split; [exact one|]. intro a. exact (H a holds). Qed.

Lemma deepest_by {C} (L : level C) n (K : nat -> Prop) : L ⊑ each n -> K n -> deepest L K.
Proof. now exists n. Qed.

Lemma unless_trivial_by {C} (L : level C) (A P : Prop) :
  (A -> trivial_level L) -> (~ A -> P) -> unless_trivial L P.
Proof. unfold unless_trivial. auto. Qed.

Lemma whole_by {C} M (K : level C -> Prop) : (forall l, l ⊑ M) -> K M -> whole K.
Proof. intros top H l. now exists M. Qed.

Lemma whole_any {C} (K : level C -> Prop) : (forall M, K M) -> whole K.
Proof. intros H l. exact (covered_by l l (H l) (level_le_refl l)). Qed.

Lemma within_by {C} o (M : level C) :
  unless_trivial M (deepest M (fun n => match o with Some m => n <= m | None => False end)) ->
  within o M.
Proof.
  intro H. destruct (classic (trivial_level M)) as [|looked]; [now apply trivial_le|].
  destruct (H looked) as (n & le & K), o; [|contradiction].
  exact (level_le_trans _ _ _ le (each_le _ _ K)).
Qed.
