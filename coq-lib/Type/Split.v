(** * Case analysis on two related values at once

    [step] proves a variant whose indices are the views of the two values. Each tactic leaves one
    goal for each constructor, with its fields and premises still to be introduced. *)

Ltac on_views step := case step; lazy beta match.

(** The relator of a field whose type is a [forall]. *)
Definition everywhere {A} {B : A -> Type} (R : forall a, B a -> B a -> Prop)
    (f g : forall a, B a) :=
  forall a, R a (f a) (g a).

(** Takes a fact about two layers from one of their two forms to the other. *)
Lemma cancelling {V W} {back : W -> V} {forth : V -> W} (cancel : forall v, back (forth v) = v)
    (P : V -> V -> Prop) v w : P (back (forth v)) (back (forth w)) -> P v w.
Proof. now rewrite !cancel. Qed.

Definition replacing {A : Type} (P : A -> Prop) {a b : A} (E : a = b) (H : P a) : P b :=
  match E with eq_refl => H end.

(** Turns [b] into [a] in the goal, given [E : a = b]. *)
Ltac expose E :=
  lazymatch type of E with
  | ?a = ?b =>
      first [ pattern b; lazymatch goal with |- ?P _ => refine (@replacing _ P a b E _) end;
              lazy beta
            | change b with a ]
  end.

(** States the goal at the indices that the type of its left side has. The goal's own may be their
    computed form, in which a call's arguments can no longer be found. *)
Ltac reindex upto := lazymatch goal with |- _ ?n ?l ?r => change (upto n l r) end.

(** ** Existing types

    A [match] on a positive type looks at the value, and one on a primitive record at its
    projections. These are the value's heads. [E] says that the heads are those of the value that
    is rebuilt from the view, so putting that value in their place lets [step] reach the match. *)

Variant heads (A B : Type) : Type := Heads (first : A) (rest : B).
Arguments Heads {A B}.

Definition same_first {A B} {a a' : A} {b b' : B} (E : Heads a b = Heads a' b') : a = a' :=
  f_equal (fun h => match h with Heads first _ => first end) E.
Definition same_rest {A B} {a a' : A} {b b' : B} (E : Heads a b = Heads a' b') : b = b' :=
  f_equal (fun h => match h with Heads _ rest => rest end) E.

(** Left to infer these arguments, Rocq would reduce them. *)
Ltac part_of lemma E :=
  lazymatch type of E with
  | @Heads ?A ?B ?a ?rest = Heads ?b ?others => constr:(lemma A B a b rest others E)
  end.
Ltac first_of E := part_of uconstr:(@same_first) E.
Ltac rest_of E := part_of uconstr:(@same_rest) E.

(** Rocq writes a match on a primitive record with a [let] for the record and one for each head.
    This opens those that bind [value]. The user's own stay, unless one of these is under a
    binder. *)
Ltac open_lets value :=
  repeat match goal with
         | |- context outside [let z := value in @?body z] =>
             let inside := eval lazy beta in (body value) in
             let opened := context outside [inside] in change opened
         end;
  lazymatch goal with |- context [let _ := value in _] => lazy zeta | _ => idtac end.

Ltac expose_heads E :=
  lazymatch type of E with
  | _ = Heads ?head _ =>
      open_lets head;
      let first := first_of E in let rest := rest_of E in expose first; expose_heads rest
  | _ => idtac
  end.

(** A variable of a positive type is replaced by a mark: a [cofix] that rebuilds it. Reduction opens
    a mark only under a match, and the others are then turned back into the variable, so that the
    hypotheses about it still apply. *)
Definition marks {A : Type} (mark x : A) : Prop := mark = x.

Lemma marking {A B} (P : A -> B -> Prop) {a x b y} :
  a = x -> b = y -> (marks a x -> marks b y -> P a b) -> P x y.
Proof. intros <- <- H. now apply H. Qed.

(** The two equations come after the fields and the premises. *)
Ltac restore :=
  lazymatch goal with
  | |- marks _ _ -> marks _ _ -> _ =>
      let E := fresh in let F := fresh in
      intros E F; expose (eq_sym E); expose (eq_sym F); clear E F
  | _ => let field := fresh in intro field; restore; revert field
  end.

(** Proves [mark = x], given [E], which is an instance of the lemma that [x] is its rebuilt view. *)
Ltac unmarked mark E :=
  lazymatch E with
  | ?lemma _ =>
      lazymatch type of E with
      | ?again = ?x =>
          let opened := eval red in mark in
          constr:(@eq_trans _ opened _ x (eq_sym (lemma opened)) (eq_trans (lemma again) E))
      end
  end.

Ltac on_values step rebuilt left right E F :=
  lazymatch type of E with
  | Heads _ _ = _ =>
      lazymatch constr:((E, F)) with (_ ?x, _ ?y) => open_lets x; open_lets y end;
      expose_heads E; expose_heads F; case step; lazy beta match delta [rebuilt]
  | _ = ?x =>
      lazymatch type of F with
      | _ = ?y =>
          let first := unmarked left E in
          let second := unmarked right F in
          pattern x, y; lazymatch goal with |- ?P _ _ => refine (marking P first second _) end;
          case step; lazy beta match cofix; restore
      end
  end.
