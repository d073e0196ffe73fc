(* Each of the refused definitions here needs a finer fact about its helper. *)
From Coq Require Import Arith.

CoInductive stream (A : Type) := cons { head : A; tail : stream A }.
Arguments cons {A}. Arguments head {A}. Arguments tail {A}.
CoInductive delay := now (n : nat) | later (d : delay).
CoInductive run : bool -> Type := step j (n : nat) (r : run j) : run j.

CoFixpoint slower (d : delay) : delay :=
  match d with now n => later (now (S n)) | later e => later (slower e) end.
CoFixpoint forever : delay := slower forever.

CoFixpoint bump i (t : run i) : run i := match t with step j n r => step j (S n) (bump j r) end.
CoFixpoint nats i : run i := step i 0 (bump i (nats i)).

CoFixpoint succs (s : stream nat) : stream nat := cons (S (head s)) (succs (tail s)).
Fixpoint times {A} (n : nat) (g : A -> A) (a : A) : A :=
  match n with O => a | S k => g (times k g a) end.
CoFixpoint leaps (n : nat) : stream nat := cons 0 (times n succs (leaps n)).

CoFixpoint skip (n : nat) : stream nat := if n =? 0 then cons 0 (skip 3) else skip (n - 1).

Goal head (tail (tail (leaps 3))) = 6. Proof. vm_compute. reflexivity. Qed.
Goal delay_bisim forever (slower forever). Proof. apply forever_eq. Qed.

(* The first layer comes from a function that takes no codata. *)
CoInductive colist := stop | more (n : nat) (l : colist).
CoFixpoint append (l r : colist) : colist :=
  match l with stop => r | more n t => more n (append t r) end.
Fixpoint down (n : nat) : colist := match n with O => stop | S k => more k (down k) end.
CoFixpoint saw (n : nat) : colist := append (down (S n)) (saw n).

(* Matches on data whose type has a fixed index. *)
Variant io : Type -> Type := Read : io nat | Write (n : nat) : io unit.
CoFixpoint echo (e : io nat) : stream nat :=
  match e with Read => cons 0 (succs (echo e)) | Write n => cons n (echo Read) end.
Inductive vec : nat -> Type := none : vec 0 | some n (a : nat) (v : vec n) : vec (S n).
CoFixpoint firsts n (v : vec (S n)) : stream nat :=
  match v with some _ a _ => cons a (succs (firsts n v)) end.

(* A match whose type Rocq infers from that of the definition. *)
CoFixpoint answers : forall X, io X -> stream X := fun _ e =>
  match e with Read => succs (cons 0 (answers _ Read)) | Write _ => cons tt (answers _ (Write 0)) end.

(* The same over a section's type, of which only the section has a value. *)
Section Elements.
  Variables (A : Type) (op : A -> A -> A) (zero : A).
  CoInductive trail : nat -> Type := mark n (a : A) (r : trail (S n)) : trail n.
  CoFixpoint double n (t : trail n) : trail n :=
    match t with mark n a r => mark n (op a a) (double _ r) end.
  CoFixpoint growing n : trail n := mark n zero (double _ (growing (S n))).

  CoFixpoint plus (s t : stream A) : stream A := cons (op (head s) (head t)) (plus (tail s) (tail t)).
  CoFixpoint orbit (g : stream A -> stream A) (s : stream A) : stream A :=
    cons (head s) (orbit g (g s)).
  CoFixpoint fed (s : stream A) : stream A := cons zero (orbit (fun t => plus t (fed s)) s).
End Elements.
