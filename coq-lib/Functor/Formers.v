(** * The functors that fields are made of

    Each relator is convertible with its counterpart in [CHP.Level.Relator]. *)
Require Import CHP.Level.Graded CHP.Level.Relator CHP.Functor.Functor.
Local Set Warnings "-deprecated-from-Coq".
From Coq Require List.

Lemma chain_map {X Y} {R : nat -> X -> X -> Prop} {Q : nat -> Y -> Y -> Prop} (f : X -> Y) {c} :
  (forall n x y, R 0 (c 0) x -> R n x y -> Q n (f x) (f y)) ->
  chain R c -> chain Q (fun n => f (c n)).
Proof. intros keeps H n m le. apply keeps; [now apply chain_first|now apply H]. Qed.

(** ** Projections that are meant for one shape, with a default for the others *)

Definition left_or {A B} (d : A) (s : A + B) : A := match s with inl a => a | inr _ => d end.
Definition right_or {A B} (d : B) (s : A + B) : B := match s with inl _ => d | inr b => b end.
Definition some_or {A} (d : A) (o : option A) : A := match o with Some a => a | None => d end.

Section Projections.
  Context {A B : Type} {R : nat -> A -> A -> Prop} {Q : nat -> B -> B -> Prop}.

  Lemma chain_left {c d} :
    c 0 = inl d -> chain (fun n => sum_rel (R n) (Q n)) c -> chain R (fun n => left_or d (c n)).
  Proof. intro E. apply chain_map. rewrite E. intros n x y S T. now destruct T; [|inversion S]. Qed.

  Lemma chain_right {c d} :
    c 0 = inr d -> chain (fun n => sum_rel (R n) (Q n)) c -> chain Q (fun n => right_or d (c n)).
  Proof. intro E. apply chain_map. rewrite E. intros n x y S T. now destruct T; [inversion S|]. Qed.

  Lemma chain_some {c d} :
    c 0 = Some d -> chain (fun n => option_rel (R n)) c -> chain R (fun n => some_or d (c n)).
  Proof. intro E. apply chain_map. rewrite E. intros n x y S T. now destruct T; [|inversion S]. Qed.

  Lemma chain_hd {c d l} :
    c 0 = cons d l -> chain (fun n => List.Forall2 (R n)) c -> chain R (fun n => List.hd d (c n)).
  Proof. intro E. apply chain_map. rewrite E. intros n x y S T. now destruct T; [inversion S|]. Qed.

  Lemma chain_tl {c} : chain (fun n => List.Forall2 (R n)) c ->
    chain (fun n => List.Forall2 (R n)) (fun n => List.tl (c n)).
  Proof. apply chain_map. intros n x y _ T. now destruct T; [constructor|]. Qed.
End Projections.

(** Unification copies the body of a former each time that it looks inside, so the proofs are kept
    out of it with [abstract]. *)
Section Formers.
  Context {D : Prop} {I : Type}.

  Definition Const (A : Type) : functor D I.
  Proof.
    refine {| apply _ := A; map _ _ _ a := a; rel _ _ _ := eq; gather _ _ c _ := c 0 |};
      try abstract congruence.
    - abstract (intros X Y R a b H; exact (H 0)).
    - abstract (intros X R c _ H; exact (chain_first H)).
  Defined.

  Definition Var (i : I) : functor D I.
  Proof.
    refine {| apply X := X i; map _ _ f := f i; rel _ _ R := R i;
              gather _ _ c ok := exist _ c ok |}; abstract eauto.
  Defined.

  Definition Pair (F G : functor D I) : functor D I.
  Proof.
    refine {|
      apply X := (F X * G X)%type;
      map _ _ f p := (map F f (fst p), map G f (snd p));
      rel _ _ R p q := rel F R (fst p) (fst q) /\ rel G R (snd p) (snd q);
      gather _ R c ok :=
        (gather F R (fun n => fst (c n)) (fun d n m le => proj1 (ok d n m le)),
         gather G R (fun n => snd (c n)) (fun d n m le => proj2 (ok d n m le))) |}.
    - abstract (split; apply rel_graph).
    - abstract (intros X Y R Q sub a b [H K]; split; eapply rel_flip; eassumption).
    - abstract (intros X Y Z R Q P sub a b c [H K] [H' K']; split; eapply rel_trans; eassumption).
    - abstract (intros X Y R a b H; split; apply rel_meet; apply H).
    - abstract (intros X R c ok H n; split;
        [exact (gather_rel F R (fun n => fst (c n)) _ (fun n m le => proj1 (H n m le)) n)
        | exact (gather_rel G R (fun n => snd (c n)) _ (fun n m le => proj2 (H n m le)) n)]).
  Defined.

  Definition Pi (A : Type) (F : A -> functor D I) : functor D I.
  Proof.
    refine {|
      apply X := forall a, F a X;
      map _ _ f k a := map (F a) f (k a);
      rel _ _ R k l := forall a, rel (F a) R (k a) (l a);
      gather _ R c ok a := gather (F a) R (fun n => c n a) (fun d n m le => ok d n m le a) |}.
    - abstract (intros; apply rel_graph).
    - abstract (intros X Y R Q sub k l H a; exact (rel_flip _ sub (H a))).
    - abstract (intros X Y Z R Q P sub k l m H K a; exact (rel_trans _ sub (H a) (K a))).
    - abstract (intros X Y R k l H a; apply rel_meet; intro n; apply H).
    - abstract (intros X R c ok H n a;
        exact (gather_rel (F a) R _ _ (fun n m le => H n m le a) n)).
  Defined.

  Definition Arrow (A : Type) (F : functor D I) : functor D I := Pi A (fun _ => F).

  Definition gather_sum (F G : functor D I) X R (c : nat -> F X + G X)
      (ok : D -> chain (fun n => sum_rel (rel F (R n)) (rel G (R n))) c) first :=
    match first return c 0 = first -> _ with
    | inl a => fun E => inl (gather F R (fun n => left_or a (c n)) (fun d => chain_left E (ok d)))
    | inr b => fun E => inr (gather G R (fun n => right_or b (c n)) (fun d => chain_right E (ok d)))
    end.

  Definition Sum (F G : functor D I) : functor D I.
  Proof.
    refine {|
      apply X := (F X + G X)%type;
      map _ _ f s := match s with inl a => inl (map F f a) | inr b => inr (map G f b) end;
      rel _ _ R := sum_rel (rel F R) (rel G R);
      gather X R c ok := gather_sum F G X R c ok (c 0) eq_refl |}.
    - abstract (intros X Y f [a|b]; constructor; apply rel_graph).
    - abstract (intros X Y R Q sub a b []; constructor; eapply rel_flip; eassumption).
    - abstract (intros X Y Z R Q P sub a b c [] K; inversion_clear K; constructor;
        eapply rel_trans; eassumption).
    - abstract (intros X Y R a b H; destruct (H 0); constructor; apply rel_meet; intro n;
        specialize (H n); now inversion_clear H).
    - abstract (intros X R c ok H n; generalize (eq_refl (c 0)); generalize (c 0) at 2 3;
        intros first E; pose proof (chain_first H n) as same; cbn in same; rewrite E in same;
        destruct first as [a|b]; cbn;
        [generalize (gather_rel F R _ (fun d => chain_left E (ok d)) (chain_left E H) n);
        inversion_clear same; now constructor
        | generalize (gather_rel G R _ (fun d => chain_right E (ok d)) (chain_right E H) n);
        inversion_clear same; now constructor]).
  Defined.

  Definition gather_option (F : functor D I) X R (c : nat -> option (F X))
      (ok : D -> chain (fun n => option_rel (rel F (R n))) c) first :=
    match first return c 0 = first -> _ with
    | Some a => fun E => Some (gather F R (fun n => some_or a (c n)) (fun d => chain_some E (ok d)))
    | None => fun _ => None
    end.

  Definition Option (F : functor D I) : functor D I.
  Proof.
    refine {|
      apply X := option (F X);
      map _ _ f := option_map (map F f);
      rel _ _ R := option_rel (rel F R);
      gather X R c ok := gather_option F X R c ok (c 0) eq_refl |}.
    - abstract (intros X Y f [a|]; constructor; apply rel_graph).
    - abstract (intros X Y R Q sub a b []; constructor; eapply rel_flip; eassumption).
    - abstract (intros X Y Z R Q P sub a b c [] K; inversion_clear K; constructor;
        eapply rel_trans; eassumption).
    - abstract (intros X Y R a b H; destruct (H 0); constructor; apply rel_meet; intro n;
        specialize (H n); now inversion_clear H).
    - abstract (intros X R c ok H n; generalize (eq_refl (c 0)); generalize (c 0) at 2 3;
        intros first E; pose proof (chain_first H n) as same; cbn in same; rewrite E in same;
        destruct first as [a|]; cbn;
        [generalize (gather_rel F R _ (fun d => chain_some E (ok d)) (chain_some E H) n);
        inversion_clear same; now constructor | inversion_clear same; constructor]).
  Defined.

  Fixpoint gather_list (F : functor D I) X R (c : nat -> list (F X))
      (ok : D -> chain (fun n => List.Forall2 (rel F (R n))) c) first {struct first} :=
    match first return c 0 = first -> list (F _) with
    | nil => fun _ => nil
    | cons a l => fun E =>
        cons (gather F R (fun n => List.hd a (c n)) (fun d => chain_hd E (ok d)))
          (gather_list F X R (fun n => List.tl (c n)) (fun d => chain_tl (ok d)) l
             (f_equal (@List.tl _) E))
    end.

  Definition List (F : functor D I) : functor D I.
  Proof.
    refine {|
      apply X := list (F X);
      map _ _ f := List.map (map F f);
      rel _ _ R := List.Forall2 (rel F R);
      gather X R c ok := gather_list F X R c ok (c 0) eq_refl |}.
    - abstract (intros X Y f l; induction l; constructor; [apply rel_graph|assumption]).
    - abstract (intros X Y R Q sub a b; induction 1; constructor; [eapply rel_flip|]; eassumption).
    - abstract (intros X Y Z R Q P sub a b c H; revert c; induction H; intros c K;
        inversion_clear K; constructor; [eapply rel_trans|]; eauto).
    - abstract (intros X Y R a b H; induction (H 0) as [|x y a b _ _ IH]; constructor;
        [apply rel_meet|apply IH]; intro n; specialize (H n); now inversion_clear H).
    - abstract (intros X R c ok H n; generalize (eq_refl (c 0)); generalize (c 0) at 2 3;
        intro first; revert c ok H; induction first as [|a l IH]; intros c ok H E; cbn;
        pose proof (chain_first H n) as same; cbn in same; rewrite E in same;
        [inversion_clear same; constructor
        | generalize (gather_rel F R _ (fun d => chain_hd E (ok d)) (chain_hd E H) n);
        generalize (IH _ (fun d => chain_tl (ok d)) (chain_tl H) (f_equal (@List.tl _) E));
        inversion_clear same; now constructor]).
  Defined.

  (** [G] is any functor, such as a named one, and [F] says what stands at each of its sorts. *)
  Definition Compose {J} (G : functor D J) (F : J -> functor D I) : functor D I.
  Proof.
    refine {|
      apply X := G (fun j => F j X);
      map _ _ f := map G (fun j => map (F j) f);
      rel _ _ R := rel G (fun j => rel (F j) R);
      gather _ R c ok := map G (fun j g => gather (F j) R (proj1_sig g) (proj2_sig g))
                           (gather G (fun n j => rel (F j) (R n)) c ok) |}.
    - abstract (intros X Y f a; generalize (rel_graph G (fun j => map (F j) f) a); apply rel_mono;
        intros j x y <-; apply rel_graph).
    - abstract (intros X Y R Q sub a b; apply rel_flip; intros j x y; now apply rel_flip).
    - abstract (intros X Y Z R Q P sub a b c; apply rel_trans; intros j x y z;
        now apply rel_trans).
    - abstract (intros X Y R a b H; generalize (rel_meet G H); apply rel_mono; intros j x y;
        apply rel_meet).
    - abstract (intros X R c ok H n; generalize (gather_rel G _ c ok H n); apply rel_map_left;
        intros j g x [<- C]; now apply gather_rel).
  Defined.
End Formers.
