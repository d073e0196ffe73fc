(** * The standard vectors of one length, as a strictly positive functor *)
Require Import CHP.Level.Relator CHP.Functor.Functor CHP.Functor.Container CHP.Type.Nested.
Require CHP.Functor.Strict.
Local Set Warnings "-deprecated-from-Coq,-stdlib-vector,-warn-library-file-stdlib-vector".
From Coq Require Vector.

Section Isomorphic.
  Context (G : former) (T : Type -> Type).
  Context (to : forall X, T (X tt) -> G X) (from : forall X, G X -> T (X tt)).
  Context (to_from : forall X a, to X (from X a) = a) (from_to : forall X t, from X (to X t) = t).

  Definition isomorphic_functor : functor True unit.
  Proof.
    refine {|
      apply X := T (X tt);
      map X Y f t := from Y (map G f (to X t));
      rel X Y R s t := rel G R (to X s) (to Y t);
      gather X R c ok := from _ (gather G R (fun n => to X (c n)) ok) |}.
    - abstract (intros; rewrite to_from; apply rel_graph).
    - abstract (intros X Y R Q sub s t; now apply rel_flip).
    - abstract (intros X Y Z R Q P sub s t u; now apply rel_trans).
    - abstract (intros X Y R s t; apply rel_meet).
    - abstract (intros X R c ok H n; rewrite to_from;
        exact (gather_rel G R (fun n => to X (c n)) ok H n)).
  Defined.

  Definition isomorphic : former.
  Proof.
    refine {|
      spf_functor := isomorphic_functor;
      spf_container := G;
      shape_of X t := shape_of G (to X t);
      children X _ f t := children G f (to X t);
      build X s k := from X (build G s k) |}.
    - abstract (intros; apply children_map).
    - abstract (intros X t; cbn; rewrite build_children; apply from_to).
    - abstract (intros X Y R s k l; cbn; rewrite !to_from; apply build_rel).
    - abstract (intros X Y R s t k l; cbn; rewrite !to_from; apply rel_shape).
  Defined.
End Isomorphic.

Fixpoint tuple (n : nat) : former :=
  match n with 0 => Strict.Const unit | S k => Strict.Pair (Strict.Var tt) (tuple k) end.

Fixpoint to_tuple n X (v : Vector.t (X tt) n) : tuple n X :=
  match v with Vector.nil _ => tt | Vector.cons _ a k rest => (a, to_tuple k X rest) end.

Fixpoint of_tuple n X : tuple n X -> Vector.t (X tt) n :=
  match n with
  | 0 => fun _ => Vector.nil _
  | S k => fun p => Vector.cons _ (fst p) k (of_tuple k X (snd p))
  end.

Lemma to_of_tuple n X a : to_tuple n X (of_tuple n X a) = a.
Proof. induction n as [|n IH]; destruct a; cbn; [|rewrite IH]; reflexivity. Qed.

Lemma of_to_tuple n X v : of_tuple n X (to_tuple n X v) = v.
Proof. induction v as [|a n v IH]; cbn; [|rewrite IH]; reflexivity. Qed.

Definition vector (n : nat) : former :=
  isomorphic (tuple n) (fun X => Vector.t X n) (to_tuple n) (of_tuple n)
    (to_of_tuple n) (of_to_tuple n).

Lemma map_related {n X Y} (R : X -> X -> Prop) (Q : Y -> Y -> Prop) {f g} {s t : Vector.t X n} :
  respects R Q f g -> nested_rel (vector n) R s t ->
  nested_rel (vector n) Q (Vector.map f s) (Vector.map g t).
Proof.
  apply (Nested.map_related (vector n) (m := fun X Y f => Vector.map f (n := n))).
  clear. intros X Y f s. induction s as [|a n s IH]; [reflexivity|].
  exact (f_equal (Vector.cons Y (f a) n) IH).
Qed.
