(** * Gluing: requirements that can be met two at a time can be met all at once

    A requirement is to agree with a given element up to a given level. This needs choice. *)
Local Set Warnings "-deprecated-from-Coq,-notation-for-abbreviation".
From Coq Require Import ClassicalEpsilon PeanoNat Lia.
Require Import CHP.Level.Graded CHP.Functor.Functor CHP.Functor.Container.
Require Import CHP.Type.CTT CHP.Level.Level CHP.Level.Equality CHP.Level.Hyper.

Definition requirements (C : CTT) : Type := sem C -> level C -> Prop.

Definition meets {C} (K : requirements C) (z : sem C) : Prop := forall x l, K x l -> equpto l z x.

Definition compatible {C} (K : requirements C) : Prop :=
  forall x l y m, K x l -> K y m -> exists z, equpto l z x /\ equpto m z y.

Lemma leaf_glues {D I} (L : Leaf.leaf D I) i delay (K : requirements (ident L i delay)) :
  sem (ident L i delay) -> compatible K -> exists z, meets K z.
Proof.
  set (C := ident L i delay) in *. intros start pairs.
  assert (close : forall x l y m n, K x l -> K y m -> n <= l -> n <= m -> @equpto C n x y).
  { intros x l y m n Hx Hy low lower. destruct (pairs x l y m Hx Hy) as (z & zx & zy).
    apply (equpto_trans _ _ z); [apply equpto_sym, (@equpto_le C _ l)|apply (@equpto_le C _ m)];
      assumption. }
  destruct (greatest_or_unbounded (fun n => exists x, K x n))
    as [empty|[(n & [z Hz] & greatest)|unbounded]].
  - exists start. intros x l H. destruct (empty l). now exists x.
  - exists z. intros x l H. apply (close z n x l); eauto.
  - destruct (choice (fun n x => exists m, n <= m /\ K x m)) as [c deep].
    { intro n. destruct (unbounded n) as (m & le & x & H). now exists x, m. }
    assert (ok : chain (fun n => @equpto C (each n)) c).
    { intros n m le. destruct (deep n) as (a & ? & ?), (deep m) as (b & ? & ?).
      apply (close _ a _ b); auto. cbn. lia. }
    exists (climit C c ok). intros x l H. apply (equpto_trans _ _ _ _ (climit_agree C c ok l)).
    destruct (deep l) as (a & ? & ?). now apply (close _ a _ l).
Qed.

Section Node.
  Context {A : Type} (G : spf True A) (children : A -> CTT) (K : requirements (node G children)).
  Context (pairs : compatible K).
  Local Notation X := (fun a => sem (children a)).

  (** What [K] asks of the child at one position of the shape [s]. *)
  Let at_position s (p : position G s) : requirements (children (sort G s p)) :=
    fun x l => exists k levels, K (build G (X := X) s k) (Some levels) /\ x = k p /\ l = levels _.

  Let position_compatible s p : compatible (at_position s p).
  Proof.
    intros x l y m (k & ls & Hk & -> & ->) (k' & ms & Hk' & -> & ->).
    destruct (pairs _ _ _ _ Hk Hk') as (z & first & second).
    destruct (build_surjective G z) as (t & j & ->). destruct (rel_shape G first). exists (j p).
    exact (conj (proj1 (build_rel G _ _ _ _) first p) (proj1 (build_rel G _ _ _ _) second p)).
  Qed.

  Lemma node_glues :
    (forall a (Q : requirements (children a)), X a -> compatible Q -> exists z, meets Q z) ->
    sem (node G children) -> exists z, meets K z.
  Proof.
    intros IH start. destruct (classic (exists x ls, K x (Some ls))) as [(x & ls & H)|none].
    - destruct (build_surjective G x) as (s & k & ->).
      pose proof (fun p => constructive_indefinite_description _
        (IH _ (at_position s p) (k p) (position_compatible s p))) as glued.
      exists (build G (X := X) s (fun p => proj1_sig (glued p))). intros y [ms|] Hy; [|exact I].
      destruct (pairs _ _ _ _ H Hy) as (z & first & second).
      destruct (build_surjective G z) as (t & j & ->), (build_surjective G y) as (u & k' & ->).
      destruct (rel_shape G first), (rel_shape G second). apply build_rel. intro p.
      apply (proj2_sig (glued p)). now exists k', ms.
    - exists start. intros x [ls|] H; [|exact I]. destruct none. now exists x, ls.
  Qed.
End Node.

Theorem gluing {C} (K : requirements C) :
  polynomial_tree C -> sem C -> compatible K -> exists z, meets K z.
Proof.
  induction C as [|A F children IH]; [intros _; apply leaf_glues|].
  intros [[G <-] parts] start pairs. apply (node_glues G children K pairs); auto.
Qed.
