(** * Codata under a functor that is only known to have a relator

    An existing type has no extensionality, and so is no [spf]. These are the rules of
    [CHP.Type.Nested] for it, which need no axiom. *)
Require Import CHP.Level.Graded CHP.Level.Space CHP.Functor.Functor.

Definition nested_rel (G : functor True unit) {X} (R : X -> X -> Prop) :
  G (fun _ => X) -> G (fun _ => X) -> Prop := rel G (fun _ => R).

Definition nested_map (G : functor True unit) {X Y} (f : X -> Y) :
  G (fun _ => X) -> G (fun _ => Y) := map G (fun _ => f).

Section Rules.
  Context (G : functor True unit) {X : Type}.

  Lemma in_functor {R Q : X -> X -> Prop} : (forall x y, R x y -> Q x y) ->
    forall s t, nested_rel G R s t -> nested_rel G Q s t.
  Proof. intro H. apply rel_mono. auto. Qed.

  Lemma equal_functor {R : X -> X -> Prop} : (forall x y, x = y -> R x y) ->
    forall s t, s = t -> nested_rel G R s t.
  Proof. intros H s _ <-. apply rel_refl. auto. Qed.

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
  Set Universe Polymorphism.
  Context (G : functor True unit) (A : space).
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
