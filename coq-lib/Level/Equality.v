(** * Equality up to a level, and the space of a CTT *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import PeanoNat.
Require Import CHP.Level.Graded CHP.Level.Space CHP.Level.Level.
Require Import CHP.Functor.Functor CHP.Functor.Container CHP.Functor.Nodes.
Require Import CHP.Type.Leaf CHP.Type.Coalgebra CHP.Type.CTT.
Local Open Scope coco_scope.

Fixpoint equpto {C : CTT} : level C -> sem C -> sem C -> Prop :=
  match C with
  | ident L i _ => fun n => upto L n i
  | node F children => fun l x y =>
      match l with Some k => rel F (fun a => equpto (k a)) x y | None => True end
  end.

Lemma equpto_bot {C} (x y : sem C) : equpto bot x y.
Proof. now destruct C. Qed.

Lemma equpto_refl {C} (l : level C) x : equpto l x x.
Proof.
  induction C as [|A F children IH]; [apply upto_refl|].
  destruct l; [|exact I]. apply rel_refl. intro a. apply IH.
Qed.

Lemma equpto_sym {C} (l : level C) x y : equpto l x y -> equpto l y x.
Proof.
  induction C as [|A F children IH]; [apply upto_sym|].
  destruct l; [|easy]. apply rel_flip. intro a. apply IH.
Qed.

Lemma equpto_trans {C} (l : level C) x y z : equpto l x y -> equpto l y z -> equpto l x z.
Proof.
  induction C as [|A F children IH]; [apply upto_trans|].
  destruct l; [|easy]. apply rel_trans. intro a. apply IH.
Qed.

Lemma equpto_le {C} (l1 l2 : level C) x y : l1 ⊑ l2 -> equpto l2 x y -> equpto l1 x y.
Proof.
  induction C as [D I L i delay|A F children IH].
  - intro le. exact (graded_le (upto_layered L i) _ _ le x y).
  - destruct l1 as [k1|]; [|easy]. destruct l2 as [k2|].
    + intro le. apply rel_mono. intros a u v. apply IH, le.
    + intros [one le] _. generalize (one _ x y). apply rel_mono. intros a u v _.
      exact (IH a _ _ u v (le a) (equpto_bot u v)).
Qed.

Lemma equpto_trivial {C} (l : level C) x y : trivial_level l -> equpto l x y.
Proof. intro H. exact (equpto_le _ _ _ _ H (equpto_bot x y)). Qed.

(** The uniform levels say all that the others do. *)
Lemma equpto_all {C} (x y : sem C) : (forall n, equpto (each n) x y) -> forall l, equpto l x y.
Proof.
  induction C as [|A F children IH]; intros H l; [apply H|]. destruct l as [k|]; [|exact I].
  generalize (rel_meet F (R := fun n a => equpto (each n)) H). apply rel_mono.
  intros a u v K. now apply IH.
Qed.

Lemma equpto_prod {C1 C2} (l : level (C1 × C2)) x y :
  equpto l x y <-> equpto (lfst l) (fst x) (fst y) /\ equpto (lsnd l) (snd x) (snd y).
Proof. destruct l; [reflexivity|]. repeat split; apply equpto_bot. Qed.

Lemma equpto_exp {A C} (l : level (expC A C)) f g :
  equpto l f g <-> forall a, equpto (lchild l) (f a) (g a).
Proof. destruct l; [reflexivity|]. split; [intros; apply equpto_bot|easy]. Qed.

(** ** The space *)

Lemma equpto_graded C : graded (fun n => @equpto C (each n)).
Proof.
  split; intro n; [apply equpto_refl|apply equpto_sym|apply equpto_trans|].
  intros m le x y. now apply equpto_le, each_le.
Qed.

Fixpoint climit (C : CTT) : forall c, chain (fun n => @equpto C (each n)) c -> sem C :=
  match C return forall c, chain (fun n => @equpto C (each n)) c -> sem C with
  | @ident D _ L i _ => fun c ok =>
      Leaf.limit L i (exist (fun c => D -> chain (fun n => upto L n i) c) c (fun _ => ok))
  | node F children => fun c ok =>
      let R n a := @equpto (children a) (each n) in
      map F (fun a (g : sequence True (fun n => R n a)) => climit _ (proj1_sig g) (proj2_sig g I))
        (gather F R c (fun _ => ok))
  end.

Lemma climit_agree C c ok n : equpto (each n) (climit C c ok) (c n).
Proof.
  induction C as [D I L i delay|A F children IH].
  - exact (limit_upto L n i (exist _ c _) ok).
  - generalize (gather_rel F (fun n a => equpto (each n)) c (fun _ => ok) ok n).
    apply rel_map_left. intros a g x [<- _]. apply IH.
Qed.

Lemma constant_chain {A} (F : functor True A) (children : A -> CTT) (l : lazy _) :
  chain (fun n => rel F (fun a => @equpto (children a) (each n))) (fun _ => force l).
Proof. intros n m _. exact (@equpto_refl (node F children) (each n) _). Qed.

(** [gather] makes a pair or a function without looking at the sequence, so those stay lazy. *)
Fixpoint cdelay (C : CTT) : lazy (sem C) -> sem C :=
  match C with
  | ident _ _ delay => proj1_sig delay
  | node F children => fun l =>
      let R n a := @equpto (children a) (each n) in
      map F
        (fun a (g : sequence True (fun n => R n a)) => cdelay _ (suspend (fun _ => proj1_sig g 0)))
        (gather F R (fun _ => force l) (fun _ => constant_chain F children l))
  end.

Lemma cdelay_agree C n l : equpto (each n) (cdelay C l) (force l).
Proof.
  induction C as [D I L i [delay law]|A F children IH]; [apply unfold_upto, law|].
  pose proof (constant_chain F children l) as ok.
  generalize (gather_rel F (fun n a => equpto (each n)) _
    (fun _ => constant_chain F children l) ok 0).
  apply rel_map_left. intros a g x [<- _]. apply IH.
Qed.

Definition ctt_space (C : CTT) : Space.space := {|
  carrier := sem C;
  agree n := equpto (each n);
  agree_graded := equpto_graded C;
  settles := chain (fun n => equpto (each n));
  chain_settles _ ok := ok;
  Space.limit := climit C;
  limit_agree c ok _ := climit_agree C c ok;
  delay := cdelay C;
  delay_agree := cdelay_agree C
|}.

(** ** Equality from equality up to every level

    This is where axioms enter. It holds of final coalgebras and of SPFs over them, and not of every
    leaf. *)

Class Extensional (C : CTT) : Prop :=
  equpto_each_eq : forall x y : sem C, (forall n, equpto (each n) x y) -> x = y.

Theorem equpto_eq {C} `{Extensional C} (x y : sem C) : (forall l, equpto l x y) -> x = y.
Proof. intro same. apply equpto_each_eq. intro n. apply same. Qed.

Lemma final_extensional {I} (E : spe I) i : Extensional (finalC E i).
Proof. exact (upto_eq E i). Qed.

Lemma const_extensional A : Extensional (constC A).
Proof. intros x y H. exact (H 0). Qed.

Lemma node_extensional {A} (F : functor True A) children :
  Polynomial F -> (forall a, Extensional (children a)) -> Extensional (node F children).
Proof.
  intros [G <-] parts x y H. apply rel_eq.
  generalize (rel_meet G (R := fun n a => equpto (each n)) H). apply rel_mono, parts.
Qed.

Lemma binary_extensional F C1 C2 :
  Polynomial F -> Extensional C1 -> Extensional C2 -> Extensional (binary F C1 C2).
Proof. intros poly first second. apply node_extensional; [exact poly|now intros []]. Qed.

(** These look through the names that users give their CTTs. *)
#[export] Hint Extern 1 (Extensional _) => apply final_extensional : typeclass_instances.
#[export] Hint Extern 1 (Extensional _) => apply const_extensional : typeclass_instances.
#[export] Hint Extern 2 (Extensional _) => apply binary_extensional : typeclass_instances.
#[export] Hint Extern 3 (Extensional _) => apply node_extensional : typeclass_instances.
#[export] Hint Mode Extensional ! : typeclass_instances.
