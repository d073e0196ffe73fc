(** * Hyper-levels: levels whose leaves may be infinitely deep *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import ClassicalEpsilon PeanoNat Lia.
Require Import CHP.Level.Graded CHP.Functor.Functor CHP.Functor.Nodes CHP.Type.Leaf CHP.Type.CTT.
Require Import CHP.Level.Level CHP.Level.Equality.

Variant hnat : Type := finite (n : nat) | infinite.

Definition hnat_le (a b : hnat) : Prop :=
  match a, b with
  | _, infinite => True
  | finite n, finite m => n <= m
  | infinite, finite _ => False
  end.

Fixpoint hlevel (C : CTT) : Type :=
  match C with
  | ident _ _ _ => hnat
  | node _ children => option (forall a, hlevel (children a))
  end.

Fixpoint embed {C : CTT} : level C -> hlevel C :=
  match C with
  | ident _ _ _ => finite
  | node _ children => option_map (fun k a => @embed (children a) (k a))
  end.

Definition hbot {C : CTT} : hlevel C := match C with ident _ _ _ => finite 0 | node _ _ => None end.

Fixpoint hlevel_le {C : CTT} : hlevel C -> hlevel C -> Prop :=
  match C with
  | ident _ _ _ => hnat_le
  | node F children => fun h1 h2 =>
      match h1, h2 with
      | None, _ => True
      | Some k1, Some k2 => forall a, hlevel_le (k1 a) (k2 a)
      | Some k1, None => OneShape F /\ forall a, hlevel_le (k1 a) hbot
      end
  end.

(** The same order without the rule for nodes of one shape. *)
Fixpoint hlevel_ple {C : CTT} : hlevel C -> hlevel C -> Prop :=
  match C with
  | ident _ _ _ => hnat_le
  | node _ children => fun h1 h2 =>
      match h1, h2 with
      | None, _ => True
      | Some k1, Some k2 => forall a, hlevel_ple (k1 a) (k2 a)
      | Some _, None => False
      end
  end.

Lemma hlevel_ple_le {C} (h1 h2 : hlevel C) : hlevel_ple h1 h2 -> hlevel_le h1 h2.
Proof. induction C as [|A F children IH]; [easy|]. destruct h1, h2; cbn; auto; easy. Qed.

(** Every node of [C] is an SPF. *)
Fixpoint polynomial_tree (C : CTT) : Prop :=
  match C with
  | ident _ _ _ => True
  | node F children => Polynomial F /\ forall a, polynomial_tree (children a)
  end.

Fixpoint hequpto {C : CTT} : hlevel C -> sem C -> sem C -> Prop :=
  match C with
  | ident L i _ => fun h x y => forall n, hnat_le (finite n) h -> upto L n i x y
  | node F children => fun h x y =>
      match h with Some k => rel F (fun a => hequpto (k a)) x y | None => True end
  end.

Lemma hequpto_bot {C} (x y : sem C) : hequpto hbot x y.
Proof. destruct C; [|exact Logic.I]. intros [|n] le; [exact Logic.I|inversion le]. Qed.

Lemma hequpto_equpto {C} (l : level C) h x y :
  hlevel_le (embed l) h -> hequpto h x y -> equpto l x y.
Proof.
  induction C as [|A F children IH]; [intros le H; exact (H l le)|].
  destruct l as [k|]; [|easy]. destruct h as [top|].
  - intro le. apply rel_mono. intros a u v. apply IH, le.
  - intros [one le] _. generalize (one _ x y). apply rel_mono. intros a u v _.
    exact (IH a _ _ u v (le a) (hequpto_bot u v)).
Qed.

(** A set of numbers is empty, has a greatest element, or is unbounded. *)
Lemma greatest_or_unbounded (P : nat -> Prop) :
  (forall n, ~ P n) \/ (exists n, P n /\ forall m, P m -> m <= n) \/
  (forall n, exists m, n <= m /\ P m).
Proof.
  destruct (classic (forall n, exists m, n <= m /\ P m)) as [|[n H]%not_all_ex_not]; [auto|].
  induction n as [|n IH].
  - left. intros m holds. apply H. exists m. split; [lia|exact holds].
  - destruct (classic (P n)) as [holds|fails].
    + right. left. exists n. split; [exact holds|]. intros m other. apply Nat.nlt_ge. eauto.
    + apply IH. intros (m & le & holds). apply H. exists m. split; [|exact holds].
      destruct le; [contradiction|lia].
Qed.

(** Agreement at each level of a set gives agreement at an upper bound of them all. *)
Lemma supremum {C} (q : level C -> Prop) : polynomial_tree C ->
  exists h, (forall l, q l -> hlevel_ple (embed l) h) /\
            forall x y, (forall l, q l -> equpto l x y) -> hequpto h x y.
Proof.
  induction C as [D I L i delay|A F children IH].
  - intros _. pose proof (graded_le (upto_layered L i)) as lower.
    destruct (greatest_or_unbounded q) as [empty|[(n & holds & greatest)|unbounded]].
    + exists hbot. split; [intros l []%empty|intros; apply hequpto_bot].
    + exists (finite n). split; [exact greatest|].
      intros x y H m le. exact (lower m n le x y (H n holds)).
    + exists infinite. split; [easy|]. intros x y H n _.
      destruct (unbounded n) as (m & le & holds). exact (lower n m le x y (H m holds)).
  - intros [poly parts]. destruct (classic (exists k, q (Some k))) as [[first holds]|none].
    + pose proof (fun a => constructive_indefinite_description _
        (IH a (fun l => exists k, q (Some k) /\ k a = l) (parts a))) as tops.
      exists (Some (fun a => proj1_sig (tops a))). split.
      * intros [k|] member; [|exact I]. intro a. apply (proj2_sig (tops a)). now exists k.
      * intros x y H.
        generalize (polynomial_meet F _ { k | q (Some k) } (fun k a => equpto (proj1_sig k a)) x y
          (exist _ first holds) (fun k => H _ (proj2_sig k))).
        apply rel_mono. intros a u v K. apply (proj2_sig (tops a)).
        intros l (k & member & <-). exact (K (exist _ k member)).
    + exists None. split; [|easy]. intros [k|] member; [|exact I]. apply none. now exists k.
Qed.

(** Proves [polynomial_tree] of a CTT that is built from the standard formers and SPFs. *)
Ltac polynomial_tree :=
  hnf; lazymatch goal with
  | |- True => exact I
  | |- _ /\ forall _ : bool, _ => split; [exact _|intros []; polynomial_tree]
  | |- _ /\ forall _ : Empty_set, _ => split; [exact _|intros []]
  | |- _ /\ _ => split; [exact _|intro; polynomial_tree]
  | _ => assumption
  end.
