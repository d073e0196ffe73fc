(** * Combination principles of second-order productivity, plain and partially indexed *)
Local Set Warnings "-notation-for-abbreviation".
Require Import CHP.Functor.Functor CHP.Functor.Nodes CHP.Type.CTT CHP.Level.Level.
Require Import CHP.Productivity.Productivity CHP.Productivity.Combinators.
Require Import CHP.Productivity.Pointwise.
Local Open Scope coco_scope.

(** Uses the principle of an operand, all of whose needs the whole has too. *)
Local Ltac operand H same := apply H; intros; apply same; cbn; unfold por, pcompose; eauto.

Section Plain.
  Context {C1 C2 : CTT} (p0 : productivity C1 C2).
  Local Notation X := (C1 --> C2).

  Lemma so_indep {C3 C4} p (f : C3 --> C4) :
    productive p f -> so_productive p0 p pempty (sfindep f).
  Proof. intros H l g h _. apply H. Qed.

  Lemma so_self : so_productive p0 p0 pid sfself.
  Proof. intros l f g same. now apply same. Qed.

  Lemma so_compose {C3 C4 C5} p1 q1 p2 q2 (F : X -> C3 --> C4) (G : X -> C4 --> C5) :
    so_productive p0 p1 q1 F -> so_productive p0 p2 q2 G ->
    so_productive p0 (pcompose p1 p2) (por (pcompose q1 p2) q2) (G ∘² F).
  Proof.
    intros HF HG l f g same. apply eqpa_compose; [intros; operand HF same|operand HG same].
  Qed.

  Lemma so_map N {poly : Polynomial N} {C3 C4} p q (F : X -> C3 --> C4) :
    so_productive p0 p q F -> so_productive p0 (pmap p) (punder q) (sfmap N F).
  Proof. intros HF [k|] f g same; [apply (eqpa_map N); operand HF same|apply eqpa_none]. Qed.

  Lemma so_if {C3 C4} b p1 q1 p2 q2 (F G : X -> C3 --> C4) :
    so_productive p0 p1 q1 F -> so_productive p0 p2 q2 G ->
    so_productive p0 (pif b p1 p2) (pif b q1 q2) (sfif b F G).
  Proof. now destruct b. Qed.

  Lemma so_when {C3 C4} b p1 q1 p2 q2 (F G : X -> C3 --> C4) :
    so_productive p0 p1 q1 F -> so_productive p0 p2 q2 G ->
    so_productive p0 (pif b p1 p2) (pif b q1 q2) (sfwhen b F G).
  Proof. now destruct b. Qed.

  Lemma so_choice {C3 C4} b p1 q1 p2 q2 (F G : X -> C3 --> C4) :
    so_productive p0 p1 q1 F -> so_productive p0 p2 q2 G ->
    so_productive p0 (pif b p1 p2) (pif b q1 q2) (if b then F else G).
  Proof. now destruct b. Qed.

  Lemma so_nif {A C3 C4} (P : A -> bool) p1 q1 p2 q2 (F G : X -> C3 --> C4) :
    so_productive p0 p1 q1 F -> so_productive p0 p2 q2 G ->
    so_productive p0 (pnif p1 p2) (por q1 q2) (sfnif P F G).
  Proof. intros HF HG l f g same. apply eqpa_nif; [operand HF same|operand HG same]. Qed.

  Lemma so_pair {C3 C4 C5} p1 q1 p2 q2 (F : X -> C3 --> C4) (G : X -> C3 --> C5) :
    so_productive p0 p1 q1 F -> so_productive p0 p2 q2 G ->
    so_productive (C4 := C4 × C5) p0 (ppair p1 p2) (ppair q1 q2) (F ⊗² G).
  Proof.
    intros HF HG [k|] f g same; [|apply eqpa_none].
    apply eqpa_pair; [operand HF same|operand HG same].
  Qed.

  Lemma so_product {C3 C4 C5 C6} p1 q1 p2 q2 (F : X -> C3 --> C4) (G : X -> C5 --> C6) :
    so_productive p0 p1 q1 F -> so_productive p0 p2 q2 G ->
    so_productive p0 (pproduct p1 p2) (ppair q1 q2) (F ⊠² G).
  Proof.
    intros HF HG [k|] f g same; [|apply eqpa_none].
    apply eqpa_product; [operand HF same|operand HG same].
  Qed.

  Lemma so_copair {C3 C4 C5} p1 q1 p2 q2 (F : X -> C3 --> C5) (G : X -> C4 --> C5) :
    so_productive p0 p1 q1 F -> so_productive p0 p2 q2 G ->
    so_productive p0 (pcopair p1 p2) (por q1 q2) (F ⊕² G).
  Proof. intros HF HG l f g same. apply eqpa_copair; [operand HF same|operand HG same]. Qed.

  Lemma so_coproduct {C3 C4 C5 C6} p1 q1 p2 q2 (F : X -> C3 --> C4) (G : X -> C5 --> C6) :
    so_productive p0 p1 q1 F -> so_productive p0 p2 q2 G ->
    so_productive p0 (pcoproduct p1 p2) (ppair q1 q2) (F ⊞² G).
  Proof.
    intros HF HG [k|] f g same; [|apply eqpa_none].
    apply eqpa_coproduct; [operand HF same|operand HG same].
  Qed.

  Lemma so_ecurry {A C3 C4} p q (F : X -> C3 × constC A --> C4) :
    so_productive p0 p q F -> so_productive p0 (pecurry p) (punder q) (sfecurry F).
  Proof. intros HF [k|] f g same; [apply eqpa_ecurry; operand HF same|apply eqpa_none]. Qed.
End Plain.

Section PartiallyIndexed.
  Context {J : Type} {C1 C2 : J -> CTT} (p0 : forall j, productivity (C1 j) (C2 j)).
  Local Notation X := (functions C1 C2).

  Lemma pi_indep {C3 C4} p (f : C3 --> C4) :
    productive p f -> pi_productive p0 p (fun _ => pempty) (sfindep f).
  Proof. intros H l g h _. apply H. Qed.

  Lemma pi_self j : pi_productive p0 (p0 j) (pself C2 j) (spifself j).
  Proof. intros l f g same. apply same. constructor. Qed.

  Lemma pi_compose {C3 C4 C5} p1 q1 p2 q2 (F : X -> C3 --> C4) (G : X -> C4 --> C5) :
    pi_productive p0 p1 q1 F -> pi_productive p0 p2 q2 G ->
    pi_productive p0 (pcompose p1 p2) (fun j => por (pcompose (q1 j) p2) (q2 j)) (G ∘² F).
  Proof.
    intros HF HG l f g same. apply eqpa_compose; [intros; operand HF same|operand HG same].
  Qed.

  Lemma pi_map N {poly : Polynomial N} {C3 C4} p q (F : X -> C3 --> C4) :
    pi_productive p0 p q F -> pi_productive p0 (pmap p) (fun j => punder (q j)) (sfmap N F).
  Proof. intros HF [k|] f g same; [apply (eqpa_map N); operand HF same|apply eqpa_none]. Qed.

  Lemma pi_if {C3 C4} b p1 q1 p2 q2 (F G : X -> C3 --> C4) :
    pi_productive p0 p1 q1 F -> pi_productive p0 p2 q2 G ->
    pi_productive p0 (pif b p1 p2) (fun j => pif b (q1 j) (q2 j)) (sfif b F G).
  Proof. now destruct b. Qed.

  Lemma pi_when {C3 C4} b p1 q1 p2 q2 (F G : X -> C3 --> C4) :
    pi_productive p0 p1 q1 F -> pi_productive p0 p2 q2 G ->
    pi_productive p0 (pif b p1 p2) (fun j => pif b (q1 j) (q2 j)) (sfwhen b F G).
  Proof. now destruct b. Qed.

  Lemma pi_choice {C3 C4} b p1 q1 p2 q2 (F G : X -> C3 --> C4) :
    pi_productive p0 p1 q1 F -> pi_productive p0 p2 q2 G ->
    pi_productive p0 (pif b p1 p2) (fun j => pif b (q1 j) (q2 j)) (if b then F else G).
  Proof. now destruct b. Qed.

  Lemma pi_nif {A C3 C4} (P : A -> bool) p1 q1 p2 q2 (F G : X -> C3 --> C4) :
    pi_productive p0 p1 q1 F -> pi_productive p0 p2 q2 G ->
    pi_productive p0 (pnif p1 p2) (fun j => por (q1 j) (q2 j)) (sfnif P F G).
  Proof. intros HF HG l f g same. apply eqpa_nif; [operand HF same|operand HG same]. Qed.

  Lemma pi_pair {C3 C4 C5} p1 q1 p2 q2 (F : X -> C3 --> C4) (G : X -> C3 --> C5) :
    pi_productive p0 p1 q1 F -> pi_productive p0 p2 q2 G ->
    pi_productive (C4 := C4 × C5) p0 (ppair p1 p2) (fun j => ppair (q1 j) (q2 j)) (F ⊗² G).
  Proof.
    intros HF HG [k|] f g same; [|apply eqpa_none].
    apply eqpa_pair; [operand HF same|operand HG same].
  Qed.

  Lemma pi_product {C3 C4 C5 C6} p1 q1 p2 q2 (F : X -> C3 --> C4) (G : X -> C5 --> C6) :
    pi_productive p0 p1 q1 F -> pi_productive p0 p2 q2 G ->
    pi_productive p0 (pproduct p1 p2) (fun j => ppair (q1 j) (q2 j)) (F ⊠² G).
  Proof.
    intros HF HG [k|] f g same; [|apply eqpa_none].
    apply eqpa_product; [operand HF same|operand HG same].
  Qed.

  Lemma pi_copair {C3 C4 C5} p1 q1 p2 q2 (F : X -> C3 --> C5) (G : X -> C4 --> C5) :
    pi_productive p0 p1 q1 F -> pi_productive p0 p2 q2 G ->
    pi_productive p0 (pcopair p1 p2) (fun j => por (q1 j) (q2 j)) (F ⊕² G).
  Proof. intros HF HG l f g same. apply eqpa_copair; [operand HF same|operand HG same]. Qed.

  Lemma pi_coproduct {C3 C4 C5 C6} p1 q1 p2 q2 (F : X -> C3 --> C4) (G : X -> C5 --> C6) :
    pi_productive p0 p1 q1 F -> pi_productive p0 p2 q2 G ->
    pi_productive p0 (pcoproduct p1 p2) (fun j => ppair (q1 j) (q2 j)) (F ⊞² G).
  Proof.
    intros HF HG [k|] f g same; [|apply eqpa_none].
    apply eqpa_coproduct; [operand HF same|operand HG same].
  Qed.

  Lemma pi_ecurry {A C3 C4} p q (F : X -> C3 × constC A --> C4) :
    pi_productive p0 p q F -> pi_productive p0 (pecurry p) (fun j => punder (q j)) (sfecurry F).
  Proof. intros HF [k|] f g same; [apply eqpa_ecurry; operand HF same|apply eqpa_none]. Qed.
End PartiallyIndexed.
