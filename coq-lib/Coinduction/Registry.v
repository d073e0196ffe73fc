(** * What the tactics know about each generated name

    A generated module loads only this file and [Derive]. It declares one [entry] for each type,
    constructor, destructor and definition. Entries are canonical structures, because those are
    found by their head constant, outlive a section, and mean nothing to any other tactic. *)

(** Each argument is a lemma, or [I] if there is none. [rules] is a nested [conj] of the equations
    that are safe to rewrite with for as long as they apply. *)
Variant role : Prop :=
| Unknown
(** [fields] has the equation [d_C] of each destructor. *)
| Codata {A B C D E F : Prop} (layered : A) (separates : B) (view_upto : C) (view_split : D)
    (case : E) (fields : F)
| Constructor {A : Prop} (productive : A)
(** A constructor of a one-layer variant, which stands under [wrap], the constructor of a record. *)
| Wrapped {A : Prop} (productive : A) {W : Type} (wrap : W)
| Destructor {A B : Prop} (productive : A) (rules : B)
| Defined {A B C : Prop} (equation : A) (productive : B) (rules : C)
(** A definition that only calls another. It is folded again once it has been simplified. *)
| Shorthand {A B C : Prop} (equation : A) (productive : B) (rules : C).

#[universes(polymorphic)]
Structure entry (T : Type) : Type := Entry { key : T; #[canonical=no] role_of : role }.
Arguments Entry {T}.
Arguments key {T}.
Arguments role_of {T}.

(** Rocq 9.2 warns when a hint creates its database, and Coq 8 has no other way to create one. So
    the first hint is here, about a constant that no goal mentions. *)
Local Set Warnings "-implicit-create-rewrite-hint-db".
Local Definition unmentioned := I.
Local Definition unmentioned_eq : unmentioned = I := eq_refl.
#[global] Hint Rewrite unmentioned_eq : cocogen.

Ltac head t := lazymatch t with ?f _ => head f | _ => t end.

(** [finish] of the conclusion of [lemma], as a function of the variables and premises that it
    mentions. *)
Ltac under_binders lemma finish :=
  lazymatch type of lemma with
  | forall x : ?A, _ =>
      let y := fresh x in
      let result :=
        constr:(fun y : A => ltac:(let inner := under_binders (lemma y) finish in exact inner)) in
      lazymatch result with fun _ => ?constant => constant | _ => result end
  | _ => finish lemma
  end.

Ltac left_of H := lazymatch type of H with _ ?left _ => left end.

(** Succeeds if the head of [t] has an entry, perhaps with the variables of its section. *)
Ltac registered t :=
  first [ let T := type of t in
          let known := open_constr:(_ : entry T) in
          unify (key known) t;
          lazymatch eval hnf in known with
          | Entry _ Unknown => fail
          | Entry ?found _ =>
              let found := head found in let wanted := head t in constr_eq_nounivs found wanted
          end
        | lazymatch t with ?f _ => registered f end ].

(** The entry for the head of [t]. What is set up twice keeps its first entry, since Rocq would warn
    of a second: that one is put under [lemma], where nothing looks for it. So is that of a [Let],
    which loses its name with its section. *)
Ltac entry_for t lemma role :=
  match goal with
  | _ =>
      let key := head t in
      let _ := match goal with _ => assert_fails (first [is_var key|registered t]) end in
      constr:(Entry key role)
  | _ => constr:(Entry lemma role)
  end.

Ltac constructor_entry productive H :=
  let built := left_of H in
  let built := eval hnf in built in
  let outer := head built in
  match built with
  | _ ?layer =>
      let inner := head layer in
      let _ := match goal with _ => is_constructor inner end in
      entry_for layer productive constr:(Wrapped productive outer)
  | _ => entry_for built productive constr:(Constructor productive)
  end.

(** The entry of something that the user already has. Its name may be a notation, so the key is
    taken from a lemma about it. *)
Ltac existing role :=
  (* A field with no projection is read by a [match], which cannot be a key. *)
  let by_destructor lemma :=
    under_binders lemma ltac:(fun H =>
      let t := left_of H in
      let read := head t in
      match read with
      | match _ with _ => _ end =>
          let _ := match goal with _ => assert_fails (is_proj read) end in
          constr:(Entry lemma role)
      | _ => entry_for t lemma role
      end) in
  let by_equation equation :=
    under_binders equation ltac:(fun H => let t := left_of H in entry_for t equation role) in
  let found :=
    lazymatch role with
    | Codata ?layered _ _ _ _ _ =>
        under_binders layered ltac:(fun H =>
          lazymatch type of H with _ ?T _ => entry_for T layered role end)
    | Constructor ?productive => under_binders productive ltac:(constructor_entry productive)
    | Destructor ?productive _ => by_destructor productive
    | Defined ?equation _ _ => by_equation equation
    | Shorthand ?equation _ _ => by_equation equation
    end in
  exact found.
