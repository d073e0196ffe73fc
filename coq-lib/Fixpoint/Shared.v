(** * Fixed points as shared lazy knots, for [--lazy-extraction]

    In Rocq these definitions change nothing: each is convertible with what it wraps. The two
    directives give them another meaning in OCaml, which nothing proves; see docs/trust.md. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Extraction.
Require Import CHP.Level.Space CHP.Fixpoint.Claim CHP.Fixpoint.Knot.

(** [X] must be a coinductive type, which extracts to a [Lazy.t]. Without this, OCaml would
    evaluate [stail x] before it is needed, and so read a knot that is still being tied. *)
Definition later {X : Type} (value : unit -> X) : X := value tt.

Extract Constant later =>
  "(fun value -> Obj.magic (lazy (Lazy.force (Obj.magic (value ())))))".

Definition tied {X : Type} (put_off : (unit -> X) -> X) (F : X -> X) (value : unit -> X) : X :=
  value tt.

(** A list, an option or a sum cannot be put off, so such a constant keeps its verified [value]. *)
Extract Constant tied =>
  "(fun put_off f value ->
    let rec knot = lazy (put_off (fun _ -> f (Lazy.force knot))) in
    try Lazy.force knot with Lazy.Undefined -> value ())".

Definition cfixpoint {pace lead} {X : space} (c : claim pace lead X) (F : X -> X)
    (productive : advances c F) (seed : X) : X :=
  tied (fun value => delay X (suspend value)) F (fun _ => Knot.cfixpoint c F productive seed).
