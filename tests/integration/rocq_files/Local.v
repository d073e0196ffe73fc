(* A refused `cofix` that is only a part of a definition gets a definition of its own. *)
From Coq Require Import Streams.

Definition evens := tl (cofix s := Cons 0 (map (plus 2) s)).
Goal EqSt evens (tl evens_s). Proof. exact evens_eq. Qed.
Goal EqSt evens_s (Cons 0 (map (plus 2) evens_s)). Proof. exact evens_s_eq. Qed.
Goal Str_nth 2 evens = 6. Proof. vm_compute. reflexivity. Qed.

Definition sums {A} (add : A -> A -> A) (zero : A) (s : Stream A) : Stream A :=
  let next := zipWith add s in
  let cofix totals : Stream A := Cons zero (next totals) in tl totals.
Definition triangle := sums plus 0 (cofix nats := Cons 1 (map S nats)).
Goal Str_nth 3 triangle = 10. Proof. vm_compute. reflexivity. Qed.

Section Started.
  Variable step : nat.
  Definition from (start : option nat) :=
    match start with
    | Some n => (cofix go (k : nat) := Cons (n + k) (map (plus step) (go k))) 1
    | None => const 0
    end.
End Started.
Goal Str_nth 2 (from 10 (Some 3)) = 24. Proof. vm_compute. reflexivity. Qed.

Definition turns :=
  cofix up := Cons 0 (map S down) with down := Cons 5 (map pred up) for down.
Goal Str_nth 2 turns = 5. Proof. vm_compute. reflexivity. Qed.

CoFixpoint outer : Stream nat := Cons 1 (cofix inner := Cons 2 (zipWith plus outer inner)).
Goal Str_nth 3 outer = 5. Proof. vm_compute. reflexivity. Qed.

(*cocogen measure: wait *)
Definition ticks (gap : nat) : Stream nat :=
  (cofix go (wait count : nat) : Stream nat :=
     match wait with O => Cons count (go gap (S count)) | S less => go less count end) gap 0.
Goal Str_nth 4 (ticks 3) = 4. Proof. vm_compute. reflexivity. Qed.

Definition tenth : nat := Str_nth 10 (cofix powers := Cons 1 (zipWith plus powers powers)).
Goal tenth = 1024. Proof. vm_compute. reflexivity. Qed.

Fixpoint tower (n : nat) : Stream nat :=
  match n with
  | O => const 1
  | S k => let below := tower k in cofix go := Cons 0 (zipWith plus below go)
  end.
Goal Str_nth 4 (tower 2) = 6. Proof. vm_compute. reflexivity. Qed.
