(** The principles of a type with indices. *)
From Gen Require Import Indexed.

Lemma only_empty {A} h (v : covector A h) :
  match h return covector A h -> Prop with zero => fun w => w = cvnil | _ => fun _ => True end v.
Proof. revert h v. apply covector_case; easy. Qed.

Definition copy {A h} : covector A h -> covector A h := covector_corec (@covector_view A).

Lemma copy_id {A h} (v : covector A h) : copy v = v.
Proof.
  apply (covector_coind (fun _ u w => u = copy w)); [|reflexivity].
  intros k u w ->. unfold copy. rewrite covector_corec_eq.
  destruct (covector_view w);
    rewrite ?covector_view_cvnil, ?covector_view_cvcons, ?covector_view_cvloop; now constructor.
Qed.

CoFixpoint sums r e : grid r e := cell r (sums (S r) (negb e)) (fun k => sums k true).

Example computes : value (south (jump (sums 0 false) 4)) = 5.
Proof. reflexivity. Qed.
