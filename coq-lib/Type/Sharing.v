(** * A corecursor that computes each layer once, for any SPE

    [Final.corec] builds a child anew whenever it is asked for, so limits of limits take exponential
    time. The guard checker will not let a [cofix] pass itself to an abstract [map], but it does let
    a [Fixpoint]. So the first million layers come from one, lazily, and the rest from
    the [cofix]. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import FunctionalExtensionality.
Require Import CHP.Level.Space CHP.Functor.Functor CHP.Functor.Container CHP.Type.Coalgebra.
Require CHP.Type.Leaf CHP.Type.Final.

Section Sharing.
  Context {I : Type} (E : spe I).

  Section Step.
    Context (X : I -> Type) (step : forall i, X i -> E i X).

    (** Builds [2 ^ k] layers, and leaves those below to [rest]. *)
    Fixpoint layers (k : nat) (rest : forall i, X i -> Final.final E i) (i : I) (x : X i) :=
      match k with
      | 0 => Final.delay (suspend (fun _ => Final.fold E i (map (E i) rest (step i x))))
      | S j => layers j (layers j rest) i x
      end.

    Lemma layers_corec k : layers k (Final.corec E X step) = Final.corec E X step.
    Proof.
      induction k as [|k IH]; extensionality i; extensionality x; cbn [layers].
      - rewrite (Final.corec_fold E _ (Final.corec_unfolds E) X step i x).
        now apply (Final.unfold_injective E _ (Final.corec_unfolds E)).
      - now rewrite !IH.
    Qed.

    Definition shared_corec : forall i, X i -> Final.final E i := layers 20 (Final.corec E X step).
  End Step.

  Lemma shared_corec_unfolds : Final.is_corec E shared_corec.
  Proof. intros X step. unfold shared_corec. rewrite layers_corec. apply Final.corec_unfolds. Qed.

  Definition shared_leaf : Leaf.leaf True I := Final.leaf_with E shared_corec shared_corec_unfolds.
End Sharing.

Global Strategy 1000 [shared_corec].
