(** * Coinductive-leafed type trees *)
Require Import CHP.Level.Space CHP.Functor.Functor CHP.Functor.Container CHP.Functor.Nodes.
Require Import CHP.Type.Leaf CHP.Type.Coalgebra CHP.Type.Sharing.
Require CHP.Type.Final.

(** A way to put off computing an element of a leaf. It affects only the cost of evaluation. *)
Definition delayer {D I} (L : leaf D I) (i : I) : Type :=
  { delay : lazy (L i) -> L i | forall l, unfold L i (delay l) = unfold L i (force l) }.

Definition no_delay {D I} {L : leaf D I} {i : I} : delayer L i := exist _ force (fun _ => eq_refl).

Inductive CTT : Type :=
| ident {D : Prop} {I : Type} (L : leaf D I) (i : I) (delay : delayer L i)
| node {A : Type} (F : functor True A) (children : A -> CTT).

Fixpoint sem (C : CTT) : Type :=
  match C with
  | ident L i _ => L i
  | node F children => F (fun a => sem (children a))
  end.

(** A function that remembers its CTTs, so that combinators can infer them. *)
Definition cfun (C1 C2 : CTT) : Type := sem C1 -> sem C2.

Definition unary (F : functor True unit) (C : CTT) : CTT := node F (fun _ => C).
Definition binary (F : functor True bool) (C1 C2 : CTT) : CTT :=
  node F (fun b => if b then C1 else C2).

Definition prodC : CTT -> CTT -> CTT := binary prodF.
Definition sumC : CTT -> CTT -> CTT := binary sumF.
Definition listC : CTT -> CTT := unary listF.
Definition optionC : CTT -> CTT := unary optionF.
Definition expC (A : Type) : CTT -> CTT := unary (expF A).
Definition piC {A : Type} (C : A -> CTT) : CTT := node (piF A) C.
Definition sigmaC {A : Type} (C : A -> CTT) : CTT := node (sigmaF A) C.
Definition constC (A : Type) : CTT := node (constF A) (fun e => match e with end).

Definition finalC {I} (E : spe I) (i : I) : CTT :=
  ident (shared_leaf E) i (exist _ Final.delay (fun _ => eq_refl)).

(** One layer of [finalC E i]. *)
Definition selfC {I} (E : spe I) (i : I) : CTT := node (E i) (finalC E).

(** The CTT of a type that a spec declares or describes, from its generated [T_upto]. *)
Ltac ctt_of relation :=
  lazymatch eval red in relation with
  | fun n x y => upto ?L n ?i x y => exact (ident L i no_delay)
  end.

(** The same from its [T_space], which also knows how to put off computing a value. *)
Ltac ctt_of_space space :=
  lazymatch space with
  | Leaf.space ?L ?i ?delay ?law => exact (ident L i (exist _ delay law))
  | Build_space _ _ (agree_graded ?built) _ _ _ _ _ _ => ctt_of_space built
  | _ => let body := eval red in space in let body := eval cbv zeta in body in ctt_of_space body
  end.

Declare Scope coco_scope.
Delimit Scope coco_scope with coco.
Notation "<[ C ]>" := (sem C) (format "<[ C ]>") : coco_scope.
Notation "C1 --> C2" := (cfun C1 C2) (at level 55, right associativity) : coco_scope.
Notation "C1 × C2" := (prodC C1 C2) (at level 40, left associativity) : coco_scope.
