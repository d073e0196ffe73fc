(** * The standard functions on lists, options, sums and pairs are parametric

    Each takes related arguments to related results, whatever the relations on the elements. So
    it reads no more of the codata that it carries than its caller does. The engine's table of
    these functions names the lemma [f_related] for each [f]. *)

Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import List.
From CHP.Level Require Import Relator.

Section OneVariable.
  Context {A : Type} (R : A -> A -> Prop).
  Implicit Types (x y d e : A) (l m : list A) (p q : A -> bool).

  Lemma nil_related : Forall2 R nil nil.
  Proof. constructor. Qed.

  Lemma cons_related {x y l m} : R x y -> Forall2 R l m -> Forall2 R (x :: l) (y :: m).
  Proof. now constructor. Qed.

  Lemma Some_related {x y} : R x y -> option_rel R (Some x) (Some y).
  Proof. now constructor. Qed.

  Lemma None_related : option_rel R None None.
  Proof. constructor. Qed.

  Lemma id_related {x y} : R x y -> R (id x) (id y).
  Proof. trivial. Qed.

  Lemma iter_related {n f g x y} : respects R R f g -> R x y -> R (Nat.iter n f x) (Nat.iter n g y).
  Proof. intros Hf Hx. induction n as [|n IH]; [exact Hx | exact (Hf _ _ IH)]. Qed.

  Lemma app_related {l m l' m'} :
    Forall2 R l m -> Forall2 R l' m' -> Forall2 R (l ++ l') (m ++ m').
  Proof. intros Hl Hl'. induction Hl; simpl; auto. Qed.

  Lemma rev_related {l m} : Forall2 R l m -> Forall2 R (rev l) (rev m).
  Proof. induction 1; simpl; auto using app_related. Qed.

  Lemma rev_append_related {l m l' m'} :
    Forall2 R l m -> Forall2 R l' m' -> Forall2 R (rev_append l l') (rev_append m m').
  Proof. intros Hl. revert l' m'. induction Hl; simpl; auto. Qed.

  Lemma nth_related {n l m d e} : Forall2 R l m -> R d e -> R (nth n l d) (nth n m e).
  Proof. intros Hl Hd. revert n. induction Hl; intros [|n]; simpl; auto. Qed.

  Lemma nth_error_related {l m n} : Forall2 R l m -> option_rel R (nth_error l n) (nth_error m n).
  Proof. intros Hl. revert n. induction Hl; intros [|n]; simpl; auto using @some_rel, @none_rel. Qed.

  Lemma hd_related {d e l m} : R d e -> Forall2 R l m -> R (hd d l) (hd e m).
  Proof. now intros Hd []. Qed.

  Lemma hd_error_related {l m} : Forall2 R l m -> option_rel R (hd_error l) (hd_error m).
  Proof. now intros []; constructor. Qed.

  Lemma tl_related {l m} : Forall2 R l m -> Forall2 R (tl l) (tl m).
  Proof. intros []; simpl; auto. Qed.

  Lemma last_related {l m d e} : Forall2 R l m -> R d e -> R (last l d) (last m e).
  Proof. intros Hl Hd. induction Hl as [|x y l m Hx [] IH]; assumption. Qed.

  Lemma removelast_related {l m} : Forall2 R l m -> Forall2 R (removelast l) (removelast m).
  Proof. induction 1 as [|x y l m Hx [] IH]; constructor; assumption. Qed.

  Lemma length_related {l m} : Forall2 R l m -> length l = length m.
  Proof. induction 1; simpl; auto. Qed.

  Lemma firstn_related {n l m} : Forall2 R l m -> Forall2 R (firstn n l) (firstn n m).
  Proof. intros Hl. revert n. induction Hl; intros [|n]; simpl; auto. Qed.

  Lemma skipn_related {n l m} : Forall2 R l m -> Forall2 R (skipn n l) (skipn n m).
  Proof. intros Hl. revert n. induction Hl; intros [|n]; simpl; auto. Qed.

  Lemma repeat_related {x y n} : R x y -> Forall2 R (repeat x n) (repeat y n).
  Proof. intros Hx. induction n; simpl; auto. Qed.

  Lemma concat_related {ls ms} : Forall2 (Forall2 R) ls ms -> Forall2 R (concat ls) (concat ms).
  Proof. induction 1; simpl; auto using app_related. Qed.

  Lemma filter_related {p q l m} :
    respects R eq p q -> Forall2 R l m -> Forall2 R (filter p l) (filter q m).
  Proof.
    intros Hp Hl. induction Hl as [|x y l m Hx Hl IH]; simpl; [constructor|].
    rewrite (Hp x y Hx). destruct (q y); auto.
  Qed.

  Lemma find_related {p q l m} :
    respects R eq p q -> Forall2 R l m -> option_rel R (find p l) (find q m).
  Proof.
    intros Hp Hl. induction Hl as [|x y l m Hx Hl IH]; simpl; [constructor|].
    rewrite (Hp x y Hx). destruct (q y); auto using @some_rel, @none_rel.
  Qed.

  Lemma existsb_related {p q l m} :
    respects R eq p q -> Forall2 R l m -> existsb p l = existsb q m.
  Proof. intros Hp Hl. induction Hl; simpl; f_equal; auto. Qed.

  Lemma forallb_related {p q l m} :
    respects R eq p q -> Forall2 R l m -> forallb p l = forallb q m.
  Proof. intros Hp Hl. induction Hl; simpl; f_equal; auto. Qed.

  Lemma partition_related {p q l m} :
    respects R eq p q -> Forall2 R l m ->
    prod_rel (Forall2 R) (Forall2 R) (partition p l) (partition q m).
  Proof.
    intros Hp Hl. induction Hl as [|x y l m Hx Hl [Hyes Hno]]; simpl; [repeat constructor|].
    rewrite (Hp x y Hx). destruct (partition p l), (partition q m).
    destruct (q y); split; try assumption; now constructor.
  Qed.
End OneVariable.

Section TwoVariables.
  Context {A B : Type} (R : A -> A -> Prop) (Q : B -> B -> Prop).

  Lemma inl_related {x y} : R x y -> sum_rel R Q (inl x) (inl y).
  Proof. now constructor. Qed.

  Lemma inr_related {x y} : Q x y -> sum_rel R Q (inr x) (inr y).
  Proof. now constructor. Qed.

  Lemma pair_related {x y u v} : R x y -> Q u v -> prod_rel R Q (x, u) (y, v).
  Proof. now split. Qed.

  Lemma fst_related {p q} : prod_rel R Q p q -> R (fst p) (fst q).
  Proof. now intros []. Qed.

  Lemma snd_related {p q} : prod_rel R Q p q -> Q (snd p) (snd q).
  Proof. now intros []. Qed.

  Lemma option_map_related {f g o o'} :
    respects R Q f g -> option_rel R o o' -> option_rel Q (option_map f o) (option_map g o').
  Proof. intros Hf []; constructor; auto. Qed.

  Lemma map_related {f g l m} : respects R Q f g -> Forall2 R l m -> Forall2 Q (map f l) (map g m).
  Proof. intros Hf Hl. induction Hl; simpl; auto. Qed.

  Lemma flat_map_related {f g l m} :
    respects R (Forall2 Q) f g -> Forall2 R l m -> Forall2 Q (flat_map f l) (flat_map g m).
  Proof. intros Hf Hl. induction Hl; simpl; auto using app_related. Qed.

  Lemma combine_related {l m l' m'} :
    Forall2 R l m -> Forall2 Q l' m' -> Forall2 (prod_rel R Q) (combine l l') (combine m m').
  Proof.
    intros Hl. revert l' m'. induction Hl; intros l1 m1 []; simpl; auto using pair_related.
  Qed.

  Lemma split_related {l m} :
    Forall2 (prod_rel R Q) l m -> prod_rel (Forall2 R) (Forall2 Q) (split l) (split m).
  Proof.
    induction 1 as [|[x u] [y v] l m [Hx Hu] Hl [Hfst Hsnd]]; simpl; [repeat constructor|].
    destruct (split l), (split m). split; now constructor.
  Qed.

  Lemma list_prod_related {l m l' m'} :
    Forall2 R l m -> Forall2 Q l' m' -> Forall2 (prod_rel R Q) (list_prod l l') (list_prod m m').
  Proof.
    intros Hl Hl'. induction Hl as [|x y l m Hx _ IH]; simpl; [constructor|].
    apply app_related; [clear IH | exact IH]. induction Hl'; simpl; auto using pair_related.
  Qed.

  Lemma fold_right_related {f g x y l m} :
    respects Q (respects R R) f g -> R x y -> Forall2 Q l m ->
    R (fold_right f x l) (fold_right g y m).
  Proof. intros Hf Hx Hl. induction Hl; simpl; [exact Hx | now apply Hf]. Qed.

  Lemma fold_left_related {f g l m x y} :
    respects R (respects Q R) f g -> Forall2 Q l m -> R x y ->
    R (fold_left f l x) (fold_left g m y).
  Proof.
    intros Hf Hl. revert x y.
    induction Hl as [|u v l m Hu Hl IH]; intros x y Hx; [exact Hx | now apply IH, Hf].
  Qed.
End TwoVariables.
