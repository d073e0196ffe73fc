(** Existing types: rewriting with their equality, and what certificates do with them. *)
From Gen Require Import Existing.

Example under_constructor (s t : Stream nat) : EqSt s t -> EqSt (Cons 1 (tl s)) (Cons 1 (tl t)).
Proof. intro E. rewrite E. reflexivity. Qed.

Example under_projection (s t : Stream nat) : EqSt s t -> hd s = hd t.
Proof. intro E. now rewrite E. Qed.

Example under_notation E (s t : itree E nat) : itree_bisim s t -> itree_bisim (Tau s) (Tau t).
Proof. intro same. rewrite same. reflexivity. Qed.

Example under_binder (E : Type -> Type) (e : E nat) (k l : nat -> itree E nat) :
  (forall n, itree_bisim (k n) (l n)) -> itree_bisim (Vis e (fun n => k n)) (Vis e (fun n => l n)).
Proof. intro same. setoid_rewrite same. reflexivity. Qed.

Example under_mutual s t f : tree_bisim s t -> forest_bisim (grow s f) (grow t f).
Proof. intro E. rewrite E. reflexivity. Qed.

Example by_cofix : forall t, trace_bisim t t.
Proof. cofix again. intros []; constructor; constructor. apply again. Qed.

(** The variable itself survives the case analysis, so [same] still speaks of it. *)
Example positive n (s t : trace) (k : nat) : trace_upto (S n) s t ->
  trace_upto n (match k, s with S _, emit _ u => u | _, _ => stop end)
    (match k, t with S _, emit _ u => u | _, _ => stop end) /\
  trace_upto (S n) (match s with stop => s | emit _ _ => emit 0 s end)
    (match t with stop => t | emit _ _ => emit 0 t end).
Proof.
  intro same.
  Host.split_values (trace_view_split same) trace'rebuilt (trace'heads s) (trace'heads t);
    [|intros e u u' Hu].
  - split; [destruct k; apply stop_productive|exact same].
  - lazymatch goal with |- _ /\ trace_upto _ (emit 0 s) (emit 0 t) => idtac end.
    split; [destruct k; [apply stop_productive|exact Hu]|].
    refine (emit_productive _ _). exact (Graded.graded_le (Graded.layered_graded trace_layered) _ _ (le_S _ _ (le_n n)) _ _ same).
Qed.

Example one_constructor n (s t : Stream nat) : Stream_upto (S n) s t ->
  Stream_upto n (match s with Cons _ u => u end) (match t with Cons _ u => u end) /\
  match s with Cons e _ => e + hd s end = match t with Cons e _ => e + hd t end.
Proof.
  intro same.
  Host.split_values (Stream_view_split same) Stream'rebuilt (Stream'heads s) (Stream'heads t).
  intros e u u' Hu. split; [exact Hu|].
  lazymatch goal with |- e + hd s = e + hd t => f_equal end.
  apply hd_productive. revert same. apply (Graded.graded_le (Graded.layered_graded Stream_layered)), le_n_S, le_0_n.
Qed.

Example over_variant E n (s t : itree E nat) : itree_upto (S n) s t ->
  itree_upto (S n) (match s with Ret r => s | Tau u => Tau u | Vis e k => Vis e k end)
    (match t with Ret r => t | Tau u => Tau u | Vis e k => Vis e k end).
Proof.
  intro same.
  Host.split_values (itree_view_split same) itree'rebuilt (itree'heads s) (itree'heads t);
    [intros r|intros u u' Hu|intros X e k k' Hk].
  - exact same.
  - refine (Tau_productive _ _). exact Hu.
  - refine (Vis_productive _ _). exact Hk.
Qed.

Example several_fields n (s t : wide nat) : wide_upto (S n) s t ->
  wide_upto (S n) (match s with fork _ k w _ => fork _ k w (east _ s) end)
    (match t with fork _ k w _ => fork _ k w (east _ t) end).
Proof.
  intro same.
  Host.split_values (wide_view_split same) wide'rebuilt (wide'heads s) (wide'heads t).
  intros k w w' e e' Hw He. refine (fork_productive _ _ _); [exact Hw|exact (east_productive n same)].
Qed.

Example limits_compute :
  Str_nth 3 (Space.limit (Stream_space nat) (fun n => Nat.iter n (fun s => Cons 0 (map S s)) (const 9))
               (Stream_total _)) = 3.
Proof. vm_compute. reflexivity. Qed.

Print Assumptions Stream_separates.
Print Assumptions mealy_separates.
Print Assumptions tree_corec_eq.
