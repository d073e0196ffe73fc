(** * One coordinate of a nondegenerate function

    To single out a coordinate is to decide equality with it: the informative excluded middle. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import ClassicalDescription.
Require Import CHP.Type.CTT CHP.Level.Level CHP.Level.Equality.
Require Import CHP.Productivity.Productivity CHP.Productivity.Combinators.

Section Coordinate.
  Context {A : Type} {C : A -> CTT}.

  Definition only (a : A) (l : level (C a)) (b : A) : level (C b) :=
    match excluded_middle_informative (a = b) with
    | left E => eq_rect a (fun b => level (C b)) l b E
    | right _ => bot
    end.

  (** [l] at [a], and [bot] elsewhere. *)
  Definition coordinate (a : A) (l : level (C a)) : level (piC C) := Some (only a l).

  Lemma only_here a l : only a l a = l.
  Proof.
    unfold only. destruct (excluded_middle_informative (a = a)) as [E|]; [|easy].
    now rewrite (proof_irrelevance _ E eq_refl).
  Qed.

  Lemma only_elsewhere a l b : b <> a -> only a l b = bot.
  Proof. unfold only. destruct (excluded_middle_informative (a = b)); congruence. Qed.

  Lemma equpto_coordinate a l f g : equpto (coordinate a l) f g -> equpto l (f a) (g a).
  Proof. intro H. rewrite <- (only_here a l). exact (H a). Qed.

  Corollary coordinate_eq a {ext : Extensional (C a)} (f g : sem (piC C)) :
    (forall n, equpto (coordinate a (each n)) f g) -> f a = g a.
  Proof. intro H. apply ext. intro n. apply equpto_coordinate, H. Qed.

  Lemma productive_nproj a : productive (pnproj a) (@cnproj A C a).
  Proof.
    intros l f g same. apply equpto_coordinate, same.
    exact (conj (only_here a l) (only_elsewhere a l)).
  Qed.
End Coordinate.
