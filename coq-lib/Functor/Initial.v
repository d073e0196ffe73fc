(** * Inductive layers: well-founded trees, as a strictly positive functor of what they hold

    Constructor number [c] holds a value of [payload c], and a subtree for each element of
    [arity c]. Constructors can be told apart by computation, so limits compute. *)
Require Import CHP.Level.Graded CHP.Functor.Functor CHP.Functor.Container.
Require CHP.Functor.Formers.
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import FunctionalExtensionality.

Fixpoint same_tag (c d : nat) : option (c = d) :=
  match c, d with
  | 0, 0 => Some eq_refl
  | S c, S d => option_map (f_equal S (y := d)) (same_tag c d)
  | _, _ => None
  end.

Lemma same_tag_refl c : same_tag c c = Some eq_refl.
Proof. induction c as [|c IH]; cbn; [|rewrite IH]; reflexivity. Qed.

Section Trees.
  Context {D : Prop} {I : Type} (payload : nat -> spf D I) (arity : nat -> Type).

  Inductive tree (X : I -> Type) : Type :=
    Node c (held : payload c X) (subtrees : arity c -> tree X).
  Arguments Node {X}.

  Inductive tree_rel {X Y} (R : forall i, X i -> Y i -> Prop) : tree X -> tree Y -> Prop :=
    node_rel c a b k l : rel (payload c) R a b -> (forall p, tree_rel R (k p) (l p)) ->
      tree_rel R (Node c a k) (Node c b l).

  Fixpoint tree_map {X Y} (f : forall i, X i -> Y i) (t : tree X) : tree Y :=
    match t with Node c a k => Node c (map (payload c) f a) (fun p => tree_map f (k p)) end.

  (** The parts of [t] if its constructor is [c], and otherwise the given ones. *)
  Definition parts_or {X} c (default : payload c X * (arity c -> tree X)) (t : tree X) :=
    match t with
    | Node d a k =>
        match same_tag d c with
        | Some E => eq_rect d (fun e => payload e X * (arity e -> tree X))%type (a, k) c E
        | None => default
        end
    end.

  Lemma parts_or_node {X} c default (a : payload c X) k : parts_or c default (Node c a k) = (a, k).
  Proof. cbn. now rewrite same_tag_refl. Qed.

  Lemma node_related {X Y} {R : forall i, X i -> Y i -> Prop} {c a k t} :
    tree_rel R (Node c a k) t -> exists b l, t = Node c b l.
  Proof.
    intro H. change (match Node c a k with Node d _ _ => exists b l, t = Node d b l end).
    destruct H. eauto.
  Qed.

  Lemma parts_related {X Y} {R : forall i, X i -> Y i -> Prop} {c a k b l} :
    tree_rel R (Node c a k) (Node c b l) ->
    rel (payload c) R a b /\ forall p, tree_rel R (k p) (l p).
  Proof.
    assert (parts : forall s t, tree_rel R s t ->
      match s with Node d a k => forall default,
        rel (payload d) R a (fst (parts_or d default t)) /\
        forall p, tree_rel R (k p) (snd (parts_or d default t) p) end).
    { intros s t [] default. now rewrite parts_or_node. }
    intro H. specialize (parts _ _ H (b, l)). now rewrite parts_or_node in parts.
  Qed.

  Section Gather.
    Context (X : I -> Type) (R : nat -> forall i, X i -> X i -> Prop).

    Lemma chain_parts {s c a k} : s 0 = Node c a k -> chain (fun n => tree_rel (R n)) s ->
      chain (fun n => rel (payload c) (R n)) (fun n => fst (parts_or c (a, k) (s n))) /\
      forall p, chain (fun n => tree_rel (R n)) (fun n => snd (parts_or c (a, k) (s n)) p).
    Proof.
      intros E H.
      assert (node : forall n, exists b l, s n = Node c b l).
      { intro n. generalize (chain_first H n). rewrite E. apply node_related. }
      split; [|intro p]; intros n m le; generalize (H n m le);
        destruct (node n) as (b & l & ->), (node m) as (b' & l' & ->); rewrite !parts_or_node;
        intro K; apply (parts_related K).
    Qed.

    Lemma first_subtree {s : nat -> tree X} {c a k} :
      s 0 = Node c a k -> forall p, snd (parts_or c (a, k) (s 0)) p = k p.
    Proof. intros -> p. now rewrite parts_or_node. Qed.

    Fixpoint gather_tree s (ok : D -> chain (fun n => tree_rel (R n)) s) first {struct first} :
        s 0 = first -> tree (fun i => sequence D (fun n => R n i)) :=
      match first with
      | Node c a k => fun E =>
          Node c
            (gather (payload c) R (fun n => fst (parts_or c (a, k) (s n)))
               (fun d => proj1 (chain_parts E (ok d))))
            (fun p => gather_tree (fun n => snd (parts_or c (a, k) (s n)) p)
               (fun d => proj2 (chain_parts E (ok d)) p) (k p) (first_subtree E p))
      end.

    Lemma gather_tree_rel first n : forall s ok E, chain (fun n => tree_rel (R n)) s ->
      tree_rel (fun i g x => proj1_sig g n = x /\ chain (fun n => R n i) (proj1_sig g))
        (gather_tree s ok first E) (s n).
    Proof.
      induction first as [c a k IH]; intros s ok E H. destruct (chain_parts E H) as [held subtrees].
      assert (whole : Node c (fst (parts_or c (a, k) (s n))) (snd (parts_or c (a, k) (s n))) = s n).
      { generalize (chain_first H n). rewrite E. intros (b & l & ->)%node_related.
        now rewrite parts_or_node. }
      refine (eq_ind _ (tree_rel _ _) _ _ whole). constructor.
      - exact (gather_rel _ R _ _ held n).
      - intro p. exact (IH p _ _ _ (subtrees p)).
    Qed.
  End Gather.

  Lemma tree_graph X Y (f : forall i, X i -> Y i) t :
    tree_rel (fun i x y => f i x = y) t (tree_map f t).
  Proof. induction t; constructor; [apply rel_graph|assumption]. Qed.

  Lemma tree_flip X Y (R : forall i, X i -> Y i -> Prop) (Q : forall i, Y i -> X i -> Prop) :
    (forall i x y, R i x y -> Q i y x) -> forall s t, tree_rel R s t -> tree_rel Q t s.
  Proof. induction 2; constructor; [eapply rel_flip|]; eassumption. Qed.

  Lemma tree_trans X Y Z (R : forall i, X i -> Y i -> Prop) (Q : forall i, Y i -> Z i -> Prop)
      (P : forall i, X i -> Z i -> Prop) : (forall i x y z, R i x y -> Q i y z -> P i x z) ->
    forall s t u, tree_rel R s t -> tree_rel Q t u -> tree_rel P s u.
  Proof.
    intros sub s t u H. revert u. induction H as [c a b k l held _ IH]; intros u K.
    destruct (node_related K) as (b' & l' & ->), (parts_related K) as [held' subtrees].
    constructor; [exact (rel_trans _ sub held held')|auto].
  Qed.

  Lemma tree_meet X Y (R : nat -> forall i, X i -> Y i -> Prop) s t :
    (forall n, tree_rel (R n) s t) -> tree_rel (fun i x y => forall n, R n i x y) s t.
  Proof.
    intro H. induction (H 0) as [c a b k l _ _ IH].
    constructor; [apply rel_meet|intro p; apply IH]; intro n; apply (parts_related (H n)).
  Qed.

  (** ** The container *)

  Inductive skeleton : Type := Bone c (held : shape (payload c)) (subtrees : arity c -> skeleton).

  Fixpoint place (s : skeleton) : Type :=
    match s with Bone c a k => position (payload c) a + { p : arity c & place (k p) } end.

  Fixpoint sort_at (s : skeleton) : place s -> I :=
    match s with
    | Bone c a k => fun q =>
        match q with inl q => sort (payload c) a q | inr (existT _ p q) => sort_at (k p) q end
    end.

  Fixpoint skeleton_of {X} (t : tree X) : skeleton :=
    match t with Node c a k => Bone c (shape_of (payload c) a) (fun p => skeleton_of (k p)) end.

  Fixpoint held_at {X} (t : tree X) : forall q, X (sort_at (skeleton_of t) q) :=
    match t with
    | Node c a k => fun q =>
        match q with inl q => child (payload c) a q | inr (existT _ p q) => held_at (k p) q end
    end.

  Fixpoint grow {X} (s : skeleton) : (forall q, X (sort_at s q)) -> tree X :=
    match s with
    | Bone c a k => fun held =>
        Node c (build (payload c) a (fun q => held (inl q)))
          (fun p => grow (k p) (fun q => held (inr (existT _ p q))))
    end.

  Lemma grow_held X (t : tree X) : grow (skeleton_of t) (held_at t) = t.
  Proof.
    induction t as [c a k IH].
    exact (f_equal2 (Node c) (build_children (payload c) a) (functional_extensionality _ _ IH)).
  Qed.

  Lemma grow_rel X Y (R : forall i, X i -> Y i -> Prop) s : forall k l,
    tree_rel R (grow s k) (grow s l) <-> forall q, R _ (k q) (l q).
  Proof.
    induction s as [c a subtrees IH]; intros k l; split; intro H.
    - destruct (parts_related H) as [held below]. intros [q|[p q]].
      + exact (proj1 (build_rel _ R _ _ _) held q).
      + exact (proj1 (IH p _ _) (below p) q).
    - constructor; [apply build_rel|intro p; apply IH]; intro q.
      + exact (H (inl q)).
      + exact (H (inr (existT _ p q))).
  Qed.

  Lemma grow_shape X Y (R : forall i, X i -> Y i -> Prop) s : forall t k l,
    tree_rel R (grow s k) (grow t l) -> s = t.
  Proof.
    induction s as [c a subtrees IH]; intros [d b others] k l H.
    assert (E : d = c) by (destruct (node_related H) as (? & ? & E); now injection E).
    subst d. destruct (parts_related H) as [held below].
    apply (f_equal2 (Bone c) (rel_shape _ held)), functional_extensionality.
    intro p. exact (IH p _ _ _ (below p)).
  Qed.

  (** ** A user's inductive type, which is isomorphic to the trees *)

  Context (T : (I -> Type) -> Type) (to : forall X, T X -> tree X).
  Context (make : forall X c, payload c X -> (arity c -> T X) -> T X).

  Fixpoint from X (t : tree X) : T X :=
    match t with Node c a k => make X c a (fun p => from X (k p)) end.

  Context (from_to : forall X t, from X (to X t) = t).
  Context (to_make : forall X c a k, to X (make X c a k) = Node c a (fun p => to X (k p))).

  Lemma to_from X t : to X (from X t) = t.
  Proof.
    induction t as [c a k IH]. cbn. rewrite to_make. f_equal. now apply functional_extensionality.
  Qed.

  Definition layer_functor : functor D I.
  Proof.
    refine {|
      apply := T;
      map X Y f t := from Y (tree_map f (to X t));
      rel X Y R s t := tree_rel R (to X s) (to Y t);
      gather X R s ok := from _ (gather_tree X R (fun n => to X (s n)) ok (to X (s 0)) eq_refl) |}.
    - abstract (intros; rewrite to_from; apply tree_graph).
    - abstract (intros X Y R Q sub s t; now apply tree_flip).
    - abstract (intros X Y Z R Q P sub s t u; now apply tree_trans).
    - abstract (intros X Y R s t; apply tree_meet).
    - abstract (intros X R s ok H n; rewrite to_from;
          exact (gather_tree_rel X R _ n (fun n => to X (s n)) ok eq_refl H)).
  Defined.

  Definition layer_spf : spf D I.
  Proof.
    refine {|
      spf_functor := layer_functor;
      spf_container := {| shape := skeleton; position := place; sort := sort_at |};
      shape_of X t := skeleton_of (to X t);
      children X _ f t q := f _ (held_at (to X t) q);
      build X s k := from X (grow s k) |}.
    - reflexivity.
    - abstract (intros X t;
          exact (eq_trans (f_equal (from X) (grow_held X (to X t))) (from_to X t))).
    - abstract (intros X Y R s k l; cbn; rewrite !to_from; apply grow_rel).
    - abstract (intros X Y R s t k l; cbn; rewrite !to_from; apply grow_shape).
  Defined.
End Trees.

(** ** The two laws of a generated isomorphism *)

Ltac open_parts :=
  repeat match goal with
         | part : _ |- _ =>
             lazymatch type of part with
             | (_ * _)%type => destruct part
             | unit => destruct part
             | Empty_set => destruct part
             end
         end.

Ltac open_arity p :=
  lazymatch type of p with
  | (_ + _)%type => destruct p as [p|p]; open_arity p
  | _ => open_parts
  end.

Ltac prove_from_to :=
  let t := fresh "t" in
  intros ? t; induction t; cbn; f_equal;
  repeat (apply functional_extensionality; intro); auto.

(** Goes through the numbers of the constructors, and then the rest, whose payload is empty. *)
Ltac each_tag c finish :=
  first [solve [finish tt]|destruct c as [|c]; [solve [finish tt]|each_tag c finish]].

Ltac prove_to_make :=
  let c := fresh "c" in let a := fresh "a" in let p := fresh "p" in
  intros ? c;
  each_tag c ltac:(fun _ =>
    intros a ?; cbn in a; open_parts; cbn; f_equal;
    apply functional_extensionality; intro p; cbn in p; open_arity p; reflexivity).

(** Proves that a constructor is parametric, from the premises about its fields. *)
Ltac prove_related :=
  let p := fresh "p" in
  intros; constructor;
  [ repeat first [ reflexivity
                 | match goal with premise : _ |- _ => solve [apply premise; reflexivity] end
                 | split | intro ]
  | intro p; cbn in p; open_arity p;
    match goal with premise : _ |- _ => solve [apply premise; reflexivity] end ].
