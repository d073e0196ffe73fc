(** * A declared coinductive type is a strictly positive functor of its elements

    Its shape is a value with the elements left out, and its positions are the paths to them. *)
Require Import CHP.Functor.Functor CHP.Functor.Container CHP.Functor.Coinductive CHP.Type.Final.
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import FunctionalExtensionality Setoid.

Definition cast {V : bool -> Type} {b c} (e : b = c) (v : V b) : V c :=
  match e with eq_refl => v end.

Section Paths.
  Context {G : spf True bool} {T : Type -> Type} (out : forall X, T X -> layer G X (T X)).

  Definition extensional : Prop := forall X (s t : T X), related out eq s t -> s = t.

  Definition frame (_ : unit) : container unit := {|
    shape := shape G;
    position s := { p : position G s | sort G s p = false };
    sort _ _ := tt
  |}.

  Definition skeleton : Type := M frame tt.

  Inductive path (s : skeleton) : Type :=
  | here (p : position G (root s)) (e : sort G (root s) p = true)
  | below (p : position G (root s)) (e : sort G (root s) p = false)
      (rest : path (subtree s (exist _ p e))).

  Definition part {X} (s : T X) p {b} (e : sort G (shape_of G (out X s)) p = b) : two X (T X) b :=
    cast e (child G (out X s) p).

  CoFixpoint erase {X} (s : T X) : skeleton :=
    In unit frame tt (shape_of G (out X s)) (fun p => erase (part s (proj1_sig p) (proj2_sig p))).

  (** A path is followed in any skeleton [k] that [s] erases to. *)
  Definition element_in {X} : forall s : T X, path (erase s) -> X :=
    fix follow s q {struct q} :=
      match q with
      | here _ p e => part s p e
      | below _ p e rest => follow (part s p e) rest
      end.

  Context (into : @corecursor G T) (out_into : unfolds out into) (same : extensional).

  Definition filled (X : Type) : Type := { s : skeleton & path s -> X }.

  Definition filling_at {X} (s : skeleton) (k : path s -> X) p b :
      sort G (root s) p = b -> two X (filled X) b :=
    match b return sort G (root s) p = b -> two X (filled X) b with
    | true => fun e => k (here s p e)
    | false => fun e =>
        existT (fun t => path t -> X) (subtree s (exist _ p e)) (fun q => k (below s p e q))
    end.

  Definition fill_step {X} (f : filled X) : layer G X (filled X) :=
    build G (root (projT1 f)) (fun p => filling_at (projT1 f) (projT2 f) p _ eq_refl).

  Definition fill {X} (s : skeleton) (k : path s -> X) : T X :=
    into X (filled X) fill_step (existT _ s k).

  Definition fill_at {X} s (k : path s -> X) p b (e : sort G (root s) p = b) : two X (T X) b :=
    maps (fun x => x) (into X (filled X) fill_step) b (filling_at s k p b e).

  Lemma out_fill {X} s (k : path s -> X) :
    out X (fill s k) = build G (root s) (fun p => fill_at s k p _ eq_refl).
  Proof.
    unfold fill. rewrite out_into. apply rel_eq.
    apply (rel_map_left G _ (R := fun b x y => maps (fun x => x) (into X _ fill_step) b x = y));
      [easy|now apply build_rel].
  Qed.

  (** What holds at a position for each value of its sort holds at the sort that it has. *)
  Lemma at_sort {b : bool} (P : forall c, b = c -> Prop) :
    P b eq_refl <-> (forall e, P true e) /\ (forall e, P false e).
  Proof.
    split.
    - intro H. assert (any : forall c e, P c e) by now intros c []. auto.
    - intros [yes no]. assert (any : forall c e, P c e) by now intros []. apply any.
  Qed.

  Lemma fill_step_rel {X Y} (R : X -> Y -> Prop) (Q : T X -> T Y -> Prop) s k l :
    rel G (rels R Q) (out X (fill s k)) (out Y (fill s l)) <->
    forall p, (forall e, R (k (here s p e)) (l (here s p e))) /\
              (forall e, Q (fill _ (fun q => k (below s p e q))) (fill _ (fun q => l (below s p e q)))).
  Proof.
    rewrite !out_fill, build_rel.
    split; intros H p;
      apply (at_sort (fun b e => rels R Q b (fill_at s k p b e) (fill_at s l p b e))), H.
  Qed.

  Lemma fill_related {X Y} (R : X -> Y -> Prop) s k l :
    related out R (fill s k) (fill s l) <-> forall q, R (k q) (l q).
  Proof.
    split.
    - intros H q. revert k l H.
      induction q as [s p e|s p e q IH]; intros k l H; apply related_step in H;
        destruct (proj1 (fill_step_rel _ _ _ _ _) H p) as [heads tails].
      + apply heads.
      + exact (IH _ _ (tails e)).
    - intros H n. revert s k l H. induction n as [|n IH]; intros s k l H; [exact I|].
      apply fill_step_rel. split; intro e; [apply H|apply IH; auto].
  Qed.

  Lemma fill_shape {X Y} (R : X -> Y -> Prop) s t k l :
    related out R (fill s k) (fill t l) -> s = t.
  Proof.
    intro H. apply bisim_eq. revert s t k l H. cofix again. intros s t k l H. constructor.
    apply related_step in H. rewrite !out_fill in H.
    assert (tails : forall p e, exists m, fill_at t l p false e = fill (subtree t (exist _ p e)) m)
      by (intros p e; eexists; reflexivity).
    revert H tails. generalize (fill_at t l) as parts. generalize (subtree t) as under.
    generalize (root t) as top. intros top under parts H tails.
    destruct (rel_shape G H). constructor. intros [p e].
    destruct (tails p e) as [m E]. apply (again _ _ (fun q => k (below s p e q)) m). rewrite <- E.
    apply (at_sort (fun b e => rels R (related out R) b (fill_at s k p b e) (parts p b e))).
    exact (proj1 (build_rel G _ _ _ _) H p).
  Qed.

  Lemma fill_erase {X} (s : T X) : fill (erase s) (element_in s) = s.
  Proof.
    apply same, (related_coind out eq (fun t s => t = fill (erase s) (element_in s)));
      [clear s|reflexivity].
    intros ? s ->. rewrite out_fill.
    refine (eq_ind _ (rel G _ _) _ _ (build_children G (out X s))). apply build_rel. intro p.
    now apply (at_sort (fun b e => rels eq (fun t s => t = fill (erase s) (element_in s)) b
                                     (fill_at (erase s) (element_in s) p b e) (part s p e))).
  Qed.

  Definition coinductive_spf : spf True unit.
  Proof.
    refine {|
      spf_functor := coinductive_functor out into out_into (map_by_corec_is_map out into out_into);
      spf_container := {| shape := skeleton; position := path; sort _ _ := tt |};
      shape_of X s := erase s;
      children _ _ f s q := f tt (element_in s q);
      build X s k := fill (X := X tt) s k |}.
    - reflexivity.
    - abstract (intros X s; apply fill_erase).
    - abstract (intros X Y R s k l; apply fill_related).
    - abstract (intros X Y R s t k l; apply fill_shape).
  Defined.
End Paths.

(** ** The laws of a generated layer *)

(** [rules] is a nested conjunction of the lemmas that read the constructors' fields. *)
Ltac rewrite_by rules :=
  lazymatch rules with conj ?first ?rest => rewrite ?first; rewrite_by rest | _ => idtac end.

Ltac prove_unfolds corec_eq rules :=
  lazymatch goal with
  | |- unfolds ?out ?into =>
      let step := fresh in let s := fresh in
      intros ? ? step s; open_definition into; rewrite corec_eq at 1;
      repeat open_match; open_definition out; rewrite_by rules; reflexivity
  end.

(** Takes apart [H], which relates two layers that are written out. *)
Ltac open_related H :=
  let first := fresh in
  hnf in H;
  lazymatch type of H with
  | _ /\ _ =>
      destruct H as [first H];
      lazymatch type of first with
      | ?claim => lazymatch eval hnf in claim with _ = _ => cbn in first; try destruct first | _ => idtac end
      end;
      open_related H
  | _ = _ => clear H
  | _ => inversion_clear H as [? ? first|? ? first]; open_related first
  end.

Ltac prove_extensional coinduction :=
  lazymatch goal with
  | |- extensional ?out =>
      let H := fresh in
      intro; apply coinduction; intros ? ? H; apply related_step in H;
      let named := head_of out in
      lazymatch type of H with
      | rel ?G ?R (_ ?s) (_ ?t) =>
          let a := eval red in (out _ s) in let b := eval red in (out _ t) in
          change (rel G R a b) in H
      end;
      revert H; repeat open_match; intro H; open_related H;
      repeat first [assumption|exact (@eq_refl _ _)|constructor]
  end.
