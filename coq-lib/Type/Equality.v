(** * The equality of an existing type is equality up to every level *)
Require Import CHP.Level.Graded CHP.Level.Relator CHP.Type.Split CHP.Type.Existing.
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import Morphisms Setoid.

Definition always {X : Type} (R : nat -> X -> X -> Prop) (x y : X) : Prop := forall n, R n x y.

Section Separates.
  Context {X : Type} {R : nat -> X -> X -> Prop} {E : X -> X -> Prop}.

  Lemma separates_equivalence : layered R -> separates R E -> Equivalence E.
  Proof.
    intros [[refl sym trans _] _] same. split.
    - intro x. apply same. auto.
    - intros x y H. apply same. intro n. apply sym, same, H.
    - intros x y z H K. apply same. intro n. apply (trans n x y z); now apply same.
  Qed.

  Lemma lowered : separates R E -> forall n {x y}, E x y -> R n x y.
  Proof. intros same n x y H. now apply same. Qed.

  Lemma raised : separates R E -> forall {x y}, (forall n, R n x y) -> E x y.
  Proof. intros same x y. apply same. Qed.

  Lemma separates_iff (Q : X -> X -> Prop) :
    separates R E -> (forall x y, Q x y <-> E x y) -> separates R Q.
  Proof. intros same linked x y. rewrite linked. apply same. Qed.

  Lemma separates_eq : layered R -> separates R E -> (forall x y, E x y -> x = y) -> separates R eq.
  Proof.
    intros L same ext x y. split; [intros -> n; apply (graded_refl L)|].
    intro H. now apply ext, same.
  Qed.
End Separates.

(** [fun a b => f a b] as [f], so that instances are found by their head. *)
Ltac contracted t :=
  lazymatch t with
  | fun a => ?f a => contracted f
  | fun a b => ?f a b => contracted f
  | fun a b c => ?f a b c => contracted f
  | fun a b c d => ?f a b c d => contracted f
  | _ => t
  end.

Ltac contract t := let f := contracted t in exact f.

(** ** Rewriting under constructors

    A notation [wrap (C a)] is not a function, so [C] and [wrap] each need an instance. *)

Definition through {H T : Type} (wrap : H -> T) (E : T -> T -> Prop) (a b : H) : Prop :=
  E (wrap a) (wrap b).

Ltac ending_through wrap signature :=
  lazymatch signature with
  | respectful ?R ?rest => let after := ending_through wrap rest in constr:(respectful R after)
  | ?E => constr:(through wrap E)
  end.

Ltac restate_proper signature f :=
  let under wrap g :=
    (let s := ending_through wrap signature in let h := contracted g in exact (Proper s h)) in
  lazymatch contracted f with
  | fun a => ?wrap (@?g a) => under wrap g
  | fun a b => ?wrap (@?g a b) => under wrap g
  | fun a b c => ?wrap (@?g a b c) => under wrap g
  | fun a b c d => ?wrap (@?g a b c d) => under wrap g
  | ?g => exact (Proper signature g)
  end.

Ltac state_proper claim :=
  lazymatch eval lazy beta in claim with Proper ?signature ?f => restate_proper signature f end.

Ltac state_wrapper T E :=
  first [ let value := fresh in
          let wrap := constr:(fun value : T => ltac:(wrap_again value)) in
          lazymatch wrap with
          | fun x => ?g _ => exact (Proper (respectful (through g E) E) g)
          end
        | exact (Proper (respectful E E) (fun x : T => x)) ].

(** ** The relation that a user's lemma speaks of *)

Ltac witness p :=
  lazymatch eval lazy beta zeta in p with exist _ ?B _ => contract B end.

Ltac relation_in claim by_lemma :=
  let p := constr:(ltac:(eexists; intros ? ?; by_lemma tt) : claim) in witness p.

(** ** A user's own coinductive equality

    It may be stated on projections, as [EqSt] is, or have a case for each constructor. *)

Ltac related fuel :=
  solve [ auto | congruence
        | lazymatch fuel with
          | S ?less => first [intro; related less|constructor; related less]
          end ].

Ltac open_relators :=
  repeat match goal with
         | H : prod_rel _ _ _ _ |- _ => destruct H
         | H : _ /\ _ |- _ => destruct H
         | H : option_rel _ _ _ |- _ => revert H; destruct 1
         | H : sum_rel _ _ _ _ |- _ => revert H; destruct 1
         end;
  unfold pointwise, on_fst, on_snd in *.

(** A projection that the user wrote differs from the one that a match stands for, though the two
    look alike. This puts the second in place of the first. *)
Ltac as_matched head :=
  repeat match goal with
         | |- context [?t] =>
             tryif constr_eq t head then fail else
               (unify t head; pattern t; lazymatch goal with |- ?P _ => change (P head) end;
                lazy beta)
         end.

Ltac rebuild_heads E :=
  lazymatch type of E with
  | _ = Heads ?head _ =>
      as_matched head;
      let first := first_of E in let rest := rest_of E in expose first; rebuild_heads rest
  | tt = tt => idtac
  | _ => expose E
  end.

(** [auto] finds a coinduction hypothesis only by the relation's own name. *)
Ltac open_hypotheses :=
  repeat match goal with again : forall _ _, _ |- _ => red in again end.

Ltac unlinked :=
  fail 2 "this relation is not plain bisimilarity by construction: name a lemma that links the two"
    "with `equality_lemma`".

(** Proves the relation of two values whose views are related by [step], inside a [cofix]. *)
Ltac complete step E F :=
  first [ solve [ assert_succeeds (let probe := fresh in cofix probe);
                  open_hypotheses; try constructor; rebuild_heads E; rebuild_heads F;
                  case step; intros; open_relators; cbn; related constr:(5) ]
        | unlinked ].

(** Case analysis on a premise whose indices are the heads of the two values. *)
Ltac open_premise :=
  match goal with
  | K : _ |- _ =>
      let T := type of K in
      lazymatch type of T with Prop => revert K end;
      repeat match goal with
             | |- context [match ?head with _ => _ end] => progress as_matched head
             end;
      intro K; destruct K; cbn; related constr:(12)
  end.

(** Proves that the layers of two values are related, given [H] that the values are. *)
Ltac sound H view :=
  first [ solve [ case H; clear H; intros; cbn; unfold view;
                  first [cbn; related constr:(12)|open_premise] ]
        | unlinked ].
