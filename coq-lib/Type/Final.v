(** * The final coalgebra of an indexed container, and so of a strictly positive functor *)
Local Set Warnings "-notation-for-abbreviation".
Require Import CHP.Level.Graded CHP.Level.Space.
Require Import CHP.Functor.Functor CHP.Functor.Container CHP.Type.Leaf.
Local Set Primitive Projections.

CoInductive M {I : Type} (C : I -> container I) (i : I) : Type := In {
  root : shape (C i);
  subtree : forall p : position (C i) root, M C (sort (C i) root p)
}.
Arguments root {I C i}.
Arguments subtree {I C i}.

(** The same shape, and related children. *)
Variant alike {I} (C : container I) {X : I -> Type} (R : forall i, X i -> X i -> Prop)
    (s : shape C) (k : filling C X s) : forall t, filling C X t -> Prop :=
  alike_intro l : (forall p, R _ (k p) (l p)) -> alike C R s k s l.

CoInductive bisim {I} (C : I -> container I) (i : I) (x y : M C i) : Prop :=
  bisim_intro : alike (C i) (bisim C) (root x) (subtree x) (root y) (subtree y) -> bisim C i x y.

(** The one axiom of this library's own. It is about [M] alone: for any leaf it would be false. *)
Axiom bisim_eq : forall I (C : I -> container I) i (x y : M C i), bisim C i x y -> x = y.

Definition delay {I} {C : I -> container I} {i} : lazy (M C i) -> M C i :=
  cofix later l := In I C i (root (force l)) (subtree (force l)).

Section Final.
  Context {D : Prop} {I : Type} (F : I -> spf D I).

  Definition final : I -> Type := M (fun i => F i).

  Definition unfold (i : I) (x : final i) : F i final := build (F i) (root x) (subtree x).

  Definition fold (i : I) (a : F i final) : final i :=
    In I (fun i => F i) i (shape_of (F i) a) (child (F i) a).

  Lemma unfold_fold i a : unfold i (fold i a) = a.
  Proof. apply build_children. Qed.

  (** The guard checker sees that children are shared only for a concrete [F]. So a declared type
      writes its own corecursor, and proves this of it by reflexivity. *)
  Definition is_corec (corec : forall X, (forall i, X i -> F i X) -> forall i, X i -> final i) :=
    forall X step i x,
      unfold i (corec X step i x) =
      build (F i) (shape_of (F i) (step i x)) (children (F i) (corec X step) (step i x)).

  Section Corec.
    Context corec (unfolds : is_corec corec).

    Lemma unfold_corec X step i x :
      rel (F i) (fun j t y => t = corec X step j y) (unfold i (corec X step i x)) (step i x).
    Proof. rewrite unfolds. apply build_children_rel. Qed.

    Definition leaf_with : leaf D I :=
      Build_leaf D I final (fun i => F i) unfold corec unfold_corec.

    Definition space (i : I) : Space.space := Leaf.space leaf_with i delay (fun _ => eq_refl).

    Theorem bisimilar_eq i x y : bisimilar leaf_with i x y -> x = y.
    Proof.
      intro H. apply bisim_eq. revert i x y H. cofix again. intros i x y H. constructor.
      apply bisimilar_bisimulation in H.
      change (rel (F i) (bisimilar leaf_with)
        (build (F i) (root x) (subtree x)) (build (F i) (root y) (subtree y))) in H.
      revert H. generalize (root y) (subtree y). intros t l H.
      destruct (rel_shape (F i) H). constructor. intro p. apply again.
      exact (proj1 (build_rel (F i) _ _ _ _) H p).
    Qed.

    Lemma upto_separates i : separates (fun n => upto leaf_with n i) eq.
    Proof. intros x y. split; [intros -> n; apply upto_refl|apply bisimilar_eq]. Qed.

    Lemma coinduction R : bisimulation leaf_with R -> forall i x y, R i x y -> x = y.
    Proof. intros step i x y H. now apply bisimilar_eq, (bisimulation_bisimilar leaf_with R). Qed.

    Lemma unfold_injective i x y : unfold i x = unfold i y -> x = y.
    Proof. intro E. apply bisimilar_eq. intro n. now apply unfold_upto. Qed.

    Lemma fold_unfold i x : fold i (unfold i x) = x.
    Proof. apply unfold_injective, unfold_fold. Qed.

    Lemma fold_case i (P : final i -> Prop) : (forall a, P (fold i a)) -> forall x, P x.
    Proof. intros H x. rewrite <- fold_unfold. apply H. Qed.

    Lemma fold_upto n i a b :
      rel (F i) (upto leaf_with (Nat.pred n)) a b -> upto leaf_with n i (fold i a) (fold i b).
    Proof. intro H. apply upto_intro. cbn. now rewrite !unfold_fold. Qed.

    Lemma corec_fold X step i x : corec X step i x = fold i (map (F i) (corec X step) (step i x)).
    Proof.
      apply unfold_injective. rewrite unfold_fold. apply rel_eq.
      generalize (unfold_corec X step i x). now apply rel_map_right.
    Qed.
  End Corec.

  Definition corec X (step : forall i, X i -> F i X) : forall i, X i -> final i :=
    cofix go i x :=
      In I (fun i => F i) i (shape_of (F i) (step i x)) (fun p => go _ (child (F i) (step i x) p)).

  Lemma corec_unfolds : is_corec corec.
  Proof.
    intros X step i x. apply rel_eq, build_rel. intro p. symmetry.
    exact (children_map (F i) (corec X step) (step i x) p).
  Qed.

  Definition leaf : leaf D I := leaf_with corec corec_unfolds.
End Final.
