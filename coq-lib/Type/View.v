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

(** Marks codata that [--lazy-extraction] is to put off; see [CHP.Fixpoint.Shared]. *)
Definition later {X : Type} (value : unit -> X) : X := value tt.

(** Where limits need no chain, every sequence settles. *)
Lemma vacuous {A} {P : A -> Prop} a : False -> P a.
Proof. easy. Qed.

(** A goal for each sort of a group. *)
Ltac sorts := let i := fresh in intro i; case i; clear i.

(** ** Proving [lawful]

    [decode] is a tree of matches, perhaps with projections at its leaves. The tactics take a layer
    apart as far as those matches do, and so leave the fields whole. *)

Ltac open_matches :=
  repeat (lazymatch goal with
          | |- context [match ?s with _ => _ end] => open_subject s
          end; lazy beta iota zeta)
with open_subject s :=
  lazymatch s with match ?inner with _ => _ end => open_subject inner | _ => destruct s end.

Lemma pair_eta {A B} (p : A * B) a b : a = fst p -> b = snd p -> (a, b) = p.
Proof. destruct p. now intros -> ->. Qed.

(** Proves that a layer is the tuple of its projections. *)
Ltac by_projections :=
  lazymatch goal with
  | |- existT ?P ?x _ = existT _ _ _ => refine (f_equal (existT P x) _); by_projections
  | |- (_, _) = (_, _) => reflexivity
  | |- (?a, ?b) = ?p => refine (pair_eta p a b _ _); by_projections
  | |- tt = ?u => case u; reflexivity
  | |- _ => reflexivity
  end.

Ltac if_matched a yes no :=
  lazymatch goal with |- context [match a with _ => _ end] => yes tt | _ => no tt end.

(** [H] relates two layers, which are variables. Their data is made the same. *)
Ltac open_layers H :=
  cbv beta iota; hnf in H;
  lazymatch type of H with
  | _ = _ => destruct H
  | ?R (fst ?a) (fst ?b) /\ _ =>
      let K := fresh in
      let open _ := (destruct a, b, H as [K H]; cbv beta iota delta [fst snd] in K, H) in
      if_matched a ltac:(fun _ => open tt; open_layers K; open_layers H) ltac:(fun _ =>
        lazymatch goal with
        | |- context [fst a] =>
            lazymatch eval hnf in (R (fst a) (fst b)) with
            | _ = _ => open tt; cbn [fst snd]; hnf in K; destruct K
            | _ => idtac
            end
        | |- _ => idtac
        end)
  | _ ?a _ =>
      if_matched a ltac:(fun _ =>
        case H; clear H; intros; lazymatch goal with K : _ |- _ => open_layers K end)
        ltac:(fun _ => idtac)
  | _ => idtac
  end.

(** The part of [H] that is about the projection [t]. *)
Ltac along t H :=
  lazymatch t with
  | fst ?whole => let K := along whole H in constr:(proj1 K)
  | snd ?whole => let K := along whole H in constr:(proj2 K)
  | _ => H
  end.

Ltac related_field :=
  lazymatch goal with
  | H : _ |- _ ?t _ => tryif is_var t then assumption else (let K := along t H in exact K)
  end.

Ltac prove_laws :=
  lazymatch goal with
  | |- lawful ?named =>
      let w := eval red in named in
      let open _ := (cbv beta iota delta [variant related encode decode]) in
      change (lawful w); split;
      [ open (); intros ? ?; open_matches; by_projections
      (* Opened, this would have a copy of [encode] for each projection in [decode]. *)
      | intros ? []; lazymatch goal with |- @eq ?T _ ?v => exact_no_check (@eq_refl T v) end
      | open (); intros ? ? ? ? []; repeat first [assumption|exact (@eq_refl _ _)|constructor]
      | let H := fresh in
        open (); intros ? ? ? ? H; open_layers H; open_matches; constructor; related_field ]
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
          let V := type of u in let A := type of a in let w := fresh in
          let part := constr:(fun w : V => ltac:(field_of w after) : A) in
          change (Q (part u) (part v)); case step; intros; first [assumption|reflexivity]
      end
  end.

Ltac destructor seen after :=
  lazymatch goal with
  | |- _ (S ?n) ?x ?y -> _ => let H := fresh in intro H; read (split seen n x y H) after
  end.
