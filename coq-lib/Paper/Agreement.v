(** * Between the paper's [productive] and the generated [f_productive]

    Generated statements speak of [T_upto], lifted through the standard formers. Those are the
    uniform levels of a CTT, and each standard productivity says no more than it does at them. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import BinInt PeanoNat Lia.
Require Import CHP.Level.Graded CHP.Level.Relator CHP.Functor.Functor CHP.Functor.Nodes.
Require Import CHP.Type.CTT CHP.Level.Level CHP.Level.Equality.
Require Import CHP.Productivity.Productivity CHP.Productivity.Pruning CHP.Productivity.Uniform.
Require Import CHP.Productivity.Combinators CHP.Productivity.FirstOrder CHP.Productivity.Needs.
Local Open Scope coco_scope.

(** ** Uniform levels *)

(** [R n] is equality up to the uniform level [n] of [C]. *)
Definition levels_of (C : CTT) (R : nat -> sem C -> sem C -> Prop) : Prop :=
  forall n x y, equpto (each n) x y <-> R n x y.

Lemma own_levels C : levels_of C (fun n => equpto (each n)).
Proof. easy. Qed.

Lemma data_levels A : levels_of (constC A) (fun _ => eq).
Proof. easy. Qed.

Lemma prod_levels {C1 C2 R Q} :
  levels_of C1 R -> levels_of C2 Q -> levels_of (C1 × C2) (fun n => prod_rel (R n) (Q n)).
Proof.
  intros H K n x y. split; intros [one other]; (split; [now apply H|now apply K]).
Qed.

Lemma sum_levels {C1 C2 R Q} :
  levels_of C1 R -> levels_of C2 Q -> levels_of (sumC C1 C2) (fun n => sum_rel (R n) (Q n)).
Proof. intros H K n x y. split; intros []; constructor; now (apply H || apply K). Qed.

Lemma list_levels {C R} : levels_of C R -> levels_of (listC C) (fun n => List.Forall2 (R n)).
Proof. intros H n x y. split; induction 1; constructor; now try apply H. Qed.

Lemma option_levels {C R} : levels_of C R -> levels_of (optionC C) (fun n => option_rel (R n)).
Proof. intros H n x y. split; intros []; constructor; now apply H. Qed.

Lemma exp_levels {A C R} : levels_of C R -> levels_of (expC A C) (fun n => pointwise (R n)).
Proof. intros H n x y. split; intros same a; apply H; exact (same a). Qed.

Lemma extensional_by {C R} : levels_of C R -> separates R eq -> Extensional C.
Proof. intros H apart x y same. apply apart. intro n. apply H, same. Qed.

(** ** Constructors and destructors *)
Section Layer.
  Context {C1 C2 R Q} (input : levels_of C1 R) (output : levels_of C2 Q) {f : C1 --> C2}.

  Lemma constructor_productive : is_leaf C2 ->
    (forall n x y, R n x y -> Q (S n) (f x) (f y)) -> productive (uniform_Z 1) f.
  Proof.
    intros leaf H. apply uniform_Z_intro. intros [|n] x y same.
    - apply equpto_trivial, trivial_leaf; auto.
    - apply output, H, input, same. lia.
  Qed.

  Lemma destructor_productive :
    (forall n x y, R (S n) x y -> Q n (f x) (f y)) -> productive (uniform_Z (-1)) f.
  Proof.
    intro H. apply uniform_Z_intro. intros n x y same. apply output, H, input, same. lia.
  Qed.
End Layer.

Lemma field_productive {C R A} (input : levels_of C R) {f : C --> constC A} :
  (forall x y, R 1 x y -> f x = f y) -> productive (uniform_Z (-1)) f.
Proof.
  intro H. apply (destructor_productive (own_levels C) (data_levels A)). intros n x y same.
  apply H, input. revert same. apply equpto_le, each_le. lia.
Qed.

(** The left side of what the [lemma] concludes. *)
Ltac subject_of lemma :=
  let rec left_side statement :=
    lazymatch statement with _ -> ?rest => left_side rest | _ ?x _ => exact x end in
  let statement := type of lemma in left_side statement.

(** [same] says of two fields that are data that they are equal. *)
Ltac identify x y same := change (x = y) in same; destruct same.

(** Shows that the two layers of a [T_view_split] are related. *)
Ltac by_view split := destruct split; repeat first [assumption | constructor].

(** ** Standard productivities *)

(** For the output level [n], [p] asks that inputs be related by [A n]. *)
Record reads {C1 C2} (p : productivity C1 C2) (A : nat -> sem C1 -> sem C1 -> Prop) : Prop := {
  reads_refl : forall n x, A n x x;
  reads_alike : forall n x y, A n x y -> alike p (each n) x y;
  reads_enough : forall f,
    (forall n x y, A n x y -> equpto (each n) (f x) (f y)) -> productive p f
}.

Section Atoms.
  Context {C1 C2 : CTT}.

  Lemma reads_by f (A : nat -> sem C1 -> sem C1 -> Prop) :
    (forall n x y, equpto (each_or_bot (f n)) x y <-> A n x y) -> reads (@uniform C1 C2 f) A.
  Proof.
    intro H. split.
    - intros n x. apply H, equpto_refl.
    - intros n x y same%H l asked.
      exact (equpto_le _ _ _ _ (uniform_le asked (level_le_refl _)) same).
    - intros g K. apply uniformly_productive. intros n x y same. now apply K, H.
  Qed.

  Lemma reads_nothing : reads (@uniform C1 C2 (fun _ => None)) (fun _ => anything).
  Proof. apply reads_by. split; [easy|intros _; apply equpto_bot]. Qed.

  Context {R} (input : levels_of C1 R).

  Lemma reads_depth d : reads (@uniform C1 C2 (fun n => Some (d n))) (fun n => R (d n)).
  Proof. apply reads_by. intro n. apply input. Qed.

  Lemma reads_after k d :
    reads (@uniform C1 C2 (fun n => if n <? S k then None else Some (d n)))
      (fun n => when (n - k) (R (d n))).
  Proof.
    apply reads_by. intros n x y. unfold when. destruct (Nat.ltb_spec n (S k)).
    - split; [lia|intros _; apply equpto_bot].
    - split; [intros same _; now apply input|intro same; apply input, same; lia].
  Qed.

  Lemma reads_later d :
    reads (@uniform C1 C2 (fun n => if n <? 1 then None else Some (d n))) (fun n => when n (R (d n))).
  Proof.
    apply reads_by. intros [|n] x y; [split; [easy|intros _; apply equpto_bot]|].
    split; [intros same _; now apply input|intro same; apply input, same; lia].
  Qed.

  Lemma reads_ahead k : reads (@uniform_Z C1 C2 (- Z.of_nat k)) (fun n => R (n + k)).
  Proof.
    apply reads_by. intro n. rewrite (proj2 (shift_some _ n (n + k))); [apply input|lia].
  Qed.

  Lemma reads_along : reads (@uniform_Z C1 C2 0) R.
  Proof. apply reads_by. intro n. rewrite (proj2 (shift_some _ n n)); [apply input|lia]. Qed.

  Lemma reads_behind k : is_leaf C1 -> reads (@uniform_Z C1 C2 (Z.of_nat k)) (fun n => R (n - k)).
  Proof.
    intro leaf. apply reads_by. intros n x y. destruct (Nat.le_gt_cases k n).
    - rewrite (proj2 (shift_some _ n (n - k))); [apply input|lia].
    - destruct (shift _ n) eqn:E; [apply shift_some in E; lia|].
      split; intros _; [|apply equpto_bot]. apply input, equpto_trivial, trivial_leaf; [easy|lia].
  Qed.
End Atoms.

(** One argument changes at a time, since the two may be read at different bounds of a level. *)
Lemma reads_case {C1 C2 C3} {p : productivity C1 C3} {q : productivity C2 C3} {A B} :
  reads p A -> reads q B -> reads (pcase p q) (fun n => prod_rel (A n) (B n)).
Proof.
  intros [A_refl A_alike A_enough] [B_refl B_alike B_enough]. split.
  - intros n x. exact (conj (A_refl n _) (B_refl n _)).
  - intros n x y [one other] [k|] asked; [|easy]. destruct asked as [[Hp|Hp] [Hq|Hq]]; split;
      first [ exact (A_alike _ _ _ one _ Hp) | exact (B_alike _ _ _ other _ Hq)
            | cbn; rewrite ?Hp, ?Hq; apply equpto_bot ].
  - intros f H l [a b] [a' b'] same. apply (equpto_trans _ _ (f (a', b))).
    + apply (A_enough (fun a => f (a, b))).
      * intros n x y K. exact (H n (x, b) (y, b) (conj K (B_refl n b))).
      * intros l' asked. apply (same (lpair l' bot)). cbn. auto.
    + apply (B_enough (fun b => f (a', b))).
      * intros n x y K. exact (H n (a', x) (a', y) (conj (A_refl n a') K)).
      * intros l' asked. apply (same (lpair bot l')). cbn. auto.
Qed.

Section Bridge.
  Context {C1 C2} {p : productivity C1 C2} {A Q} (input : reads p A) (output : levels_of C2 Q).

  Theorem productive_by_levels {f} : (forall n x y, A n x y -> Q n (f x) (f y)) -> productive p f.
  Proof. intro H. apply (reads_enough _ _ input). intros n x y same. now apply output, H. Qed.

  Theorem productive_at_levels {f} : productive p f -> forall n x y, A n x y -> Q n (f x) (f y).
  Proof. intros H n x y same. now apply output, H, (reads_alike _ _ input). Qed.
End Bridge.

Arguments productive_by_levels {C1 C2 p A Q} & input output {f} _.

(** A result whose components read differently. *)
Lemma productive_components {C1 C2 C3} {p q} {f : C1 --> C2 × C3} :
  productive (C2 := C2) p (fun x => fst (f x)) -> productive (C2 := C3) q (fun x => snd (f x)) ->
  productive (C2 := C2 × C3) (ppair (prune p) (prune q)) f.
Proof.
  intros one other l x y same.
  pose proof (productive_pair _ _ _ _ (productive_prune _ _ one) (productive_prune _ _ other)
    l x y same) as H.
  now destruct l.
Qed.
Arguments productive_components {C1 C2 C3 p q f} & _ _.
