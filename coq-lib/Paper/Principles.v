(** * The combination principles, as generated proofs apply them

    Each is the library's principle of the same name. Here its arguments come from the goal, so a
    proof has the shape of the form that it is about. *)
Require Import CHP.Type.CTT CHP.Productivity.Productivity CHP.Productivity.Combinators.
Require CHP.Functor.Nodes CHP.Level.Equality.
Require CHP.Productivity.Pruning CHP.Productivity.FirstOrder CHP.Productivity.SecondOrder.

Definition pruned {C1 C2 p f} := @Pruning.productive_prune C1 C2 p f.
Arguments pruned {C1 C2 p f} & _.

Definition productive_const {C1 C2 y} := @FirstOrder.productive_const C1 C2 y.
Definition productive_all {C1 C2 ext f} := @Productivity.productive_all C1 C2 ext f.
Definition productive_eproj {A C a} := @FirstOrder.productive_eproj A C a.

Lemma productive_data {A C} {f : cfun (constC A) C} : productive pall f.
Proof. exact (productive_all (ext := Equality.const_extensional A)). Qed.

Lemma productive_data2 {A B C} {f : A -> B -> C} : productive pall (cdata2 f).
Proof.
  refine (productive_all (ext := Equality.binary_extensional _ _ _ Nodes.prod_polynomial _ _));
    apply Equality.const_extensional.
Qed.

Definition productive_compose {C1 C2 C3 p q f g} :=
  @FirstOrder.productive_compose C1 C2 C3 p q f g.
Arguments productive_compose {C1 C2 C3 p q f g} & _ _.

Definition productive_pair {C1 C2 C3 p q f g} := @FirstOrder.productive_pair C1 C2 C3 p q f g.
Arguments productive_pair {C1 C2 C3 p q f g} & _ _.

Definition productive_product {C1 C2 C3 C4 p q f g} :=
  @FirstOrder.productive_product C1 C2 C3 C4 p q f g.
Arguments productive_product {C1 C2 C3 C4 p q f g} & _ _.

Definition productive_when {C1 C2 b p q f g} := @FirstOrder.productive_when C1 C2 b p q f g.
Arguments productive_when {C1 C2 b p q f g} & _ _.

Definition productive_nif {A C1 C2 P p q f g} := @FirstOrder.productive_nif A C1 C2 P p q f g.
Arguments productive_nif {A C1 C2 P p q f g} & _ _.

Definition productive_map {F poly C1 C2 p f} := @FirstOrder.productive_map F poly C1 C2 p f.
Arguments productive_map {F poly C1 C2 p f} & _.

Definition productive_uncurry {A C2 C3 p f} :=
  @FirstOrder.productive_uncurry (constC A) C2 C3 (Equality.const_extensional A) p f.
Arguments productive_uncurry {A C2 C3 p f} & _.

Definition productive_ecurry {A C1 C2 p f} := @FirstOrder.productive_ecurry A C1 C2 p f.
Arguments productive_ecurry {A C1 C2 p f} & _.

Definition productive_eswap {A C1 C2 p f} := @FirstOrder.productive_eswap A C1 C2 p f.
Arguments productive_eswap {A C1 C2 p f} & _.

Definition productive_iter {C p f n} := @FirstOrder.productive_iter C p f n.
Arguments productive_iter {C p f n} & _.

(** ** Second order *)

Definition so_pruned {C1 C2 C3 C4 p0 p q F} := @Pruning.so_productive_prune C1 C2 C3 C4 p0 p q F.
Arguments so_pruned {C1 C2 C3 C4 p0 p q F} & _.

Definition so_self {C1 C2 p0} := @SecondOrder.so_self C1 C2 p0.

Definition so_indep {C1 C2 p0 C3 C4 p f} := @SecondOrder.so_indep C1 C2 p0 C3 C4 p f.
Arguments so_indep {C1 C2 p0 C3 C4 p f} & _.

Definition so_compose {C1 C2 p0 C3 C4 C5 p1 q1 p2 q2 F G} :=
  @SecondOrder.so_compose C1 C2 p0 C3 C4 C5 p1 q1 p2 q2 F G.
Arguments so_compose {C1 C2 p0 C3 C4 C5 p1 q1 p2 q2 F G} & _ _.

Definition so_pair {C1 C2 p0 C3 C4 C5 p1 q1 p2 q2 F G} :=
  @SecondOrder.so_pair C1 C2 p0 C3 C4 C5 p1 q1 p2 q2 F G.
Arguments so_pair {C1 C2 p0 C3 C4 C5 p1 q1 p2 q2 F G} & _ _.

Definition so_when {C1 C2 p0 C3 C4 b p1 q1 p2 q2 F G} :=
  @SecondOrder.so_when C1 C2 p0 C3 C4 b p1 q1 p2 q2 F G.
Arguments so_when {C1 C2 p0 C3 C4 b p1 q1 p2 q2 F G} & _ _.

Definition so_nif {C1 C2 p0 A C3 C4 P p1 q1 p2 q2 F G} :=
  @SecondOrder.so_nif C1 C2 p0 A C3 C4 P p1 q1 p2 q2 F G.
Arguments so_nif {C1 C2 p0 A C3 C4 P p1 q1 p2 q2 F G} & _ _.

Definition so_map {C1 C2 p0 N poly C3 C4 p q F} := @SecondOrder.so_map C1 C2 p0 N poly C3 C4 p q F.
Arguments so_map {C1 C2 p0 N poly C3 C4 p q F} & _.

Definition so_ecurry {C1 C2 p0 A C3 C4 p q F} := @SecondOrder.so_ecurry C1 C2 p0 A C3 C4 p q F.
Arguments so_ecurry {C1 C2 p0 A C3 C4 p q F} & _.
