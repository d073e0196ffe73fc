(** * All that is needed to write corecursive definitions with combinators, and [coauto]

    The theory is from Kim, Nam and Hur, "Coco: Corecursion with Compositional Heterogeneous
    Productivity". Semi-accessibility is apart, in [CHP.Fixpoint.SemiAccessible]. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Export BinInt.
Require Export CHP.Functor.Nodes CHP.Type.Coalgebra CHP.Type.CTT CHP.Type.STT.
Require Export CHP.Level.Level CHP.Level.Equality.
Require Export CHP.Productivity.Productivity CHP.Productivity.Pruning CHP.Productivity.Uniform.
Require Export CHP.Productivity.Stability CHP.Productivity.Layers CHP.Productivity.Combinators.
Require Export CHP.Productivity.FirstOrder CHP.Productivity.Coordinate CHP.Productivity.SecondOrder.
Require Export CHP.Productivity.Needs CHP.Productivity.Rules.
Require Export CHP.Fixpoint.Seed CHP.Fixpoint.Productive CHP.Tactics.Coauto.
Require CHP.Paper.Stated.

Open Scope coco_scope.
