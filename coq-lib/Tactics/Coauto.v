(** * [coauto]

    It computes the productivity of a combinator form by the combination principles, pruning at
    every node, and then shows that this lies within the productivity that the goal states. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import BinInt.
Require Import CHP.Functor.Nodes CHP.Type.CTT CHP.Type.STT CHP.Level.Equality.
Require Import CHP.Productivity.Productivity CHP.Productivity.Pruning CHP.Productivity.Uniform.
Require Import CHP.Productivity.Combinators CHP.Productivity.FirstOrder CHP.Productivity.Coordinate.
Require Import CHP.Productivity.SecondOrder CHP.Productivity.Layers CHP.Productivity.Stability.
Require Import CHP.Productivity.Needs CHP.Productivity.Rules.
Require Import CHP.Fixpoint.Seed CHP.Fixpoint.Productive.
Require Export CHP.Tactics.Walk.

(** Marks the function that hints are sought for, so that the search does not start over on it. *)
Definition looking_up {X : Type} (_ : X) : Prop := True.

Ltac look_up f := pose proof (I : looking_up f); once typeclasses eauto with coauto.

(** Uses a hint for [f], or else calls [retry] on the body of [f]. *)
Ltac hint_or_body f retry :=
  tryif look_up f then idtac
  else tryif
    (let body := eval red in f in
     lazymatch body with
     | fun _ => _ => fail
     | _ => lazymatch goal with |- ?statement _ => change (statement body) end
     end)
  then retry
  else fail "coauto: no productivity is known for" f.

Ltac prove_asc :=
  first [apply asc_uniform | apply asc_all | apply asc_case; prove_asc | assumption].

(** The CTT of a layer has the same uniform levels as any that is written with the same formers. *)
Ltac same_layer m lemma :=
  apply (uniform_Z_intro m); exact (uniform_Z_elim lemma).

Ltac infer := intros; cbv beta; eapply productive_prune; principle
with principle :=
  lazymatch goal with |- productive _ ?f =>
    lazymatch f with
    | ccompose _ _ => eapply productive_compose; infer
    | fpair _ _ => eapply productive_pair; infer
    | cid => exact productive_id
    | cconst _ => apply productive_const
    | cany _ => exact (productive_all f)
    | cdata _ => exact (productive_all f)
    | citer ?n ?g =>
        tryif is_ground_numeral n then (eapply productive_iter; infer)
        else (eapply productive_iter_uniform; look_up g)
    | fmap ?F _ => eapply (productive_map F); infer
    | cif _ _ _ => eapply productive_if; infer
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
    | cfixpoint2 _ _ _ => apply cfixpoint2_productive; prove_asc
    | @cfixpoint_indexed ?J ?C1 ?C2 ?start ?p ?F ?ok ?j =>
        apply (@cfixpoint_indexed_productive J C1 C2 start p F ok j); prove_asc
    | _ => hint_or_body f ltac:(idtac; principle)
    end
  end
with is_ground_numeral n := lazymatch n with O => idtac | S ?k => is_ground_numeral k end.

Ltac infer2 := intros; cbv beta; eapply so_productive_prune; principle2
with principle2 :=
  lazymatch goal with |- so_productive _ _ _ ?F =>
    lazymatch F with
    | sfindep _ => eapply so_indep; infer
    | sfself => apply so_self
    | sfcompose _ _ => eapply so_compose; infer2
    | sfmap ?N _ => eapply (so_map _ N); infer2
    | sfpair _ _ => eapply so_pair; infer2
    | sfproduct _ _ => eapply so_product; infer2
    | sfcopair _ _ => eapply so_copair; infer2
    | sfcoproduct _ _ => eapply so_coproduct; infer2
    | sfecurry _ => eapply so_ecurry; infer2
    | _ => hint_or_body F ltac:(idtac; principle2)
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
    | sfpair _ _ => eapply pi_pair; infer_indexed
    | sfproduct _ _ => eapply pi_product; infer_indexed
    | sfcopair _ _ => eapply pi_copair; infer_indexed
    | sfcoproduct _ _ => eapply pi_coproduct; infer_indexed
    | sfecurry _ => eapply pi_ecurry; infer_indexed
    | _ => hint_or_body F ltac:(idtac; principle_indexed)
    end
  end.

Ltac find_allowance :=
  cbv beta;
  lazymatch goal with |- allows ?p ?D =>
    lazymatch p with
    | uniform ?f => exact (allows_uniform f)
    | pall => exact allows_all
    | pcase _ _ => eapply allows_case; find_allowance
    | _ =>
        tryif (let body := eval red in p in change (allows body D)) then find_allowance
        else fail "coauto: the goal must state a uniform, case or trivial productivity, not" p
    end
  end.

Ltac fixed_point_equation x :=
  lazymatch x with
  | @cfixpoint ?C ?start ?F ?ok => exact (@cfixpoint_fix C start F ok _)
  | @cfixpoint_rounds ?C ?start ?n ?F ?ok => exact (@cfixpoint_rounds_fix C start n F ok _)
  | @cfixpoint2 ?C1 ?C2 ?start ?p ?F ?ok => exact (@cfixpoint2_fix C1 C2 start p F ok _)
  | @cfixpoint_indexed ?J ?C1 ?C2 ?start ?p ?F ?ok =>
      exact (@cfixpoint_indexed_fix J C1 C2 start p F ok _)
  | _ => let body := eval red in x in fixed_point_equation body
  end.

Ltac coauto :=
  intros; cbv beta;
  lazymatch goal with
  | |- productive _ _ => eapply productive_by_needs; [find_allowance|infer|walk]
  | |- so_productive _ _ _ _ => eapply so_productive_by_needs; [find_allowance|infer2|walk|walk]
  | |- pi_productive _ _ _ _ =>
      eapply pi_productive_by_needs; [find_allowance|infer_indexed|walk|walk]
  | |- asc _ => prove_asc
  | |- _ = ?x => fixed_point_equation x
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
