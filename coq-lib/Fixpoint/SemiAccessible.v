(** * Semi-accessibility, and fixed points of semi-well-founded functions

    Iterating, even to a limit, does not reach these fixed points. Instead we intersect all the sets
    that cannot be avoided: those that [f] keeps, and that meet every other set that it keeps. *)
Require Import CHP.Type.CTT CHP.Level.Level CHP.Level.Equality CHP.Level.Hyper.
Require Import CHP.Productivity.Productivity CHP.Fixpoint.Gluing.
Local Open Scope coco_scope.

Inductive sacc {C} (p : productivity C C) : level C -> Prop :=
| sacc_bot : sacc p bot
| sacc_le l l' : sacc p l' -> l ⊑ l' -> sacc p l
| sacc_step l : (forall l', p l' l -> sacc p l') -> sacc p l
| sacc_limit l (q : level C -> Prop) :
    (forall l', q l' -> sacc p l') ->
    (forall top, (forall l', q l' -> hlevel_ple (embed l') top) -> hlevel_le (embed l) top) ->
    sacc p l.

Definition semi_well_founded {C} (p : productivity C C) : Prop := forall l, sacc p l.

Section FixedPoint.
  Context {C : CTT} (poly : polynomial_tree C) (p : productivity C C).

  (** Elements of [S] agree at each semi-accessible level, if they do at each that [p] leads to. *)
  Lemma sacc_agree (S : sem C -> Prop) :
    (forall l, (forall x y, S x -> S y -> alike p l x y) ->
       forall x y, S x -> S y -> equpto l x y) ->
    forall l, sacc p l -> forall x y, S x -> S y -> equpto l x y.
  Proof.
    intro step. induction 1 as [|l l' _ IH le|l _ IH|l q _ IH below]; intros x y Hx Hy.
    - apply equpto_bot.
    - exact (equpto_le _ _ _ _ le (IH x y Hx Hy)).
    - apply step; auto. intros u v Hu Hv l' asked. auto.
    - destruct (supremum q poly) as (top & above & agrees).
      apply (hequpto_equpto l top); auto.
  Qed.

  Context (f : C --> C) (ok : productive p f).

  Section Core.
    Context (start : sem C).

    Let kept (K : requirements C) : Prop := forall x, meets K x -> meets K (f x).

    Let unavoidable (K : requirements C) : Prop :=
      kept K /\ forall Q x, kept Q -> meets Q x -> exists z, meets K z /\ meets Q z.

    Let core : requirements C := fun x l => exists K, unavoidable K /\ K x l.

    Let core_meets K z : unavoidable K -> meets core z -> meets K z.
    Proof. intros H inside x l required. apply inside. now exists K. Qed.

    Let core_kept : kept core.
    Proof.
      intros z inside x l (K & H & required).
      exact (proj1 H z (core_meets K z H inside) x l required).
    Qed.

    Let core_overlaps Q x : kept Q -> meets Q x -> exists z, meets core z /\ meets Q z.
    Proof.
      intros keeps inside. destruct (gluing (fun y l => core y l \/ Q y l) poly start) as [z H].
      - intros u l v m [(K & HK & Hu)|Hu] [(K' & HK' & Hv)|Hv].
        + destruct (proj2 HK' Q x keeps inside) as (w & Hw & _).
          destruct (proj2 HK K' w (proj1 HK') Hw) as (z & ? & ?). exists z. auto.
        + destruct (proj2 HK Q x keeps inside) as (z & ? & ?). exists z. auto.
        + destruct (proj2 HK' Q x keeps inside) as (z & ? & ?). exists z. auto.
        + exists x. auto.
      - exists z. split; intros y l required; apply H; auto.
    Qed.

    (** All that the image of the core satisfies. *)
    Let image : requirements C := fun x l => forall z, meets core z -> equpto l (f z) x.

    Let image_unavoidable : unavoidable image.
    Proof.
      split.
      - intros z inside x l required. apply required. intros y m asked. apply inside.
        intros w Hw. exact (core_kept w Hw y m asked).
      - intros Q x keeps inside. destruct (core_overlaps Q x keeps inside) as (z & Hz & HQ).
        exists (f z). split; [|exact (keeps z HQ)]. intros y l required. exact (required z Hz).
    Qed.

    Lemma core_fixed : exists x, forall l, sacc p l -> equpto l (f x) x.
    Proof.
      destruct (core_overlaps (fun _ _ => False) start) as (x & inside & _); [easy..|].
      exists x. intros l accessible. apply (sacc_agree (meets core)); auto.
      clear l accessible. intros l close u v Hu Hv.
      assert (required : image (f x) l) by (intros z Hz; apply ok; auto).
      apply (equpto_trans _ _ (f x)); [|apply equpto_sym];
        now apply (core_meets image _ image_unavoidable).
    Qed.
  End Core.

  Theorem sacc_fixed_point : inhabited (sem C) -> exists x, forall l, sacc p l -> equpto l (f x) x.
  Proof. intros [start]. exact (core_fixed start). Qed.

  Theorem sacc_unique x y : f x = x -> f y = y -> forall l, sacc p l -> equpto l x y.
  Proof.
    intros Hx Hy l accessible. apply (sacc_agree (fun z => f z = z)); auto.
    intros m close u v Hu Hv. rewrite <- Hu, <- Hv. apply ok. auto.
  Qed.

  Theorem semi_well_founded_fixed_point {ext : Extensional C} :
    inhabited (sem C) -> semi_well_founded p -> exists! x, f x = x.
  Proof.
    intros some all. destruct (sacc_fixed_point some) as [x H].
    assert (fixed : f x = x) by (apply equpto_eq; auto).
    exists x. split; [exact fixed|]. intros y other. apply equpto_eq. intro l.
    now apply sacc_unique.
  Qed.
End FixedPoint.
