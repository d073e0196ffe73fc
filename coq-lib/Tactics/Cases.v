(** * The steps of a certificate that take their terms from the goal

    Each looks at one place and applies one rule, so none searches. Taking terms from the goal
    means that the user's text is elaborated once, in its own context. *)
Require Import CHP.Certificate.Form CHP.Certificate.Rule.
Require CHP.Tactics.Family.

(** A value whose type the user wrote stands in a [let] of its own. *)
Ltac bare value := lazymatch value with (let it := ?inner in it) => inner | _ => value end.

Ltac read :=
  lazymatch goal with
  | |- ?R (cread ?a ?k) (cread ?a' ?k') =>
      let a := bare a in let a' := bare a' in refine (Rule.read R a a' k k' _ _)
  end.

(** [Q] says how far the shared value is read. *)
Ltac share Q :=
  lazymatch goal with
  | |- ?R (clet ?a ?k) (clet ?a' ?k') =>
      let a := bare a in let a' := bare a' in refine (Rule.share R a a' k k' Q _ _)
  end.

(** Shares a variable, which stays related as [H] says. *)
Ltac share_as H :=
  lazymatch type of H with
  | ?Q _ _ =>
      lazymatch goal with
      | |- ?R (clet ?a ?k) (clet ?a' ?k') => refine (Rule.share R a a' k k' Q H _)
      end
  end.

(** Supposes, as [H], that the level is positive: at level 0 any two values agree. *)
Ltac layers L H := refine (Rule.positive L _); intro H.

(** A result that is data has no level, but side conditions speak of one. *)
Ltac no_level := lazymatch goal with |- ?goal => change_no_check (let level := 0 in goal) end.

Ltac open form := cbv beta delta [form held].

Ltac applied :=
  lazymatch goal with
  | |- ?R (capply (?f ?a)) (capply (?f' _)) => refine (Rule.applied R f f' a _)
  end.

Ltac reduce := cbv beta iota zeta.

Ltac matched x term :=
  let abstracted := (eval pattern x at 1 in term) in lazymatch abstracted with ?k _ => k end.

Ltac at_fixed_index x :=
  lazymatch goal with
  | |- ?R ?l ?r => let k := matched x l in let k' := matched x r in Family.cases x R k k'
  end.

(** Follows a match on data, which is the same on both sides, down to its branches. The equations
    that it leaves are the branch conditions. *)
Ltac on_data :=
  reduce;
  lazymatch goal with
  | |- _ (match ?scrutinee with _ => _ end) _ =>
      first [destruct scrutinee eqn:? | destruct scrutinee | at_fixed_index scrutinee]; on_data
  | |- _ => idtac
  end.

(** These run the case analysis of [x] only where the match still needs it. A match on a record may
    have reduced to its row with the projections left in it, so that needs the second test alone. *)
Ltac if_mentioned x cases := lazymatch goal with |- context [x] => cases | |- _ => idtac end.

Ltac if_undecided x cases :=
  lazymatch goal with |- _ (cbranch _ _) _ => idtac | |- _ => if_mentioned x cases end.

(** The same for a structural recursion. A variable is replaced only where it is matched, so that
    a recursive call on it still passes the guard checker. *)
Ltac on_structure :=
  reduce;
  lazymatch goal with
  | |- ?R ?l ?r =>
      lazymatch l with
      | match ?x with _ => _ end =>
          first
            [ is_var x;
              let k := matched x l in
              let k' := matched x r in
              let P := fresh in
              pose (P := fun v => x = v -> R (k v) (k' v));
              refine ((_ : P x) eq_refl); case x; intros; subst P; cbv beta; intro
            | destruct x eqn:?
            | destruct x ];
          on_structure
      | _ => idtac
      end
  | |- _ => idtac
  end.

Ltac enter :=
  lazymatch goal with
  | |- ?R (cbranch ?row ?a) (cbranch _ ?a') => refine (Rule.branch R row a a' _)
  end.

(** Puts the combinator forms in place of the two sides. The kernel checks that they convert. *)
Ltac in_form b b' := lazymatch goal with |- ?R _ _ => change_no_check (R b b') end.

Ltac with_head head term :=
  lazymatch term with
  | ?rest ?last => let start := with_head head rest in uconstr:(start last)
  | _ => head
  end.

(** The same, for a form that takes the arguments of the two sides. It is then opened. *)
Ltac by_form form :=
  lazymatch goal with
  | |- _ ?a ?a' => let b := with_head form a in let b' := with_head form a' in in_form b b'
  end;
  open form.

(** A structural recursion meets its body once its argument [x] is a constructor. *)
Ltac unfolding x := first [reflexivity | destruct x; reflexivity].

(** As [in_form], where the two sides equal the forms without converting to them. *)
Ltac by_equations b b' :=
  lazymatch goal with |- ?R ?a ?a' => refine (Rule.rewritten R a a' b b' _ _ _) end.

Ltac of_fst :=
  lazymatch goal with |- ?R (fst ?p) (fst ?q) => refine (@Rule.take_fst _ _ R p q _) end.

Ltac of_snd :=
  lazymatch goal with |- ?R (snd ?p) (snd ?q) => refine (@Rule.take_snd _ _ R p q _) end.
