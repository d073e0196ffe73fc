(** The tactics of [Coinduction] on existing types. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import Lia.
From Gen Require Import ITrees ReadyStream.
From CHP Require Import Coinduction.
Local Infix "==" := EqSt (at level 70).

Lemma under_premises {A} (f g : A -> A) :
  (forall a, f a = g a) -> forall s t, s == t -> smap f s == smap g t.
Proof.
  intro same. coind IH. intros s t H. peel; [rewrite H; apply same|apply IH; now rewrite H].
Qed.

Lemma level_gives_way : forall n, smap S (from n) == from (S n).
Proof. coind IH. intros n. peel. apply IH. Qed.

Lemma two_layers {A} : forall s : Stream A, interleave (evens s) (evens (tl s)) == s.
Proof. coind IH. intro s. peel. peel. apply IH. Qed.

Lemma by_data {A} (p : A -> A -> bool) (a : A) : merge p (constant a) (constant a) == constant a.
Proof. coind IH. peel; destruct (p a a); [reflexivity..|exact IH|exact IH]. Qed.

Lemma on_the_equality {A} (a : A) l s : prepend (a :: l) s == Cons a (prepend l s).
Proof. peel. Qed.

Lemma children_by_the_equality {A} (a : A) s t : s == t -> Cons a s == Cons a t.
Proof. intro H. peel. exact H. Qed.

Lemma reading_behind {A} n l (s t u : Stream A) :
  Stream_upto n s t -> Stream_upto n (interleave (prepend l s) u) (interleave (prepend l t) u).
Proof. intro H. now rewrite H. Qed.

Lemma gaining_a_level {A} n a (s t : Stream A) :
  Stream_upto n s t -> Stream_upto (S n) (Cons a s) (Cons a t).
Proof. intro H. now rewrite <- H. Qed.

Lemma reading_ahead {A} n k (s t : Stream A) :
  Stream_upto (n + k) s t -> Stream_upto n (drop k s) (drop k t).
Proof. intro H. now rewrite H. Qed.

Lemma shifted {A} n k l (s t : Stream A) : Stream_upto (n + k) s t ->
  Stream_upto (length l + n) (prepend l (drop k s)) (prepend l (drop k t)).
Proof. intro H. apply prepend_shifted, drop_shifted. now rewrite H. Qed.

Lemma into_data {A} n (s t : Stream A) : Stream_upto (S n) s t -> take n (tl s) = take n (tl t).
Proof. intro H. now rewrite H. Qed.

Goal forall n (s t : Stream nat), Stream_upto n s t -> Stream_upto n (evens s) (evens t).
Proof. intros n s t H. Fail rewrite H. Abort.

Lemma in_a_hypothesis n (s t u : Stream nat) :
  Stream_upto n s t -> Stream_upto n (zip_with Nat.add s s) u ->
  Stream_upto n (zip_with Nat.add t t) u.
Proof. intros H K. now rewrite H in K. Qed.

Lemma database : take 3 (zip_with Nat.add (from 1) (evens (from 0))) = [1; 4; 7].
Proof. now autorewrite with cocogen. Qed.

Lemma simplifying (s : Stream nat) : hd (tl (smap S s)) = 1 -> hd (tl s) = 0.
Proof. intro H. cosimpl in H. lia. Qed.

Lemma inverting (a b : nat) s t : Cons a s == smap S (Cons b t) -> a = S b /\ s == smap S t.
Proof. intro H. coinversion H as first rest. exact (conj first rest). Qed.

Definition naturals := from 0.
Lemma through_a_definition : naturals == Cons 0 (from 1).
Proof. peel. Qed.

Lemma right_unit {E R} : forall t : itree E R, itree_bisim (bind t (fun r => Ret r)) t.
Proof. coind IH. intro t. cocase t as [r|t|X e k]; peel; apply IH. Qed.

Lemma associative {E A B C} (k : A -> itree E B) (h : B -> itree E C) :
  forall t, itree_bisim (bind (bind t k) h) (bind t (fun a => bind (k a) h)).
Proof. coind IH. intro t. cocase t; peel; apply IH. Qed.

Lemma under_a_continuation {E A B} (t : itree E A) (k h : A -> itree E B) n :
  (forall a, itree_upto n (k a) (h a)) ->
  itree_upto n (Tau (bind t (fun a => Tau (k a)))) (Tau (bind t (fun a => Tau (h a)))).
Proof. intro H. now setoid_rewrite H. Qed.

Lemma under_an_event {E A X} (e : E X) (k h : X -> itree E A) :
  (forall x, itree_bisim (k x) (h x)) ->
  itree_bisim (Vis e (fun x => Tau (k x))) (Vis e (fun x => Tau (h x))).
Proof. intro H. now setoid_rewrite H. Qed.

Lemma in_the_branches_of_a_continuation {E A} (t : itree E (option nat)) (k h : nat -> itree E A) :
  (forall a, itree_bisim (k a) (h a)) ->
  itree_bisim (bind t (fun o => match o with Some a => Tau (k a) | None => k 0 end))
    (bind t (fun o => match o with Some a => Tau (h a) | None => h 0 end)).
Proof. intro H. now corewrite H. Qed.

Lemma apart {E A} (a : A) (t : itree E A) : ~ itree_bisim (Ret a) (bind (Tau t) (fun a => Ret a)).
Proof. intro H. coinversion H. Qed.

Lemma inverting_an_event {E A X} (e f : E X) (k h : X -> itree E A) :
  itree_bisim (Vis e k) (Vis f h) -> e = f /\ forall x, itree_bisim (k x) (h x).
Proof. intro H. coinversion H as events continuations. now split. Qed.

Lemma inverting_the_answers {E A X Y} (e : E X) (f : E Y) k h :
  itree_bisim (Vis e k : itree E A) (Vis f h) -> exists same : X = Y, True.
Proof. intro H. coinversion H. now exists eq_refl. Qed.
