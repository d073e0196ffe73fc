Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import Lia.
From Gen Require Import Zoo.
Local Infix "==" := flow_bisim (at level 70).

(* Until it is asked for, nothing rewrites up to a level. *)
Goal forall n s t, flow_upto n s t -> flow_upto n (add s s) (add t t).
Proof. intros n s t H. Fail rewrite H. Abort.

From CHP Require Import Coinduction.

(* The user's names stay theirs, and the equations still serve. *)
Check (now_ones : bool).
Check (rest_ones : nat).
Goal now (rest ones) = 1. Proof. now autorewrite with cocogen. Qed.

Check (now_add : forall s t, now (add s t) = now s + now t).
Check (rest_fib : rest fib == more 1 (add fib (rest fib))).
Check (walk_fork : forall l r k, walk (fork l r) k == walk l (walk r k)).
Check (copies_some : forall t g, copies (some t g) = some (copy t) (copies g)).

(* Each of these would loop with all the equations. *)
Goal rest (rest fib) == rest chase -> rest (rest fib) == rest chase.
Proof. intro H. Timeout 60 autorewrite with cocogen. Timeout 60 cosimpl. exact H. Qed.

Check (twin_proper : Proper (Relator.prod_rel flow_bisim flow_bisim ==> _) twin).
Check (bounded_proper :
  forall n, 0 < n -> Proper (flow_bisim ==> flow_bisim) (fun s => bounded s n)).
Check (tagged_proper : forall X x, Proper (flow_bisim ==> flow_bisim) (tagged X x)).

Goal forall s t u, s == t -> fst (twin (s, u)) == fst (twin (t, u)).
Proof. intros s t u H. now rewrite H. Qed.

Goal forall n k s t, 0 < k -> 0 < n -> flow_upto n s t -> flow_upto n (bounded s k) (bounded t k).
Proof. intros n k s t positive other H. now rewrite H. Qed.

Lemma under_a_hypothesis n :
  0 < n -> forall s, bounded (add s s) n == add (bounded s n) (bounded s n).
Proof. intro positive. coind IH. intro s. peel; [lia|apply IH]. Qed.

Lemma mutual : (forall t, copy t = t) /\ (forall f, copies f = f).
Proof.
  coind IH. destruct IH as [trees forests]. split.
  - intro t. peel; [apply trees|apply forests].
  - intro f. cocase f; peel; [apply trees|apply forests].
Qed.

Lemma nested j k : forall r, raise j (raise k r) = raise (j + k) r.
Proof. coind IH. intro r. peel; [lia|apply IH]. Qed.

Lemma in_order t z y f :
  smaller t = t -> z = y -> larger t = f -> node (smaller t) z (larger t) = node t y f.
Proof. intros left data right. peel; [exact left|exact data|exact right]. Qed.

Lemma add_comm : forall s t, add s t == add t s.
Proof. coind IH. intros s t. peel; [lia|apply IH]. Qed.
Print Assumptions add_comm.

Check (late_shifted : forall s s' t t' u u' n,
  flow_upto n s s' -> flow_upto (S n) t t' -> _ -> flow_upto (S (S n)) (late s t u) (late s' t' u')).

(* The constructor fixes the index, where it can. Otherwise the name has the whole equation. *)
Check (answer_write : forall n s, answer unit (write n) s == more n s).
Check (echo_write : forall n s, echo (write n) s == more n (echo (write n) s)).
Goal forall e s, echo e s == match e with read => s | write n => more n (echo (write n) s) end.
Proof. intros e s. Timeout 60 autorewrite with cocogen. apply echo_read. Qed.

(* With many branches, the destructor stays outside them. *)
Goal now (dial 30) = 30 /\ rest (dial 30) == dial 31.
Proof. rewrite now_dial, rest_dial. now split. Qed.

Lemma in_branches (b : bool) l s t :
  add s (if b then add s t else match l with [] => s | a :: _ => more a (add s t) end) ==
  add s (if b then add t s else match l with [] => s | a :: _ => more a (add t s) end).
Proof. Fail rewrite (add_comm s t). now corewrite (add_comm s t). Qed.

Lemma in_branches_at_a_level n (o : option nat) s t u :
  flow_upto n s t ->
  flow_upto (S n) (match o with Some a => more a t | None => more 0 t end) u ->
  flow_upto (S n) (match o with Some a => more a s | None => more 0 s end) u.
Proof. intros H K. corewrite <- H in K. exact K. Qed.

Lemma several_fields (x : track) : pitch x = 0 -> track_bisim x (sample 0 (loud x) (later x)).
Proof. intro H. cocase x as [[|p] l r]; [reflexivity|discriminate H]. Qed.

(* Rocq's own [rewrite] does not enter a primitive projection. *)
Lemma under_projections x y : track_bisim x y -> pitch (later (louder x)) = pitch (later y).
Proof. intro H. cosimpl. now corewrite H. Qed.

Lemma louder_twice : forall t, track_bisim (louder (later (louder t))) (louder (later t)).
Proof. coind IH. intro t. peel. specialize (IH (later t)). cosimpl in IH. exact IH. Qed.
