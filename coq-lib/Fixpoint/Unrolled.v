(** * Fixed points that run as a [CoFixpoint] does

    A limit computes each layer from an iterate of its own, and does not compute at all through an
    existential field. But if [f] is the solution then so is [F (F ... (F f))]. With more copies of
    [F] than a computation can use up, each made when it is first needed, the limit is never run.

    [vm_compute] is strict. So this suits an [F] that forces no layer of its argument before that
    layer is needed; any other would go down through all the copies. *)
Local Set Warnings "-deprecated-from-Coq".
Require Import CHP.Level.Graded CHP.Level.Space CHP.Fixpoint.Claim CHP.Fixpoint.Knot.

Section Unroll.
  Context {X : Type} (step : lazy X -> X).

  (** [2 ^ k] steps before [rest]. Matching on [u] keeps the normal form small: under its binder,
      the recursion has no number to run on. *)
  Fixpoint unroll (k : nat) (rest : lazy X) : lazy X :=
    match k with
    | 0 => defer step rest
    | S j => unroll j (defer (fun u => force (unroll (match u with tt => j end) rest)) tt)
    end.

  Lemma unroll_keeps (P : X -> Prop) : (forall l, P (force l) -> P (step l)) ->
    forall k rest, P (force rest) -> P (force (unroll k rest)).
  Proof.
    intros keeps k. induction k as [|k IH]; intros rest H; [exact (keeps rest H)|].
    apply IH. exact (IH rest H).
  Qed.
End Unroll.

Section Unrolled.
  Context {pace lead : nat} {X : space} (c : claim pace lead X).

  Lemma near_solution F f g : advances c F -> solves F f -> (forall n, agree X n g f) -> solves F g.
  Proof.
    intros productive solved near n. pose proof (laws c) as L.
    destruct (agree_graded X) as [_ sym trans _].
    apply trans with (F f); [|eauto]. apply (holds_agree L), (holds_each L). intros t j _.
    apply productive, (holds_limit L). intros m. exists f. split; [apply near|].
    now apply (holds_less L (solutions_related c F productive f f solved solved)).
  Qed.

  Definition unrolled (k : nat) (F : X -> X) (productive : advances c F) (seed : X) : X :=
    delay X (unroll (fun l => F (delay X l)) k (defer (cfixpoint c F productive) seed)).

  Theorem unrolled_solves k F productive seed n :
    agree X n (unrolled k F productive seed) (F (unrolled k F productive seed)).
  Proof.
    assert (delayed : forall l, solves F (force l) -> solves F (delay X l)).
    { intros l H. apply (near_solution F _ _ productive H). intros m. apply delay_agree. }
    apply unfolds, delayed, unroll_keeps; [|apply cfixpoint_solves].
    intros l H. apply delayed in H. exact (near_solution F _ _ productive H H).
  Qed.
End Unrolled.

Global Strategy 1000 [unrolled].

(** A value that is defined as its own delayed image is a solution too. The guard checker allows no
    such definition, so only the scratch files of [cocogen eval] make one. *)
Lemma knot_solves (X : space) (F : X -> X) (l : lazy X) :
  force l = F (delay X l) -> forall n, agree X n (delay X l) (F (delay X l)).
Proof. intros <- n. apply delay_agree. Qed.
