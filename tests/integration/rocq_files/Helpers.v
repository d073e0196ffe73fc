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
