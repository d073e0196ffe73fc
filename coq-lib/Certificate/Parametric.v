(** * The steps of a proof that a polymorphic function is parametric

    The goal relates the function's body at two lists of arguments. Each element has its relation
    among the hypotheses. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import List.
Require Import CHP.Level.Relator CHP.Certificate.Rule.
Require CHP.Certificate.Layer CHP.Tactics.Cases CHP.Type.Nested.

Lemma application {A B} (Q : relation A) (R : relation B) f f' a a' :
  respects Q R f f' -> Q a a' -> R (f a) (f' a').
Proof. intros H. apply H. Qed.

(** [Q] relates the last argument. *)
Ltac applied Q :=
  lazymatch goal with |- ?R (?f ?a) (?f' ?a') => refine (application Q R f f' a a' _ _) end.

Ltac on_equal_arguments :=
  repeat lazymatch goal with |- respects _ _ _ _ => intros ? ? <- end.

(** Data, or a function on data, that is the same on both sides. *)
Ltac unchanged :=
  on_equal_arguments; refine (Rule.unchanged _);
  repeat first [ exact same | apply equal_list | apply equal_option | apply equal_pair
               | apply equal_sum | refine (Nested.equal_functor _ _) ].

(** ** What two related values of a layer hold *)

(** The relation on a field of type [T], where [Q] relates layers [L] and [R] their elements [X]. *)
Ltac relation_on T L Q X R :=
  let on part := relation_on part L Q X R in
  lazymatch T with
  | L => Q
  | X => R
  | context [X] =>
      lazymatch T with
      | list ?A => let a := on A in constr:(Forall2 a)
      | option ?A => let a := on A in constr:(option_rel a)
      | prod ?A ?B => let a := on A in let b := on B in constr:(prod_rel a b)
      | sum ?A ?B => let a := on A in let b := on B in constr:(sum_rel a b)
      | ?A -> ?B => let b := on B in constr:(respects (@eq A) b)
      end
  | _ => constr:(@eq T)
  end.

Ltac of_layer H :=
  Layer.same_constructor H;
  lazymatch type of H with
  | @Nested.nested_rel ?G ?X ?R ?a ?b =>
      let L := type of a in
      Layer.each_field a b ltac:(fun x y =>
        let T := type of x in
        let Q := relation_on T L (Nested.nested_rel G R) X R in
        let K := fresh in Layer.field K (Q x y))
  end.

(** ** Case analysis *)

Ltac of_constructors H :=
  lazymatch type of H with
  | Forall2 _ nil nil => idtac
  | Forall2 _ nil _ => exact (nil_cons H)
  | Forall2 _ _ nil => exact (cons_nil H)
  | Forall2 _ _ _ => refine (of_cons H _); intros ? ?
  | prod_rel _ _ _ _ => refine (of_pair H _); intros ? ?
  | Nested.nested_rel _ _ _ _ => of_layer H
  | _ => inversion_clear H
  end.

(** Follows both matches down to their branches. A variable is replaced only where it is matched,
    so that a recursive call on it still passes the guard checker. *)
Ltac cases :=
  cbv beta iota zeta;
  lazymatch goal with
  | |- ?R ?l ?r =>
      lazymatch constr:((l, r)) with
      | (match ?s with _ => _ end, match ?t with _ => _ end) =>
          let k := Cases.matched s l in let k' := Cases.matched t r in let P := fresh in
          (tryif constr_eq s t then
             pose (P := fun v => R (k v) (k' v)); change (P s); case s; intros; subst P
           else
             lazymatch goal with
             | H : ?Q s t |- _ =>
                 let K := fresh in
                 pose (P := fun v w => Q v w -> R (k v) (k' w));
                 refine ((_ : P s t) H); case s; intros; case t; intros; subst P; cbv beta;
                 intro K; of_constructors K; subst
             end);
          cases
      | _ => idtac
      end
  end.
