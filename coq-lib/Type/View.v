(** * Views: the layers of a type as users see them

    A generated type has a variant [T_view_type] with a case for each constructor, a relator
    [T_view_rel] on it, and a function [T_view] that shows a value's first layer. The theory speaks
    of functors and leaves instead. This file takes its facts from there to the variant, for
    declared and existing types alike. Nothing here needs an axiom. *)
Require Import CHP.Level.Graded CHP.Level.Relator CHP.Functor.Functor CHP.Type.Leaf.
Local Set Primitive Projections.

Record view {D I} (F : functor D I) : Type := present {
  variant :> (I -> Type) -> Type;
  related : forall X, (forall i, X i -> X i -> Prop) -> variant X -> variant X -> Prop;
  encode : forall X, variant X -> F X;
  decode : forall X, F X -> variant X
}.
Arguments present {D I F} &.
Arguments variant {D I F}.
Arguments related {D I F} _ {X}.
Arguments encode {D I F} _ {X}.
Arguments decode {D I F} _ {X}.

(** The data of a type with one constructor. Its projections name no type, and so stay small. *)
Record both (A B : Type) : Type := Both { former : A; latter : B }.
Arguments Both {A B}.
Arguments former {A B}.
Arguments latter {A B}.

Local Unset Primitive Projections.

(** The variant is the functor, and its relator is the functor's. *)
Record lawful {D I} {F : functor D I} (w : view F) : Prop := {
  encode_decode : forall X (a : F X), encode w (decode w a) = a;
  decode_encode : forall X (v : w X), decode w (encode w v) = v;
  encode_rel : forall X R (u v : w X), related w R u v -> rel F R (encode w u) (encode w v);
  decode_rel : forall X R (a b : F X), rel F R a b -> related w R (decode w a) (decode w b)
}.
Arguments encode_decode {D I F w} _ {X}.
Arguments decode_encode {D I F w} _ {X}.
Arguments encode_rel {D I F w} _ {X R u v}.
Arguments decode_rel {D I F w} _ {X R a b}.

(** [look] shows the first layer of the values of sort [i]. *)
Record observes {D I} (L : leaf D I) (i : I) (w : view (layer L i)) (look : L i -> w L) : Prop := {
  observes_lawful : lawful w;
  unfold_look : forall x, unfold L i x = encode w (look x)
}.
Arguments observes_lawful {D I L i w look}.
Arguments unfold_look {D I L i w look}.

(** A step of a corecursor, as the theory takes it. *)
Definition stepping {D I} {F : functor D I} (w : view F) X {Y} (step : Y -> w X) (y : Y) : F X :=
  encode w (step y).

Definition decoding {D I} {F : functor D I} (w : view F) X {Y} (step : Y -> F X) (y : Y) : w X :=
  decode w (step y).

Definition corecursor {D I} (F : I -> functor D I) (T : I -> Type) : Type :=
  forall X, (forall i, X i -> F i X) -> forall i, X i -> T i.

Section Observing.
  Context {D I} {L : leaf D I} {i w look} (seen : observes L i w look).

  Lemma to_layers R x y :
    related w R (look x) (look y) -> rel (layer L i) R (unfold L i x) (unfold L i y).
  Proof. rewrite !(unfold_look seen). apply (encode_rel (observes_lawful seen)). Qed.

  Lemma to_views R x y :
    rel (layer L i) R (unfold L i x) (unfold L i y) -> related w R (look x) (look y).
  Proof.
    intro H. apply (decode_rel (observes_lawful seen)) in H.
    now rewrite !(unfold_look seen), !(decode_encode (observes_lawful seen)) in H.
  Qed.

  Lemma same_upto n x y : look x = look y -> upto L n i x y.
  Proof. intro E. apply unfold_upto. now rewrite !(unfold_look seen), E. Qed.

  Lemma split n x y : upto L (S n) i x y -> related w (upto L n) (look x) (look y).
  Proof. apply to_views. Qed.

  Lemma join n x y u v :
    look x = u -> look y = v -> related w (upto L (Nat.pred n)) u v -> upto L n i x y.
  Proof. intros <- <- H. now apply upto_intro, to_layers. Qed.
End Observing.

(** Where limits need no chain, every sequence settles. *)
Lemma vacuous {A} {P : A -> Prop} a : False -> P a.
Proof. easy. Qed.

(** A goal for each sort of a group. *)
Ltac sorts := let i := fresh in intro i; case i; clear i.

(** ** Proving [lawful]

    [decode] is a tree of matches, perhaps with projections at its leaves. The tactics take a layer
    apart as far as [decode] does, and so leave the fields whole. *)

Ltac open_layer :=
  repeat (lazymatch goal with
          | |- context [match ?a with _ => _ end] => open_part a
          | |- context [fst ?a] => open_part a
          | |- context [snd ?a] => open_part a
          end; cbv beta iota delta [fst snd])
with open_part a :=
  lazymatch a with
  | match ?b with _ => _ end => open_part b
  | fst ?b => open_part b
  | snd ?b => open_part b
  | _ => destruct a
  end.

(** Runs [yes] if the goal looks inside the variable [a]. *)
Ltac if_opened a yes :=
  lazymatch goal with
  | |- context [match a with _ => _ end] => yes tt
  | |- context [fst a] => yes tt
  | |- context [snd a] => yes tt
  | _ => idtac
  end.

(** [H] relates two layers, which are variables. *)
Ltac open_layers H :=
  cbv beta iota delta [fst snd]; hnf in H;
  lazymatch type of H with
  | _ = _ => destruct H
  | _ (fst ?a) (fst ?b) /\ _ =>
      if_opened a ltac:(fun _ =>
        let K := fresh in
        destruct a, b, H as [K H]; cbv beta iota delta [fst snd] in K, H;
        open_layers K; open_layers H)
  | _ ?a _ =>
      if_opened a ltac:(fun _ =>
        case H; clear H; intros;
        lazymatch goal with K : _ |- _ => open_layers K end)
  | _ => idtac
  end.

Ltac prove_laws :=
  lazymatch goal with
  | |- lawful ?named =>
      let w := eval red in named in
      change (lawful w); split; cbv beta iota delta [variant related encode decode];
      [ intros ? ?; open_layer; lazymatch goal with |- tt = ?a => case a | _ => idtac end;
        reflexivity
      | intros ? []; reflexivity
      | intros ? ? ? ? []; repeat first [assumption|exact (@eq_refl _ _)|constructor]
      | let H := fresh in
        intros ? ? ? ? H; open_layers H; open_layer; constructor; assumption ]
  end.

(** ** Destructors

    A type with one constructor has these. A field is given by the number of fields after it. *)

(** Keeps [intros] out of a field that is a function. *)
Definition whole (A : Type) : Type := A.

Ltac last_but count :=
  lazymatch goal with
  | field : _ |- _ => lazymatch count with O => exact field | S ?less => clear field; last_but less end
  end.

Ltac field_of v after := refine (_ : whole _); case v; intros; last_but after.

Ltac argument v after :=
  lazymatch v with
  | ?rest ?last => lazymatch after with O => exact last | S ?less => argument rest less end
  end.

(** That field of [seen], which is [T_view x], with the view computed away where it can be. *)
Ltac field seen after :=
  let v := eval red in seen in
  lazymatch v with _ _ => argument v after | _ => field_of v after end.

(** Proves that a field of two values is related, from [step], which relates their views. *)
Ltac read step after :=
  lazymatch type of step with
  | _ ?u ?v =>
      lazymatch goal with
      | |- ?Q ?a _ =>
          let V := type of u in let A := type of a in
          let part := constr:(fun w : V => ltac:(field_of w after) : A) in
          change (Q (part u) (part v)); case step; intros; first [assumption|reflexivity]
      end
  end.

Ltac destructor seen after :=
  lazymatch goal with
  | |- _ (S ?n) ?x ?y -> _ => let H := fresh in intro H; read (split seen n x y H) after
  end.
