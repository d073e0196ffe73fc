(** The tactics of [Coinduction] on declared types. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import Lia.
From Gen Require Import Bfs Covectors Filter Lang Products ReadyColist ReadyDelay.
From CHP Require Import Coinduction.

Lemma shorthand_stays : forall x y, splus x y = splus y x.
Proof. coind IH. intros x y. peel; [lia|apply IH]. Qed.

Lemma up_to_context : forall x y, shuffle x y = shuffle y x.
Proof. coind IH. intros x y. peel; [lia|now rewrite shorthand_stays, (IH x), (IH (stail x))]. Qed.

Lemma under_a_function {A} : forall x y : lang A, lplus x y = lplus y x.
Proof. coind IH. intros x y. peel; [apply Bool.orb_comm|apply IH]. Qed.

Lemma an_equation_that_could_loop : shead (stail fib_sum) = 1.
Proof.
  autorewrite with cocogen. cosimpl. rewrite stail_fib_sum. cosimpl.
  now rewrite shead_fib_sum; cosimpl.
Qed.

Lemma unguarded : fib_sum = scons 0 (splus (scons 1 fib_sum) fib_sum).
Proof. peel. Qed.

Lemma several_constructors {A} : forall l m k : colist A,
  coappend (coappend l m) k = coappend l (coappend m k).
Proof. coind IH. intros l m k. cocase l as [|a l]; peel. apply IH. Qed.

Lemma two_subjects {A} : forall d : delay A, race d never = d.
Proof. coind IH. intro d. cocase d; peel. apply IH. Qed.

Lemma only_the_subject_unfolds {A B} (k : A -> delay B) : dbind never k = never.
Proof. coind IH. peel. exact IH. Qed.

Lemma through_a_shorthand {A} : forall d : delay A, dmap (fun a => a) d = d.
Proof. coind IH. intro d. cocase d; peel. apply IH. Qed.

Lemma a_test_on_data {A} (p : A -> bool) :
  forall l, cotake_while p (cotake_while p l) = cotake_while p l.
Proof.
  coind IH. intro l. cocase l as [|a l]; peel.
  destruct (p a) eqn:passes; cosimpl; rewrite ?passes; peel. apply IH.
Qed.

Lemma under_a_continuation {A B} (d : delay A) (k h : A -> delay B) :
  (forall a, k a = h a) -> dbind d (fun a => later (k a)) = dbind d (fun a => later (h a)).
Proof. intro H. now setoid_rewrite H. Qed.

Lemma indexed {A} :
  forall h (x : covector A h) (y z : covector A zero),
  y = z -> append h zero x y = append h zero x z.
Proof. coind IH. intros h x y z <-. cocase x; peel. Qed.

Lemma indexed_layers : forall n, append infinity zero (counting n) cvnil = counting n.
Proof. coind IH. intro n. peel. apply IH. Qed.

Lemma in_pairs n (x y : stream (stream nat)) :
  stream_upto n x y -> stream_upto n (snd (bfs x)) (snd (bfs y)).
Proof. intro H. now rewrite H. Qed.

Lemma on_a_domain (p : nat -> bool) x :
  (forall start, exists n, start <= n /\ p (element n x) = true) -> p (shead x) = true ->
  sfilter p x = scons (shead x) (sfilter p (stail x)).
Proof. intros often passes. rewrite sfilter_eq, passes by assumption. peel. Qed.

Lemma destructors (a : nat) s : shead (stail (scons 0 (scons a s))) = a.
Proof. now cosimpl. Qed.

Lemma inverting (a b : nat) l m : cocons a l = comap S (cocons b m) -> a = S b /\ l = comap S m.
Proof. intro H. coinversion H as first rest. exact (conj first rest). Qed.

Lemma inverting_at_a_level n (d e : delay nat) :
  delay_upto (S n) (later d) (later e) -> delay_upto n d e.
Proof. intro H. coinversion H. assumption. Qed.

Lemma apart (a : nat) : never <> now a.
Proof. intro H. coinversion H. Qed.

Goal forall d : delay nat, dbind d now = d.
Proof. Fail peel. coind IH. intro d. Fail peel. Fail cocase n. Abort.

Goal forall a : nat, now a = never.
Proof. intro a. peel. Fail peel. Abort.

Goal forall a : nat, a + 0 = a.
Proof. Fail coind IH. intro a. Fail peel. Abort.
