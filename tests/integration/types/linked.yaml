module: Linked
doc: Existing types whose equality comes with a lemma.
preamble: |
  CoInductive ticks : Type := tick { count : nat; after : ticks }.
  CoInductive same_ticks (s t : ticks) : Prop :=
    same_tick : count s = count t -> same_ticks (after s) (after t) -> same_ticks s t.
  Fixpoint at_time (n : nat) (s : ticks) : nat :=
    match n with O => count s | S k => at_time k (after s) end.
  Definition alike (s t : ticks) : Prop := forall n, at_time n s = at_time n t.
  Lemma alike_same s t : alike s t <-> same_ticks s t.
  Proof.
    split.
    - revert s t. cofix again. intros s t H.
      exact (same_tick s t (H 0) (again _ _ (fun n => H (S n)))).
    - intros H n. revert s t H. induction n; intros s t []; cbn; auto.
  Qed.

  CoInductive delay (A : Type) : Type := now (a : A) | later (d : delay A).
  Arguments now {A}. Arguments later {A}.
  CoInductive strong {A} : delay A -> delay A -> Prop :=
    | strong_now a : strong (now a) (now a)
    | strong_later d e : strong d e -> strong (later d) (later e).
  Axiom delay_ext : forall A (d e : delay A), strong d e -> d = e.
types:
  - name: ticks
    existing: true
    equality: alike
    equality_lemma: alike_same
    constructors:
      - tick: [count: nat, after: ticks]
  - name: delay
    existing: true
    extensionality: delay_ext
    params: [A]
    constructors:
      - now: [a: A]
      - later: [d: delay A]
