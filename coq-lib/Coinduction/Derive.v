(** * The equations that a generated module derives from [f_eq]

    Their statements are computed here, from terms that Rocq has already elaborated. Written out
    again, a part of a body could be read in another scope, or lose the type that it needs. *)
Require Import CHP.Coinduction.Registry.

(** A cast would do, but Ltac drops those when it matches a term. *)
Definition stated (P : Prop) (proof : P) : P := proof.

(** Keeps the statement of a rule out of the type of each [conj] above it. *)
Definition boxed {P : Prop} (_ : P) : True := I.

Ltac tidied H := let P := type of H in let P := eval cbv beta in P in constr:(stated P H).

(** [use (f _ ... _)], with as few holes as make it well typed. *)
Ltac with_holes f use :=
  let rec fill f fuel :=
    match fuel with
    | _ => use f
    | S ?less => let f := uconstr:(f _) in fill f less
    end in
  fill f 999.

Ltac applied f x := with_holes f ltac:(fun f => constr:(f x)).

(** [rule], given the arguments of [built]. *)
Ltac at_fields rule built :=
  lazymatch built with
  | ?rest ?field => let rule := at_fields rule rest in uconstr:(rule field)
  | _ => rule
  end.

(** [t = _], by one of the [rules]. The last argument of [t] must start as that rule's does. *)
Ltac by_rule rules t :=
  match rules with
  | conj ?first _ => by_rule first t
  | conj _ ?rest => by_rule rest t
  | _ =>
      lazymatch t with _ ?built =>
        let constructor := head built in
        lazymatch type of rules with
        | _ /\ _ => fail
        | context [constructor] => with_holes rules ltac:(fun H => constr:(stated (t = _) H))
        end
      end
  end.

(** From [H : R l r], the same with [new] for [r], given [same : r = new]. *)
Ltac replaced H same :=
  lazymatch type of H with ?R ?l ?r =>
    lazymatch type of same with _ = ?new => constr:(@eq_ind _ r (R l) H new same) end
  end.

(** Applies both sides of [H] for as long as they are functions, then calls [finish]. *)
Ltac at_arguments H finish :=
  lazymatch type of H with ?R ?l ?r =>
    lazymatch type of l with
    | forall _ : ?A, _ =>
        let y := lazymatch r with fun x => _ => fresh x | _ => fresh "x" end in
        constr:(fun y : A => ltac:(
          let K :=
            lazymatch R with eq => constr:(f_equal (fun g => g y) H) | _ => constr:(H y) end in
          let K := tidied K in
          let result := at_arguments K finish in exact result))
    | _ => finish H
    end
  end.

(** ** The value on a constructor *)

(** Reduces the matches at the top of the right side. [views] gives the view of each constructor of
    a declared type. *)
Ltac matches_reduced views H :=
  lazymatch type of H with ?R ?l ?r =>
    let r := eval cbv beta match zeta in r in
    let H := constr:(stated (R l r) H) in
    match r with
    | match ?subject with _ => _ end =>
        let same :=
          match subject with
          | _ => by_rule views subject
          | _ ?built =>
              let constructor := head built in
              let _ := match goal with _ => is_constructor constructor end in
              let value := eval hnf in subject in
              let constructor := head value in
              let _ := match goal with _ => is_constructor constructor end in
              let _ := match goal with _ => assert_fails (constr_eq value subject) end in
              constr:(stated (subject = value) eq_refl)
          end in
        lazymatch eval pattern subject in r with ?around _ =>
          let K := replaced H (f_equal around same) in matches_reduced views K
        end
    | _ => H
    end
  end.

Ltac value_at instance views :=
  let instance := constr:(instance) in
  let result := under_binders instance ltac:(matches_reduced views) in exact result.

(** Keeps [autorewrite] from an equation that would unfold a call for ever. *)
Definition any_case {A : Type} (call : A) : A := call.

Ltac in_any_case equation :=
  let result := under_binders equation ltac:(fun H =>
    lazymatch type of H with ?R ?l ?r => constr:(stated (R (any_case l) r) H) end) in
  exact result.

(** [instance] is [equation] at some constructors. A spec does not describe the user's inductive
    types, so it may not be well typed, say under a fixed index. The result is then the whole
    [equation]. *)
Ltac value equation instance views := first [value_at instance views|in_any_case equation].

Ltac either_value equation instance other views :=
  first [value_at instance views|value equation other views].

(** ** What a destructor gives *)

(** Where the body starts with the constructor, [rule] is [d_C] and [equation] is [f_eq]. *)
Lemma directly {A B} {read : A -> B} {body field} (rule : read body = field) {call}
  (equation : call = body) : read call = field.
Proof. now rewrite equation. Qed.

Definition from {A : Type} (_ : A) (B : Type) : Type := B.

(** Makes the term that [read] gives of [t], in the goal [from t _]. It has the matches of [t]. *)
Ltac read_branches read rule :=
  cbv beta match zeta;
  lazymatch goal with |- from ?t _ =>
    first [ lazymatch t with match ?subject with _ => _ end =>
              case subject; repeat lazymatch goal with |- forall _, _ => intro end;
              read_branches read rule
            end
          | let same := by_rule rule (read t) in
            lazymatch type of same with _ = ?field => exact field end
          | exact (read t) ]
  end.

Ltac same_branches rule :=
  cbv beta match zeta;
  lazymatch goal with
  | |- ?x = ?x => reflexivity
  | |- _ (match ?subject with _ => _ end) = _ => case subject; intros; same_branches rule
  | _ => simple apply rule
  end.

(** [t = _], where [t] is a destructor of a body. Fails if that would say nothing new. *)
Ltac read_off rule t :=
  match t with
  | _ ?built =>
      let H := at_fields rule built in
      let H := constr:(H) in lazymatch type of H with t = _ => H end
  | _ => by_rule rule t
  | ?read ?body =>
      let _ := lazymatch body with match _ with _ => _ end => body end in
      let T := type of t in
      let field := constr:(ltac:(change (from body T); read_branches read rule) : T) in
      let field := eval cbv beta zeta delta [from] in field in
      constr:(stated (t = field) ltac:(same_branches rule))
  end.

(** [transport] takes an equation to one between the fields: it is [d_proper], or [f_equal d].
    [rule] is [d_C], or [I] to leave the body whole. *)
Ltac field_by transport equation rule :=
  let on_fields H :=
    let K := transport H in
    let P := type of K in
    let P := eval cbv beta zeta in P in
    let K := constr:(stated P K) in
    let K := match P with
             | _ _ ?t => let _ := lazymatch rule with I => fail | _ => rule end in
                         let same := read_off rule t in replaced K same
             | _ => K
             end in
    at_arguments K ltac:(fun K => K) in
  let result := under_binders equation ltac:(fun H => at_arguments H on_fields) in exact result.

Ltac field equation rule destructor :=
  field_by ltac:(fun H =>
    let l := left_of H in
    lazymatch applied destructor l with ?read _ => constr:(f_equal read H) end) equation rule.

Ltac destructor_in productive :=
  under_binders productive ltac:(fun H => let t := left_of H in head t).

Ltac field_of_existing equation rule productive :=
  let destructor := destructor_in productive in field equation rule destructor.

Ltac field_up_to equation rule proper := field_by ltac:(applied proper) equation rule.

(** [d_C] for an existing type, from [C_productive] and [d_productive]. *)
Ltac projection constructor destructor :=
  let read := destructor_in destructor in
  let result := under_binders constructor ltac:(fun H =>
    let built := left_of H in
    let built := eval hnf in built in
    let t := applied read built in
    let field := eval lazy in t in
    constr:(stated (t = field) eq_refl)) in
  exact result.

(** ** [f_proper], from [f_productive] *)

Variant at_each_level (P : nat -> Prop) : Prop := At_each_level (H : forall n, P n).

(** Replaces [H], an equation, by [levels], which says that it holds at every level. *)
Ltac at_all_levels H levels := pose proof (At_each_level _ levels); clear H.

(** Proves that an argument is related as far as it is read. A pair has a demand for each part. *)
Ltac as_read levels :=
  first [ exact I
        | exact (levels _)
        | intros _; exact (levels _)
        (* Data, which is the same at every level. *)
        | exact (levels 1)
        | intros _; exact (levels 1)
        | split; [as_read (fun n => proj1 (levels n))|as_read (fun n => proj2 (levels n))] ].

Ltac by_productive productive :=
  first
    [ unshelve (eapply productive;
        first [ assumption
              | match goal with K : at_each_level _ |- _ =>
                  let levels := fresh in destruct K as [levels]; as_read levels
                end ]);
      (* An argument that the result ignores may be left open, and any value will do. *)
      assumption
    | split; by_productive productive ].

(** ** [f_shifted], from [f_productive] *)

Lemma without_lag lag n : lag + n - lag = n.
Proof. induction lag; [now destruct n|assumption]. Qed.

Ltac shifted productive n :=
  intros; eapply productive;
  first [ assumption
        | repeat match goal with |- context [?raised - ?lag] =>
                   rewrite (without_lag lag n : raised - lag = n) in *
                 end;
          assumption ].
