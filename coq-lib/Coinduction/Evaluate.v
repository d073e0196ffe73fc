(** * Finding the first constructor of a term

    Definitions are unfolded by their equations, one at a time, and only where the constructor
    depends on them. The goal is [R l r] for an equivalence [R], and [l] is the term at hand. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import Morphisms Setoid.
Require Import CHP.Level.Relator CHP.Coinduction.Registry CHP.Coinduction.Lookup.
Require Import CHP.Coinduction.Relations CHP.Coinduction.Simplify.

Lemma by_left {A} {R : A -> A -> Prop} {x y z} : Equivalence R -> R x y -> R y z -> R x z.
Proof. intros []. eauto. Qed.

Lemma turned {A} {R : A -> A -> Prop} {x y} : Equivalence R -> R y x -> R x y.
Proof. intros []. eauto. Qed.

Ltac left_side := lazymatch goal with |- _ ?l _ => l end.

(** Runs [tactic] with the right side out of its reach. *)
Ltac on_left tactic :=
  lazymatch goal with |- ?R ?l ?r =>
    let hidden := fresh in pose (hidden := r); change_no_check (R l hidden); tactic (); subst hidden
  end.

Ltac turn := notypeclasses refine (turned _ _); [equivalence|].
Ltac on_each_side tactic := on_left tactic; turn; on_left tactic; turn.

(** Rewrites with [H] at the first place that has its left side. *)
Ltac replace_by H :=
  lazymatch type of H with ?R ?t ?new =>
    lazymatch goal with
    | |- _ t _ => notypeclasses refine (by_left (y := new) _ _ _); [equivalence|follows H|]
    | _ => under_projections I ltac:(fun _ => first [rewrite H at 1|rewrite H])
    end
  end.

(** [t] has more arguments than [l]. *)
Ltac has_more t l :=
  lazymatch t with ?f _ => lazymatch l with ?g _ => has_more f g | _ => idtac end end.

(** Calls [continue] with [lemma] at the call [t], which may go on to apply a result that is a
    function. The definition's premises must follow from the context. *)
Ltac equation_at lemma t continue :=
  lazymatch type of lemma with
  | forall _ : ?A, _ =>
      let a := open_constr:(_ : A) in
      let a := lazymatch a with ?bare => bare end in
      equation_at (lemma a) t ltac:(fun H =>
        (tryif is_evar a then (let proof := constr:(ltac:(solve [auto]) : A) in unify a proof)
         else idtac);
        continue H)
  | ?R ?l _ =>
      tryif has_more t l then
        lazymatch t with ?f ?a =>
          equation_at lemma f ltac:(fun H =>
            lazymatch type of H with
            | _ = _ => continue (f_equal (fun g => g a) H)
            | _ => continue (H a)
            end)
        end
      else (unify l t; continue lemma)
  end.

Ltac state_equation H lemma t := equation_at lemma t ltac:(fun proof => pose proof proof as H).

(** Reduces the matches at the top of the right side of [H], as far as their subjects allow. *)
Ltac open_matches H :=
  cbv beta match zeta in H;
  lazymatch type of H with
  | ?R ?t ?body =>
      lazymatch head body with
      | match ?subject with _ => _ end => try (open_subject H subject; open_matches H)
      | _ => idtac
      end
  end
with open_subject place subject :=
  first [ lazymatch role subject with
          | Destructor _ ?rules =>
              progress each_rule rules ltac:(fun rule => try forward place rule)
          end
        | let value := eval hnf in subject in
          let constructor := head value in
          is_constructor constructor;
          progress replace_in place subject value ].

(** The codata that [subject] is, or is the view of. *)
Ltac codata_in subject :=
  match subject with
  | _ => let _ := match goal with _ => is_codata subject end in subject
  | _ ?x => let _ := match goal with _ => is_codata x end in x
  end.

(** One step towards the constructor of [t], which is part of the left side. *)
Ltac advance t :=
  lazymatch head t with
  | match ?subject with _ => _ end =>
      first [open_subject I subject|let x := codata_in subject in advance x]
  | ?f =>
      lazymatch role t with
      | Defined ?equation _ _ => unfold_call equation t
      | Shorthand ?equation _ _ => unfold_call equation t
      | Unknown => first [advance_argument t|unfold_constant t]
      | Destructor _ _ => advance_argument t
      end
  end
with unfold_call equation t :=
  let H := fresh in
  let lemma := head equation in
  state_equation H lemma t;
  open_matches H;
  lazymatch type of H with _ _ ?body =>
    lazymatch head body with
    | match ?subject with _ => _ end =>
        tryif (let x := codata_in subject in
               lazymatch t with context [x] => assert_fails (idtac; is_built x) end)
        then (let x := codata_in subject in clear H; advance x)
        else (assert_fails (is_var subject); replace_by H; clear H)
    | _ => replace_by H; clear H
    end
  end
with advance_argument t :=
  lazymatch t with
  | fst ?p => first [progress cbn [fst]|advance p]
  | snd ?p => first [progress cbn [snd]|advance p]
  | ?f ?x =>
      lazymatch role t with
      | Destructor _ _ =>
          first [ advance_argument f
                | is_codata x; tryif is_built x then fail else advance x ]
      end
  end
(** The user's own [Definition] is unfolded if that shows a generated name. *)
with unfold_constant t :=
  let f := head t in
  is_const f;
  let body := eval cbv beta delta [f] in t in
  let g := head body in
  first [is_const g|is_constructor g|lazymatch g with match _ with _ => _ end => idtac end];
  progress change t with body.

(** Takes at most [fuel] steps, and stops at a constructor or where no step applies. *)
Ltac evaluate_for fuel :=
  let l := left_side in
  tryif is_built l then idtac else
    lazymatch fuel with
    | S ?less =>
        tryif lazymatch l with (let _ := _ in _) => cbv zeta | _ => advance l end
        then (apply_rules I; evaluate_for less) else idtac
    | O => idtac
    end.

Ltac evaluate := evaluate_for 64.

(** ** Types with destructors *)

(** The constructor that [rule] is about, with a hole for each field. *)
Ltac open_layer rule :=
  lazymatch type of rule with
  | _ ?layer = _ => layer
  | _ => let rule := open_constr:(rule _) in open_layer rule
  end.

(** Fills the hole that [rule] reads from [layer] with that field of [x]. *)
Ltac fill_field layer x rule :=
  lazymatch type of rule with
  | ?read ?other = ?hole => unify other layer; unify hole (read x)
  | _ => let rule := open_constr:(rule _) in fill_field layer x rule
  end.

(** A type with destructors always shows its constructor. *)
Ltac expand :=
  let l := left_side in
  let T := type of l in
  lazymatch codata T with Codata _ _ ?view_upto _ ?cases ?fields =>
    let some := first_rule fields in
    let layer := open_layer some in
    let U := type of layer in
    unify U T;
    each_rule fields ltac:(fill_field layer l);
    assert_fails (has_evar layer);
    let E := equality T in
    let H := fresh in
    assert (H : E l layer) by rebuilt view_upto cases fields;
    replace_by H; clear H
  end
with rebuilt view_upto cases fields :=
  let x := fresh in
  let l := left_side in
  generalize l; intro x;
  lazymatch cases with
  | I => first [ destruct x; reflexive
               | to_levels; let lemma := head view_upto in apply lemma; reflexivity ]
  | _ => let lemma := head cases in
         destruct x using lemma; each_rule fields ltac:(fun rule => rewrite rule); reflexivity
  end.

Ltac expose :=
  first [evaluate; let l := left_side in is_built l|expand|evaluate].
