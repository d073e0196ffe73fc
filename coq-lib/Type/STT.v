(** * Slot-leafed type trees

    An STT gives both an SPE and the CTT of its layers, in which each field has its own level. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import FunctionalExtensionality.
Require Import CHP.Functor.Functor CHP.Functor.Container CHP.Functor.Nodes CHP.Functor.Composition.
Require Import CHP.Type.Leaf CHP.Type.Coalgebra CHP.Type.CTT CHP.Level.Level CHP.Level.Equality.
Require CHP.Type.Final.
Local Open Scope coco_scope.

Inductive STT (I : Type) : Type :=
| slot (i : I)
| snode {A : Type} (F : spf True A) (children : A -> STT I).
Arguments slot {I}.
Arguments snode {I A}.

Section Formers.
  Context {I : Type}.

  Definition prodS (S1 S2 : STT I) : STT I := snode prod_spf (fun b => if b then S1 else S2).
  Definition sumS (S1 S2 : STT I) : STT I := snode sum_spf (fun b => if b then S1 else S2).
  Definition listS (T : STT I) : STT I := snode list_spf (fun _ => T).
  Definition optionS (T : STT I) : STT I := snode option_spf (fun _ => T).
  Definition expS (A : Type) (T : STT I) : STT I := snode (exp_spf A) (fun _ => T).
  Definition constS (A : Type) : STT I :=
    snode (const_spf A) (fun e : Empty_set => match e with end).
End Formers.

Fixpoint stt_spf {I} (T : STT I) : spf True I :=
  match T with
  | slot i => id_spf i
  | snode F children => compose_spf F (fun a => stt_spf (children a))
  end.

Section Plug.
  Context {I : Type} (C : I -> CTT).

  Fixpoint plug (T : STT I) : CTT :=
    match T with
    | slot i => C i
    | snode F children => node F (fun a => plug (children a))
    end.

  Definition flat (T : STT I) : CTT := node (stt_spf T) C.

  Lemma flat_eq T : sem (flat T) = sem (plug T).
  Proof.
    induction T as [|A F children IH]; [reflexivity|].
    exact (f_equal F (functional_extensionality _ _ IH)).
  Qed.

  (** By recursion, since a cast along [flat_eq] would not compute. *)
  Fixpoint conv1 (T : STT I) : flat T --> plug T :=
    match T with
    | slot _ => fun x => x
    | snode F children => map F (fun a => conv1 (children a))
    end.

  Fixpoint conv2 (T : STT I) : plug T --> flat T :=
    match T with
    | slot _ => fun x => x
    | snode F children => map F (fun a => conv2 (children a))
    end.

  Lemma conv1_agree T n x y : equpto (each n) x y -> equpto (each n) (conv1 T x) (conv1 T y).
  Proof.
    induction T as [|A F children IH]; [easy|]. intro H.
    apply (rel_map_left F _ (R := fun a u v => equpto (each n) (conv1 (children a) u) v)); [easy|].
    revert H. apply (rel_map_right F), IH.
  Qed.

  Lemma conv2_agree T n x y : equpto (each n) x y -> equpto (each n) (conv2 T x) (conv2 T y).
  Proof.
    induction T as [|A F children IH]; [easy|]. intro H.
    apply (rel_map_left F _ (R := fun a u v => equpto (each n) (conv2 (children a) u) v)); [easy|].
    revert H. apply (rel_map_right F), IH.
  Qed.

  Lemma conv1_conv2 T x : conv1 T (conv2 T x) = x.
  Proof.
    induction T as [|A F children IH]; [reflexivity|]. apply (rel_eq F).
    generalize (rel_map_self F (fun a => conv2 (children a)) x). apply rel_map_left.
    intros a u v ->. apply IH.
  Qed.

  Lemma conv2_conv1 T x : conv2 T (conv1 T x) = x.
  Proof.
    induction T as [|A F children IH]; [reflexivity|]. apply (rel_eq F).
    generalize (rel_map_self F (fun a => conv1 (children a)) x). apply rel_map_left.
    intros a u v ->. apply IH.
  Qed.
End Plug.

(** ** The coinductive type of a family of STTs *)
Section Coinductive.
  Context {I : Type} (T : I -> STT I).

  Definition stt_spe : spe I := fun i => stt_spf (T i).
  Definition sttC : I -> CTT := finalC stt_spe.
  Definition layerC (i : I) : CTT := plug sttC (T i).

  Definition stt_unfold (i : I) : sttC i --> layerC i :=
    fun x => conv1 sttC (T i) (Final.unfold stt_spe i x).

  Definition stt_fold (i : I) : layerC i --> sttC i :=
    fun x => Final.fold stt_spe i (conv2 sttC (T i) x).

  Lemma stt_unfold_fold i x : stt_unfold i (stt_fold i x) = x.
  Proof. unfold stt_unfold, stt_fold. rewrite Final.unfold_fold. apply conv1_conv2. Qed.

  Lemma stt_fold_unfold i x : stt_fold i (stt_unfold i x) = x.
  Proof. unfold stt_unfold, stt_fold. rewrite conv2_conv1. apply fold_unfold. Qed.
End Coinductive.
