(** * Fixed points as shared lazy knots, for [--lazy-extraction]

    In Rocq these definitions change nothing: each is convertible with what it wraps. The two
    directives give them another meaning in OCaml and in Haskell, which nothing proves; see
    docs/trust.md.

    Rocq copies a directive's text into whichever language is chosen, so each text is in both.
    OCaml reads [--] as an operator, and Haskell as the start of a comment. After that each has its
    own code inside a comment of the other: Haskell's first, indented to go on with the [let]. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Extraction.
Require Import CHP.Level.Space CHP.Fixpoint.Claim CHP.Fixpoint.Knot.
Require CHP.Fixpoint.InRocq CHP.Type.View.

(** [X] must be a coinductive type, which extracts to a [Lazy.t]. Without this, OCaml would
    evaluate [stail x] before it is needed, and so read a knot that is still being tied. *)
Definition later {X : Type} (value : unit -> X) : X := View.later value.

Extract Constant View.later => "(let (--) = () in (*
                  _) = () in \value -> value Prelude.undefined {- *)
  fun value -> Obj.magic (lazy (Lazy.force (Obj.magic (value (Obj.magic ()))))) (* -} -- *)
  )".

Definition tied {X : Type} (put_off : (unit -> X) -> X) (F : X -> X) (value : unit -> X) : X :=
  value tt.

(** OCaml cannot put off a list, an option or a sum, so such a constant keeps its [value]. *)
Extract Constant tied => "(let (--) = () in (*
                  _) = () in \put_off f _ -> let {knot = put_off (\_ -> f knot)} in knot {- *)
  fun put_off f value ->
    let rec knot = lazy (put_off (fun _ -> f (Lazy.force knot))) in
    try Lazy.force knot with Lazy.Undefined -> value (Obj.magic ()) (* -} -- *)
  )".

Definition cfixpoint {pace lead} {X : space} (c : claim pace lead X) (F : X -> X)
    (productive : advances c F) (seed : X) : X :=
  tied (fun value => delay X (suspend value)) F (fun _ => Knot.cfixpoint c F productive seed).

Definition unrolled {pace lead} {X : space} (c : claim pace lead X) (k : nat) (F : X -> X)
    (productive : advances c F) (seed : X) : X :=
  tied (fun value => delay X (suspend value)) F (fun _ => InRocq.unrolled c k F productive seed).
