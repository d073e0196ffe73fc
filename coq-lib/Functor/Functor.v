(** * Indexed functors with a relator

    This is all that levels and limits ask of a type former, and nothing here needs an axiom. *)
Require Import CHP.Level.Graded.
Local Set Primitive Projections.

(** A sequence that is known to be a chain if [D] holds. *)
Definition sequence (D : Prop) {X : Type} (R : nat -> X -> X -> Prop) : Type :=
  { c : nat -> X | D -> chain R c }.

(** [I] names the sorts of the children. [D] is [True] if some field's type depends on an earlier
    field: [gather] then transports along equal shapes, so it needs a chain. Otherwise [D] can be
    [False], and [gather] takes any sequence. *)
Record functor (D : Prop) (I : Type) : Type := {
  apply :> (I -> Type) -> Type;
  map : forall X Y, (forall i, X i -> Y i) -> apply X -> apply Y;
  rel : forall X Y, (forall i, X i -> Y i -> Prop) -> apply X -> apply Y -> Prop;
  rel_graph : forall X Y f a, rel X Y (fun i x y => f i x = y) a (map X Y f a);
  rel_flip : forall X Y (R : forall i, X i -> Y i -> Prop) (Q : forall i, Y i -> X i -> Prop),
    (forall i x y, R i x y -> Q i y x) -> forall a b, rel X Y R a b -> rel Y X Q b a;
  rel_trans : forall X Y Z (R : forall i, X i -> Y i -> Prop) (Q : forall i, Y i -> Z i -> Prop)
      (P : forall i, X i -> Z i -> Prop),
    (forall i x y z, R i x y -> Q i y z -> P i x z) ->
    forall a b c, rel X Y R a b -> rel Y Z Q b c -> rel X Z P a c;
  rel_meet : forall X Y (R : nat -> forall i, X i -> Y i -> Prop) a b,
    (forall n, rel X Y (R n) a b) -> rel X Y (fun i x y => forall n, R n i x y) a b;
  (** Turns a sequence of layers of one shape into one layer of sequences. *)
  gather : forall X (R : nat -> forall i, X i -> X i -> Prop) (c : nat -> apply X),
    (D -> chain (fun n => rel X X (R n)) c) -> apply (fun i => sequence D (fun n => R n i));
  gather_rel : forall X R c ok, chain (fun n => rel X X (R n)) c -> forall n,
    rel _ X (fun i g x => proj1_sig g n = x /\ chain (fun n => R n i) (proj1_sig g))
      (gather X R c ok) (c n)
}.
Arguments apply {D I}.
Arguments map {D I} _ {X Y}.
Arguments rel {D I} _ {X Y}.
Arguments rel_graph {D I} _ {X Y}.
Arguments rel_flip {D I} _ {X Y R Q} _ {a b}.
Arguments rel_trans {D I} _ {X Y Z R Q P} _ {a b c}.
Arguments rel_meet {D I} _ {X Y R a b}.
Arguments gather {D I} _ {X}.
Arguments gather_rel {D I} _ {X}.

Section Laws.
  Context {D : Prop} {I : Type} (F : functor D I).

  Lemma rel_mono {X Y} {R Q : forall i, X i -> Y i -> Prop} :
    (forall i x y, R i x y -> Q i x y) -> forall a b, rel F R a b -> rel F Q a b.
  Proof.
    intros sub a b H. apply (rel_flip F (R := fun i y x => R i x y)); [auto|].
    revert H. apply rel_flip. auto.
  Qed.

  Lemma rel_map_self {X Y} (f : forall i, X i -> Y i) a :
    rel F (fun i y x => y = f i x) (map F f a) a.
  Proof. generalize (rel_graph F f a). apply rel_flip. auto. Qed.

  Lemma rel_refl {X} {R : forall i, X i -> X i -> Prop} :
    (forall i x, R i x x) -> forall a, rel F R a a.
  Proof.
    intros refl a. refine (rel_trans F _ (rel_graph F (fun _ x => x) a) (rel_map_self _ a)).
    intros i x y z -> ->. apply refl.
  Qed.

  Lemma rel_map_left {X Y Z} (f : forall i, X i -> Z i) {R : forall i, X i -> Y i -> Prop}
      {Q : forall i, Z i -> Y i -> Prop} :
    (forall i x y, R i x y -> Q i (f i x) y) -> forall a b, rel F R a b -> rel F Q (map F f a) b.
  Proof.
    intros sub a b. refine (rel_trans F _ (rel_map_self f a)). intros i z x y ->. apply sub.
  Qed.

  Lemma rel_map_right {X Y Z} (f : forall i, Y i -> Z i) {R : forall i, X i -> Y i -> Prop}
      {Q : forall i, X i -> Z i -> Prop} :
    (forall i x y, R i x y -> Q i x (f i y)) -> forall a b, rel F R a b -> rel F Q a (map F f b).
  Proof.
    intros sub a b H. refine (rel_trans F _ H (rel_graph F f b)).
    intros i x y z r <-. now apply sub.
  Qed.
End Laws.

Lemma chain_first {X} {R : nat -> X -> X -> Prop} {c} : chain R c -> forall n, R 0 (c 0) (c n).
Proof. intros H n. apply H, le_0_n. Qed.
