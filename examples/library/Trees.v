(** * [bmap], the Stern-Brocot tree, and the union of languages *)
Local Set Warnings "-notation-for-abbreviation".
Require Import CHP.Coco Examples.library.Bfs.

Section Map.
  Context {A B : Type} (g : A -> B).

  Local Instance bmap_seed : Seed (expC <[bintreeC A]> (bintreeC B)) :=
    fun x => brepeat (g (bhead x)).

  Definition bmapF : (bintreeC A --> bintreeC B) -> bintreeC A --> bintreeC B :=
    sfindep bcons ∘²
      (sfindep (cdata g ∘ bhead) ⊗² (sfself ∘² sfindep bleft) ⊗² (sfself ∘² sfindep bright)).

  Program Definition bmap : bintreeC A --> bintreeC B := cfixpoint2 (uniform_Z 0) bmapF _.
  Next Obligation. coauto. Qed.
End Map.

Local Notation fractions := (bintreeC (nat * nat)).
Local Instance sbt_seed : Seed fractions := brepeat (1, 1).

Definition sbtsuc : fractions --> fractions := bmap (fun q => (fst q + snd q, snd q)).
Definition sbtinv : fractions --> fractions := bmap (fun q : nat * nat => (snd q, fst q)).

Definition sbtF : fractions --> fractions :=
  bcons ∘ (cconst (1, 1) ⊗ (sbtinv ∘ sbtsuc ∘ sbtinv) ⊗ sbtsuc).

Program Definition sbt : <[fractions]> := cfixpoint sbtF _.
Next Obligation. coauto. Qed.

Definition langP (T : Type) : unit -> STT unit := fun _ => prodS (constS bool) (expS T (slot tt)).
Definition langC (T : Type) : CTT := sttC (langP T) tt.

Section Languages.
  Context {T : Type}.
  Local Notation lang := (langC T).

  Definition lcons : constC bool × expC T lang --> lang := stt_fold (langP T) tt.
  Definition lunfold : lang --> constC bool × expC T lang := stt_unfold (langP T) tt.
  Definition lhead : lang --> constC bool := cfst ∘ lunfold.
  Definition ltail : lang --> expC T lang := csnd ∘ lunfold.

  Lemma lang_productive :
    productive (uniform_Z (-1)) lhead /\ productive (uniform_Z (-1)) ltail /\
    productive (uniform_Z 1) lcons.
  Proof. split; [|split]; coauto. Qed.

  Local Instance lplus_seed : Seed (expC <[lang × lang]> lang) := fun x => fst x.

  Definition either : constC bool × constC bool --> constC bool :=
    cany (fun b => orb (fst b) (snd b)).

  Definition lplusF : (lang × lang --> lang) -> lang × lang --> lang :=
    sfindep lcons
    ∘² (sfindep (either ∘ (lhead ⊠ lhead))
        ⊠² (sfecurry (sfself ∘² sfindep ceapp) ∘² sfindep (cepair ∘ (ltail ⊠ ltail))))
    ∘² sfindep (cid ⊗ cid).

  Program Definition lplus : lang × lang --> lang := cfixpoint2 (uniform_Z 0) lplusF _.
  Next Obligation. coauto. Qed.
End Languages.
