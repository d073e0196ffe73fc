(** * [coauto]

    It computes the productivity of a combinator form by the combination principles, pruning at
    every node, and then shows that this lies within the productivity that the goal states. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import BinInt.
Require Import CHP.Functor.Nodes CHP.Type.CTT CHP.Type.STT CHP.Level.Equality.
Require Import CHP.Productivity.Productivity CHP.Productivity.Pruning CHP.Productivity.Uniform.
Require Import CHP.Productivity.Combinators CHP.Productivity.FirstOrder CHP.Productivity.Coordinate.
Require Import CHP.Productivity.SecondOrder CHP.Productivity.Layers CHP.Productivity.Stability.
Require Import CHP.Productivity.Needs CHP.Productivity.Rules CHP.Productivity.Derived.
Require Import CHP.Fixpoint.Seed CHP.Fixpoint.Productive.
Require Export CHP.Tactics.Inclusion.

(** Marks the function that hints are sought for, so that the search does not start over on it. *)
Definition looking_up {X : Type} (_ : X) : Prop := True.

Ltac look_up f := pose proof (I : looking_up f); once typeclasses eauto with coauto.

(** Uses a hint for [f], or else calls [retry] on what [combined] makes of the body of [f]. *)
Ltac hint_or_form f combined retry :=
  tryif look_up f then idtac
  else tryif
    (let form := match goal with
                 | _ => combined f
                 | _ => let body := eval red in f in
                        lazymatch body with fun _ => _ => combined body | _ => body end
                 end in
     lazymatch goal with |- ?statement _ => change (statement form) end)
  then retry
  else fail "coauto: no productivity is known for" f.

(** Rocq's own conditional, as a combinator. *)
Ltac first_order_form f :=
  lazymatch goal with |- @productive ?C1 ?C2 _ _ =>
    lazymatch f with
    | if ?b then ?g else ?h => constr:(@cif C1 C2 b g h)
    | fun x => if ?b then ?g x else ?h x => constr:(@cwhen C1 C2 b g h)
    end
  end.

(** A first-order combinator under a [fun] of the recursive function, as a second-order one. *)
Ltac second_order_form F :=
  lazymatch F with
  | fun _ : ?X => ?g => constr:(@sfindep X _ _ g)
  | fun f : cfun ?C1 ?C2 => f => constr:(@sfself C1 C2)
  | fun f : @functions ?J ?C1 ?C2 => f ?j => constr:(@spifself J C1 C2 j)
  | fun f => ccompose (@?G f) (@?H f) => constr:(sfcompose G H)
  | fun f => fpair (@?G f) (@?H f) => constr:(sfpair G H)
  | fun f => fproduct (@?G f) (@?H f) => constr:(sfproduct G H)
  | fun f => fcopair (@?G f) (@?H f) => constr:(sfcopair G H)
  | fun f => fcoproduct (@?G f) (@?H f) => constr:(sfcoproduct G H)
  | fun f => fmap ?N (@?G f) => constr:(sfmap N G)
  | fun f => cecurry (@?G f) => constr:(sfecurry G)
  | fun f => cif ?b (@?G f) (@?H f) => constr:(sfif b G H)
  | fun f => cwhen ?b (@?G f) (@?H f) => constr:(sfwhen b G H)
  | fun f => cnif ?P (@?G f) (@?H f) => constr:(sfnif P G H)
  | fun f => if ?b then @?G f else @?H f => constr:(sfif b G H)
  | fun f => ?G f => G
  end.

Ltac hint_or_body f retry := hint_or_form f ltac:(fun g => first_order_form g) retry.
Ltac hint_or_body2 F retry := hint_or_form F ltac:(fun G => second_order_form G) retry.

Ltac is_ground_numeral n := numeral n.
Ltac find_allowance := Inclusion.find_allowance.

Ltac prove_asc :=
  first [apply asc_uniform | apply asc_all | apply asc_case; prove_asc | assumption].

(** The CTT of a layer has the same uniform levels as any that is written with the same formers. *)
Ltac same_layer m lemma :=
  apply (uniform_Z_intro m); exact (uniform_Z_elim lemma).

(** As [estimated_of], for the [derived] record of [f]. *)
Ltac derived_of C1 C2 f leaf known done :=
  let two A1 A2 g B1 B2 h make :=
    derived_of A1 A2 g leaf known ltac:(fun a known =>
    derived_of B1 B2 h leaf known ltac:(fun b known => let d := make a b in done d known)) in
  lazymatch f with
  | @ccompose _ ?C _ ?g ?h =>
      two C C2 g C1 C h ltac:(fun a b => uconstr:(derived_compose C1 C C2 a b))
  | @fpair _ ?A ?B ?g ?h => two C1 A g C1 B h ltac:(fun a b => uconstr:(derived_pair C1 A B a b))
  | _ =>
      recall constr:(Derived C1 C2 f)
        ltac:(fun _ => constr:(ltac:(eapply (Derived C1 C2 f); leaf) : derived C1 C2)) known done
  end.

Ltac infer_spine leaf :=
  lazymatch goal with |- @productive ?C1 ?C2 ?wanted ?f =>
    derived_of C1 C2 f leaf nothing_known ltac:(fun record _ =>
    let d := constr:(record) in
    let p := eval lazy beta iota delta [finding derived_compose derived_pair] in (finding d) in
    unify wanted p; exact_no_check (derivation d))
  end.

Ltac infer := intros; cbv beta; eapply productive_prune; principle
with principle :=
  lazymatch goal with |- productive _ ?f =>
    lazymatch f with
    | ccompose _ _ => infer_spine ltac:(idtac; infer)
    | fpair _ _ => infer_spine ltac:(idtac; infer)
    | cid => exact productive_id
    | cconst _ => apply productive_const
    | cany _ => exact (productive_all f)
    | cdata _ => exact (productive_all f)
    | cdata2 _ => exact (productive_all f)
    | cflat _ => exact (productive_all f)
    | citer ?n ?g =>
        tryif is_ground_numeral n then (eapply productive_iter; infer)
        else (eapply productive_iter_uniform; look_up g)
    | fmap ?F _ => eapply (productive_map F); infer
    | cif _ _ _ => eapply productive_if; infer
    | cwhen _ _ _ => eapply productive_when; infer
    | cnif _ _ _ => eapply productive_nif; infer
    | cfst => exact productive_fst
    | csnd => exact productive_snd
    | cpair_left _ => apply productive_pair_left
    | cpair_right _ => apply productive_pair_right
    | fproduct _ _ => eapply productive_product; infer
    | ccomm => exact productive_comm
    | cassoc => exact productive_assoc
    | cantiassoc => exact productive_antiassoc
    | ccurry _ _ => eapply productive_curry; infer
    | @cuncurry ?C1 ?C2 ?C3 _ => eapply (@productive_uncurry C1 C2 C3 _); infer
    | ccons => exact productive_cons
    | cinl => exact productive_inl
    | cinr => exact productive_inr
    | fcopair _ _ => eapply productive_copair; infer
    | fcoproduct _ _ => eapply productive_coproduct; infer
    | ceapp => exact productive_eapp
    | cgeapp _ => apply productive_geapp
    | cecurry _ => eapply productive_ecurry; infer
    | cgecurry _ => eapply productive_gecurry; infer
    | ceswap _ => eapply productive_eswap; infer
    | ceproj _ => apply productive_eproj
    | cepair => exact productive_epair
    | cnswap _ => eapply productive_nswap; infer
    | @cnproj ?A ?C ?a => exact (@productive_nproj A C a)
    | stt_fold ?T ?i => same_layer 1%Z (stt_fold_productive T i)
    | stt_unfold ?T ?i => same_layer (-1)%Z (stt_unfold_productive T i)
    | Final.fold ?E ?i => same_layer 1%Z (fold_productive E i)
    | Final.unfold ?E ?i => same_layer (-1)%Z (unfold_productive E i)
    | Leaf.unfold ?L ?i => same_layer (-1)%Z (leaf_unfold_productive L (fun _ => no_delay) i)
    | conv1 ?C ?T => exact (conv1_productive C T)
    | conv2 ?C ?T => exact (conv2_productive C T)
    | cfixpoint2 _ _ _ => apply cfixpoint2_productive; prove_asc
    | @cfixpoint_indexed ?J ?C1 ?C2 ?start ?p ?F ?ok ?j =>
        apply (@cfixpoint_indexed_productive J C1 C2 start p F ok j); prove_asc
    | _ => hint_or_body f ltac:(idtac; principle)
    end
  end.

Ltac infer2 := intros; cbv beta; eapply so_productive_prune; principle2
with principle2 :=
  lazymatch goal with |- so_productive _ _ _ ?F =>
    lazymatch F with
    | sfindep _ => eapply so_indep; infer
    | sfself => apply so_self
    | sfcompose _ _ => eapply so_compose; infer2
    | sfmap ?N _ => eapply (so_map _ N); infer2
    | sfif _ _ _ => eapply so_if; infer2
    | sfwhen _ _ _ => eapply so_when; infer2
    | sfnif _ _ _ => eapply so_nif; infer2
    | if ?b then ?G else ?H => eapply (so_choice _ b _ _ _ _ G H); infer2
    | sfpair _ _ => eapply so_pair; infer2
    | sfproduct _ _ => eapply so_product; infer2
    | sfcopair _ _ => eapply so_copair; infer2
    | sfcoproduct _ _ => eapply so_coproduct; infer2
    | sfecurry _ => eapply so_ecurry; infer2
    | _ => hint_or_body2 F ltac:(idtac; principle2)
    end
  end.

Ltac infer_indexed := intros; cbv beta; eapply pi_productive_prune; principle_indexed
with principle_indexed :=
  lazymatch goal with |- @pi_productive ?J ?C1 ?C2 _ _ ?p0 _ _ ?F =>
    lazymatch F with
    | sfindep _ => eapply pi_indep; infer
    | spifself ?j => exact (@pi_self J C1 C2 p0 j)
    | sfcompose _ _ => eapply pi_compose; infer_indexed
    | sfmap ?N _ => eapply (pi_map _ N); infer_indexed
    | sfif _ _ _ => eapply pi_if; infer_indexed
    | sfwhen _ _ _ => eapply pi_when; infer_indexed
    | sfnif _ _ _ => eapply pi_nif; infer_indexed
    | if ?b then ?G else ?H => eapply (pi_choice _ b _ _ _ _ G H); infer_indexed
    | sfpair _ _ => eapply pi_pair; infer_indexed
    | sfproduct _ _ => eapply pi_product; infer_indexed
    | sfcopair _ _ => eapply pi_copair; infer_indexed
    | sfcoproduct _ _ => eapply pi_coproduct; infer_indexed
    | sfecurry _ => eapply pi_ecurry; infer_indexed
    | _ => hint_or_body2 F ltac:(idtac; principle_indexed)
    end
  end.

(** The equation [F x = x] of the fixed point [x], which may be applied to arguments. *)
Ltac equation_at x :=
  lazymatch x with
  | @cfixpoint ?C ?start ?F ?ok => constr:(@cfixpoint_fix C start F ok _)
  | @cfixpoint_rounds ?C ?start ?n ?F ?ok => constr:(@cfixpoint_rounds_fix C start n F ok _)
  | @cfixpoint2 ?C1 ?C2 ?start ?p ?F ?ok => constr:(@cfixpoint2_fix C1 C2 start p F ok _)
  | @cfixpoint_indexed ?J ?C1 ?C2 ?start ?p ?F ?ok =>
      constr:(@cfixpoint_indexed_fix J C1 C2 start p F ok _)
  | ?f ?a => let E := equation_at f in constr:(f_equal (fun g => g a) E)
  end.

(** A side that unfolds to a fixed point sooner than the other is the likelier one, and a wrong
    guess could be slow to refute. So both are unfolded in step. *)
Ltac either_equation l r :=
  let unfolded x := match goal with _ => eval red in x | _ => constr:(tt) end in
  first
    [ let E := equation_at r in exact E
    | let E := equation_at l in exact (eq_sym E)
    | lazymatch constr:((l, r)) with
      | (tt, tt) => fail 1 "coauto: this is not the equation of a fixed point"
      | _ => let l' := unfolded l in let r' := unfolded r in either_equation l' r'
      end ].

Ltac fixed_point_equation x := either_equation tt x.

Ltac coauto :=
  intros; cbv beta;
  lazymatch goal with
  | |- productive _ _ => eapply productive_by_needs; [find_allowance|infer|bound_needs]
  | |- so_productive _ _ _ _ =>
      eapply so_productive_by_needs; [find_allowance|infer2|bound_needs|bound_needs]
  | |- pi_productive _ _ _ _ =>
      eapply pi_productive_by_needs; [find_allowance|infer_indexed|bound_needs|intro; bound_needs]
  | |- asc _ => prove_asc
  | |- ?l = ?r => either_equation l r
  | |- sem ?C => exact (@seed C _)
  | _ => exact _
  end.

(** ** The premises of users' hints *)

Ltac premise p f derive :=
  tryif match goal with _ : looking_up ?g |- _ => constr_eq f g end then fail
  else tryif has_evar p then derive else coauto.

#[export] Hint Extern 9 (productive ?p ?f) => premise p f ltac:(idtac; infer) : coauto.
#[export] Hint Extern 9 (so_productive _ ?p _ ?F) => premise p F ltac:(idtac; infer2) : coauto.
#[export] Hint Extern 9 (pi_productive _ ?p _ ?F) =>
  premise p F ltac:(idtac; infer_indexed) : coauto.
#[export] Hint Extern 1 (Polynomial _) => exact _ : coauto.
#[export] Hint Extern 1 (Extensional _) => exact _ : coauto.
#[export] Hint Extern 1 (_ < _) => arithmetic : coauto.
#[export] Hint Extern 1 (_ <= _) => arithmetic : coauto.
