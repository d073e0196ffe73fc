(** * Shows that a computed productivity lies within a standard one

    Nothing is searched for. Where every rate is a closed formula, the syntax of the productivity
    gives a function on bounds, and the kernel runs it. Otherwise [walk] follows each path. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import BinInt.
Require Import CHP.Certificate.Demand CHP.Functor.Nodes CHP.Type.CTT CHP.Level.Level.
Require Import CHP.Productivity.Productivity CHP.Productivity.Pruning CHP.Productivity.Uniform.
Require Import CHP.Productivity.Combinators CHP.Productivity.Needs.
Require Import CHP.Productivity.Bounds CHP.Productivity.Estimates CHP.Productivity.Derived.
Require Export CHP.Tactics.Walk.

(** ** Closed rates *)

Ltac numeral n := lazymatch n with O => idtac | S ?k => numeral k end.

Ltac value_of k :=
  let value := eval lazy in k in let _ := match goal with _ => numeral value end in value.

(** The [demand] that the function [f] of the level is. *)
Ltac demand_of f :=
  let unary former a := let d := demand_of a in constr:(former d) in
  let by_constant former a k :=
    let d := demand_of a in let v := value_of k in constr:(former d v) in
  let constant_by former k a :=
    let d := demand_of a in let v := value_of k in constr:(former v d) in
  lazymatch f with
  | fun n => n => constr:(Level)
  | fun _ => ?k => let v := value_of k in constr:(Const v)
  | fun n => S (@?a n) => unary Succ a
  | fun n => Nat.pred (@?a n) => unary Pred a
  | fun n => @?a n + @?b n => let d := demand_of a in let e := demand_of b in constr:(Plus d e)
  | fun n => @?a n - ?k => by_constant Minus a k
  | fun n => ?k * @?a n => constant_by Times k a
  | fun n => @?a n * ?k => by_constant TimesBy a k
  | fun n => Nat.div (@?a n) ?k => by_constant Div a k
  | fun n => Nat.min ?k (@?a n) => constant_by Min k a
  end.

Ltac binary_numeral m :=
  lazymatch m with
  | Z0 => idtac
  | xH => idtac
  | Zpos ?p => binary_numeral p
  | Zneg ?p => binary_numeral p
  | xO ?p => binary_numeral p
  | xI ?p => binary_numeral p
  end.

Ltac tabulate :=
  lazymatch goal with
  | |- tabulates (shift ?m) _ _ =>
      let v := eval lazy in m in binary_numeral v; exact (shift_tabulated v)
  | |- tabulates (fun n => Some (@?f n)) _ _ =>
      let d := demand_of f in exact ((fun n => eq_refl) : tabulates (fun n => Some (f n)) 0 d)
  | |- tabulates (fun n => if Nat.ltb n ?k then None else Some (@?f n)) _ _ =>
      let d := demand_of f in
      let least := value_of k in
      exact ((fun n => eq_refl) :
        tabulates (fun n => if Nat.ltb n k then None else Some (f n)) least d)
  | |- tabulates ?f ?least ?g =>
      let body := eval red in f in change (tabulates body least g); tabulate
  end.

(** ** CTTs *)

Ltac tighten :=
  lazymatch goal with |- tightens ?C _ =>
    first
      [ by_form C
          ltac:(fun _ => exact (tightens_leaf C I))
          ltac:(fun A => exact (tightens_data A))
          ltac:(fun F C1 C2 =>
            lazymatch F with
            | prodF => eapply (tightens_binary F C1 C2 false _ _ prod_one_shape)
            | _ => eapply (tightens_binary F C1 C2 true _ _ I)
            end; tighten)
          ltac:(fun F C1 =>
            lazymatch F with
            | expF ?A => eapply (tightens_unary F C1 false _ (exp_one_shape A))
            | _ => eapply (tightens_unary F C1 true _ I)
            end; tighten)
      | exact (tightens_any C) ]
  end.

Ltac no_leaf :=
  lazymatch goal with |- only_data ?C =>
    by_form C ltac:(fun _ => fail) ltac:(fun A => exact (@const_le A))
      ltac:(fun F C1 C2 => apply (binary_only_data F C1 C2); no_leaf)
      ltac:(fun F C1 => apply (unary_only_data F C1); no_leaf)
  end.

(** ** Productivities *)

(** A table is a tactic that passes the value of a key to [found], or else calls [missing]. *)
Ltac nothing_known key found missing := missing tt.

Ltac recall key make known done :=
  known key ltac:(fun value => done value known) ltac:(fun _ =>
    let value := make tt in
    done value ltac:(fun other found missing =>
      tryif constr_eq key other then found value else known other found missing)).

(** Passes [done] the [estimated] record of [p]. The tactic [leaf] serves where there is no rule for
    records, once for each productivity: [known] remembers its results. *)
Ltac estimated_of C1 C2 p leaf known done :=
  let two A1 A2 q B1 B2 r make :=
    estimated_of A1 A2 q leaf known ltac:(fun a known =>
    estimated_of B1 B2 r leaf known ltac:(fun b known => let e := make a b in done e known)) in
  let pruned q :=
    estimated_of C1 C2 q leaf known ltac:(fun a known =>
      done uconstr:(estimated_prune C1 C2 a) known) in
  lazymatch p with
  | pcompose (prune pempty) ?r => done uconstr:(Estimated C1 C2 p _ (estimates_after_empty r)) known
  | pcompose pempty ?r => done uconstr:(Estimated C1 C2 p _ (estimates_after_nothing r)) known
  | @pcompose _ ?C _ ?q ?r =>
      two C1 C q C C2 r ltac:(fun a b => uconstr:(estimated_compose C1 C C2 a b))
  | @ppair ?F _ ?A ?B ?q ?r =>
      two C1 A q C1 B r ltac:(fun a b => uconstr:(estimated_pair F C1 A B a b))
  | por ?q ?r => two C1 C2 q C1 C2 r ltac:(fun a b => uconstr:(estimated_or C1 C2 a b))
  | prune ?q =>
      let alone _ := constr:(ltac:(eapply (Estimated C1 C2 p); leaf) : estimated C1 C2) in
      lazymatch q with
      | pcompose _ _ => pruned q
      | ppair _ _ => pruned q
      | por _ _ => pruned q
      | prune _ => pruned q
      | _ => recall p alone known done
      end
  | _ =>
      recall p ltac:(fun _ => constr:(ltac:(eapply (Estimated C1 C2 p); leaf) : estimated C1 C2))
        known done
  end.

Ltac estimate_spine leaf :=
  lazymatch goal with |- @estimates ?C1 ?C2 ?p ?wanted =>
    estimated_of C1 C2 p leaf nothing_known ltac:(fun record _ =>
    let e := constr:(record) in
    let run := eval lazy beta iota delta
      [estimator estimated_prune estimated_compose estimated_pair estimated_or] in (estimator e) in
    unify wanted run; exact_no_check (estimation e))
  end.

Ltac estimate :=
  lazymatch goal with
  | |- estimates (prune ?p) _ => estimate_pruned p
  | |- estimates ?p _ => estimate_plain p
  end
with estimate_plain p :=
  lazymatch p with
  | pcompose _ _ => estimate_spine ltac:(idtac; estimate)
  | ppair _ _ => estimate_spine ltac:(idtac; estimate)
  | por _ _ => estimate_spine ltac:(idtac; estimate)
  | pid => apply estimates_id
  | pempty => apply estimates_empty
  | pif _ _ _ => eapply estimates_if; estimate
  | pfst => apply estimates_fst
  | psnd => apply estimates_snd
  | pleft => apply estimates_left
  | pright => apply estimates_right
  | pproduct _ _ => eapply estimates_product; estimate
  | pcomm => apply estimates_comm
  | passoc => apply estimates_assoc
  | pantiassoc => apply estimates_antiassoc
  | pcurry _ => eapply estimates_curry; estimate
  | pcoproduct _ _ => eapply estimates_coproduct; estimate
  | pmap _ => eapply estimates_map; estimate
  | punder _ => eapply estimates_under; estimate
  | pecurry _ => eapply estimates_ecurry; estimate
  | pgecurry _ => eapply estimates_ecurry; estimate
  | peswap _ => eapply estimates_eswap; intro; cbv beta; estimate
  | peproj => apply estimates_eproj
  | pepair => apply estimates_epair
  | ppower _ ?n => numeral n; eapply estimates_power; estimate
  end
with estimate_pruned p :=
  let tightly rule := (eapply estimates_tightened; [tighten|rule]) in
  lazymatch p with
  | uniform_Z ?m => tightly ltac:(idtac; eapply (estimates_uniform (shift m)); tabulate)
  | uniform ?f => tightly ltac:(idtac; eapply (estimates_uniform f); tabulate)
  | pall => tightly ltac:(idtac; apply estimates_all; no_leaf)
  | pcase _ _ => eapply estimates_case; estimate
  | pnif _ _ => tightly ltac:(idtac; eapply estimates_nif; estimate)
  | puncurry _ => tightly ltac:(idtac; eapply estimates_uncurry; [no_leaf|estimate])
  | pcopair _ _ => tightly ltac:(idtac; eapply estimates_copair; estimate)
  | peapp => tightly ltac:(idtac; apply estimates_eapp)
  | _ =>
      tryif is_const p then
        first [ eapply estimates_prune; estimate
              | let body := eval red in p in
                lazymatch goal with |- estimates _ ?r => change (estimates (prune body) r) end;
                estimate ]
      else (eapply estimates_prune; estimate)
  end.

Ltac decide_allowance :=
  lazymatch goal with
  | |- decides (fun _ _ => True) _ => apply decides_all
  | |- decides (fun n => within (?f n)) _ => eapply (decides_uniform f); [tabulate|tighten]
  | |- decides (fun n => within (@?f n)) _ => eapply (decides_uniform f); [tabulate|tighten]
  | |- decides _ _ => eapply decides_case; cbv beta; decide_allowance
  end.

(** Proves [forall n, needs p (each n) (D n)]. A test that comes out false is left to [walk] too,
    which knows the hypotheses and says what it cannot show. *)
Ltac bound_needs :=
  cbv beta;
  lazymatch goal with |- forall n, needs ?p (each n) (@?D n) =>
    tryif
      (eapply (needs_by_estimate p D); [decide_allowance|estimate|];
       lazymatch goal with |- ?test = true =>
         lazymatch eval vm_compute in test with true => vm_cast_no_check (eq_refl true) end
       end)
    then idtac
    else walk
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
