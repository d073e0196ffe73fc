(** * Containers, and functors that are isomorphic to one *)
Require Import CHP.Functor.Functor.
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import FunctionalExtensionality.
Local Set Primitive Projections.

(** A layer is a shape, with a child of a given sort at each of its positions. *)
Record container (I : Type) : Type := {
  shape : Type;
  position : shape -> Type;
  sort : forall s, position s -> I
}.
Arguments shape {I}.
Arguments position {I}.
Arguments sort {I}.

Definition filling {I} (C : container I) (X : I -> Type) (s : shape C) : Type :=
  forall p : position C s, X (sort C s p).

(** A strictly positive functor. *)
Record spf (D : Prop) (I : Type) : Type := {
  spf_functor :> functor D I;
  spf_container :> container I;
  shape_of : forall X, spf_functor X -> shape spf_container;
  (** The children, each under a function. Where it can, an instance applies the function before it
      is given a position, so that the results are shared. *)
  children : forall X Y, (forall i, X i -> Y i) ->
    forall a : spf_functor X, filling spf_container Y (shape_of X a);
  build : forall X s, filling spf_container X s -> spf_functor X;
  children_map : forall X Y f a p, children X Y f a p = f _ (children X X (fun _ x => x) a p);
  build_children : forall X a, build X (shape_of X a) (children X X (fun _ x => x) a) = a;
  build_rel : forall X Y (R : forall i, X i -> Y i -> Prop) s k l,
    rel spf_functor R (build X s k) (build Y s l) <-> forall p, R _ (k p) (l p);
  rel_shape : forall X Y (R : forall i, X i -> Y i -> Prop) s t k l,
    rel spf_functor R (build X s k) (build Y t l) -> s = t
}.
Arguments spf_functor {D I}.
Arguments spf_container {D I}.
Arguments shape_of {D I} _ {X}.
Arguments children {D I} _ {X Y}.
Arguments build {D I} _ {X}.
Arguments children_map {D I} _ {X Y}.
Arguments build_children {D I} _ {X}.
Arguments build_rel {D I} _ {X Y}.
Arguments rel_shape {D I} _ {X Y R s t k l}.

Section Laws.
  Context {D : Prop} {I : Type} (F : spf D I).

  Definition child {X} (a : F X) : filling F X (shape_of F a) := children F (fun _ x => x) a.

  Lemma build_surjective {X} (a : F X) : exists s k, a = build F s k.
  Proof. exists (shape_of F a), (child a). symmetry. apply build_children. Qed.

  Lemma rel_eq {X} (a b : F X) : rel F (fun _ => eq) a b -> a = b.
  Proof.
    destruct (build_surjective a) as (s & k & ->), (build_surjective b) as (t & l & ->).
    intro H. destruct (rel_shape F H). f_equal. apply functional_extensionality_dep.
    exact (proj1 (build_rel F _ s k l) H).
  Qed.

  Lemma build_children_rel {X Y} (f : forall i, X i -> Y i) (a : F X) :
    rel F (fun i y x => y = f i x) (build F (shape_of F a) (children F f a)) a.
  Proof.
    refine (eq_ind _ (rel F _ _) _ _ (build_children F a)). apply build_rel, children_map.
  Qed.

  Lemma shape_of_build {X} s (k : filling F X s) : shape_of F (build F s k) = s.
  Proof. exact (rel_shape F (build_children_rel (fun _ x => x) (build F s k))). Qed.
End Laws.
