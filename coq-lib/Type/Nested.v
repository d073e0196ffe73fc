(** * Codata under a named functor or an inductive layer

    These are the rules that certificates have for lists and options, for any [spf]. *)
Require Import CHP.Level.Graded CHP.Level.Relator CHP.Level.Space.
Require Import CHP.Functor.Functor CHP.Functor.Container.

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
  Proof. intro H. apply rel_mono. auto. Qed.

  Lemma equal_functor {R : X -> X -> Prop} : (forall x y, x = y -> R x y) ->
    forall s t, s = t -> nested_rel G R s t.
  Proof. intros H s _ <-. apply rel_refl. auto. Qed.

  Lemma functor_equal {R : X -> X -> Prop} : (forall x y, R x y -> x = y) ->
    forall s t, nested_rel G R s t -> s = t.
  Proof. intros H s t K. apply rel_eq. exact (in_functor H s t K). Qed.

  Lemma of_functor {R : nat -> X -> X -> Prop} {E} :
    separates R E -> separates (fun n => nested_rel G (R n)) (nested_rel G E).
  Proof.
    intros same s t. split; intro H.
    - intro n. revert H. apply in_functor. intros x y K. now apply same.
    - generalize (rel_meet G (R := fun n _ => R n) H). apply rel_mono. intros _ x y. apply same.
  Qed.

  Lemma functor_graded {R : nat -> X -> X -> Prop} :
    graded R -> graded (fun n => nested_rel G (R n)).
  Proof.
    intros [refl sym trans lower]. split; intro n.
    - apply rel_refl. auto.
    - intros s t. apply rel_flip. auto.
    - intros s t u. apply rel_trans. eauto.
    - intros m le. apply in_functor. eauto.
  Qed.
End Rules.

Section Space.
  Context (G : former) (A : space).
  Let R n := nested_rel G (agree A n).

  Definition functor_limit c (ok : chain R c) : G (fun _ => A) :=
    map G (fun _ (g : sequence True (agree A)) =>
             limit A (proj1_sig g) (chain_settles A _ (proj2_sig g I)))
      (gather G (fun n _ => agree A n) c (fun _ => ok)).

  Lemma functor_limit_agree c ok : chain R c -> forall n, R n (functor_limit c ok) (c n).
  Proof.
    intros H n. generalize (gather_rel G (fun n _ => agree A n) c (fun _ => ok) H n).
    apply rel_map_left. intros i g x [<- C]. now apply limit_agree.
  Qed.

  Definition functor_space : space :=
    let laws := functor_graded G (agree_graded A) in {|
      carrier := G (fun _ => A);
      agree := R;
      agree_graded := laws;
      settles := chain R;
      chain_settles _ H := H;
      limit := functor_limit;
      limit_agree := functor_limit_agree;
      delay := force;
      delay_agree n l := graded_refl laws n (force l)
    |}.
End Space.
