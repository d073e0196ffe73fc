(** * The asymptotic stability condition *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import Classical_Prop List PeanoNat Lia.
Require Import CHP.Type.CTT CHP.Level.Level CHP.Level.Equality.
Require Import CHP.Productivity.Productivity CHP.Productivity.Uniform.
Local Open Scope coco_scope.

Definition asc {C1 C2} (p : productivity C1 C2) : Prop :=
  forall l2, bounded l2 \/
    forall l1, (exists d, depth l2 d > 0 /\ p l1 (each (depth l2 d))) -> p l1 l2.

Lemma asc_all {C1 C2} : asc (@pall C1 C2).
Proof. now right. Qed.

Lemma asc_uniform {C1 C2} f : asc (@uniform C1 C2 f).
Proof.
  intro l2. destruct (classic (bounded l2)) as [|unbounded]; [now left|right].
  intros l1 (d & _ & H). exact (uniform_stable f _ _ _ unbounded H).
Qed.

Lemma asc_case {C1 C2 C3} (p : productivity C1 C3) (q : productivity C2 C3) :
  asc p -> asc q -> asc (pcase p q).
Proof.
  intros Hp Hq l3. destruct (Hp l3) as [|first], (Hq l3) as [|second]; auto. right.
  intros [k|] (d & positive & H); [|exact H]. destruct H as [[] []]; split; eauto.
Qed.

Lemma asc_finite {C1 C2} (p : productivity C1 C2) :
  (exists all, forall d : dimension C2, In d all) -> asc p.
Proof.
  intros [all complete] l. left.
  assert (exists n, forall d, In d all -> depth l d <= n) as [n H].
  { clear complete. induction all as [|d rest [n IH]]; [now exists 0|].
    exists (depth l d + n). intros e [<-|H%IH]; lia. }
  exists n. apply depth_le. auto.
Qed.

(** What the condition is for: productivity at the bounded levels gives the rest. *)
Lemma asc_productive {C1 C2} (p : productivity C1 C2) f :
  asc p -> (forall l, bounded l -> productive_at p l f) -> productive p f.
Proof.
  intros stability near l. destruct (classic (bounded l)) as [|unbounded]; [auto|].
  destruct (stability l) as [|grows]; [auto|]. intros x y same. apply equpto_all. intro n.
  assert (exists d, n < depth l d) as [d deep].
  { apply NNPP. intro none. apply unbounded. exists n. apply depth_le. intro d.
    apply Nat.nlt_ge. eauto. }
  apply (equpto_le _ (each (depth l d))); [apply each_le; lia|].
  apply near; [apply each_bounded|]. intros l' asked. apply same, grows.
  exists d. split; [lia|exact asked].
Qed.
