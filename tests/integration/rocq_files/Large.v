(* A class of monads fixes the universes of pairs, sums, options and lists. A definition may still
   take a type of that universe as an argument. *)
From Coq Require Import Streams.

Universe small.
Class Pure (M : Type@{small} -> Type) := pure : forall A : Type@{small}, A -> M A.
#[export] Instance option_pure : Pure option := @Some.
#[export] Instance list_pure : Pure list := fun _ a => cons a nil.
#[export] Instance sum_pure : Pure (sum unit) := @inr unit.
#[export] Instance pair_pure : Pure (prod unit) := fun _ a => (tt, a).

CoFixpoint sizes (A : Type@{small}) (a : A) : Stream nat := Cons 0 (map S (sizes (list A) (pure A a))).
Goal Str_nth 3 (sizes bool true) = 3. Proof. vm_compute. reflexivity. Qed.

(* No other part of the library brings the bound back. *)
From CHP Require Coco Coinduction Standard.Lists.
