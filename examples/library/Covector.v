(** * An indexed type: vectors whose length may be infinite, and [append] *)
Require Import CHP.Coco CHP.Level.Hyper.

Section Covector.
  Context {T : Type}.

  Definition covectorP (h : hnat) : STT hnat :=
    match h with
    | finite 0 => constS unit
    | finite (S n) => prodS (constS T) (slot (finite n))
    | infinite => prodS (constS T) (slot infinite)
    end.

  Definition covectorC : hnat -> CTT := sttC covectorP.

  Definition hsucc (h : hnat) : hnat :=
    match h with finite n => finite (S n) | infinite => infinite end.

  (** By recursion on the left, so that no case of [append] needs a cast. *)
  Definition hplus (a b : hnat) : hnat :=
    match a with finite n => Nat.iter n hsucc b | infinite => infinite end.

  Definition cvnil : <[covectorC (finite 0)]> := stt_fold covectorP (finite 0) tt.

  Definition cvcons (h : hnat) : constC T × covectorC h --> covectorC (hsucc h) :=
    match h with
    | finite n => stt_fold covectorP (finite (S n))
    | infinite => stt_fold covectorP infinite
    end.

  Definition cvunfold (h : hnat) : covectorC (hsucc h) --> constC T × covectorC h :=
    match h with
    | finite n => stt_unfold covectorP (finite (S n))
    | infinite => stt_unfold covectorP infinite
    end.

  Definition cvhead (h : hnat) : covectorC (hsucc h) --> constC T := cfst ∘ cvunfold h.
  Definition cvtail (h : hnat) : covectorC (hsucc h) --> covectorC h := csnd ∘ cvunfold h.

  Lemma cvcons_productive h : productive (uniform_Z 1) (cvcons h).
  Proof. destruct h; coauto. Qed.

  Lemma cvunfold_productive h : productive (uniform_Z (-1)) (cvunfold h).
  Proof. destruct h; coauto. Qed.

  Local Hint Resolve cvcons_productive cvunfold_productive : coauto.

  Lemma cvhead_productive h : productive (uniform_Z (-1)) (cvhead h).
  Proof. coauto. Qed.

  Lemma cvtail_productive h : productive (uniform_Z (-1)) (cvtail h).
  Proof. coauto. Qed.

  Definition cvrepeat (a : T) (h : hnat) : <[covectorC h]> :=
    prime_mover (stt_spe covectorP) (X := fun _ => unit)
      (fun h _ => match h with finite 0 => tt | finite (S _) | infinite => (a, tt) end) h tt.

  Definition operands (j : hnat * hnat) : CTT := covectorC (fst j) × covectorC (snd j).
  Definition joined (j : hnat * hnat) : CTT := covectorC (hplus (fst j) (snd j)).

  Definition append_case (j : hnat * hnat) : functions operands joined -> operands j --> joined j :=
    match j with
    | (finite 0, h) => sfindep (@csnd (covectorC (finite 0)) (covectorC h))
    | (infinite, h) => sfindep (@cfst (covectorC infinite) (covectorC h))
    | (finite (S n), h) =>
        sfindep (cvcons (hplus (finite n) h)) ∘²
          (sfindep (cvhead (finite n) ∘ cfst)
           ⊗² (spifself (C1 := operands) (C2 := joined) (finite n, h)
               ∘² sfindep (cvtail (finite n) ⊠ @cid (covectorC h))))
    end.

  Definition appendF (f : functions operands joined) : functions operands joined :=
    fun j => append_case j f.

  Lemma appendF_productive :
    indexed_productive (fun _ => uniform_Z 0) (fun _ => uniform_Z 0)
      (fun _ _ => uniform_Z 1) appendF.
  Proof. apply (pi_productive_indexed _ _ _ append_case). intros [[[|n]|] h]; coauto. Qed.

  (** The seed needs no element of [T]: a result that is not empty has an operand that is not. *)
  Local Instance append_seed j : Seed (expC <[operands j]> (joined j)) :=
    match j with
    | (finite 0, _) => fun x => snd x
    | (infinite, _) => fun x => fst x
    | (finite (S n), _) => fun x => cvrepeat (cvhead (finite n) (fst x)) _
    end.

  Definition append : functions operands joined := cfixpoint_indexed _ appendF appendF_productive.

  Lemma append_fix : appendF append = append.
  Proof. coauto. Qed.

  Lemma append_productive j : productive (uniform_Z 0) (append j).
  Proof. coauto. Qed.
End Covector.
