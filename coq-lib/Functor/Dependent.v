(** * A field that later fields' types depend on

    Its limit transports along equal first components, so the laws rest on UIP. *)
Require Import CHP.Level.Graded CHP.Functor.Functor.
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Eqdep.

Variant sigma_rel {A} {P Q : A -> Type} (R : forall a, P a -> Q a -> Prop) :
    sigT P -> sigT Q -> Prop :=
  sigma_intro a u v : R a u v -> sigma_rel R (existT P a u) (existT Q a v).

Section Sigma.
  Context {A : Type} {P Q : A -> Type}.

  Lemma sigma_first {R : forall a, P a -> Q a -> Prop} {p q} :
    sigma_rel R p q -> projT1 q = projT1 p.
  Proof. now destruct 1. Qed.

  Lemma sigma_second {R : forall a, P a -> Q a -> Prop} {a u v} :
    sigma_rel R (existT P a u) (existT Q a v) -> R a u v.
  Proof.
    inversion 1 as [b u' v' r Eu Ev]. subst b.
    repeat match goal with E : existT _ _ _ = _ |- _ => apply Eqdep.EqdepTheory.inj_pair2 in E end.
    congruence.
  Qed.

  Definition second_at (a : A) (p : sigT P) (E : projT1 p = a) : P a := eq_rect _ P (projT2 p) a E.

  Lemma second_at_pair a p E : existT P a (second_at a p E) = p.
  Proof. now destruct E, p. Qed.
End Sigma.

Section Former.
  Context {I A : Type} (F : A -> functor True I).

  Section Gather.
    Context X (R : nat -> forall i, X i -> X i -> Prop) (c : nat -> { a : A & F a X }).
    Context (ok : True -> chain (fun n => sigma_rel (fun a => rel (F a) (R n))) c).

    Definition seconds (a : A) (E : projT1 (c 0) = a) (n : nat) : F a X :=
      second_at a (c n) (eq_trans (sigma_first (chain_first (ok Logic.I) n)) E).

    Lemma chain_seconds a E : chain (fun n => rel (F a) (R n)) (seconds a E).
    Proof.
      intros n m le. apply (sigma_second (R := fun a => rel (F a) (R n))). unfold seconds.
      rewrite !second_at_pair. now apply ok.
    Qed.

    Definition gather_sigma : { a : A & F a (fun i => sequence True (fun n => R n i)) } :=
      let a := projT1 (c 0) in
      existT _ a (gather (F a) R (seconds a eq_refl) (fun _ => chain_seconds a eq_refl)).
  End Gather.

  Definition Sigma : functor True I.
  Proof.
    refine {|
      apply X := { a : A & F a X };
      map _ _ f p := match p with existT _ a u => existT _ a (map (F a) f u) end;
      rel _ _ R := sigma_rel (fun a => rel (F a) R);
      gather := gather_sigma |}.
    - abstract (intros X Y f [a u]; constructor; apply rel_graph).
    - abstract (intros X Y R Q sub p q [a u v H]; constructor; exact (rel_flip _ sub H)).
    - abstract (intros X Y Z R Q P sub p q [b w] [a u v H] K; pose proof (sigma_first K) as E;
        cbn in E; subst b; constructor; exact (rel_trans _ sub H (sigma_second K))).
    - abstract (intros X Y R p q H; destruct (H 0); constructor; apply rel_meet; intro n;
        exact (sigma_second (H n))).
    - abstract (intros X R c ok _ n;
        assert (E : existT (fun a => F a X) _ (seconds X R c ok _ eq_refl n) = c n)
          by apply second_at_pair;
        refine (eq_ind _ (sigma_rel _ _) _ _ E); constructor; apply gather_rel, chain_seconds).
  Defined.
End Former.
Arguments Sigma {I} A F.
