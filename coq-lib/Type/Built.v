(** * The setup of a declared type

    A declared type is the final coalgebra of its functor. Its operations and lemmas are the ones
    here, at its [view]. *)
Require Import CHP.Level.Graded CHP.Level.Space CHP.Functor.Functor CHP.Functor.Container.
Require Import CHP.Type.Leaf CHP.Type.Final CHP.Type.Declared CHP.Type.View.
Require CHP.Type.Split.

Definition view {D I} (F : I -> spf D I) (i : I) : Type := View.view (F i).

Definition corecursor {D I} (F : I -> spf D I) : Type :=
  View.corecursor (fun i => F i) (final F).

Section Built.
  Context {D I} {F : I -> spf D I} {corec} (unfolds : is_corec F corec).
  Context {i : I} {w : View.view (F i)}.
  Let L := Declared.leaf unfolds.

  Lemma observing : lawful w -> observes L i w (fun x => decode w (Final.unfold F i x)).
  Proof. intro laws. split; [exact laws|]. intro x. symmetry. apply (encode_decode laws). Qed.

  Context {look : final F i -> w (final F)} (seen : observes L i w look).

  Lemma look_fold v : look (fold F i (encode w v)) = v.
  Proof.
    pose proof (decode_encode (observes_lawful seen) (X := final F)) as cancel.
    rewrite <- cancel, <- (cancel (look _)). f_equal.
    exact (eq_trans (eq_sym (unfold_look seen _)) (unfold_fold F i _)).
  Qed.

  Lemma eta x : x = fold F i (encode w (look x)).
  Proof.
    exact (eq_trans (eq_sym (fold_unfold F corec unfolds i x))
             (f_equal (fold F i) (unfold_look seen x))).
  Qed.

  Lemma same_root (_ : observes L i w look) x y : upto L 1 i x y -> root x = root y.
  Proof. exact (rel_shape (F i)). Qed.

  Lemma cases (P : final F i -> Prop) : (forall v, P (fold F i (encode w v))) -> forall x, P x.
  Proof. intros H x. rewrite (eta x). apply H. Qed.
End Built.
Arguments look_fold {D I F corec unfolds i w look}.
Arguments eta {D I F corec unfolds i w look}.
Arguments same_root {D I F corec unfolds i w look}.
Arguments cases {D I F corec unfolds i w look}.

(** ** Operations

    They are the generic ones with the functor computed away, by [Declared.simplified]. *)

(** Calls [use] on the functors, the sort and the unfolded view that [named] stands for. *)
Ltac with_view named use :=
  lazymatch type of named with view ?F ?i => let w := eval red in named in use F i w end.

Ltac coded t := eval cbv beta iota delta [encode decode] in t.

(** Marks a field that holds children. *)
Definition child {A : Type} (x : A) : A := x.

(** Binds each argument that is marked as a [child] in the view [v], and passes on the result. *)
Ltac keeping v use :=
  lazymatch v with
  | ?rest (child ?x) =>
      let kept := fresh x in pose (kept := keep x); keeping rest ltac:(fun f => use (f kept))
  | ?rest ?data => keeping rest ltac:(fun f => use (f data))
  | _ => use v
  end.

(** The constructor whose view is [marked]. *)
Ltac construct named marked :=
  with_view named ltac:(fun F i w =>
    let V := eval cbv beta iota delta [variant] in (variant w (final F)) in
    let v := lazymatch constr:(@id V marked) with id ?v => v end in
    let layer v := coded (@encode _ _ _ w (final F) v) in
    let plain := eval cbv beta delta [child] in v in
    let a := layer plain in
    simple refine (In _ (fun j => spf_container (F j)) i _ _);
    [ shape_part (F i) (final F) a
    | keeping v ltac:(fun kept => let b := layer kept in children_part (F i) (final F) b) ]).

Ltac look named x :=
  with_view named ltac:(fun F i w =>
    let part := coded (fun a => @decode _ _ _ w (final F) a) in Declared.read (F i) (final F) x part).

(** Extraction runs a cofix as far as its constructor. A step that ran that early would read one
    layer too many, which nested limits multiply, so it is suspended. *)
Ltac corecursive_layer F step go i x :=
  exact (let a := suspend (fun _ => step i x) in
         In _ (fun j => spf_container (F j)) i
           (shape_of (F i) (force a)) (children (F i) go (force a))).

(** The guard checker must see each functor, so several sorts get a case each. *)
Ltac corecursor :=
  lazymatch goal with
  | |- @corecursor _ ?I ?F =>
      let X := fresh "X" in let step := fresh "step" in let go := fresh "go" in
      let i := fresh "i" in let x := fresh "x" in
      intros X step; change (forall i, X i -> final F i); cofix go; intros i x;
      lazymatch I with
      | unit => corecursive_layer F step go i x
      | _ =>
          revert x; case i; intros;
          lazymatch goal with y : _ |- final _ ?j => corecursive_layer F step go j y end
      end
  end.

(** ** Lemmas *)

Ltac prove_observes :=
  lazymatch goal with
  | |- observes ?named ?i ?w _ =>
      lazymatch eval red in named with
      | Declared.leaf ?unfolds => refine (@observing _ _ _ _ unfolds i w _); prove_laws
      end
  end.

(** [lemma] at the arguments of [value]. A constructor and the lemma that gives its view have the
    same ones. *)
Ltac at_fields lemma value :=
  lazymatch value with
  | ?rest ?field => let partial := at_fields lemma rest in constr:(partial field)
  | _ => lemma
  end.

Ltac productive seen view_of :=
  intros;
  lazymatch goal with
  | |- _ ?n ?x ?y =>
      let E := at_fields view_of x in let F := at_fields view_of y in
      refine (join seen n x y _ _ E F _); constructor; assumption
  end.

(** [View.destructor] for data, in a time that does not grow with the number of fields. *)
Ltac data_destructor seen :=
  lazymatch goal with
  | |- _ ?x ?y -> ?field = _ =>
      let H := fresh in
      intro H;
      lazymatch eval red in field with
      | context around [root _] =>
          let S := type of (root x) in
          let read := constr:(fun s : S => ltac:(let part := context around [s] in exact part)) in
          exact (f_equal read (same_root seen x y H))
      end
  end.

Lemma same_views {T V} (look : T -> V) {x y u v} : look x = u -> look y = v -> x = y -> u = v.
Proof. now intros <- <- <-. Qed.

(** Turns the premise that two values are equal into the equation of their views. *)
Ltac equal_views view_of use :=
  lazymatch goal with
  | |- ?x = ?y -> _ =>
      let E := at_fields view_of x in let F := at_fields view_of y in
      lazymatch type of E with
      | ?look _ = _ => let H := fresh in intro H; use (same_views look E F H)
      end
  end.

Ltac injective view_of :=
  equal_views view_of ltac:(fun E =>
    lazymatch goal with
    | |- ?claim =>
        lazymatch type of E with
        | claim => exact E
        | _ =>
            let H := fresh in pose proof E as H; clear - H;
            (* [congruence] takes time exponential in the number of fields. *)
            first [ injection H; intros; repeat split; assumption | repeat split; congruence ]
        end
    end).

(** The goal has a premise for each constructor, in order. *)
Ltac by_cases seen :=
  lazymatch goal with
  | |- ?premise -> ?rest => let H := fresh in intro H; later_cases seen H
  | |- _ =>
      intros;
      lazymatch goal with
      | |- ?P ?x => let v := fresh in refine (cases seen P (fun v => _) x); case v
      end
  end
with later_cases seen H := by_cases seen; [..|exact H].

Lemma corec_view {D I} {F : I -> spf D I} {corec} (unfolds : is_corec F corec)
    X steps i x (w : View.view (F i)) v r :
  steps i x = encode w v -> fold F i (map (F i) (corec X steps) (encode w v)) = r ->
  corec X steps i x = r.
Proof. intros E <-. rewrite <- E. apply (Declared.corec_fold unfolds). Qed.

Ltac opened_to corec call :=
  lazymatch call with
  | corec _ _ _ _ => call
  | _ => let opened := eval red in call in opened_to corec opened
  end.

Ltac corec_eq unfolds w :=
  lazymatch goal with
  | |- ?call = match ?v with _ => _ end =>
      lazymatch lazymatch type of unfolds with is_corec _ ?corec => opened_to corec call end with
      | _ ?X ?steps ?i ?x =>
          refine (corec_view unfolds X steps i x w v _ eq_refl _); case v; by_conversion
      end
  end.

(** For a lone type with no index, leaves the goal that [R] is a bisimulation. *)
Ltac coinduction unfolds R :=
  refine (Declared.coinduction unfolds (fun i => match i with tt => R end) _ tt); sorts.

(** [step] is the user's premise, which concludes that the views are related. *)
Ltac to_views_by seen step finish :=
  intros;
  lazymatch goal with
  | H : _ |- rel _ _ (_ ?x) (_ ?y) => refine (to_layers seen _ x y _); apply step in H; finish H
  end.

Ltac bisimulation seen step := to_views_by seen step ltac:(fun H => exact H).

Ltac each_conjunct H :=
  lazymatch type of H with
  | _ /\ _ => let K := fresh in destruct H as [K H]; each_conjunct K; each_conjunct H
  | _ = _ => destruct H
  | _ => idtac
  end.

(** With one constructor, [step] speaks of each destructor, and [layer] lists those as a view. *)
Ltac bisimulation_by seen step layer :=
  to_views_by seen step ltac:(fun H =>
    lazymatch goal with
    | |- ?R (_ ?x) (_ ?y) => change (R (layer x) (layer y))
    end; cbv beta; each_conjunct H; constructor; assumption).
