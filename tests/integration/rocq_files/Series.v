(* A section over a class, with notations declared between the definitions that use them. *)
Set Implicit Arguments.
Set Primitive Projections.

Class Semiring (R : Type) := { zero : R; one : R; plus : R -> R -> R; times : R -> R -> R }.
CoInductive series (R : Type) := term { constant : R; derivative : series R }.

Declare Scope series_scope.
Infix "::" := term (at level 60, right associativity) : series_scope.
Notation "s '°'" := (derivative s) (at level 2, left associativity) : series_scope.
Open Scope series_scope.

Section Calculus.
  Context {R : Type} `{Semiring R}.
  Implicit Types s t : series R.

  CoFixpoint sum s t := plus (constant s) (constant t) :: sum s° t°.
  Infix "+" := sum : series_scope.
  CoFixpoint scale (a : R) s : series R := times a (constant s) :: scale a s°.

  Reserved Infix "⊗" (at level 40, left associativity).
  CoFixpoint shuffle s t : series R := times (constant s) (constant t) :: s° ⊗ t + s ⊗ t°
  where "s ⊗ t" := (shuffle s t) : series_scope.

  CoFixpoint product s t : series R :=
    times (constant s) (constant t) :: product s° t + scale (constant s) t°.
  Infix "*" := product : series_scope.

  CoFixpoint catalan : series R := one :: catalan * catalan.
  CoFixpoint factorials : series R := one :: factorials ⊗ factorials.
End Calculus.

#[export] Instance nat_semiring : Semiring nat := {| zero := 0; one := 1; plus := Nat.add; times := Nat.mul |}.
Fixpoint coefficient R (n : nat) (s : series R) : R :=
  match n with O => constant s | S k => coefficient k s° end.

Goal forall R (H : Semiring R) (s t : series R), series_bisim (shuffle s t)
  (term (times (constant s) (constant t)) (sum (shuffle (derivative s) t) (shuffle s (derivative t)))).
Proof. intros; apply shuffle_eq. Qed.
Goal forall R (H : Semiring R), series_bisim (catalan : series R) (term one (product catalan catalan)).
Proof. intros; apply catalan_eq. Qed.
Goal coefficient 5 catalan = 42. Proof. vm_compute. reflexivity. Qed.
Goal coefficient 4 factorials = 24. Proof. vm_compute. reflexivity. Qed.
