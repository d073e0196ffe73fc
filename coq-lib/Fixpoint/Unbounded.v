(** * The number of steps until something holds, with no bound

    Whether it ever holds is decided classically, so this does not compute inside Rocq. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import Bool ClassicalDescription ConstructiveEpsilon.
From Coq Require Extraction.
Require Import CHP.Fixpoint.Search.

Variant prospect (test : nat -> bool) : Set :=
| Eventually (_ : exists k, test k = true)
| Never (_ : ~ exists k, test k = true).

Definition foresee (test : nat -> bool) : prospect test :=
  match excluded_middle_informative (exists k, test k = true) with
  | left H => Eventually test H
  | right H => Never test H
  end.

(** Extracted code just searches. That is right on the domain, and may not end outside it. *)
Extract Constant foresee => "fun _ -> Eventually".

Definition first_passing (test : nat -> bool) (H : exists k, test k = true) :=
  epsilon_smallest (fun k => test k = true) (fun k => bool_dec (test k) true) H.

Definition least (test : nat -> bool) : nat :=
  match foresee test with
  | Eventually _ H => proj1_sig (first_passing test H)
  | Never _ _ => 0
  end.

Lemma least_spec test k : test k = true -> test (least test) = true /\ least test <= k.
Proof.
  intros H. unfold least. destruct (foresee test) as [found|never]; [|exfalso; eauto].
  destruct (first_passing test found) as (n & passes & smallest). auto.
Qed.

Lemma least_falls {test next : nat -> bool} :
  (exists steps, test steps = true) ->
  test 0 = false -> (forall steps, test (S steps) = true -> next steps = true) ->
  least next < least test.
Proof.
  intros [k H]. apply one_step_less; [now apply (least_spec test k)|].
  intros j Hj. now apply least_spec.
Qed.
