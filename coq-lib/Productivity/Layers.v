(** * The productivity of folding and unfolding one layer *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import BinInt Lia.
Require Import CHP.Functor.Functor CHP.Type.Leaf CHP.Type.Coalgebra CHP.Type.CTT CHP.Type.STT.
Require Import CHP.Level.Level CHP.Level.Equality.
Require Import CHP.Productivity.Productivity CHP.Productivity.Uniform CHP.Productivity.Combinators.
Require CHP.Type.Final CHP.Type.Sharing.
Local Open Scope coco_scope.

(** For any leaf, the user's own included. *)
Section Leaf.
  Context {I : Type} (L : leaf True I) (delay : forall i, delayer L i) (i : I).
  Let C j := ident L j (delay j).

  Lemma leaf_unfold_productive :
    productive (C1 := C i) (C2 := node (layer L i) C) (uniform_Z (-1)) (unfold L i).
  Proof. apply uniform_Z_intro. intros n x y same. apply (same (S n)). lia. Qed.

  Lemma leaf_fold_productive (fold : node (layer L i) C --> C i) :
    (forall a, unfold L i (fold a) = a) -> productive (uniform_Z 1) fold.
  Proof.
    intro inverse. apply uniform_Z_intro. intros [|n] x y same; [exact Logic.I|].
    cbn. rewrite !inverse. apply (same n). lia.
  Qed.
End Leaf.

Theorem unfold_productive {I} (E : spe I) i :
  productive (C1 := finalC E i) (C2 := selfC E i) (uniform_Z (-1)) (Final.unfold E i).
Proof. exact (leaf_unfold_productive (Sharing.shared_leaf E) _ i). Qed.

Theorem fold_productive {I} (E : spe I) i :
  productive (C1 := selfC E i) (C2 := finalC E i) (uniform_Z 1) (Final.fold E i).
Proof. exact (leaf_fold_productive (Sharing.shared_leaf E) _ i _ (Final.unfold_fold E i)). Qed.

Theorem conv1_productive {I} (C : I -> CTT) T : productive (uniform_Z 0) (conv1 C T).
Proof. apply uniform_Z_intro. intros n x y same. apply conv1_agree, same. lia. Qed.

Theorem conv2_productive {I} (C : I -> CTT) T : productive (uniform_Z 0) (conv2 C T).
Proof. apply uniform_Z_intro. intros n x y same. apply conv2_agree, same. lia. Qed.

Lemma productive_cons {C} : productive (uniform_Z 0) (@ccons C).
Proof. apply uniform_Z_intro. intros n x y same. constructor; apply (same n); lia. Qed.

Section STT.
  Context {I : Type} (T : I -> STT I) (i : I).

  Corollary stt_unfold_productive : productive (uniform_Z (-1)) (stt_unfold T i).
  Proof.
    apply uniform_Z_intro. intros n x y same.
    exact (conv1_agree _ _ _ _ _ (uniform_Z_elim (unfold_productive (stt_spe T) i) n x y same)).
  Qed.

  Corollary stt_fold_productive : productive (uniform_Z 1) (stt_fold T i).
  Proof.
    apply uniform_Z_intro. intros n x y same.
    apply (uniform_Z_elim (fold_productive (stt_spe T) i)). intros k E.
    exact (conv2_agree _ _ _ _ _ (same k E)).
  Qed.
End STT.
