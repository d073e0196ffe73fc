(** * Finding the entry of a term or of a type

    The tactics whose names are nouns return a value, and fail if there is none. *)
Require Import CHP.Level.Graded CHP.Coinduction.Registry.
Require CHP.Coinduction.Derive.

#[universes(polymorphic)] Variant named {T : Type} (x : T) : Prop := Named.
#[universes(polymorphic)]
Definition look_up {T : Type} (e : entry T) (_ : named (key e)) : role := role_of e.

(** The entry of all else. It stops Rocq from unfolding a name in search of another. *)
Module Default.
  #[universes(polymorphic)]
  Canonical no'entry {T : Type} (x : T) : entry T := Entry x Unknown.
End Default.

(** The role of exactly [f]. *)
Ltac role_at f :=
  match constr:(Set) with
  | _ =>
      lazymatch constr:(look_up _ (Named f)) with
      | look_up ?e _ =>
          lazymatch eval hnf in e with
          | Entry ?found ?role =>
              let wanted := head f in
              let found := head found in
              let _ := match goal with _ => constr_eq_nounivs wanted found end in role
          end
      end
  | _ => constr:(Unknown)
  end.

(** The role of the head of [t]. A name from a section is keyed with the section's variables. *)
Ltac role t :=
  lazymatch t with
  | ?f _ => lazymatch role f with Unknown => role_at t | ?found => found end
  | _ => role_at t
  end.

(** The role of a coinductive type, which may go by another name. *)
Ltac codata T :=
  let found := role T in
  lazymatch found with
  | Codata _ _ _ _ _ _ => found
  | _ => let T := eval red in T in codata T
  end.

Ltac is_codata x := let T := type of x in let _ := codata T in idtac.

(** An instance of [lemma] whose statement has the form [wanted]. *)
Ltac instance lemma wanted := constr:(ltac:(eapply lemma) : wanted).

(** [separates upto E] for the type [T], which gives both of its relations. *)
Ltac separation T :=
  lazymatch codata T with
  | Codata _ ?lemma _ _ _ _ =>
      let rec applied lemma :=
        lazymatch type of lemma with
        | @separates ?U _ _ => let _ := match goal with _ => unify U T end in lemma
        | _ => let lemma := open_constr:(lemma _) in applied lemma
        end in
      let lemma := head lemma in applied lemma
  end.

Ltac levels T := let S := separation T in lazymatch type of S with separates ?upto _ => upto end.
Ltac equality T := let S := separation T in lazymatch type of S with separates _ ?E => E end.

Ltac layering T :=
  lazymatch codata T with
  | Codata ?lemma _ _ _ _ _ =>
      let upto := levels T in let lemma := head lemma in instance lemma (layered upto)
  end.

(** The type that the relation [R] is on. *)
Ltac carrier R :=
  let T := type of R in
  lazymatch T with
  | ?A -> _ => A
  | _ => lazymatch eval hnf in T with ?A -> _ => A end
  end.

Ltac same_head a b := let a := head a in let b := head b in constr_eq_nounivs a b.

(** [R] is [T_upto n]. Two modules that set up one type have two names for it. *)
Ltac is_level R :=
  lazymatch R with
  | ?upto ?n =>
      lazymatch type of n with nat => idtac end;
      let T := carrier R in let known := levels T in
      first [same_head upto known|unify upto known]
  end.

(** [R] is the equality of a coinductive type. *)
Ltac is_equality R := let T := carrier R in let E := equality T in same_head R E; unify R E.

(** [t] starts with a constructor of a coinductive type. *)
Ltac is_built t :=
  lazymatch role t with
  | Constructor _ => idtac
  | Unknown => lazymatch t with _ ?layer => lazymatch role layer with Wrapped _ _ => idtac end end
  end.

Ltac first_rule rules :=
  lazymatch rules with
  | conj ?first _ => first_rule first
  | Derive.boxed ?rule => head rule
  | I => fail
  | _ => head rules
  end.

(** Runs [tactic] on each lemma of a nested [conj], in its most general form. *)
Ltac each_rule rules tactic :=
  lazymatch rules with
  | conj ?first ?rest => each_rule first tactic; each_rule rest tactic
  | I => idtac
  | Derive.boxed ?rule => each_rule rule tactic
  | _ => let rule := head rules in tactic rule
  end.
