(** * A stream-like type as an SPF: one shape, with a position for each natural number *)
Require Import CHP.Level.Graded CHP.Functor.Functor CHP.Functor.Container.
Local Set Primitive Projections.

Record sequence_type : Type := {
  sequence_of :> Type -> Type;
  element : forall X, sequence_of X -> nat -> X;
  tabulate : forall X, (nat -> X) -> sequence_of X;
  element_tabulate : forall X k n, element X (tabulate X k) n = k n
}.
Arguments element _ {X}.
Arguments tabulate _ {X}.
Arguments element_tabulate _ {X}.

Definition extensional (T : sequence_type) : Prop :=
  forall X (s t : T X), (forall n, element T s n = element T t n) -> s = t.

(** The functor needs no axiom. Only the isomorphism with its container needs [extensional]. *)
Definition sequence_functor {D : Prop} (T : sequence_type) : functor D unit.
Proof.
  refine {|
    apply X := T (X tt);
    map _ _ f s := tabulate T (fun n => f tt (element T s n));
    rel _ _ R s t := forall n, R tt (element T s n) (element T t n);
    gather _ R c ok := tabulate T (fun k =>
      exist (fun s => D -> chain (fun n => R n tt) s)
        (fun n => element T (c n) k) (fun d n m le => ok d n m le k)) |};
    eauto.
  - intros X Y f s n. now rewrite element_tabulate.
  - intros X R c ok H n k. rewrite element_tabulate. split; [reflexivity|].
    intros i j le. now apply H.
Defined.

Definition sequence_spf {D : Prop} (T : sequence_type) (same : extensional T) : spf D unit.
Proof.
  refine {|
    spf_functor := sequence_functor T;
    spf_container := {| shape := unit; position _ := nat; sort _ _ := tt |};
    shape_of _ _ := tt;
    children _ _ f s n := f tt (element T s n);
    build X _ k := tabulate T (X := X tt) k |}.
  - reflexivity.
  - intros X s. apply same, element_tabulate.
  - intros X Y R s k l. cbn. split; intros H n; specialize (H n);
      now rewrite !element_tabulate in *.
  - now intros X Y R [] [].
Defined.

(** ** From a head, a tail and a way to tabulate *)
Section Streams.
  Context (T : Type -> Type) (head : forall X, T X -> X) (tail : forall X, T X -> T X).
  Context (from : forall X, (nat -> X) -> nat -> T X).
  Context (head_from : forall X k n, head X (from X k n) = k n).
  Context (tail_from : forall X k n, tail X (from X k n) = from X k (S n)).

  Fixpoint nth {X} (s : T X) (n : nat) : X :=
    match n with 0 => head X s | S m => nth (tail X s) m end.

  Lemma nth_from X k n : forall start, nth (from X k start) n = k (start + n).
  Proof.
    induction n as [|n IH]; intro start; cbn.
    - now rewrite head_from, <- plus_n_O.
    - now rewrite tail_from, IH, <- plus_n_Sm.
  Qed.

  Definition streams : sequence_type := {|
    sequence_of := T;
    element := @nth;
    tabulate X k := from X k 0;
    element_tabulate X k n := nth_from X k n 0
  |}.

  Lemma streams_extensional :
    (forall X (R : T X -> T X -> Prop),
       (forall s t, R s t -> head X s = head X t /\ R (tail X s) (tail X t)) ->
       forall s t, R s t -> s = t) ->
    extensional streams.
  Proof.
    intros coinduction X. apply coinduction. intros s t H.
    split; [exact (H 0)|exact (fun n => H (S n))].
  Qed.
End Streams.
