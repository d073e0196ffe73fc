(** * Extending the library from outside: streams as an SPF, with two new combinators

    The levels of [streamsC C] say how deep each element is known, and not how many elements are. *)
Require Import CHP.Coco Examples.library.Streams.
Require Import CHP.Functor.Container.
Require CHP.Functor.Sequence.

Definition from (X : Type) (k : nat -> X) : nat -> stream X :=
  prime_mover (stt_spe (streamP X)) (X := fun _ => nat) (fun _ n => (k n, S n)) tt.

Definition streams : Sequence.sequence_type :=
  Sequence.streams stream (@shead) (@stail) from (fun _ _ _ => eq_refl) (fun _ _ _ => eq_refl).

Lemma streams_extensional : Sequence.extensional streams.
Proof.
  apply Sequence.streams_extensional. intros X R step s t related.
  apply (@equpto_each_eq (streamC X) _). intro n. revert s t related.
  induction n as [|n IH]; intros s t related; [exact I|].
  destruct (step s t related) as [head tail].
  exact (conj head (IH _ _ tail)).
Qed.

Definition stream_spf : spf True unit := Sequence.sequence_spf streams streams_extensional.
Definition streamsC : CTT -> CTT := unary stream_spf.
Definition streamsS {I} (T : STT I) : STT I := snode stream_spf (fun _ => T).

#[export] Instance stream_one_shape : OneShape stream_spf := fun _ _ _ _ => I.

(** ** [smap] as a combinator *)

Definition csmap {C1 C2} (f : C1 --> C2) : streamsC C1 --> streamsC C2 := smap f.

Definition sfsmap {X C1 C2} (F : X -> C1 --> C2) : X -> streamsC C1 --> streamsC C2 :=
  fun f => csmap (F f).

Lemma element_smap {A B} (g : A -> B) n :
  forall s, Sequence.element streams (smap g s) n = g (Sequence.element streams s n).
Proof. induction n as [|n IH]; intro s; rewrite smap_eq; [reflexivity|apply IH]. Qed.

Lemma csmap_fmap {C1 C2} (f : C1 --> C2) s : csmap f s = fmap stream_spf f s.
Proof.
  apply streams_extensional. intro n.
  exact (eq_trans (element_smap f n s) (eq_sym (Sequence.element_tabulate streams _ n))).
Qed.

Lemma csmap_productive {C1 C2} p (f : C1 --> C2) : productive p f -> productive (pmap p) (csmap f).
Proof. intros H l x y. rewrite !csmap_fmap. now apply (productive_map stream_spf). Qed.

Lemma sfsmap_productive {C1 C2 C3 C4} p0 p q (F : (C1 --> C2) -> C3 --> C4) :
  so_productive p0 p q F -> so_productive p0 (pmap p) (punder q) (sfsmap F).
Proof.
  intros H l f g same x y. unfold sfsmap. rewrite !csmap_fmap.
  now apply (so_map p0 stream_spf p q F).
Qed.

#[export] Hint Extern 1 (productive _ (csmap _)) => eapply csmap_productive : coauto.
#[export] Hint Extern 1 (so_productive _ _ _ (sfsmap _)) => eapply sfsmap_productive : coauto.

(** ** A tree whose children form a stream, and its map *)

Definition fanP (T : Type) : unit -> STT unit := fun _ => prodS (constS T) (streamsS (slot tt)).
Definition fanC (T : Type) : CTT := sttC (fanP T) tt.

Definition fcons {T} : constC T × streamsC (fanC T) --> fanC T := stt_fold (fanP T) tt.
Definition funfold {T} : fanC T --> constC T × streamsC (fanC T) := stt_unfold (fanP T) tt.

Section Map.
  Context {T : Type} (g : T -> T).

  Local Instance fan_map_seed : Seed (expC <[fanC T]> (fanC T)) := fun t => t.

  Definition fan_mapF : (fanC T --> fanC T) -> fanC T --> fanC T :=
    sfindep fcons ∘² (sfindep (cdata g) ⊠² sfsmap sfself) ∘² sfindep funfold.

  Program Definition fan_map : fanC T --> fanC T := cfixpoint2 (uniform_Z 0) fan_mapF _.
  Next Obligation. coauto. Qed.

  Lemma fan_map_fix : fan_mapF fan_map = fan_map.
  Proof. coauto. Qed.

  Lemma map_children_productive :
    productive (uniform_Z 0) (fcons ∘ (cid ⊠ csmap fan_map) ∘ funfold).
  Proof. coauto. Qed.
End Map.
