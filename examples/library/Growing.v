(** * [growing], behind a module type in which no combinator appears *)
Require Import CHP.Coco Examples.library.Streams.

Module Type StreamGrowingType.
  Definition growingF (self : stream nat) : stream nat := scons (0, smap S self).
  Parameter growing : stream nat.
  Parameter growing_fix : growingF growing = growing.
End StreamGrowingType.

Module StreamGrowingImpl.
  Definition growingF : streamC nat --> streamC nat := scons ∘ (cconst 0 ⊗ smap S).

  Program Definition growing : <[streamC nat]> := cfixpoint growingF _.
  Next Obligation. coauto. Qed.

  Lemma growing_fix : growingF growing = growing.
  Proof. coauto. Qed.

  Global Opaque growing.
End StreamGrowingImpl.

Module StreamGrowing : StreamGrowingType := StreamGrowingImpl.
