(** * Pruning: pairs with a trivial level say nothing, and may be dropped

    Whether a level is trivial cannot be decided, so this rests on the excluded middle. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import Classical_Prop.
Require Import CHP.Type.CTT CHP.Level.Level CHP.Level.Equality CHP.Productivity.Productivity.
Local Open Scope coco_scope.

Definition prune {C1 C2} (p : productivity C1 C2) : productivity C1 C2 :=
  fun l1 l2 => p l1 l2 /\ ~ trivial_level l1 /\ ~ trivial_level l2.

Lemma eqpa_prune {C1 C2} (p : productivity C1 C2) l f g :
  (~ trivial_level l -> eqpa p l f g) -> eqpa (prune p) l f g.
Proof.
  intro H. destruct (classic (trivial_level l)) as [|looked]; [now apply eqpa_trivial|].
  intros x y same. apply (H looked). intros l' asked.
  destruct (classic (trivial_level l')); [now apply equpto_trivial|now apply same].
Qed.

Lemma productive_prune {C1 C2} (p : productivity C1 C2) f :
  productive p f -> productive (prune p) f.
Proof. intros H l. apply eqpa_prune. intros _. apply H. Qed.

Lemma productive_pruned_inclusion {C1 C2} (p q : productivity C1 C2) f :
  included (prune p) q -> productive p f -> productive q f.
Proof. intros sub H. exact (productive_inclusion _ _ _ sub (productive_prune _ _ H)). Qed.

Lemma so_productive_prune {C1 C2 C3 C4} p0 p q (F : (C1 --> C2) -> C3 --> C4) :
  so_productive p0 p q F -> so_productive p0 (prune p) (prune q) F.
Proof.
  intros H l f g same. apply eqpa_prune. intro looked. apply H. intros l2 asked.
  destruct (classic (trivial_level l2)); [now apply eqpa_trivial|now apply same].
Qed.

Lemma so_productive_pruned_inclusion {C1 C2 C3 C4} p1 p2 q p1' p2' q'
    (F : (C1 --> C2) -> C3 --> C4) :
  included (prune p1') p1 -> included (prune p2) p2' -> included (prune q) q' ->
  so_productive p1 p2 q F -> so_productive p1' p2' q' F.
Proof.
  intros sub1 sub2 sub H l f g same.
  apply (so_productive_inclusion _ _ _ _ _ _ _ sub1 sub2 sub (so_productive_prune _ _ _ _ H)).
  intros l2 asked. apply eqpa_prune. auto.
Qed.

Lemma pi_productive_prune {J} {C1 C2 : J -> CTT} {C3 C4} p0 p q (F : functions C1 C2 -> C3 --> C4) :
  pi_productive p0 p q F -> pi_productive p0 (prune p) (fun j => prune (q j)) F.
Proof.
  intros H l f g same. apply eqpa_prune. intro looked. apply H. intros j l2 asked.
  destruct (classic (trivial_level l2)); [now apply eqpa_trivial|now apply same].
Qed.
