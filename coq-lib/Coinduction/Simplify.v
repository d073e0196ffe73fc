(** * Simplifying by the generated equations

    A goal or a hypothesis is simplified by the rules of the names that it mentions. Those rules
    cannot loop. An equation that could is used only where a first constructor is needed. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import Morphisms Setoid.
Require Import CHP.Level.Relator.
Require Import CHP.Coinduction.Registry CHP.Coinduction.Lookup CHP.Coinduction.Relations.

(** The role of the constant [f], as [t] uses it. *)
Ltac role_in t f :=
  lazymatch role_at f with
  | Unknown => lazymatch t with context [f ?a] => role_in t (f a) | _ => constr:(Unknown) end
  | ?found => found
  end.

(** Calls [continue] with a tactic that runs its own argument on the role of each name in [t]. *)
Ltac with_roles t continue :=
  let rec gather seen each :=
    first_unseen t seen
      ltac:(fun f =>
        let seen' g := first [constr_eq_nounivs f g|seen g] in
        lazymatch role_in t f with
        | Unknown => gather seen' each
        | ?role => gather seen' ltac:(fun visit => each visit; visit role)
        end)
      ltac:(fun _ => continue each) in
  gather ltac:(fun _ => fail) ltac:(fun _ => idtac)
(** Not with [assert_fails], whose message takes Rocq 9 exponential time to print [seen]. *)
with first_unseen t seen some none :=
  lazymatch match t with
            | context [?f] =>
                let _ := match goal with _ => is_const f; tryif seen f then fail else idtac end in f
            | _ => constr:(Unknown)
            end
  with
  | Unknown => none ()
  | ?f => some f
  end.

Ltac rules_of role tactic :=
  lazymatch role with
  | Destructor _ ?rules => each_rule rules tactic
  | Defined _ _ ?rules => each_rule rules tactic
  | Shorthand _ _ ?rules => each_rule rules tactic
  | _ => idtac
  end.

(** A place is the goal, written [I], or a hypothesis. *)
Ltac statement place :=
  lazymatch place with I => lazymatch goal with |- ?G => G end | _ => type of place end.

Ltac reduce place :=
  lazymatch place with I => cbv beta match | _ => cbv beta match in place end.

Ltac replace_in place old new :=
  lazymatch place with I => change old with new | _ => change old with new in place end.

(** Opens the outermost primitive projection of codata to [rewrite]. *)
Ltac open_projection place :=
  let t := statement place in
  once match t with context [?m] =>
    is_proj m;
    lazymatch m with ?name ?x =>
      is_codata x;
      lazymatch eval pattern x in m with ?read _ =>
        progress replace_in place m (through name read x)
      end
    end
  end.

Ltac close_projections place :=
  lazymatch place with
  | I => cbv beta delta [through]
  | _ => cbv beta delta [through] in place
  end.

(** Runs the rewriting [step], with as few projections opened as it needs. A rule about a
    projection does not match an opened one. *)
Ltac under_projections place step :=
  let rec retry _ := (open_projection place; first [step ()|retry ()]) in
  first [step ()|retry (); close_projections place].

(** A rule's premises are what its definition assumes. *)
Ltac forward place rule :=
  under_projections place ltac:(fun _ =>
    lazymatch place with
    | I => rewrite rule by auto
    | _ => rewrite rule in place by auto
    end).

Ltac backward place rule :=
  lazymatch place with
  | I => rewrite <- rule by auto
  | _ => rewrite <- rule in place by auto
  end.

Definition hidden {A : Type} (x : A) : A := x.

(** [rewrite] fails, and slowly, in the branches of a match if its equation is not [=]. So an [if]
    becomes a [choice], and any other such match is hidden until the rules are done. *)
Ltac cover_matches place :=
  repeat (let t := statement place in
          match t with context [?m] =>
            lazymatch m with match _ with _ => _ end => idtac end;
            let T := type of m in
            lazymatch equality T with eq => fail | _ => idtac end;
            first [ lazymatch m with if ?test then ?yes else ?no =>
                      progress replace_in place m (choice test yes no)
                    end
                  | let x := fresh in pose (x := hidden m); progress replace_in place m x ]
          end).

Ltac uncover_matches place :=
  repeat lazymatch goal with x := hidden _ |- _ => unfold hidden in x; subst x end;
  lazymatch place with I => unfold choice | _ => unfold choice in place end.

(** The argument of [built] that the primitive projection [m] reads. *)
Ltac field_read m built :=
  let name := head m in
  let value t := (eval lazy beta iota delta [name] in t) in
  let wanted := value m in
  let rec among built :=
    lazymatch built with ?rest ?field =>
      lazymatch value field with wanted => field | _ => among rest end
    end in
  among built.

(** [rewrite] cannot use [d_C] if [d] is a primitive projection of a type with params. *)
Ltac reduce_projections place :=
  repeat (let t := statement place in
          match t with context [?m] =>
            is_proj m;
            lazymatch m with _ ?built =>
              is_built built; let field := field_read m built in progress replace_in place m field
            end
          end).

Ltac apply_covered place :=
  let t := statement place in
  with_roles t ltac:(fun each =>
    let use rule := repeat (forward place rule; reduce place; cover_matches place) in
    let pass _ := (each ltac:(fun role => rules_of role use); reduce_projections place) in
    tryif progress pass () then apply_covered place else idtac).

Ltac apply_rules place :=
  reduce place; cover_matches place; apply_covered place; uncover_matches place; reduce place.

(** Folds again each shorthand that the statement [before] used, unless it also had the body in
    full. So an induction hypothesis about the shorthand still applies. *)
Ltac fold_shorthands place before :=
  let fold role :=
    lazymatch role with
    | Shorthand ?equation _ _ =>
        let rule := head equation in
        let H := fresh in
        tryif assert_succeeds (assert (H : before); [|backward H rule]) then idtac
        else (repeat backward place rule)
    | _ => idtac
    end in
  with_roles before ltac:(fun each =>
    cover_matches place; repeat progress each fold; uncover_matches place).

Ltac simplify place :=
  let before := statement place in apply_rules place; fold_shorthands place before.
