(** * The CTT of a sealed type

    A CTT must denote its type by computation, and sealing hides what the type is. So a sealed
    module exports a leaf that the type is a copy of, and a new leaf is built around the type. *)
Require Import CHP.Functor.Functor CHP.Type.Leaf CHP.Type.CTT CHP.Level.Level CHP.Level.Equality.
Require Import CHP.Paper.Agreement.

Record presentation {T : Type} (R : nat -> T -> T -> Prop) : Type := {
  dependent : Prop;
  sorts : Type;
  original : leaf dependent sorts;
  sort_of : sorts;
  into : T -> original sort_of;
  back : original sort_of -> T;
  into_back : forall x, into (back x) = x;
  same_levels : forall n x y, upto original n sort_of (into x) (into y) <-> R n x y
}.

Definition present {D I} (L : leaf D I) (i : I) : presentation (fun n => upto L n i) :=
  Build_presentation _ _ D I L i (fun x => x) (fun x => x) (fun _ => eq_refl)
    (fun _ _ _ => iff_refl _).

(** [C] is a leaf. *)
Definition presentation_of (C : CTT) :
    match C with ident _ _ _ => presentation (fun n => @equpto C (each n)) | node _ _ => unit end.
Proof. destruct C as [D I L i delay|]; [exact (present L i)|exact tt]. Defined.

(** The same layer, in a family that has one more sort. *)
Definition widen {D I} (F : functor D I) : functor D (option I) := {|
  apply X := F (fun i => X (Some i));
  map X Y f := map F (fun i => f (Some i));
  rel X Y R := rel F (fun i => R (Some i));
  rel_graph X Y f := rel_graph F (fun i => f (Some i));
  rel_flip X Y R Q H a b := rel_flip F (fun i => H (Some i));
  rel_trans X Y Z R Q P H a b c := rel_trans F (fun i => H (Some i));
  rel_meet X Y R a b := rel_meet F (R := fun n i => R n (Some i));
  gather X R := gather F (fun n i => R n (Some i));
  gather_rel X R := gather_rel F (fun n i => R n (Some i))
|}.

Section Presented.
  Context {T : Type} {R : nat -> T -> T -> Prop} (P : presentation R).
  Let L := original R P.

  (** The new sort [None] is [T] itself. *)
  Definition members (o : option (sorts R P)) : Type := match o with Some i => L i | None => T end.
  Definition source (o : option (sorts R P)) := match o with Some i => i | None => sort_of R P end.

  Definition outwards o : members o -> L (source o) :=
    match o with Some _ => fun x => x | None => into R P end.

  Definition inwards o : L (source o) -> members o :=
    match o with Some _ => fun x => x | None => back R P end.

  Section Corec.
    Context (X : option (sorts R P) -> Type) (step : forall o, X o -> widen (layer L (source o)) X).

    (** The state is a layer that is already made, so that every sort starts alike. *)
    Definition presented_corec o (x : X o) : members o :=
      inwards o (corec L (X := fun i => layer L i (fun j => X (Some j)))
        (fun i => map (layer L i) (fun j => step (Some j))) (source o) (step o x)).

    Lemma presented_unfolds o x :
      rel (widen (layer L (source o))) (X := members) (fun j t y => t = presented_corec j y)
        (unfold L _ (outwards o (presented_corec o x))) (step o x).
    Proof.
      assert (E : forall y, outwards o (inwards o y) = y) by (destruct o; [easy|apply into_back]).
      unfold presented_corec at 2. rewrite E.
      refine (rel_trans (layer L _) _ (unfold_corec L _ _ _) (rel_map_self _ _ _)).
      now intros j t a y -> ->.
    Qed.
  End Corec.

  Definition presented_leaf : leaf (dependent R P) (option (sorts R P)) :=
    Build_leaf _ _ members (fun o => widen (layer L (source o)))
      (fun o x => unfold L _ (outwards o x)) presented_corec presented_unfolds.

  Definition presented : CTT := ident presented_leaf None no_delay.

  Lemma presented_upto n : forall o x y,
    upto presented_leaf n o x y <-> upto L n _ (outwards o x) (outwards o y).
  Proof.
    induction n as [|n IH]; intros o x y; [easy|].
    split; apply (rel_mono (layer L (source o))); intros j u v; apply (IH (Some j)).
  Qed.

  Theorem presented_levels : levels_of presented R.
  Proof. intros n x y. exact (iff_trans (presented_upto n None x y) (same_levels R P n x y)). Qed.
End Presented.
