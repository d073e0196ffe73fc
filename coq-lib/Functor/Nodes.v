(** * The type formers at the nodes of a type tree

    Each comes as a bare functor, which needs no axiom, and as an SPF over that functor. *)
Require Import CHP.Functor.Functor CHP.Functor.Container.
Require CHP.Functor.Formers CHP.Functor.Dependent CHP.Functor.Strict CHP.Functor.StrictDependent.

Definition prodF : functor True bool := Formers.Pair (Formers.Var true) (Formers.Var false).
Definition sumF : functor True bool := Formers.Sum (Formers.Var true) (Formers.Var false).
Definition expF (A : Type) : functor True unit := Formers.Arrow A (Formers.Var tt).
Definition piF (A : Type) : functor True A := Formers.Pi A Formers.Var.
Definition sigmaF (A : Type) : functor True A := Dependent.Sigma A Formers.Var.
Definition listF : functor True unit := Formers.List (Formers.Var tt).
Definition optionF : functor True unit := Formers.Option (Formers.Var tt).
Definition constF (B : Type) : functor True Empty_set := Formers.Const B.

Definition prod_spf : spf True bool := Strict.Pair (Strict.Var true) (Strict.Var false).
Definition sum_spf : spf True bool := Strict.Sum (Strict.Var true) (Strict.Var false).
Definition exp_spf (A : Type) : spf True unit := Strict.Arrow A (Strict.Var tt).
Definition pi_spf (A : Type) : spf True A := Strict.Pi A Strict.Var.
Definition sigma_spf (A : Type) : spf True A := StrictDependent.Sigma A Strict.Var.
Definition list_spf : spf True unit := Strict.List (Strict.Var tt).
Definition option_spf : spf True unit := Strict.Option (Strict.Var tt).
Definition id_spf {A : Type} (a : A) : spf True A := Strict.Var a.
Definition const_spf {I : Type} (B : Type) : spf True I := Strict.Const B.

(** [F] is the functor of some SPF. *)
Class Polynomial {A : Type} (F : functor True A) : Prop :=
  polynomial : exists G : spf True A, spf_functor G = F.

Lemma spf_polynomial {A} (F : spf True A) : Polynomial F.
Proof. now exists F. Qed.

#[export] Hint Extern 1 (Polynomial _) => apply spf_polynomial : typeclass_instances.
#[export] Instance prod_polynomial : Polynomial prodF := spf_polynomial prod_spf.
#[export] Instance sum_polynomial : Polynomial sumF := spf_polynomial sum_spf.
#[export] Instance exp_polynomial A : Polynomial (expF A) := spf_polynomial (exp_spf A).
#[export] Instance pi_polynomial A : Polynomial (piF A) := spf_polynomial (pi_spf A).
#[export] Instance sigma_polynomial A : Polynomial (sigmaF A) := spf_polynomial (sigma_spf A).
#[export] Instance list_polynomial : Polynomial listF := spf_polynomial list_spf.
#[export] Instance option_polynomial : Polynomial optionF := spf_polynomial option_spf.
#[export] Instance const_polynomial B : Polynomial (constF B) := spf_polynomial (const_spf B).

(** [rel_meet], for any inhabited family of relations. *)
Lemma polynomial_meet {A} (F : functor True A) {poly : Polynomial F} X (K : Type)
    (R : K -> forall a, X a -> X a -> Prop) x y :
  K -> (forall k, rel F (R k) x y) -> rel F (fun a u v => forall k, R k a u v) x y.
Proof.
  destruct poly as [G <-]. intros some H.
  destruct (build_surjective G x) as (s & k & ->), (build_surjective G y) as (t & l & ->).
  destruct (rel_shape G (H some)). apply build_rel. intros p j.
  exact (proj1 (build_rel G _ _ _ _) (H j) p).
Qed.

(** Layers differ in their children only. *)
Class OneShape {A : Type} (F : functor True A) : Prop :=
  one_shape : forall X (a b : F X), rel F (fun _ _ _ => True) a b.

Lemma one_shape_spf {A} (F : spf True A) : OneShape F <-> forall s t : shape F, s = t.
Proof.
  split.
  - intros H s t.
    exact (rel_shape F (H (fun _ => unit) (build F s (fun _ => tt)) (build F t (fun _ => tt)))).
  - intros H X a b.
    destruct (build_surjective F a) as (s & k & ->), (build_surjective F b) as (t & l & ->).
    destruct (H s t). now apply build_rel.
Qed.

#[export] Instance prod_one_shape : OneShape prodF := fun _ _ _ => conj I I.
#[export] Instance exp_one_shape A : OneShape (expF A) := fun _ _ _ _ => I.
#[export] Instance pi_one_shape A : OneShape (piF A) := fun _ _ _ _ => I.

(** Otherwise the search would unfold one former to compare it with another. *)
#[export] Hint Opaque prodF sumF expF piF sigmaF listF optionF constF : typeclass_instances.
