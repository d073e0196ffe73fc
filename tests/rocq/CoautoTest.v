(** [coauto] proves the tight productivity of each combinator, and refuses one that is better. *)
Local Set Warnings "-notation-for-abbreviation".
Require Import CHP.Coco Examples.library.Streams Examples.library.Intro Examples.library.PingPong.
Require Import Examples.library.Rates.

Local Notation nats := (streamC nat).
Definition tail := @stail nat.
Definition push : nats --> nats := scons ∘ (cconst 0 ⊗ cid).

Ltac refused statement := assert_fails (assert statement by coauto).

(** [f] produces [m] layers more than it consumes, and [coauto] does not claim [m + 1]. *)
Ltac tight m f :=
  assert (productive (uniform_Z m) f) as _ by coauto;
  refused (productive (uniform_Z (m + 1)) f).

Goal productive (uniform_Z 1) s4F.
Proof. Fail coauto. Abort.

Goal True.
Proof.
  tight 0%Z (@cid nats).
  tight 1%Z push.
  tight 1%Z s5F.
  tight (-2)%Z (tail ∘ tail).
  tight (-3)%Z (citer 3 tail).
  tight 0%Z (push ∘ tail ∘ cid ∘ tail ∘ push).
  tight (-1)%Z (fmap listF tail).
  tight (-1)%Z (cif true push tail ∘ cif false push cid ⊗ tail).
  tight (-1)%Z (cnif Nat.even push tail).
  tight 1%Z (cfst ∘ (push ⊗ tail)).
  tight (-1)%Z (csnd ∘ (push ⊗ tail)).
  tight 1%Z (cfst ∘ (push ⊠ tail)).
  tight 1%Z (csnd ∘ ccomm ∘ (push ⊗ tail)).
  tight 1%Z (cfst ∘ csnd ∘ cassoc ∘ (tail ⊗ push ⊗ tail)).
  tight 1%Z (csnd ∘ cfst ∘ cantiassoc ∘ (tail ⊗ (push ⊗ tail))).
  tight (-1)%Z (cpair_left (C1 := nats) zeros ∘ tail).
  tight (-1)%Z (cpair_right (C2 := nats) zeros ∘ tail).
  tight 1%Z (ccurry (@scons nat) 5).
  tight 1%Z (cuncurry (C1 := constC nat) (fun a => ccurry (@scons nat) a)).
  tight 0%Z (@cinl nats nats ⊗ @cinr nats nats).
  tight (-1)%Z (push ⊕ tail).
  tight (-1)%Z (push ⊞ tail).
  tight (-1)%Z (cecurry (A := bool) (tail ∘ ceapp)).
  tight 1%Z (ceproj 3 ∘ ceswap (fun _ : nat => push)).
  tight (-1)%Z (@cepair bool _ _ ∘ (fmap (expF bool) push ⊠ fmap (expF bool) tail)).
  tight (-1)%Z (cnswap (fun b : bool => tail ∘ cnproj (C := fun _ => nats) (negb b))).
  exact I.
Qed.

(** A sum's tag is needed at level 0, so a function that keeps it does not produce. *)
Goal True.
Proof. refused (productive (uniform_Z 1) (push ⊞ push)). exact I. Qed.

(** A function of which nothing is known needs all of its codata, and may have all of its data. *)
Goal forall f : stream nat -> stream nat, True.
Proof.
  intro f. refused (productive (uniform_Z (-100)) (cany (C1 := nats) (C2 := nats) f)).
  assert (productive pall (cany (C1 := nats) (C2 := nats) f)) as _ by coauto.
  assert (productive (uniform_Z 9) (cany (C1 := nats) (C2 := nats) f ∘ @cconst nats _ zeros))
    as _ by coauto.
  exact I.
Qed.

(** Each argument has its own rate under the standard case productivity. *)
Goal True.
Proof.
  pose (skew := zip (@fst nat nat) ∘ (push ⊠ tail)).
  assert (productive (pcase (uniform_Z 1) (uniform_Z (-1))) skew) as known by coauto.
  refused (productive (pcase (uniform_Z 1) (uniform_Z 0)) skew).
  clearbody skew. tight 1%Z (skew ∘ (cid ⊗ (push ∘ push))).
  exact I.
Qed.

(** Pruning at every composition: [x = 0 :: tail (double x)] is valid, for a [double] that needs
    half as many elements as it gives. *)
Goal forall double : nats --> nats,
  productive (uniform (fun n => Some (Nat.div (n + 1) 2))) double ->
  productive (uniform_Z 1) (push ∘ tail ∘ double).
Proof. coauto. Qed.

(** One round of [pingpong] is not enough. *)
Goal True.
Proof. refused (productive (uniform_Z 1) (pingpongF S (@fst nat nat))). exact I. Qed.

(** ** Second order *)

Ltac accepted p F := assert (so_productive p p (uniform_Z 1) F) as _ by coauto.
Ltac rejected p F := refused (so_productive p p (uniform_Z 1) F).

Goal True.
Proof.
  pose (self := @sfself nats nats).
  accepted (@pall nats nats) (smapF S).
  rejected (@uniform_Z nats nats 1) (smapF S).
  rejected (@uniform_Z nats nats 0) self.
  rejected (@uniform_Z nats nats 0) (sfindep push ∘² sfindep tail ∘² self).
  rejected (@uniform_Z nats nats 0) (nkthF (T := nat) 2).
  accepted (@uniform_Z nats nats 0) (sfindep push ∘² (self ⊕² self) ∘² sfindep cinl).
  accepted (@uniform_Z nats nats 0) (sfindep (push ⊕ push) ∘² (self ⊞² self) ∘² sfindep cinr).
  accepted (@uniform_Z nats nats 0)
    (sfindep (push ∘ ceproj 0) ∘² sfmap (expF nat) self ∘² sfindep (ceswap (fun _ => cid))).
  exact I.
Qed.

(** Conditionals over recursive calls, as combinators and in Rocq's own syntax. *)
Goal forall b : bool, True.
Proof.
  intro b. pose (self := @sfself nats nats). pose (p := @uniform_Z nats nats 0).
  pose (good := sfindep push ∘² self ∘² sfindep tail).
  pose (test := sfindep (@shead nat ⊗ cid) : (nats --> nats) -> _).
  accepted p (sfif b good (sfindep cid)).
  rejected p (sfif b good self).
  accepted p (sfwhen b good good).
  accepted p (if b then good else sfindep push).
  rejected p (if b then self else good).
  accepted p (sfnif Nat.even good (sfindep push ∘² self) ∘² test).
  rejected p (sfnif Nat.even good self ∘² test).
  accepted p (fun f : nats --> nats => cif b (push ∘ f ∘ tail) (push ∘ f)).
  accepted p (fun f : nats --> nats => cnif Nat.even (push ∘ f) (good f) ∘ (shead ⊗ cid)).
  accepted p (fun f : nats --> nats => if b then push ∘ f else cid).
  rejected p (fun f : nats --> nats => if b then push ∘ f else f).
  assert (productive (uniform_Z 1) (if b then push else push ∘ push)) as _ by coauto.
  exact I.
Qed.

(** ** Layers *)
Goal forall E : spe unit, True.
Proof.
  intro E.
  pose (down := Final.unfold E tt : finalC E tt --> selfC E tt).
  pose (up := Final.fold E tt : selfC E tt --> finalC E tt).
  tight (-1)%Z down.
  tight 1%Z up.
  tight 0%Z (up ∘ down).
  tight 0%Z (conv2 (sttC (streamP nat)) (streamP nat tt) ∘ conv1 _ _).
  exact I.
Qed.

(** ** Equations, either way round and at an argument *)
Program Definition ones : <[nats]> := cfixpoint (scons ∘ (cconst 1 ⊗ cid)) _.
Next Obligation. coauto. Qed.

Goal ones = scons (1, ones) /\ scons (1, ones) = ones.
Proof. split; coauto. Qed.

Goal ones = scons (2, ones).
Proof. Fail coauto. Abort.

Section Pointwise.
  Local Transparent smap.

  Goal forall x, smap S x = scons (S (shead x), smap S (stail x)).
  Proof. coauto. Qed.
End Pointwise.

(** ** Many paths

    There are [2 ^ 30] paths through thirty differences, so this ends only if they are joined. *)
Goal True.
Proof.
  pose (step := zip (@fst nat nat) ∘ (cid ⊗ tail)).
  assert (productive (uniform_Z 1) (citer 31 push ∘ citer 30 step)) as _ by coauto.
  exact I.
Qed.

(** ** Extension by hints *)
Section Hints.
  Context (mystery : nats --> nats).

  Goal productive (uniform_Z 1) (push ∘ mystery).
  Proof. Fail coauto. Abort.

  (** A combinator with a productivity of its own, and a rule for that. *)
  Definition twice {C} (f : C --> C) : C --> C := fun x => f (f x).
  Definition ptwice {C} (p : productivity C C) : productivity C C :=
    fun l1 l3 => exists l2, p l1 l2 /\ p l2 l3.

  Lemma twice_productive {C} p (f : C --> C) : productive p f -> productive (ptwice p) (twice f).
  Proof. intro H. exact (productive_compose p p f f H H). Qed.

  Lemma needs_twice {C} (p : productivity C C) L K :
    needs p L (fun M => needs p M K) -> needs (ptwice p) L K.
  Proof. apply needs_compose. Qed.

  Goal productive (uniform_Z 2) (twice push).
  Proof. Fail coauto. Abort.

  Local Hint Resolve twice_productive : coauto.
  Local Hint Extern 1 (needs (ptwice _) _ _) => apply needs_twice; walk : coauto.

  Goal True.
  Proof. tight 2%Z (twice push). tight (-4)%Z (twice (twice tail)). exact I. Qed.
End Hints.
