module: CatalanSeries
doc: |
  The Catalan series as C = 1 + X * C * C. It is productive because X starts with 0, which no count
  of layers sees, so the demand of the right side is proved by hand.
imports: [../basic/streams.yaml]
definitions:
  - {name: zero, type: stream nat, body: scons 0 zero}
  - {name: one, type: stream nat, body: scons 1 zero}
  - {name: X, type: stream nat, body: scons 0 one}
  - name: times
    args: [s: stream nat, t: stream nat]
    type: stream nat
    body: zip Nat.add (smap (Nat.mul (shead s)) t) (scons 0 (times (stail s) t))
  - name: right_side
    args: [c: stream nat]
    type: stream nat
    body: zip Nat.add one (times (times X c) c)
    demand: [c: pred level]
    demand_lemma: right_side_waits
    lemmas: |
      Lemma any_agree s t : @stream_upto nat 0 s t.
      Proof. apply (CHP.Level.Graded.layered_zero stream_layered). Qed.

      Lemma itself n s : @stream_upto nat n s s.
      Proof. now apply stream_view_upto. Qed.

      Lemma scaled_by_zero n : forall s t, stream_upto n (smap (Nat.mul 0) s) (smap (Nat.mul 0) t).
      Proof.
        induction n as [|n IH]; intros s t; [apply any_agree|].
        rewrite (smap_eq _ s), (smap_eq _ t). apply (scons_productive (S n)), IH.
      Qed.

      Lemma times_waits n s s' t t' : shead s = 0 -> shead s' = 0 ->
        stream_upto n s s' -> stream_upto (pred n) t t' -> stream_upto n (times s t) (times s' t').
      Proof.
        intros zero zero' first second. destruct n; [apply any_agree|].
        rewrite (times_eq s), (times_eq s'), zero, zero'.
        apply zip_productive; [apply scaled_by_zero|].
        apply scons_productive, times_productive; [apply stail_productive, first | exact second].
      Qed.

      Lemma X_times_starts c : shead (times X c) = 0.
      Proof. now rewrite times_eq, zip_eq, smap_eq, X_eq, !shead_scons. Qed.

      Lemma right_side_waits n c c' :
        stream_upto (pred n) c c' -> stream_upto n (right_side c) (right_side c').
      Proof.
        assert (shead X = 0) by now rewrite X_eq, shead_scons.
        intros agree. rewrite !right_side_eq. apply zip_productive; [apply itself|].
        apply times_waits; auto using X_times_starts, times_waits, itself.
      Qed.
  - {name: catalan, type: stream nat, body: right_side catalan}
checks:
  - take 7 catalan = [1; 1; 2; 5; 14; 42; 132]
