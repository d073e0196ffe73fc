(** * Seeds: an element for a fixed point to start from

    The fixed point does not depend on it. For a coinductive type, [prime_mover] gives one. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require BinNums.
Require Import CHP.Type.CTT.

Class Seed (C : CTT) : Type := seed : sem C.
#[export] Hint Mode Seed ! : typeclass_instances.

#[export] Instance unit_seed : Seed (constC unit) := tt.
#[export] Instance bool_seed : Seed (constC bool) := false.
#[export] Instance nat_seed : Seed (constC nat) := 0.
#[export] Instance N_seed : Seed (constC BinNums.N) := BinNums.N0.
#[export] Instance Z_seed : Seed (constC BinNums.Z) := BinNums.Z0.
#[export] Instance data_list_seed A : Seed (constC (list A)) := nil.
#[export] Instance data_option_seed A : Seed (constC (option A)) := None.
#[export] Instance data_pair_seed A B (x : Seed (constC A)) (y : Seed (constC B)) :
  Seed (constC (A * B)) := (x, y).
#[export] Instance option_seed C : Seed (optionC C) := None.
#[export] Instance list_seed C : Seed (listC C) := nil.
#[export] Instance prod_seed C1 C2 (x : Seed C1) (y : Seed C2) : Seed (prodC C1 C2) := (x, y).
#[export] Instance inl_seed C1 C2 (x : Seed C1) : Seed (sumC C1 C2) := inl x.
#[export] Instance inr_seed C1 C2 (y : Seed C2) : Seed (sumC C1 C2) := inr y.
#[export] Instance exp_seed A C (x : Seed C) : Seed (expC A C) := fun _ => x.
#[export] Instance pi_seed A (C : A -> CTT) (x : forall a, Seed (C a)) : Seed (piC C) := x.
