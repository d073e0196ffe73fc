(** * The walk of [coauto]: proves that a productivity needs no more than it may *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import PeanoNat BinInt Lia.
Require Import CHP.Functor.Nodes CHP.Type.CTT CHP.Level.Level.
Require Import CHP.Productivity.Productivity CHP.Productivity.Pruning CHP.Productivity.Uniform.
Require Import CHP.Productivity.Combinators CHP.Productivity.Needs CHP.Productivity.Rules.
Require CHP.Tactics.Arithmetic.
Local Open Scope coco_scope.

(** Users' combination principles, and rules for their productivities. *)
Create HintDb coauto discriminated.
#[global] Hint Constants Opaque : coauto.
#[global] Hint Variables Opaque : coauto.
#[global] Hint Transparent prodC sumC listC optionC expC : coauto.

(** ** Witnesses *)

Ltac find_halves :=
  lazymatch goal with
  | |- lpair _ _ ⊑ _ => exact (level_le_refl _)
  | |- each ?n ⊑ @lpair ?F ?C1 ?C2 _ _ => exact (@each_halves F C1 C2 n)
  | |- bot ⊑ @lpair ?F ?C1 ?C2 _ _ => exact (bot_le (@lpair F C1 C2 bot bot))
  | |- ?L ⊑ @lpair ?F ?C1 ?C2 _ _ => exact (@le_halves F C1 C2 L)
  end.

Ltac find_inside :=
  lazymatch goal with
  | |- lone _ ⊑ _ => exact (level_le_refl _)
  | |- each ?n ⊑ @lone ?F ?C _ => exact (@each_inside F C n)
  | |- bot ⊑ @lone ?F ?C _ => exact (bot_le (@lone F C bot))
  | |- ?L ⊑ @lone ?F ?C _ => exact (@le_child F C L)
  end.

(** Calls the tactic for the form of [C], looking through its name. *)
Ltac by_form C on_leaf on_constant on_binary on_unary :=
  lazymatch C with
  | ident _ _ _ => on_leaf C
  | constC ?A => on_constant A
  | binary ?F ?C1 ?C2 => on_binary F C1 C2
  | unary ?F ?C1 => on_unary F C1
  | _ => let body := eval red in C in by_form body on_leaf on_constant on_binary on_unary
  end.

(** These two keep the formulas small: each maximum and each conjunction is a case split
    for [lia]. *)
Ltac find_maximum :=
  lazymatch goal with
  | |- 0 <= _ /\ ?n <= _ => exact (conj (Nat.le_0_l n) (le_n n))
  | |- ?n <= _ /\ 0 <= _ => exact (conj (le_n n) (Nat.le_0_l n))
  | |- ?n <= _ /\ ?n <= _ => exact (conj (le_n n) (le_n n))
  | |- ?n <= _ /\ ?m <= _ => exact (conj (Nat.le_max_l n m) (Nat.le_max_r n m))
  end.

Ltac find_conjunction :=
  lazymatch goal with
  | |- _ -> True /\ ?A => exact (fun a : A => conj I a)
  | |- _ -> ?A /\ True => exact (fun a : A => conj a I)
  | |- _ -> ?A /\ ?A => exact (fun a : A => conj a a)
  | |- _ -> False /\ ?A => exact (False_ind (False /\ A))
  | |- _ -> ?A /\ False => exact (False_ind (A /\ False))
  | |- _ -> ?A => exact (fun a : A => a)
  end.

Ltac find_depth :=
  lazymatch goal with
  | |- @level_le ?C bot _ => exact (@bot_le C (each 0))
  | |- @level_le ?C ?L _ =>
      first
        [ by_form C ltac:(fun _ => fail) ltac:(fun A => exact (@const_le A L))
            ltac:(fun F C1 C2 =>
              eapply (@depth_halves F C1 C2 L); [find_halves|find_depth|find_depth|find_maximum])
            ltac:(fun F C1 => eapply (@depth_inside F C1 L); [find_inside|find_depth])
        | lazymatch L with each _ => exact (level_le_refl L) end
        | fail 1 "coauto: a function is asked for the whole of its output" ]
  end.

(** Finds an arithmetic condition under which the level is trivial. [False] always is one. *)
Ltac find_triviality :=
  lazymatch goal with
  | |- _ -> @trivial_level ?C bot => exact (@trivial_bot C)
  | |- _ -> @trivial_level ?C ?L =>
      first
        [ by_form C
            ltac:(fun _ => lazymatch L with each ?n => exact (trivial_leaf C n I) end)
            ltac:(fun _ => fail)
            ltac:(fun F C1 C2 =>
              eapply (@trivial_halves F C1 C2 L);
                [exact _|find_halves|find_triviality|find_triviality|find_conjunction])
            ltac:(fun F C1 =>
              eapply (@trivial_inside F C1 L); [exact _|find_inside|find_triviality])
        | lazymatch L with @each (piC ?children) ?n =>
            eapply (trivial_children (piF _) children n); [exact _|intro; cbv beta; find_triviality]
          end
        | exact (False_ind (trivial_level L)) ]
  end.

(** Only a CTT with no leaf has a greatest level. *)
Ltac find_top :=
  lazymatch goal with
  | |- forall l : level ?C, _ =>
      by_form C ltac:(fun _ => fail) ltac:(fun A => exact (@const_le A))
        ltac:(fun F C1 C2 => eapply (@top_halves F C1 C2); find_top)
        ltac:(fun F C1 => eapply (@top_inside F C1); find_top)
  end.

(** ** Arithmetic *)

Lemma shift_within m n k : (Z.of_nat k + m <= Z.of_nat n)%Z ->
  match shift m n with Some top => k <= top | None => False end.
Proof. unfold shift. destruct (Z.leb_spec m (Z.of_nat n)); lia. Qed.

(** [injection] would unfold a division. *)
Lemma some_injective (a b : nat) : Some a = Some b -> a = b.
Proof. congruence. Qed.

Ltac name_division a b :=
  pose proof (Nat.div_mod a b); pose proof (Nat.mod_upper_bound a b);
  generalize dependent (a / b); generalize dependent (a mod b); intros.

Ltac to_arithmetic :=
  match goal with
  | |- match shift _ _ with _ => _ end => apply shift_within
  | |- match ?o with _ => _ end => destruct o eqn:?
  | H : shift _ _ = Some _ |- _ => apply shift_some in H
  | H : Some _ = Some _ |- _ => apply some_injective in H
  | H : @eq (option nat) _ _ |- _ => discriminate H
  | H : (if ?b then _ else _) = _ :> option nat |- _ => destruct b eqn:?
  | H : ?f ?n = ?o :> option nat |- _ => let r := eval red in (f n) in change (r = o) in H
  | H : (_ <? _) = true |- _ => apply Nat.ltb_lt in H
  | H : (_ <? _) = false |- _ => apply Nat.ltb_ge in H
  | H : (_ <=? _) = true |- _ => apply Nat.leb_le in H
  | H : (_ <=? _) = false |- _ => apply Nat.leb_gt in H
  | H : (_ =? _) = true |- _ => apply Nat.eqb_eq in H
  | H : (_ =? _) = false |- _ => apply Nat.eqb_neq in H
  end.

Ltac arithmetic :=
  repeat to_arithmetic;
  first
    [ lia
    | repeat match goal with
             | _ : context [?a / ?b] |- _ => name_division a b
             | |- context [?a / ?b] => name_division a b
             | _ : context [?a mod ?b] |- _ => name_division a b
             | |- context [?a mod ?b] => name_division a b
             end; nia
    | Arithmetic.discharge
    | lazymatch goal with
      | |- ?G => fail 1 "coauto: an input is read too deep; it cannot show" G
      end ].

(** ** The walk *)

Ltac apply_rule p :=
  lazymatch p with
  | prune _ => apply needs_prune
  | pcompose _ _ => apply needs_compose
  | uniform _ => apply needs_uniform
  | pempty => apply needs_empty
  | pall => apply needs_all
  | pid => apply needs_id
  | por _ _ => apply needs_or
  | pcase _ _ => apply needs_case
  | pif _ _ _ => apply needs_if
  | pnif _ _ => apply needs_nif
  | pmap _ => apply needs_map
  | punder _ => apply needs_under
  | pself ?C ?j ?i => apply (needs_self C j i); let E := fresh in intro E; destruct E
  | pfst => apply needs_fst
  | psnd => apply needs_snd
  | pleft => apply needs_left
  | pright => apply needs_right
  | ppair _ _ => apply needs_pair
  | pproduct _ _ => apply needs_product
  | pcomm => apply needs_comm
  | passoc => apply needs_assoc
  | pantiassoc => apply needs_antiassoc
  | pcurry _ => apply needs_curry
  | puncurry _ => apply needs_uncurry
  | pcopair _ _ => apply needs_copair
  | pcoproduct _ _ => apply needs_coproduct
  | peapp => apply needs_eapp
  | pecurry _ => apply needs_ecurry
  | peswap _ => apply needs_eswap
  | peproj => apply needs_eproj
  | pepair => apply needs_epair
  | pnswap _ => apply needs_nswap
  | @pnproj ?A ?C ?a => apply (@needs_nproj A C a)
  | ppower ?q 0 => apply needs_id
  | ppower ?q (S ?n) => apply (needs_compose _ _ (ppower q n) q)
  | _ =>
      lazymatch goal with
      | |- @needs ?C1 ?C2 _ ?L ?K =>
          tryif once typeclasses eauto with coauto then idtac
          else tryif (let r := eval red in p in change (@needs C1 C2 r L K)) then idtac
          else fail "coauto: no rule says what this productivity needs:" p
      end
  end.

Ltac walk :=
  cbv beta iota;
  lazymatch goal with
  | |- needs _ _ (fun _ => True) => apply needs_anything
  | |- needs ?p _ _ => apply_rule p; walk
  | |- halves _ _ => eapply halves_by; [find_halves|walk]
  | |- inside _ _ => eapply inside_by; [find_inside|walk]
  | |- deepest _ _ => eapply deepest_by; [find_depth|walk]
  | |- unless_trivial _ _ =>
      eapply unless_trivial_by; [find_triviality|];
      lazymatch goal with
      | |- ~ True -> ?P => exact (fun absurd => False_ind P (absurd I))
      | |- ~ False -> _ => intros _; walk
      | _ : ?A |- ?A -> _ => intros _; walk
      | _ => intro; walk
      end
  | |- whole _ => tryif (eapply whole_by; [find_top|]) then walk else (apply whole_any; walk)
  | |- within _ _ => apply within_by; walk
  | |- True => exact I
  | |- _ /\ _ => split; walk
  | |- forall _, _ => intro; walk
  | _ => arithmetic
  end.

(** The premises of a user's rule. *)
#[export] Hint Extern 1 (halves _ _) => walk : coauto.
#[export] Hint Extern 1 (inside _ _) => walk : coauto.
#[export] Hint Extern 1 (deepest _ _) => walk : coauto.
#[export] Hint Extern 1 (unless_trivial _ _) => walk : coauto.
#[export] Hint Extern 1 (whole _) => walk : coauto.
