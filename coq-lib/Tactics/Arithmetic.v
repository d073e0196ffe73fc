(** * Obligations that mention data

    Demands that depend on an argument, measures and domains are outside the certificate checker.
    These tactics turn branch conditions into arithmetic and call [lia] or [nia]. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import PeanoNat Bool List BinNat BinInt Lia.
From Coq Require PreOmega.

Lemma division a b :
  (b = 0 /\ Nat.div a b = 0 /\ Nat.modulo a b = a)
  \/ (a = b * Nat.div a b + Nat.modulo a b /\ Nat.modulo a b < b).
Proof.
  destruct b as [|b]; [now left | right].
  split; [now apply Nat.div_mod | now apply Nat.mod_upper_bound].
Qed.

Lemma parity n : Nat.even n = (Nat.modulo n 2 =? 0).
Proof.
  pose proof (division n 2). destruct (Nat.eqb_spec (Nat.modulo n 2) 0).
  - apply Nat.even_spec. exists (Nat.div n 2). lia.
  - rewrite <- Nat.negb_odd. apply negb_false_iff, Nat.odd_spec. exists (Nat.div n 2). lia.
Qed.

Lemma nonempty {A} (l : list A) : l <> nil -> 0 < length l.
Proof. destruct l; [easy | cbn; lia]. Qed.

(* The standard library's names for these differ between versions. *)
Lemma size_app {A} (l m : list A) : length (l ++ m) = length l + length m.
Proof. induction l; cbn; auto. Qed.

Lemma size_map {A B} (f : A -> B) l : length (map f l) = length l.
Proof. induction l; cbn; auto. Qed.

Lemma size_rev {A} (l : list A) : length (rev l) = length l.
Proof. induction l; cbn; rewrite ?size_app; cbn; lia. Qed.

Lemma size_tl {A} (l : list A) : length (tl l) = length l - 1.
Proof. destruct l; cbn; lia. Qed.

Lemma size_repeat {A} (a : A) n : length (repeat a n) = n.
Proof. induction n; cbn; auto. Qed.

Lemma size_seq n : forall a, length (seq a n) = n.
Proof. induction n; cbn; auto. Qed.

Lemma size_skipn {A} n : forall l : list A, length (skipn n l) = length l - n.
Proof. induction n; intros []; cbn; auto. Qed.

Lemma size_firstn {A} n : forall l : list A, length (firstn n l) = Nat.min n (length l).
Proof. induction n; intros []; cbn; auto. Qed.

Lemma size_filter {A} p (l : list A) : length (filter p l) <= length l.
Proof. induction l as [|a l IH]; cbn; [|destruct (p a); cbn]; lia. Qed.

Ltac learn fact :=
  let statement := type of fact in
  lazymatch goal with _ : statement |- _ => fail | _ => pose proof fact end.

Ltac decided H spec := destruct spec; [try discriminate H.. | try discriminate H]; clear H.

Ltac condition H test :=
  lazymatch test with
  | Nat.eqb ?a ?b => decided H (Nat.eqb_spec a b)
  | Nat.leb ?a ?b => decided H (Nat.leb_spec a b)
  | Nat.ltb ?a ?b => decided H (Nat.ltb_spec a b)
  | Nat.compare ?a ?b => decided H (Nat.compare_spec a b)
  | N.eqb ?a ?b => decided H (N.eqb_spec a b)
  | N.leb ?a ?b => decided H (N.leb_spec a b)
  | N.ltb ?a ?b => decided H (N.ltb_spec a b)
  | N.compare ?a ?b => decided H (N.compare_spec a b)
  | Z.eqb ?a ?b => decided H (Z.eqb_spec a b)
  | Z.leb ?a ?b => decided H (Z.leb_spec a b)
  | Z.ltb ?a ?b => decided H (Z.ltb_spec a b)
  | Z.geb ?a ?b => decided H (Z.geb_spec a b)
  | Z.gtb ?a ?b => decided H (Z.gtb_spec a b)
  | Z.compare ?a ?b => decided H (Z.compare_spec a b)
  | Nat.even _ => rewrite parity in H
  | Nat.odd _ => unfold Nat.odd in H
  | negb ?a => destruct a eqn:?; try discriminate H; clear H
  | andb ?a ?b => destruct a eqn:?, b eqn:?; try discriminate H; clear H
  | orb ?a ?b => destruct a eqn:?, b eqn:?; try discriminate H; clear H
  end.

Ltac conditions :=
  repeat match goal with
  | H : _ /\ _ |- _ => destruct H
  | H : (_, _) = (_, _) |- _ => injection H as ? ?; subst
  | H : ?test = ?outcome |- _ => is_constructor outcome; condition H test
  end.

Ltac about_length l :=
  lazymatch l with
  | ?a ++ ?b => learn (size_app a b)
  | map ?f ?a => learn (size_map f a)
  | rev ?a => learn (size_rev a)
  | tl ?a => learn (size_tl a)
  | repeat ?a ?n => learn (size_repeat a n)
  | seq ?a ?n => learn (size_seq n a)
  | skipn ?n ?a => learn (size_skipn n a)
  | firstn ?n ?a => learn (size_firstn n a)
  | filter ?p ?a => learn (size_filter p a)
  | ?a :: ?r => learn (eq_refl : length (a :: r) = S (length r))
  | @nil ?A => learn (eq_refl : length (@nil A) = 0)
  end.

Ltac about term :=
  match term with
  | context [length ?l] => about_length l
  | context [length ?l] => learn (nonempty l ltac:(solve [auto]))
  | context [Nat.div2 ?a] => learn (Nat.div2_div a)
  | context [Nat.div ?a ?b] => learn (division a b)
  | context [Nat.modulo ?a ?b] => learn (division a b)
  end.

Ltac facts :=
  repeat match goal with
  | |- ?goal => about goal
  | _ : ?fact |- _ => about fact
  | H : ?l = ?a :: ?r |- _ => learn (f_equal (@length _) H)
  end.

(** A hypothesis about every value is used at the variables of the goal. *)
Ltac instances :=
  repeat match goal with
  | H : forall _ : ?A, _, a : ?A |- _ =>
      lazymatch type of A with Prop => fail | _ => learn (H a) end
  end.

Ltac numbers :=
  facts;
  first [ lia | solve [Zify.zify; PreOmega.Z.div_mod_to_equations; lia] | nia ].

(** Evaluates a measure on the constructors that a match has exposed. *)
Ltac evaluate :=
  cbn -[Nat.add Nat.sub Nat.mul Nat.div Nat.modulo Nat.pow Nat.min Nat.max
        Nat.eqb Nat.leb Nat.ltb] in *.

Ltac follow_conditions :=
  repeat match goal with
  | H : ?test = _ |- context [match ?test with _ => _ end] => rewrite H
  | |- context [if ?test then _ else _] => destruct test eqn:?
  end.

(** ** Other names for the standard operations

    MathComp's [addn] converts to [Nat.add], and its [leq] to [no_more]. Such names are recognised
    by conversion, so no library of the user's has to be loaded here. *)

Definition no_more (a b : nat) : bool := a - b =? 0.
Definition greater (a b : nat) : nat := if no_more (S a) b then b else a.
Definition lesser (a b : nat) : nat := if no_more (S a) b then a else b.

Lemma no_more_leb a b : no_more a b = (a <=? b).
Proof. unfold no_more. destruct (Nat.eqb_spec (a - b) 0), (Nat.leb_spec a b); lia. Qed.

Lemma greater_max a b : greater a b = Nat.max a b.
Proof. unfold greater. rewrite no_more_leb. destruct (Nat.leb_spec (S a) b); lia. Qed.

Lemma lesser_min a b : lesser a b = Nat.min a b.
Proof. unfold lesser. rewrite no_more_leb. destruct (Nat.leb_spec (S a) b); lia. Qed.

Ltac rename_operation term :=
  match term with
  | context [?f ?a _] =>
      assert_fails (is_var f);
      let _ := constr:(a : nat) in
      let is standard :=
        (let _ := constr:(eq_refl : f = standard) in progress change f with standard in * ) in
      first [ is Nat.add | is Nat.sub | is Nat.mul | is Nat.eqb
            | is no_more | is greater | is lesser ]
  end.

Ltac standard_names :=
  unfold is_true in *;
  repeat match goal with
  | |- ?goal => rename_operation goal
  | _ : ?fact |- _ => rename_operation fact
  end;
  rewrite ?no_more_leb, ?greater_max, ?lesser_min in *.

(** A goal that is a test becomes a condition: the one under which it would fail. *)
Ltac refute_test :=
  lazymatch goal with
  | |- @eq bool ?test _ => destruct test eqn:?; try reflexivity; exfalso
  | _ => idtac
  end.

Ltac on_conditions := conditions; first [ numbers | instances; numbers ].

Ltac arithmetic :=
  first [ lia | on_conditions | progress (standard_names; refute_test); on_conditions ].

(** [lia] tries every way in which a maximum may fall, and conversion does too. But a demand is a
    maximum of the depths that are read, so each depth is usually below one operand alone. *)
Ltac below_operand compare :=
  lazymatch goal with
  | |- _ <= Nat.max _ _ =>
      first [ refine (Nat.le_trans _ _ _ _ (Nat.le_max_r _ _)); below_operand compare
            | refine (Nat.le_trans _ _ _ _ (Nat.le_max_l _ _)); below_operand compare ]
  | |- _ => compare tt
  end.

Ltac by_operands :=
  lazymatch goal with
  | |- Nat.max _ _ <= _ => apply Nat.max_lub; by_operands
  | |- _ <= Nat.max _ _ =>
      first [ below_operand ltac:(fun _ => lazymatch goal with |- ?a <= ?a => apply le_n end)
            | repeat match goal with H : context [Nat.max] |- _ => clear H end;
              below_operand ltac:(fun _ => lia) ]
  end.

Ltac discharge :=
  intros; subst;
  first
    [ solve [auto 2]
    | solve [arithmetic]
    | solve [evaluate; follow_conditions; first [congruence | arithmetic]] ].

(** The user sees a goal about their own terms, with no level in it. *)
Ltac without level := try clear dependent level.

(** A declared type's destructors do not reduce, so each has an equation. *)
Ltac project equation := repeat rewrite equation.

(** Leaves the goal for the spec's [proof]. *)
Ltac or_leave :=
  first [ by_operands | lazymatch goal with |- _ <= _ => lia end
        | assumption | solve [discharge] | subst ].

(** The last three are for modules of the first release. Later ones use [Obligations]. *)
Ltac demand :=
  or_leave;
  lazymatch goal with |- ?goal =>
    fail "cannot show that a demand suffices; the key `proof` can prove" goal
  end.

Ltac measure :=
  or_leave;
  lazymatch goal with |- ?goal =>
    fail "cannot show that the measure falls at this call; the key `proof` can prove" goal
  end.

Ltac hypothesis :=
  or_leave;
  lazymatch goal with |- ?goal =>
    fail "cannot show what this call assumes; the key `proof` can prove" goal
  end.
