(** * The universal property of the final coalgebra *)
Require Import CHP.Functor.Functor CHP.Functor.Container CHP.Type.Leaf.
Require CHP.Type.Final.

(** A semantic polynomial endofunctor. *)
Definition spe (I : Type) : Type := I -> spf True I.

Section Coalgebra.
  Context {I : Type} (E : spe I).

  Lemma upto_eq i (x y : Final.final E i) : (forall n, upto (Final.leaf E) n i x y) -> x = y.
  Proof. apply (Final.bisimilar_eq E _ (Final.corec_unfolds E)). Qed.

  Lemma fold_unfold i x : Final.fold E i (Final.unfold E i x) = x.
  Proof. apply (Final.fold_unfold E _ (Final.corec_unfolds E)). Qed.

  Context {X : I -> Type} (step : forall i, X i -> E i X).

  Definition morphism (h : forall i, X i -> Final.final E i) : Prop :=
    forall i x, Final.unfold E i (h i x) = map (E i) h (step i x).

  Theorem final_coalgebra :
    morphism (Final.corec E X step) /\
    forall h, morphism h -> forall i x, h i x = Final.corec E X step i x.
  Proof.
    assert (commutes : morphism (Final.corec E X step)).
    { intros i x. rewrite (Final.corec_fold E _ (Final.corec_unfolds E)). apply Final.unfold_fold. }
    split; [exact commutes|]. intros h H i x. apply upto_eq. intro n. revert i x.
    induction n as [|n IH]; intros i x; [exact Logic.I|].
    change (rel (E i) (upto (Final.leaf E) n)
      (Final.unfold E i (h i x)) (Final.unfold E i (Final.corec E X step i x))).
    rewrite H, commutes. generalize (rel_graph (E i) (Final.corec E X step) (step i x)).
    apply rel_map_left. intros j y z <-. apply IH.
  Qed.

  (** Any coalgebra with an element gives an element to start a fixed point from. *)
  Definition prime_mover (i : I) (x : X i) : Final.final E i := Final.corec E X step i x.
End Coalgebra.
