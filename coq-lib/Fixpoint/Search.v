(** * Measures from the number of steps until something holds

    They serve partial definitions such as [filter], where the user says what to wait for. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import PeanoNat Lia.

(** The first number that passes [test], or [bound] if none before it does. *)
Fixpoint least_within (bound : nat) (test : nat -> bool) : nat :=
  match bound with
  | 0 => 0
  | S b => if test 0 then 0 else S (least_within b (fun k => test (S k)))
  end.

Lemma least_within_le bound : forall test k, test k = true -> least_within bound test <= k.
Proof.
  induction bound as [|b IH]; intros test k H; cbn; [lia|]. destruct (test 0) eqn:E; [lia|].
  destruct k as [|k]; [congruence|]. apply le_n_S, IH, H.
Qed.

Lemma least_within_passes bound : forall test k, k <= bound -> test k = true ->
  test (least_within bound test) = true.
Proof.
  induction bound as [|b IH]; intros test k within H; cbn; [now replace 0 with k by lia|].
  destruct (test 0) eqn:E; [exact E|]. destruct k as [|k]; [congruence|].
  apply (IH (fun k => test (S k)) k); [lia | exact H].
Qed.

Lemma one_step_less (test next : nat -> bool) (now later : nat) :
  test now = true -> (forall k, next k = true -> later <= k) ->
  test 0 = false -> (forall k, test (S k) = true -> next k = true) -> later < now.
Proof.
  intros passes first waiting shift. destruct now as [|k]; [congruence|].
  apply le_n_S, first, shift, passes.
Qed.

Lemma least_within_falls {bound bound'} {test next : nat -> bool} :
  (exists steps, steps <= bound /\ test steps = true) ->
  test 0 = false -> (forall steps, test (S steps) = true -> next steps = true) ->
  least_within bound' next < least_within bound test.
Proof.
  intros (k & within & H). apply one_step_less; [now apply least_within_passes with k|].
  apply least_within_le.
Qed.
