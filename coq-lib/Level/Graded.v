(** * Relations graded by a level *)

(** [R n x y] says that [x] and [y] are equal up to level [n]. *)
Record graded {X : Type} (R : nat -> X -> X -> Prop) : Prop := {
  graded_refl : forall n x, R n x x;
  graded_sym : forall n x y, R n x y -> R n y x;
  graded_trans : forall n x y z, R n x y -> R n y z -> R n x z;
  graded_le : forall n m, n <= m -> forall x y, R m x y -> R n x y
}.
Arguments graded_refl {X R}.
Arguments graded_sym {X R}.
Arguments graded_trans {X R}.
Arguments graded_le {X R}.

(** On a coinductive type the level counts layers, so level 0 says nothing. *)
Record layered {X : Type} (R : nat -> X -> X -> Prop) : Prop := {
  layered_graded :> graded R;
  layered_zero : forall x y, R 0 x y
}.
Arguments layered_graded {X R}.
Arguments layered_zero {X R}.

Definition chain {X : Type} (R : nat -> X -> X -> Prop) (c : nat -> X) : Prop :=
  forall n m, n <= m -> R n (c n) (c m).

(** [E] is equality up to every level. *)
Definition separates {X : Type} (R : nat -> X -> X -> Prop) (E : X -> X -> Prop) : Prop :=
  forall x y, E x y <-> forall n, R n x y.
