(** * What a certified group gets from the fixed point theorem

    A solution may be the limit, a native [CoFixpoint], or a function that the user already has. *)
Require Import CHP.Level.Space CHP.Level.Spaces CHP.Fixpoint.Claim CHP.Fixpoint.Knot.
Require Import CHP.Certificate.Equality.

(** A generated space has its type and its relation as they are written in statements. Conversion
    reaches those at once if it opens the projections first. *)
Global Strategy expand [carrier agree].

Section Solution.
  Context {pace lead : nat} {X : space}.

  Definition space_of (c : claim pace lead X) : space := X.

  Definition solution (c : claim pace lead X) (F : X -> X) (f : X) : Prop :=
    forall n, agree X n f (F f).

  Lemma of_cfixpoint c F productive seed : solution c F (cfixpoint c F productive seed).
  Proof. exact (unfolds (cfixpoint_solves c F productive seed)). Qed.

  Context (c : claim pace lead X) (F : X -> X) (productive : advances c F).
  Context (f : X) (solved : solution c F f).

  Lemma fixed : forall n, agree X n (F f) f.
  Proof using solved. exact (folds F f solved). Qed.

  Lemma demand : holds c everywhere everywhere f f.
  Proof using productive solved. exact (solutions_related c F productive f f fixed fixed). Qed.

  Lemma unique g : solution c F g -> forall n, agree X n g f.
  Proof using productive solved.
    intros H. exact (solution_unique c F productive g f (folds F g H) fixed).
  Qed.
End Solution.
Arguments fixed {pace lead X c F f}.
Arguments demand {pace lead X c F} productive {f}.
Arguments unique {pace lead X c F} productive {f}.

(** One dimension of a 1-productive result: round [n] settles level [n]. *)
Definition level_by_level (X : space) (dimension : nat) : claim 1 0 X.
Proof.
  refine (result 1 0 X dimension (fun n => n) _).
  abstract (intros n; cbn; now rewrite <- !plus_n_O).
Defined.

(** ** What the certificate of a lone definition proves *)

(** [advances], where [known] spells the claim out. *)
Definition steps {T : Type} (known : ranks -> T -> T -> Prop) (F : T -> T) : Prop :=
  forall t j f g, known (below t j) f g -> known (exactly t j) (F f) (F g).

(** The paper's 1-productivity: each level of the result depends on lower levels alone. *)
Definition contracts {T : Type} (F : T -> T) (R : nat -> T -> T -> Prop) : Prop :=
  forall f g n, (forall k, k < n -> R k f g) -> R n (F f) (F g).

Lemma contraction (X : space) (F : X -> X) :
  contracts F (agree X) -> advances (level_by_level X 0) F.
Proof.
  intros HF t j f g H n _ [<- _]. apply HF. intros k lower. apply H; [exact I | now left].
Qed.

(** ** Its lemmas

    [S] says that the equality of its result is equality up to every level. The goals quantify over
    its args and then its hypotheses, as its space does. *)

Ltac by_agreement S agreement :=
  let x := fresh in
  lazymatch goal with
  | |- forall _ : _, _ =>
      intro x; by_agreement S ltac:(fun n => let rest := agreement n in uconstr:(rest x))
  | |- _ => refine (conclude S _); intro x; let proof := agreement x in exact proof
  end.

Ltac equation S solved := by_agreement S ltac:(fun n => uconstr:(solved n)).

(** That a function is a solution, from its equation [H]. *)
Ltac of_equation S H :=
  let n := fresh in
  let rec at_variables H :=
    lazymatch type of H with
    | forall _ : _, _ => let x := fresh in intro x; at_variables constr:(H x)
    | _ => exact (at_level S H n)
    end in
  intro n; at_variables H.

Ltac uniqueness S productive solved :=
  let g := fresh in let H := fresh in let agreed := fresh in
  intros g H;
  refine ((fun agreed => _) (unique productive solved g _)); [equation S agreed | of_equation S H].

(** The same two, where there is no arg. *)
Section Constant.
  Context {pace lead : nat} {X : space} {c : claim pace lead X} {F : X -> X} {f : X}.
  Context (solved : solution c F f) {E : X -> X -> Prop} (S : Graded.separates (agree X) E).

  Lemma unfolded : E f (F f).
  Proof using solved S. exact (conclude S solved). Qed.

  Lemma only : advances c F -> forall g, E g (F g) -> E g f.
  Proof using solved S.
    intros productive g H. exact (conclude S (unique productive solved g (at_level S H))).
  Qed.
End Constant.

(** ** Groups

    These are conversions, but Rocq would check them by comparing the halves' whole claims. *)
Section Members.
  Context {pace lead : nat} {A B : space} {a : claim pace lead A} {b : claim pace lead B}.
  Context {G : inputs} {D : ranks} {f g : both_space A B}.

  Lemma both_hold : holds a G D (former f) (former g) -> holds b G D (latter f) (latter g) ->
    holds (members a b) G D f g.
  Proof. now split. Qed.

  Lemma former_holds : holds (members a b) G D f g -> holds a G D (former f) (former g).
  Proof. now intros []. Qed.

  Lemma latter_holds : holds (members a b) G D f g -> holds b G D (latter f) (latter g).
  Proof. now intros []. Qed.
End Members.
