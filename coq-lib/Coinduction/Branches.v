(** * Rewriting inside the branches of a [match]

    Rocq does that only with [=]. Here each branch is rewritten in a goal of its own, and the
    [match] is then replaced as a whole. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import Morphisms Setoid.
Require Import CHP.Level.Relator CHP.Coinduction.Lookup CHP.Coinduction.Relations.
Require Import CHP.Coinduction.Simplify CHP.Coinduction.Evaluate.

Lemma by_branches {S T} (R : T -> T -> Prop) (old new : S -> T) s :
  (forall z, R (old z) (new z)) -> R (old s) (new s).
Proof. auto. Qed.

Lemma by_body {A T} (R : T -> T -> Prop) (old new : A -> T) :
  (forall a, R (old a) (new a)) -> pointwise_relation A R old new.
Proof. auto. Qed.

Ltac intro_fields := repeat lazymatch goal with |- forall _, _ => intro end.

(** The goal is [R t ?new], for a [match] or a [fun]. Gives such a goal for each of its parts. *)
Ltac open_parts :=
  lazymatch goal with
  | |- pointwise_relation _ ?R (fun x => _) _ =>
      let x := fresh x in refine (by_body R _ (fun x => _) _); intro x; cbv beta
  | |- ?R ?t _ =>
      lazymatch t with match ?subject with _ => _ end =>
        lazymatch eval pattern subject in t with ?old _ =>
          let z := fresh in
          simple refine (by_branches R old _ subject _);
          [ intro z; case z; clear z; intro_fields; shelve
          | intro z; case z; clear z; intro_fields; cbv beta match ]
        end
      end
  end.

(** Runs [attempt] on the outermost terms in [t] that [rewrite] cannot enter, until it succeeds. *)
Ltac outermost t attempt :=
  lazymatch t with
  | match ?subject with _ => _ end => first [attempt t|outermost subject attempt]
  | fun _ => _ => attempt t
  | ?f ?a => first [outermost f attempt|outermost a attempt]
  | ?A -> ?B => first [outermost A attempt|outermost B attempt]
  end.

(** Runs [attempt] on each relation that may allow [t] to be replaced, the coarsest first. *)
Ltac likely_relations t attempt :=
  let T := type of t in
  let lifting leaf := (let R := lifted leaf T in attempt R) in
  let at_level n := lifting ltac:(fun U => let upto := levels U in constr:(upto n)) in
  let rec up_to n := first [lazymatch n with S ?less => up_to less end|at_level n] in
  lazymatch goal with |- ?claim =>
    first [ holds_codata T; let n := level_in claim in first [up_to n|at_level (S n)]
          | lifting equality ]
  end.

(** [step] is the user's [setoid_rewrite]. *)
Ltac rewrite_anywhere step :=
  first [ under_projections I step
        | lazymatch goal with |- ?claim =>
            outermost claim ltac:(fun t => likely_relations t ltac:(replace_within step t))
          end ]
with replace_within step t R :=
  let H := fresh in
  let old := fresh in
  eenough (H : R t _); [|rewrite_parts step];
  [ lazymatch type of H with _ _ ?new =>
      let new := eval cbv beta in new in assert_fails (constr_eq t new); change (R t new) in H
    end;
    revert H; generalize t; intros old H; rewrite H; clear H old
  | .. ]
with rewrite_parts step :=
  open_parts;
  first [ lazymatch goal with |- _ ?part _ =>
            lazymatch part with match _ with _ => _ end => rewrite_parts step end
          end
        | on_left ltac:(fun _ => try rewrite_anywhere step); [keep_as_is|..] ]
with keep_as_is := notypeclasses refine (@Equivalence_Reflexive _ _ _ _); equivalence.

Ltac in_goal step :=
  first [ rewrite_anywhere step
        | fail 1 "corewrite: the equation matches nothing here, or only where the levels do not fit"
            "or under a match whose type depends on its subject" ].

Ltac in_hypothesis H step :=
  let rest := fresh in
  lazymatch goal with |- ?claim => pose (rest := claim) end;
  change_no_check rest; revert H; in_goal step; [intro H|..]; subst rest.
