(** * Derivations whose size is linear

    Each use of a combination principle repeats the functions and productivities under it, so a
    chain of them has quadratic size. These records carry those along with the proof. *)
Require Import CHP.Type.CTT CHP.Productivity.Productivity CHP.Productivity.Pruning.
Require Import CHP.Productivity.Combinators CHP.Productivity.FirstOrder.
Require Import CHP.Productivity.Bounds CHP.Productivity.Estimates.
Local Open Scope coco_scope.

Record derived (C1 C2 : CTT) : Type := Derived {
  subject : C1 --> C2;
  finding : productivity C1 C2;
  derivation : productive finding subject
}.
Arguments subject {C1 C2}.
Arguments finding {C1 C2}.
Arguments derivation {C1 C2}.

Definition derived_compose C1 C2 C3 (g : derived C2 C3) (f : derived C1 C2) : derived C1 C3 :=
  Derived _ _ _ _
    (productive_prune _ _ (productive_compose _ _ _ _ (derivation f) (derivation g))).

Definition derived_pair C1 C2 C3 (f : derived C1 C2) (g : derived C1 C3) : derived C1 (C2 × C3) :=
  Derived _ _ _ _ (productive_prune _ _ (productive_pair _ _ _ _ (derivation f) (derivation g))).

Record estimated (C1 C2 : CTT) : Type := Estimated {
  relation : productivity C1 C2;
  estimator : bound -> bound;
  estimation : estimates relation estimator
}.
Arguments relation {C1 C2}.
Arguments estimator {C1 C2}.
Arguments estimation {C1 C2}.

Definition estimated_prune C1 C2 (p : estimated C1 C2) : estimated C1 C2 :=
  Estimated _ _ _ _ (estimates_prune _ _ (estimation p)).

Definition estimated_compose C1 C2 C3 (p : estimated C1 C2) (q : estimated C2 C3) :
    estimated C1 C3 :=
  Estimated _ _ _ _ (estimates_compose _ _ _ _ (estimation p) (estimation q)).

Definition estimated_pair F C1 C2 C3 (p : estimated C1 C2) (q : estimated C1 C3) :
    estimated C1 (binary F C2 C3) :=
  Estimated _ _ _ _ (estimates_pair _ _ _ _ (estimation p) (estimation q)).

Definition estimated_or C1 C2 (p q : estimated C1 C2) : estimated C1 C2 :=
  Estimated _ _ _ _ (estimates_or _ _ _ _ (estimation p) (estimation q)).

Global Strategy expand [subject finding derived_compose derived_pair].
Global Strategy expand [relation estimator].
Global Strategy expand [estimated_prune estimated_compose estimated_pair estimated_or].
