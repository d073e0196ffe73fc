(** * The setup of an existing type

    The user's own [CoInductive] is a leaf, and its equality is equality up to every level. Nothing
    here needs an axiom. *)
Require Import CHP.Level.Graded CHP.Level.Relator CHP.Level.Space CHP.Functor.Functor.
Require Import CHP.Type.Leaf CHP.Type.Split CHP.Type.Existing CHP.Type.Equality CHP.Type.View.
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import Morphisms.

(** ** The leaf *)

Definition unfolder {D I} (F : I -> functor D I) (T : I -> Type) : Type :=
  forall i, T i -> F i T.

Definition is_corec {D I} {F : I -> functor D I} {T}
    (unfold : unfolder F T) (corec : corecursor F T) : Prop :=
  forall X step i x,
    rel (F i) (fun j t y => t = corec X step j y) (unfold i (corec X step i x)) (step i x).

Definition leaf {D I F T unfold corec} (unfolds : @is_corec D I F T unfold corec) : leaf D I :=
  Build_leaf D I T F unfold corec unfolds.

Definition like {A : Type} (a : A) : Type := A.

(** The layer of a value, with the matches of [look] but no mention of the variant. So two modules
    that each set up a type have levels that convert to each other. *)
Ltac unfold_by w T look :=
  let x := fresh "x" in
  intro x;
  let v := eval red in (look x) in
  change (like (@encode _ _ _ w T v)); lazy beta iota zeta; open_matches;
  lazymatch goal with
  | |- like (encode ?at_indices ?u) =>
      let opened := eval red in at_indices in
      let a := eval cbv beta iota delta [encode] in (@encode _ _ _ opened T u) in exact a
  end.

Lemma unfolding {D I} {F : functor D I} {w : view F} (laws : lawful w) {X Y T} (unfold : T -> F Y)
    (go : forall i, X i -> Y i) (body : (forall i, X i -> Y i) -> w X -> T) :
  (forall v, unfold (body go v) = map F go (encode w v)) ->
  forall a, rel F (fun i y x => y = go i x) (unfold (body go (decode w a))) a.
Proof. intros E a. rewrite E, (encode_decode laws). apply rel_map_self. Qed.

Ltac corec_sorts := intros ? ?; sorts.

(** [body] builds a value from a view, as the corecursor does. *)
Ltac corec_law laws body :=
  intro;
  lazymatch goal with
  | |- rel _ _ (?unfold (?go _ _)) ?a =>
      refine (unfolding laws unfold go body _ a); intros []; reflexivity
  end.

(** The matches that [unfold_by] found, at [x]. *)
Ltac layer_of L i x :=
  lazymatch eval red in L with @leaf _ _ _ _ ?unfold _ _ => eval red in (unfold i x) end.

Ltac prove_observes laws :=
  lazymatch goal with
  | |- observes ?L ?i ?w ?look =>
      let x := fresh in
      split; [exact laws|]; intro x;
      let a := layer_of L i x in
      let v := eval red in (look x) in
      change (a = @encode _ _ _ w (family L) v); lazy beta iota zeta; open_matches; reflexivity
  end.

(** ** Levels *)

Lemma delaying {D I} {L : Leaf.leaf D I} {i w look} (seen : observes L i w look)
    (delay : lazy (L i) -> L i) :
  (forall l, look (delay l) = look (force l)) ->
  forall l, unfold L i (delay l) = unfold L i (force l).
Proof. intros E l. now rewrite !(unfold_look seen), E. Qed.

(** Extraction makes this copy lazy, since it starts with the constructor. *)
Ltac copy_of_record x :=
  let T := type of x in let field := only_field x in let whole := wrapped T field in exact whole.

Ltac copy_of x look rebuilt :=
  let v := eval red in (look x) in let copy := eval red in (rebuilt v) in exact copy.

Ltac space_by seen rebuilt :=
  lazymatch type of seen with
  | observes ?L ?i _ ?look =>
      lazymatch type of look with
      | ?T -> _ =>
          let l := fresh "l" in let again := fresh "again" in
          (* With several constructors, a copy extracts to a [match] that runs at once. *)
          let delay_by copy_of :=
            (let copy := constr:(cofix again (l : lazy T) : T := ltac:(copy_of (force l))) in
             let delay := constr:(fun l => View.later (fun _ => copy l)) in
             refine (Leaf.space L i delay (delaying seen delay _)); intro l) in
          first
            [ delay_by copy_of_record; first [reflexivity|case l; intros []; reflexivity]
            | delay_by ltac:(fun x => copy_of x look rebuilt);
              first [ reflexivity
                    | change (look (rebuilt (look (force l))) = look (force l));
                      case (look (force l)); reflexivity ] ]
      end
  end.

Ltac productive seen :=
  intros;
  lazymatch goal with
  | |- _ ?n ?x ?y => refine (join seen n x y _ _ eq_refl eq_refl _); constructor; assumption
  end.

(** The value that [E] says is its rebuilt view, as a [cofix]. [CHP.Type.Split] calls that a mark,
    and [side] keeps two of them apart. *)
Ltac mark_of side E :=
  lazymatch type of E with
  | @eq ?T ?again _ =>
      let copy := eval red in again in constr:(@id T ((cofix mark (_ : bool) : T := copy) side))
  end.

(** A match may look at [x] through a projection, or through a wrapper of one such as [observe].
    Reduction reaches it only once that is unfolded. *)
Ltac open_wrappers x :=
  repeat match goal with
         | |- context [match ?wrapper x with _ => _ end] =>
             let opened := eval red in (wrapper x) in
             progress (pattern (wrapper x); lazymatch goal with |- ?P _ => change (P opened) end;
                       lazy beta)
         end.

(** The same for a primitive record, whose projections have several forms that look alike. *)
Ltac as_heads x E :=
  lazymatch type of E with
  | _ = Heads ?head _ =>
      repeat match goal with
             | |- context [match ?subject with _ => _ end] =>
                 lazymatch subject with context [x] => idtac end;
                 tryif constr_eq subject head then fail else
                   (unify subject head; pattern subject;
                    lazymatch goal with |- ?P _ => change (P head) end; lazy beta)
             end;
      let rest := rest_of E in as_heads x rest
  | _ => idtac
  end.

(** Case analysis on two values, whose views [step] relates, and whose heads [E] and [F] give. *)
Ltac split_values step rebuilt E F :=
  lazymatch constr:((E, F)) with
  | (_ ?x, _ ?y) =>
      lazymatch type of E with
      | Heads _ _ = _ => as_heads x E; as_heads y F; on_values step rebuilt tt tt E F
      | _ =>
          let first := mark_of true E in let second := mark_of false F in
          open_wrappers x; open_wrappers y; on_values step rebuilt first second E F
      end
  end.

(** ** The type's equality

    A plain relation is one that is bisimilarity by construction. It is sound if it implies equality
    up to every level, and complete if that implies it. *)

Lemma split_always {D I} {L : Leaf.leaf D I} {i w look} (seen : observes L i w look) {x y} :
  bisimilar L i x y -> related w (bisimilar L) (look x) (look y).
Proof. intro H. now apply (to_views seen), bisimilar_bisimulation. Qed.

(** Takes [H] through a field's relator to its children, in a way that the guard checker follows. *)
Ltac lift H :=
  let inner := fresh in
  cbv beta;
  lazymatch goal with
  | |- pointwise _ _ _ => intro inner; lift (H inner)
  | |- everywhere _ _ _ => intro inner; lift (H inner)
  | |- prod_rel _ _ _ _ => constructor; red; [lift (proj1 H)|lift (proj2 H)]
  | |- option_rel _ _ _ => case H; [intros ? ? inner; constructor; lift inner|constructor]
  | |- sum_rel _ _ _ _ => case H; intros ? ? inner; constructor; lift inner
  | |- _ = _ => exact H
  | |- _ => match goal with again : forall _, _ |- _ => simple apply again; exact H end
  end.

(** Completeness of a generated [T_bisim], inside a [cofix]. *)
Ltac complete seen H :=
  constructor; case (split_always seen H); intros; constructor;
  lazymatch goal with K : _ ?a ?b |- _ ?a ?b => lift K end.

(** For the bisimilarity that another module has generated, on a type with one constructor. *)
Ltac complete_by_views step :=
  let K := fresh in
  assert_succeeds (let probe := fresh in cofix probe);
  Equality.open_hypotheses; constructor; pose proof step as K;
  lazymatch goal with
  | |- ?R (?view ?x) (?view ?y) =>
      let a := eval hnf in (view x) in let b := eval hnf in (view y) in change (R a b)
  end;
  inversion K; subst;
  repeat match goal with
         | E : ?a = ?b |- _ => tryif constr_eq a b then clear E else (try Split.expose E; clear E)
         end;
  constructor; match goal with L : _ _ _ |- _ => solve [lift L] end.

Ltac complete_by seen H E F :=
  tryif solve [complete_by_views (split_always seen H)] then idtac
  else Equality.complete (split_always seen H) E F.

Ltac sound seen :=
  let x := fresh in let y := fresh in let H := fresh in
  intros x y H; refine (to_layers seen _ x y _); case H; intros; assumption.

Ltac open_layers_of x y :=
  lazymatch goal with
  | |- rel ?F ?R (Leaf.unfold ?L ?i _) _ =>
      let a := layer_of L i x in let b := layer_of L i y in change (rel F R a b)
  end.

(** For the bisimilarity that another module has generated, whose one premise relates two views. *)
Ltac sound_by_views H :=
  let x := fresh in let y := fresh in let K := fresh in
  case H; clear H; intros x y K;
  lazymatch type of K with _ _ (?view x) (?view y) => idtac end;
  try (destruct x, y); inversion K; subst; cbn;
  solve [repeat first [assumption|constructor|intro]; auto; congruence].

Ltac sound_by :=
  let x := fresh in let y := fresh in let H := fresh in
  intros x y H; open_layers_of x y;
  tryif sound_by_views H then idtac else Equality.sound H @id.

Lemma separation {D I} {L : Leaf.leaf D I} {R} (sound : bisimulation L R) i :
  (forall x y, bisimilar L i x y -> R i x y) -> separates (fun n => upto L n i) (R i).
Proof. intros complete x y. split; [now apply bisimulation_bisimilar|apply complete]. Qed.

(** The relation of which [by_lemma] proves [wanted]. *)
Ltac relation_in wanted by_lemma :=
  let found := constr:(ltac:(eexists; by_lemma) : sig wanted) in witness found.

(** ** Rewriting *)

Definition equality {D I} (L : Leaf.leaf D I) : Type :=
  forall i, { E | separates (fun n => upto L n i) E }.

Definition equal_by {X R E} (H : @separates X R E) : { E | separates R E } := exist _ E H.

Section Equal.
  Context {D I} {L : Leaf.leaf D I} {i w look} (seen : observes L i w look) (e : equality L).

  Let equal j := proj1_sig (e j).

  Lemma equal_views x y : look x = look y -> equal i x y.
  Proof. intro E. apply (proj2_sig (e i)). intro n. now apply (same_upto seen). Qed.

  Lemma equal_join x y : related w equal (look x) (look y) -> equal i x y.
  Proof.
    intro H. apply (proj2_sig (e i)). intro n. apply upto_intro.
    generalize (to_layers seen _ _ _ H). apply rel_mono. intros j a b K. now apply (proj2_sig (e j)).
  Qed.

  Lemma equal_split x y : equal i x y -> related w equal (look x) (look y).
  Proof.
    intro H. apply (to_views seen).
    generalize (bisimilar_bisimulation L i x y (proj1 (proj2_sig (e i) x y) H)).
    apply rel_mono. intros j a b. apply (proj2_sig (e j)).
  Qed.
End Equal.

(** Two modules may each set up one type, and so give it two equalities. Their levels convert to
    each other, so rewriting can take one equality to the other. *)
Class Levels {X : Type} (E : X -> X -> Prop) : Type := levels : { R | separates R E }.

Definition levels_by {X R E} (H : @separates X R E) : Levels E := exist _ R H.

Lemma same_levels {X} {E Q : X -> X -> Prop} (e : Levels E) (q : Levels Q) :
  proj1_sig e = proj1_sig q -> subrelation E Q.
Proof. destruct e as [R e], q as [same q]. cbn. intros <- x y H. now apply q, e. Qed.

Ltac by_same_levels E Q :=
  tryif first [has_evar E|has_evar Q] then fail else
    (let e := constr:(_ : Levels E) in let q := constr:(_ : Levels Q) in
     exact (same_levels e q eq_refl)).

#[global] Hint Extern 9 (subrelation ?E ?Q) => by_same_levels E Q : typeclass_instances.

Ltac same_view seen e :=
  lazymatch goal with |- _ ?x ?y => exact (equal_views seen e x y eq_refl) end.

Ltac wrapper_proper := let H := fresh in intros ? ? H; exact H.

Ltac related_arguments :=
  let H := fresh in
  lazymatch goal with
  | |- respectful eq _ _ _ => intros ? ? H; destruct H; related_arguments
  | |- respectful _ _ _ _ => intros ? ? H; related_arguments
  | |- through _ _ _ _ => red
  | |- _ => idtac
  end.

Ltac constructor_proper seen e :=
  red; related_arguments;
  lazymatch goal with |- _ ?x ?y => refine (equal_join seen e x y _); constructor; assumption end.

Ltac destructor_proper seen e after :=
  let x := fresh in let y := fresh in let H := fresh in
  intros x y H; read (equal_split seen e x y H) after.
