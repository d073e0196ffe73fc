(** * Certificates of bodies that the engine has unfolded

    Where counting layers refuses a definition, the engine unfolds the functions around its calls.
    The form then holds both terms, and converts to the first. *)
Require Import CHP.Level.Graded CHP.Certificate.Form CHP.Certificate.Rule.
Require CHP.Tactics.Cases.

(** A call of a [CoFixpoint] has the same first layer as its body. *)
Definition cunfold {A : Type} (call body : A) : A := call.
Arguments cunfold {A} & call body.

(** A term with a stuck match in it equals that match with the term in each branch. Either may be
    the one that replaces the other. *)
Definition ccommute {A : Type} (term by_cases : A) : A := term.
Arguments ccommute {A} & term by_cases.

(** A branch that the hypotheses rule out. *)
Definition cimpossible {A : Type} (branch : A) : A := branch.
Arguments cimpossible {A} & branch.

Global Strategy -10 [cunfold ccommute cimpossible].

Lemma unfolded {A} {R : nat -> relation A} (L : layered R) n (a b a' b' : A) :
  R n a b -> R n a' b' -> R n b b' -> R n (cunfold a b) (cunfold a' b').
Proof.
  intros left right bodies. apply (graded_trans L n _ b _ left), (graded_trans L n _ b' _ bodies).
  now apply (graded_sym L).
Qed.

(** [same_view] is the type's lemma that values with one view agree. *)
Ltac unfold_with L same_view :=
  lazymatch goal with
  | |- ?R ?n (cunfold ?a ?b) (cunfold ?a' ?b') =>
      refine (@unfolded _ R L n a b a' b' _ _ _);
      [ apply same_view; exact eq_refl | apply same_view; exact eq_refl | ]
  end.

(** As [Cases.on_data], but a subject that is no variable is replaced only where it is matched. An
    unfolded body may have it too, and must stay the same as its call, in which it is hidden. *)
Ltac on_data :=
  cbv beta iota zeta;
  lazymatch goal with
  | |- ?R ?l ?r =>
      lazymatch l with
      | match ?x with _ => _ end =>
          first
            [ assert_fails (is_var x);
              let k := Cases.matched x l in
              let k' := Cases.matched x r in
              let P := fresh in
              pose (P := fun v => x = v -> R (k v) (k' v));
              refine ((_ : P x) eq_refl); case x; intros; subst P; cbv beta; intro
            | destruct x eqn:?
            | destruct x
            | Cases.at_fixed_index x ];
          on_data
      | _ => idtac
      end
  | |- _ => idtac
  end.

Ltac by_cases :=
  cbv beta iota zeta;
  first
    [ exact eq_refl
    | lazymatch goal with
      | |- _ = match ?subject with _ => _ end => destruct subject
      | |- match ?subject with _ => _ end = _ => destruct subject
      end;
      by_cases ].

Ltac commute :=
  lazymatch goal with
  | |- ?R (ccommute ?a ?b) (ccommute ?a' ?b') =>
      refine (rewritten R a a' b b' _ _ _);
      [ cbv beta delta [cread clet capply cbranch held cunfold ccommute cimpossible]; by_cases .. | ]
  end.

(** The next three leave [False] if they cannot refute the branch. *)
Ltac impossible :=
  exfalso; subst;
  repeat match goal with
         | E : ?subject = _, H : _ |- _ =>
             lazymatch type of H with context [match subject with _ => _ end] => idtac end;
             rewrite E in H; cbv beta iota in H
         end.

(** Puts a value of a declared type in the form that its view is known to have. *)
Ltac by_view cases :=
  try match goal with
      | H : _ ?x = _ |- _ =>
          is_var x; generalize dependent x; intros x; pattern x; apply cases; clear x; intros
      end.

Ltac refuted :=
  solve [ contradiction | congruence | auto
        | match goal with H : _ = _ |- _ => discriminate H end
        | match goal with H : _ |- _ => exact H end ].

(** Unfolds the fact [K] until it shows a match, and puts in the constructor that [E] gives. *)
Ltac by_matching K E :=
  hnf in K;
  try lazymatch type of K with ?l = ?r => let l := eval hnf in l in change (l = r) in K end;
  lazymatch type of E with
  | _ = ?built =>
      lazymatch type of K with
      | context [match ?subject with _ => _ end] =>
          let same := fresh in assert (same : subject = built) by exact E; rewrite same in K
      end
  end.

(** Refutes a fact about a subject, whose constructor [E] gives. *)
Ltac by_constructor fact E :=
  let K := fresh in
  pose proof fact as K;
  repeat lazymatch type of K with ex _ => destruct K as [? K] end;
  first [ rewrite E in K; refuted | by_matching K E; refuted | rewrite K in E; refuted
        | discriminate (eq_trans (eq_sym K) E) ].

Ltac contradictory :=
  repeat match goal with x : unit |- _ => destruct x end;
  try first
    [ refuted
    | match goal with
      | E : ?subject = _, H : ?fact |- _ =>
          first [ by_constructor H E
                | match subject with context [?part] => by_constructor (H part) E end ]
      end
    | match goal with H : forall _, _ |- _ => solve [eapply H; eauto] end ].

(** For a lemma in other terms than the goal's, such as the paper's [productive]. The file that
    defines those terms adds a hint. *)
Definition follows_from {L : Prop} (lemma : L) (goal : Prop) : Prop := goal.
Create HintDb stated_demand discriminated.

Ltac by_hint lemma :=
  let fact := open_constr:(lemma) in
  lazymatch goal with |- ?goal => change (follows_from fact goal) end;
  once typeclasses eauto with stated_demand.

(** A demand that the user has proved, whatever the order of the lemma's variables and premises. *)
Ltac by_hand lemma :=
  repeat lazymatch goal with |- _ /\ _ => split | |- forall _, _ => intro end;
  first [ solve [apply lemma; assumption] | solve [eapply lemma; eassumption]
        | by_hint lemma
        | lazymatch goal with |- ?goal => fail 1 "this lemma does not prove the demand:" goal end ].
