(** * Productivity, of the first and second order

    A productivity relates each level of the output to the levels of the input that it needs. *)
Require Import CHP.Type.CTT CHP.Level.Level CHP.Level.Equality.
Local Open Scope coco_scope.

Definition productivity (C1 C2 : CTT) : Type := level C1 -> level C2 -> Prop.

Section Definitions.
  Context {C1 C2 : CTT}.
  Implicit Types (p q : productivity C1 C2) (f g : C1 --> C2).

  Definition included p q : Prop := forall l1 l2, p l1 l2 -> q l1 l2.

  (** [x] and [y] agree at all that [p] asks for the output level [l]. *)
  Definition alike p (l : level C2) (x y : sem C1) : Prop := forall l', p l' l -> equpto l' x y.

  (** Equal-productivity-at. *)
  Definition eqpa p (l : level C2) f g : Prop := forall x y, alike p l x y -> equpto l (f x) (g y).

  Definition productive_at p (l : level C2) f : Prop := eqpa p l f f.
  Definition productive p f : Prop := forall l, productive_at p l f.

  Definition pempty : productivity C1 C2 := fun _ _ => False.
  Definition pall : productivity C1 C2 := fun _ _ => True.
  Definition por p q : productivity C1 C2 := fun l1 l2 => p l1 l2 \/ q l1 l2.

  Lemma eqpa_pointwise {p l f g} : eqpa p l f g -> forall x, equpto l (f x) (g x).
  Proof. intros H x. apply H. intros l' _. apply equpto_refl. Qed.

  Lemma eqpa_sym p l f g : eqpa p l f g -> eqpa p l g f.
  Proof. intros H x y same. apply equpto_sym, H. intros l' asked. now apply equpto_sym, same. Qed.

  Lemma eqpa_trans p l f g h : eqpa p l f g -> eqpa p l g h -> eqpa p l f h.
  Proof. intros H K x y same. exact (equpto_trans _ _ _ _ (H x y same) (eqpa_pointwise K y)). Qed.

  Lemma eqpa_iff p l f g : eqpa p l f g <-> productive_at p l f /\ forall x, equpto l (f x) (g x).
  Proof.
    split.
    - intro H. exact (conj (eqpa_trans _ _ _ _ _ H (eqpa_sym _ _ _ _ H)) (eqpa_pointwise H)).
    - intros [H K] x y same. exact (equpto_trans _ _ _ _ (H x y same) (K y)).
  Qed.

  Lemma eqpa_trivial p l f g : trivial_level l -> eqpa p l f g.
  Proof. intros H x y _. now apply equpto_trivial. Qed.

  Lemma eqpa_inclusion p q l f g : included p q -> eqpa p l f g -> eqpa q l f g.
  Proof. intros sub H x y same. apply H. intros l' asked. now apply same, sub. Qed.

  Lemma productive_inclusion p q f : included p q -> productive p f -> productive q f.
  Proof. intros sub H l. exact (eqpa_inclusion _ _ _ _ _ sub (H l)). Qed.

  Lemma productive_all `{Extensional C1} f : productive pall f.
  Proof. intros l x y same. rewrite (equpto_eq x y (fun l' => same l' I)). apply equpto_refl. Qed.
End Definitions.

Definition pid {C} : productivity C C := fun l1 l2 => l1 = l2.

Definition pcompose {C1 C2 C3} (p : productivity C1 C2) (q : productivity C2 C3) :
    productivity C1 C3 :=
  fun l1 l3 => exists l2, p l1 l2 /\ q l2 l3.

Fixpoint ppower {C} (p : productivity C C) (n : nat) : productivity C C :=
  match n with 0 => pid | S k => pcompose (ppower p k) p end.

(** The standard case productivity: [p] for the left of a pair, and [q] for the right. *)
Definition pcase {C1 C2 C3} (p : productivity C1 C3) (q : productivity C2 C3) :
    productivity (C1 × C2) C3 :=
  fun l l3 => at_pair (fun a b => (p a l3 \/ a = bot) /\ (q b l3 \/ b = bot)) l.

(** ** Second order *)

Definition so_productive {C1 C2 C3 C4} (p1 : productivity C1 C2) (p2 : productivity C3 C4)
    (q : productivity C2 C4) (F : (C1 --> C2) -> C3 --> C4) : Prop :=
  forall l4 f g, (forall l2, q l2 l4 -> eqpa p1 l2 f g) -> eqpa p2 l4 (F f) (F g).

Lemma so_productive_inclusion {C1 C2 C3 C4} p1 p2 q p1' p2' q' (F : (C1 --> C2) -> C3 --> C4) :
  included p1' p1 -> included p2 p2' -> included q q' ->
  so_productive p1 p2 q F -> so_productive p1' p2' q' F.
Proof.
  intros sub1 sub2 sub H l f g same. apply (eqpa_inclusion _ _ _ _ _ sub2), H.
  intros l2 asked. now apply (eqpa_inclusion _ _ _ _ _ sub1), same, sub.
Qed.

Definition functions {J : Type} (C1 C2 : J -> CTT) : Type := forall j, C1 j --> C2 j.

(** Partially indexed: the argument is a family of functions, and the result is one function. *)
Definition pi_productive {J} {C1 C2 : J -> CTT} {C3 C4} (p1 : forall j, productivity (C1 j) (C2 j))
    (p2 : productivity C3 C4) (q : forall j, productivity (C2 j) C4)
    (F : functions C1 C2 -> C3 --> C4) : Prop :=
  forall l4 (f g : functions C1 C2),
    (forall j l2, q j l2 l4 -> eqpa (p1 j) l2 (f j) (g j)) -> eqpa p2 l4 (F f) (F g).

Section Indexed.
  Context {J1 J2 : Type} {C1 C2 : J1 -> CTT} {C3 C4 : J2 -> CTT}.
  Context (p1 : forall j, productivity (C1 j) (C2 j)) (p2 : forall j, productivity (C3 j) (C4 j)).
  Context (q : forall j1 j2, productivity (C2 j1) (C4 j2)).

  Definition indexed_productive (F : functions C1 C2 -> functions C3 C4) : Prop :=
    forall j2 l4 (f g : functions C1 C2),
      (forall j1 l2, q j1 j2 l2 l4 -> eqpa (p1 j1) l2 (f j1) (g j1)) ->
      eqpa (p2 j2) l4 (F f j2) (F g j2).

  Lemma pi_productive_indexed (F : forall j2, functions C1 C2 -> C3 j2 --> C4 j2) :
    (forall j2, pi_productive p1 (p2 j2) (fun j1 => q j1 j2) (F j2)) <->
    indexed_productive (fun f j2 => F j2 f).
  Proof. reflexivity. Qed.
End Indexed.
