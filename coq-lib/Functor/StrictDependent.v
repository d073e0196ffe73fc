(** * Strictly positive functors whose laws rest on UIP *)
Require Import CHP.Functor.Functor CHP.Functor.Container CHP.Functor.Dependent.
Require CHP.Functor.Strict.

Definition Sigma {I : Type} (A : Type) (F : A -> spf True I) : spf True I.
Proof.
  refine {|
    spf_functor := Dependent.Sigma A (fun a => F a);
    spf_container := {|
      shape := { a : A & shape (F a) };
      position s := match s with existT _ a t => position (F a) t end;
      sort s := match s with existT _ a t => sort (F a) t end |};
    shape_of _ p := match p with existT _ a u => existT _ a (shape_of (F a) u) end;
    children _ _ f p := match p with existT _ a u => children (F a) f u end;
    build _ s := match s with existT _ a t => fun k => existT _ a (build (F a) t k) end |}.
  - abstract (intros X Y f [a u]; apply children_map).
  - abstract (intros X [a u]; cbn; f_equal; apply build_children).
  - abstract (intros X Y R [a s] k l; split; intro H;
      [exact (proj1 (build_rel (F a) R s k l) (sigma_second H)) | constructor;
      now apply build_rel]).
  - abstract (intros X Y R [a s] [b t] k l H; pose proof (sigma_first H) as E; cbn in E; subst b;
      f_equal; exact (rel_shape (F a) (sigma_second H))).
Defined.

(** Any container denotes a strictly positive functor. *)
Definition extension {I : Type} (C : container I) : spf True I :=
  Sigma (shape C) (fun s => Strict.Pi (position C s) (fun p => Strict.Var (sort C s p))).
