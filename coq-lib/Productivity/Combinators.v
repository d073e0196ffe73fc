(** * The function combinators, and the productivity that each one has

    Only definitions are here. [FirstOrder] and [SecondOrder] prove the combination principles. *)
Require Import CHP.Functor.Functor CHP.Functor.Nodes CHP.Type.CTT CHP.Level.Level.
Require Import CHP.Productivity.Productivity.
Local Open Scope coco_scope.

(** ** Any CTT *)

Definition cid {C} : C --> C := fun x => x.
Definition cconst {C1 C2} (y : sem C2) : C1 --> C2 := fun _ => y.
Definition ccompose {C1 C2 C3} (g : C2 --> C3) (f : C1 --> C2) : C1 --> C3 := fun x => g (f x).

Fixpoint citer {C} (n : nat) (f : C --> C) : C --> C :=
  match n with 0 => cid | S k => ccompose f (citer k f) end.

(** A function of which nothing is known. *)
Definition cany {C1 C2} (f : sem C1 -> sem C2) : C1 --> C2 := f.

(** The same, between constant CTTs. *)
Definition cdata {A B : Type} (f : A -> B) : constC A --> constC B := f.

Definition cdata2 {A B C : Type} (f : A -> B -> C) : constC A × constC B --> constC C :=
  fun x => f (fst x) (snd x).

(** A whole value as data, such as a list of heads. *)
Definition cflat (C : CTT) : C --> constC (sem C) := fun x => x.

Definition fmap (F : functor True unit) {C1 C2} (f : C1 --> C2) : unary F C1 --> unary F C2 :=
  map F (fun _ => f).

Definition cif {C1 C2} (b : bool) (f g : C1 --> C2) : C1 --> C2 := if b then f else g.

(** [cif], which computes on its input while [b] is still unknown. *)
Definition cwhen {C1 C2} (b : bool) (f g : C1 --> C2) : C1 --> C2 :=
  fun x => if b then f x else g x.

Definition cnif {A C1 C2} (P : A -> bool) (f g : C1 --> C2) : constC A × C1 --> C2 :=
  fun x => if P (fst x) then f (snd x) else g (snd x).

Definition pmap {F C1 C2} (p : productivity C1 C2) : productivity (unary F C1) (unary F C2) :=
  fun l1 => at_one (fun b => at_one (fun a => p a b \/ a = bot) l1).

Definition pif {C1 C2} (b : bool) (p q : productivity C1 C2) : productivity C1 C2 :=
  if b then p else q.

Definition pnif {A C1 C2} (p q : productivity C1 C2) : productivity (constC A × C1) C2 :=
  fun l l2 => at_pair (fun a b => a <> bot /\ (b = bot \/ p b l2 \/ q b l2)) l.

(** ** Products *)

Definition cfst {C1 C2} : C1 × C2 --> C1 := fun x => fst x.
Definition csnd {C1 C2} : C1 × C2 --> C2 := fun x => snd x.
Definition cpair_left {C1 C2} (x : sem C1) : C2 --> C1 × C2 := fun y => (x, y).
Definition cpair_right {C1 C2} (y : sem C2) : C1 --> C1 × C2 := fun x => (x, y).

Definition fpair {C1 C2 C3} (f : C1 --> C2) (g : C1 --> C3) : C1 --> C2 × C3 := fun x => (f x, g x).

Definition fproduct {C1 C2 C3 C4} (f : C1 --> C2) (g : C3 --> C4) : C1 × C3 --> C2 × C4 :=
  fun x => (f (fst x), g (snd x)).

Definition ccomm {C1 C2} : C1 × C2 --> C2 × C1 := fun x => (snd x, fst x).

Definition cassoc {C1 C2 C3} : C1 × C2 × C3 --> C1 × (C2 × C3) :=
  fun x => (fst (fst x), (snd (fst x), snd x)).

Definition cantiassoc {C1 C2 C3} : C1 × (C2 × C3) --> C1 × C2 × C3 :=
  fun x => ((fst x, fst (snd x)), snd (snd x)).

Definition ccurry {C1 C2 C3} (f : C1 × C2 --> C3) (x : sem C1) : C2 --> C3 := fun y => f (x, y).

Definition cuncurry {C1 C2 C3} (f : sem C1 -> C2 --> C3) : C1 × C2 --> C3 :=
  fun x => f (fst x) (snd x).

Definition pfst {C1 C2} : productivity (C1 × C2) C1 :=
  fun l l1 => at_pair (fun a b => a = l1 /\ b = bot) l.

Definition psnd {C1 C2} : productivity (C1 × C2) C2 :=
  fun l l2 => at_pair (fun a b => a = bot /\ b = l2) l.

(** These three serve products and sums alike. *)
Definition pleft {F C1 C2} : productivity C1 (binary F C1 C2) :=
  fun l1 => at_pair (fun a _ => a = l1).

Definition pright {F C1 C2} : productivity C2 (binary F C1 C2) :=
  fun l2 => at_pair (fun _ b => b = l2).

Definition ppair {F C1 C2 C3} (p : productivity C1 C2) (q : productivity C1 C3) :
    productivity C1 (binary F C2 C3) :=
  fun l1 => at_pair (fun a b => p l1 a \/ q l1 b).

Definition pproduct {C1 C2 C3 C4} (p : productivity C1 C2) (q : productivity C3 C4) :
    productivity (C1 × C3) (C2 × C4) :=
  fun l => at_pair (fun c d => at_pair (fun a b => p a c /\ b = bot \/ q b d /\ a = bot) l).

Definition pcomm {C1 C2} : productivity (C1 × C2) (C2 × C1) :=
  fun l => at_pair (fun c d => at_pair (fun a b => a = d /\ b = c) l).

(** [lfst] and [lsnd] read an inner [None] as [bot] twice. Without that, these two would
    be false. *)
Definition passoc {C1 C2 C3} : productivity (C1 × C2 × C3) (C1 × (C2 × C3)) :=
  fun l => at_pair (fun l1 rest =>
    at_pair (fun ab c => at_pair (fun a b => a = l1 /\ b = lfst rest) ab /\ c = lsnd rest) l).

Definition pantiassoc {C1 C2 C3} : productivity (C1 × (C2 × C3)) (C1 × C2 × C3) :=
  fun l => at_pair (fun rest l3 =>
    at_pair (fun a bc => a = lfst rest /\ at_pair (fun b c => b = lsnd rest /\ c = l3) bc) l).

Definition pcurry {C1 C2 C3} (p : productivity (C1 × C2) C3) : productivity C2 C3 :=
  fun l2 l3 => exists l, p l l3 /\ at_pair (fun _ b => b = l2) l.

Definition puncurry {C1 C2 C3} (p : productivity C2 C3) : productivity (C1 × C2) C3 :=
  fun l l3 => at_pair (fun a b => p b l3 /\ a = bot \/ b = bot) l.

(** A list, element by element. *)
Definition ccons {C} : C × listC C --> listC C := fun x => cons (fst x) (snd x).

(** ** Sums *)

Definition cinl {C1 C2} : C1 --> sumC C1 C2 := fun x => inl x.
Definition cinr {C1 C2} : C2 --> sumC C1 C2 := fun x => inr x.

Definition fcopair {C1 C2 C3} (f : C1 --> C3) (g : C2 --> C3) : sumC C1 C2 --> C3 :=
  fun x => match x with inl a => f a | inr b => g b end.

Definition fcoproduct {C1 C2 C3 C4} (f : C1 --> C2) (g : C3 --> C4) : sumC C1 C3 --> sumC C2 C4 :=
  fun x => match x with inl a => inl (f a) | inr b => inr (g b) end.

Definition pcopair {C1 C2 C3} (p : productivity C1 C3) (q : productivity C2 C3) :
    productivity (sumC C1 C2) C3 :=
  fun l l3 => at_pair (fun a b => p a l3 /\ b = bot \/ q b l3 /\ a = bot \/ a = bot /\ b = bot) l.

Definition pcoproduct {C1 C2 C3 C4} (p : productivity C1 C2) (q : productivity C3 C4) :
    productivity (sumC C1 C3) (sumC C2 C4) :=
  fun l => at_pair (fun c d =>
    at_pair (fun a b => p a c /\ b = bot \/ q b d /\ a = bot \/ a = bot /\ b = bot) l).

(** ** Exponents *)

Definition cgeapp {A B : Type} {C} (g : A -> B) : expC B C × constC A --> C :=
  fun x => fst x (g (snd x)).

Definition ceapp {A C} : expC A C × constC A --> C := fun x => fst x (snd x).

Definition cecurry {A C1 C2} (f : C1 × constC A --> C2) : C1 --> expC A C2 := fun x a => f (x, a).

Definition cgecurry {A C1 C2} (f : constC A × (C1 × constC A) --> C2) : C1 --> expC A C2 :=
  fun x a => f (a, (x, a)).

Definition ceswap {A : Type} {C1 C2} (f : A -> C1 --> C2) : C1 --> expC A C2 := fun x a => f a x.
Definition ceproj {A : Type} {C} (a : A) : expC A C --> C := fun f => f a.

Definition cepair {A C1 C2} : expC A C1 × expC A C2 --> expC A (C1 × C2) :=
  fun f a => (fst f a, snd f a).

Definition peapp {A B C} : productivity (expC B C × constC A) C :=
  fun l l2 => at_pair (fun f _ => at_one (fun a => a = l2) f) l.

(** [p], for the child of the output. *)
Definition punder {F C1 C2} (p : productivity C1 C2) : productivity C1 (unary F C2) :=
  fun l1 => at_one (p l1).

Definition pecurry {A C1 C2} (p : productivity (C1 × constC A) C2) : productivity C1 (expC A C2) :=
  punder (fun l1 l2 => exists l, p l l2 /\ at_pair (fun a _ => a = l1) l).

Definition pgecurry {A C1 C2} (p : productivity (constC A × (C1 × constC A)) C2) :
    productivity C1 (expC A C2) :=
  pecurry (pcurry p).

Definition peswap {A : Type} {C1 C2} (p : A -> productivity C1 C2) : productivity C1 (expC A C2) :=
  punder (fun l1 l2 => exists a, p a l1 l2).

Definition peproj {A C} : productivity (expC A C) C := fun l l2 => at_one (fun a => a = l2) l.

Definition pepair {A C1 C2} : productivity (expC A C1 × expC A C2) (expC A (C1 × C2)) :=
  fun l => at_one (at_pair (fun c d =>
    at_pair (fun f g => at_one (fun a => a = c) f /\ at_one (fun b => b = d) g) l)).

(** ** Nondegenerate functions *)

Definition cnswap {A C1} {C2 : A -> CTT} (f : forall a, C1 --> C2 a) : C1 --> piC C2 :=
  fun x a => f a x.

Definition cnproj {A} {C : A -> CTT} (a : A) : piC C --> C a := fun f => f a.

Definition pnswap {A C1} {C2 : A -> CTT} (p : forall a, productivity C1 (C2 a)) :
    productivity C1 (piC C2) :=
  fun l1 l => match l with Some k => exists a, p a l1 (k a) | None => False end.

Definition pnproj {A} {C : A -> CTT} (a : A) : productivity (piC C) (C a) :=
  fun l l2 => match l with Some k => k a = l2 /\ forall b, b <> a -> k b = bot | None => False end.

(** ** Second order

    [X] is the type of the recursive argument: a function, or an indexed family of functions. So
    one set of combinators serves the second-order and the partially indexed principles. *)

Definition sfself {C1 C2} : (C1 --> C2) -> C1 --> C2 := fun f => f.

Definition spifself {J} {C1 C2 : J -> CTT} (j : J) : functions C1 C2 -> C1 j --> C2 j :=
  fun f => f j.

(** Relates a level to itself, at the index [j] only. *)
Variant pself {J} (C : J -> CTT) (j : J) : forall j', productivity (C j') (C j) :=
  pself_intro l : pself C j j l l.

Section SecondOrder.
  Context {X : Type}.

  Definition sfindep {C1 C2} (f : C1 --> C2) : X -> C1 --> C2 := fun _ => f.

  Definition sfcompose {C1 C2 C3} (G : X -> C2 --> C3) (F : X -> C1 --> C2) : X -> C1 --> C3 :=
    fun f => ccompose (G f) (F f).

  Definition sfmap (N : functor True unit) {C1 C2} (F : X -> C1 --> C2) :
      X -> unary N C1 --> unary N C2 :=
    fun f => fmap N (F f).

  Definition sfif {C1 C2} (b : bool) (F G : X -> C1 --> C2) : X -> C1 --> C2 :=
    fun f => cif b (F f) (G f).

  Definition sfwhen {C1 C2} (b : bool) (F G : X -> C1 --> C2) : X -> C1 --> C2 :=
    fun f => cwhen b (F f) (G f).

  Definition sfnif {A C1 C2} (P : A -> bool) (F G : X -> C1 --> C2) : X -> constC A × C1 --> C2 :=
    fun f => cnif P (F f) (G f).

  Definition sfpair {C1 C2 C3} (F : X -> C1 --> C2) (G : X -> C1 --> C3) : X -> C1 --> C2 × C3 :=
    fun f => fpair (F f) (G f).

  Definition sfproduct {C1 C2 C3 C4} (F : X -> C1 --> C2) (G : X -> C3 --> C4) :
      X -> C1 × C3 --> C2 × C4 :=
    fun f => fproduct (F f) (G f).

  Definition sfcopair {C1 C2 C3} (F : X -> C1 --> C3) (G : X -> C2 --> C3) :
      X -> sumC C1 C2 --> C3 :=
    fun f => fcopair (F f) (G f).

  Definition sfcoproduct {C1 C2 C3 C4} (F : X -> C1 --> C2) (G : X -> C3 --> C4) :
      X -> sumC C1 C3 --> sumC C2 C4 :=
    fun f => fcoproduct (F f) (G f).

  Definition sfecurry {A C1 C2} (F : X -> C1 × constC A --> C2) : X -> C1 --> expC A C2 :=
    fun f => cecurry (F f).
End SecondOrder.

(** The CTT of a constant cannot be told from its type, so let it come from the context. *)
Arguments cconst {C1 C2} & y _.
Arguments cany {C1 C2} & f _.
Arguments ccompose {C1 C2 C3} & g f _.
Arguments fpair {C1 C2 C3} & f g _.
Arguments fproduct {C1 C2 C3 C4} & f g _.
Arguments cwhen {C1 C2} & b f g _.
Arguments sfwhen {X C1 C2} & b F G _ _.
Arguments sfnif {X A C1 C2} & P F G _ _.

Notation "g ∘ f" := (ccompose g f) (at level 40, left associativity) : coco_scope.
Notation "f ⊗ g" := (fpair f g) (at level 50, left associativity) : coco_scope.
Notation "f ⊠ g" := (fproduct f g) (at level 50, left associativity) : coco_scope.
Notation "f ⊕ g" := (fcopair f g) (at level 50, left associativity) : coco_scope.
Notation "f ⊞ g" := (fcoproduct f g) (at level 50, left associativity) : coco_scope.
Notation "G ∘² F" := (sfcompose G F) (at level 40, left associativity) : coco_scope.
Notation "F ⊗² G" := (sfpair F G) (at level 50, left associativity) : coco_scope.
Notation "F ⊠² G" := (sfproduct F G) (at level 50, left associativity) : coco_scope.
Notation "F ⊕² G" := (sfcopair F G) (at level 50, left associativity) : coco_scope.
Notation "F ⊞² G" := (sfcoproduct F G) (at level 50, left associativity) : coco_scope.
