(** * Combination rules

    A certificate relates the value of a body in two environments, with one of these rules, or
    one [_productive] lemma, at each node. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import List PeanoNat.
Require Import CHP.Level.Graded CHP.Level.Relator CHP.Certificate.Form.

Definition relation (A : Type) := A -> A -> Prop.

(** ** Binders and branches *)

Lemma read {A B} (R : relation B) (a a' : A) (k k' : A -> B) :
  a = a' -> (forall v, a = v -> R (k v) (k' v)) -> R (cread a k) (cread a' k').
Proof. intros <- H. now apply H. Qed.

Lemma share {A B} (R : relation B) (a a' : A) (k k' : A -> B) (Q : relation A) :
  Q a a' -> (forall v v', Q v v' -> R (k v) (k' v')) -> R (clet a k) (clet a' k').
Proof. intros Ha H. now apply H. Qed.

Lemma rewritten {A} (R : relation A) a a' b b' : a = b -> a' = b' -> R b b' -> R a a'.
Proof. now intros -> ->. Qed.

Lemma list_nil {A} {R : relation A} : Forall2 R nil nil.
Proof. constructor. Qed.

Lemma list_cons {A} {R : relation A} {a a' l l'} :
  R a a' -> Forall2 R l l' -> Forall2 R (a :: l) (a' :: l').
Proof. now constructor. Qed.

Lemma applied {A B} (R : relation B) (f f' : A -> B) (a : A) :
  pointwise R f f' -> R (capply (f a)) (capply (f' a)).
Proof. intros H. apply H. Qed.

Lemma function {A B} (R : relation B) (f f' : A -> B) :
  (forall a, R (f a) (f' a)) -> pointwise R f f'.
Proof. exact (fun H => H). Qed.

Lemma on_data {A B} (R : relation B) (f f' : A -> B) :
  (forall a, R (f a) (f' a)) -> respects eq R f f'.
Proof. now intros H a _ <-. Qed.

Lemma on_codata {A B} (Q : relation A) (R : relation B) (f f' : A -> B) :
  (forall a a', Q a a' -> R (f a) (f' a')) -> respects Q R f f'.
Proof. exact (fun H => H). Qed.

(** ** Pairs *)

Section Pairs.
  Context {A B : Type} {R : relation A} {Q : relation B}.

  Lemma pair_fst {a a'} {b b' : B} : R a a' -> on_fst R (a, b) (a', b').
  Proof. exact (fun H => H). Qed.

  Lemma pair_snd {a a' : A} {b b'} : Q b b' -> on_snd Q (a, b) (a', b').
  Proof. exact (fun H => H). Qed.

  Lemma take_fst {p q : A * B} : on_fst R p q -> R (fst p) (fst q).
  Proof. exact (fun H => H). Qed.

  Lemma take_snd {p q : A * B} : on_snd Q p q -> Q (snd p) (snd q).
  Proof. exact (fun H => H). Qed.
End Pairs.

(** [whole] holds if its two halves do. It may look at a pair that lies within other pairs. *)
Definition halves {A} (one two whole : relation A) : Prop :=
  forall x y, one x y -> two x y -> whole x y.

Lemma both {A} {one two whole : relation A} (rule : halves one two whole) {x y} :
  one x y -> two x y -> whole x y.
Proof. apply rule. Qed.

Lemma by_pair {A B} {R : relation A} {Q : relation B} :
  halves (on_fst R) (on_snd Q) (prod_rel R Q).
Proof. now split. Qed.

Lemma halves_fst {A B} {one two whole : relation A} :
  halves one two whole -> halves (on_fst (B := B) one) (on_fst two) (on_fst whole).
Proof. intros H p q. apply H. Qed.

Lemma halves_snd {A B} {one two whole : relation B} :
  halves one two whole -> halves (on_snd (A := A) one) (on_snd two) (on_snd whole).
Proof. intros H p q. apply H. Qed.

(** ** Guards: a node that is not looked at demands nothing *)

Definition guarded {A} (n : nat) (inner outer : relation A) : Prop :=
  forall x y, (0 < n -> inner x y) -> outer x y.

Lemma guard {A n} {inner outer : relation A} (rule : guarded n inner outer) {x y} :
  (0 < n -> inner x y) -> outer x y.
Proof. apply rule. Qed.

Lemma by_when {A n} {R : relation A} : guarded n R (when n R).
Proof. exact (fun _ _ H => H). Qed.

Lemma by_layers {A} {R : nat -> relation A} (L : layered R) {n} : guarded n (R n) (R n).
Proof. intros x y H. destruct n; [apply (layered_zero L) | apply H, Nat.lt_0_succ]. Qed.

Lemma guard_fst {A B n} {inner outer : relation A} :
  guarded n inner outer -> guarded n (on_fst (B := B) inner) (on_fst outer).
Proof. intros H p q. apply H. Qed.

Lemma guard_snd {A B n} {inner outer : relation B} :
  guarded n inner outer -> guarded n (on_snd (A := A) inner) (on_snd outer).
Proof. intros H p q. apply H. Qed.

(** [guard] with [by_layers], and then [weaken] with [lower] and [unchanged] with [equal_layers]:
    the commonest steps, each as one rule. *)
Section Layers.
  Context {A : Type} {R : nat -> relation A} (L : layered R).

  Lemma positive {n x y} : (0 < n -> R n x y) -> R n x y.
  Proof using L. exact (by_layers L x y). Qed.

  Lemma down {n m x y} : R m x y -> n <= m -> R n x y.
  Proof using L. intros H le. exact (graded_le L n m le x y H). Qed.

  Lemma fixed {n x} : R n x x.
  Proof using L. apply (graded_refl L). Qed.
End Layers.

Lemma never {n} {P : Prop} : 0 < n -> n <= 0 -> P.
Proof. intros positive zero. now apply Nat.le_ngt in zero. Qed.

Lemma looked {A n} {R : relation A} {x y} : when n R x y -> 0 < n -> R x y.
Proof. exact (fun H => H). Qed.

(** ** Case analysis *)

Lemma branch {A} (R : relation A) row a a' : R a a' -> R (cbranch row a) (cbranch row a').
Proof. exact (fun H => H). Qed.

Lemma have {P G : Prop} : P -> (P -> G) -> G.
Proof. exact (fun p k => k p). Qed.

(** Exposes the first layer. *)
Lemma opened {A} {R : nat -> relation A} (L : layered R) {n x y} :
  R n x y -> 0 < n -> R (S (Nat.pred n)) x y.
Proof. intros H positive. now destruct n. Qed.

Lemma of_pair {A B} {R : relation A} {Q : relation B} {a a' b b'} {G : Prop} :
  prod_rel R Q (a, b) (a', b') -> (R a a' -> Q b b' -> G) -> G.
Proof. intros [Ha Hb] k. exact (k Ha Hb). Qed.

Lemma of_cons {A} {R : relation A} {a a' l l'} {G : Prop} :
  Forall2 R (a :: l) (a' :: l') -> (R a a' -> Forall2 R l l' -> G) -> G.
Proof. intros H k. inversion H. now apply k. Qed.

Lemma nil_cons {A} {R : relation A} {a l} {G : Prop} : Forall2 R nil (a :: l) -> G.
Proof. intros H. inversion H. Qed.

Lemma cons_nil {A} {R : relation A} {a l} {G : Prop} : Forall2 R (a :: l) nil -> G.
Proof. intros H. inversion H. Qed.

(** ** Inclusion: the paper's lemma that a productivity may be weakened *)

Definition included {A} (R Q : relation A) : Prop := forall x y, R x y -> Q x y.

Lemma weaken {A} {R Q : relation A} (rule : included R Q) {x y} : R x y -> Q x y.
Proof. apply rule. Qed.

Lemma same {A} {R : relation A} : included R R.
Proof. exact (fun _ _ H => H). Qed.

Lemma lower {A} {R : nat -> relation A} (L : layered R) n m : n <= m -> included (R m) (R n).
Proof. exact (graded_le L n m). Qed.

Lemma equal_layers {A} {R : nat -> relation A} (L : layered R) n : included eq (R n).
Proof. intros x _ <-. apply (graded_refl L). Qed.

Lemma unchanged {A} {R : relation A} (rule : included eq R) {x} : R x x.
Proof. now apply rule. Qed.

Section Formers.
  Context {A B : Type} {R R' : relation A} {Q Q' : relation B}.

  Lemma in_fst : included R R' -> included (on_fst (B := B) R) (on_fst R').
  Proof. intros H p q. apply H. Qed.

  Lemma in_snd : included Q Q' -> included (on_snd (A := A) Q) (on_snd Q').
  Proof. intros H p q. apply H. Qed.

  Lemma only_fst : included R R' -> included (prod_rel R Q) (on_fst R').
  Proof. intros H p q []. now apply H. Qed.

  Lemma only_snd : included Q Q' -> included (prod_rel R Q) (on_snd Q').
  Proof. intros H p q []. now apply H. Qed.

  Lemma in_pair : included R R' -> included Q Q' -> included (prod_rel R Q) (prod_rel R' Q').
  Proof. intros HR HQ p q []. split; [now apply HR | now apply HQ]. Qed.

  Lemma in_sum : included R R' -> included Q Q' -> included (sum_rel R Q) (sum_rel R' Q').
  Proof. intros HR HQ p q []; constructor; auto. Qed.

  Lemma in_list : included R R' -> included (Forall2 R) (Forall2 R').
  Proof. intros HR l m H. induction H; constructor; auto. Qed.

  Lemma in_option : included R R' -> included (option_rel R) (option_rel R').
  Proof. intros HR p q []; constructor; auto. Qed.

  Lemma in_function : included Q Q' -> included (pointwise (A := A) Q) (pointwise Q').
  Proof. intros HQ f g H a. apply HQ, H. Qed.

  Lemma from_when {n} : 0 < n -> included R R' -> included (when n R) R'.
  Proof. intros positive HR x y H. apply HR, H, positive. Qed.

  Lemma equal_fst : included eq R -> included eq (on_fst (B := B) R).
  Proof. intros HR p _ <-. now apply HR. Qed.

  Lemma equal_snd : included eq Q -> included eq (on_snd (A := A) Q).
  Proof. intros HQ p _ <-. now apply HQ. Qed.

  Lemma equal_when {n} : included eq R -> included eq (when n R).
  Proof. intros HR x _ <- _. now apply HR. Qed.

  Lemma equal_anything : included (@eq A) anything.
  Proof. now intros x y _. Qed.

  Lemma equal_pair : included eq R -> included eq Q -> included eq (prod_rel R Q).
  Proof. intros HR HQ p _ <-. split; [now apply HR | now apply HQ]. Qed.

  Lemma equal_sum : included eq R -> included eq Q -> included eq (sum_rel R Q).
  Proof. intros HR HQ [] _ <-; constructor; auto. Qed.

  Lemma equal_list : included eq R -> included eq (Forall2 R).
  Proof. intros HR l _ <-. induction l; constructor; auto. Qed.

  Lemma equal_option : included eq R -> included eq (option_rel R).
  Proof. intros HR [] _ <-; constructor; auto. Qed.

  Lemma equal_function : included eq Q -> included eq (pointwise (A := A) Q).
  Proof. intros HQ f _ <- a. now apply HQ. Qed.

  Lemma pair_equal : included R eq -> included Q eq -> included (prod_rel R Q) eq.
  Proof. intros HR HQ [] [] [Ha Hb]. f_equal; [exact (HR _ _ Ha) | exact (HQ _ _ Hb)]. Qed.

  Lemma sum_equal : included R eq -> included Q eq -> included (sum_rel R Q) eq.
  Proof. intros HR HQ p q []; f_equal; auto. Qed.

  Lemma list_equal : included R eq -> included (Forall2 R) eq.
  Proof. intros HR l m H. induction H; f_equal; auto. Qed.

  Lemma option_equal : included R eq -> included (option_rel R) eq.
  Proof. intros HR p q []; f_equal; auto. Qed.
End Formers.
