(** * Relations lifted through the standard type formers

    Lists use the standard [Forall2]. *)

Definition anything {A : Type} (_ _ : A) : Prop := True.

(** [R], but only if [n] is positive. *)
Definition when {A : Type} (n : nat) (R : A -> A -> Prop) (x y : A) : Prop := 0 < n -> R x y.

Definition on_fst {A B : Type} (R : A -> A -> Prop) (p q : A * B) : Prop := R (fst p) (fst q).
Definition on_snd {A B : Type} (R : B -> B -> Prop) (p q : A * B) : Prop := R (snd p) (snd q).

Definition prod_rel {A B : Type} (R : A -> A -> Prop) (Q : B -> B -> Prop) (p q : A * B) : Prop :=
  on_fst R p q /\ on_snd Q p q.

Definition pointwise {A B : Type} (R : B -> B -> Prop) (f g : A -> B) : Prop :=
  forall a, R (f a) (g a).

Definition respects {A B : Type} (R : A -> A -> Prop) (Q : B -> B -> Prop) (f g : A -> B) : Prop :=
  forall x y, R x y -> Q (f x) (g y).

Variant option_rel {A B : Type} (R : A -> B -> Prop) : option A -> option B -> Prop :=
| some_rel x y : R x y -> option_rel R (Some x) (Some y)
| none_rel : option_rel R None None.

Variant sum_rel {A A' B B' : Type} (R : A -> A' -> Prop) (Q : B -> B' -> Prop)
  : A + B -> A' + B' -> Prop :=
| inl_rel x y : R x y -> sum_rel R Q (inl x) (inl y)
| inr_rel x y : Q x y -> sum_rel R Q (inr x) (inr y).
