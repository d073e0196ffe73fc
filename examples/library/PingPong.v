(** * [pingpong]: two mutual functions, of which only one produces, so it takes two rounds *)
Local Set Warnings "-notation-for-abbreviation".
Require Import CHP.Coco Examples.library.Streams.

Section PingPong.
  Context {T : Type} (g1 : T -> T) (g2 : T * T -> T).
  Local Notation both := (expC T (streamC T × streamC T)).

  Local Instance pingpong_seed : Seed both := fun x => (repeat x, repeat x).

  Definition pingpongF : both --> both :=
    cgecurry ((csnd ∘ cgeapp g1 ∘ csnd) ⊗ (scons ∘ (cid ⊠ (zip g2 ∘ ceapp)))).

  Program Definition pingpong : <[both]> := cfixpoint_rounds 2 pingpongF _.
  Next Obligation. coauto. Qed.

  Lemma pingpong_fix : pingpongF pingpong = pingpong.
  Proof. coauto. Qed.

  Lemma pingpong_eq x : pingpong x = (snd (pingpong (g1 x)), scons (x, zip g2 (pingpong x))).
  Proof. exact (f_equal (fun f => f x) (eq_sym pingpong_fix)). Qed.
End PingPong.

Global Opaque pingpong.
