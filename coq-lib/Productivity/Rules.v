(** * What each of the library's productivities needs *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import BinInt Lia.
Require Import CHP.Functor.Functor CHP.Type.CTT CHP.Level.Level CHP.Level.Equality.
Require Import CHP.Productivity.Productivity CHP.Productivity.Pruning CHP.Productivity.Uniform.
Require Import CHP.Productivity.Combinators CHP.Productivity.Needs.
Local Open Scope coco_scope.

Lemma needs_halves {F C1 C2 C3} (P : level C1 -> level C2 -> level C3 -> Prop) L K :
  halves L (fun a b => forall l1 c d, P l1 c d -> c ⊑ a -> d ⊑ b -> covered K l1) ->
  needs (C2 := binary F C2 C3) (fun l1 => at_pair (P l1)) L K.
Proof.
  intros (a & b & fits & H) l1 l asked%at_pair_halves le.
  destruct (proj1 (le_lpair _ _ _) (level_le_trans _ _ _ le fits)). eauto.
Qed.

Lemma needs_under {F C1 C2} (p : productivity C1 C2) (L : level (unary F C2)) K :
  inside L (fun a => needs p a K) -> needs (punder p) L K.
Proof.
  intros (a & fits & H) l1 l asked%at_one_child le.
  exact (H _ _ asked (proj1 (le_lone _ _) (level_le_trans _ _ _ le fits))).
Qed.

Section Cover.
  Context {F : functor True bool} {C1 C2 : CTT} {K : level (binary F C1 C2) -> Prop}.

  Lemma cover_pair a b l : K (lpair a b) -> lfst l ⊑ a -> lsnd l ⊑ b -> covered K l.
  Proof. intros H first second. apply (covered_by _ _ H). now apply le_lpair. Qed.

  Lemma cover_left b l : covered (fun a => K (lpair a b)) (lfst l) -> lsnd l ⊑ b -> covered K l.
  Proof. intros (a & le & H). exact (cover_pair a b l H le). Qed.

  Lemma cover_right a l : covered (fun b => K (lpair a b)) (lsnd l) -> lfst l ⊑ a -> covered K l.
  Proof. intros (b & le & H) first. exact (cover_pair a b l H first le). Qed.
End Cover.

Lemma bot_eq_le {C} (l l' : level C) : l = bot -> l ⊑ l'.
Proof. intros ->. apply bot_le. Qed.

Lemma eq_le {C} (l l1 l2 : level C) : l = l1 -> l1 ⊑ l2 -> l ⊑ l2.
Proof. now intros ->. Qed.

Local Ltac compare := solve [cbv beta in *; eauto using bot_eq_le, eq_le, const_le].

(** ** Any CTT *)
Section General.
  Context {C1 C2 : CTT} (L : level C2) (K : level C1 -> Prop).
  Implicit Types p q : productivity C1 C2.

  Lemma needs_empty : needs pempty L K.
  Proof. intros l1 l2 []. Qed.

  Lemma needs_anything p : needs p L (fun _ => True).
  Proof. intros l1 l2 _ _. now apply (covered_by l1), level_le_refl. Qed.

  Lemma needs_all : whole K -> needs pall L K.
  Proof. intros H l1 l2 _ _. apply H. Qed.

  Lemma needs_prune p : unless_trivial L (needs p L K) -> needs (prune p) L K.
  Proof.
    intros H l1 l2 (asked & _ & looked) le. refine (H _ l1 l2 asked le).
    intro nothing. exact (looked (level_le_trans _ _ _ le nothing)).
  Qed.

  Lemma needs_or p q : needs p L K /\ needs q L K -> needs (por p q) L K.
  Proof. intros [Hp Hq] l1 l2 []; eauto. Qed.

  Lemma needs_if b p q :
    (b = true -> needs p L K) /\ (b = false -> needs q L K) -> needs (pif b p q) L K.
  Proof. intros []. destruct b; auto. Qed.

  Lemma needs_some {A} (p : A -> productivity C1 C2) :
    (forall a, needs (p a) L K) -> needs (fun l1 l2 => exists a, p a l1 l2) L K.
  Proof. intros H l1 l2 [a asked]. exact (H a _ _ asked). Qed.

  Lemma needs_compose {C} (p : productivity C1 C) (q : productivity C C2) :
    needs q L (fun M => needs p M K) -> needs (pcompose p q) L K.
  Proof.
    intros H l1 l3 (l2 & first & second) le. destruct (H _ _ second le) as (M & below & rest).
    eauto.
  Qed.

  Lemma needs_uniform f :
    deepest L (fun n => forall m, f n = Some m -> K (each m)) -> needs (uniform f) L K.
  Proof.
    intros (n & fits & H) l1 l2 [asked _] le.
    destruct (asked n (level_le_trans _ _ _ le fits)) as (m & E & below).
    exact (covered_by _ _ (H m E) below).
  Qed.
End General.

Lemma needs_id {C} (L : level C) (K : _ -> Prop) : K L -> needs pid L K.
Proof. intros H l1 l2 ->. now apply covered_by. Qed.

Lemma needs_self {J} (C : J -> CTT) j j' L (K : _ -> Prop) :
  (forall E : j = j', K match E in _ = i return level (C i) with eq_refl => L end) ->
  needs (pself C j j') L K.
Proof. intros H l1 l2 asked le. destruct asked. exact (covered_by _ _ (H eq_refl) le). Qed.

Lemma needs_map {F C1 C2} (p : productivity C1 C2) (L : level (unary F C2)) (K : _ -> Prop) :
  inside L (fun a => needs p a (fun M => K (lone M))) /\ K (lone bot) -> needs (pmap p) L K.
Proof.
  intros [(a & fits & H) shape] l1 l2 asked%at_one_child le.
  apply (level_le_trans _ _ _ le), le_lone in fits. destruct (at_one_child asked) as [real|none].
  - destruct (H _ _ real fits) as (M & below & rest). now apply (covered_by _ _ rest), le_lone.
  - apply (covered_by _ _ shape), le_lone. compare.
Qed.

Lemma needs_nif {A C1 C2} (p q : productivity C1 C2) L (K : level (constC A × C1) -> Prop) :
  needs (por p q) L (fun M => K (lpair (each 0) M)) /\ K (lpair (each 0) bot) ->
  needs (pnif p q) L K.
Proof.
  intros [H test] l1 l2 [_ [none|asked]]%at_pair_halves le.
  - apply (cover_pair _ _ _ test); compare.
  - apply (cover_right _ _ (H _ _ asked le)). compare.
Qed.

(** ** Products and sums *)
Section Binary.
  Context {C1 C2 C3 C4 : CTT}.

  Lemma needs_fst L (K : level (C1 × C2) -> Prop) : K (lpair L bot) -> needs pfst L K.
  Proof. intros H l1 l2 []%at_pair_halves le. apply (cover_pair _ _ _ H); compare. Qed.

  Lemma needs_snd L (K : level (C1 × C2) -> Prop) : K (lpair bot L) -> needs psnd L K.
  Proof. intros H l1 l2 []%at_pair_halves le. apply (cover_pair _ _ _ H); compare. Qed.

  Lemma needs_left {F} (L : level (binary F C1 C2)) (K : _ -> Prop) :
    halves L (fun a _ => K a) -> needs pleft L K.
  Proof.
    intros (a & b & fits & H). apply needs_halves, (halves_by a b _ _ fits).
    intros l1 c d -> le _. exact (covered_by _ _ H le).
  Qed.

  Lemma needs_right {F} (L : level (binary F C1 C2)) (K : _ -> Prop) :
    halves L (fun _ b => K b) -> needs pright L K.
  Proof.
    intros (a & b & fits & H). apply needs_halves, (halves_by a b _ _ fits).
    intros l1 c d -> _ le. exact (covered_by _ _ H le).
  Qed.

  Lemma needs_pair {F} p q (L : level (binary F C2 C3)) (K : level C1 -> Prop) :
    halves L (fun a b => needs p a K /\ needs q b K) -> needs (ppair p q) L K.
  Proof.
    intros (a & b & fits & Hp & Hq). apply needs_halves, (halves_by a b _ _ fits).
    intros l1 c d []; eauto.
  Qed.

  Lemma needs_product p q (L : level (C2 × C4)) (K : level (C1 × C3) -> Prop) :
    halves L (fun a b =>
      needs p a (fun M => K (lpair M bot)) /\ needs q b (fun M => K (lpair bot M))) ->
    needs (pproduct p q) L K.
  Proof.
    intros (a & b & fits & Hp & Hq). apply needs_halves, (halves_by a b _ _ fits).
    intros l1 c d [[asked none]|[asked none]]%at_pair_halves first second.
    - apply (cover_left _ _ (Hp _ _ asked first)). compare.
    - apply (cover_right _ _ (Hq _ _ asked second)). compare.
  Qed.

  Lemma needs_case p q (L : level C3) (K : level (C1 × C2) -> Prop) :
    needs p L (fun a => K (lpair a bot) /\ needs q L (fun b => K (lpair a b))) /\
    needs q L (fun b => K (lpair bot b)) /\ K (lpair bot bot) -> needs (pcase p q) L K.
  Proof.
    intros (Hp & Hq & neither) l1 l2 [[first|first] second]%at_pair_halves le.
    - destruct (Hp _ _ first le) as (a & below & alone & rest), second as [second|second].
      + exact (cover_right _ _ (rest _ _ second le) below).
      + apply (cover_pair _ _ _ alone); compare.
    - destruct second as [second|second].
      + apply (cover_right _ _ (Hq _ _ second le)). compare.
      + apply (cover_pair _ _ _ neither); compare.
  Qed.

  Lemma needs_comm L (K : level (C1 × C2) -> Prop) :
    halves L (fun a b => K (lpair b a)) -> needs pcomm L K.
  Proof.
    intros (a & b & fits & H). apply needs_halves, (halves_by a b _ _ fits).
    intros l1 c d []%at_pair_halves first second. apply (cover_pair _ _ _ H); compare.
  Qed.

  Lemma needs_assoc L (K : level (C1 × C2 × C3) -> Prop) :
    halves L (fun a rest => halves rest (fun b c => K (lpair (lpair a b) c))) -> needs passoc L K.
  Proof.
    intros (a & rest & fits & b & c & inner & H). apply needs_halves, (halves_by _ _ _ _ fits).
    intros l1 u v [[]%at_pair_halves ?]%at_pair_halves first second.
    destruct (proj1 (le_lpair _ _ _) (level_le_trans _ _ _ second inner)).
    apply (cover_pair _ _ _ H); [apply le_lpair; split|]; compare.
  Qed.

  Lemma needs_antiassoc L (K : level (C1 × (C2 × C3)) -> Prop) :
    halves L (fun rest c => halves rest (fun a b => K (lpair a (lpair b c)))) ->
    needs pantiassoc L K.
  Proof.
    intros (rest & c & fits & a & b & inner & H). apply needs_halves, (halves_by _ _ _ _ fits).
    intros l1 u v [? []%at_pair_halves]%at_pair_halves first second.
    destruct (proj1 (le_lpair _ _ _) (level_le_trans _ _ _ first inner)).
    apply (cover_pair _ _ _ H); [|apply le_lpair; split]; compare.
  Qed.

  Lemma needs_curry (p : productivity (C1 × C2) C3) L (K : _ -> Prop) :
    needs p L (fun M => halves M (fun _ b => K b)) -> needs (pcurry p) L K.
  Proof.
    intros H l2 l3 (l & asked & <-%at_pair_halves) le.
    destruct (H _ _ asked le) as (M & below & a & b & fits & rest). apply (covered_by _ _ rest).
    apply (le_lpair l a b), (level_le_trans _ _ _ below fits).
  Qed.

  Lemma needs_uncurry (p : productivity C2 C3) L (K : level (C1 × C2) -> Prop) :
    needs p L (fun M => K (lpair bot M)) /\ whole (fun M => K (lpair M bot)) ->
    needs (puncurry p) L K.
  Proof.
    intros [H first] l1 l2 [[asked none]|none]%at_pair_halves le.
    - apply (cover_right _ _ (H _ _ asked le)). compare.
    - apply (cover_left _ _ (first _)). compare.
  Qed.

  Lemma needs_copair p q (L : level C3) (K : level (sumC C1 C2) -> Prop) :
    needs p L (fun M => K (lpair M bot)) /\ needs q L (fun M => K (lpair bot M)) /\
    K (lpair bot bot) -> needs (pcopair p q) L K.
  Proof.
    intros (Hp & Hq & tag) l1 l2 [[asked none]|[[asked none]|[]]]%at_pair_halves le.
    - apply (cover_left _ _ (Hp _ _ asked le)). compare.
    - apply (cover_right _ _ (Hq _ _ asked le)). compare.
    - apply (cover_pair _ _ _ tag); compare.
  Qed.

  Lemma needs_coproduct p q (L : level (sumC C2 C4)) (K : level (sumC C1 C3) -> Prop) :
    halves L (fun a b =>
      needs p a (fun M => K (lpair M bot)) /\ needs q b (fun M => K (lpair bot M))) /\
    K (lpair bot bot) -> needs (pcoproduct p q) L K.
  Proof.
    intros [(a & b & fits & Hp & Hq) tag]. apply needs_halves, (halves_by a b _ _ fits).
    intros l1 c d [[asked none]|[[asked none]|[]]]%at_pair_halves first second.
    - apply (cover_left _ _ (Hp _ _ asked first)). compare.
    - apply (cover_right _ _ (Hq _ _ asked second)). compare.
    - apply (cover_pair _ _ _ tag); compare.
  Qed.
End Binary.

(** ** Functions *)

Lemma needs_eapp {A B C} L (K : level (expC B C × constC A) -> Prop) :
  K (lpair (lone L) (each 0)) -> needs peapp L K.
Proof.
  intros H l1 l2 E%at_pair_halves%at_one_child le.
  apply (cover_pair _ _ _ H); [apply le_lone|]; compare.
Qed.

Lemma needs_ecurry {A C1 C2} (p : productivity (C1 × constC A) C2) L (K : _ -> Prop) :
  inside L (fun c => needs p c (fun M => halves M (fun a _ => K a))) -> needs (pecurry p) L K.
Proof.
  intros (c & outer & H). apply needs_under, (inside_by c _ _ outer).
  intros l1 l2 (l & asked & <-%at_pair_halves) le.
  destruct (H _ _ asked le) as (M & below & a & b & fits & rest). apply (covered_by _ _ rest).
  apply (le_lpair l a b), (level_le_trans _ _ _ below fits).
Qed.

Lemma needs_eswap {A C1 C2} (p : A -> productivity C1 C2) L K :
  inside L (fun c => forall a, needs (p a) c K) -> needs (peswap p) L K.
Proof. intros (c & fits & H). now apply needs_under, (inside_by c _ _ fits), needs_some. Qed.

Lemma needs_eproj {A C} L (K : level (expC A C) -> Prop) : K (lone L) -> needs peproj L K.
Proof. intros H l1 l2 E%at_one_child le. apply (covered_by _ _ H), le_lone. compare. Qed.

Lemma needs_epair {A C1 C2} L (K : level (expC A C1 × expC A C2) -> Prop) :
  inside L (fun c => halves c (fun a b => K (lpair (lone a) (lone b)))) -> needs pepair L K.
Proof.
  intros (c & outer & a & b & fits & H).
  apply (needs_under (fun l => at_pair _)), (inside_by c _ _ outer), needs_halves.
  apply (halves_by a b _ _ fits).
  intros l1 u v [?%at_one_child ?%at_one_child]%at_pair_halves first second.
  apply (cover_pair _ _ _ H); apply le_lone; compare.
Qed.

(** These two bound all coordinates alike, which is too coarse for [filter]. *)
Lemma needs_nswap {A C1} {C2 : A -> CTT} (p : forall a, productivity C1 (C2 a)) L K :
  deepest L (fun n => forall a, needs (p a) (each n) K) -> needs (pnswap p) L K.
Proof.
  intros (n & fits & H) l1 [k|] asked le; [|easy]. destruct asked as [a asked].
  exact (H a _ _ asked (level_le_trans _ _ _ le fits a)).
Qed.

Lemma needs_nproj {A} {C : A -> CTT} a L (K : level (piC C) -> Prop) :
  deepest L (fun n => K (each n)) -> needs (pnproj a) L K.
Proof.
  intros (n & fits & H) [k|] l2 asked le; [|easy]. destruct asked as [<- others].
  apply (covered_by _ _ H). intro b.
  destruct (Classical_Prop.classic (b = a)) as [->|other]; [|apply bot_eq_le; auto].
  exact (level_le_trans _ _ _ le fits).
Qed.

(** ** A number of rounds that is not a numeral *)
Lemma productive_iter_uniform {C} m (f : C --> C) n :
  productive (uniform_Z m) f -> productive (uniform_Z (Z.of_nat n * m)) (citer n f).
Proof.
  intro H. apply uniform_Z_intro. induction n as [|n IH]; intros k x y same; [apply same; lia|].
  apply (uniform_Z_elim H). intros j E. apply IH. intros i E'. apply same. lia.
Qed.
