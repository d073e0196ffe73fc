(** * Hypotheses on a type whose limits need a chain

    A fixed point is a limit at every argument, but its iterates are a chain only where the
    hypotheses hold. Whether they are is decided classically, so this does not compute in Rocq. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import ClassicalDescription.
From Coq Require Extraction.
Require Import CHP.Level.Space CHP.Fixpoint.Claim.

Variant verdict (P : Prop) : Set := Holds (_ : P) | Fails (_ : ~ P).

Definition decide (P : Prop) : verdict P :=
  match excluded_middle_informative P with left H => Holds P H | right H => Fails P H end.

(** Extracted code just takes the limit. That is right where the hypotheses hold. *)
Extract Constant decide => "Holds".

Definition limit_or_first (A : space) (c : nat -> A) : A :=
  match decide (settles A c) with Holds _ ok => limit A c ok | Fails _ _ => c 0 end.

Lemma limit_or_first_agree (A : space) c :
  Graded.chain (agree A) c -> forall n, agree A n (limit_or_first A c) (c n).
Proof.
  intro H. unfold limit_or_first. destruct (decide _) as [ok|[]]; [now apply limit_agree|].
  now apply chain_settles.
Qed.

Definition total_space (A : space) : space := {|
  carrier := A;
  agree := agree A;
  agree_graded := agree_graded A;
  settles _ := True;
  chain_settles _ _ := I;
  limit c _ := limit_or_first A c;
  limit_agree c _ := limit_or_first_agree A c;
  delay := delay A;
  delay_agree := delay_agree A
|}.

Lemma always {A} : total (total_space A).
Proof. now intro. Qed.

Lemma total_lawful {pace lead A} (c : claim pace lead A) :
  @lawful pace lead (total_space A) (holds c) (pick c).
Proof. destruct (laws c). now split. Qed.

Definition totally {pace lead A} (c : claim pace lead A) : claim pace lead (total_space A) :=
  {| laws := total_lawful c |}.
