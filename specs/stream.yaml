module: ReadyStream
doc: |
  The standard library's Stream, with its usual operations. Equations hold up to EqSt, and rest on
  no axiom.
requires: [Coq.Lists.List, Coq.Lists.Streams]
preamble: Export ListNotations.
types:
  - name: Stream
    existing: true
    equality: EqSt
    params: [A]
    constructors:
      - Cons: [hd: A, tl: Stream A]
definitions:
  - name: take
    doc: The first n elements.
    params: [A]
    args: [n: nat, s: Stream A]
    type: list A
    struct: n
    body: |
      match n with
      | O => []
      | S k => hd s :: take k (tl s)
      end
  - name: drop
    doc: All but the first n elements.
    params: [A]
    args: [n: nat, s: Stream A]
    type: Stream A
    struct: n
    body: |
      match n with
      | O => s
      | S k => drop k (tl s)
      end
  - name: prepend
    params: [A]
    args: [l: list A, s: Stream A]
    type: Stream A
    struct: l
    body: |
      match l with
      | [] => s
      | a :: r => Cons a (prepend r s)
      end
  - name: constant
    params: [A]
    args: [a: A]
    type: Stream A
    body: Cons a (constant a)
  - name: iterate
    doc: a, f a, f (f a), and so on.
    params: [A]
    args: [f: A -> A, a: A]
    type: Stream A
    body: Cons a (iterate f (f a))
  - name: from
    args: [n: nat]
    type: Stream nat
    body: Cons n (from (S n))
  - name: smap
    params: [A, B]
    args: [f: A -> B, s: Stream A]
    type: Stream B
    body: Cons (f (hd s)) (smap f (tl s))
  - name: zip_with
    params: [A, B, C]
    args: [f: A -> B -> C, s: Stream A, t: Stream B]
    type: Stream C
    body: Cons (f (hd s) (hd t)) (zip_with f (tl s) (tl t))
  - name: scan
    doc: The running results of a fold, starting with b.
    params: [A, B]
    args: [f: B -> A -> B, b: B, s: Stream A]
    type: Stream B
    body: Cons b (scan f (f b (hd s)) (tl s))
  - name: interleave
    params: [A]
    args: [s: Stream A, t: Stream A]
    type: Stream A
    body: Cons (hd s) (interleave t (tl s))
  - name: evens
    doc: The elements at positions 0, 2, 4, and so on.
    params: [A]
    args: [s: Stream A]
    type: Stream A
    body: Cons (hd s) (evens (tl (tl s)))
  - name: odds
    params: [A]
    args: [s: Stream A]
    type: Stream A
    body: evens (tl s)
  - name: merge
    doc: Merges two streams that are sorted by before, keeping duplicates.
    params: [A]
    args: [before: A -> A -> bool, s: Stream A, t: Stream A]
    type: Stream A
    body: |
      if before (hd s) (hd t)
      then Cons (hd s) (merge before (tl s) t)
      else Cons (hd t) (merge before s (tl t))
checks:
  - take 3 (drop 2 (from 0)) = [2; 3; 4]
  - take 4 (prepend [1; 2] (constant 0)) = [1; 2; 0; 0]
  - take 4 (iterate (Nat.mul 2) 1) = [1; 2; 4; 8]
  - take 3 (zip_with Nat.add (from 0) (smap S (from 0))) = [1; 3; 5]
  - take 5 (scan Nat.add 0 (from 1)) = [0; 1; 3; 6; 10]
  - take 4 (interleave (odds (from 0)) (evens (from 0))) = [1; 0; 3; 2]
  - take 5 (merge Nat.leb (from 2) (evens (from 0))) = [0; 2; 2; 3; 4]
postamble: |
  (* The usual laws. They do without CHP.Coinduction, so that importing this does not load it. *)
  Local Ltac next equation := etransitivity; [exact (eqst_ntheq _ equation)|].

  Lemma Str_nth_O {A} (s : Stream A) : Str_nth 0 s = hd s.
  Proof. reflexivity. Qed.

  Lemma Str_nth_S {A} n (s : Stream A) : Str_nth (S n) s = Str_nth n (tl s).
  Proof. reflexivity. Qed.

  Lemma Str_nth_productive {A} n : forall s t : Stream A,
    Stream_upto (S n) s t -> Str_nth n s = Str_nth n t.
  Proof.
    induction n as [|n IH]; intros s t H; [exact (hd_productive H)|].
    exact (IH _ _ (tl_productive _ H)).
  Qed.

  (* With this, CHP.Coinduction rewrites under Str_nth. *)
  Canonical Str_nth'entry := CHP.Coinduction.Registry.Entry (@Str_nth)
    (CHP.Coinduction.Registry.Destructor (@Str_nth_productive) I).

  Lemma Str_nth_constant {A} (a : A) n : Str_nth n (constant a) = a.
  Proof. induction n as [|n IH]; [apply hd_constant|]. next (tl_constant a). exact IH. Qed.

  Lemma Str_nth_iterate {A} (f : A -> A) n : forall a, Str_nth n (iterate f a) = Nat.iter n f a.
  Proof.
    induction n as [|n IH]; intro a; [apply hd_iterate|]. next (tl_iterate f a). rewrite IH.
    clear IH. induction n as [|n IH]; [reflexivity|exact (f_equal f IH)].
  Qed.

  Lemma Str_nth_from n : forall k, Str_nth n (from k) = n + k.
  Proof.
    induction n as [|n IH]; intro k; [apply hd_from|]. next (tl_from k).
    rewrite IH. symmetry. apply plus_n_Sm.
  Qed.

  Lemma Str_nth_smap {A B} (f : A -> B) n : forall s, Str_nth n (smap f s) = f (Str_nth n s).
  Proof. induction n as [|n IH]; intro s; [apply hd_smap|]. next (tl_smap f s). apply IH. Qed.

  Lemma Str_nth_zip_with {A B C} (f : A -> B -> C) n : forall s t,
    Str_nth n (zip_with f s t) = f (Str_nth n s) (Str_nth n t).
  Proof.
    induction n as [|n IH]; intros s t; [apply hd_zip_with|]. next (tl_zip_with f s t). apply IH.
  Qed.

  Lemma Str_nth_scan {A B} (f : B -> A -> B) n : forall b s,
    Str_nth n (scan f b s) = fold_left f (take n s) b.
  Proof.
    induction n as [|n IH]; intros b s; [rewrite take_O; apply hd_scan|].
    next (tl_scan f b s). rewrite take_S. apply IH.
  Qed.

  Lemma Str_nth_drop {A} k n : forall s : Stream A, Str_nth n (drop k s) = Str_nth (k + n) s.
  Proof.
    induction k as [|k IH]; intro s; [apply eqst_ntheq, drop_O|].
    rewrite (eqst_ntheq n (drop_S k s)). apply IH.
  Qed.

  Lemma Str_nth_prepend {A} (l : list A) s : forall n,
    Str_nth n (prepend l s) = nth n l (Str_nth (n - length l) s).
  Proof.
    induction l as [|a l IH]; intro n.
    - rewrite (eqst_ntheq n (prepend_nil s)). now destruct n.
    - rewrite (eqst_ntheq n (prepend_cons a l s)). destruct n; [reflexivity|apply IH].
  Qed.

  Lemma Str_nth_evens {A} n : forall s : Stream A, Str_nth n (evens s) = Str_nth (n * 2) s.
  Proof. induction n as [|n IH]; intro s; [apply hd_evens|]. next (tl_evens s). apply IH. Qed.

  Lemma Str_nth_odds {A} n (s : Stream A) : Str_nth n (odds s) = Str_nth (S (n * 2)) s.
  Proof. rewrite (eqst_ntheq n (odds_eq s)). apply Str_nth_evens. Qed.

  Lemma Str_nth_interleave_even {A} n : forall s t : Stream A,
    Str_nth (n * 2) (interleave s t) = Str_nth n s.
  Proof.
    induction n as [|n IH]; intros s t; [apply hd_interleave|].
    change (Str_nth (S (n * 2)) (tl (interleave s t)) = Str_nth n (tl s)).
    next (tl_interleave s t). next (tl_interleave t (tl s)). apply IH.
  Qed.

  Lemma Str_nth_interleave_odd {A} n (s t : Stream A) :
    Str_nth (S (n * 2)) (interleave s t) = Str_nth n t.
  Proof. next (tl_interleave s t). apply Str_nth_interleave_even. Qed.

  Lemma length_take {A} n : forall s : Stream A, length (take n s) = n.
  Proof. induction n; intro s; [now rewrite take_O|rewrite take_S; cbn [length]; auto]. Qed.

  Lemma prepend_take_drop {A} n : forall s : Stream A, EqSt (prepend (take n s) (drop n s)) s.
  Proof.
    induction n as [|n IH]; intro s; [now rewrite take_O, prepend_nil, drop_O|].
    rewrite take_S, prepend_cons, drop_S, IH. now destruct s.
  Qed.

  Lemma smap_id {A} (s : Stream A) : EqSt (smap (fun a => a) s) s.
  Proof. apply ntheq_eqst. intro n. apply (Str_nth_smap (fun a => a)). Qed.

  Lemma smap_smap {A B C} (f : A -> B) (g : B -> C) s :
    EqSt (smap g (smap f s)) (smap (fun a => g (f a)) s).
  Proof. apply ntheq_eqst. intro n. now rewrite !Str_nth_smap. Qed.

  Lemma evens_interleave {A} (s t : Stream A) : EqSt (evens (interleave s t)) s.
  Proof. apply ntheq_eqst. intro n. rewrite Str_nth_evens. apply Str_nth_interleave_even. Qed.

  Lemma odds_interleave {A} (s t : Stream A) : EqSt (odds (interleave s t)) t.
  Proof. apply ntheq_eqst. intro n. rewrite Str_nth_odds. apply Str_nth_interleave_odd. Qed.

  Lemma interleave_evens_odds {A} (s : Stream A) : EqSt (interleave (evens s) (odds s)) s.
  Proof.
    apply ntheq_eqst. intro n.
    assert (exists k, n = k * 2 \/ n = S (k * 2)) as [k [-> | ->]].
    - induction n as [|n [k [-> | ->]]]; [exists 0|exists k|exists (S k)]; auto.
    - rewrite Str_nth_interleave_even. apply Str_nth_evens.
    - rewrite Str_nth_interleave_odd. apply Str_nth_odds.
  Qed.
