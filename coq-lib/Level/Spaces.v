(** * The spaces of the standard type formers

    A space of functions that take a type is too large for a pair, a sum, an option or a list once a
    library has made those monads, as ExtLib and std++ do. So their spaces are universe polymorphic:
    they then bound the universe of [space] only in a module that uses them. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import List PeanoNat.
Require Import CHP.Level.Graded CHP.Level.Relator CHP.Level.Space.

(** ** Each former keeps a relation graded *)

Lemma data_graded (A : Type) : graded (fun _ => @eq A).
Proof. split; intros; congruence. Qed.

Lemma prod_graded {A B} {R : nat -> A -> A -> Prop} {Q : nat -> B -> B -> Prop} :
  graded R -> graded Q -> graded (fun n => prod_rel (R n) (Q n)).
Proof.
  intros [Rr Rs Rt Rl] [Qr Qs Qt Ql]. unfold prod_rel, on_fst, on_snd. split.
  - auto.
  - intros n x y []; auto.
  - intros n x y z [] []; eauto.
  - intros n m le x y []; eauto.
Qed.

Lemma pi_graded {A} {B : A -> Type} {R : forall a, nat -> B a -> B a -> Prop} :
  (forall a, graded (R a)) -> graded (fun n (f g : forall a, B a) => forall a, R a n (f a) (g a)).
Proof.
  intros H. split; intros.
  - apply H.
  - now apply (graded_sym (H a)).
  - now apply (graded_trans (H a)) with (y a).
  - now apply (graded_le (H a)) with m.
Qed.

Lemma option_graded {A} {R : nat -> A -> A -> Prop} :
  graded R -> graded (fun n => option_rel (R n)).
Proof.
  intros [Rr Rs Rt Rl]. split.
  - intros n []; constructor; auto.
  - intros n x y []; constructor; auto.
  - intros n x y z [] H2; inversion H2; constructor; eauto.
  - intros n m le x y []; constructor; eauto.
Qed.

Lemma sum_graded {A B} {R : nat -> A -> A -> Prop} {Q : nat -> B -> B -> Prop} :
  graded R -> graded Q -> graded (fun n => sum_rel (R n) (Q n)).
Proof.
  intros [Rr Rs Rt Rl] [Qr Qs Qt Ql]. split.
  - intros n []; constructor; auto.
  - intros n x y []; constructor; auto.
  - intros n x y z [] H2; inversion H2; constructor; eauto.
  - intros n m le x y []; constructor; eauto.
Qed.

Lemma list_graded {A} {R : nat -> A -> A -> Prop} : graded R -> graded (fun n => Forall2 (R n)).
Proof.
  intros [Rr Rs Rt Rl]. split.
  - intros n x; induction x; constructor; auto.
  - intros n x y H; induction H; constructor; auto.
  - intros n x y z H; revert z; induction H; intros z H2; inversion H2; constructor; eauto.
  - intros n m le x y H; induction H; constructor; eauto.
Qed.

(** ** Data, pairs and functions *)

Definition data_space (A : Type) : space := {|
  carrier := A;
  agree _ := eq;
  agree_graded := data_graded A;
  settles _ := True;
  chain_settles _ _ := I;
  limit c _ := c 0;
  limit_agree _ _ H n := H 0 n (Nat.le_0_l n);
  delay := force;
  delay_agree _ _ := eq_refl
|}.

Definition defer_on {A X : Type} : A -> (A -> X) -> lazy X := cofix later a f := Ready (f a).

(** Delays a part of a lazy value. The parts share the one evaluation of the whole. [part] comes
    last, since conversion compares the last argument first: it then tells [f x] from [f y] without
    comparing [f] with itself, which can take minutes once both are unfolded. *)
Definition delay_of {X} (A : space) (l : lazy X) (part : X -> A) : A :=
  delay A (defer_on l (fun whole => part (force whole))).

(** Its name in the first release. *)
Definition delay_part {X} (A : space) (part : X -> A) (l : lazy X) : A := delay_of A l part.

#[universes(polymorphic)]
Definition prod_space (A B : space) : space.
Proof.
  refine {|
    carrier := A * B;
    agree n := prod_rel (agree A n) (agree B n);
    agree_graded := prod_graded (agree_graded A) (agree_graded B);
    settles c := settles A (fun n => fst (c n)) /\ settles B (fun n => snd (c n));
    limit c ok := (limit A _ (proj1 ok), limit B _ (proj2 ok));
    delay l := (delay_of A l fst, delay_of B l snd);
    delay_agree n l := conj (delay_agree A n _) (delay_agree B n _)
  |}.
  - abstract (intros c H; split; apply chain_settles; intros n m le; apply (H n m le)).
  - abstract (intros c ok H n; split;
      [apply (limit_agree A (fun n => fst (c n))) | apply (limit_agree B (fun n => snd (c n)))];
      intros i j le; apply (H i j le)).
Defined.

Definition pi_space {A : Type} (B : A -> space) : space := {|
  carrier := forall a, B a;
  agree n f g := forall a, agree (B a) n (f a) (g a);
  agree_graded := pi_graded (fun a => agree_graded (B a));
  settles c := forall a, settles (B a) (fun n => c n a);
  chain_settles c H a := chain_settles (B a) _ (fun n m le => H n m le a);
  limit c ok a := limit (B a) _ (ok a);
  limit_agree c ok H n a := limit_agree (B a) _ (ok a) (fun n m le => H n m le a) n;
  delay l a := delay_of (B a) l (fun f => f a);
  delay_agree n l a := delay_agree (B a) n _
|}.

Definition fun_space (A : Type) (B : space) : space := pi_space (fun _ : A => B).

(** Nothing is asked of the values unless [P] holds: the result of a partial function. *)
Definition restricted_space (P : Prop) (A : space) (always : total A) : space.
Proof.
  refine {|
    carrier := A;
    agree n x y := P -> agree A n x y;
    settles _ := True;
    chain_settles _ _ := I;
    limit c _ := limit A c (always c);
    limit_agree c _ H n p := limit_agree A c _ (fun n m le => H n m le p) n;
    delay := delay A;
    delay_agree n l _ := delay_agree A n l
  |}.
  abstract (destruct (agree_graded A); split; eauto).
Defined.

(** The members of a mutual group. Primitive projections carry no types, so that the terms for a
    large group stay small. *)
#[projections(primitive)] Record both (A B : Type) : Type := Both { former : A; latter : B }.
Arguments Both {A B}.
Arguments former {A B}.
Arguments latter {A B}.

Definition both_space (A B : space) : space.
Proof.
  refine {|
    carrier := both A B;
    agree n p q := agree A n (former p) (former q) /\ agree B n (latter p) (latter q);
    settles c := settles A (fun n => former (c n)) /\ settles B (fun n => latter (c n));
    limit c ok := Both (limit A _ (proj1 ok)) (limit B _ (proj2 ok));
    delay l := Both (delay_of A l former) (delay_of B l latter);
    delay_agree n l := conj (delay_agree A n _) (delay_agree B n _)
  |}.
  - abstract (destruct (agree_graded A) as [Ar As At Al], (agree_graded B) as [Br Bs Bt Bl]; split;
      [ auto | intros n x y []; auto | intros n x y z [] []; eauto | intros n m le x y []; eauto ]).
  - abstract (intros c H; split; apply chain_settles; intros n m le; apply (H n m le)).
  - abstract (intros c ok H n; split;
      [ apply (limit_agree A (fun n => former (c n)))
      | apply (limit_agree B (fun n => latter (c n))) ];
      intros i j le; apply (H i j le)).
Defined.

(** ** Sums, options and lists

    Every element of a chain has the shape of the first. The first's parts stand in where a
    sequence that is no chain has another shape. *)

Section Sum.
  Set Universe Polymorphism.
  Context (A B : space).
  Let R n := sum_rel (agree A n) (agree B n).
  Let lefts (d : A) (c : nat -> A + B) n := match c n with inl a => a | inr _ => d end.
  Let rights (d : B) (c : nat -> A + B) n := match c n with inr b => b | inl _ => d end.

  Definition sum_settles (start : A + B) c : Prop :=
    match start with inl a => settles A (lefts a c) | inr b => settles B (rights b c) end.

  Definition sum_limit (start : A + B) c : sum_settles start c -> A + B :=
    match start with
    | inl a => fun ok => inl (limit A (lefts a c) ok)
    | inr b => fun ok => inr (limit B (rights b c) ok)
    end.

  Let lefts_chain d c : chain R c -> chain (agree A) (lefts d c).
  Proof. intros H n m le. unfold lefts. destruct (H n m le); auto. apply agree_graded. Qed.

  Let rights_chain d c : chain R c -> chain (agree B) (rights d c).
  Proof. intros H n m le. unfold rights. destruct (H n m le); auto. apply agree_graded. Qed.

  Lemma sum_chain_settles c : chain R c -> sum_settles (c 0) c.
  Proof. intros H. destruct (c 0); apply chain_settles; auto. Qed.

  Lemma sum_limit_agree c ok : chain R c -> forall n, R n (sum_limit (c 0) c ok) (c n).
  Proof.
    intros H n. pose proof (H 0 n (Nat.le_0_l n)) as shape. destruct (c 0) as [a|b].
    - pose proof (limit_agree A _ ok (lefts_chain a c H) n) as L. unfold lefts at 2 in L.
      destruct (c n); inversion shape. now constructor.
    - pose proof (limit_agree B _ ok (rights_chain b c H) n) as L. unfold rights at 2 in L.
      destruct (c n); inversion shape. now constructor.
  Qed.

  Definition sum_space : space :=
    let laws := sum_graded (agree_graded A) (agree_graded B) in {|
      carrier := A + B;
      agree n := sum_rel (agree A n) (agree B n);
      agree_graded := laws;
      settles c := sum_settles (c 0) c;
      chain_settles := sum_chain_settles;
      limit c := sum_limit (c 0) c;
      limit_agree := sum_limit_agree;
      delay := force;
      delay_agree n l := graded_refl laws n (force l)
    |}.
End Sum.

Section Option.
  Set Universe Polymorphism.
  Context (A : space).
  Let R n := option_rel (agree A n).
  Let contents (d : A) (c : nat -> option A) n := match c n with Some a => a | None => d end.

  Definition option_settles (start : option A) c : Prop :=
    match start with Some a => settles A (contents a c) | None => True end.

  Definition option_limit (start : option A) c : option_settles start c -> option A :=
    match start with
    | Some a => fun ok => Some (limit A (contents a c) ok)
    | None => fun _ => None
    end.

  Let contents_chain d c : chain R c -> chain (agree A) (contents d c).
  Proof. intros H n m le. unfold contents. destruct (H n m le); auto. apply agree_graded. Qed.

  Lemma option_chain_settles c : chain R c -> option_settles (c 0) c.
  Proof. intros H. destruct (c 0); [apply chain_settles; auto | exact I]. Qed.

  Lemma option_limit_agree c ok : chain R c -> forall n, R n (option_limit (c 0) c ok) (c n).
  Proof.
    intros H n. pose proof (H 0 n (Nat.le_0_l n)) as shape. destruct (c 0) as [a|].
    - pose proof (limit_agree A _ ok (contents_chain a c H) n) as L. unfold contents at 2 in L.
      destruct (c n); inversion shape. now constructor.
    - inversion shape. constructor.
  Qed.

  Definition option_space : space :=
    let laws := option_graded (agree_graded A) in {|
      carrier := option A;
      agree n := option_rel (agree A n);
      agree_graded := laws;
      settles c := option_settles (c 0) c;
      chain_settles := option_chain_settles;
      limit c := option_limit (c 0) c;
      limit_agree := option_limit_agree;
      delay := force;
      delay_agree n l := graded_refl laws n (force l)
    |}.
End Option.

Section List.
  Set Universe Polymorphism.
  Context (A : space).
  Let R n := Forall2 (agree A n).
  Let heads (d : A) (c : nat -> list A) n := hd d (c n).
  Let tails (c : nat -> list A) n := tl (c n).

  Fixpoint list_settles (start : list A) c : Prop :=
    match start with
    | nil => True
    | a :: rest => settles A (heads a c) /\ list_settles rest (tails c)
    end.

  Fixpoint list_limit (start : list A) c : list_settles start c -> list A :=
    match start with
    | nil => fun _ => nil
    | a :: rest => fun ok => limit A (heads a c) (proj1 ok) :: list_limit rest (tails c) (proj2 ok)
    end.

  Let heads_chain d c : chain R c -> chain (agree A) (heads d c).
  Proof. intros H n m le. unfold heads. destruct (H n m le); auto. apply agree_graded. Qed.

  Let tails_chain c : chain R c -> chain R (tails c).
  Proof. intros H n m le. unfold tails. destruct (H n m le); [constructor | assumption]. Qed.

  Lemma list_chain_settles start : forall c, chain R c -> list_settles start c.
  Proof. induction start; intros c H; cbn; auto using chain_settles. Qed.

  Lemma list_limit_agree n start :
    forall c ok, chain R c -> R 0 start (c n) -> R n (list_limit start c ok) (c n).
  Proof.
    induction start as [|a rest IH]; intros c ok H shape; [inversion shape; constructor|].
    pose proof (limit_agree A _ (proj1 ok) (heads_chain a c H) n) as head.
    pose proof (IH _ (proj2 ok) (tails_chain c H)) as tail.
    change (heads a c n) with (hd a (c n)) in head. change (tails c n) with (tl (c n)) in tail.
    destruct (c n); inversion shape. constructor; [exact head | now apply tail].
  Qed.

  Definition list_space : space :=
    let laws := list_graded (agree_graded A) in {|
      carrier := list A;
      agree n := Forall2 (agree A n);
      agree_graded := laws;
      settles c := list_settles (c 0) c;
      chain_settles c := list_chain_settles (c 0) c;
      limit c := list_limit (c 0) c;
      limit_agree c ok H n := list_limit_agree n (c 0) c ok H (H 0 n (Nat.le_0_l n));
      delay := force;
      delay_agree n l := graded_refl laws n (force l)
    |}.
End List.

(** ** Each former keeps a space total *)

Lemma data_total {A} : total (data_space A).
Proof. now intros c. Qed.

#[universes(polymorphic)]
Lemma prod_total {A B} : total A -> total B -> total (prod_space A B).
Proof. intros HA HB c. split; [apply HA | apply HB]. Qed.

Lemma fun_total {A B} : total B -> total (fun_space A B).
Proof. intros H c a. apply H. Qed.

#[universes(polymorphic)]
Lemma sum_total {A B} : total A -> total B -> total (sum_space A B).
Proof. intros HA HB c. cbn. destruct (c 0); [apply HA | apply HB]. Qed.

#[universes(polymorphic)]
Lemma option_total {A} : total A -> total (option_space A).
Proof. intros H c. cbn. destruct (c 0); [apply H | exact I]. Qed.

#[universes(polymorphic)]
Lemma list_total {A} : total A -> total (list_space A).
Proof.
  intros H c. cbn. generalize (c 0) as start. intros start. revert c.
  induction start; intros c; cbn; auto.
Qed.

Lemma restricted_total {P A always} : total (restricted_space P A always).
Proof. now intros c. Qed.
