(** * SPFs are closed under composition *)
Require Import CHP.Functor.Functor CHP.Functor.Container.
Require CHP.Functor.Formers.
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import FunctionalExtensionality.

Section Composition.
  Context {D : Prop} {I J : Type} (G : spf D J) (F : J -> spf D I).

  (** An outer shape with an inner shape at each of its positions. *)
  Definition nested : container I := {|
    shape := { s : shape G & forall p, shape (F (sort G s p)) };
    position s := { p : position G (projT1 s) & position _ (projT2 s p) };
    sort s p := sort _ (projT2 s (projT1 p)) (projT2 p)
  |}.

  Definition compose_spf : spf D I.
  Proof.
    refine {|
      spf_functor := Formers.Compose G (fun j => F j);
      spf_container := nested;
      shape_of _ a := existT (fun s => forall p, shape (F (sort G s p)))
        (shape_of G a) (fun p => shape_of _ (child G a p));
      children _ _ f a p := children _ f (child G a (projT1 p)) (projT2 p);
      build X s k := build G (X := fun j => F j X) (projT1 s)
        (fun p => build _ (projT2 s p) (fun q => k (existT _ p q))) |}.
    - intros X Y f a p. apply children_map.
    - intros X a. etransitivity; [|apply (build_children G)]. cbn. f_equal.
      apply functional_extensionality_dep. intro p. apply build_children.
    - intros X Y R [s t] k l. cbn. rewrite build_rel. split.
      + intros H [p q]. exact (proj1 (build_rel _ R _ _ _) (H p) q).
      + intros H p. apply build_rel. intro q. exact (H (existT _ p q)).
    - intros X Y R [s t] [s' t'] k l H. cbn in H. destruct (rel_shape G H). f_equal.
      apply functional_extensionality_dep. intro p.
      exact (rel_shape _ (proj1 (build_rel G _ _ _ _) H p)).
  Defined.
End Composition.
