(* The idiom of interaction trees: a record over a variant, a monad instance, and events found by a class. *)
From Coq Require Import List. Import ListNotations.

Variant node (E : Type -> Type) (A T : Type) :=
| done (a : A) | idle (t : T) | act {X : Type} (e : E X) (k : X -> T).
Arguments done {E A T}. Arguments idle {E A T}. Arguments act {E A T X}.
Set Primitive Projections.
CoInductive proc E A := roll { unroll : node E A (proc E A) }.
Unset Primitive Projections.
Arguments roll {E A}. Arguments unroll {E A}.
Definition look {E A} (p : proc E A) := unroll p.

Module Proc.
  Definition extend {E A B} (f : A -> proc E B) : proc E A -> proc E B :=
    cofix go p := match look p with
                  | done a => f a
                  | idle q => roll (idle (go q))
                  | act e k => roll (act e (fun x => go (k x)))
                  end.
  Definition andthen {E A B} (p : proc E A) (f : A -> proc E B) := extend f p.
End Proc.

Class Monad (M : Type -> Type) := { ret : forall {A}, A -> M A; bind : forall {A B}, M A -> (A -> M B) -> M B }.
#[export] Instance proc_monad {E} : Monad (proc E) := { ret _ a := roll (done a); bind := @Proc.andthen E }.
Notation "x <- p ;; q" := (bind p (fun x => q)) (at level 61, p at next level, right associativity).
Notation "p ;; q" := (bind p (fun _ => q)) (at level 61, right associativity).

Class Has (D E : Type -> Type) := inject : forall X, D X -> E X.
#[export] Instance has_itself {E} : Has E E := fun _ e => e.
Definition send {D E X} `{Has D E} (e : D X) : proc E X := roll (act (inject _ e) (fun x => ret x)).
Variant console : Type -> Type := read : console nat | write (n : nat) : console unit.

Section Programs.
  Context {E : Type -> Type} `{Has console E}.

  CoFixpoint unwind (n : nat) : proc E nat :=
    roll (idle (match n with
                | O => send read
                | S m => r <- unwind m ;; send (write r) ;; ret (r + r)
                end)).
End Programs.

Fixpoint written {A} (fuel : nat) (p : proc console A) : list nat :=
  match fuel, look p with
  | S n, idle q => written n q
  | S n, act e k =>
      match e in console X return (X -> _) -> _ with
      | read => fun k => written n (k 2)
      | write m => fun k => m :: written n (k tt)
      end k
  | _, _ => []
  end.

From Coq Require Import List. Import ListNotations.
Goal forall E (H : Has console E) n, proc_bisim (unwind n : proc E nat)
  (roll (idle (match n with O => send read | S m => r <- unwind m ;; send (write r) ;; ret (r + r) end))).
Proof. intros; apply unwind_eq. Qed.
