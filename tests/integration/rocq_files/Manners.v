(* A replaced definition keeps its implicit arguments, attributes and notations, and the user's names
   stay theirs. *)
From Coq Require Import Streams.
Set Implicit Arguments.
Set Default Goal Selector "!".
Set Default Proof Using "Type".
Set Mangle Names.

CoFixpoint orbit (A : Type) (f : A -> A) (a : A) : Stream A := Cons a (map f (orbit f a)).
Check orbit S 0.
Check orbit_eq.
CoFixpoint braces {A} (a : A) : Stream A := Cons a (map (fun x => x) (braces a)).
Check braces 0.
CoFixpoint mixed := Cons 0 (zipWith Nat.add (orbit S 0) mixed).
Goal Str_nth 4 mixed = 6. Proof. vm_compute. reflexivity. Qed.

Section Automatic.
  Variables (A : Type) (f : A -> A) (a : A).
  CoFixpoint inside : Stream A := Cons a (map f inside).
  Let CoFixpoint hidden : Stream A := Cons a (map f hidden).
  Definition shown := hidden.
End Automatic.
Check inside S 0.
Fail Check hidden.
Goal Str_nth 3 (shown S 0) = 3. Proof. vm_compute. reflexivity. Qed.

Module Private.
  #[local] CoFixpoint secret := Cons 0 (map S secret).
End Private.
Import Private.
Fail Check secret.
Check Private.secret.

Reserved Notation "'up' n" (at level 0).
Reserved Notation "'down' n" (at level 0).
CoFixpoint ups (n : nat) := Cons n (map S (down 9)) where "'up' n" := (ups n)
with downs (n : nat) := Cons n (map pred (up 0)) where "'down' n" := (downs n).
Goal Str_nth 1 (up 0) = 10. Proof. vm_compute. reflexivity. Qed.

Definition natsF (s : Stream nat) := Cons 0 (map S s).
CoFixpoint nats := natsF nats.
Lemma nats_eq : hd nats = 0.
Proof. destruct nats_eq' as [same _]. exact same. Qed.

(* A seed takes no value of the standard type for one of the user's with its name. *)
Inductive N := One | Twice (n : N).
CoFixpoint doubles := Cons One (map Twice doubles).
