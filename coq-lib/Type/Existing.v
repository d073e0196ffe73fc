(** * What the generated code of an existing type rests on

    The spec does not say how the type was written: positive or as a primitive record, with
    constructors or notations. The tactics here find that out. Nothing needs an axiom. *)
Require Import CHP.Functor.Functor CHP.Type.Split.
Require CHP.Functor.Formers CHP.Functor.Dependent CHP.Type.Leaf.

Lemma corec_law {D I} (F : functor D I) {X Y V} {decode : F X -> V} {encode : V -> F X}
    (encode_decode : forall a, encode (decode a) = a) (go : forall i, X i -> Y i)
    (body : V -> F Y) :
  (forall v, body v = map F go (encode v)) ->
  forall a, rel F (fun i y x => y = go i x) (body (decode a)) a.
Proof. intros E a. rewrite E, encode_decode. apply rel_map_self. Qed.

(** A primitive record has no dependent case analysis. *)
Ltac is_positive x := assert_succeeds (assert (x = x); [destruct x|]).

Ltac only_field x := eval lazy zeta in (let (field) := x in field).
Ltac wrapped T field := constr:(ltac:(constructor; exact field) : T).

(** ** The view, found by inverting the function that rebuilds a value from it

    A pattern could not be written without knowing which of the params it must list. *)

Definition origin {V T : Type} (rebuilt : V -> T) (x : T) : Type := V.
Definition found {V T} (rebuilt : V -> T) x v (_ : rebuilt v = x) : origin rebuilt x := v.

Ltac open_last t := tryif is_var t then destruct t else lazymatch t with _ ?a => open_last a end.

Ltac find_origin fuel :=
  first [ simple refine (found _ _ _ _); [unshelve econstructor; shelve|reflexivity]
        | lazymatch fuel with
          | S ?less => lazymatch goal with |- origin _ ?x => open_last x end; find_origin less
          end ].

Ltac search_view rebuilt x :=
  tryif is_positive x then change (origin rebuilt x); destruct x else
    (let T := type of x in
     let field := only_field x in
     let name := fresh in
     refine ((fun name => _) field);
     let whole := wrapped T name in change (origin rebuilt whole); destruct name);
  find_origin constr:(3).

Ltac view_of rebuilt x :=
  lazymatch goal with
  | |- ?V =>
      first [ let v := constr:(ltac:(search_view rebuilt x) : V) in
              let v := eval lazy beta zeta delta [origin found] in v in exact v
            | fail 1 "the constructors in the spec do not cover this type" ]
  end.

(** ** Heads (see [CHP.Type.Split]) *)

(** The type of the heads may mention them, so they leave a [let] only inside this. *)
Definition listing {A : Type} (heads : A) : Prop := True.

(** States that [again] has the heads of [x]. [fields] lists the projections of a record that has
    one for each field in the spec. *)
Ltac state_heads again x fields :=
  let state heads := (let same := eval lazy beta zeta in (heads again = heads x) in exact same) in
  let T := type of x in
  tryif is_positive x then exact (again = x) else
    first [ let heads := constr:(fun y : T => let (field) := y in Heads field tt) in state heads
          | let listed := constr:(fields) in
            lazymatch eval lazy zeta in listed with
            | fun y => listing (@?heads y) => state heads
            end ].

Ltac open_match :=
  match goal with
  | |- context [match ?s with _ => _ end] =>
      lazymatch s with context [match _ with _ => _ end] => fail | _ => destruct s end
  end.

Ltac prove_heads x :=
  first [ reflexivity
        | destruct x; reflexivity
        | lazy; solve [repeat first [reflexivity|open_match]]
        | fail 1 "the constructors and the projections in the spec do not match" ].

(** A copy of [x] that extraction makes lazy, if the type allows one. *)
Ltac wrap_again x :=
  let T := type of x in
  assert_fails (assert (forall y : T, y = y); [let y := fresh in intro y; destruct y|]);
  let field := only_field x in
  let whole := wrapped T field in exact whole.
