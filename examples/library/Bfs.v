(** * Infinite binary trees, and their breadth-first labelling *)
Local Set Warnings "-notation-for-abbreviation".
Require Import CHP.Coco Examples.library.Streams.

Definition bintreeP (T : Type) : unit -> STT unit :=
  fun _ => prodS (prodS (constS T) (slot tt)) (slot tt).
Definition bintreeC (T : Type) : CTT := sttC (bintreeP T) tt.

Section Tree.
  Context {T : Type}.
  Local Notation tree := (bintreeC T).

  Definition bcons : constC T × tree × tree --> tree := stt_fold (bintreeP T) tt.
  Definition bunfold : tree --> constC T × tree × tree := stt_unfold (bintreeP T) tt.
  Definition bhead : tree --> constC T := cfst ∘ cfst ∘ bunfold.
  Definition bleft : tree --> tree := csnd ∘ cfst ∘ bunfold.
  Definition bright : tree --> tree := csnd ∘ bunfold.

  Lemma bintree_productive :
    productive (uniform_Z (-1)) bhead /\ productive (uniform_Z (-1)) bleft /\
    productive (uniform_Z (-1)) bright /\ productive (uniform_Z 1) bcons.
  Proof. split; [|split; [|split]]; coauto. Qed.

  Definition brepeat (a : T) : <[tree]> :=
    prime_mover (stt_spe (bintreeP T)) (X := fun _ => unit) (fun _ _ => (a, tt, tt)) tt tt.

  (** The inner streams are data. *)
  Local Notation rows := (streamC <[streamC T]>).

  Local Instance bfs_seed : Seed (expC <[rows]> (tree × rows)) :=
    fun x => (brepeat (shead (shead x)), x).

  Definition bfsF : (rows --> tree × rows) -> rows --> tree × rows :=
    (sfindep bcons ∘²
      (sfindep (cdata shead ∘ shead)
       ⊗² (sfindep cfst ∘² sfself ∘² sfindep stail)
       ⊗² (sfindep cfst ∘² sfself ∘² sfindep csnd ∘² sfself ∘² sfindep stail)))
    ⊗² (sfindep scons ∘²
      (sfindep (cdata stail ∘ shead)
       ⊗² (sfindep csnd ∘² sfself ∘² sfindep csnd ∘² sfself ∘² sfindep stail))).

  Program Definition bfs : rows --> tree × rows := cfixpoint2 (uniform_Z 0) bfsF _.
  Next Obligation. coauto. Qed.

  Lemma bfs_fix : bfsF bfs = bfs.
  Proof. coauto. Qed.

  Lemma bfs_productive : productive (uniform_Z 0) bfs.
  Proof. coauto. Qed.
End Tree.

Global Opaque bfs.
