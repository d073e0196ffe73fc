(** * Rewriting under generated names

    [rewrite] asks for a [Proper] instance at each name that stands above the place of the change.
    These tactics make the instance from the name's lemma [f_productive]. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import List Morphisms Setoid.
Require Import CHP.Level.Graded CHP.Level.Relator.
Require Import CHP.Coinduction.Registry CHP.Coinduction.Lookup CHP.Coinduction.Relations.
Require Import CHP.Coinduction.Assumed.

(** An argument whose relation is still open is one that does not change. *)
Ltac close_arguments signature :=
  lazymatch signature with
  | @respectful ?A _ ?R ?rest => try (is_evar R; unify R (@eq A)); close_arguments rest
  | _ => idtac
  end.

Ltac result_of signature :=
  lazymatch signature with respectful _ ?rest => result_of rest | _ => signature end.

Ltac only_equal signature :=
  lazymatch signature with
  | respectful eq ?rest => only_equal rest
  | respectful _ _ => fail
  | _ => idtac
  end.

Ltac intro_arguments :=
  lazymatch goal with
  | |- respectful eq _ _ _ => intros ? ? <-; intro_arguments
  | |- respectful (pinned _ _) _ _ _ => intros ? ? [-> [-> ?]]; intro_arguments
  | |- respectful _ _ _ _ => intros ? ? ?; intro_arguments
  | _ => idtac
  end.

(** Calls [continue] with the signature and the function, after introducing the arguments. *)
Ltac open_signature continue :=
  lazymatch goal with |- Proper ?signature _ => close_arguments signature end;
  lazymatch goal with |- Proper ?signature ?f => red; intro_arguments; continue signature f end.

(** Proves that two arguments are related, given that they are the same or are known to be. *)
Ltac argument :=
  lazymatch goal with
  | |- _ ?x ?x => reflexive
  | |- _ ?x ?y => match goal with H : _ ?a ?b |- _ => constr_eq a x; constr_eq b y; follows H end
  end.

(** What a definition assumes must be in the context, or be the demand of a function. *)
Ltac premise :=
  lazymatch goal with
  | |- ?R _ _ => assert_fails (idtac; is_ours R)
  | _ => idtac
  end;
  solve [ match goal with H : _ |- _ => assume_in H end
        | auto
        | let H := fresh in intros ? ? ? H; cbv beta; rewrite H; reflexive ].

Ltac by_productive lemma :=
  lazymatch goal with
  | |- prod_rel _ _ _ _ =>
      first [eapply lemma; first [argument|premise]|split; by_productive lemma]
  | |- ?R _ _ =>
      first [ eapply lemma; first [argument|premise]
            | lazymatch R with
              | on_fst _ => red | on_snd _ => red | pointwise _ => intro
              | pointwise_relation _ _ => intro
              end; by_productive lemma ]
  end.

(** The level of the result, when the arguments agree up to [n]: the highest that can be shown
    among the likely ones. *)
Ltac at_some_level n attempt :=
  first [ attempt (S n)
        | attempt n
        | lazymatch n with S ?m => attempt m | _ => attempt (Nat.pred n) end
        | match n with context [?m] => is_var m; attempt m end ].

(** Chooses the relation [R] on the results, if it is open. [seen] turns a relation on the results
    of the lemma into one on the results of the function. *)
Ltac choose_result signature R T seen prove :=
  let choose leaf := (let Q := lifted leaf T in let Q := seen Q in unify R Q) in
  tryif is_evar R then
    tryif has_level signature
    then (let n := level_in signature in
          at_some_level n ltac:(fun m =>
            choose ltac:(fun U => let upto := levels U in constr:(upto m)); prove ()))
    else (choose equality; prove ())
  else prove ().

Ltac prove_result lemma :=
  lazymatch goal with |- ?R ?x ?y =>
    tryif is_ours R then (to_levels; by_productive lemma) else
      (refine (eq_ind x (R x) _ y _); [reflexivity|to_levels; by_productive lemma])
  end.

Ltac unchanged R := try (let T := carrier R in is_evar R; unify R (@eq T)); reflexivity.

Ltac function_proper productive :=
  let lemma := head productive in
  open_signature ltac:(fun signature f =>
    let R := result_of signature in
    tryif only_equal signature then unchanged R else
      (let T := carrier R in
       choose_result signature R T ltac:(fun Q => Q) ltac:(fun _ => prove_result lemma))).

Ltac definition_proper signature productive :=
  first [ function_proper productive
        | assert_fails (idtac; is_closed signature);
          let assumed := open_constr:(_ : Prop) in
          let assumed := lazymatch assumed with ?bare => bare end in
          pin_arguments signature assumed;
          cut True; [intros _; function_proper productive|end_assumed assumed; exact I] ].

(** The constructor [wrap] with the params that suit [layer]. *)
Ltac wrapper wrap layer :=
  match type of wrap with
  | _ => lazymatch open_constr:(wrap layer) with ?found _ => found end
  | forall _, _ => let wrap := open_constr:(wrap _) in wrapper wrap layer
  end.

Ltac wrapped_proper productive wrap :=
  let lemma := head productive in
  open_signature ltac:(fun signature f =>
    lazymatch goal with |- ?R ?layer _ =>
      tryif only_equal signature then unchanged R else
        (let wrap := head wrap in
         let wrap := wrapper wrap layer in
         let T := type of (wrap layer) in
         choose_result signature R T ltac:(fun Q => constr:(under wrap Q))
           ltac:(fun _ => red; prove_result lemma))
    end).

(** [R] is the relation of the goal. *)
Ltac relation_proper R :=
  is_ours R;
  open_signature ltac:(fun signature f =>
    lazymatch goal with |- ?Q (_ ?x ?y) (_ ?x' ?y') =>
      try (is_evar Q; unify Q iff);
      let H := fresh in
      assert (H : R x y <-> R x' y')
        by (notypeclasses refine (related_iff _ _ _); [equivalence|argument..]);
      first [exact H|exact (proj1 H)|exact (proj2 H)]
    end).

(** The standard functions that hold codata or take it out. *)
Ltac container_proper :=
  open_signature ltac:(fun signature f =>
    let R := result_of signature in
    let T := carrier R in
    assert_fails (idtac; only_equal signature);
    choose_result signature R T ltac:(fun Q => Q) ltac:(fun _ =>
      lazymatch goal with
      | H : _ ?p ?q |- ?Q (fst ?p) (fst ?q) => change (on_fst Q p q); follows H
      | H : _ ?p ?q |- ?Q (snd ?p) (snd ?q) => change (on_snd Q p q); follows H
      | |- _ (choice ?test _ _) _ => case test; unfold choice; argument
      | |- prod_rel _ _ _ _ => split; red; cbn [fst snd]; argument
      | |- _ => constructor; argument
      end)).

Ltac is_container f :=
  lazymatch f with
  | @fst => idtac | @snd => idtac | @pair => idtac | @Some => idtac | @inl => idtac
  | @inr => idtac | @cons => idtac | @choice => idtac
  end.

Ltac mentions_codata signature :=
  lazymatch signature with respectful ?R ?rest => first [is_ours R|mentions_codata rest] end.

(** Proves [Proper signature f]. *)
Ltac proper signature f :=
  lazymatch role f with
  | Defined _ ?lemma _ => definition_proper signature lemma
  | Shorthand _ ?lemma _ => definition_proper signature lemma
  | Constructor ?lemma => function_proper lemma
  | Destructor ?lemma _ => function_proper lemma
  | Wrapped ?lemma ?wrap => wrapped_proper lemma wrap
  | _ =>
      lazymatch signature with
      | respectful (under f ?Q) ?R =>
          try (is_evar R; unify R Q); let H := fresh in intros ? ? H; red in H; follows H
      | _ =>
          lazymatch head f with
          | @eq => fail
          | @through =>
              lazymatch f with through ?name _ =>
                change (Proper signature name); proper signature name
              end
          | ?g =>
              tryif is_container g then (mentions_codata signature; container_proper)
              else first [relation_proper f|lazymatch f with ?R _ => relation_proper R end]
          end
      end
  end.
