(** * Combinators over a generated type, reusing the lemmas of generated functions *)
Require Import CHP.Coco.
From Gen Require Import StreamBase.

Definition nats : CTT := ltac:(ctt_of (@stream_upto nat)).

#[export] Instance nats_extensional : Extensional nats := fun x y => proj2 (stream_separates x y).
#[export] Instance nats_seed : Seed nats := from 0.

Definition push (a : nat) : nats --> nats := scons a.
Definition sums : nats × nats --> nats := fun x => zip Nat.add (fst x) (snd x).

Lemma push_productive a : productive (uniform (fun n => Some (pred n))) (push a).
Proof. apply uniform_iff_agree. intros n x y. exact (scons_productive n). Qed.

Lemma sums_productive : productive (uniform (fun n => Some n)) sums.
Proof.
  apply uniform_iff_agree. intros n x y [first second].
  exact (zip_productive Nat.add _ _ _ _ n first second).
Qed.

#[export] Hint Resolve push_productive sums_productive : coauto.

Program Definition powers : stream nat := cfixpoint (push 1 ∘ sums ∘ (cid ⊗ cid)) _.
Next Obligation. coauto. Qed.

Lemma powers_eq : (push 1 ∘ sums ∘ (cid ⊗ cid)) powers = powers.
Proof. coauto. Qed.

Example first_powers : take 5 powers = [1; 2; 4; 8; 16].
Proof. vm_compute. reflexivity. Qed.
