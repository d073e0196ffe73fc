(** * The formers of [CHP.Functor.Formers] are strictly positive *)
Require Import CHP.Level.Relator CHP.Functor.Functor CHP.Functor.Container.
Require CHP.Functor.Formers.
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import FunctionalExtensionality.

(** ** Lists, over the bare parts of the element's container

    Declared types call these at run time, and should not have to build a whole [spf] for it. *)
Section Lists.
  Context {I S : Type} (P : S -> Type) (sort : forall s, P s -> I).

  Fixpoint list_position (l : list S) : Type :=
    match l with nil => Empty_set | cons s r => P s + list_position r end.

  Fixpoint list_sort (l : list S) : list_position l -> I :=
    match l with
    | nil => fun p => match p with end
    | cons s r => fun p => match p with inl q => sort s q | inr q => list_sort r q end
    end.

  Context (X : I -> Type) {A : Type}.

  Fixpoint list_shape (shape_of : A -> S) (l : list A) : list S :=
    match l with nil => nil | cons a r => cons (shape_of a) (list_shape shape_of r) end.

  Fixpoint list_children (shape_of : A -> S) (children : forall a p, X (sort (shape_of a) p))
      (l : list A) : forall p, X (list_sort (list_shape shape_of l) p) :=
    match l with
    | nil => fun p => match p with end
    | cons a r => fun p =>
        match p with inl q => children a q | inr q => list_children shape_of children r q end
    end.

  Fixpoint list_build (build : forall s, (forall p, X (sort s p)) -> A) (l : list S) :
      (forall p, X (list_sort l p)) -> list A :=
    match l with
    | nil => fun _ => nil
    | cons s r => fun k =>
        cons (build s (fun q => k (inl q))) (list_build build r (fun q => k (inr q)))
    end.
End Lists.

(** Unification copies the body of a former each time that it looks inside, so the proofs are kept
    out of it with [abstract]. *)
Section Formers.
  Context {D : Prop} {I : Type}.

  Definition Const (A : Type) : spf D I.
  Proof.
    refine {|
      spf_functor := Formers.Const A;
      spf_container := {| shape := A; position _ := Empty_set; sort _ p := match p with end |};
      shape_of _ a := a;
      children _ _ _ _ p := match p with end;
      build _ s _ := s |}; abstract easy.
  Defined.

  Definition Var (i : I) : spf D I.
  Proof.
    refine {|
      spf_functor := Formers.Var i;
      spf_container := {| shape := unit; position _ := unit; sort _ _ := i |};
      shape_of _ _ := tt;
      children _ _ f x := let y := f i x in fun _ => y;
      build _ _ k := k tt |}; try abstract reflexivity.
    - abstract (intros X Y R s k l; split; [now intros H []|intro H; apply H]).
    - abstract (now intros X Y R [] []).
  Defined.

  Definition Pair (F G : spf D I) : spf D I.
  Proof.
    refine {|
      spf_functor := Formers.Pair F G;
      spf_container := {|
        shape := shape F * shape G;
        position s := (position F (fst s) + position G (snd s))%type;
        sort s p := match p with inl q => sort F (fst s) q | inr q => sort G (snd s) q end |};
      shape_of _ a := (shape_of F (fst a), shape_of G (snd a));
      children _ _ f a :=
        let k := children F f (fst a) in
        let l := children G f (snd a) in
        fun p => match p with inl q => k q | inr q => l q end;
      build _ s k :=
        (build F (fst s) (fun q => k (inl q)), build G (snd s) (fun q => k (inr q))) |}.
    - abstract (intros X Y f a [q|q]; [exact (children_map F f _ q)|exact (children_map G f _ q)]).
    - abstract (intros X [a b]; exact (f_equal2 pair (build_children F a) (build_children G b))).
    - abstract (intros X Y R s k l; split; [intros [H K] [q|q];
        [exact (proj1 (build_rel F R _ _ _) H q)|]; exact (proj1 (build_rel G R _ _ _) K q)
        | intro H; split; apply build_rel; intro q; [exact (H (inl q))|exact (H (inr q))]]).
    - abstract (intros X Y R [s s'] [t t'] k l [H K];
        exact (f_equal2 pair (rel_shape F H) (rel_shape G K))).
  Defined.

  (** [Pair (Const A) (Var i)], the layer of a stream, with less to allocate when it runs. *)
  Definition Labelled (A : Type) (i : I) : spf D I.
  Proof.
    refine {|
      spf_functor := Formers.Pair (Formers.Const A) (Formers.Var i);
      spf_container := {| shape := A; position _ := unit; sort _ _ := i |};
      shape_of _ a := fst a;
      children _ _ f a := let y := f i (snd a) in fun _ => y;
      build _ s k := (s, k tt) |}.
    - abstract reflexivity.
    - abstract (now intros X []).
    - abstract (intros X Y R s k l; split;
        [now intros [_ H] []|intro H; exact (conj eq_refl (H tt))]).
    - abstract (now intros X Y R s t k l []).
  Defined.

  Definition Pi (A : Type) (F : A -> spf D I) : spf D I.
  Proof.
    refine {|
      spf_functor := Formers.Pi A (fun a => F a);
      spf_container := {|
        shape := forall a, shape (F a);
        position s := { a : A & position (F a) (s a) };
        sort s p := match p with existT _ a q => sort (F a) (s a) q end |};
      shape_of _ k a := shape_of (F a) (k a);
      children _ _ f k p := match p with existT _ a q => children (F a) f (k a) q end;
      build _ s k a := build (F a) (s a) (fun q => k (existT _ a q)) |}.
    - abstract (intros X Y f k [a q]; exact (children_map (F a) f (k a) q)).
    - abstract (intros X k; apply functional_extensionality_dep; intro a;
        exact (build_children (F a) (k a))).
    - abstract (intros X Y R s k l; split; [intros H [a q];
        exact (proj1 (build_rel (F a) R _ _ _) (H a) q) | intros H a; apply build_rel; intro q;
        exact (H (existT _ a q))]).
    - abstract (intros X Y R s t k l H; apply functional_extensionality_dep; intro a;
        exact (rel_shape (F a) (H a))).
  Defined.

  Definition Arrow (A : Type) (F : spf D I) : spf D I := Pi A (fun _ => F).

  Definition Sum (F G : spf D I) : spf D I.
  Proof.
    refine {|
      spf_functor := Formers.Sum F G;
      spf_container := {|
        shape := shape F + shape G;
        position s := match s with inl t => position F t | inr t => position G t end;
        sort s := match s with inl t => sort F t | inr t => sort G t end |};
      shape_of _ a := match a with inl b => inl (shape_of F b) | inr b => inr (shape_of G b) end;
      children _ _ f a := match a with inl b => children F f b | inr b => children G f b end;
      build _ s :=
        match s with
        | inl t => fun k => inl (build F t k)
        | inr t => fun k => inr (build G t k)
        end |}.
    - abstract (intros X Y f [a|a]; exact (children_map _ f a)).
    - abstract (intros X [a|a]; cbn; f_equal; apply build_children).
    - abstract (intros X Y R [s|s] k l; (split; intro H; [inversion_clear H|constructor]);
        now apply (build_rel _ R s k l)).
    - abstract (intros X Y R [s|s] [t|t] k l H; inversion_clear H; f_equal; eapply rel_shape;
        eassumption).
  Defined.

  Definition Option (F : spf D I) : spf D I.
  Proof.
    refine {|
      spf_functor := Formers.Option F;
      spf_container := {|
        shape := option (shape F);
        position s := match s with Some t => position F t | None => Empty_set end;
        sort s := match s with Some t => sort F t | None => fun p => match p with end end |};
      shape_of _ a := match a with Some b => Some (shape_of F b) | None => None end;
      children _ _ f a :=
        match a with Some b => children F f b | None => fun p => match p with end end;
      build _ s :=
        match s with Some t => fun k => Some (build F t k) | None => fun _ => None end |}.
    - abstract (intros X Y f [a|]; [exact (children_map F f a)|intros []]).
    - abstract (intros X [a|]; cbn; f_equal; apply build_children).
    - abstract (intros X Y R [s|] k l; (split; intro H; [inversion_clear H|constructor]);
        [now apply (build_rel _ R s k l)..|intros []]).
    - abstract (intros X Y R [s|] [t|] k l H; inversion_clear H; f_equal; eapply rel_shape;
        eassumption).
  Defined.

  Lemma list_build_rel (F : spf D I) {X Y} (R : forall i, X i -> Y i -> Prop) s : forall k l,
    List.Forall2 (rel F R) (list_build (position F) (sort F) X (build F) s k)
      (list_build (position F) (sort F) Y (build F) s l) <-> forall p, R _ (k p) (l p).
  Proof.
    induction s as [|s r IH]; intros k l; split; intro H.
    - intros [].
    - constructor.
    - inversion_clear H as [|? ? ? ? first rest]. intros [q|q].
      + exact (proj1 (build_rel F R _ _ _) first q).
      + exact (proj1 (IH _ _) rest q).
    - constructor; [apply build_rel|apply IH]; intro q; [exact (H (inl q))|exact (H (inr q))].
  Qed.

  Definition List (F : spf D I) : spf D I.
  Proof.
    refine {|
      spf_functor := Formers.List F;
      spf_container := {|
        shape := list (shape F);
        position := list_position (position F);
        sort := list_sort (position F) (sort F) |};
      shape_of _ := list_shape (shape_of F);
      children X _ f l p :=
        f _ (list_children (position F) (sort F) X (shape_of F) (children F (fun _ x => x)) l p);
      build X := list_build (position F) (sort F) X (build F) |}.
    - abstract reflexivity.
    - abstract (intros X l; induction l as [|a l IH]; [reflexivity|];
        exact (f_equal2 cons (build_children F a) IH)).
    - intros X Y R. exact (list_build_rel F R).
    - abstract (intros X Y R s; induction s as [|s r IH]; intros [|t u] k l H; inversion_clear H;
        f_equal; [eapply rel_shape|eapply IH]; eassumption).
  Defined.
End Formers.
