(** Declared types under Rocq's own [CoFixpoint], in another module than theirs. *)
From Gen Require Import Declared.

CoFixpoint from (n : nat) : stream nat := scons n (from (S n)).
CoFixpoint ones : stream nat := scons 1 ones.
CoFixpoint zip {A} (g : A -> A -> A) (s t : stream A) : stream A :=
  scons (g (shead s) (shead t)) (zip g (stail s) (stail t)).
CoFixpoint union {A} (l m : lang A) : lang A :=
  lcons (lhead l || lhead m) (fun c => union (ltail l c) (ltail m c)).
CoFixpoint numbered (n : nat) : bintree := fork (numbered (2 * n)) n (numbered (2 * n + 1)) a.
Definition summing : nat -> mealy nat nat :=
  mealy_corec (fun n => machine_view (fun k => (n + k, n + k))).
CoFixpoint twins : tangle := pair_of (twins, twins).
CoFixpoint echo : io nat := get (fun n => put n echo).
CoFixpoint asking : program console nat := perform ask (fun n => perform (tell n) (fun _ => asking)).
CoFixpoint deep (n : nat) : tree := branch n (wide (S n))
with wide (n : nat) : forest := grow (deep n) (wide (S n)).
CoFixpoint append {A} (l m : colist A) : colist A :=
  match colist_view l with conil_view => m | cocons_view e r => cocons e (append r m) end.

Fixpoint nth {A} (n : nat) (s : stream A) : A :=
  match n with O => shead s | S k => nth k (stail s) end.

Example computes :
  (nth 5 (zip Nat.add (from 1) ones), key (right (left (numbered 1))),
   fst (react (snd (react (summing 0) 3)) 4)) = (7, 5, 7).
Proof. vm_compute. reflexivity. Qed.

(** Without sharing, this would take 2 ^ 40 steps. *)
Example shares : nth 3 (Nat.iter 40 (fun s => zip Nat.max (stail s) (stail s)) ones) = 1.
Proof. vm_compute. reflexivity. Qed.

Example unfolds n : from n = scons n (from (S n)).
Proof. apply stream_separates. intro k. exact (stream_view_upto k eq_refl). Qed.

Example nests : shead (shead (scons ones (stream_corec (fun _ : unit => scons_view ones tt) tt))) = 1.
Proof. reflexivity. Qed.

Example stays_folded (s : stream nat) : shead (scons (1 + 1) s) = shead (stail s).
Proof.
  simpl. lazymatch goal with |- shead (scons 2 s) = shead (stail s) => idtac end.
  cbn. lazymatch goal with |- shead (scons 2 s) = shead (stail s) => idtac end.
Abort.

Definition fan : nat -> rose := rose_corec (fun n => node_view n [S n; S (S n)]).

Example nested_in_list : map label (flat_map children (children (fan 0))) = [2; 3; 3; 4].
Proof. vm_compute. reflexivity. Qed.

Local Set Warnings "-deprecated-from-Coq,-extraction-default-directory".
From Coq Require Extraction.
Definition results : list nat :=
  [nth 1000 (zip Nat.add (from 1) ones); key (right (left (numbered 1)));
   nth 3 (Nat.iter 40 (fun s => zip Nat.max (stail s) (stail s)) ones);
   list_sum (map label (flat_map children (children (fan 0)))); weight (deep 4);
   match io_view echo with get_view _ => 1 | _ => 0 end].
Extraction "native.ml" results.
