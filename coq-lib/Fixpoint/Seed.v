(** * Seeds: an element for a fixed point to start from

    The fixed point does not depend on it. For a coinductive type, [prime_mover] gives one. *)
Require Import CHP.Type.CTT.

Class Seed (C : CTT) : Type := seed : sem C.
#[export] Hint Mode Seed ! : typeclass_instances.

#[export] Instance unit_seed : Seed (constC unit) := tt.
#[export] Instance bool_seed : Seed (constC bool) := false.
#[export] Instance nat_seed : Seed (constC nat) := 0.
#[export] Instance list_seed C : Seed (listC C) := nil.
#[export] Instance prod_seed C1 C2 (x : Seed C1) (y : Seed C2) : Seed (prodC C1 C2) := (x, y).
#[export] Instance inl_seed C1 C2 (x : Seed C1) : Seed (sumC C1 C2) := inl x.
#[export] Instance inr_seed C1 C2 (y : Seed C2) : Seed (sumC C1 C2) := inr y.
#[export] Instance exp_seed A C (x : Seed C) : Seed (expC A C) := fun _ => x.
#[export] Instance pi_seed A (C : A -> CTT) (x : forall a, Seed (C a)) : Seed (piC C) := x.
