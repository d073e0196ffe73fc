(** * What the generated code of a declared type rests on *)
Require Import CHP.Level.Graded CHP.Level.Space.
Require Import CHP.Functor.Functor CHP.Functor.Container CHP.Type.Leaf CHP.Type.Final.
Require CHP.Functor.Formers CHP.Functor.Strict CHP.Functor.Dependent CHP.Functor.StrictDependent.
Local Set Warnings "-deprecated-from-Coq,-notation-for-abbreviation".
From Coq Require Extraction.

(** Extraction moves a bare variable under the function from positions to children, where it would
    be computed again at each use. It leaves [keep x] where it is. *)
Definition keep {A : Type} (x : A) : A := x.

Extraction Inline root subtree.

Section Declared.
  Context {D : Prop} {I : Type} {F : I -> spf D I}.
  Context {corec : forall X, (forall i, X i -> F i X) -> forall i, X i -> final F i}.
  Context (unfolds : is_corec F corec).

  Definition leaf : Leaf.leaf D I := leaf_with F corec unfolds.
  Definition space : I -> Space.space := Final.space F corec unfolds.
  Definition separates := upto_separates F corec unfolds.
  Definition coinduction (R : forall i, final F i -> final F i -> Prop) :
    (forall i x y, R i x y -> rel (F i) R (Final.unfold F i x) (Final.unfold F i y)) ->
    forall i x y, R i x y -> x = y := Final.coinduction F corec unfolds R.
  Definition fold_upto := Final.fold_upto F corec unfolds.
  Definition corec_fold := Final.corec_fold F corec unfolds.

  (** [V] is the variant that users match on, and [decode] is their way from a layer to it. *)
  Context {i : I} {V : Type} {decode : F i (final F) -> V} {encode : V -> F i (final F)}.
  Context (encode_decode : forall a, encode (decode a) = a).

  Let view x := (decode (Final.unfold F i x)).

  Lemma view_upto n x y : view x = view y -> upto leaf n i x y.
  Proof.
    intro E. apply unfold_upto. apply (f_equal encode) in E. unfold view in E.
    now rewrite !encode_decode in E.
  Qed.

  Lemma view_eta x : x = fold F i (encode (view x)).
  Proof. unfold view. rewrite encode_decode. symmetry. apply (fold_unfold F corec unfolds). Qed.

  Lemma view_case (P : final F i -> Prop) : (forall v, P (fold F i (encode v))) -> forall x, P x.
  Proof.
    intro H. apply (fold_case F corec unfolds). intro a. rewrite <- (encode_decode a). apply H.
  Qed.
End Declared.

Section Layers.
  Context {D : Prop} {I : Type} (F : I -> spf D I) (i : I) {V : Type} (decode : F i (final F) -> V).

  Lemma view_fold a : decode (Final.unfold F i (fold F i a)) = decode a.
  Proof. now rewrite unfold_fold. Qed.

  Lemma fold_injective a b : fold F i a = fold F i b -> decode a = decode b.
  Proof. intro E. now rewrite <- (view_fold a), E, view_fold. Qed.
End Layers.

(** ** Constructors and destructors

    They are the generic operations with the functor computed away. What is left is short enough to
    run fast, and shows the guard checker where the children go. *)

Ltac simplified t :=
  eval cbv beta iota zeta delta [
    fst snd filling apply spf_functor spf_container shape position sort shape_of children build
    Formers.Const Formers.Var Formers.Pair Formers.Sum Formers.Pi Formers.Option Formers.List
    Strict.Const Strict.Var Strict.Pair Strict.Sum Strict.Pi Strict.Arrow Strict.Option Strict.List
    Strict.Labelled Dependent.Sigma StrictDependent.Sigma
  ] in t.

(** [layer] is the functor of one sort, and [a] is a value of it. *)
Ltac shape_part layer X a :=
  let G := eval red in layer in
  let s := simplified (@shape_of _ _ G X a) in exact s.

Ltac children_part layer X a :=
  let G := eval red in layer in
  let k := simplified (@children _ _ G X X (fun _ x => x) a) in exact k.

(** [part] applied to the layer of [x]. *)
Ltac read layer X x part :=
  let G := eval red in layer in
  let v := simplified (part (@build _ _ G X (root x) (subtree x))) in exact v.

(** Leaves the conversion to the kernel, which is much quicker at it than unification is. *)
Ltac by_conversion :=
  intros; lazymatch goal with |- @eq ?T ?a _ => exact_no_check (@eq_refl T a) end.

Ltac corec_unfolds := intros ? ? []; by_conversion.

(** [views] is a nested conjunction of the lemmas that compute the view of each constructor. *)
Ltac compute_views views H :=
  lazymatch views with
  | conj ?first ?rest => rewrite ?first in H; compute_views rest H
  | _ => idtac
  end.

Ltac tell_apart views E :=
  let H := fresh in pose proof E as H; compute_views views H; discriminate H.
