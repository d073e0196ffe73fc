(** * Codata under a named functor or an inductive layer

    These are the rules that certificates have for lists and options, for any [spf]. *)
Require Import CHP.Level.Graded CHP.Level.Relator CHP.Level.Space.
Require Import CHP.Functor.Functor CHP.Functor.Container.
Require CHP.Type.Through.

(** What a spec names as the [instance] of a functor. *)
Definition former : Type := spf True unit.

Definition nested_rel (G : former) {X} (R : X -> X -> Prop) :
  G (fun _ => X) -> G (fun _ => X) -> Prop := rel G (fun _ => R).

Definition nested_map (G : former) {X Y} (f : X -> Y) : G (fun _ => X) -> G (fun _ => Y) :=
  map G (fun _ => f).

Lemma map_related (G : former) {m : forall X Y, (X -> Y) -> G (fun _ => X) -> G (fun _ => Y)}
    (is_map : forall X Y f s, m X Y f s = nested_map G f s) {X Y} R Q {f g s t} :
  respects R Q f g -> nested_rel G R s t -> nested_rel G Q (m X Y f s) (m X Y g t).
Proof.
  intros H K. rewrite !is_map.
  apply (rel_map_left G _ (R := fun _ x y => Q (f x) y)); [auto|].
  revert K. apply rel_map_right. auto.
Qed.

Section Rules.
  Context (G : former) {X : Type}.

  Lemma in_functor {R Q : X -> X -> Prop} : (forall x y, R x y -> Q x y) ->
    forall s t, nested_rel G R s t -> nested_rel G Q s t.
  Proof. exact (Through.in_functor G). Qed.

  Lemma equal_functor {R : X -> X -> Prop} : (forall x y, x = y -> R x y) ->
    forall s t, s = t -> nested_rel G R s t.
  Proof. exact (Through.equal_functor G). Qed.

  Lemma functor_equal {R : X -> X -> Prop} : (forall x y, R x y -> x = y) ->
    forall s t, nested_rel G R s t -> s = t.
  Proof. intros H s t K. apply rel_eq. exact (in_functor H s t K). Qed.

  Lemma of_functor {R : nat -> X -> X -> Prop} {E} :
    separates R E -> separates (fun n => nested_rel G (R n)) (nested_rel G E).
  Proof. exact (Through.of_functor G). Qed.

  Lemma functor_graded {R : nat -> X -> X -> Prop} :
    graded R -> graded (fun n => nested_rel G (R n)).
  Proof. exact (Through.functor_graded G). Qed.
End Rules.

#[universes(polymorphic)]
Definition functor_limit (G : former) := Through.functor_limit G.
#[universes(polymorphic)]
Definition functor_limit_agree (G : former) := Through.functor_limit_agree G.
#[universes(polymorphic)]
Definition functor_space (G : former) : space -> space := Through.functor_space G.
