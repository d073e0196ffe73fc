(** * Proving laws about corecursive definitions

    Importing this file gives the tactics below, and lets [rewrite] work under generated names, up
    to a type's equality and up to a level. It adds no axiom. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Export Morphisms Setoid.
From CHP.Coinduction Require Lookup Relations Assumed Congruence.
From CHP.Coinduction Require Simplify Principle Peel Branches Analysis Inversion.
Export Lookup.Default.

(** On [forall xs, premises -> l ≈ r], assumes the law up to [n] as [IH] and asks for it up to
    [S n]. *)
Tactic Notation "coind" ident(IH) := Principle.by_levels IH.

(** Simplifies both sides and goes under their first layer, with a goal for each field. *)
Ltac peel := Peel.peel_goal.

(** Rewrites with the generated equations that cannot loop. *)
Tactic Notation "cosimpl" := Simplify.simplify I.
Tactic Notation "cosimpl" "in" hyp(H) := Simplify.simplify H.

(** [setoid_rewrite] that also enters the branches of an [if] or a [match]. *)
Tactic Notation "corewrite" uconstr(E) := Branches.in_goal ltac:(fun _ => setoid_rewrite E).
Tactic Notation "corewrite" "<-" uconstr(E) := Branches.in_goal ltac:(fun _ => setoid_rewrite <- E).
Tactic Notation "corewrite" uconstr(E) "in" hyp(H) :=
  Branches.in_hypothesis H ltac:(fun _ => setoid_rewrite E).
Tactic Notation "corewrite" "<-" uconstr(E) "in" hyp(H) :=
  Branches.in_hypothesis H ltac:(fun _ => setoid_rewrite <- E).

(** Case analysis on a coinductive value, with the patterns of [destruct]. *)
Tactic Notation "cocase" constr(x) :=
  Analysis.by_cases x ltac:(fun y => destruct y) ltac:(fun y lemma => destruct y using lemma).
Tactic Notation "cocase" constr(x) "as" simple_intropattern(names) :=
  Analysis.by_cases x ltac:(fun y => destruct y as names)
    ltac:(fun y lemma => destruct y as names using lemma).

(** From [H : l ≈ r], relates the fields of the two first layers, or closes the goal if their
    constructors differ. *)
Tactic Notation "coinversion" hyp(H) := Inversion.invert H ltac:(fun fact => idtac).
Tactic Notation "coinversion" hyp(H) "as" ne_simple_intropattern_list(names) :=
  Inversion.invert H ltac:(fun fact => revert fact); intros names.

#[export] Hint Extern 0 (Proper ?signature ?f) =>
  lazymatch signature with respectful _ _ => solve [Congruence.proper signature f] end
  : typeclass_instances.
#[export] Hint Extern 0 (ProperProxy (Assumed.pinned _ _) _) =>
  Assumed.pinned_proxy : typeclass_instances.
#[export] Hint Extern 1 (Equivalence ?R) =>
  Relations.is_ours R; Relations.equivalence : typeclass_instances.
#[export] Hint Extern 1 (Reflexive ?R) =>
  Relations.by_equivalence R (@Equivalence_Reflexive) : typeclass_instances.
#[export] Hint Extern 1 (Symmetric ?R) =>
  Relations.by_equivalence R (@Equivalence_Symmetric) : typeclass_instances.
#[export] Hint Extern 1 (Transitive ?R) =>
  Relations.by_equivalence R (@Equivalence_Transitive) : typeclass_instances.
#[export] Hint Extern 5 (subrelation ?R ?Q) => solve [Relations.finer R Q] : typeclass_instances.
