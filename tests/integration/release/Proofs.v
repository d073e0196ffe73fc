(* Proofs as a user of the first release wrote them. They must compile unchanged. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import Setoid.
From Gen Require Fib OnStdlib.

Module Declared.
  Import Fib.

  Lemma second_of_fib : shead (stail fib) = 1.
  Proof. rewrite fib_eq, stail_scons. apply shead_scons. Qed.

  Lemma smap_from n : smap S (from n) = from (S n).
  Proof.
    apply (stream_coind (fun x y => exists k, x = smap S (from k) /\ y = from (S k))); [|eauto].
    intros x y (k & -> & ->). rewrite smap_eq, (from_eq (S k)), (from_eq k).
    rewrite !shead_scons, !stail_scons. eauto.
  Qed.

  Lemma only_fib x : x = scons 0 (scons 1 (zip Nat.add x (stail x))) -> x = fib.
  Proof. exact (fib_unique x). Qed.

  Lemma heads_of_smap (x y : stream nat) :
    stream_upto 1 x y -> shead (smap S x) = shead (smap S y).
  Proof. intro same. now apply shead_productive, smap_productive. Qed.

  Goal take 7 fib = [0; 1; 1; 2; 3; 5; 8].
  Proof. vm_compute. reflexivity. Qed.
End Declared.

Module Existing.
  Import OnStdlib.

  Goal EqSt (plus_streams fib fib)
            (plus_streams (Cons 0 (Cons 1 (plus_streams fib (tl fib)))) fib).
  Proof. rewrite <- fib_eq. reflexivity. Qed.
End Existing.
