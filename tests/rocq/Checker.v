(** The certificate checker says no to what is false, however late that shows. *)
Require Import CHP.Certificate.Demand.

Definition half := Div (Succ Level) 2.
Definition twice_less_one := Pred (Times 2 Level).

Example halving_is_below : quickly_covered 0 half Level = true := eq_refl.
Example shift_is_below_later : quickly_covered 3 (Succ (Minus Level 3)) (Pred Level) = true := eq_refl.
Example shift_is_above_early : quickly_covered 1 (Succ (Minus Level 3)) (Pred Level) = false := eq_refl.
Example steeper_is_above : quickly_covered 0 twice_less_one (Plus Level (Const 500)) = false := eq_refl.
Example above_once_a_period : quickly_covered 0 (Times 2 half) Level = false := eq_refl.
Example above_after_a_cut : quickly_covered 0 (Minus Level 40) (Const 3) = false := eq_refl.
Example guard_must_be_silent : covered_under Level 2 (Const 2) Level = false := eq_refl.
Example guard_is_silent : covered_under (Pred Level) 2 (Const 2) Level = true := eq_refl.

(** Its period is 4,096, and no level of that is tried. *)
Definition halved_often := Nat.iter 12 (fun d => Div (Succ d) 2) (Pred Level).
Example slow_is_outgrown : outgrown 1 0 (Succ halved_often) Level = true := eq_refl.
Example slow_is_above_early : quickly_covered 0 (Plus half (Const 9)) Level = false := eq_refl.
