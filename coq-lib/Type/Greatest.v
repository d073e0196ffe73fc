(** * An equality that is a parameterized greatest fixed point

    The InteractionTrees library defines [eq_itree] with paco, and not as a [CoInductive]. These
    tactics show that such a relation is equality up to every level. They take paco's lemmas as
    arguments, so this library does not depend on it. *)
Require Import CHP.Level.Relator CHP.Functor.Functor.
Require Import CHP.Type.Leaf CHP.Type.Equality CHP.Type.View CHP.Type.Host.

(** Equality up to every level implies the relation. [E] and [F] give the heads of [x] and [y]. *)
Ltac complete seen heads accumulate fold :=
  let again := fresh in let x := fresh in let y := fresh in let H := fresh in
  lazymatch type of seen with
  | observes ?L ?i _ _ => refine (accumulate _ _ _ (bisimilar L i) _ _)
  end;
  intros ? _ again x y H; apply fold; red;
  rebuild_heads (heads x); rebuild_heads (heads y); case (split_always seen H); intros; cbn;
  constructor;
  lazymatch goal with
  | |- _ = _ => reflexivity
  | |- _ => intros; right; apply again;
            match goal with K : _ |- _ => first [exact K|exact (K _)] end
  end.

(** The relation is a bisimulation. [monotone] proves that of its generating function. *)
Ltac sound unfold monotone :=
  let x := fresh in let y := fresh in let H := fresh in let K := fresh in
  intros x y H; open_layers_of x y;
  apply unfold in H; [|monotone];
  red in H; revert H;
  repeat match goal with
         | |- context [match ?head with _ => _ end] => progress as_matched head
         end;
  intro H; destruct H; try discriminate; cbn;
  repeat first [ lazymatch goal with |- _ = _ => congruence end
               | match goal with
                 | H : _ |- _ => first [destruct H as [K|[]]|edestruct H as [K|[]]]; exact K
                 end
               | lazymatch goal with |- forall _, _ => intro end
               | constructor ].
