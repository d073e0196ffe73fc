(* Laws in a Rocq file: on a primitive record with a param, in a section, and with events. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import Lia.
Set Primitive Projections.
CoInductive str (A : Type) := mk { h : A; t : str A }.
Arguments mk {A}. Arguments h {A}. Arguments t {A}.
Unset Primitive Projections.
CoInductive proc (E : Type -> Type) (A : Type) :=
  Ret (a : A) | Tau (p : proc E A) | Vis X (e : E X) (k : X -> proc E A).
Arguments Ret {E A}. Arguments Tau {E A}. Arguments Vis {E A X}.
Variant io : Type -> Type := rd : io nat | wr (n : nat) : io unit.
Section S.
  Context {A : Type} (op : A -> A -> A).
  CoFixpoint zip (x y : str A) : str A := mk (op (h x) (h y)) (zip (t x) (t y)).
  CoFixpoint sums (a : A) (x : str A) : str A := mk a (zip x (sums a x)).
End S.
CoFixpoint bind {E A B} (p : proc E A) (f : A -> proc E B) : proc E B :=
  match p with Ret a => f a | Tau q => Tau (bind q f) | Vis e k => Vis e (fun x => bind (k x) f) end.
CoFixpoint handle {X} (e : io X) : proc io X :=
  match e with rd => Tau (bind (handle rd) Ret) | wr n => Ret tt end.
From CHP Require Import Coinduction.

Check (sums_shifted Nat.add : forall a x y n, str_upto n x y -> str_upto (S n) _ _).
Check (handle_rd : proc_bisim (handle rd) (Tau (bind (handle rd) Ret))).
Check (handle_wr : forall n, proc_bisim (handle (wr n)) (Ret tt)).

Lemma zip_comm : forall x y, str_bisim (zip Nat.add x y) (zip Nat.add y x).
Proof. coind IH. intros x y. peel; [lia|apply IH]. Qed.

Lemma second x a : h (t (sums Nat.add a x)) = h x + a.
Proof. now cosimpl. Qed.

Lemma by_cases (x : str nat) :
  str_bisim (zip Nat.add x x) (mk (2 * h x) (zip Nat.add (t x) (t x))).
Proof. cocase x as [a r]. peel. lia. Qed.

Lemma inverting a b (x y : str nat) : str_bisim (mk a x) (zip Nat.add y (mk b y)) -> a = h y + b.
Proof. intro H. coinversion H as H1 H2. exact H1. Qed.

Lemma ret_r {E A} : forall p : proc E A, proc_bisim (bind p Ret) p.
Proof. coind IH. intro p. cocase p; peel; apply IH. Qed.

Lemma in_a_branch (p : proc io bool) (q : proc io nat) :
  proc_bisim (bind p (fun b => if b then bind q Ret else q))
    (bind p (fun b => if b then q else q)).
Proof. now corewrite ret_r. Qed.

Lemma under_a_projection x y : str_bisim x y ->
  str_bisim (sums Nat.add 0 (t x)) (sums Nat.add 0 (t y)).
Proof. intro H. now corewrite H. Qed.
Print Assumptions zip_comm.
