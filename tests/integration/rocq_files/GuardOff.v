(* A file that compiles today, with the guard checker off. Afterwards it assumes nothing. *)
CoInductive flow := push : nat -> flow -> flow.
Definition first (s : flow) := let (a, _) := s in a.
Definition rest (s : flow) := let (_, r) := s in r.
Fixpoint nth n s := match n with O => first s | S k => nth k (rest s) end.

Module Flow.
  Definition map (f : nat -> nat) := cofix go s := push (f (first s)) (go (rest s)).
  CoFixpoint merge s t :=
    match s, t with
    | push a s', push b t' =>
        match Nat.compare a b with
        | Lt => push a (merge s' t)
        | Eq => push a (merge s' t')
        | Gt => push b (merge s t')
        end
    end.
End Flow.

Unset Guard Checking.
CoFixpoint smooth := push 1 (Flow.merge (Flow.map (Nat.mul 2) smooth) (Flow.map (Nat.mul 3) smooth)).

CoFixpoint evens := push 0 (Flow.map S odds)
with odds := Flow.map S evens.

Definition powers (k : nat) : flow := cofix p := push 1 (Flow.map (Nat.mul k) p).
Set Guard Checking.

Goal flow_bisim smooth (push 1 (Flow.merge (Flow.map (Nat.mul 2) smooth) (Flow.map (Nat.mul 3) smooth))).
Proof. intros; apply smooth_eq. Qed.
Goal flow_bisim odds (Flow.map S evens). Proof. intros; apply odds_eq. Qed.
Goal forall k, flow_bisim (powers k) (push 1 (Flow.map (Nat.mul k) (powers k))). Proof. intros; apply powers_eq. Qed.
Goal (nth 7 smooth, nth 3 odds, nth 4 (powers 3)) = (12, 7, 81). Proof. vm_compute. reflexivity. Qed.
