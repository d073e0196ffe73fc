(** * Comparing two depths that depend on the size of one argument

    These are the side conditions of functions like [take]. The checker decides them, with the size
    in the place of the level, so such a module does not have to load [lia]. *)
Require Import CHP.Certificate.Demand.

(** Puts in the patterns that the argument has been matched against. *)
Ltac matched :=
  subst;
  repeat match goal with
         | H : _ = ?value |- _ =>
             lazymatch value with O => idtac | S _ => idtac | nil => idtac | cons _ _ => idtac end;
             first [ discriminate H | progress (injection H; clear H; intros; subst) ]
         end;
  cbn [length].

(** The operations are told by conversion, since a library may have its own names for them. *)
Ltac reflect depth :=
  let is f standard := match goal with _ => unify f standard end in
  lazymatch depth with
  | O => constr:(Const 0)
  | S ?a => let a := reflect a in constr:(Succ a)
  | ?f ?a ?b =>
      match goal with
      | _ => let _ := is f Nat.add in let a := reflect a in let b := reflect b in constr:(Plus a b)
      | _ => let _ := is f Nat.sub in let a := reflect a in constr:(Minus a b)
      | _ => let _ := is f Nat.mul in let b := reflect b in constr:(Times a b)
      end
  | ?f ?a => let _ := is f Nat.pred in let a := reflect a in constr:(Pred a)
  | _ => constr:(Level)
  end.

Ltac compare :=
  matched; unfold lt;
  try lazymatch goal with |- context [@length ?A ?l] => generalize (@length A l); intro end;
  let size := match goal with
              | |- context [?n] => let _ := match goal with _ => is_var n end in n
              | _ => O
              end in
  lazymatch goal with
  | |- ?low <= ?high =>
      let a := reflect low in let b := reflect high in exact (always a b eq_refl size)
  end.
