(** Definitions made with combinators compute. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import List.
Require Import CHP.Coco CHP.Level.Hyper.
Require Import Examples.library.Streams Examples.library.Growing Examples.library.Intro.
Require Import Examples.library.PingPong Examples.library.Bfs Examples.library.Rates.
Require Import Examples.library.Trees Examples.library.Covector Examples.library.StreamFunctor.
Import ListNotations.

Ltac computes := vm_compute; reflexivity.
Definition count (start : nat) : stream nat := from nat (fun n => n) start.

Goal take 3 zeros = [0; 0; 0]. Proof. computes. Qed.
Goal take 20 StreamGrowingImpl.growing = seq 0 20. Proof. computes. Qed.
Goal take 3 (smap1 S (count 4)) = [5; 6; 7]. Proof. computes. Qed.
Goal take 4 s2 = [0; 2; 4; 6]. Proof. computes. Qed.
Goal take 4 s3 = [0; 1; 1; 1]. Proof. computes. Qed.
Goal take 4 s5 = [0; 0; 0; 0]. Proof. computes. Qed.
Goal take 12 fib = [0; 1; 1; 2; 3; 5; 8; 13; 21; 34; 55; 89]. Proof. computes. Qed.

Goal take 3 (fst (pingpong S (fun p => fst p + snd p) 0)) = [1; 3; 8]. Proof. computes. Qed.

Goal let t := fst (bfs (from _ (fun row => count (10 * row)) 0)) in
  [bhead t; bhead (bleft t); bhead (bright t); bhead (bleft (bright t))] = [0; 10; 11; 22].
Proof. computes. Qed.

Goal take 5 (roundrobin 2 (le_S _ _ (le_n 1)) (fun i => count (10 * i))) = [0; 10; 1; 11; 2].
Proof. computes. Qed.

Goal take 3 (distribute 2 (le_S _ _ (le_n 1)) (count 0) 1) = [1; 3; 5]. Proof. computes. Qed.

Goal [bhead (bleft sbt); bhead (bright sbt); bhead (bright (bleft sbt))] = [(1, 2); (2, 1); (2, 3)].
Proof. computes. Qed.

Goal let v := append (finite 1, infinite) (cvcons (finite 0) (7, cvnil), cvrepeat 8 infinite) in
  [cvhead infinite v; cvhead infinite (cvtail infinite v)] = [7; 8].
Proof. computes. Qed.
