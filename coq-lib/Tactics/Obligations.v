(** * The goals that a certificate leaves to automation, or to the spec's [proof]

    Each goal has a kind, and a name that stands for its call. When Rocq refuses a module, cocogen
    checks a scratch copy in which [left_open] and [handed_over] print their goal and go on. So one
    run shows every goal. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Lia.
Require CHP.Tactics.Arithmetic.

Variant kind : Set := demand | measure | hypothesis.

(** What a [proof] may use without requiring it. *)
Module Tactics.
  Ltac lia := Lia.lia.
  Ltac nia := Lia.nia.
End Tactics.

Ltac left_open :=
  lazymatch goal with
  | _ := demand |- ?goal =>
      fail "cannot show that a demand suffices; the key `proof` can prove" goal
  | _ := measure |- ?goal =>
      fail "cannot show that the measure falls at this call; the key `proof` can prove" goal
  | _ := hypothesis |- ?goal =>
      fail "cannot show what this call assumes; the key `proof` can prove" goal
  | |- ?goal => fail "this goal is left open:" goal
  end.

Ltac handed_over := idtac.

(** For a definition with a [proof], and for one without. *)
Ltac leave kind call := Arithmetic.or_leave; pose (call := kind).
Ltac close kind call := leave kind call; left_open.

(** Prints the goal for [generator/pipeline/goals.cpp]. [handed] is 1 if a [proof] is about to get
    it, and 0 if it is left open. *)
Ltac print handed :=
  idtac "<cocogen goal>" handed;
  try (match reverse goal with
       | call := ?which : kind |- _ => idtac "<cocogen call>" call which
       end);
  try (match reverse goal with
       | x : ?T |- _ =>
           lazymatch T with
           | kind => fail
           | _ =>
               lazymatch type of T with
               | Prop => idtac "<cocogen fact>" x T
               | _ => idtac "<cocogen variable>" x T
               end;
               try (let value := eval cbv delta [x] in x in idtac "<cocogen value>" value);
               fail
           end
       end);
  lazymatch goal with |- ?goal => idtac "<cocogen conclusion>" goal end;
  idtac "<cocogen end>".
