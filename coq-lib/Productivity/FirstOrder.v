(** * Combination principles of first-order productivity

    None needs an axiom of its own. That of [cnproj] does, and is in [Coordinate]. *)
Require Import CHP.Functor.Functor CHP.Functor.Nodes CHP.Type.CTT.
Require Import CHP.Level.Level CHP.Level.Equality.
Require Import CHP.Productivity.Productivity CHP.Productivity.Combinators.
Require Import CHP.Productivity.Pointwise.
Local Open Scope coco_scope.

(** ** Any CTT *)

Lemma productive_id {C} : productive pid (@cid C).
Proof. intros l x y same. now apply same. Qed.

Lemma productive_const {C1 C2} y : productive pempty (@cconst C1 C2 y).
Proof. intros l x x' _. apply equpto_refl. Qed.

Theorem productive_compose {C1 C2 C3} p q (f : C1 --> C2) (g : C2 --> C3) :
  productive p f -> productive q g -> productive (pcompose p q) (g ∘ f).
Proof. intros Hf Hg l. apply eqpa_compose; [intros; apply Hf|apply Hg]. Qed.

Corollary productive_iter {C} p (f : C --> C) n :
  productive p f -> productive (ppower p n) (citer n f).
Proof. intro H. induction n; [apply productive_id|now apply productive_compose]. Qed.

Lemma productive_map F {poly : Polynomial F} {C1 C2} p (f : C1 --> C2) :
  productive p f -> productive (pmap p) (fmap F f).
Proof. intros H [k|]; [apply (eqpa_map F), H|apply eqpa_none]. Qed.

Lemma productive_if {C1 C2} b p q (f g : C1 --> C2) :
  productive p f -> productive q g -> productive (pif b p q) (cif b f g).
Proof. now destruct b. Qed.

Lemma productive_when {C1 C2} b p q (f g : C1 --> C2) :
  productive p f -> productive q g -> productive (pif b p q) (cwhen b f g).
Proof. now destruct b. Qed.

Lemma productive_nif {A C1 C2} (P : A -> bool) p q (f g : C1 --> C2) :
  productive p f -> productive q g -> productive (pnif p q) (cnif P f g).
Proof. intros Hf Hg l. apply eqpa_nif; [apply Hf|apply Hg]. Qed.

(** ** Products *)

Lemma productive_fst {C1 C2} : productive pfst (@cfst C1 C2).
Proof. intros l x y same. now apply (same (lpair l bot)). Qed.

Lemma productive_snd {C1 C2} : productive psnd (@csnd C1 C2).
Proof. intros l x y same. now apply (same (lpair bot l)). Qed.

Lemma productive_pair_left {C1 C2} x : productive (C2 := C1 × C2) pright (cpair_left x).
Proof. intros [k|] y z same; [|exact I]. split; [apply equpto_refl|now apply same]. Qed.

Lemma productive_pair_right {C1 C2} y : productive (C2 := C1 × C2) pleft (cpair_right y).
Proof. intros [k|] x z same; [|exact I]. split; [now apply same|apply equpto_refl]. Qed.

Lemma productive_pair {C1 C2 C3} p q (f : C1 --> C2) (g : C1 --> C3) :
  productive p f -> productive q g -> productive (C2 := C2 × C3) (ppair p q) (f ⊗ g).
Proof. intros Hf Hg [k|]; [apply eqpa_pair; [apply Hf|apply Hg]|apply eqpa_none]. Qed.

Lemma productive_product {C1 C2 C3 C4} p q (f : C1 --> C2) (g : C3 --> C4) :
  productive p f -> productive q g -> productive (pproduct p q) (f ⊠ g).
Proof. intros Hf Hg [k|]; [apply eqpa_product; [apply Hf|apply Hg]|apply eqpa_none]. Qed.

Lemma productive_comm {C1 C2} : productive pcomm (@ccomm C1 C2).
Proof.
  intros [k|] x y same; [|exact I].
  destruct (same (lpair (k false) (k true))) as [H K]; [now split|exact (conj K H)].
Qed.

Lemma productive_assoc {C1 C2 C3} : productive passoc (@cassoc C1 C2 C3).
Proof.
  intros [k|] x y same; [|exact I].
  destruct (same (lpair (lpair (k true) (lfst (k false))) (lsnd (k false)))) as [[H1 H2] H3];
    [now repeat split|].
  split; [exact H1|]. exact (proj2 (equpto_prod (k false) (_, _) (_, _)) (conj H2 H3)).
Qed.

Lemma productive_antiassoc {C1 C2 C3} : productive pantiassoc (@cantiassoc C1 C2 C3).
Proof.
  intros [k|] x y same; [|exact I].
  destruct (same (lpair (lfst (k true)) (lpair (lsnd (k true)) (k false)))) as [H1 [H2 H3]];
    [now repeat split|].
  split; [|exact H3]. exact (proj2 (equpto_prod (k true) (_, _) (_, _)) (conj H1 H2)).
Qed.

Lemma productive_curry {C1 C2 C3} p (f : C1 × C2 --> C3) x :
  productive p f -> productive (pcurry p) (ccurry f x).
Proof.
  intros H l y z same. apply H. intros [k|] asked; [|exact I]. split; [apply equpto_refl|].
  apply same. now exists (Some k).
Qed.

Lemma productive_uncurry {C1 C2 C3} {ext : Extensional C1} p (f : sem C1 -> C2 --> C3) :
  (forall x, productive p (f x)) -> productive (puncurry p) (cuncurry f).
Proof.
  intros H l x y same. unfold cuncurry. rewrite (@equpto_eq C1 ext (fst x) (fst y)).
  - apply H. intros b asked. apply (same (lpair bot b)). now left.
  - intro a. apply (same (lpair a bot)). now right.
Qed.

(** ** Sums *)

Lemma productive_inl {C1 C2} : productive (C2 := sumC C1 C2) pleft cinl.
Proof. intros [k|] x y same; [|exact I]. constructor. now apply same. Qed.

Lemma productive_inr {C1 C2} : productive (C2 := sumC C1 C2) pright cinr.
Proof. intros [k|] x y same; [|exact I]. constructor. now apply same. Qed.

Lemma productive_copair {C1 C2 C3} p q (f : C1 --> C3) (g : C2 --> C3) :
  productive p f -> productive q g -> productive (pcopair p q) (f ⊕ g).
Proof. intros Hf Hg l. apply eqpa_copair; [apply Hf|apply Hg]. Qed.

Lemma productive_coproduct {C1 C2 C3 C4} p q (f : C1 --> C2) (g : C3 --> C4) :
  productive p f -> productive q g -> productive (pcoproduct p q) (f ⊞ g).
Proof. intros Hf Hg [k|]; [apply eqpa_coproduct; [apply Hf|apply Hg]|apply eqpa_none]. Qed.

(** ** Exponents *)

Lemma productive_geapp {A B C} (g : A -> B) : productive peapp (@cgeapp A B C g).
Proof.
  intros l [f a] [f' a'] same. destruct (same (lpair (lone l) (each 0)) eq_refl) as [H E].
  change (a = a') in E. subst a'. exact (H (g a)).
Qed.

Lemma productive_eapp {A C} : productive peapp (@ceapp A C).
Proof. exact (productive_geapp (fun a => a)). Qed.

Lemma productive_ecurry {A C1 C2} p (f : C1 × constC A --> C2) :
  productive p f -> productive (pecurry p) (cecurry f).
Proof. intros H [k|]; [apply eqpa_ecurry, H|apply eqpa_none]. Qed.

Lemma productive_gecurry {A C1 C2} p (f : constC A × (C1 × constC A) --> C2) :
  productive p f -> productive (pgecurry p) (cgecurry f).
Proof.
  intros H l x y same. apply equpto_exp. intro a.
  exact (proj1 (equpto_exp _ _ _) (productive_ecurry _ _ (productive_curry p f a H) l x y same) a).
Qed.

Remark cgeapp_eq {A B C} (g : A -> B) : @cgeapp A B C g = ceapp ∘ (cid ⊠ cdata g).
Proof. reflexivity. Qed.

Remark cgecurry_eq {A C1 C2} (f : constC A × (C1 × constC A) --> C2) :
  cgecurry f = cecurry (f ∘ ccomm ∘ cantiassoc ∘ (cid ⊠ (cid ⊗ cid))).
Proof. reflexivity. Qed.

Lemma productive_eswap {A C1 C2} p (f : A -> C1 --> C2) :
  (forall a, productive (p a) (f a)) -> productive (peswap p) (ceswap f).
Proof.
  intros H [k|] x y same; [|exact I]. intro a. apply H. intros l asked. apply same. now exists a.
Qed.

Lemma productive_eproj {A C} a : productive peproj (@ceproj A C a).
Proof. intros l f g same. exact (same (lone l) eq_refl a). Qed.

Lemma productive_epair {A C1 C2} : productive pepair (@cepair A C1 C2).
Proof.
  intros [k|] f g same; [|exact I]. intro a. unfold alike, pepair, at_one at 1 in same.
  change (equpto (C := C1 × C2) (k tt) (cepair f a) (cepair g a)).
  destruct (k tt) as [parts|]; [|exact I].
  destruct (same (lpair (lone (parts true)) (lone (parts false)))) as [H K]; [now split|].
  exact (conj (H a) (K a)).
Qed.

(** ** Nondegenerate functions *)

Lemma productive_nswap {A C1} {C2 : A -> CTT} p (f : forall a, C1 --> C2 a) :
  (forall a, productive (p a) (f a)) -> productive (pnswap p) (cnswap f).
Proof.
  intros H [k|] x y same; [|exact I]. intro a. apply H. intros l asked. apply same. now exists a.
Qed.
