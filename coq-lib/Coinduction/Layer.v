(** * From two values with the same constructor to their fields *)
Require Import CHP.Coinduction.Registry CHP.Coinduction.Lookup CHP.Coinduction.Relations.

(** Calls [continue] with the two constructors and their fields, without any record around them. *)
Ltac with_layers l r continue :=
  lazymatch role l with
  | Constructor _ => continue l r
  | _ => lazymatch l with _ ?a => lazymatch r with _ ?b => continue a b end end
  end.

Ltac same_constructor l r := with_layers l r same_head.

Lemma applications {A B} {f g : A -> B} {a b} : f = g -> a = b -> f a = g b.
Proof. now intros <- <-. Qed.

Lemma then_equal {A} (R : A -> A -> Prop) {x y z} : R x y -> y = z -> R x z.
Proof. now intros H <-. Qed.

(** Adds a goal for each field that differs, in order, and makes it a premise of the first goal.
    Which relation it is about is found when the premise is used. *)
Ltac ask_for_fields l r :=
  lazymatch l with
  | ?f ?a =>
      lazymatch r with ?g ?b =>
        lazymatch goal with
        | |- context [_ a b -> _] => ask_for_fields f g
        | _ =>
            tryif first [constr_eq a b|is_depended_on f] then ask_for_fields f g else
              (let T := type of a in
               let R := open_constr:(_ : T -> T -> Prop) in
               lazymatch R with ?R => cut (R a b); [ask_for_fields f g|] end)
        end
      end
  | _ => idtac
  end
with is_depended_on f := lazymatch type of f with ?A -> ?B => fail | _ => idtac end.

Ltac use_field :=
  lazymatch goal with
  | |- _ ?a ?a => reflexive
  | |- ?Q ?a ?b => lazymatch goal with H : ?R a b |- _ => unify R Q; exact H end
  end.

(** Fills each hole for a child in the layer [holed] with that child of [layer]. *)
Ltac fill_children holed layer :=
  lazymatch holed with
  | ?f ?a => lazymatch layer with ?g ?b => fill_children f g; try (is_evar a; unify a b) end
  | _ => idtac
  end.

Ltac same_data :=
  lazymatch goal with
  | |- ?x = ?x => reflexivity
  | |- ?f _ = _ =>
      tryif is_depended_on f then reflexivity
      else (refine (applications _ _); [same_data|use_field])
  end.

(** [C_productive] compares two layers with the same data. So the left side is first related to a
    layer that has its own data and the children of the right side. *)
Ltac by_constructor productive :=
  let lemma := head productive in
  lazymatch goal with |- ?R ?l ?r =>
    let T := type of l in
    let middle := open_constr:(_ : T) in
    refine (then_equal R (y := middle) _ _);
    [ eapply lemma;
      (let built := normal_form middle in with_layers built r fill_children); use_field
    | let built := normal_form middle in
      change (built = r);
      lazymatch role l with
      | Constructor _ => same_data
      | _ => lazymatch l with ?wrap _ => refine (f_equal wrap _); same_data end
      end ]
  end
with normal_form t :=
  lazymatch t with ?t =>
    match t with _ => let _ := match goal with _ => is_built t end in t | _ => eval hnf in t end
  end.

(** Replaces a goal [R l r], where both sides have the same constructor, by goals for the fields. *)
Ltac under_constructor :=
  lazymatch goal with |- _ ?l ?r =>
    is_built l; is_built r; same_constructor l r;
    with_layers l r ltac:(fun a b =>
      ask_for_fields a b;
      [ repeat lazymatch goal with |- _ -> _ => intro end;
        lazymatch role a with
        | Constructor ?productive => by_constructor productive
        | Wrapped ?productive _ => by_constructor productive
        end
      | .. ])
  end.
