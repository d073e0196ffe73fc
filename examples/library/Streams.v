(** * Streams, built from an STT, with [smap] and [zip] *)
Require Import CHP.Coco.

Definition streamP (T : Type) : unit -> STT unit := fun _ => prodS (constS T) (slot tt).
Definition streamC (T : Type) : CTT := sttC (streamP T) tt.
Definition stream (T : Type) : Type := <[streamC T]>.

Section Stream.
  Context {T : Type}.

  Definition scons : constC T × streamC T --> streamC T := stt_fold (streamP T) tt.
  Definition sunfold : streamC T --> constC T × streamC T := stt_unfold (streamP T) tt.
  Definition shead : streamC T --> constC T := cfst ∘ sunfold.
  Definition stail : streamC T --> streamC T := csnd ∘ sunfold.

  Lemma scons_productive : productive (uniform_Z 1) scons.
  Proof. coauto. Qed.

  Lemma shead_productive : productive (uniform_Z (-1)) shead.
  Proof. coauto. Qed.

  Lemma stail_productive : productive (uniform_Z (-1)) stail.
  Proof. coauto. Qed.

  Lemma shead_scons a s : shead (scons (a, s)) = a.
  Proof. reflexivity. Qed.

  Lemma stail_scons a s : stail (scons (a, s)) = s.
  Proof. reflexivity. Qed.

  Definition repeat (a : T) : stream T :=
    prime_mover (stt_spe (streamP T)) (X := fun _ => unit) (fun _ _ => (a, tt)) tt tt.

  Fixpoint take (n : nat) (s : stream T) : list T :=
    match n with 0 => nil | S k => cons (shead s) (take k (stail s)) end.
End Stream.

#[export] Hint Resolve scons_productive shead_productive stail_productive : coauto.
#[export] Instance stream_seed T (a : Seed (constC T)) : Seed (streamC T) := repeat a.

Definition zerosF : streamC nat --> streamC nat := scons ∘ (cconst 0 ⊗ cid).

Program Definition zeros : <[streamC nat]> := cfixpoint zerosF _.
Next Obligation. coauto. Qed.

Section Map.
  Context {A B : Type} (g : A -> B).

  (** The seed of [smap] needs no element of [B], since its argument has a head. *)
  Local Instance smap_seed : Seed (expC <[streamC A]> (streamC B)) := fun x => repeat (g (shead x)).

  (** In the first order, the argument is mere data, and we learn nothing of how it is read. *)
  Definition smapF1 : expC <[streamC A]> (streamC B) --> expC <[streamC A]> (streamC B) :=
    cgecurry (scons ∘ (cdata (fun x : <[streamC A]> => g (shead x)) ⊠ cgeapp stail)).

  Program Definition smap1 : stream A -> stream B := cfixpoint smapF1 _.
  Next Obligation. coauto. Qed.

  Definition smapF : (streamC A --> streamC B) -> streamC A --> streamC B :=
    sfindep scons ∘² (sfindep (cdata g ∘ shead) ⊗² (sfself ∘² sfindep stail)).

  Program Definition smap : streamC A --> streamC B := cfixpoint2 (uniform_Z 0) smapF _.
  Next Obligation. coauto. Qed.

  Lemma smap_fix : smapF smap = smap.
  Proof. coauto. Qed.

  Lemma smap_productive : productive (uniform_Z 0) smap.
  Proof. coauto. Qed.

  Lemma smap_eq x : smap x = scons (g (shead x), smap (stail x)).
  Proof. exact (f_equal (fun f => f x) (eq_sym smap_fix)). Qed.

  Lemma smap_either_order : smap = smap1.
  Proof. exact (cfixpoint_unique smapF1 _ smap smap_fix). Qed.
End Map.

Section Zip.
  Context {T : Type} (g : T * T -> T).

  Local Instance zip_seed : Seed (expC <[streamC T × streamC T]> (streamC T)) := fst.

  Definition zipF : (streamC T × streamC T --> streamC T) -> streamC T × streamC T --> streamC T :=
    sfindep scons ∘²
      (sfindep (cany (C1 := constC T × constC T) (C2 := constC T) g ∘ (shead ⊠ shead))
       ⊗² (sfself ∘² sfindep (stail ⊠ stail))).

  Program Definition zip : streamC T × streamC T --> streamC T := cfixpoint2 (uniform_Z 0) zipF _.
  Next Obligation. coauto. Qed.

  Lemma zip_fix : zipF zip = zip.
  Proof. coauto. Qed.

  Lemma zip_productive : productive (uniform_Z 0) zip.
  Proof. coauto. Qed.
End Zip.

#[export] Hint Resolve smap_productive zip_productive : coauto.
Global Opaque zeros smap1 smap zip.
