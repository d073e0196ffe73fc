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
