(** * Leaves: any family of types with [unfold] and [corec]

    A leaf has equality up to [n] layers and limits that compute, with no axiom. *)
Require Import CHP.Level.Graded CHP.Level.Space CHP.Functor.Functor.
Local Set Primitive Projections.

Record leaf (D : Prop) (I : Type) : Type := {
  family :> I -> Type;
  layer : I -> functor D I;
  unfold : forall i, family i -> layer i family;
  corec : forall X, (forall i, X i -> layer i X) -> forall i, X i -> family i;
  unfold_corec : forall X step i x,
    rel (layer i) (fun j t y => t = corec X step j y) (unfold i (corec X step i x)) (step i x)
}.
Arguments family {D I}.
Arguments layer {D I}.
Arguments unfold {D I}.
Arguments corec {D I} _ {X}.
Arguments unfold_corec {D I} _ {X}.

Section Leaf.
  Context {D : Prop} {I : Type} (L : leaf D I).

  Fixpoint upto (n : nat) (i : I) (x y : L i) : Prop :=
    match n with
    | 0 => True
    | S k => rel (layer L i) (upto k) (unfold L i x) (unfold L i y)
    end.

  Lemma upto_refl n : forall i x, upto n i x x.
  Proof. induction n as [|n IH]; intros i x; [exact Logic.I|]. apply rel_refl, IH. Qed.

  Lemma upto_sym n : forall i x y, upto n i x y -> upto n i y x.
  Proof. induction n as [|n IH]; intros i x y; [easy|]. apply rel_flip, IH. Qed.

  Lemma upto_trans n : forall i x y z, upto n i x y -> upto n i y z -> upto n i x z.
  Proof. induction n as [|n IH]; intros i x y z; [easy|]. apply rel_trans, IH. Qed.

  Lemma upto_pred n : forall i x y, upto (S n) i x y -> upto n i x y.
  Proof. induction n as [|n IH]; intros i x y; [easy|]. exact (rel_mono _ IH _ _). Qed.

  Lemma upto_layered i : layered (fun n => upto n i).
  Proof.
    split; [split|easy]; intro n; [apply upto_refl|apply upto_sym|apply upto_trans|].
    induction 1; auto using upto_pred.
  Qed.

  Lemma upto_intro n i x y :
    rel (layer L i) (upto (Nat.pred n)) (unfold L i x) (unfold L i y) -> upto n i x y.
  Proof. now destruct n. Qed.

  Lemma unfold_upto n i x y : unfold L i x = unfold L i y -> upto n i x y.
  Proof. intro E. apply upto_intro. rewrite E. apply rel_refl, upto_refl. Qed.

  (** ** Bisimilarity is equality up to every level *)

  Definition bisimulation (R : forall i, L i -> L i -> Prop) : Prop :=
    forall i x y, R i x y -> rel (layer L i) R (unfold L i x) (unfold L i y).

  Definition bisimilar (i : I) (x y : L i) : Prop := forall n, upto n i x y.

  Lemma bisimilar_bisimulation : bisimulation bisimilar.
  Proof. intros i x y H. apply (rel_meet _ (R := upto)). intro n. exact (H (S n)). Qed.

  Lemma bisimulation_bisimilar R : bisimulation R -> forall i x y, R i x y -> bisimilar i x y.
  Proof.
    intros step i x y H n. revert i x y H.
    induction n as [|n IH]; intros i x y H; [exact Logic.I|].
    exact (rel_mono _ IH _ _ (step _ _ _ H)).
  Qed.

  (** ** Limits *)

  Definition approximations (i : I) : Type := sequence D (fun n => upto n i).

  Lemma chain_unfold {i c} : chain (fun n => upto n i) c ->
    chain (fun n => rel (layer L i) (upto n)) (fun n => unfold L i (c (S n))).
  Proof. intros H n m le. apply (H (S n) (S m)), le_n_S, le. Qed.

  Definition limit_step (i : I) (c : approximations i) : layer L i approximations :=
    gather (layer L i) upto (fun n => unfold L i (proj1_sig c (S n)))
      (fun d => chain_unfold (proj2_sig c d)).

  Definition limit : forall i, approximations i -> L i := corec L limit_step.

  Theorem limit_upto n : forall i (c : approximations i),
    chain (fun n => upto n i) (proj1_sig c) -> upto n i (limit i c) (proj1_sig c n).
  Proof.
    induction n as [|n IH]; intros i c H; [exact Logic.I|].
    refine (rel_trans _ _ (unfold_corec L limit_step i c) (gather_rel _ _ _ _ (chain_unfold H) n)).
    intros j t g x -> [<- C]. now apply IH.
  Qed.

  (** [delay] needs a [cofix] of the concrete type, so each leaf brings its own. *)
  Definition space (i : I) (delay : lazy (L i) -> L i)
      (delay_unfold : forall l, unfold L i (delay l) = unfold L i (force l)) : space := {|
    carrier := L i;
    agree n := upto n i;
    agree_graded := upto_layered i;
    settles c := D -> chain (fun n => upto n i) c;
    chain_settles c H _ := H;
    Space.limit c ok := limit i (exist _ c ok);
    limit_agree c ok H n := limit_upto n i (exist _ c ok) H;
    Space.delay := delay;
    delay_agree n l := unfold_upto n i _ _ (delay_unfold l)
  |}.
End Leaf.
