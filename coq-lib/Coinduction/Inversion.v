(** * What follows when two values are related

    Each fact is stated from the two constructors and then proved apart, so that nothing of the
    proof stays in the context. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import Morphisms Setoid.
From Coq Require Eqdep.
Require Import CHP.Level.Graded CHP.Coinduction.Registry CHP.Coinduction.Lookup.
Require Import CHP.Coinduction.Relations CHP.Coinduction.Simplify CHP.Coinduction.Evaluate.
Require Import CHP.Coinduction.Layer.

(** Adds [H : x ≈ y], where [y] is [x] with its first constructor shown, if it can be. *)
Ltac state_exposed H x :=
  let T := type of x in
  let E := equality T in
  let value := fresh in
  evar (value : T);
  assert (H : E x value)
    by (on_left ltac:(fun _ => apply_rules I; expose; apply_rules I); unfold value; reflexive_up);
  unfold value in H; clear value
with reflexive_up := notypeclasses refine (@Equivalence_Reflexive _ _ _ _); equivalence.

(** Adds [layers], which is [H] with the constructors of both sides shown. *)
Ltac state_layers layers H :=
  lazymatch type of H with ?R ?l ?r =>
    let left := fresh in state_exposed left l;
    let right := fresh in state_exposed right r;
    lazymatch type of left with _ _ ?l' => lazymatch type of right with _ _ ?r' =>
      assert (layers : R l' r')
        by (notypeclasses refine (proj1 (related_iff _ _ _) H);
            [equivalence|follows left|follows right])
    end end;
    clear left right
  end.

(** A field whose type mentions another comes in a dependent pair. Taking it out needs UIP, as the
    lemmas of such a type do. *)
Ltac unpack :=
  repeat match goal with
         | H : existT _ ?a _ = existT _ ?a _ |- _ => apply Eqdep.EqdepTheory.inj_pair2 in H
         end.

(** Inverts [layers] at the level [S n]. *)
Ltac open_layers layers n :=
  lazymatch type of layers with ?R ?l ?r =>
    let T := type of l in
    let upto := levels T in
    let views := fresh in
    assert (views : upto (S n) l r) by follows layers;
    lazymatch codata T with Codata _ _ _ ?split _ _ =>
      let lemma := head split in apply lemma in views
    end;
    lazymatch type of views with _ ?a ?b => try open_subject views a; try open_subject views b end;
    inversion views; unpack
  end.

Ltac prove_field layers :=
  let finish _ :=
    (match goal with
     | |- _ = _ => congruence
     | K : ?Q ?a ?b |- _ ?x ?y =>
         has_level Q; replace x with a by congruence; replace y with b by congruence; follows K
     end) in
  lazymatch goal with |- ?Q _ _ =>
    first [ let n := level_in Q in open_layers layers n; finish ()
          | open_layers layers 0; solve [congruence]
          | let same := lifted_separation Q in
            let n := fresh in refine (raised same _); intro n; cbv beta;
            open_layers layers n; finish () ]
  end.

(** States how the arguments of [l] and [r] are related, from the left, then runs [continue].
    [keep] is called on each fact, from the right, and [leaf] gives the relation on children. *)
Ltac relate_fields layers l r leaf keep continue :=
  lazymatch l with
  | ?f ?a =>
      lazymatch r with ?g ?b =>
        relate_fields layers f g leaf keep ltac:(fun _ =>
          tryif constr_eq a b then continue () else
            (let T := type of a in
             let Q := lifted leaf T in
             let H := fresh "H" in
             first [ assert (H : a = b) by prove_field layers
                   | assert (H : Q a b) by prove_field layers ];
             continue (); keep H))
      end
  | _ => continue ()
  end.

(** Makes the fields that others depend on the same on both sides, where one is a variable. *)
Ltac align layers l r :=
  lazymatch l with ?f ?a => lazymatch r with ?g ?b =>
    first [ align layers f g
          | assert_fails (constr_eq a b);
            is_depended_on f;
            let H := fresh in
            assert (H : a = b) by prove_field layers;
            first [is_var b; subst b|is_var a; subst a] ]
  end end.

Ltac with_fields layers continue :=
  lazymatch type of layers with _ ?l ?r => with_layers l r continue end.

Ltac invert_with H leaf keep :=
  let layers := fresh "layers" in
  state_layers layers H;
  lazymatch type of layers with _ ?l ?r =>
    let known x :=
      (tryif is_built x then idtac
       else fail "coinversion: the first constructor of" x "is not known; use cocase first") in
    known l; known r;
    tryif same_constructor l r then
      (repeat with_fields layers ltac:(fun a b => align layers a b);
       with_fields layers ltac:(fun a b =>
         relate_fields layers a b leaf keep ltac:(fun _ => idtac));
       clear layers)
    else (exfalso; solve [open_layers layers 0])
  end.

Ltac invert H keep :=
  let refuse _ :=
    fail "coinversion:" H "must relate two values of a coinductive type that cocogen has set up,"
      "by its equality or up to a level S n" in
  lazymatch type of H with
  | ?R _ _ =>
      tryif is_equality R then invert_with H equality keep else
        tryif is_level R then
          lazymatch R with
          | _ (S ?n) => invert_with H ltac:(fun T => let upto := levels T in constr:(upto n)) keep
          | _ => refuse ()
          end
        else refuse ()
  | _ => refuse ()
  end.
