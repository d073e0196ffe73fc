(** * A new stream by [coauto], from generated functions alone

    cocogen verify examples/basic/streams.yaml -o out --style paper *)
Require Import CHP.Coco.
From Gen Require Import StreamBase.

(** Each element is one more than twice the one before. *)
Definition mersenneF : streamC nat --> streamC nat :=
  sconsC ∘ (cconst 0 ⊗ zipC Nat.add ∘ (cid ⊗ smapC S)).

Program Definition mersenne : stream nat := cfixpoint mersenneF _.
Next Obligation. coauto. Qed.

Lemma mersenne_eq : mersenne = scons 0 (zip Nat.add mersenne (smap S mersenne)).
Proof. coauto. Qed.

Example first_elements : take 6 mersenne = [0; 1; 3; 7; 15; 31].
Proof. vm_compute. reflexivity. Qed.
