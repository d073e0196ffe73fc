module: ReadyDelay
doc: The delay monad, of computations that may run for ever.
types:
  - name: delay
    params: [A]
    constructors:
      - now: [result: A]
      - later: [next: delay A]
definitions:
  - name: run_for
    doc: The result, if it comes after at most n steps.
    params: [A]
    args: [n: nat, d: delay A]
    type: option A
    struct: n
    body: |
      match d with
      | now a => Some a
      | later e => match n with O => None | S k => run_for k e end
      end
  - name: never
    params: [A]
    type: delay A
    body: later never
  - name: dbind
    params: [A, B]
    args: [d: delay A, k: A -> delay B]
    type: delay B
    body: |
      match d with
      | now a => k a
      | later e => later (dbind e k)
      end
  - name: dmap
    params: [A, B]
    args: [f: A -> B, d: delay A]
    type: delay B
    body: dbind d (fun a => now (f a))
  - name: race
    doc: The result that comes first; on a tie, that of d.
    params: [A]
    args: [d: delay A, e: delay A]
    type: delay A
    body: |
      match d, e with
      | now a, _ => now a
      | later _, now a => now a
      | later x, later y => later (race x y)
      end
  - name: loop
    doc: Repeats body from the state s, until it gives inr.
    params: [State, A]
    args: [body: State -> delay (State + A), s: State]
    type: delay A
    body: |
      dbind (body s) (fun r => match r with inl t => later (loop body t) | inr a => now a end)
checks:
  - run_for 5 (@never nat) = None
  - run_for 2 (race never (dmap S (later (now 1)))) = Some 2
  - run_for 3 (loop (fun n => now (match n with O => inr true | S k => inl k end)) 3) = Some true
postamble: |
  (* The usual laws. They do without CHP.Coinduction, so that importing this does not load it. *)
  Local Ltac by_levels x IH :=
    let n := fresh in
    apply delay_separates; intro n; revert x;
    induction n as [|n IH]; intro x;
      [apply (CHP.Level.Graded.layered_zero delay_layered)|destruct x using delay_case].
  Local Ltac same := now apply delay_view_upto.

  Lemma dbind_now_r {A} (d : delay A) : dbind d now = d.
  Proof.
    by_levels d IH; [rewrite dbind_now; same|rewrite dbind_later; apply later_productive, IH].
  Qed.

  Lemma dbind_assoc {A B C} d (k : A -> delay B) (h : B -> delay C) :
    dbind (dbind d k) h = dbind d (fun a => dbind (k a) h).
  Proof.
    by_levels d IH; [rewrite !dbind_now; same|rewrite !dbind_later; apply later_productive, IH].
  Qed.

  Lemma dbind_never {A B} (k : A -> delay B) : dbind never k = never.
  Proof. apply never_unique. unfold neverF. rewrite <- dbind_later. now rewrite <- never_eq. Qed.

  Lemma dmap_now {A B} (f : A -> B) a : dmap f (now a) = now (f a).
  Proof. now rewrite dmap_eq, dbind_now. Qed.

  Lemma dmap_later {A B} (f : A -> B) d : dmap f (later d) = later (dmap f d).
  Proof. now rewrite !dmap_eq, dbind_later. Qed.

  Lemma dmap_id {A} (d : delay A) : dmap (fun a => a) d = d.
  Proof. rewrite dmap_eq. apply dbind_now_r. Qed.

  Lemma dmap_dmap {A B C} (f : A -> B) (g : B -> C) d :
    dmap g (dmap f d) = dmap (fun a => g (f a)) d.
  Proof.
    by_levels d IH; [rewrite !dmap_now; same|rewrite !dmap_later; apply later_productive, IH].
  Qed.

  Lemma race_never_l {A} (d : delay A) : race never d = d.
  Proof.
    by_levels d IH; rewrite never_eq; [rewrite race_later_now; same|].
    rewrite race_later_later. apply later_productive, IH.
  Qed.

  Lemma race_never_r {A} (d : delay A) : race d never = d.
  Proof.
    by_levels d IH; [rewrite race_now; same|].
    rewrite never_eq, race_later_later. apply later_productive, IH.
  Qed.

  Lemma run_for_never {A} n : run_for n (@never A) = None.
  Proof. induction n; rewrite never_eq; [apply run_for_O_later|now rewrite run_for_S_later]. Qed.
