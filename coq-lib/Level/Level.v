(** * The levels of a CTT and their order *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import PeanoNat.
Require Import CHP.Functor.Functor CHP.Functor.Nodes CHP.Type.CTT.

Fixpoint level (C : CTT) : Type :=
  match C with
  | ident _ _ _ => nat
  | node _ children => option (forall a, level (children a))
  end.

Definition bot {C : CTT} : level C := match C with ident _ _ _ => 0 | node _ _ => None end.

(** The uniform level. [each 0] is not [bot]: it fixes tags, lengths and constants. *)
Fixpoint each {C : CTT} (n : nat) : level C :=
  match C with
  | ident _ _ _ => n
  | node _ children => Some (fun a => @each (children a) n)
  end.

Fixpoint level_le {C : CTT} : level C -> level C -> Prop :=
  match C with
  | ident _ _ _ => le
  | node F children => fun l1 l2 =>
      match l1, l2 with
      | None, _ => True
      | Some k1, Some k2 => forall a, level_le (k1 a) (k2 a)
      | Some k1, None => OneShape F /\ forall a, level_le (k1 a) bot
      end
  end.

Notation "l1 ⊑ l2" := (level_le l1 l2) (at level 70) : coco_scope.
Local Open Scope coco_scope.

Definition trivial_level {C} (l : level C) : Prop := l ⊑ bot.
Definition bounded {C} (l : level C) : Prop := exists n, l ⊑ each n.

Lemma bot_le {C} (l : level C) : bot ⊑ l.
Proof. destruct C; [apply Nat.le_0_l|exact Logic.I]. Qed.

Lemma level_le_refl {C} (l : level C) : l ⊑ l.
Proof. induction C as [|A F children IH]; [apply le_n|]. destruct l; cbn; auto. Qed.

Lemma level_le_trans {C} (l1 l2 l3 : level C) : l1 ⊑ l2 -> l2 ⊑ l3 -> l1 ⊑ l3.
Proof.
  induction C as [|A F children IH]; [apply Nat.le_trans|].
  destruct l1 as [k1|], l2 as [k2|], l3 as [k3|]; cbn; eauto.
  - intros H [one K]. eauto.
  - intros [_ H] _ a. apply (IH a _ bot); [apply H|apply bot_le].
Qed.

Lemma trivial_le {C} (l l' : level C) : trivial_level l -> l ⊑ l'.
Proof. intro H. exact (level_le_trans _ _ _ H (bot_le l')). Qed.

Lemma each_le {C} n m : n <= m -> @each C n ⊑ each m.
Proof. intro le. induction C as [|A F children IH]; [exact le|exact IH]. Qed.

Lemma each_bounded {C} n : bounded (@each C n).
Proof. exists n. apply level_le_refl. Qed.

Lemma const_le {A} (l : level (constC A)) : l ⊑ each 0.
Proof. destruct l; [intros []|exact I]. Qed.

(** ** A level as a depth for each dimension *)

Fixpoint dimension (C : CTT) : Type :=
  match C with
  | ident _ _ _ => unit
  | node _ children => { a & dimension (children a) }
  end.

Fixpoint depth {C : CTT} : level C -> dimension C -> nat :=
  match C with
  | ident _ _ _ => fun n _ => n
  | node _ children => fun l d =>
      match l with Some k => depth (k (projT1 d)) (projT2 d) | None => 0 end
  end.

Lemma depth_le {C} (l : level C) n : (forall d, depth l d <= n) -> l ⊑ each n.
Proof.
  induction C as [|A F children IH]; intro H; [exact (H tt)|].
  destruct l as [k|]; [|exact I]. intro a. apply IH. intro d. exact (H (existT _ a d)).
Qed.

(** ** Levels of nodes with one child or two *)

Section Unary.
  Context {F : functor True unit} {C : CTT}.

  Definition lone (l : level C) : level (unary F C) := Some (fun _ => l).

  Definition lchild (l : level (unary F C)) : level C :=
    match l with Some k => k tt | None => bot end.

  Definition at_one (P : level C -> Prop) (l : level (unary F C)) : Prop :=
    match l with Some k => P (k tt) | None => False end.

  Lemma le_lone l a : l ⊑ lone a <-> lchild l ⊑ a.
  Proof.
    destruct l as [k|]; split; intro H; [exact (H tt)|now intros []|apply bot_le|exact I].
  Qed.

  Lemma at_one_child {P : level C -> Prop} {l} : at_one P l -> P (lchild l).
  Proof. now destruct l. Qed.
End Unary.

Section Binary.
  Context {F : functor True bool} {C1 C2 : CTT}.

  Definition lpair (l1 : level C1) (l2 : level C2) : level (binary F C1 C2) :=
    Some (fun b : bool => if b return level (if b then C1 else C2) then l1 else l2).

  Definition lfst (l : level (binary F C1 C2)) : level C1 :=
    match l with Some k => k true | None => bot end.

  Definition lsnd (l : level (binary F C1 C2)) : level C2 :=
    match l with Some k => k false | None => bot end.

  Definition at_pair (P : level C1 -> level C2 -> Prop) (l : level (binary F C1 C2)) : Prop :=
    match l with Some k => P (k true) (k false) | None => False end.

  Lemma le_lpair l a b : l ⊑ lpair a b <-> lfst l ⊑ a /\ lsnd l ⊑ b.
  Proof.
    destruct l as [k|]; split; [| | |easy].
    - intro H. exact (conj (H true) (H false)).
    - now intros [H K] [].
    - split; apply bot_le.
  Qed.

  Lemma le_halves l : l ⊑ lpair (lfst l) (lsnd l).
  Proof. apply le_lpair. split; apply level_le_refl. Qed.

  Lemma halves_le l l' : l ⊑ l' -> lfst l ⊑ lfst l' /\ lsnd l ⊑ lsnd l'.
  Proof. intro H. exact (proj1 (le_lpair _ _ _) (level_le_trans _ _ _ H (le_halves l'))). Qed.

  Lemma at_pair_halves {P : level C1 -> level C2 -> Prop} {l} :
    at_pair P l -> P (lfst l) (lsnd l).
  Proof. now destruct l. Qed.
End Binary.
