(** * The relations that goals are stated with

    Each is a type's equality or its [T_upto n], perhaps lifted through functions, pairs, options,
    sums, lists and functors. This file proves that they are equivalences, and that one implies
    another. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import List Morphisms Lia.
Require Import CHP.Level.Graded CHP.Level.Relator CHP.Coinduction.Lookup.
Require CHP.Certificate.Equality CHP.Functor.Functor CHP.Type.Nested CHP.Tactics.Arithmetic.

(** A relation on the values of a record, seen from the layers that [wrap] makes them of. *)
Definition under {V T : Type} (wrap : V -> T) (R : T -> T -> Prop) (a b : V) : Prop :=
  R (wrap a) (wrap b).

(** An [if] as a function, since [rewrite] enters a branch only with [=]. *)
Definition choice {A : Type} (test : bool) (yes no : A) : A := if test then yes else no.

(** A primitive projection as a function, since [rewrite] does not enter one. [read] is the function
    [name] as the term had it. *)
Definition through {A B : Type} (name read : A -> B) (x : A) : B := read x.

Section Levels.
  Context {X : Type} {R : nat -> X -> X -> Prop} {E : X -> X -> Prop}.

  Lemma level_equivalence (L : layered R) n : Equivalence (R n).
  Proof. destruct L as [[refl sym trans _] _]. split; red; eauto. Qed.

  Lemma lowered (S : separates R E) n {x y} : E x y -> R n x y.
  Proof. intro H. now apply S. Qed.

  Lemma raised (S : separates R E) {x y} : (forall n, R n x y) -> E x y.
  Proof. apply S. Qed.

  Lemma equality_equivalence (L : layered R) (S : separates R E) : Equivalence E.
  Proof.
    destruct L as [[refl sym trans _] _].
    pose proof (@lowered S). split; red; intros; apply (raised S); eauto.
  Qed.
End Levels.

Section Lifted.
  Context {A B : Type} {R : A -> A -> Prop} {Q : B -> B -> Prop}.

  Lemma pointwise_equivalence : Equivalence Q -> Equivalence (pointwise (A := A) Q).
  Proof. intros [refl sym trans]. split; repeat intro; eauto. Qed.

  Lemma pair_equivalence : Equivalence R -> Equivalence Q -> Equivalence (prod_rel R Q).
  Proof.
    intros [] []. unfold prod_rel, on_fst, on_snd.
    split; [intro|intros ? ? []|intros ? ? ? [] []]; split; eauto.
  Qed.

  Lemma option_equivalence : Equivalence R -> Equivalence (option_rel R).
  Proof.
    intros []. split; [intros []|intros ? ? []|intros ? ? ? [] K; inversion K]; constructor; eauto.
  Qed.

  Lemma sum_equivalence : Equivalence R -> Equivalence Q -> Equivalence (sum_rel R Q).
  Proof.
    intros [] []. split; [intros []|intros ? ? []|intros ? ? ? [] K; inversion K];
      constructor; eauto.
  Qed.

  Lemma list_equivalence : Equivalence R -> Equivalence (Forall2 R).
  Proof.
    intros []. split.
    - intro l. induction l; constructor; auto.
    - induction 1; constructor; auto.
    - intros k l m H. revert m. induction H; inversion 1; constructor; eauto.
  Qed.

  Lemma functor_equivalence G : Equivalence R -> Equivalence (Nested.nested_rel G R).
  Proof.
    intros []. split; red.
    - apply Functor.rel_refl. auto.
    - intros s t. apply Functor.rel_flip. auto.
    - intros s t u. apply Functor.rel_trans. eauto.
  Qed.

  Lemma under_equivalence (wrap : B -> A) : Equivalence R -> Equivalence (under wrap R).
  Proof. intros []. unfold under. split; red; eauto. Qed.
End Lifted.

Lemma related_iff {A} {R : A -> A -> Prop} {x x' y y'} :
  Equivalence R -> R x x' -> R y y' -> (R x y <-> R x' y').
Proof. intros [] ? ?. split; eauto. Qed.

(** Proves [Equivalence R]. *)
Ltac equivalence :=
  lazymatch goal with |- Equivalence ?R =>
    lazymatch R with
    | eq => exact eq_equivalence
    | pointwise _ => apply pointwise_equivalence; equivalence
    | pointwise_relation _ _ => apply pointwise_equivalence; equivalence
    | prod_rel _ _ => apply pair_equivalence; equivalence
    | option_rel _ => apply option_equivalence; equivalence
    | sum_rel _ _ => apply sum_equivalence; equivalence
    | Forall2 _ => apply list_equivalence; equivalence
    | Nested.nested_rel _ _ => apply functor_equivalence; equivalence
    | under _ _ => apply under_equivalence; equivalence
    | _ =>
        tryif is_level R then (let T := carrier R in let L := layering T in
                               exact (level_equivalence L _))
        else (is_equality R; let T := carrier R in let L := layering T in
              let S := separation T in exact (equality_equivalence L S))
    end
  end.

(** [R] speaks of codata, so it is for this library and not for Rocq's own instances. *)
Ltac is_ours R :=
  assert_fails (is_evar R);
  lazymatch R with
  | pointwise ?Q => is_ours Q
  | pointwise_relation _ ?Q => is_ours Q
  | prod_rel _ _ => idtac
  | option_rel _ => idtac
  | sum_rel _ _ => idtac
  | Forall2 ?Q => is_ours Q
  | Nested.nested_rel _ _ => idtac
  | under _ _ => idtac
  | _ => first [is_level R|is_equality R]
  end.

Ltac by_equivalence R projection :=
  lazymatch R with eq => fail | _ => is_ours R end;
  notypeclasses refine (@projection _ R _); equivalence.

(** Levels are compared by [lia], which is told about lengths and quotients. *)
Ltac at_most :=
  lazymatch goal with
  | |- S ?n <= ?n => fail
  | _ => first [exact (le_n _)|lia|progress Arithmetic.facts; lia]
  end.

(** Proves [R x x]. *)
Ltac reflexive :=
  lazymatch goal with
  | |- when _ _ _ _ => intros _; reflexive
  | |- on_fst _ _ _ => red; reflexive
  | |- on_snd _ _ _ => red; reflexive
  | |- prod_rel _ _ _ _ => split; reflexive
  | |- pointwise _ _ _ => intro; reflexive
  | |- anything _ _ => exact I
  | |- ?R ?x _ => notypeclasses refine (@Equivalence_Reflexive _ R _ x); equivalence
  end.

(** Proves [Q x y] from [H : R x y], where [R] is at least as fine as [Q]. *)
Ltac follows H :=
  let K := fresh in
  lazymatch goal with
  | |- anything _ _ => exact I
  | |- when _ _ _ _ => intro; follows H
  | |- ?Q ?x ?y =>
      lazymatch type of H with
      | Q _ _ => exact H
      | _ = _ => refine (eq_ind x (Q x) _ y H); reflexive
      | Basics.flip _ _ _ => fail
      | ?R _ _ =>
          lazymatch Q with
          | pointwise _ => intro K; follows (H K)
          | pointwise_relation _ _ => intro K; follows (H K)
          | prod_rel _ _ => split; follows H
          | on_fst _ => pose proof (proj1 H) as K; red in K; red; follows K
          | on_snd _ => pose proof (proj2 H) as K; red in K; red; follows K
          | option_rel _ => case H; [intros ? ? K|]; constructor; follows K
          | sum_rel _ _ => case H; intros ? ? K; constructor; follows K
          | Forall2 _ => elim H; [|intros ? ? ? ? K _ ?]; constructor; [follows K|assumption]
          | Nested.nested_rel _ _ => refine (Nested.in_functor _ _ x y H); intros ? ? K; follows K
          | ?upto ?n =>
              let T := carrier Q in
              tryif is_equality R then (let S := separation T in exact (lowered S n H)) else
                (is_level R; let L := layering T in
                 refine (graded_le (layered_graded L) n _ _ x y H); at_most)
          end
      end
  end.

(** Proves [subrelation R Q]. *)
Ltac finer R Q :=
  lazymatch R with eq => fail | _ => is_ours R; is_ours Q end;
  let H := fresh in intros ? ? H; follows H.

Ltac holds_codata T :=
  lazymatch T with
  | _ -> ?B => holds_codata B
  | prod ?A ?B => first [holds_codata A|holds_codata B]
  | sum ?A ?B => first [holds_codata A|holds_codata B]
  | option ?A => holds_codata A
  | list ?A => holds_codata A
  | _ => let _ := codata T in idtac
  end.

(** The relation on [T] that compares its codata with [leaf U], and the rest with [=]. *)
Ltac lifted leaf T :=
  match T with
  | _ => let _ := match goal with _ => assert_fails (idtac; holds_codata T) end in constr:(@eq T)
  | ?A -> ?B => let Q := lifted leaf B in constr:(pointwise_relation A Q)
  | prod ?A ?B => let R := lifted leaf A in let Q := lifted leaf B in constr:(prod_rel R Q)
  | sum ?A ?B => let R := lifted leaf A in let Q := lifted leaf B in constr:(sum_rel R Q)
  | option ?A => let R := lifted leaf A in constr:(option_rel R)
  | list ?A => let R := lifted leaf A in constr:(Forall2 R)
  | _ => leaf T
  end.

(** The level that [R] mentions. *)
Ltac level_in R :=
  match R with
  | context [?upto ?n] => let _ := match goal with _ => is_level (upto n) end in n
  end.

Ltac has_level R := let n := level_in R in idtac.

(** [separates upto R], for a lifted equality [R]. *)
Ltac lifted_separation R :=
  lazymatch R with
  | @pointwise ?A _ ?Q => let S := lifted_separation Q in constr:(Equality.of_function (A := A) S)
  | pointwise_relation ?A ?Q => lifted_separation (pointwise (A := A) Q)
  | prod_rel ?P ?Q =>
      let S := lifted_separation P in let T := lifted_separation Q in constr:(Equality.of_pair S T)
  | sum_rel ?P ?Q =>
      let S := lifted_separation P in let T := lifted_separation Q in constr:(Equality.of_sum S T)
  | option_rel ?Q => let S := lifted_separation Q in constr:(Equality.of_option S)
  | Forall2 ?Q => let S := lifted_separation Q in constr:(Equality.of_list S)
  | Nested.nested_rel ?G ?Q => let S := lifted_separation Q in constr:(Nested.of_functor G S)
  | _ =>
      let T := carrier R in
      match R with
      | _ => let _ := match goal with _ => is_equality R end in separation T
      | eq => constr:(@Equality.of_data T)
      end
  end.

(** Turns a goal about an equality into one about any level. *)
Ltac to_levels :=
  lazymatch goal with |- ?R _ _ =>
    tryif has_level R then idtac else
      (let S := lifted_separation R in refine (raised S _); intro; cbv beta)
  end.
