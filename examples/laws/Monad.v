(** * The monad laws, on a type with events *)
From Gen Require Import Programs.
From CHP Require Import Coinduction.

Section Laws.
  Context {E : Type -> Type} {A B C : Type}.

  Theorem left_unit a (k : A -> program E B) : bind (ret a) k = k a.
  Proof. apply bind_ret. Qed.

  Theorem right_unit : forall p : program E A, bind p ret = p.
  Proof. coind IH. intro p. cocase p; peel; apply IH. Qed.

  Theorem bind_assoc (k : A -> program E B) (h : B -> program E C) :
    forall p, bind (bind p k) h = bind p (fun a => bind (k a) h).
  Proof. coind IH. intro p. cocase p; peel; apply IH. Qed.
End Laws.

(** Nothing comes after a loop. The hypothesis is used under a continuation. *)
Theorem bind_forever {E A B C} (p : program E A) (k : B -> program E C) :
  bind (forever p) k = forever p.
Proof.
  coind IH. rewrite (@forever_eq E A B), (@forever_eq E A C), bind_assoc.
  setoid_rewrite bind_step. now setoid_rewrite IH.
Qed.
